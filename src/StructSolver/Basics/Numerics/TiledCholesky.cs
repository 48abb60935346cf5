using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace StructSolver.Basics.Numerics;

/// <summary>
/// A positive definite matrix with a wide band, factored in place as L Lᵀ. Eight rows at a time form a panel that is stored by columns,
/// so that each column of it is one vector and a tile of 8 by 8 is updated in registers.
/// </summary>
internal sealed unsafe class TiledCholesky
{
    private const int Tile = Simd.Lanes;

    // A pivot that has lost all but this share of its diagonal is round-off.
    private const double LeastPivot = 1e-14;

    private readonly int[] first,
        origin;
    private readonly int count;
    private double* start;
    private readonly double[] leastPivots;

    /// <param name="firstColumns">For each row, the first column that may hold an entry. Its length is a whole count of tiles.</param>
    public TiledCholesky(ReadOnlySpan<int> firstColumns)
    {
        (first, origin) = (new int[firstColumns.Length / Tile], new int[firstColumns.Length / Tile]);
        leastPivots = new double[firstColumns.Length];

        for (int panel = 0; panel < first.Length; panel++)
        {
            first[panel] = panel;
            foreach (int column in firstColumns.Slice(panel * Tile, Tile))
            {
                first[panel] = Math.Min(first[panel], column / Tile);
            }

            origin[panel] = count - first[panel] * Tile * Tile;
            count += (panel - first[panel] + 1) * Tile * Tile;
        }
    }

    /// <summary>Borrows the memory for its entries, which last until that is given back. Fresh memory would cost several factorisations.</summary>
    public Loan Borrow()
    {
        double[] values = ArrayPool<double>.Shared.Rent(count + Tile);
        var pin = new PinnedGCHandle<double[]>(values);
        start = pin.GetAddressOfArrayData() + Simd.Aligned(values).Offset;
        return new(this, pin);
    }

    public void Clear(Range panels)
    {
        for ((int i, int end) = Ends(panels); i < end; i++)
        {
            new Span<double>(start + origin[i] + first[i] * Tile * Tile, (i - first[i] + 1) * Tile * Tile).Clear();
        }
    }

    /// <summary>Adds the lower triangle of a symmetric block, given by rows of some stride.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Add(ReadOnlySpan<int> equations, ReadOnlySpan<double> block, int stride)
    {
        double** rows = stackalloc double*[equations.Length];
        for (int i = 0; i < equations.Length; i++)
        {
            int own = equations[i];
            double* row = rows[i] = Row(own);
            ReadOnlySpan<double> entries = block.Slice(i * stride, i + 1);
            for (int j = 0; j < entries.Length; j++)
            {
                int other = equations[j];
                *(other <= own ? row + other * Tile : rows[j] + own * Tile) += entries[j];
            }
        }
    }

    /// <summary>Adds what is left of another matrix's last panels to this one's, whose unknowns are the same in reverse order.</summary>
    [MethodImpl(Simd.Kernel)]
    public void AddMirrored(TiledCholesky other, int panels)
    {
        int from = leastPivots.Length - panels * Tile,
            last = other.leastPivots.Length - 1;
        for (int j = 0; j < panels * Tile; j++)
        {
            leastPivots[from + j] += other.leastPivots[last - j];
            double* mirrored = other.Row(last - j) + last * Tile;
            for (int i = j; i < panels * Tile; i++)
            {
                Row(from + i)[(from + j) * Tile] += mirrored[-i * Tile];
            }
        }
    }

    /// <summary>
    /// Eliminates some panels of columns from some panels of rows, after all earlier ones. An unknown that nothing resists is held at
    /// zero. A diagonal tile is left as the inverse of its factor.
    /// </summary>
    /// <param name="isFresh">Whether no columns have been eliminated from these rows yet.</param>
    [MethodImpl(Simd.Kernel)]
    public void Factor(Range rows, Range columns, bool isFresh = true)
    {
        double* scratch = stackalloc double[Tile * Tile];
        (int left, int right) = Ends(columns);
        for ((int i, int end) = Ends(rows); i < end; i++)
        {
            double* row = start + origin[i];
            for (int k = 0; k < Tile && isFresh; k++)
            {
                leastPivots[i * Tile + k] = LeastPivot * row[(i * Tile + k) * Tile + k];
            }

            for (int j = Math.Max(first[i], left); j <= i; j++)
            {
                // L(i,j) = (A(i,j) - Σ L(i,k) L(j,k)ᵀ) L(j,j)⁻ᵀ
                int from = Math.Max(Math.Max(first[i], first[j]), left) * Tile;
                double* other = start + origin[j],
                    tile = row + j * Tile * Tile;
                TileProduct.Eight(other + from * Tile, row + from * Tile, Math.Min(j, right) * Tile - from, scratch);
                Lanes* rest = (Lanes*)(j < right ? scratch : tile);
                for (int k = 0; k < Tile; k++)
                {
                    rest[k] = Vector512.Load(tile + k * Tile) - Vector512.Load(scratch + k * Tile);
                }

                if (j < Math.Min(i, right))
                {
                    TileProduct.Eight(other + j * Tile * Tile, scratch, Tile, tile);
                }
            }

            if (i < right)
            {
                Invert(scratch, row + i * Tile * Tile, leastPivots.AsSpan(i * Tile, Tile));
            }
        }
    }

