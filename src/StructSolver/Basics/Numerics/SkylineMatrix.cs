using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Basics.Numerics;

/// <summary>
/// A symmetric matrix stored from each row's first entry to the diagonal, factored in place as L D Lᵀ.
/// Once factored it may be shared between threads.
/// </summary>
/// <remarks>
/// A frame's rows are too short for vector loops along them, so they are kept in strips of four, and each strip in tiles of four by four.
/// A tile is four vectors, one for each of its rows.
/// </remarks>
internal sealed class SkylineMatrix
{
    private const int Side = 4;

    // In vectors. The matrix of a sweep's run dies young, but as one large object it would bring on a full collection, which stops every
    // thread. So one of middling size is kept in parts.
    private const int MostInAPart = 2_500,
        MostInParts = 12_000;

    // For each strip, its first column, the array that it lies in, and the index there that a vector at column 0 would have.
    private readonly int[] first;
    private readonly int[] origin;
    private readonly Quad[][] tiles;
    private readonly double[] inversePivots;
    private readonly List<int> held = [];
    private readonly int widest;

    /// <param name="firstColumns">For each row, the first column that may hold an entry.</param>
    public SkylineMatrix(ReadOnlySpan<int> firstColumns)
    {
        Size = firstColumns.Length;
        int strips = (Size + Side - 1) / Side,
            count = 0;
        (first, origin, inversePivots) = (new int[strips], new int[strips], new double[Side * strips]);
        for (int strip = 0, top = 0; strip < strips; strip++, top += Side)
        {
            first[strip] = top;
            for (int row = top; row < Math.Min(Size, top + Side); row++)
            {
                first[strip] = Math.Min(first[strip], firstColumns[row] / Side * Side);
            }

            count += top + Side - first[strip];
            widest = Math.Max(widest, top + Side - first[strip]);
        }

        (tiles, Entries) = (new Quad[strips][], Side * count);
        for (int start = 0, end = 0; start < strips; start = end)
        {
            int length = 0;
            for (; end < strips && (end == start || count > MostInParts || length + widest <= MostInAPart); end++)
            {
                origin[end] = length - first[end];
                length += Side * (end + 1) - first[end];
            }

            Array.Fill(tiles, new Quad[length], start, end - start);
        }
    }

    private SkylineMatrix(SkylineMatrix shape)
    {
        (Size, first, origin, widest) = (shape.Size, shape.first, shape.origin, shape.widest);
        (tiles, inversePivots, Entries) = (new Quad[first.Length][], new double[shape.PaddedSize], shape.Entries);
        for (int strip = 0; strip < tiles.Length; strip++)
        {
            tiles[strip] = shape.StartsPart(strip) ? GC.AllocateUninitializedArray<Quad>(shape.tiles[strip].Length) : tiles[strip - 1];
        }
    }

    /// <summary>Says whether a row's pivot counts as zero. It may ask for the row's <see cref="Mode"/>.</summary>
    public delegate bool PivotTest(int row, double pivot);

    public int Size { get; }

    /// <summary>The size in whole strips.</summary>
    public int PaddedSize => inversePivots.Length;

    public int Entries { get; }

    /// <summary>The rows whose pivot was zero. Solutions hold these unknowns at zero.</summary>
    public IReadOnlyList<int> Held => held;

    public int NegativePivots { get; private set; }

    /// <summary>An entry of the lower triangle.</summary>
    public ref double this[int row, int column] =>
        ref Unsafe.Add(ref Unsafe.As<Quad, double>(ref tiles[row >> 2][origin[row >> 2] + (column & -Side) + (row & 3)]), column & 3);

    public void Clear()
    {
        for (int strip = 0; strip < tiles.Length; strip++)
        {
            if (StartsPart(strip))
            {
                Array.Clear(tiles[strip]);
            }
        }
    }

    /// <summary>The same entries, not yet factored, in an earlier copy or else in a new one.</summary>
    public SkylineMatrix CopyTo(SkylineMatrix? copy)
    {
        copy ??= new SkylineMatrix(this);
        for (int strip = 0; strip < tiles.Length; strip++)
        {
            if (StartsPart(strip))
            {
                tiles[strip].CopyTo(copy.tiles[strip].AsSpan());
            }
        }

        return copy;
    }

