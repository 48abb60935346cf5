using StructSolver.Design.Materials;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Decks.Description;

internal enum DeckType
{
    IGirder,
    TBeam,
    TubGirder,
    SpreadBox,
    SingleCellBox,
    MultiCellBox,
    TwoGirder,

    /// <summary>One slab on its own bars. Its "girders" are strips of equal width, which have nothing below the slab.</summary>
    Slab,

    /// <summary>Precast boxes or slabs side by side. The narrow bay between two of them is their joint.</summary>
    AdjacentBox,
}

/// <summary>What carries the girders' and the wet slab's weight.</summary>
internal enum Construction
{
    /// <summary>The finished, composite structure.</summary>
    Shored,

    /// <summary>The bare girders.</summary>
    Unshored,

    /// <summary>The bare girders as simple spans, which are then made continuous for what comes later.</summary>
    SimpleThenContinuous,
}

/// <summary>A value for each edge of the deck. The near edge is girder 1's, toward -Y.</summary>
internal readonly record struct Edges(double Near, double Far);

/// <summary>An I-girder, a tee or a whole box.</summary>
/// <param name="Offset">Of its axis from the centre line, which lies midway between the edge girders.</param>
/// <param name="DeadLoad">Per unit length, everything included; null where it is worked out from the dimensions.</param>
internal sealed record DeckGirder(double Offset, GirderSection Section, double? DeadLoad = null);

/// <summary>A length of some girders, between two stations of the centre line, that has another section.</summary>
internal sealed record GirderSegment(ImmutableArray<int> Girders, double From, double To, GirderSection Section);

/// <summary>A sidewalk, median or pipe along the whole bridge, placed after the slab has set.</summary>
/// <param name="Weight">Per unit length, spread evenly over its width about its offset.</param>
/// <param name="IsSurfacing">Whether a rating factors it as DW, like a wearing surface.</param>
internal sealed record DeckLineLoad(string Name, double Offset, double Width, double Weight, bool IsSurfacing);

/// <summary>Cross-frames, diaphragms or floor beams, at stations of the centre line.</summary>
internal sealed record CrossMembers(ImmutableArray<double> Stations, BaySection Section, MemberRole Role);

/// <param name="Count">Between each pair of girders, equally spaced.</param>
internal sealed record Stringers(int Count, GirderSection Section, MemberRole Role);

/// <summary>A bridge deck as its drawings describe it. Girders, lines, spans and supports count from 0.</summary>
internal sealed record Deck(DeckType Type, ImmutableArray<double> Spans, ImmutableArray<DeckGirder> Girders, DeckSlab Slab)
{
    /// <summary>False for simple spans one after another.</summary>
    public bool IsContinuous { get; init; } = true;

    public Bearings Bearings { get; init; } = new("bridge");

    /// <summary>One for each support, or none. A positive skew moves the far edge forward.</summary>
    public ImmutableArray<double> Skews { get; init; } = [];

    /// <summary>Of the centre line; a positive one turns toward +Y, so that girder 1 is on the outside.</summary>
    public double? Radius { get; init; }

    /// <summary>The count of webs in one girder: 1 for an open section.</summary>
    public int Webs { get; init; } = 1;

    /// <summary>Between the outer webs of one box.</summary>
    public double BoxWidth { get; init; }

    /// <summary>From the edge girder, or a box's outer web, to the deck's edge.</summary>
    public Edges Overhang { get; init; }

    /// <summary>From the deck's edge inward.</summary>
    public Edges Curb { get; init; }

    /// <summary>The weight of one barrier per unit length, where the dead load is worked out.</summary>
    public double Barrier { get; init; }

    /// <summary>A weight per unit area of the roadway, where the dead load is worked out.</summary>
    public double WearingSurface { get; init; }

    public ImmutableArray<DeckLineLoad> LineLoads { get; init; } = [];

    /// <summary>
    /// Of adjacent boxes: the shear per unit length at which their joints slip, with any topping over them. They pass no moment.
    /// Null for any other deck.
    /// </summary>
    public double? KeyStrength { get; init; }

    public Construction Construction { get; init; }

    /// <summary>A later segment overrides an earlier one.</summary>
    public ImmutableArray<GirderSegment> Segments { get; init; } = [];

    /// <summary>In place of the sections' own, for a whole girder; infinite where it is not checked.</summary>
    public double? ShearCapacity { get; init; }

    public double? TorsionCapacity { get; init; }

    /// <summary>Of compact steel girders, whose curves are then flat; null takes their curves from their materials.</summary>
    public double? PlasticRotation { get; init; }

    public CrossMembers? CrossFrames { get; init; }

    public CrossMembers? FloorBeams { get; init; }

    public Stringers? Stringers { get; init; }

    /// <summary>The stations of in-span hinges.</summary>
    public ImmutableArray<double> Hinges { get; init; } = [];

    /// <summary>Everything else here describes the deck as it was built.</summary>
    public DeckDamage Damage { get; init; } = DeckDamage.None;

    /// <summary>The count of elements in a span that the file asks for.</summary>
    public int? Divisions { get; init; }

    public bool IsBox => Webs > 1;

    /// <summary>Whether its boxes are too small or too solid to distort: adjacent ones, and slab beams with round voids.</summary>
    public bool IsStocky =>
        Type == DeckType.AdjacentBox
        || (IsBox && Girders[0].Section is DrawnGirder { Girder: ConcreteGirder { Outline.Voids: [] or [{ Count: > 8 }, ..] } });

