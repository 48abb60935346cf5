using System.Collections.Concurrent;
using StructSolver.Bridges;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Vertical;

/// <summary>
/// Finds the truck position with the least ultimate load, over the states of one scenario. It pushes in waves whose members do not
/// depend on the count of threads.
/// </summary>
/// <param name="settingsFor">The settings for a position, with the deflection limit of its span.</param>
internal sealed class PositionSearch(Func<DamagedState, LoadCase, PushSettings> settingsFor, Search search, Effort effort)
{
    // A position whose first member fails this far above the least ultimate load so far is taken not to govern.
    private const double OutOfReach = 1.15;

    // Where a main member ends the run, a neighbour is pushed if it is at least this nearly as severe in a linear analysis.
    private const double NearlyAsSevere = 0.92;

    // Other spans and arrangements are refined too if they come this near to governing.
    private const double CloseSecond = 1.04;

    // A survey of one span is taken not to lower its capacity by more than this, nor the rest of a track by more than this again.
    private const double WorthASurvey = 1.25,
        WorthAWholeTrack = 1.06;

    // The event solver ranks positions for the incremental one as long as their capacities agree this well.
    private const double ScoutingError = 0.05;

    private const int MostFamiliesInASpan = 6;

    private readonly List<Pushed> pushed = [];
    private readonly HashSet<(PositionRanking, Candidate)> seen = [];
    private readonly HashSet<(PositionRanking, (int, bool))> triedAtCurb = [];
    private readonly ConcurrentDictionary<PushdownModel, Func<LoadSet, double>> surroundings = new(ReferenceEqualityComparer.Instance);
    private bool isScouting = search != Search.Exhaustive;

    public Capacity Run(IReadOnlyList<(PositionRanking Ranking, List<Leader> Leaders)> states)
    {
        (PositionRanking Ranking, Candidate Candidate)[][] foremost = effort.Map(states, state =>
            Foremost(state.Ranking, state.Leaders).Select(candidate => (state.Ranking, candidate)).ToArray()
        );
        Push(
            foremost.SelectMany(own =>
                own.Where(one => !one.Ranking.Model.StandsOnSupports(one.Ranking.Load(one.Candidate).Pattern)).Take(1)
            )
        );
        if (pushed.Count == 0)
        {
            throw new SolverException("the trucks reach no node that can move; raise mesh.divisions");
        }

        if (Worst(trial => trial.Severity).Trial.Push.Cause != EndCause.DeadLoad)
        {
            Push(foremost.SelectMany(own => own));
            Push(RunnersUp(states));
            if (search == Search.Exhaustive)
            {
                Push(
                    states.SelectMany(state =>
                        state
                            .Ranking.Rows()
                            .Concat(state.Leaders.Where(leader => leader.Group.IsPair).Select(leader => leader.Candidate))
                            .Select(candidate => (state.Ranking, candidate))
                    )
                );
            }

            Survey();
            if (search != Search.Quick)
            {
                TryWholeTrack();
                Refine(trial => trial.Ultimate);
                if (pushed[0].Trial.Settings.DeflectionLimit is not null)
                {
                    Refine(trial => trial.Functional);
                }
            }
        }

        if (isScouting && pushed[0].Ranking.Model.NeedsIncrements(pushed[0].Trial.Settings) && !Confirm())
        {
            return new PositionSearch(settingsFor, search, effort) { isScouting = false }.Run(states);
        }

        Pushed governing = Worst(trial => trial.Severity);
        return new Capacity(governing.Trial, Worst(trial => trial.Functional).Trial, governing.Ranking.Model.Elastic.DegreeOfIndeterminacy);
    }

    /// <summary>
    /// Pushes the contenders again with the incremental solver. False where it differs so much that the scouting is no guide.
    /// </summary>
    private bool Confirm()
    {
        double bound = OutOfReach * Worst(trial => trial.Ultimate).Trial.Ultimate;
        Pushed[] scouted =
        [
            .. Contenders(trial => trial.Severity)
                .Where(found => found.Trial.Ultimate <= bound)
                .Append(Worst(trial => trial.Functional))
                .Distinct(),
        ];
        pushed.Clear();
        pushed.AddRange(
            effort.Map(scouted, one => one with { Trial = one.Ranking.Model.Push(one.Trial.Load, one.Trial.Settings, effort.Cancellation) })
        );
        return scouted
            .Zip(pushed)
            .All(pair => Math.Abs(pair.Second.Trial.Ultimate - pair.First.Trial.Ultimate) <= ScoutingError * pair.First.Trial.Ultimate);
    }

