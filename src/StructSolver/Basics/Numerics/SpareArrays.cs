using System.Collections.Concurrent;
using System.Numerics;

namespace StructSolver.Basics.Numerics;

/// <summary>
/// Used arrays, for any thread but first for the one that left them. The frames of a sweep or a search need hundreds that are nearly alike,
/// more than the framework's pool keeps, and fresh ones would cost a fifth of their time in clearing and page faults.
/// </summary>
internal static class SpareArrays
{
    private const long MostNumbersKept = 8_000_000;

    private static readonly ConcurrentDictionary<int, ConcurrentBag<double[]>> ByLength = [];
    private static long kept;

    /// <summary>Numbers that may hold anything. They start on a line of the cache, until the collector moves them.</summary>
    public static ArraySegment<double> Take(int length)
    {
        // Four sizes to each doubling.
        int step = 1 << Math.Max(3, BitOperations.Log2((uint)length) - 2),
            room = (length + step - 1) / step * step + Simd.Lanes;
        if (Spare(room).TryTake(out double[]? array))
        {
            Interlocked.Add(ref kept, -room);
        }

        return Simd.Aligned(array ?? GC.AllocateUninitializedArray<double>(room))[..length];
    }

    /// <summary>Takes numbers that nothing will read again. When full it starts afresh, as other sizes may be wanted now.</summary>
    public static void Keep(ArraySegment<double> used)
    {
        if (Interlocked.Add(ref kept, used.Array!.Length) > MostNumbersKept)
        {
            Volatile.Write(ref kept, used.Array.Length);
            foreach (ConcurrentBag<double[]> spare in ByLength.Values)
            {
                spare.Clear();
            }
        }

        Spare(used.Array.Length).Add(used.Array);
    }

    private static ConcurrentBag<double[]> Spare(int length) => ByLength.GetOrAdd(length, _ => []);
}