    /// <summary>False for adjacent boxes without a topping, whose <see cref="Slab"/> is only their own top flanges.</summary>
    public bool HasSlab => Type != DeckType.AdjacentBox || Girders[0].Section is not DrawnGirder { IsMonolithic: true };

    public double Length => Spans.Sum();

    /// <summary>
    /// Simple spans of precast boxes hog only as far as skewed bearings hold their ends. They then crack, and have not failed.
    /// </summary>
    public bool IgnoresHogging => Type == DeckType.AdjacentBox && !HasPiers;

    /// <summary>Whether part of its weight is DW.</summary>
    public bool HasSurfacing => HasComputedWeights && (WearingSurface > 0 || LineLoads.Any(load => load.IsSurfacing));

    /// <summary>With its DC alone.</summary>
    public Deck WithoutSurfacing() => this with { WearingSurface = 0, LineLoads = LineLoads.RemoveAll(load => load.IsSurfacing) };

    public bool HasPiers => IsContinuous && Spans.Length > 1;

    /// <summary>Whether it is stressed when already continuous. A precast girder is stressed alone, when nothing restrains its camber.</summary>
    public bool HasContinuousPrestress =>
        HasPiers && Sections.Any(section => section is DrawnGirder { IsMonolithic: true, Material: GirderMaterial.Prestressed });

    /// <summary>Whether the dead load is worked out from the dimensions.</summary>
    public bool HasComputedWeights => Girders.All(girder => girder.DeadLoad is null);

    /// <summary>That of most of its girders.</summary>
    public GirderMaterial Material => Girders.CountBy(girder => girder.Section.Material).MaxBy(count => count.Value).Key;

    /// <summary>From edge to edge.</summary>
    public double Width => Girders[^1].Offset - Girders[0].Offset + BoxWidth + Overhang.Near + Overhang.Far;

    public double RoadwayWidth => Width - Curb.Near - Curb.Far;

    /// <summary>Between the axes of neighbouring girders.</summary>
    public IEnumerable<double> Spacings => Girders.Zip(Girders.Skip(1), (near, far) => far.Offset - near.Offset);

    /// <summary>Of the girders, wherever they are used.</summary>
    public IEnumerable<GirderSection> Sections =>
        Girders.Select(girder => girder.Section).Concat(Segments.Select(segment => segment.Section)).Distinct();

    /// <summary>
    /// From a station, or a little beyond it, to the nearer point of no moment: a free end, or 0.2 of the span from a pier.
    /// </summary>
    public double ShearLength(int span, double station, double beyond)
    {
        double inset = GirderRestraint.HoggingShare * Spans[span],
            start = SupportStation(span) + (IsContinuous && span > 0 ? inset : 0),
            end = SupportStation(span + 1) - (IsContinuous && span < Spans.Length - 1 ? inset : 0),
            length = Math.Min(Math.Abs(station - start), Math.Abs(end - station)) + beyond;
        return Math.Clamp(length, Spans[span] / 100, (end - start) / 2);
    }

    /// <summary>Whether the bay between a line and the next is a cell of one box.</summary>
    public bool IsInsideBox(int line) => (line + 1) % Webs != 0;

    /// <summary>The width on which the slab rests over a line; 0 where its section is given by its curves.</summary>
    public double FlangeWidth(GirderLine line) =>
        (line.Girder is { } girder ? Girders[girder].Section : Stringers!.Section) switch
        {
            DrawnGirder { Walls: { } walls } => walls.WebThickness,
            DrawnGirder { IsMonolithic: true, Girder: ConcreteGirder tee } => tee.Outline.WebWidth,
            DrawnGirder drawn => drawn.Girder.TopWidth / drawn.Webs,
            _ => 0,
        };

    /// <summary>Whether the bay between a line and the next is the joint of two adjacent boxes.</summary>
    public bool IsKey(int line) => KeyStrength is not null && !IsInsideBox(line);

    /// <summary>The station of a support on the centre line.</summary>
    public double SupportStation(int support)
    {
        double station = 0;
        for (int span = 0; span < support && span < Spans.Length; span++)
        {
            station += Spans[span];
        }

        return station;
    }

    public double SkewAt(int support) => Skews.IsEmpty ? 0 : Skews[support];

    public GirderSection SectionAt(int girder, double station) =>
        Segments.LastOrDefault(segment => segment.From <= station && station <= segment.To && segment.Girders.Contains(girder))?.Section
        ?? Girders[girder].Section;

    /// <summary>Where a support crosses a line at some offset, as a station of the centre line.</summary>
    public double BearingStation(int support, double offset) => SupportStation(support) + offset * Math.Tan(SkewAt(support));

    /// <summary>The plan position of a station and offset.</summary>
    public Vector3D Position(double station, double offset)
    {
        if (Radius is not { } radius)
        {
            return new(station, offset, 0);
        }

        // Written with the half angle so that a huge radius loses no digits.
        double angle = station / radius,
            halfSine = Math.Sin(angle / 2);
        return new((radius - offset) * Math.Sin(angle), offset * Math.Cos(angle) + 2 * radius * halfSine * halfSine, 0);
    }

    /// <summary>The lost bearings whose girders then hang from the slab. A box that keeps another one there stands on its diaphragm.</summary>
    public IEnumerable<BearingPlace> HangingBearings =>
        Damage.LostBearings.Where(lost =>
            Damage.LostBearings.Count(other => (other.Line / Webs, other.Support) == (lost.Line / Webs, lost.Support)) >= Webs
        );
}
