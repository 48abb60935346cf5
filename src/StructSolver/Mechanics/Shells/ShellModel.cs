using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Shells;

/// <summary>A place in an element at which a law is sampled.</summary>
/// <param name="Weight">The area or length that it stands for.</param>
/// <param name="Strain">The index of its first strain in the model.</param>
internal readonly record struct LawPoint(EnergyLaw Law, double Weight, int Strain);

/// <summary>An element of any kind: strains that are linear in some unknowns, and the laws that they follow.</summary>
/// <param name="Rows">For each strain its coefficients, padded to <see cref="Stride"/>.</param>
/// <param name="IsLevel">Whether its equations and rows are in the form of a <see cref="LevelShell"/> instead.</param>
internal sealed record ShellPart(int[] Equations, ArraySegment<double> Rows, LawPoint[] Points, bool IsLevel)
{
    /// <summary>The points that it joins.</summary>
    public Anchor[] Anchors { get; init; } = [];

    public (int Least, int Greatest) Reach { get; } = (Equations.Min(), Equations.Max());

    public int Stride { get; } = Simd.Padded(Equations.Length);

    public int FirstStrain { get; } = Points[0].Strain;

    public int StrainCount { get; } = Points[^1].Strain + Points[^1].Law.Size - Points[0].Strain;
}

/// <summary>Shells, beams and bars, whose energy is a convex function of the unknowns. Its band follows the order of its nodes.</summary>
internal sealed class ShellModel
{
    // Coefficients lie end to end in blocks of this many, on the boundaries of the cache's lines, so that a pass streams through them.
    private const int Block = 1 << 15;

    private readonly List<double> initial = [];
    private readonly double[] draft = new double[ShellEnergy.MostStrains * ShellEnergy.MostEquations];
    private ArraySegment<double> spare = ArraySegment<double>.Empty;
    private int unknowns;

    public List<ShellPart> Parts { get; } = [];

    /// <summary>The count of unknowns, padded to whole vectors.</summary>
    public int Size => Simd.Padded(unknowns);

    /// <summary>The strains before anything moves.</summary>
    public ReadOnlySpan<double> Initial => CollectionsMarshal.AsSpan(initial);

    /// <summary>The strains at some values of the unknowns.</summary>
    public double[] Strains(double[] values, int threads = 1)
    {
        double[] strains = GC.AllocateUninitializedArray<double>(initial.Count);
        void Of(int from, int to)
        {
            foreach (ShellPart part in CollectionsMarshal.AsSpan(Parts)[from..to])
            {
                ShellEnergy.Strain(part, part.Equations, values, strains);
            }
        }

        Partner.Share(threads, () => Of(0, Parts.Count / 2), () => Of(Parts.Count / 2, Parts.Count));
        Simd.AddScaled(strains, 1, Initial);
        return strains;
    }

    /// <summary>A node of a level slab has five freedoms; one of a wall also turns in plan.</summary>
    public Anchor AddNode(Vector3D at, bool turnsInPlan = false)
    {
        Freedom[] freedoms =
        [
            new(unknowns++, Vector3D.UnitX, default),
            new(unknowns++, Vector3D.UnitY, default),
            new(unknowns++, Vector3D.UnitZ, default),
            new(unknowns++, default, Vector3D.UnitX),
            new(unknowns++, default, Vector3D.UnitY),
        ];
        return new(at, turnsInPlan ? [.. freedoms, new(unknowns++, default, Vector3D.UnitZ)] : freedoms);
    }

    /// <summary>A lone unknown, such as a hinge's rotation or a slip. Its anchor shows it as a turn about the vertical.</summary>
    public Anchor AddUnknown() => new(default, [new(unknowns++, default, Vector3D.UnitZ)]);

    /// <summary>Starts an element with some count of strains, which must be finished before the next.</summary>
    public Builder Between(int strains, params Anchor[] anchors) => new(this, strains, anchors);

    /// <summary>Adds an element of the same shape and laws as another, on nodes that are numbered in the same order. It starts unstrained.</summary>
    public ShellPart AddLike(ShellPart other, Anchor[] anchors)
    {
        int shift = initial.Count - other.FirstStrain;
        initial.AddRange(Enumerable.Repeat(0.0, other.StrainCount));
        return Add(
            EquationsOf(anchors),
            other.Rows,
            Array.ConvertAll(other.Points, point => point with { Strain = point.Strain + shift }),
            other.IsLevel,
            anchors
        );
    }

