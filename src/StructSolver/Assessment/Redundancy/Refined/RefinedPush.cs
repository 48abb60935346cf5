using System.Collections.Concurrent;
using StructSolver.Bridges;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Pushes;
using StructSolver.Mechanics.Shells;

namespace StructSolver.Assessment.Redundancy.Refined;

/// <summary>
/// A refined deck under its dead load, to be pushed down by trucks in any position, from several threads. A state does not depend on
/// its path, so the end is solved for directly: the secant method finds the live load's work at which the nearest limit is reached.
/// </summary>
internal sealed class RefinedPush
{
    private readonly RefinedSettings settings;
    private readonly DeckLimits limits;
    private readonly Effort effort;
    private readonly ConcurrentBag<EnergySolver> solvers = [];
    private readonly Lazy<(ShellState State, double Carried)> dead;

    /// <param name="near">A trial on the same mesh, whose dead-load state is a good start.</param>
    public RefinedPush(
        RefinedCase of,
        RefinedDeck deck,
        RefinedSettings settings,
        DeckLoading loading,
        Effort effort,
        RefinedTrial? near = null
    )
    {
        (Case, Deck, this.settings, this.effort) = (of, deck, settings, effort);
        (Trucks, limits) = (new(deck, loading), new(deck, effort.Threads));
        dead = new(() => WithSolver(solver => CarryDead(solver, near is { Falls: false } ? near.Dead : null)));
    }

    public RefinedCase Case { get; }

    public RefinedDeck Deck { get; }

    public TrucksOnSlab Trucks { get; }

    private double Span => Case.Deck.Spans[Case.Spans.First..(Case.Spans.Last + 1)].Max();

    /// <param name="near">A trial on the same mesh, whose end is a good start.</param>
    /// <param name="findsFunctional">Whether to find the factor at the deflection limit too.</param>
    /// <param name="points">The count of further points to put on the curve.</param>
    /// <param name="enough">A factor beyond which any lower bound on the capacity will do.</param>
    /// <exception cref="SolverException">It found no end.</exception>
    public RefinedTrial Run(
        TruckPosition position,
        RefinedTrial? near = null,
        bool findsFunctional = false,
        int points = 0,
        double enough = double.PositiveInfinity
    )
    {
        (ShellState rest, double carried) = dead.Value;
        double deflectionLimit = settings.DeflectionLimit ?? Span * Structure.DeflectionOverSpan;
        double limit = settings.DisplacementLimit ?? Span * (Case.IsDamaged ? RefinedSettings.AfterDamage : RefinedSettings.WhenIntact);
        var trial = new RefinedTrial(Case, position, 0, default, [], rest.Unknowns, rest.Unknowns)
        {
            DeadLoadCarried = carried,
            DeadSag = limits.Sag(rest.Unknowns).Use,
            DeflectionLimit = deflectionLimit,
            Functional = findsFunctional ? 0 : null,
        };
        if (trial.Falls)
        {
            return trial with { End = limits.Nearest(rest, null, Span * RefinedSettings.WhenIntact) };
        }

        return WithSolver(solver =>
        {
            double[] live = Trucks.Load(position);
            // Across a wide deck, the shape under trucks at the other curb may rise under these.
            bool isWarm = near is { Falls: false } && Simd.Dot(Difference(near.Last, near.Dead), live) > 0;
            double[] shape = isWarm ? Difference(near!.Last, near.Dead) : solver.Tangent(rest, live);
            var path = new ShellPath(solver, rest, Deck.Dead, live, shape);
            double SagOf(ShellState state) => limits.Sag(state.Unknowns, rest.Unknowns).Use;
            double first = path.WorkOf(shape) * (isWarm ? 1 : Math.Min(deflectionLimit, limit) / limits.Sag(shape).Use);
            if (!(first > 0))
            {
                throw new SolverException("the trucks do no work on the refined deck; move them off its supports");
            }

            (ShellState last, double work, double factor) = path.Reach(first, state => limits.Nearest(state, rest, limit).Use, enough);
            DeckLimit end = limits.Nearest(last, rest, limit);
            double sag = end.Cause == EndCause.DisplacementLimit ? limit : SagOf(last) * work / path.WorkAt(last);
            double? functional =
                !findsFunctional ? null
                : sag <= deflectionLimit ? factor
                : Math.Min(factor, path.Reach(work * deflectionLimit / sag, state => SagOf(state) / deflectionLimit).Factor);
            foreach (int i in Enumerable.Range(1, points).Reverse())
            {
                path.At(work * Math.Pow((double)i / (points + 1), 2));
            }

            PathPoint[] before = [.. path.States.Select(state => new PathPoint(SagOf(state), state.Factor))];
            return trial with
            {
                Factor = factor,
                End = end,
                Curve = [.. before.Where(point => point.Displacement < sag && point.Factor < factor), new(sag, factor)],
                Last = last.Unknowns,
                Functional = functional,
                Residual = Math.Max(rest.Residual, last.Residual),
            };
        });
    }

