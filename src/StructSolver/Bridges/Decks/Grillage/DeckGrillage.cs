using StructSolver.Bridges.Decks.Damage;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Traffic;
using StructSolver.Design.Materials;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Decks.Grillage;

internal enum DeckPart
{
    Girder,
    Stringer,
    Slab,
    Cell,
    CrossFrame,
    FloorBeam,
    Bearing,
}

/// <summary>What a member of the frame is in the deck.</summary>
/// <param name="Line">Its line, or the nearer to girder 1 of the two that it joins.</param>
/// <param name="Row">The row at which it starts or lies.</param>
/// <param name="Width">The length of deck that a slab strip or cell stands for.</param>
internal readonly record struct DeckMember(DeckPart Part, int Line, int Row, int Span, double Width = 0)
{
    /// <summary>The stations between which a line's member runs, or that a strip stands for. Damage may cut an element into pieces.</summary>
    public double From { get; init; }

    public double To { get; init; }

    /// <summary>Whether only the slab is left of a line.</summary>
    public bool IsGone { get; init; }

    public bool IsWeakened { get; init; }

    public bool IsLongitudinal => Part is DeckPart.Girder or DeckPart.Stringer;
}

/// <summary>A deck with the frame generated from it. A whole bridge keeps these nodes and members and appends its own.</summary>
internal sealed class DeckGrillage : IBridge
{
    private readonly int[,] nodes,
        grounds;
    private ILookup<(DeckPart, int, int), int>? byPlace;

    /// <param name="type">A space frame has vertical supports only, so the caller restrains it in plan.</param>
    public DeckGrillage(Deck deck, FrameType type = FrameType.Grillage, int threads = 1)
        : this(deck, type, null, null, threads) { }

    private DeckGrillage(Deck deck, FrameType type, DeckGrillage? other, DeckGrillage? cutLike, int threads = 1)
    {
        (Beams, Mesh) = (new DeckBeams(deck), other?.Mesh ?? new DeckMesh(deck));
        Sections = other?.Sections ?? new DeckSections(Beams, Mesh);
        if (threads > 1 && deck.Damage == DeckDamage.None)
        {
            // Sections take most of the time.
            Parallelism.Map(Lines.Length, threads, line =>
                Enumerable.Range(0, Mesh.Rows - 1).Select(row => Sections.Longitudinal(line, row)).ToArray()
            );
        }

        Pieces = new LinePieces(this);
        var generator = new DeckGenerator(this, cutLike, other?.Frame);
        (Frame, Dead, Members) = generator.Generate(type);
        (nodes, grounds) = (generator.Nodes, generator.Grounds);
        if (deck is { Construction: Construction.SimpleThenContinuous, IsContinuous: true, Spans.Length: > 1 })
        {
            Dead = Dead with { Settlements = [.. LateContinuity.Settlements(this)] };
        }
    }

    public DeckBeams Beams { get; }

    public Deck Deck => Beams.Deck;

    DeckGrillage IBridge.Deck => this;

    Bearings IBridge.Bearings => Deck.Bearings;

    public GirderMaterial Material => Deck.Material;

    public ImmutableArray<GirderLine> Lines => Beams.Lines;

    public DeckMesh Mesh { get; }

    public DeckSections Sections { get; }

    public LinePieces Pieces { get; }

    public Frame Frame { get; }

    public LoadSet Dead { get; }

    /// <summary>One for each member of <see cref="Frame"/>.</summary>
    public ImmutableArray<DeckMember> Members { get; }

    public IReadOnlyDictionary<string, ImmutableArray<int>> Groups => field ??= DeckGroups.Of(this);

    /// <summary>The lines that stand on bearings: all but the stringers.</summary>
    public IEnumerable<int> BearingLines => Enumerable.Range(0, Lines.Length).Where(line => Lines[line].Girder is not null);

    /// <summary>Whether damage has cut any element into pieces.</summary>
    public bool IsCut => Members[Math.Min(Lines.Length * (Mesh.Rows - 1), Members.Length - 1)].IsLongitudinal;

    /// <summary>The same deck with other damage.</summary>
    public DeckGrillage With(DeckDamage damage) => new(Deck with { Damage = damage }, Frame.Type, this, null);

    /// <summary>This deck on the nodes and members of one that is damaged further.</summary>
    public DeckGrillage CutLike(DeckGrillage damaged) => new(Deck, Frame.Type, this, damaged);

    /// <summary>The member that holds the middle of a member of another grillage of the same deck.</summary>
    public int MemberAt(DeckMember place) =>
        (byPlace ??= Members.Index().ToLookup(own => (own.Item.Part, own.Item.Line, own.Item.Row), own => own.Index))[
            (place.Part, place.Line, place.Row)
        ]
            .First(member => Members[member].To >= (place.From + place.To) / 2);

    public int NodeAt(int line, int row) => nodes[line, row];

    /// <summary>The nodes over one abutment or pier, by rising offset.</summary>
    public ImmutableArray<int> Bearings(int support) => [.. BearingLines.Select(line => NodeAt(line, Mesh.SupportRows[support]))];

