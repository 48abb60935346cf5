using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Elements;

namespace StructSolver.Mechanics.Linear;

/// <summary>What a unit plastic deformation of one hinge does to the elastic frame.</summary>
/// <param name="Relief">The fall in every watched force: a column of −Z.</param>
/// <param name="Scale">The rounding in an entry of Z is the machine's precision times the scales of its two hinges.</param>
/// <param name="Reach">The largest translation of a node along any axis.</param>
/// <param name="Stray">The greatest share of its reserve that an unwatched force uses.</param>
internal sealed record InfluenceColumn(ArraySegment<double> Relief, double Scale, double Reach, double Stray, bool IsFirstInArray);

/// <summary>
/// The effects of plastic deformations. A column is worked out when its hinge first yields, and then serves every load pattern,
/// strength sample and thread. Its values do not depend on who asked first.
/// </summary>
internal sealed class HingeInfluence(Mesh mesh, FactoredStiffness stiffness, ForceRows rows, UnwatchedRows? unwatched = null)
{
    private const long MostBytesKept = 100_000_000;

    private readonly InfluenceColumn?[] columns = new InfluenceColumn?[rows.Hinges];

    private int kept;

    /// <summary>Up to this count of flowing hinges, summing their columns is quicker than solving the frame.</summary>
    public int MostColumnsToSum { get; } =
        (int)
            Math.Min(
                MostBytesKept / 32 / (rows.Padded + 1),
                (3L * stiffness.Matrix.Entries + 120L * stiffness.Matrix.Size) / (rows.Padded + 1) + 20
            );

    /// <param name="toYield">For each hinge, how soon it is likely to yield. The soonest are worked out in the same pass.</param>
    public InfluenceColumn Column(int hinge, ReadOnlySpan<double> toYield) => Volatile.Read(ref columns[hinge]) ?? Compute(hinge, toYield);

    /// <summary>Hands the columns' memory on to the next frame. No run may be under way; a later one works them out again.</summary>
    public void Release()
    {
        foreach (InfluenceColumn? column in columns)
        {
            if (column is { IsFirstInArray: true })
            {
                SpareArrays.Keep(column.Relief);
            }
        }

        kept = 0;
        Array.Clear(columns);
    }

    /// <summary>The displacements that plastic deformations of some hinges cause.</summary>
    public void Displace(ReadOnlySpan<int> hinges, ReadOnlySpan<double> plastic, Span<double> unknowns)
    {
        unknowns.Clear();
        for (int i = 0; i < hinges.Length; i++)
        {
            rows.AddPlasticLoad(hinges[i], plastic[i], unknowns);
        }

        if (hinges.Length > 0)
        {
            stiffness.Matrix.Solve(unknowns);
        }
    }

    /// <summary>Adds the forces that plastic deformations cause, by solving the frame.</summary>
    public void AddForces(ReadOnlySpan<int> hinges, ReadOnlySpan<double> plastic, Span<double> forces, Span<double> unknowns)
    {
        Displace(hinges, plastic, unknowns);
        rows.AddProduct(unknowns, forces);
        for (int i = 0; i < hinges.Length; i++)
        {
            rows.AddHeldForces(hinges[i], -plastic[i], forces);
        }
    }

    private InfluenceColumn Compute(int hinge, ReadOnlySpan<double> toYield)
    {
        Span<int> batch = stackalloc int[Simd.Lanes];
        batch = batch[..Choose(hinge, toYield, batch)];
        using var scratch = Scratch.Begin();
        Span<Vector512<double>> lanes = Simd.Blocks(Simd.Aligned(scratch.Zeros<double>(Simd.Lanes * (stiffness.Matrix.PaddedSize + 2))));
        for (int lane = 0; lane < batch.Length; lane++)
        {
            rows.AddPlasticLoad(batch[lane], 1, MemoryMarshal.Cast<Vector512<double>, double>(lanes)[lane..], Simd.Lanes);
        }

        stiffness.Matrix.Solve(lanes);
        InfluenceColumn[] found = ReadColumns(batch, lanes);

        if (Interlocked.Add(ref kept, Simd.Lanes) * 8L * rows.Padded > MostBytesKept)
        {
            kept = Simd.Lanes;
            Array.Clear(columns);
        }

        for (int lane = 0; lane < batch.Length; lane++)
        {
            Volatile.Write(ref columns[batch[lane]], found[lane]);
        }

        return found[0];
    }

