using StructSolver.Assessment.Rating;
using StructSolver.Assessment.Redundancy.Refined;
using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Grillage;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Pushdown;

/// <summary>A finished pushdown, as the parts of its report share it.</summary>
/// <param name="Traffic">Null for a frame under its own live load.</param>
/// <param name="Scan">The single losses, the worst first; empty without a scan.</param>
internal sealed record PushdownRun(
    VerticalRedundancy Analysis,
    TrafficLoad? Traffic,
    RedundancyResult Result,
    ImmutableArray<DamagedCapacity> Scan,
    Notes Notes
)
{
    private readonly Dictionary<Trial, Trial> withStates = new(ReferenceEqualityComparer.Instance);

    private const int PointsOnACurve = 7;

    private readonly Dictionary<RefinedTrial, ImmutableArray<PathPoint>> curves = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<RefinedTrial, LastState> lastStates = new(ReferenceEqualityComparer.Instance);

    /// <summary>Null where the grillage gives every result.</summary>
    public RefinedRedundancy? Refined { get; init; }

    public Structure Structure => Analysis.Structure;

    public UnitSystem Units => Notes.Units;

    /// <summary>The file's scenarios, then the scan's, that have an LFd.</summary>
    public IEnumerable<DamagedCapacity> AllDamage => Result.Damage.Concat(Scan).Where(damage => damage.IsLoaded);

    public DamagedCapacity? WorstDamage => AllDamage.MinBy(damage => damage.Severity);

    public PushPresentation Shown(Trial trial) => new(trial.State.Frame, trial.Push, Units) { Naming = place => Name(place, trial.State) };

    /// <summary>What ended the run that gave a capacity, for a person.</summary>
    public string Ending(Capacity capacity)
    {
        if (capacity.Refined is not { } trial)
        {
            return Shown(capacity.Ultimate).Ending();
        }

        return trial.Factor > capacity.Ceiling ? "it carries as much as the intact bridge"
            : trial.Falls ? $"{PushPresentation.Carrying(trial.DeadLoadCarried)}, when {Name(trial)} {trial.End.What}"
            : $"{Name(trial)} {trial.End.What}";
    }

    /// <summary>Where a refined run ended: "girder 1, span 2, 40 ft".</summary>
    public string Name(RefinedTrial trial)
    {
        Deck deck = trial.Case.Deck;
        int span = Enumerable.Range(0, deck.Spans.Length).Last(one => one == 0 || deck.SupportStation(one) <= trial.End.Station);
        return GirderLine.Of(deck)[trial.End.Line].Owners.ElementAt(deck.Type == DeckType.AdjacentBox ? 0 : ^1)
            + (deck.Spans.Length > 1 ? $", span {span + 1}" : "")
            + $", {SectionPlace.Distance(trial.End.Station - deck.SupportStation(span), Units)}";
    }

    /// <summary>A refined trial's deck, built again the first time.</summary>
    public LastState Last(RefinedTrial trial) =>
        lastStates.TryGetValue(trial, out LastState? last) ? last : lastStates[trial] = new(Refined!.Prepare(trial), trial);

    /// <summary>A refined run solves only for its end, so its curve takes more states the first time.</summary>
    public ImmutableArray<PathPoint> Curve(Capacity capacity) =>
        capacity.Refined is not { } trial ? capacity.Ultimate.Push.Curve
        : curves.TryGetValue(trial, out ImmutableArray<PathPoint> curve) ? curve
        : curves[trial] = trial.Falls
            ? []
            :
            [
                .. Last(trial)
                    .Push.Run(trial.Position, trial, points: PointsOnACurve)
                    .Curve[..^1]
                    .Where(point => point.Factor < trial.Factor),
                trial.Curve[^1],
            ];

    /// <summary>The trial with its forces and shapes, which costs one more push the first time.</summary>
    public Trial InFull(Trial trial) =>
        withStates.TryGetValue(trial, out Trial? full) ? full : withStates[trial] = Analysis.WithStates(trial);

    /// <summary>Makes those pushes side by side.</summary>
    public void PrepareInFull(IEnumerable<Trial> trials)
    {
        Trial[] wanted = [.. trials.Where(trial => !withStates.ContainsKey(trial)).Distinct<Trial>(ReferenceEqualityComparer.Instance)];
        foreach ((Trial trial, Trial full) in wanted.Zip(Analysis.Effort.Map(wanted, Analysis.WithStates)))
        {
            withStates[trial] = full;
        }
    }

    /// <summary>A hinge's member as an engineer would point to it: "girder 1, span 2, 40 ft".</summary>
    public string Name(HingePlace place, DamagedState? state = null)
    {
        Structure structure = state is null ? Structure : Structure.After(state);
        Member member = structure.Frame.Members[place.Member];
        if (structure.Bridge.Deck is not { } grid || place.Member >= grid.Members.Length || !grid.Members[place.Member].IsLongitudinal)
        {
            return member.Name;
        }

        DeckMember element = grid.Members[place.Member];
        double station = double.Lerp(element.From, element.To, place.At / structure.Frame.Chord(member).Length);
        return $"{grid.PlaceOf(place.Member)}, {SectionPlace.Distance(station - grid.Deck.SupportStation(element.Span), Units)}";
    }
}