    /// <summary>
    /// In each span, the worst row of trucks for the hinges, and the worst against each curb; midspan where nothing has a hinge.
    /// </summary>
    private IEnumerable<Candidate> Foremost(PositionRanking ranking, List<Leader> leaders) =>
        ranking.IsForShear ? []
        : leaders.FindAll(leader => !leader.Group.IsPair) is { Count: > 0 } ofHinges
            ? effort
                .Map([.. ofHinges.GroupBy(leader => leader.Group)], span => AcrossTheRoadway(ranking, [.. span]).ToArray())
                .SelectMany(found => found)
        : ranking.Rows().Where(row => row.Grid.IsCentral(row.Stop));

    private static IEnumerable<Candidate> AcrossTheRoadway(PositionRanking ranking, List<Leader> leaders, double leastUtilisation = 0) =>
        new IEnumerable<Leader>[]
        {
            leaders,
            leaders.AllLeast(leader => leader.Track, 0),
            leaders.AllLeast(leader => -leader.Track, 0),
        }.SelectMany(some => ranking.Severest(some.Where(leader => leader.Utilisation > leastUtilisation)));

    /// <summary>
    /// The leaders in shear and of other families of hinges, which may be stronger and yet less ductile, and those in adjacent spans.
    /// </summary>
    private IEnumerable<(PositionRanking, Candidate)> RunnersUp(IReadOnlyList<(PositionRanking Ranking, List<Leader> Leaders)> states)
    {
        double least = 1 / (OutOfReach * Worst(trial => trial.Ultimate).Trial.Ultimate);
        var spans = from state in states from span in state.Leaders.GroupBy(leader => leader.Group) select (state.Ranking, Leaders: span);
        return effort
            .Map([.. spans], span =>
                span.Leaders.GroupBy(leader => leader.Family)
                    .Take(MostFamiliesInASpan)
                    .Where(family => family.Any(leader => leader.Utilisation > least))
                    .SelectMany(family => AcrossTheRoadway(span.Ranking, [.. family], least))
                    .Select(candidate => (span.Ranking, candidate))
                    .ToArray()
            )
            .SelectMany(found => found);
    }

    /// <summary>
    /// Where the slab or the bracing has to stand in for a main member, it may give way at any place, of which the main members'
    /// influence surfaces tell nothing. So the trucks stand over the loss, and try a sample of the span.
    /// </summary>
    private void Survey()
    {
        Explore(
            double.PositiveInfinity,
            start => !start.Ranking.Model.Losses.IsEmpty,
            start => start.Ranking.Model.Losses.SelectMany(loss => start.Candidate.Grid.Over(loss, start.Candidate.Stop))
        );
        Explore(
            WorthASurvey,
            start => !start.Ranking.Model.Losses.IsEmpty || !EndsInAMainMember(start.Trial),
            start => start.Candidate.Grid.Survey(start.Candidate.Stop)
        );
    }

    /// <summary>A slab's own mechanism is sensitive to each axle's place between the nodes, so it has many local minima.</summary>
    private void TryWholeTrack() =>
        Explore(
            WorthAWholeTrack,
            start => !EndsInAMainMember(start.Trial) && start.Trial.Push.EndPlace?.Action != HingeAction.Axial,
            start => start.Candidate.Grid.Along(start.Candidate.Stop)
        );

    private void Explore(double reach, Func<Pushed, bool> isInDoubt, Func<Pushed, IEnumerable<Stop>> stops)
    {
        double bound = reach * Worst(trial => trial.Ultimate).Trial.Ultimate;
        Push([
            .. from start in Contenders(trial => trial.Ultimate)
            where !start.Ranking.IsForShear && start.Candidate.Next is null && start.Trial.Ultimate <= bound && isInDoubt(start)
            from stop in stops(start)
            select (start.Ranking, start.Candidate with { Stop = stop }),
        ]);
    }

