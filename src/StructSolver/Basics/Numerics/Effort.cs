using System.Runtime.CompilerServices;

namespace StructSolver.Basics.Numerics;

/// <summary>What a search may use, and how it is watched.</summary>
internal sealed record Effort(int Threads = 1, CancellationToken Cancellation = default)
{
    private readonly StrongBox<int> spare = new(Threads - 1);

    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Maps in order, on the threads that other calls of this leave free, so that calls may be nested.</summary>
    public T[] Map<TItem, T>(IReadOnlyList<TItem> items, Func<TItem, T> work) =>
        Parallelism.Map(items.Count, Threads, spare, index => work(items[index]), Cancellation);
}
