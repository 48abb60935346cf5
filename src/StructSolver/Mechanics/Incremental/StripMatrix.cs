using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Mechanics.Incremental;

/// <summary>Sparse rows laid out for multiplying. Four at a time share the unknowns that reach any of them.</summary>
internal sealed class StripMatrix
{
    private readonly int count;
    private readonly int unknowns;
    private readonly int[] ends;
    private readonly int[] sources;
    private readonly Quad[] entries;

    /// <param name="stiffnesses">They turn rows of deformations into rows of forces; null leaves the rows as they are.</param>
    public StripMatrix(SparseRows rows, int unknowns, ElasticAction[]? stiffnesses = null)
    {
        (count, this.unknowns, ends) = (rows.Count, unknowns, new int[Fours.Padded(rows.Count) / 4]);

        // By unknown, one more than the place of its latest entry. The first pass only counts the entries.
        int[] places = new int[unknowns];
        (sources, entries) = ([], []);
        for (int pass = 0; pass < 2; pass++)
        {
            int used = 0;
            for (int i = 0, first = 0; i < count; i++)
            {
                (double own, int partner, double across) = stiffnesses?[i] ?? new(1, i, 0);
                first = i % 4 == 0 ? used : first;
                for (int part = 0; part < (partner == i ? 1 : 2); part++)
                {
                    foreach ((int column, double value) in rows[part == 0 ? i : partner])
                    {
                        int place = (places[column] > first ? places[column] : places[column] = ++used) - 1;
                        if (pass > 0)
                        {
                            sources[place] = column;
                            Unsafe.Add(ref Unsafe.As<Quad, double>(ref entries[place]), i % 4) += (part == 0 ? own : across) * value;
                        }
                    }
                }

                ends[i / 4] = used;
            }

            if (pass == 0)
            {
                (sources, entries) = (new int[used], new Quad[used]);
                Array.Clear(places);
            }
        }
    }

    /// <summary>Adds a multiple of its product with some displacements. What follows the rows in the target gains zeros.</summary>
    [MethodImpl(Simd.Kernel)]
    public void AddTo(Span<double> target, double scale, ReadOnlySpan<double> displacements)
    {
        ref double x = ref MemoryMarshal.GetReference(displacements[..unknowns]),
            y = ref MemoryMarshal.GetReference(target[..count]);
        ref int source = ref MemoryMarshal.GetArrayDataReference(sources);
        ref Quad entry = ref MemoryMarshal.GetArrayDataReference(entries);
        (nint at, int left, Quad factor) = (0, target.Length, Vector256.Create(scale));
        foreach (int end in ends)
        {
            Quad sum = default;
            for (; at < end; at++, entry = ref Unsafe.Add(ref entry, 1))
            {
                sum = Vector256.MultiplyAddEstimate(Vector256.Create(Unsafe.Add(ref x, Unsafe.Add(ref source, at))), entry, sum);
            }

            if (left < 4)
            {
                for (int lane = 0; lane < left; lane++)
                {
                    Unsafe.Add(ref y, lane) += scale * sum[lane];
                }

                return;
            }

            Vector256.MultiplyAddEstimate(factor, sum, Vector256.LoadUnsafe(ref y)).StoreUnsafe(ref y);
            y = ref Unsafe.Add(ref y, 4);
            left -= 4;
        }
    }
}
