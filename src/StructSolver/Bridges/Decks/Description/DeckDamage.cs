using StructSolver.Design.Sections;
using StructSolver.Design.Sections.Geometry;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Decks.Description;

/// <summary>
/// A length of one of <see cref="GirderLine.Of"/>, or of the bay between it and the next. Its stations are the centre line's:
/// on a skewed or curved deck it covers the same shares of its own line's span.
/// </summary>
internal readonly record struct Stretch(int Line, double From, double To)
{
    public bool Holds(int line, double station) => line == Line && From <= station && station <= To;
}

/// <summary>The factors that damage leaves on a part's strength and elastic stiffness.</summary>
internal readonly record struct Weakening(double Strength, double Stiffness)
{
    public static readonly Weakening None = new(1, 1),
        Lost = new(0, 0);

    public bool IsLost => Stiffness == 0;

    public static Weakening Together(IEnumerable<Weakening> all) =>
        all.Aggregate(None, (one, other) => new(one.Strength * other.Strength, one.Stiffness * other.Stiffness));
}

/// <summary>A crack across a line, which takes a short length out of it.</summary>
/// <param name="Flange">The steel flange that is cut; null where flanges and web are, and only the slab is left.</param>
/// <param name="Role">Of what is left over the crack.</param>
internal sealed record Fracture(Stretch Where, SteelPlates? Flange, MemberRole Role);

/// <summary>
/// Corrosion or severed strands. For a web of a box it is written as the change to the whole box, of which the web has its share.
/// </summary>
/// <param name="Change">From a girder to what is left of it, with the part of its construction moments that it keeps.</param>
internal sealed record SectionLoss(Stretch Where, Func<Girder, Girder> Change);

/// <summary>
/// A length of a line, or a patch of the slab in a bay, that is weakened. Only a patch can be lost, and its weight stays.
/// </summary>
internal sealed record WeakLength(Stretch Where, Weakening By);

/// <summary>One bay of a floor beam, or else of a line of cross-frames, that is weakened or lost.</summary>
/// <param name="Line">The nearer to girder 1 of the two lines that it joins.</param>
/// <param name="Station">One of <see cref="CrossMembers.Stations"/>.</param>
internal sealed record WeakCrossMember(bool IsFloorBeam, int Line, double Station, Weakening By);

/// <summary>The bearing of a line on an abutment or pier.</summary>
internal readonly record struct BearingPlace(int Line, int Support);

/// <summary>What has happened to a deck since its slab set. Where several entries meet, all of them apply.</summary>
internal sealed record DeckDamage
{
    public static readonly DeckDamage None = new();

    /// <summary>Lengths of girder, web or stringer that are gone. Their slab, their weight and their bearings stay.</summary>
    public ImmutableArray<Stretch> Lost { get; init; } = [];

    public ImmutableArray<Fracture> Fractures { get; init; } = [];

    public ImmutableArray<SectionLoss> SectionLosses { get; init; } = [];

    public ImmutableArray<WeakLength> WeakLines { get; init; } = [];

    public ImmutableArray<WeakLength> WeakSlab { get; init; } = [];

    public ImmutableArray<WeakCrossMember> WeakCrossMembers { get; init; } = [];

    public ImmutableArray<BearingPlace> LostBearings { get; init; } = [];

    /// <summary>Downward, with the dead load.</summary>
    public ImmutableArray<(BearingPlace Bearing, double By)> Settlements { get; init; } = [];

    /// <summary>The lengths of web beside which a box's cells are taken as open. A model with walls finds that for itself.</summary>
    public ImmutableArray<Stretch> Opened { get; init; } = [];

    /// <summary>The lengths that are lost or cracked.</summary>
    public IEnumerable<Stretch> Breaks => [.. Lost, .. Fractures.Select(crack => crack.Where)];

    /// <summary>Every length of a line that is lost, cracked, corroded or weakened.</summary>
    public IEnumerable<Stretch> Lengths =>
        [.. Breaks, .. SectionLosses.Select(loss => loss.Where), .. WeakLines.Select(weak => weak.Where)];

    /// <summary>
    /// What is left of a steel girder keeps its whole construction moments, as if it had been built so, until they would nearly yield it.
    /// The composite section takes the rest.
    /// </summary>
    public static SteelGirder Reduced(SteelGirder whole, SteelGirder left)
    {
        const double NearlyYielding = 0.9;
        var bare = ElasticProperties.Of(left.BuildBare());
        double most =
            NearlyYielding * left.Steel.Fy * bare.BendingStiffness / left.Steel.E / Math.Max(bare.Centroid, left.Depth - bare.Centroid);
        return left with
        {
            SaggingBeforeComposite = Math.Min(whole.SaggingBeforeComposite, Math.Max(most, left.SaggingBeforeComposite)),
            HoggingBeforeComposite = Math.Min(whole.HoggingBeforeComposite, Math.Max(most, left.HoggingBeforeComposite)),
        };
    }

    /// <summary>Whether only the slab is left at a station of a line.</summary>
    public bool IsGone(int line, double station) =>
        Lost.Any(lost => lost.Holds(line, station)) || Fractures.Any(crack => crack.Flange is null && crack.Where.Holds(line, station));

    /// <summary>The flanges that cracks cut at a station of a line.</summary>
    public SteelPlates CutFlanges(int line, double station) =>
        Fractures
            .Where(crack => crack.Where.Holds(line, station))
            .Aggregate(SteelPlates.None, (all, crack) => all | (crack.Flange ?? SteelPlates.None));

    /// <summary>What corrosion and severed strands leave of the girder at a station of a line.</summary>
    /// <exception cref="SectionException">Together they take a whole plate, or every strand.</exception>
    public Girder Remaining(Girder built, int line, double station) =>
        SectionLosses.Where(loss => loss.Where.Holds(line, station)).Aggregate(built, (girder, loss) => loss.Change(girder));

    public Weakening OfLine(int line, double station) => At(WeakLines, line, station);

    /// <summary>In the bay between a line and the next.</summary>
    public Weakening OfSlab(int line, double station) => At(WeakSlab, line, station);

    public Weakening OfCrossMember(bool isFloorBeam, int line, double station) =>
        Weakening.Together(
            WeakCrossMembers
                .Where(weak => (weak.IsFloorBeam, weak.Line, weak.Station) == (isFloorBeam, line, station))
                .Select(weak => weak.By)
        );

    private static Weakening At(ImmutableArray<WeakLength> all, int line, double station) =>
        Weakening.Together(all.Where(weak => weak.Where.Holds(line, station)).Select(weak => weak.By));
}
