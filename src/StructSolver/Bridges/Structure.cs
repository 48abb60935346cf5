using StructSolver.Bridges.Decks.Grillage;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges;

/// <summary>A plain frame with its loads and damage: what every kind of structure becomes, and every analysis starts from.</summary>
internal sealed record Structure(Frame Frame, LoadSet Dead)
{
    // NCHRP Report 406's limit of functionality.
    public const double DeflectionOverSpan = 1.0 / 100;

    /// <summary>What the frame stands for.</summary>
    public IBridge Bridge { get; init; } = PlainFrame.Instance;

    public bool IsGenerated => Bridge != PlainFrame.Instance;

    /// <summary>A fixed pattern for a pushdown; empty where trucks move on <see cref="Roadway"/>.</summary>
    public LoadSet Live { get; init; } = LoadSet.None;

    public LoadSet Lateral { get; init; } = LoadSet.None;

    public Roadway? Roadway { get; init; }

    public ImmutableArray<DamageScenario> Damage { get; init; } = [];

    /// <summary>Names that stand for several members, such as "girder 1", in any letter case.</summary>
    public IReadOnlyDictionary<string, ImmutableArray<int>> Groups
    {
        get => field ?? (Bridge as DeckGrillage)?.Groups ?? ImmutableDictionary<string, ImmutableArray<int>>.Empty;
        init;
    }

    /// <summary>The generator's choice of the curve's displacement.</summary>
    public NodeDof? Control { get; init; }

    /// <summary>The structure before its <c>condition</c>; null where the file gives none.</summary>
    public Structure? AsBuilt { get; init; }

    /// <summary>What its <c>condition</c> has made of it.</summary>
    public DamagedState? Condition { get; init; }

    /// <summary>Generates it again around another grillage of its deck; null without a deck.</summary>
    public Func<DeckGrillage, Structure>? AroundDeck { get; init; }

    /// <summary>As it stands, before any scenario.</summary>
    public DamagedState State =>
        (Condition ?? new(Frame, Dead)) with
        {
            Frame = Frame,
            Dead = Dead,
            Generated = Bridge.Deck is null ? null : this,
        };

    /// <summary>The deflection limit for LFf, by loaded span.</summary>
    public ImmutableArray<double> DeflectionLimits =>
        Roadway is { Supports: var at } ? [.. at.Zip(at.Skip(1), (start, end) => DeflectionOverSpan * (end - start))] : [];

    /// <summary>Every loss of one main member, for a scan.</summary>
    public IEnumerable<DamageScenario> SingleLosses => Bridge.SingleLosses(this);

    /// <summary>The scenario in which some members are gone.</summary>
    public DamageScenario Without(string name, params IEnumerable<int> members) =>
        new(
            $"{name} lost",
            [State.Changed(state => state with { Frame = state.Frame.Without(members.Select(member => Shifted(member, state))) })]
        );

    /// <summary>The structure as inspected.</summary>
    public Structure In(DamagedState condition) => After(condition) with { AsBuilt = this, Condition = condition };

    /// <summary>With the scenarios of the structure as it stands, and the same ones for it as built.</summary>
    public Structure WithScenarios(Func<Structure, ImmutableArray<DamageScenario>> of) =>
        this with
        {
            Damage = of(this),
            AsBuilt = AsBuilt?.WithScenarios(of),
        };

    /// <summary>One of its states as a structure, with the roadway and the bridge that fit that state's indices.</summary>
    public Structure After(DamagedState state) => (state.Generated ?? this) with { Frame = state.Frame, Dead = state.Dead, Damage = [] };

    /// <summary>This structure on the nodes and members of one of its states, for a loss that comes suddenly.</summary>
    public Structure Before(DamagedState state) =>
        (Bridge.Deck, state.Generated?.Bridge.Deck) is ({ } whole, { } damaged) && (whole.IsCut || damaged.IsCut)
            ? AroundDeck!(whole.CutLike(damaged))
            : this;

    /// <summary>The member of this structure in which a state's member lies.</summary>
    public int Origin(int member, DamagedState state) =>
        (Bridge.Deck, state.Generated?.Bridge.Deck) is not ({ } whole, { } damaged) || !(whole.IsCut || damaged.IsCut) ? member
        : member < damaged.Members.Length ? whole.MemberAt(damaged.Members[member])
        : member - damaged.Members.Length + whole.Members.Length;

    /// <summary>The index in a state of a member that is no part of the deck.</summary>
    public int Shifted(int member, DamagedState state) => member + state.Frame.Members.Length - Frame.Members.Length;

    /// <summary>The same displacement in a state; null if its node is not there.</summary>
    public NodeDof? Moved(NodeDof? control, DamagedState state) =>
        control is not { } at || state.Generated is null
            ? control
            : state
                .Frame.Nodes.Index()
                .Where(node => node.Item.Name == Frame.Nodes[at.Node].Name)
                .Select(node => (NodeDof?)(at with { Node = node.Index }))
                .FirstOrDefault();
}