    [MethodImpl(Simd.Kernel)]
    public void Factor(PivotTest isZero)
    {
        held.Clear();
        NegativePivots = 0;

        // The columns of the present strip of L D.
        Span<Quad> scaled = widest <= 256 ? stackalloc Quad[widest] : new Quad[widest];
        for (int top = 0; top < Size; top += Side)
        {
            int start = first[top / Side];
            for (int left = start; left <= top; left += Side)
            {
                ref Quad tile = ref Tile(top, left);
                (Quad a, Quad b, Quad c, Quad d) = Simd.Transposed(
                    tile,
                    Unsafe.Add(ref tile, 1),
                    Unsafe.Add(ref tile, 2),
                    Unsafe.Add(ref tile, 3)
                );
                int from = Math.Max(start, first[left / Side]);
                ref Quad known = ref scaled[from - start];
                ref double above = ref Unsafe.As<Quad, double>(ref Tile(left, from));
                for (; from < left; from += Side)
                {
                    a -= Combination(ref known, ref above, 0);
                    b -= Combination(ref known, ref above, 4);
                    c -= Combination(ref known, ref above, 8);
                    d -= Combination(ref known, ref above, 12);
                    known = ref Unsafe.Add(ref known, Side);
                    above = ref Unsafe.Add(ref above, Side * Side);
                }

                if (left < top)
                {
                    b -= Unsafe.Add(ref above, 4) * a;
                    c = c - Unsafe.Add(ref above, 8) * a - Unsafe.Add(ref above, 9) * b;
                    d = d - Unsafe.Add(ref above, 12) * a - Unsafe.Add(ref above, 13) * b - Unsafe.Add(ref above, 14) * c;
                    (known, Unsafe.Add(ref known, 1), Unsafe.Add(ref known, 2), Unsafe.Add(ref known, 3)) = (a, b, c, d);
                    ReadOnlySpan<double> inverse = inversePivots.AsSpan(left, Side);
                    (a, b, c, d) = (inverse[0] * a, inverse[1] * b, inverse[2] * c, inverse[3] * d);
                }

                (tile, Unsafe.Add(ref tile, 1), Unsafe.Add(ref tile, 2), Unsafe.Add(ref tile, 3)) = Simd.Transposed(a, b, c, d);
            }

            FactorDiagonal(top, isZero);
        }
    }

    /// <summary>Replaces a right-hand side by the solution.</summary>
    public void Solve(Span<double> vector)
    {
        Forward(vector);
        Simd.Multiply(vector[..Size], inversePivots);
        Backward(vector, Size - 1);
    }

