using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Linear;

/// <summary>The linear response to one load.</summary>
internal sealed class ElasticResponse
{
    public ElasticResponse(Mesh mesh, FactoredStiffness stiffness, ForceRows rows, LoadSet loads, Scratch? scratch = null)
    {
        (Source, Load) = (loads, new MeshLoad(mesh, loads, scratch));
        (Displacements, Forces) = (Load.Equivalent(), scratch?.Zeros<double>(rows.Padded) ?? new double[rows.Padded]);
        stiffness.Matrix.Solve(Displacements);
        rows.AddProduct(Displacements, Forces);
        rows.AddFixedEnd(Load, Forces);
        IsCarried = stiffness.MovedFreelyBy(Load) is null;
        (double[] moved, double[] diagonal, double[] forces, double[] roots) = (
            Displacements,
            stiffness.Diagonal,
            Forces,
            rows.RootStiffness
        );
        double energy = 0,
            largest = 0,
            reach = 0;
        for (int i = 0; i < moved.Length; i++)
        {
            energy += diagonal[i] * moved[i] * moved[i];
        }

        foreach (int i in mesh.Translations)
        {
            reach = double.MaxNative(reach, Math.Abs(moved[i]));
        }

        for (int row = 0, hinges = rows.Hinges; row < hinges; row++)
        {
            if (Math.Abs(forces[row]) > largest * roots[row])
            {
                largest = Math.Abs(forces[row]) / roots[row];
            }
        }

        (Scale, Reach) = (Math.Sqrt(energy) + largest, reach);
    }

    /// <summary>The same response in some of its rows.</summary>
    public ElasticResponse(ElasticResponse whole, int[] rows)
    {
        (Whole, Source, Load, Displacements) = (whole, whole.Source, whole.Load, whole.Displacements);
        (IsCarried, Scale, Reach, Forces) = (whole.IsCarried, whole.Scale, whole.Reach, new double[Simd.Padded(rows.Length)]);
        for (int i = 0; i < rows.Length; i++)
        {
            Forces[i] = whole.Forces[rows[i]];
        }
    }

    /// <summary>Null unless this is a narrowed model's.</summary>
    public ElasticResponse? Whole { get; }

    public LoadSet Source { get; }

    public MeshLoad Load { get; }

    public double[] Displacements { get; }

    /// <summary>One for each of the <see cref="ForceRows"/>.</summary>
    public double[] Forces { get; }

    /// <summary>False where the load does work on a motion that nothing resists; the other values then mean nothing.</summary>
    public bool IsCarried { get; }

    /// <summary>Of the rounding in <see cref="Forces"/>, as <see cref="InfluenceColumn.Scale"/> is.</summary>
    public double Scale { get; }

    /// <summary>The largest translation of a node along any axis.</summary>
    public double Reach { get; }
}
