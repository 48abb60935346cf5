namespace StructSolver.Mechanics.Shells;

/// <summary>The states of a model under a growing load, in any order. Each starts from those known on either side of it.</summary>
/// <param name="rest">The state under the fixed load alone.</param>
/// <param name="shape">A guess at the movements from there.</param>
internal sealed class ShellPath(EnergySolver solver, ShellState rest, double[] fixedLoad, double[] growing, double[] shape)
{
    // The end is interpolated from a state this near its limit. The curve is nearly straight there, so the error is of the square.
    private const double NearLimit = 0.02;

    // States on either side of a limit whose factors are this close settle it, as when the dead load all but reaches it.
    private const double SameFactor = 1e-3;

    /// <summary>The work grows by at most this factor in a step.</summary>
    public const double LongestStep = 3;
    private const int MostSteps = 60;

    private readonly List<ShellState> states = [rest with { Factor = 0 }];

    /// <summary>By rising work, from the state at rest.</summary>
    public IReadOnlyList<ShellState> States => states;

    public double WorkOf(double[] movements) => Simd.Dot(growing, movements);

    public double WorkAt(ShellState state) => WorkOf(state.Unknowns) - WorkOf(rest.Unknowns);

    /// <summary>The state in which the growing load, at a factor of 1, has done some work.</summary>
    public ShellState At(double work)
    {
        int index = states.Count(state => WorkAt(state) < work),
            upper = Math.Min(index, states.Count - 1);
        double[] start = [.. states[Math.Max(0, upper - 1)].Unknowns],
            change = shape;
        if (upper > 0)
        {
            change = [.. states[upper].Unknowns];
            Simd.AddScaled(change, -1, start);
        }

        Simd.AddScaled(start, (work + WorkOf(rest.Unknowns) - WorkOf(start)) / WorkOf(change), change);
        states.Insert(index, solver.Settle(start, fixedLoad, growing)!);
        return states[index];
    }

    /// <summary>Where a measure of the state reaches 1: the state nearest to it, and the work and the factor there.</summary>
    /// <param name="first">The work to try first.</param>
    /// <param name="enough">A factor beyond which any lower bound will do.</param>
    public (ShellState State, double Work, double Factor) Reach(
        double first,
        Func<ShellState, double> measure,
        double enough = double.PositiveInfinity
    )
    {
        List<(ShellState State, double Work, double Use)> known = [.. States.Select(state => (state, WorkAt(state), measure(state)))];
        for (int step = 0; step < Rounds.Of(nameof(ShellPath), MostSteps); step++)
        {
            var below = known.TakeWhile(one => one.Use < 1).Last();
            var above = known.Find(one => one.Use >= 1);
            if (above.State?.Factor - below.State.Factor <= SameFactor)
            {
                return (above.State!, above.Work, Math.Max(0, Math.Min(below.State.Factor, above.State!.Factor)));
            }

            // The curve bends over, so it lies above its chord.
            double share = above.State is null ? 0 : (1 - below.Use) / (above.Use - below.Use);
            if (below.State.Factor + share * (above.State?.Factor - below.State.Factor ?? 0) is var least && least > enough)
            {
                return (above.State ?? below.State, double.Lerp(below.Work, above.Work, share), least);
            }

            var (near, other) =
                above.State is null ? (below, known[Math.Max(0, known.Count - 2)])
                : below.Work > 0 && 1 - below.Use < above.Use - 1 ? (below, above)
                : (above, below);
            double work = near.Work + (1 - near.Use) * (other.Work - near.Work) / (other.Use - near.Use);
            if (near.Work > 0 && Math.Abs(work / near.Work - 1) <= NearLimit)
            {
                // The tangent overshoots a curve that bends over and the chord falls short, so the chord serves wherever it is near.
                double rate =
                    above.State is not null && Math.Abs(other.Work / near.Work - 1) < 5 * NearLimit
                        ? (other.State.Factor - near.State.Factor) / (other.Work - near.Work)
                        : near.State.Stiffness;
                return (near.State, work, Math.Max(0, near.State.Factor + rate * (work - near.Work)));
            }

            work =
                known.Count == 1 ? first
                : above.State is null ? (work > near.Work ? Math.Min(work, LongestStep * near.Work) : LongestStep * near.Work)
                : step > 4 && step % 2 == 0 ? (below.Work + above.Work) / 2
                : work;
            ShellState state = At(work);
            known = [.. known.Append((State: state, Work: work, Use: measure(state))).OrderBy(one => one.Work)];
        }

        throw new SolverException(
            "the refined deck reached none of its limits; write analysis.displacement_limit, or analysis.model: grillage"
        );
    }
}