    /// <summary>Solves for eight right-hand sides at once, one in each lane, at about twice the cost of one.</summary>
    /// <param name="lanes">Of the <see cref="PaddedSize"/>.</param>
    [MethodImpl(Simd.Kernel)]
    public void Solve(Span<Lanes> lanes)
    {
        ref Lanes x = ref MemoryMarshal.GetReference(lanes[..PaddedSize]);
        int loaded = Math.Max(0, MemoryMarshal.Cast<Lanes, long>(lanes).IndexOfAnyExcept(0)) / Simd.Lanes / Side * Side;
        for (int top = loaded; top < Size; top += Side)
        {
            int left = Math.Max(loaded, first[top / Side]);
            ref double l = ref Unsafe.As<Quad, double>(ref Tile(top, left));
            ref Lanes own = ref Unsafe.Add(ref x, top),
                known = ref Unsafe.Add(ref x, left);
            (Lanes a, Lanes b, Lanes c, Lanes d) = (own, Unsafe.Add(ref own, 1), Unsafe.Add(ref own, 2), Unsafe.Add(ref own, 3));
            for (; left < top; left += Side, l = ref Unsafe.Add(ref l, Side * Side - Side))
            {
                for (int k = 0; k < Side; k++, l = ref Unsafe.Add(ref l, 1), known = ref Unsafe.Add(ref known, 1))
                {
                    Lanes value = known;
                    a = Simd.Less(a, l, value);
                    b = Simd.Less(b, Unsafe.Add(ref l, 4), value);
                    c = Simd.Less(c, Unsafe.Add(ref l, 8), value);
                    d = Simd.Less(d, Unsafe.Add(ref l, 12), value);
                }
            }

            own = a;
            Unsafe.Add(ref own, 1) = b = Simd.Less(b, Unsafe.Add(ref l, 4), a);
            Unsafe.Add(ref own, 2) = c = Simd.Less(Simd.Less(c, Unsafe.Add(ref l, 8), a), Unsafe.Add(ref l, 9), b);
            Unsafe.Add(ref own, 3) = Simd.Less(
                Simd.Less(Simd.Less(d, Unsafe.Add(ref l, 12), a), Unsafe.Add(ref l, 13), b),
                Unsafe.Add(ref l, 14),
                c
            );
        }

        for (int i = loaded; i < inversePivots.Length; i++)
        {
            Unsafe.Add(ref x, i) *= inversePivots[i];
        }

        for (int top = PaddedSize - Side; top >= 0; top -= Side)
        {
            ref double l = ref Unsafe.As<Quad, double>(ref Tile(top, top));
            ref Lanes target = ref Unsafe.Add(ref x, top);
            Lanes d = Unsafe.Add(ref target, 3),
                c = Simd.Less(Unsafe.Add(ref target, 2), Unsafe.Add(ref l, 14), d),
                b = Simd.Less(Simd.Less(Unsafe.Add(ref target, 1), Unsafe.Add(ref l, 13), d), Unsafe.Add(ref l, 9), c),
                a = Simd.Less(Simd.Less(Simd.Less(target, Unsafe.Add(ref l, 12), d), Unsafe.Add(ref l, 8), c), Unsafe.Add(ref l, 4), b);
            (target, Unsafe.Add(ref target, 1), Unsafe.Add(ref target, 2)) = (a, b, c);
            for (int left = top - first[top / Side]; left > 0; left -= Side)
            {
                l = ref Unsafe.Subtract(ref l, Side * Side - Side);
                for (int k = 0; k < Side; k++)
                {
                    l = ref Unsafe.Subtract(ref l, 1);
                    target = ref Unsafe.Subtract(ref target, 1);
                    Lanes rest = Simd.Less(Simd.Less(target, Unsafe.Add(ref l, 12), d), Unsafe.Add(ref l, 8), c);
                    target = Simd.Less(Simd.Less(rest, Unsafe.Add(ref l, 4), b), l, a);
                }
            }
        }
    }

    /// <summary>Applies L⁻¹, which leaves in each held row the work that the vector does on that row's mode.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Forward(Span<double> vector)
    {
        ref double x = ref MemoryMarshal.GetReference(vector[..Size]);
        int loaded = Math.Max(0, MemoryMarshal.Cast<double, long>(vector[..Size]).IndexOfAnyExcept(0)) & -Side;
        for (int top = loaded; top < Size; top += Side)
        {
            int left = first[top / Side];
            ref Quad tile = ref Tile(top, left);
            (Quad a, Quad b, Quad c, Quad d) = (default, default, default, default);
            for (; left < top; left += Side, tile = ref Unsafe.Add(ref tile, Side))
            {
                Quad known = Vector256.LoadUnsafe(ref x, (nuint)left);
                a = Vector256.MultiplyAddEstimate(known, tile, a);
                b = Vector256.MultiplyAddEstimate(known, Unsafe.Add(ref tile, 1), b);
                c = Vector256.MultiplyAddEstimate(known, Unsafe.Add(ref tile, 2), c);
                d = Vector256.MultiplyAddEstimate(known, Unsafe.Add(ref tile, 3), d);
            }

            ref double l = ref Unsafe.As<Quad, double>(ref tile);
            Quad rest = Load(ref x, top) - Simd.Sums(a, b, c, d);
            double x0 = rest[0],
                x1 = rest[1] - Unsafe.Add(ref l, 4) * x0,
                x2 = rest[2] - Unsafe.Add(ref l, 8) * x0 - Unsafe.Add(ref l, 9) * x1,
                x3 = rest[3] - Unsafe.Add(ref l, 12) * x0 - Unsafe.Add(ref l, 13) * x1 - Unsafe.Add(ref l, 14) * x2;
            Store(ref x, top, x0, x1, x2, x3);
        }
    }

