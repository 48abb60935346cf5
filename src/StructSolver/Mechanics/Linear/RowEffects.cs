using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Linear;

/// <summary>The linear forces in some of a model's rows under many loads, in single precision. Eight loads share each solution.</summary>
internal sealed class RowEffects(ElasticModel model, int[] watched)
{
    // Smaller forces would be subnormal as floats, which slows their sums.
    private const double NoEffect = 1e-20;

    public int Count => watched.Length;

    /// <summary>Writes the effects from one on, for each of up to eight loads in turn. A force that is only rounding is 0.</summary>
    /// <param name="effects">Eight equal parts, which hold zeros.</param>
    [MethodImpl(Simd.Kernel)]
    public void Fill(ReadOnlySpan<LoadSet> loads, int first, Span<float> effects)
    {
        using var scratch = Scratch.Begin();
        var held = new (int Element, Func<int, double> Force)[loads.Length];
        Span<Vector512<double>> lanes = Solve(loads, held, scratch);
        Vector512<double> rounding = 2 * ElasticModel.Rounding * Vector512.Sqrt(model.Stiffness.DiagonalEnergy(lanes));
        (ForceRows rows, int length) = (model.Rows, effects.Length / Simd.Lanes);
        bool isAnyHeld = Array.Exists(held, one => one.Force is not null);
        ReadOnlySpan<int> wanted = watched.AsSpan(first, Math.Min(length, watched.Length - first));
        for (int i = 0; i < wanted.Length; i++)
        {
            Vector512<double> forces = isAnyHeld ? Held(wanted[i], held) : default;
            forces -= rows.Relief(wanted[i], lanes);
            forces &= Vector512.GreaterThan(Vector512.Abs(forces), rows.RootStiffness[wanted[i]] * rounding + Vector512.Create(NoEffect));
            Vector256<float> singles = Vector256.Narrow(forces.GetLower(), forces.GetUpper());
            (effects[i], effects[length + i], effects[2 * length + i], effects[3 * length + i]) = (
                singles[0],
                singles[1],
                singles[2],
                singles[3]
            );
            (effects[4 * length + i], effects[5 * length + i], effects[6 * length + i], effects[7 * length + i]) = (
                singles[4],
                singles[5],
                singles[6],
                singles[7]
            );
        }
    }

    /// <summary>For every row of a model, its greatest force under up to eight loads on nodes.</summary>
    [MethodImpl(Simd.Kernel)]
    public static double[] GreatestSizes(ElasticModel model, ReadOnlySpan<LoadSet> loads, Scratch scratch)
    {
        Span<Vector512<double>> lanes = new RowEffects(model, []).Solve(loads, new (int, Func<int, double>)[loads.Length], scratch);
        double[] sizes = scratch.Any<double>(model.Rows.Count);
        for (int row = 0; row < sizes.Length; row++)
        {
            Vector512<double> all = Vector512.Abs(model.Rows.Relief(row, lanes));
            Vector256<double> half = Vector256.MaxNative(all.GetLower(), all.GetUpper());
            sizes[row] = double.MaxNative(double.MaxNative(half[0], half[1]), double.MaxNative(half[2], half[3]));
        }

        return sizes;
    }

    private Vector512<double> Held(int row, (int Element, Func<int, double> Force)[] held)
    {
        Vector512<double> forces = default;
        for (int lane = 0, element = model.Rows.ElementOf(row); lane < held.Length; lane++)
        {
            if (held[lane].Force is { } force && (held[lane].Element < 0 || held[lane].Element == element))
            {
                forces = forces.WithElement(lane, force(row));
            }
        }

        return forces;
    }

    private Span<Vector512<double>> Solve(ReadOnlySpan<LoadSet> loads, (int Element, Func<int, double> Force)[] held, Scratch scratch)
    {
        ArraySegment<double> numbers = Simd.Aligned(scratch.Zeros<double>(Simd.Lanes * (model.Stiffness.Matrix.PaddedSize + 1)));
        for (int lane = 0; lane < loads.Length; lane++)
        {
            held[lane] = Apply(loads[lane], numbers[lane..]);
        }

        model.Stiffness.Matrix.Solve(Simd.Blocks(numbers));
        return Simd.Blocks(numbers);
    }

    // Returns the rows' forces with the nodes held, unless the load stands on nodes alone, and the one element that has any, or else -1.
    private (int Element, Func<int, double> Force) Apply(LoadSet loads, ArraySegment<double> lane)
    {
        Mesh mesh = model.Mesh;
        if (loads is { Points.IsEmpty: true, Lines.IsEmpty: true, Settlements.IsEmpty: true })
        {
            foreach (NodalLoad load in loads.Nodal)
            {
                Add(load.Node, load.Force, load.Moment);
            }

            return default;
        }

        // A wheel between two nodes need not cost as much as a load on the whole mesh.
        if (
            loads is { Points: [var point], Nodal.IsEmpty: true, Lines.IsEmpty: true, Settlements.IsEmpty: true }
            && point.Moment == default
            && MeshLoad.Between(mesh, point) is { } span
        )
        {
            Element element = mesh.Elements[span.Element];
            SpanLoad local = span.InAxesOf(element);
            Basic fixedEnd = local.FixedEnd(mesh);
            (EndVectors ends, (Vector3D atStart, Vector3D atEnd)) = (element.EndForces(fixedEnd), span.Shares(element.Length));
            Add(element.From, atStart - ends.Start, -ends.StartTurn);
            Add(element.To, atEnd - ends.End, -ends.EndTurn);
            return (span.Element, row => model.Rows.Held(row, local, fixedEnd));
        }

        var meshed = new MeshLoad(mesh, loads);
        foreach ((int equation, double value) in meshed.Equivalent().Index())
        {
            lane[Simd.Lanes * equation] = value;
        }

        double[] held = new double[model.Rows.Count];
        model.Rows.AddFixedEnd(meshed, held);
        return (-1, row => held[row]);

        void Add(int node, Vector3D force, Vector3D moment)
        {
            ReadOnlySpan<int> equations = mesh.Equations(node);
            for (int dof = 0; dof < equations.Length; dof++)
            {
                if (equations[dof] >= 0)
                {
                    lane[Simd.Lanes * equations[dof]] += dof < 3 ? force[dof] : moment[dof - 3];
                }
            }
        }
    }
}