    private static bool EndsInAMainMember(Trial trial) =>
        trial.Push is { Cause: EndCause.Rupture or EndCause.Instability or EndCause.Shear, EndPlace: { } place }
        && trial.State.Frame.Members[place.Member].Role == MemberRole.Main;

    private void Refine(Func<Trial, double> measure)
    {
        HashSet<Pushed> refined = new(ReferenceEqualityComparer.Instance);
        while (true)
        {
            double bound = CloseSecond * measure(Worst(measure).Trial);
            Pushed[] starts = [.. Contenders(measure).Where(found => measure(found.Trial) <= bound).Take(3).Where(refined.Add)];
            if (starts.Length == 0)
            {
                return;
            }

            Push(
                from start in starts
                from neighbour in PositionRanking.Neighbours(start.Candidate).Concat(AtNearerCurb(start))
                where
                    !EndsInAMainMember(start.Trial)
                    || start.Ranking.Utilisation(neighbour).Greatest >= NearlyAsSevere * start.MirrorKey.Utilisation
                select (start.Ranking, neighbour)
            );
        }
    }

    private IEnumerable<Candidate> AtNearerCurb(Pushed start) =>
        triedAtCurb.Add((start.Ranking, start.Candidate.Group)) ? start.Ranking.AtNearerCurb(start.Candidate) : [];

    private Pushed Worst(Func<Trial, double> measure) => Contenders(measure).First();

    /// <summary>The worst of each span and arrangement. Many positions can form one mechanism, and are then told apart as mirror images are.</summary>
    private IEnumerable<Pushed> Contenders(Func<Trial, double> measure) =>
        pushed
            .Rising(found => measure(found.Trial), RoundOff.OfSolution)
            .SelectMany(equals => equals.Rising(found => -found.MirrorKey.Squares, MirrorKey.SameForces))
            .SelectMany(equals => equals.OrderBy(found => found.MirrorKey.Surroundings))
            .DistinctBy(found => (found.Ranking, found.Candidate.Group));

    private void Push(IEnumerable<(PositionRanking Ranking, Candidate Candidate)> wave)
    {
        (PositionRanking Ranking, Candidate Candidate)[] unseen = [.. wave.Where(seen.Add)];
        List<Planned> fresh = [];
        foreach (Planned plan in effort.Map(unseen, one => Plan(one.Ranking, one.Candidate)).OfType<Planned>())
        {
            if (
                !pushed.Exists(other => plan.MirrorKey.Matches(other.MirrorKey))
                && !fresh.Exists(other => plan.MirrorKey.Matches(other.MirrorKey))
            )
            {
                fresh.Add(plan);
            }
        }

        pushed.AddRange(effort.Map(fresh, plan =>
            {
                (PositionRanking ranking, Candidate candidate, LoadCase load, PushSettings settings, MirrorKey mirrorKey) = plan;
                Trial trial = isScouting
                    ? ranking.Model.PushByEvents(load, settings, effort.Cancellation)
                    : ranking.Model.Push(load, settings, effort.Cancellation);
                return new Pushed(ranking, candidate, mirrorKey, trial);
            }));
    }

    private Planned? Plan(PositionRanking ranking, Candidate candidate)
    {
        LoadCase load = ranking.Load(candidate);
        if (ranking.Model.StandsOnSupports(load.Pattern))
        {
            return null;
        }

        PushSettings settings = settingsFor(ranking.Model.State, load);
        Func<LoadSet, double> around = surroundings.GetOrAdd(ranking.Model, model => MirrorKey.SurroundingsIn(model.State.Frame));
        (double greatest, double squares) = ranking.Utilisation(candidate);
        return new(ranking, candidate, load, settings, new(greatest, squares, around(load.Pattern), settings.DeflectionLimit));
    }

    private sealed record Planned(PositionRanking Ranking, Candidate Candidate, LoadCase Load, PushSettings Settings, MirrorKey MirrorKey);

    private sealed record Pushed(PositionRanking Ranking, Candidate Candidate, MirrorKey MirrorKey, Trial Trial);
}
