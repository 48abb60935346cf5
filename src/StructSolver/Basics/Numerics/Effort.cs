namespace StructSolver.Basics.Numerics;

/// <summary>What a search may use, and how it is watched.</summary>
internal sealed record Effort(int Threads = 1, CancellationToken Cancellation = default)
{
    /// <summary>The threads of the whole run, where <see cref="Threads"/> is one part's share of them.</summary>
    public int AllThreads { get; } = Threads;

    public IProgress<RunProgress>? Progress { get; init; }
}