    /// <summary>Does to a right-hand side what <see cref="Factor"/> did to the matrix, which in all gives L⁻¹ of it.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Forward(Span<double> vector, Range rows, Range columns)
    {
        double* part = stackalloc double[Tile];
        (int left, int right) = Ends(columns);
        fixed (double* x = vector[..leastPivots.Length])
        {
            for ((int i, int end) = Ends(rows); i < end; i++)
            {
                double* row = start + origin[i];
                int from = Math.Max(first[i], left) * Tile;
                Lanes rest = Vector512.Load(x + i * Tile) - Combine(row + from * Tile, x + from, Math.Min(i, right) * Tile - from);
                rest.Store(part);
                (i < right ? Combine(row + i * Tile * Tile, part, Tile) : rest).Store(x + i * Tile);
            }
        }
    }

    /// <summary>Solves with Lᵀ for some panels of unknowns, where the later ones are known.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Back(Span<double> vector, Range columns)
    {
        (int left, int right) = Ends(columns);
        fixed (double* x = vector[..leastPivots.Length])
        {
            for (int i = first.Length - 1; i >= left; i--)
            {
                double* row = start + origin[i];
                Lanes solved = i < right ? Project(row + i * Tile * Tile, Vector512.Load(x + i * Tile)) : Vector512.Load(x + i * Tile);
                solved.Store(x + i * Tile);
                for (int k = Math.Max(first[i], left) * Tile; k < Math.Min(i, right) * Tile; k += Tile)
                {
                    (Vector512.Load(x + k) - Project(row + k * Tile, solved)).Store(x + k);
                }
            }
        }
    }

    private (int From, int To) Ends(Range panels) => (panels.Start.GetOffset(first.Length), panels.End.GetOffset(first.Length));

    // Its entries are a tile's width apart.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double* Row(int row) => start + origin[(uint)row / Tile] + (uint)row % Tile;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Combine(double* columns, double* weights, int count)
    {
        Lanes a = default,
            b = default,
            c = default,
            d = default;
        for (int k = 0; k < count; k += 4, columns += 4 * Tile)
        {
            a = Fused(Vector512.Load(columns), weights[k], a);
            b = Fused(Vector512.Load(columns + Tile), weights[k + 1], b);
            c = Fused(Vector512.Load(columns + 2 * Tile), weights[k + 2], c);
            d = Fused(Vector512.Load(columns + 3 * Tile), weights[k + 3], d);
        }

        return a + b + (c + d);
    }

    // The product of each of a tile's columns with a vector.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Project(double* tile, Lanes x) =>
        Vector512.Create(
            Simd.Sums(Vector512.Load(tile) * x, Vector512.Load(tile + 8) * x, Vector512.Load(tile + 16) * x, Vector512.Load(tile + 24) * x),
            Simd.Sums(
                Vector512.Load(tile + 32) * x,
                Vector512.Load(tile + 40) * x,
                Vector512.Load(tile + 48) * x,
                Vector512.Load(tile + 56) * x
            )
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Fused(Lanes column, double weight, Lanes sum) =>
        Vector512.MultiplyAddEstimate(column, Vector512.Create(weight), sum);

    // Factors a tile, and replaces the original by the inverse of that factor.
    [MethodImpl(Simd.Kernel)]
    private static void Invert(double* tile, double* original, ReadOnlySpan<double> least)
    {
        double* inverses = stackalloc double[Tile];
        for (int j = 0; j < Tile; j++)
        {
            Lanes column = Vector512.Load(tile + j * Tile);
            for (int k = 0; k < j; k++)
            {
                column = Fused(Vector512.Load(tile + k * Tile), -tile[k * Tile + j], column);
            }

            inverses[j] = column[j] > least[j] && column[j] > 0 ? 1 / Math.Sqrt(column[j]) : 0;
            (column * inverses[j]).Store(tile + j * Tile);
        }

        for (int j = Tile - 1; j >= 0; j--)
        {
            Lanes column = Lanes.Zero.WithElement(j, 1.0);
            for (int k = j + 1; k < Tile; k++)
            {
                column = Fused(Vector512.Load(original + k * Tile), -tile[j * Tile + k], column);
            }

            (column * inverses[j]).Store(original + j * Tile);
        }
    }

    internal readonly struct Loan(TiledCholesky matrix, PinnedGCHandle<double[]> pin) : IDisposable
    {
        public void Dispose()
        {
            matrix.start = null;
            ArrayPool<double>.Shared.Return(pin.Target);
            pin.Dispose();
        }
    }
}
