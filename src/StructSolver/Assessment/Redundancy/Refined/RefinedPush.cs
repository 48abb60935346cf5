using System.Collections.Concurrent;
using StructSolver.Bridges;
using StructSolver.Bridges.Decks.Description;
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
    // The end is interpolated from a state this near its limit. The curve is nearly straight there, so the error is of the square.
    private const double NearLimit = 0.02;

    // States on either side of a limit whose factors are this close settle it, as when the dead load all but reaches it.
    private const double SameFactor = 1e-3;

    // The work grows by at most this factor in a step.
    private const double LongestStep = 3;
    private const int MostSteps = 60;

    // AASHTO LRFD 3.6.1.2.5: a tyre covers 20 by 10 in. These are the middles of its quarters.
    private const double TyreAcross = 5,
        TyreAlong = 2.5;
    private const int LaneStrips = 5;

    // A wheel needs fine cells from these multiples of the sum of the slab's moments: three quarters of Johansen's full and half fans.
    private const double InBay = 1.5 * Math.PI,
        AtEdge = 0.75 * Math.PI;

    private readonly RefinedSettings settings;
    private readonly DeckLoading loading;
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
        (Case, Deck, this.settings, this.loading, this.effort) = (of, deck, settings, loading, effort);
        dead = new(() => WithSolver(solver => CarryDead(solver, near is { Falls: false } ? near.Dead : null)));
    }

    public RefinedCase Case { get; }

    public RefinedDeck Deck { get; }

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
            DeadSag = Sag(rest.Unknowns).Use,
            DeflectionLimit = deflectionLimit,
            Functional = findsFunctional ? 0 : null,
        };
        if (trial.Falls)
        {
            return trial with { End = Nearest(rest, null, Span * RefinedSettings.WhenIntact) };
        }

        return WithSolver(solver =>
        {
            double[] live = Load(position);
            // Across a wide deck, the shape under trucks at the other curb may rise under these.
            bool isWarm = near is { Falls: false } && Difference(near.Last, near.Dead).Zip(live, (move, load) => move * load).Sum() > 0;
            double[] shape = isWarm ? Difference(near!.Last, near.Dead) : solver.Tangent(rest, live);
            var path = new ShellPath(solver, rest, Deck.Dead, live, shape);
            double SagOf(ShellState state) => Sag(state.Unknowns, rest.Unknowns).Use;
            double first = path.WorkOf(shape) * (isWarm ? 1 : Math.Min(deflectionLimit, limit) / Sag(shape).Use);
            if (!(first > 0))
            {
                throw new SolverException("the trucks do no work on the refined deck; move them off its supports");
            }

            (ShellState last, double work, double factor) = Find(path, first, state => Nearest(state, rest, limit).Use, enough);
            DeckLimit end = Nearest(last, rest, limit);
            double sag = end.Cause == EndCause.DisplacementLimit ? limit : SagOf(last) * work / path.WorkAt(last);
            double? functional =
                !findsFunctional ? null
                : sag <= deflectionLimit ? factor
                : Math.Min(factor, Find(path, work * deflectionLimit / sag, state => SagOf(state) / deflectionLimit).Factor);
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

    /// <summary>Where a trial's end asks for finer cells: at short peaks of crushing, and under wheels that come near breaking the slab alone.</summary>
    public ValueList<SlabSpot> Spots(RefinedTrial trial)
    {
        SlabMesh mesh = Deck.Mesh;
        (double sagging, double hogging) = Case.Deck.Slab.MomentCapacity;
        return
        [
            .. Deck.Windows.Spots(Deck.Model.Strains(trial.Last)),
            .. from wheel in trial.Position.Trucks.SelectMany(loading.Wheels)
            let column = mesh.Across(wheel.Offset).Column
            let fan = (column < mesh.Strips[0] || column > mesh.Strips[^1] ? AtEdge : InBay) * (sagging + hogging)
            let place = mesh.Along(wheel.Station, wheel.Offset)
            where trial.Factor * wheel.Weight > fan && place.Share is >= 0 and <= 1 && !Deck.IsHeld(place.Row, column)
            select new SlabSpot(
                mesh.NearestLines[column],
                double.Lerp(mesh.Stations[place.Row], mesh.Stations[place.Row + 1], place.Share)
            ),
        ];
    }

    /// <summary>The strains under the trucks at a load factor; null where the deck does not carry that.</summary>
    public double[]? Under(TruckPosition position, double factor)
    {
        double[] load = [.. Deck.Dead];
        Simd.AddScaled(load, factor, Load(position));
        return WithSolver(solver =>
            solver.Settle(dead.Value.State.Unknowns, load, isRunaway: unknowns => Sag(unknowns).Use > Span)
        )?.Strains;
    }

    public double[] Load(TruckPosition position)
    {
        double[] load = new double[Deck.Model.Size];
        SlabMesh mesh = Deck.Mesh;
        foreach (Truck truck in position.Trucks)
        {
            foreach ((double station, double offset, double weight) in loading.Wheels(truck))
            {
                for (int quarter = 0; quarter < 4; quarter++)
                {
                    Deck.Bear(
                        load,
                        station + (quarter < 2 ? -TyreAlong : TyreAlong),
                        offset + (quarter % 2 == 0 ? -TyreAcross : TyreAcross),
                        weight / 4
                    );
                }
            }

            foreach (
                int row in Enumerable.Range(0, mesh.Rows - 1).Where(row => truck.Vehicle.LaneLoad > 0 && mesh.SpanOf(row) == truck.Span)
            )
            {
                for (int strip = 0; strip < LaneStrips; strip++)
                {
                    double offset = truck.Offset + ((strip + 0.5) / LaneStrips - 0.5) * Vehicle.LaneLoadWidth;
                    (double from, double to) = (mesh.Station(row, offset), mesh.Station(row + 1, offset));
                    Deck.Bear(load, (from + to) / 2, offset, truck.Vehicle.LaneLoad * (to - from) * loading.StretchAt(offset) / LaneStrips);
                }
            }
        }

        return load;
    }

    private static double[] Difference(double[] one, double[] other)
    {
        double[] difference = [.. one];
        Simd.AddScaled(difference, -1, other);
        return difference;
    }

    // Where a measure of the state reaches 1: the state nearest to it, and the work and the factor there.
    private static (ShellState State, double Work, double Factor) Find(
        ShellPath path,
        double first,
        Func<ShellState, double> measure,
        double enough = double.PositiveInfinity
    )
    {
        List<(ShellState State, double Work, double Use)> known =
        [
            .. path.States.Select(state => (state, path.WorkAt(state), measure(state))),
        ];
        for (int step = 0; step < Rounds.Of(nameof(RefinedPush), MostSteps); step++)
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
            ShellState state = path.At(work);
            known = [.. known.Append((State: state, Work: work, Use: measure(state))).OrderBy(one => one.Work)];
        }

        throw new SolverException(
            "the refined deck reached none of its limits; write analysis.displacement_limit, or analysis.model: grillage"
        );
    }

    // A deck that crushes, breaks or sags without bound under its dead load carries the share of it at which that starts.
    private (ShellState State, double Carried) CarryDead(EnergySolver solver, double[]? start)
    {
        double limit = Span * RefinedSettings.WhenIntact;
        double[] nothing = new double[Deck.Model.Size];
        bool IsRunaway(double[] unknowns) => Sag(unknowns).Use > LongestStep * limit;
        ShellState? state = solver.Settle(start ?? nothing, Deck.Dead, isRunaway: IsRunaway);
        if (state is not null && Nearest(state, null, limit).Use < 1)
        {
            return (state, 1);
        }

        // Prestress may need some of the dead load to balance it.
        foreach (double first in (double[])[0, 0.25, 0.5, 0.75])
        {
            double[] load = [.. Deck.Dead.Select(force => first * force)];
            ShellState? bare = solver.Settle(nothing, load, isRunaway: IsRunaway, scale: Deck.Dead.Sum(Math.Abs));
            if (bare is not null && Nearest(bare, null, limit).Use < 1)
            {
                double[] shape = solver.Tangent(bare, Deck.Dead);
                var path = new ShellPath(solver, bare, load, Deck.Dead, shape);
                (ShellState last, _, double more) = Find(path, path.WorkOf(shape) * limit / LongestStep / Sag(shape).Use, one =>
                    Nearest(one, null, limit).Use
                );
                return (last, Math.Min(first + more, 1 - RoundOff.OfSolution));
            }

            state ??= bare;
        }

        return (state ?? throw new SolverException("the refined deck cannot stand even unloaded; check its bearings and its strands"), 0);
    }

    // The greatest deflection on any line, a lost girder's too.
    private DeckLimit Sag(double[] unknowns, double[]? datum = null)
    {
        DeckLimit most = default;
        for (int line = 0; line < Deck.Lines.Length; line++)
        {
            for (int row = 0; row < Deck.Mesh.Rows; row++)
            {
                double sag = Deck.Tops[line, row].Sag(unknowns) - (datum is null ? 0 : Deck.Tops[line, row].Sag(datum));
                most =
                    sag > most.Use
                        ? new(sag, EndCause.DisplacementLimit, "reaches the displacement limit", line, Deck.Mesh.Stations[row])
                        : most;
            }
        }

        return most;
    }

    private DeckLimit Nearest(ShellState state, ShellState? datum, double limit)
    {
        (DeckLimit girders, DeckLimit slab) = (default, default);
        Partner.Share(effort.AllThreads, () => girders = OfGirders(), () => slab = OfSlab());
        return slab.Use > girders.Use ? slab : girders;

        DeckLimit OfGirders()
        {
            DeckLimit nearest = Sag(state.Unknowns, datum?.Unknowns);
            nearest = nearest with { Use = nearest.Use / limit };
            foreach (DeckGauge gauge in Deck.Gauges)
            {
                nearest =
                    gauge.Use(state.Strains) is var use && use > nearest.Use
                        ? new(use, gauge.Cause, gauge.What, gauge.Line, gauge.Station)
                        : nearest;
            }

            return nearest;
        }

        DeckLimit OfSlab()
        {
            DeckLimit nearest = default;
            double[,] crushing = Deck.Windows.Crushing(state.Strains);
            for (int row = 0; row < crushing.GetLength(0); row++)
            {
                for (int column = 0; column < crushing.GetLength(1); column++)
                {
                    nearest =
                        crushing[row, column] > nearest.Use
                            ? new(
                                crushing[row, column],
                                EndCause.Crushing,
                                "has its slab crushed",
                                Deck.Mesh.NearestLines[column],
                                Deck.Mesh.Middle(row)
                            )
                            : nearest;
                }
            }

            return nearest;
        }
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
