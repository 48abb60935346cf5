using StructSolver.Bridges;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Vertical;

/// <summary>The direct analysis of NCHRP Report 776 under vertical load. Each limit state has its own governing truck position.</summary>
internal sealed class VerticalRedundancy(Structure structure, PushdownSettings settings, Effort effort)
{
    // A loss in one span is taken not to bring another span's capacity below this share of LFu.
    public const double LeftInOtherSpans = 0.8;

    private RedundancyResult? intact;
    private double? asBuiltLfu;

    public Structure Structure => structure;

    public Effort Effort => effort;

    private RedundancyResult Intact => intact ??= AnalyseIntact();

    private double AsBuiltLfu =>
        asBuiltLfu ??= structure.AsBuilt is { } built
            ? new VerticalRedundancy(built, settings, effort).Intact.Lfu
            : double.PositiveInfinity;

    /// <summary>LF1, LFf, LFu, and LFd for each of the structure's scenarios.</summary>
    /// <exception cref="UnstableFrameException">The intact frame can move freely.</exception>
    public RedundancyResult Analyse()
    {
        // A scenario's search needs nothing of the intact one, so the two fill each other's gaps.
        Capacity? first = effort.Map<Func<Capacity?>, Capacity?>(
            [() => Intact.Intact, () => structure.Damage is [var scenario, ..] ? Searched(scenario.States, isIntact: false) : null],
            job => job()
        )[1];
        return Intact with { Damage = Damaged(structure.Damage, first: first) };
    }

    /// <param name="first">What the first scenario's search has found, if it has been made.</param>
    public ImmutableArray<DamagedCapacity> Damaged(
        IReadOnlyList<DamageScenario> scenarios,
        string stage = "damage scenarios",
        Capacity? first = null
    )
    {
        double lfu = Intact.Lfu;
        int done = 0;
        return [.. effort.Map([.. scenarios.Index()], one =>
            {
                var damaged = new DamagedCapacity(one.Item, AfterDamage(one.Item.States, lfu, one.Index == 0 ? first : null));
                effort.Progress?.Report(new RunProgress(stage, Interlocked.Increment(ref done), scenarios.Count));
                return damaged;
            })];
    }

    /// <summary>Every loss of one main member, the worst first.</summary>
    public ImmutableArray<DamagedCapacity> Scan() =>
        [.. Damaged([.. structure.SingleLosses], "single losses").OrderBy(loss => Math.Round(loss.Ultimate.Severity, 6))];

    /// <summary>The least ultimate load of some states.</summary>
    public Capacity Ultimate(IEnumerable<DamagedState> states) => AfterDamage([.. states], Intact.Lfu);

    /// <summary>A trial again, with its deflected shapes and final forces.</summary>
    public Trial WithStates(Trial trial) =>
        PushdownModel.Damaged(trial.State, structure).PushLast(trial.Load, trial.Settings with { KeepsStates = true }, effort.Cancellation);

    private RedundancyResult AnalyseIntact()
    {
        PushdownModel model = PushdownModel.Intact(structure);
        if (settings.Traffic is null or { Fixed: not null })
        {
            return new RedundancyResult(
                model.FirstFailure(FixedLoad(model)),
                Relieved(Fixed(model, isIntact: true), isIntact: true),
                [],
                model
            );
        }

        (PositionRanking, List<Leader>)[] rankings = Ranked(model);
        (PositionRanking ranking, List<Leader> leaders) = rankings[0];

        // The ranking sees moments alone, so where a truck's thrust lessens their capacity every leading position is tried in full.
        MemberFailure? first =
            structure.Frame.Type != FrameType.Grillage && structure.Frame.Members.Any(member => member.Section.HasInteraction)
                ? leaders.Select(leader => model.FirstFailure(ranking.Load(leader.Candidate))).MinBy(found => found?.Factor)
                : ranking.FirstFailure(leaders);
        return new RedundancyResult(first, Relieved(Search(rankings, isIntact: true), isIntact: true), [], model)
        {
            FirstInBending = new BothWays<int>(1, -1).Select(sign =>
                ranking.FirstFailure(leaders.Where(leader => leader.Sign == sign && ranking.ActionOf(leader) == HingeAction.Bending))
            ),
        };
    }

    /// <summary>
    /// The trucks load the damaged span; where that is still nearly as strong as the bridge was, another may be weaker, so they try all.
    /// </summary>
    private Capacity AfterDamage(IReadOnlyList<DamagedState> states, double lfu, Capacity? searched = null)
    {
        Capacity inSpan = Least(states, searched: searched);
        return
            inSpan.Ultimate.Ultimate < LeftInOtherSpans * lfu
            || structure.Roadway is not { Supports.Length: > 2 }
            || states.All(state => state.Span is null)
            ? inSpan
            : Least([.. states.Select(state => state.Changed(one => one with { Span = null }))]);
    }

    private Capacity Searched(IReadOnlyList<DamagedState> states, bool isIntact) =>
        settings.Traffic is null or { Fixed: not null }
            ? effort
                .Map(states, state => Fixed(PushdownModel.Damaged(state, structure), isIntact))
                .MinBy(capacity => capacity.Ultimate.Severity)!
            : Search(
                [.. effort.Map(states, state => Ranked(PushdownModel.Damaged(state, structure))).SelectMany(ranked => ranked)],
                isIntact
            );

