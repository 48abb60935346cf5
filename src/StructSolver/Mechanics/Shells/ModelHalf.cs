using System.Runtime.CompilerServices;

namespace StructSolver.Mechanics.Shells;

/// <summary>
/// The parts on one side of a model's middle, with their unknowns numbered from the outer end. The two halves are eliminated toward the
/// unknowns that they share, which takes no more work than one pass from end to end.
/// </summary>
internal sealed class ModelHalf
{
    private const int Tile = Simd.Lanes;

    private readonly (ShellPart Part, int[] Equations, int FirstPanel, int LastPanel)[] parts;
    private readonly LawPoint[] points;

    /// <param name="size">The count of its unknowns, the shared ones last.</param>
    /// <param name="local">Its own number for an unknown of the model.</param>
    public ModelHalf(ShellPart[] own, int size, int shared, Converter<int, int> local)
    {
        parts =
        [
            .. from part in own
            let ends = (One: local(part.Reach.Least), Other: local(part.Reach.Greatest))
            orderby Math.Min(ends.One, ends.Other)
            select (
                part,
                Array.ConvertAll(part.Equations, local),
                Math.Min(ends.One, ends.Other) / Tile,
                Math.Max(ends.One, ends.Other) / Tile
            ),
        ];
        points = [.. own.SelectMany(part => part.Points)];
        int[] first = [.. Enumerable.Range(0, size).Select(row => Math.Min(row, size - shared))];
        foreach ((_, int[] equations, int panel, _) in parts)
        {
            foreach (int equation in equations)
            {
                first[equation] = Math.Min(first[equation], panel * Tile);
            }
        }

        (Matrix, Own, Unbalanced, Growing) = (new(first), (size - shared) / Tile, new double[size], new double[size]);
    }

    public TiledCholesky Matrix { get; }

    /// <summary>The count of panels that are not shared.</summary>
    public int Own { get; }

    /// <summary>The load less the internal forces, which is worked into the movements that would balance it.</summary>
    public double[] Unbalanced { get; }

    public double[] Growing { get; }

    /// <summary>Assembles its parts and eliminates its own unknowns, each row as soon as it is complete and so still in the cache.</summary>
    [MethodImpl(Simd.Kernel)]
    [SkipLocalsInit]
    public void Eliminate(double[] strains)
    {
        Span<double> forces = stackalloc double[ShellEnergy.MostEquations],
            block = stackalloc double[ShellEnergy.MostEquations * ShellEnergy.MostEquations];
        int cleared = 0,
            eliminated = 0;
        foreach ((ShellPart part, int[] equations, int firstPanel, int lastPanel) in parts)
        {
            if (lastPanel >= cleared)
            {
                Matrix.Clear(cleared..(cleared = lastPanel + 1));
            }

            if (Math.Min(firstPanel, Own) > eliminated)
            {
                Eliminate(eliminated..(eliminated = Math.Min(firstPanel, Own)), ..Own);
            }

            ShellEnergy.Linearise(part, strains, forces, block);
            Matrix.Add(equations, block, part.Stride);
            for (int i = 0; i < equations.Length; i++)
            {
                Unbalanced[equations[i]] -= forces[i];
            }
        }

        Matrix.Clear(cleared..);
        Eliminate(eliminated.., ..Own);
    }

    public void Eliminate(Range rows, Range columns, bool isFresh = true)
    {
        Matrix.Factor(rows, columns, isFresh);
        Matrix.Forward(Unbalanced, rows, columns);
        Matrix.Forward(Growing, rows, columns);
    }

    /// <summary>Finishes its movements from those of the shared unknowns, and gives its parts' strains for them.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Move(double[] change)
    {
        Matrix.Back(Unbalanced, ..Own);
        foreach ((ShellPart part, int[] equations, _, _) in parts)
        {
            ShellEnergy.Strain(part, equations, Unbalanced, change);
        }
    }

    /// <summary>The rate at which its energy grows along a change of the strains, some way along it.</summary>
    [MethodImpl(Simd.Kernel)]
    public double Slope(double[] strains, double[] change, double step)
    {
        double slope = 0;
        foreach (LawPoint point in points)
        {
            slope += point.Weight * point.Law.Slope(strains.AsSpan(point.Strain), change.AsSpan(point.Strain), step);
        }

        return slope;
    }
}