    /// <summary>Takes its first elements from a model with the same nodes.</summary>
    public void StartWith(ShellModel other, int parts)
    {
        Parts.AddRange(CollectionsMarshal.AsSpan(other.Parts)[..parts]);
        initial.AddRange(other.Initial[..(parts == 0 ? 0 : Parts[^1].FirstStrain + Parts[^1].StrainCount)]);
    }

    private ShellPart Add(int[] rising, ArraySegment<double> rows, LawPoint[] points, bool isLevel, Anchor[] anchors)
    {
        int[] equations = isLevel ? new int[rising.Length] : rising;
        for (int i = 0; i < rising.Length && isLevel; i++)
        {
            equations[i] = rising[LevelShell.Order[i]];
        }

        Parts.Add(new(equations, rows, points, isLevel) { Anchors = anchors });
        return Parts[^1];
    }

    [MethodImpl(Simd.Kernel)]
    private static int[] EquationsOf(Anchor[] anchors)
    {
        List<int> sorted = new(32);
        foreach (Anchor anchor in anchors)
        {
            foreach (Freedom one in anchor.Freedoms)
            {
                if (sorted.BinarySearch(one.Equation) is < 0 and var missing)
                {
                    sorted.Insert(~missing, one.Equation);
                }
            }
        }

        return [.. sorted];
    }

    private ArraySegment<double> Keep(ReadOnlySpan<double> rows)
    {
        int count = rows.Length;
        if (spare.Count < count)
        {
            spare = Simd.Aligned(GC.AllocateArray<double>(Block, pinned: true));
        }

        ArraySegment<double> taken = spare[..count];
        spare = spare[count..];
        rows.CopyTo(taken);
        return taken;
    }

    internal sealed class Builder
    {
        private readonly ShellModel model;
        private readonly Anchor[] anchors;
        private readonly int[] equations;
        private readonly int[][] slots;
        private readonly ArraySegment<double> rows;
        private readonly List<LawPoint> points = new(8);
        private readonly int firstStrain;
        private int row;

        [MethodImpl(Simd.Kernel)]
        public Builder(ShellModel model, int strains, Anchor[] anchors)
        {
            (this.model, this.anchors, firstStrain) = (model, anchors, model.initial.Count);
            equations = EquationsOf(anchors);
            slots = Array.ConvertAll(anchors, anchor =>
                Array.ConvertAll(anchor.Freedoms, one => Array.BinarySearch(equations, one.Equation))
            );
            ArgumentOutOfRangeException.ThrowIfGreaterThan(equations.Length, ShellEnergy.MostEquations);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(strains, ShellEnergy.MostStrains);
            rows = new(model.draft, 0, strains * Simd.Padded(equations.Length));
            rows.AsSpan().Clear();
        }

        /// <summary>Starts a point, and gives the index of its first strain in the model.</summary>
        public int Point(EnergyLaw law, double weight, params ReadOnlySpan<double> initial)
        {
            row = model.initial.Count - firstStrain;
            points.Add(new(law, weight, model.initial.Count));
            for (int i = 0; i < law.Size; i++)
            {
                model.initial.Add(i < initial.Length ? initial[i] : 0);
            }

            return points[^1].Strain;
        }

        /// <summary>Adds to one strain of the present point the products of an anchor's movement and rotation with two vectors.</summary>
        [MethodImpl(Simd.Kernel)]
        public void Add(int strain, int anchor, Vector3D move, Vector3D turn = default)
        {
            Span<double> target = rows.AsSpan((row + strain) * Simd.Padded(equations.Length));
            Freedom[] freedoms = anchors[anchor].Freedoms;
            int[] places = slots[anchor];
            for (int i = 0; i < freedoms.Length; i++)
            {
                target[places[i]] += move.Dot(freedoms[i].Move) + turn.Dot(freedoms[i].Turn);
            }
        }

        /// <summary>Adds the change from the first anchor to the second.</summary>
        public void AddChange(int strain, Vector3D move, Vector3D turn = default)
        {
            Add(strain, 0, -move, -turn);
            Add(strain, 1, move, turn);
        }

        public ShellPart Finish()
        {
            Span<double> packed = stackalloc double[LevelShell.Count];
            bool isLevel = points[0].Law is PlateLaw && equations.Length == LevelShell.Order.Length && LevelShell.TryPack(rows, packed);
            return model.Add(equations, model.Keep(isLevel ? packed : rows), [.. points], isLevel, anchors);
        }
    }
}