    [MethodImpl(Simd.Kernel)]
    private InfluenceColumn[] ReadColumns(ReadOnlySpan<int> batch, ReadOnlySpan<Vector512<double>> lanes)
    {
        Vector512<double> energy = stiffness.DiagonalEnergy(lanes),
            stray = unwatched?.Used(lanes) ?? default,
            reach = default;
        foreach (int i in mesh.Translations)
        {
            reach = Vector512.MaxNative(reach, Vector512.Abs(lanes[i]));
        }

        // An odd count of lines from one column to the next keeps them in different sets of the cache.
        int stride = rows.Padded | Simd.Lanes;
        ArraySegment<double> all = SpareArrays.Take(Simd.Lanes * stride);
        ReadRows(lanes, ref all.Array![all.Offset], (nuint)stride);

        var found = new InfluenceColumn[batch.Length];
        for (int lane = 0; lane < batch.Length; lane++)
        {
            double root = rows.RootStiffness[batch[lane]];
            found[lane] = new(
                all.Slice(lane * stride, rows.Padded),
                Math.Sqrt(root * root + energy[lane]),
                reach[lane],
                stray[lane],
                lane == 0
            );
            rows.AddHeldForces(batch[lane], 1, found[lane].Relief);
        }

        return found;
    }

    [MethodImpl(Simd.Kernel)]
    private void ReadRows(ReadOnlySpan<Vector512<double>> lanes, ref double columns, nuint stride)
    {
        ForceRows watched = rows;
        for (int top = 0; top < watched.Padded; top += 4)
        {
            (Vector512<double> a, Vector512<double> b) = (watched.Relief(top, lanes), watched.Relief(top + 1, lanes));
            (Vector512<double> c, Vector512<double> d) = (watched.Relief(top + 2, lanes), watched.Relief(top + 3, lanes));
            ref double first = ref Unsafe.Add(ref columns, top);
            Store(Simd.Transposed(a.GetLower(), b.GetLower(), c.GetLower(), d.GetLower()), ref first, stride);
            Store(Simd.Transposed(a.GetUpper(), b.GetUpper(), c.GetUpper(), d.GetUpper()), ref Unsafe.Add(ref first, 4 * stride), stride);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Store(
            (Vector256<double> A, Vector256<double> B, Vector256<double> C, Vector256<double> D) values,
            ref double first,
            nuint stride
        )
        {
            values.A.StoreUnsafe(ref first);
            values.B.StoreUnsafe(ref first, stride);
            values.C.StoreUnsafe(ref first, 2 * stride);
            values.D.StoreUnsafe(ref first, 3 * stride);
        }
    }

    private int Choose(int hinge, ReadOnlySpan<double> toYield, Span<int> batch)
    {
        batch[0] = hinge;
        int count = 1;
        double latest = double.PositiveInfinity;
        for (int first = 0; first < columns.Length; first += 4)
        {
            uint sooner = Vector256.LessThan(Vector256.Create(toYield[first..]), Vector256.Create(latest)).ExtractMostSignificantBits();
            for (; sooner != 0; sooner &= sooner - 1)
            {
                int other = first + (int)uint.TrailingZeroCount(sooner);
                if (other < columns.Length && columns[other] is null && toYield[other] < latest && other != hinge)
                {
                    int place = count < batch.Length ? count++ : count - 1;
                    for (; place > 1 && toYield[batch[place - 1]] > toYield[other]; place--)
                    {
                        batch[place] = batch[place - 1];
                    }

                    batch[place] = other;
                    latest = count == batch.Length ? toYield[batch[^1]] : latest;
                }
            }
        }

        return count;
    }
}