    /// <summary>The supported node of a line's bearing: the deck's own, or the ground under a bearing that lifts off.</summary>
    public int GroundAt(int line, int support) => grounds[line, support];

    /// <summary>The girder or box of a member; null for any other member.</summary>
    public int? GirderOf(int member) =>
        member < Members.Length && Members[member].Part == DeckPart.Girder ? Lines[Members[member].Line].Girder : null;

    public IEnumerable<int> MembersWhere(Func<DeckMember, bool> test) =>
        Enumerable.Range(0, Members.Length).Where(member => test(Members[member]));

    /// <summary>The undamaged section of a girder's or stringer's element.</summary>
    public GirderSection SectionOf(DeckMember member) => Sections.Drawn(member.Line, member.Row);

    /// <summary>
    /// What is left of a member's girder, with its slab, but before any <c>weaken</c>. Null for another kind of member, where only the slab
    /// is left, and where the section is given by its curves.
    /// </summary>
    /// <param name="sign">A cracked flange bears in compression, so only the one that this sign pulls is cut.</param>
    public Girder? Composite(int member, int sign = 1)
    {
        if (member >= Members.Length || Members[member] is not { IsLongitudinal: true, IsGone: false } place)
        {
            return null;
        }

        double at = (place.From + place.To) / 2;
        SteelPlates cut = Deck.Damage.CutFlanges(place.Line, at) & (sign > 0 ? SteelPlates.BottomFlange : SteelPlates.TopFlange);
        return (Pieces.Remaining(place, at, cut) as DrawnGirder)?.Composite(Sections.Setting(place.Line, place.Row));
    }

    /// <summary>The members of a line, from the first support on.</summary>
    public int[] Along(int line) =>
        [.. MembersWhere(member => member.IsLongitudinal && member.Line == line).OrderBy(member => Members[member].Row)];

    /// <summary>A member as an engineer would point to it: "girder 1, span 2".</summary>
    public string PlaceOf(int member)
    {
        DeckMember place = Members[member];
        string span = Deck.Spans.Length > 1 ? $", span {place.Span + 1}" : "";
        return Deck.Type == DeckType.AdjacentBox && place.Part is DeckPart.Girder or DeckPart.Slab
                ? $"{(place.IsLongitudinal ? "girder" : "key")} {place.Line / 2 + 1}{span}"
            : place.IsLongitudinal ? Lines[place.Line].Name + span
            : place.Part == DeckPart.Bearing ? $"{Lines[place.Line].Name} bearing {Mesh.SupportRows.IndexOf(place.Row) + 1}"
            : $"{DeckGroups.NameOf(place.Part)} between {Lines[place.Line].Name} and {Lines[place.Line + 1].Name}{span}";
    }

    /// <summary>The deck on all its bearings, without scenarios.</summary>
    public Structure ToStructure() =>
        new(Frame, Dead)
        {
            Roadway = ToRoadway(),

            Bridge = this,
        };

    public IEnumerable<DamageScenario> SingleLosses(Structure intact) => UsualDamage.SingleLosses(this, intact);

    public IEnumerable<SummaryLine> Describe(UnitSystem units) => DeckDescription.Of(Beams, units);

    public IEnumerable<Figure> Draw() =>
        new[] { DeckDrawing.CrossSection(this), DeckDrawing.Plan(this), DeckDrawing.Elevation(Deck) }.OfType<Figure>();

    private Roadway ToRoadway()
    {
        ILookup<int, int> along = MembersWhere(member => member.IsLongitudinal).ToLookup(member => Members[member].Line);
        DeckLine Line(GirderLine line, int index)
        {
            (int Node, double Station)[] stops =
            [
                .. along[index].SelectMany(member => Ends(member, line.Offset)).DistinctBy(stop => stop.Node),
            ];
            return new(line.Offset, [.. stops.Select(stop => stop.Node)], [.. stops.Select(stop => stop.Station)])
            {
                Supports = [.. Mesh.SupportRows.Select(row => Mesh.Station(row, line.Offset))],
            };
        }

        (int Node, double Station)[] Ends(int member, double offset)
        {
            (DeckMember place, Member own) = (Members[member], Frame.Members[member]);
            double At(double station) =>
                double.Lerp(
                    Mesh.Station(place.Row, offset),
                    Mesh.Station(place.Row + 1, offset),
                    (station - Mesh.Stations[place.Row]) / (Mesh.Stations[place.Row + 1] - Mesh.Stations[place.Row])
                );
            bool isAtJoint = place.To == Mesh.Stations[place.Row + 1] && own.To != NodeAt(place.Line, place.Row + 1);
            return [(own.From, At(place.From)), (own.To, At(place.To) - (isAtJoint ? SpanJoint.Gap : 0))];
        }

        return new Roadway(
            [.. Lines.Select(Line)],
            [.. Mesh.SupportRows.Select(row => Mesh.Stations[row])],
            Lines[0].Offset - Deck.Overhang.Near + Deck.Curb.Near,
            Lines[^1].Offset + Deck.Overhang.Far - Deck.Curb.Far
        );
    }
}