    private Capacity Least(IReadOnlyList<DamagedState> states, bool isIntact = false, Capacity? searched = null)
    {
        Capacity least = searched ?? Searched(states, isIntact),
            relieved = Relieved(least, isIntact);
        return relieved.HasShed && states.Where(state => !ReferenceEquals(state, least.Ultimate.State)).ToArray() is [_, ..] others
            ? new[] { relieved, Least(others) }.MinBy(capacity => capacity.Ultimate.Severity)!
            : relieved;
    }

    /// <summary>
    /// A weakened member that fails leaves the bridge as if it had been removed, so the bridge carries at least that much.
    /// In a frame given node by node the first rupture of a main member ends the run, so one sheds only its dead load.
    /// </summary>
    private Capacity Relieved(Capacity capacity, bool isIntact)
    {
        Trial trial = capacity.Ultimate;

        // A member that holds as long as it did in the sound structure is not failing for its damage.
        bool IsAsSound() => trial.Ultimate > (1 - PushPresentation.GainWorthAWarning) * (isIntact ? AsBuiltLfu : Intact.Lfu);
        if (WeakLink(trial) is not { } failed || !GainsByShedding(trial, trial.Severity) || IsAsSound())
        {
            return capacity;
        }

        if (!structure.IsGenerated && trial.Push.Cause != EndCause.DeadLoad)
        {
            return capacity with { Shortfall = (trial, failed) };
        }

        Capacity shed = Least([trial.State.Shed(failed.Member)], isIntact);
        return shed.Ultimate.Ultimate > trial.Ultimate
            ? shed with
            {
                Shortfall = (trial, failed),
                HasShed = true,
                Functional = isIntact && trial.Ultimate > 0 ? capacity.Functional : shed.Functional,
            }
            : capacity;
    }

    /// <summary>The weakened main member that ended a push, or else the last one to yield in it.</summary>
    private static HingePlace? WeakLink(Trial trial) =>
        trial.State.Weakened.IsEmpty
            ? null
            : trial
                .Push.Events.Select(happened => (HingePlace?)happened.Place)
                .Append(trial.Push.EndPlace)
                .LastOrDefault(place => place is { Member: var member } && trial.State.Weakened.Contains(member));

    // The same trucks bound what a search over all positions can find.
    private bool GainsByShedding(Trial trial, double carried)
    {
        if (WeakLink(trial) is not { } failed)
        {
            return false;
        }

        var model = PushdownModel.Damaged(trial.State.Shed(failed.Member), structure);
        Trial next = Push(model, trial.Load.Position is { } position ? Standing(model, position) : trial.Load, false);
        return next.Push.Cause != EndCause.Unloaded
            && (next.Ultimate > Math.Max(0, carried) * (1 + RoundOff.OfSolution) || GainsByShedding(next, carried));
    }

    private Capacity Fixed(PushdownModel model, bool isIntact)
    {
        Trial trial = Push(model, FixedLoad(model), isIntact);
        return new Capacity(trial, trial, model.Elastic.DegreeOfIndeterminacy);
    }

    private LoadCase FixedLoad(PushdownModel model) =>
        settings.Traffic?.Fixed is { } position ? Standing(model, position) : new(structure.Live);

    private LoadCase Standing(PushdownModel model, TruckPosition position) =>
        new(new DeckLoading(model.State.Frame, structure.After(model.State).Roadway!).Loads(position.Trucks), position);

    private Trial Push(PushdownModel model, LoadCase load, bool isIntact)
    {
        PushSettings push = SettingsFor(model.State, load, isIntact);
        try
        {
            return model.PushLast(load, push, effort.Cancellation);
        }
        catch (SolverException error) when (error.IsOfIdleLoad && !isIntact)
        {
            return new Trial(model.State, load, push, PushResult.Unloaded);
        }
    }

    /// <summary>For the hinges, and then for shear where any is checked.</summary>
    private (PositionRanking Ranking, List<Leader> Leaders)[] Ranked(PushdownModel model) =>
        effort.Map<bool, (PositionRanking, List<Leader>)>(model.ShearChecks().Any() ? [false, true] : [false], isForShear =>
        {
            var ranking = new PositionRanking(model, structure.After(model.State).Roadway!, settings.Traffic!, isForShear, model.Windows);
            return (ranking, ranking.Leaders(effort));
        });

    private Capacity Search((PositionRanking, List<Leader>)[] states, bool isIntact)
    {
        Capacity found = new PositionSearch((state, load) => SettingsFor(state, load, isIntact), settings.Search, effort).Run(states);
        Array.ForEach(states, state => state.Item1.Model.Release());
        return found;
    }

    private PushSettings SettingsFor(DamagedState state, LoadCase load, bool isIntact) =>
        SettingsFor(load, isIntact) with
        {
            Control = structure.Moved(settings.Push.Control, state),
        };

    private PushSettings SettingsFor(LoadCase load, bool isIntact) =>
        settings.Push.DeflectionLimit is not null || structure.DeflectionLimits.IsEmpty
            ? settings.Push
            : settings.Push with
            {
                DeflectionLimit = load.Position?.Trucks.Max(truck => structure.DeflectionLimits[truck.Span])
                    ?? structure.DeflectionLimits.Max(),
            };
}