    /// <summary>Applies L⁻ᵀ to a vector that is zero after <paramref name="last"/>.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Backward(Span<double> vector, int last)
    {
        ref double x = ref MemoryMarshal.GetReference(vector[..Size]);
        for (int top = last & -Side; top >= 0; top -= Side)
        {
            ref Quad tile = ref Tile(top, top);
            ref double l = ref Unsafe.As<Quad, double>(ref tile);
            Quad rest = Load(ref x, top);
            double x3 = rest[3],
                x2 = rest[2] - Unsafe.Add(ref l, 14) * x3,
                x1 = rest[1] - Unsafe.Add(ref l, 13) * x3 - Unsafe.Add(ref l, 9) * x2,
                x0 = rest[0] - Unsafe.Add(ref l, 12) * x3 - Unsafe.Add(ref l, 8) * x2 - Unsafe.Add(ref l, 4) * x1;
            Store(ref x, top, x0, x1, x2, x3);
            (Quad a, Quad b, Quad c, Quad d) = (Vector256.Create(-x0), Vector256.Create(-x1), Vector256.Create(-x2), Vector256.Create(-x3));
            for (int left = top - Side, start = first[top / Side]; left >= start; left -= Side)
            {
                tile = ref Unsafe.Subtract(ref tile, Side);
                Quad sum = Vector256.MultiplyAddEstimate(d, Unsafe.Add(ref tile, 3), Vector256.LoadUnsafe(ref x, (nuint)left));
                sum = Vector256.MultiplyAddEstimate(
                    b,
                    Unsafe.Add(ref tile, 1),
                    Vector256.MultiplyAddEstimate(c, Unsafe.Add(ref tile, 2), sum)
                );
                Vector256.MultiplyAddEstimate(a, tile, sum).StoreUnsafe(ref x, (nuint)left);
            }
        }
    }

    /// <summary>The motion of least energy with a unit value in this row and none in later rows. The pivot is its stiffness.</summary>
    public double[] Mode(int row)
    {
        double[] mode = new double[Size];
        mode[row] = 1;
        Backward(mode, row);
        return mode;
    }

    // Four vectors, each times one of the numbers from an index on.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad Combination(ref Quad vectors, ref double weights, int at)
    {
        Quad sum = Unsafe.Add(ref weights, at) * vectors;
        sum = Vector256.MultiplyAddEstimate(Vector256.Create(Unsafe.Add(ref weights, at + 1)), Unsafe.Add(ref vectors, 1), sum);
        sum = Vector256.MultiplyAddEstimate(Vector256.Create(Unsafe.Add(ref weights, at + 2)), Unsafe.Add(ref vectors, 2), sum);
        return Vector256.MultiplyAddEstimate(Vector256.Create(Unsafe.Add(ref weights, at + 3)), Unsafe.Add(ref vectors, 3), sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Quad Tile(int top, int left) => ref tiles[top >> 2][origin[top >> 2] + left];

    private bool StartsPart(int strip) => origin[strip] + first[strip] == 0;

    // Callers' vectors are not padded, so the last strip may reach past their end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Quad Load(ref double x, int top) =>
        top + Side <= Size
            ? Vector256.LoadUnsafe(ref x, (nuint)top)
            : Vector256.Create(
                Unsafe.Add(ref x, top),
                top + 1 < Size ? Unsafe.Add(ref x, top + 1) : 0,
                top + 2 < Size ? Unsafe.Add(ref x, top + 2) : 0,
                0
            );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(ref double x, int top, double x0, double x1, double x2, double x3)
    {
        if (top + Side <= Size)
        {
            Vector256.Create(x0, x1, x2, x3).StoreUnsafe(ref x, (nuint)top);
            return;
        }

        // Where the strip is shorter still, the earlier entry overwrites the later.
        Unsafe.Add(ref x, Math.Min(top + 2, Size - 1)) = x2;
        Unsafe.Add(ref x, Math.Min(top + 1, Size - 1)) = x1;
        Unsafe.Add(ref x, top) = x0;
    }

    [MethodImpl(Simd.Kernel)]
    private void FactorDiagonal(int top, PivotTest isZero)
    {
        Span<double> tile = MemoryMarshal.CreateSpan(ref this[top, top], Side * Side);
        for (int i = 0; i < Math.Min(Side, Size - top); i++)
        {
            double pivot = tile[(Side + 1) * i];
            bool isHeld = isZero(top + i, pivot);
            double inverse = inversePivots[top + i] = isHeld ? 0 : 1 / pivot;
            NegativePivots += inverse < 0 ? 1 : 0;
            if (isHeld)
            {
                held.Add(top + i);
            }

            for (int row = Side - 1; row > i; row--)
            {
                double multiplier = tile[Side * row + i] * inverse;
                for (int column = i + 1; column <= row; column++)
                {
                    tile[Side * row + column] -= multiplier * tile[Side * column + i];
                }

                tile[Side * row + i] = multiplier;
            }
        }
    }
}
