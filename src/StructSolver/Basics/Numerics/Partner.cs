using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace StructSolver.Basics.Numerics;

/// <summary>A second thread for the halves of a job that is too short to wake a thread for. It spins a while for the next one.</summary>
internal sealed class Partner
{
    // Longer than the usual gap between two jobs.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(1);

    [ThreadStatic]
    private static Partner? ofThread;

    private Action? offered;
    private ExceptionDispatchInfo? failure;
    private volatile bool isPresent,
        isFinished;

    /// <summary>Does both, side by side if fewer than so many threads are at work. Neither may call this again.</summary>
    public static void Share(int threads, Action own, Action other) => (ofThread ??= new()).Run(threads, own, other);

    private void Run(int threads, Action own, Action other)
    {
        (isFinished, failure) = (false, null);
        Volatile.Write(ref offered, other);
        if (!isPresent && Parallelism.HasSpare(threads))
        {
            isPresent = true;
            ThreadPool.UnsafeQueueUserWorkItem(_ => Serve(), null);
        }

        try
        {
            own();
        }
        finally
        {
            TakeOffer();
            for (SpinWait wait = default; !isFinished;)
            {
                wait.SpinOnce(sleep1Threshold: -1);
            }
        }

        failure?.Throw();
    }

    private void Serve()
    {
        Parallelism.CountWorkers(1);
        for (long last = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(last) < Patience; Thread.SpinWait(4))
        {
            last = Volatile.Read(ref offered) is not null && TakeOffer() ? Stopwatch.GetTimestamp() : last;
        }

        Parallelism.CountWorkers(-1);
        isPresent = false;
    }

    private bool TakeOffer()
    {
        if (Interlocked.Exchange(ref offered, null) is not { } work)
        {
            return false;
        }

        try
        {
            work();
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }

        isFinished = true;
        return true;
    }
}
