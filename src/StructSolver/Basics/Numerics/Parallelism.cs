using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace StructSolver.Basics.Numerics;

/// <summary>Parallel work whose outcome does not depend on the count of threads.</summary>
internal static class Parallelism
{
    // The threads at work in the process, beyond the first.
    private static int others;

    public static bool HasSpare(int threads) => Volatile.Read(ref others) + 1 < threads;

    public static void CountWorkers(int change) => Interlocked.Add(ref others, change);

    /// <summary>Gives the results in order of index. If several items throw, the first of them by index is the one seen.</summary>
    public static T[] Map<T>(int count, int threads, Func<int, T> work, CancellationToken cancellation = default) =>
        Map(count, threads, null, work, cancellation);

    /// <param name="spare">
    /// How many more threads may work, where this is one of several jobs that share them. It takes up any that the others leave.
    /// </param>
    public static T[] Map<T>(int count, int threads, StrongBox<int>? spare, Func<int, T> work, CancellationToken cancellation)
    {
        var results = new T[count];
        (int Index, ExceptionDispatchInfo? Error) failure = (count, null);
        (int next, int working, List<Task>? helpers) = (-1, 1, null);
        Work(isCaller: true);
        if (helpers is not null)
        {
            Task.WaitAll(helpers, CancellationToken.None);
        }

        cancellation.ThrowIfCancellationRequested();
        failure.Error?.Throw();
        return results;

        void Work(bool isCaller)
        {
            for (
                int index;
                Volatile.Read(ref failure.Error) is null
                    && !cancellation.IsCancellationRequested
                    && (index = Interlocked.Increment(ref next)) < count;

            )
            {
                for (
                    int wanted = isCaller ? Math.Min(threads, count - index) - Volatile.Read(ref working) : 0;
                    wanted > 0 && TryHire(spare);
                    wanted--
                )
                {
                    Interlocked.Increment(ref working);
                    (helpers ??= []).Add(Task.Run(() => Work(isCaller: false), CancellationToken.None));
                }

                try
                {
                    results[index] = work(index);
                }
                catch (Exception error)
                {
                    lock (results)
                    {
                        failure = index < failure.Index ? (index, ExceptionDispatchInfo.Capture(error)) : failure;
                    }
                }
            }

            // The last to finish hands its place back to the caller.
            if (Interlocked.Decrement(ref working) > 0)
            {
                CountWorkers(-1);
                _ = spare is null ? 0 : Interlocked.Increment(ref spare.Value);
            }
        }
    }

    private static bool TryHire(StrongBox<int>? spare)
    {
        if (
            spare is not null
            && (
                (Volatile.Read(ref spare.Value) is var left && left <= 0)
                || Interlocked.CompareExchange(ref spare.Value, left - 1, left) != left
            )
        )
        {
            return false;
        }

        CountWorkers(1);
        return true;
    }
}
