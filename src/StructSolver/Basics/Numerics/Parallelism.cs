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
    public static T[] Map<T>(int count, int threads, Func<int, T> work, CancellationToken cancellation = default)
    {
        var results = new T[count];
        var failures = new ExceptionDispatchInfo?[count];
        int next = -1;
        bool failed = false;
        int working = Math.Max(1, Math.Min(threads, count));
        CountWorkers(working - 1);
        Task[] helpers = [.. Enumerable.Range(0, working - 1).Select(_ => Task.Run(Work, CancellationToken.None))];
        Work();
        Task.WaitAll(helpers, CancellationToken.None);
        cancellation.ThrowIfCancellationRequested();
        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;

        void Work()
        {
            for (
                int index;
                !Volatile.Read(ref failed) && !cancellation.IsCancellationRequested && (index = Interlocked.Increment(ref next)) < count;

            )
            {
                try
                {
                    results[index] = work(index);
                }
                catch (Exception error)
                {
                    failures[index] = ExceptionDispatchInfo.Capture(error);
                    Volatile.Write(ref failed, true);
                }
            }

            // The last to finish hands its place back to the caller.
            CountWorkers(Interlocked.Decrement(ref working) > 0 ? -1 : 0);
        }
    }
}