    /// <summary>Where a trial's end asks for finer cells.</summary>
    public ValueList<SlabSpot> Spots(RefinedTrial trial) =>
        [.. Deck.Windows.Spots(Deck.Model.Strains(trial.Last)), .. Trucks.Spots(trial.Position, trial.Factor)];

    /// <summary>The strains under the trucks at a load factor; null where the deck does not carry that.</summary>
    public double[]? Under(TruckPosition position, double factor)
    {
        double[] load = [.. Deck.Dead];
        Simd.AddScaled(load, factor, Trucks.Load(position));
        return WithSolver(solver =>
            solver.Settle(dead.Value.State.Unknowns, load, isRunaway: unknowns => limits.Sag(unknowns).Use > Span)
        )?.Strains;
    }

    private static double[] Difference(double[] one, double[] other)
    {
        double[] difference = [.. one];
        Simd.AddScaled(difference, -1, other);
        return difference;
    }

    // A deck that crushes, breaks or sags without bound under its dead load carries the share of it at which that starts.
    private (ShellState State, double Carried) CarryDead(EnergySolver solver, double[]? start)
    {
        double limit = Span * RefinedSettings.WhenIntact;
        double[] nothing = new double[Deck.Model.Size];
        bool IsRunaway(double[] unknowns) => limits.Sag(unknowns).Use > ShellPath.LongestStep * limit;
        ShellState? state = solver.Settle(start ?? nothing, Deck.Dead, isRunaway: IsRunaway);
        if (state is not null && limits.Nearest(state, null, limit).Use < 1)
        {
            return (state, 1);
        }

        // Prestress may need some of the dead load to balance it.
        foreach (double first in (double[])[0, 0.25, 0.5, 0.75])
        {
            double[] load = [.. Deck.Dead.Select(force => first * force)];
            ShellState? bare = solver.Settle(nothing, load, isRunaway: IsRunaway, scale: Deck.Dead.Sum(Math.Abs));
            if (bare is not null && limits.Nearest(bare, null, limit).Use < 1)
            {
                double[] shape = solver.Tangent(bare, Deck.Dead);
                var path = new ShellPath(solver, bare, load, Deck.Dead, shape);
                (ShellState last, _, double more) = path.Reach(
                    path.WorkOf(shape) * limit / ShellPath.LongestStep / limits.Sag(shape).Use,
                    one => limits.Nearest(one, null, limit).Use
                );
                return (last, Math.Min(first + more, 1 - RoundOff.OfSolution));
            }

            state ??= bare;
        }

        return (state ?? throw new SolverException("the refined deck cannot stand even unloaded; check its bearings and its strands"), 0);
    }

    private T WithSolver<T>(Func<EnergySolver, T> work)
    {
        EnergySolver solver = solvers.TryTake(out EnergySolver? spare)
            ? spare
            : new(Deck.Model, Case.IsScout ? EnergySolver.Rough : EnergySolver.Balanced, effort);
        T result = work(solver);
        solvers.Add(solver);
        return result;
    }
}
