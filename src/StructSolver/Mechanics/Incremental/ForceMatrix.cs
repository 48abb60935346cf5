using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Mechanics.Incremental;

/// <summary>The elastic forces per unit of each unknown. Four forces at a time share the unknowns that reach any of them.</summary>
internal sealed class ForceMatrix
{
    private readonly int count;
    private readonly int unknowns;
    private readonly int[] ends;
    private readonly int[] sources;
    private readonly Quad[] entries;

    public ForceMatrix(ElasticAction[] actions, SparseRows deformations, int unknowns)
    {
        (count, this.unknowns, ends) = (actions.Length, unknowns, new int[Fours.Padded(actions.Length) / 4]);

        // By unknown, one more than the place of its latest entry. The first pass only counts the entries.
        int[] places = new int[unknowns];
        (sources, entries) = ([], []);
        for (int pass = 0; pass < 2; pass++)
        {
            int used = 0;
            for (int i = 0, first = 0; i < actions.Length; i++)
            {
                (double own, int partner, double across) = actions[i];
                first = i % 4 == 0 ? used : first;
                for (int part = 0; part < (partner == i ? 1 : 2); part++)
                {
                    foreach ((int column, double value) in deformations[part == 0 ? i : partner])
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

    /// <summary>Adds a multiple of the forces that go with some displacements.</summary>
    [MethodImpl(Simd.Kernel)]
    public void AddTo(Span<double> forces, double scale, ReadOnlySpan<double> displacements)
    {
        ref double x = ref MemoryMarshal.GetReference(displacements[..unknowns]),
            y = ref MemoryMarshal.GetReference(forces[..count]);
        ref int source = ref MemoryMarshal.GetArrayDataReference(sources);
        ref Quad entry = ref MemoryMarshal.GetArrayDataReference(entries);
        (nint at, int left, Quad factor) = (0, count, Vector256.Create(scale));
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
