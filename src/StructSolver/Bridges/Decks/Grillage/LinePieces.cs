using StructSolver.Bridges.Decks.Description;
using StructSolver.Design.Sections;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Decks.Grillage;

/// <summary>A length of a line's element that has one section.</summary>
internal sealed record LinePiece(DeckMember Place, FrameSection Section, MemberRole Role, double? HingeLength = null);

/// <summary>
/// What damage leaves of each element of a deck's lines. An element is cut where damage starts or ends in it, and the rows stay,
/// so that a scenario differs from the intact deck by its damage and not by its mesh.
/// </summary>
internal sealed class LinePieces(DeckGrillage grid)
{
    /// <summary>As a share of the span. A shorter piece would be too stiff beside its neighbours to solve.</summary>
    public const double Shortest = 1.0 / 700;

    // Sections that differ by less than this share are not worth a node between them.
    private const double Alike = 1e-3;

    // A flange that is cut through is kept as a sliver, so that the section's depth and its rules still apply.
    private const double CutThrough = 0.999;

    private readonly Deck deck = grid.Deck;
    private readonly DeckDamage damage = grid.Deck.Damage;
    private readonly DeckSections sections = grid.Sections;
    private readonly Stretch[] touched = [.. grid.Deck.Damage.Lengths, .. grid.Deck.Damage.Opened];

    /// <summary>The pieces of a whole element, in order.</summary>
    public IEnumerable<LinePiece> Of(DeckMember element)
    {
        if (!Array.Exists(touched, stretch => stretch.From <= element.To && stretch.To >= element.From))
        {
            return [new(element, sections.Longitudinal(element.Line, element.Row), RoleOf(element))];
        }

        List<double> cuts = Cuts(element);
        if (cuts.Count == 2)
        {
            return [Piece(element)];
        }

        LinePiece[] probes = [.. cuts.Zip(cuts.Skip(1), (from, to) => Piece(element, (from + to) / 2))];
        cuts = [.. cuts.Where((_, i) => i == 0 || i == probes.Length || !AreAlike(probes[i - 1], probes[i]))];
        return cuts.Zip(cuts.Skip(1), (from, to) => Piece(element with { From = from, To = to }));
    }

    public LinePiece Piece(DeckMember place) => Piece(place, (place.From + place.To) / 2);

    /// <summary>The drawing of what is left of a line at a station, with its construction moments but not yet its slab.</summary>
    public GirderSection Remaining(DeckMember place, double at, SteelPlates cut)
    {
        GirderSection built = sections.Drawn(place.Line, place.Row);
        if (
            built is not DrawnGirder drawn
            || (cut == SteelPlates.None && !damage.SectionLosses.Any(loss => loss.Where.Holds(place.Line, at)))
        )
        {
            return built;
        }

        Girder left = damage.Remaining(
            drawn.Composite(sections.Setting(place.Line, place.Row)) with
            {
                Slab = drawn.Girder.Slab,
            },
            place.Line,
            at
        );
        return drawn with
        {
            Girder =
                cut != SteelPlates.None && left is SteelGirder steel ? DeckDamage.Reduced(steel, steel.Thinned(cut, CutThrough)) : left,
        };
    }

    private static bool AreAlike(LinePiece one, LinePiece other) =>
        (one.Role, one.Place.IsGone) == (other.Role, other.Place.IsGone)
        && Measures(one.Section).Zip(Measures(other.Section)).All(pair => Math.Abs(pair.First - pair.Second) <= Alike * pair.First);

    private static double[] Measures(FrameSection section) =>
        [
            section.E * section.I,
            section.G * section.J,
            section.Bending?.Positive.Peak ?? 0,
            section.Bending?.Negative.Peak ?? 0,
            section.ShearCapacity ?? 0,
        ];

    private List<double> Cuts(DeckMember element)
    {
        IEnumerable<Stretch> stretches = damage
            .Lengths.Where(stretch => stretch.Line == element.Line)
            .Concat(damage.Opened.Where(stretch => grid.Lines[stretch.Line].Girder == grid.Lines[element.Line].Girder));
        List<double> cuts = [element.From, element.To];
        foreach (double cut in stretches.SelectMany(stretch => new[] { stretch.From, stretch.To }))
        {
            if (
                cut > element.From
                && cut < element.To
                && cuts.TrueForAll(other => Math.Abs(other - cut) > Shortest * deck.Spans[element.Span])
            )
            {
                cuts.Add(cut);
            }
        }

        cuts.Sort();
        return cuts;
    }

    private LinePiece Piece(DeckMember place, double at)
    {
        int line = place.Line;

        Fracture? crack = damage.Fractures.Where(one => one.Where.Holds(line, at)).MinBy(one => one.Flange is not null);
        bool isLost = damage.Lost.Any(lost => lost.Holds(line, at));
        if (isLost || crack is { Flange: null })
        {
            FrameSection slab = sections.SlabOver(line);
            bool keepsTorsion = isLost && deck.IsBox && !IsOpened(line, at);
            return new(
                place with
                {
                    IsGone = true,
                },
                keepsTorsion ? WithTorsionOf(slab, sections.Longitudinal(line, place.Row)) : slab,
                isLost ? MemberRole.Secondary : crack!.Role
            );
        }

        FrameSection section = crack is null ? Section(place, Remaining(place, at, SteelPlates.None)) : Cracked(place, at, crack);
        double torsion = crack is null ? TorsionLeft(line, at) : 0;
        section =
            torsion == 1 ? section
            : torsion == 0 ? WithTorsionOf(section, sections.SlabOver(line))
            : section with { J = torsion * section.J, Torsion = section.Torsion?.Scaled(torsion) };

        // A section given by its curves would be the more brittle the shorter its piece, so it keeps the whole element's hinge length.
        double whole = grid.Mesh.Stations[place.Row + 1] - grid.Mesh.Stations[place.Row];
        return new(
            place with
            {
                IsWeakened = damage.Lengths.Any(stretch => stretch.Holds(line, at)),
            },
            section.Weakened(damage.OfLine(line, at)),
            crack?.Role ?? RoleOf(place),
            place.To - place.From < whole && section.HingeLength is null ? Math.Min(section.Depth ?? double.MaxValue, whole / 2) : null
        );
    }

    private static FrameSection WithTorsionOf(FrameSection section, FrameSection other) =>
        section with
        {
            J = other.J * other.G / section.G,
            Torsion = other.Torsion,
        };

    private FrameSection Section(DeckMember place, GirderSection section, double? span = null) =>
        sections.Longitudinal(
            place.Line,
            section,
            sections.Setting(place.Line, place.Row),
            span ?? deck.Spans[place.Span],
            RoundOff.Tidy(place.To - place.From)
        );

    // Yielding stays within the crack, where a whole girder's would spread along it. A moment that compresses a flange closes its crack.
    private FrameSection Cracked(DeckMember place, double at, Fracture crack)
    {
        SteelPlates cut = damage.CutFlanges(place.Line, at);
        FrameSection Without(SteelPlates flanges) =>
            Remaining(place, at, flanges) is DrawnGirder { Girder: SteelGirder } drawn
                ? Section(
                    place,
                    drawn with
                    {
                        Girder = drawn.Girder with { HingeLength = RoundOff.Tidy(crack.Where.To - crack.Where.From) / 2 },
                    },
                    0
                )
                : throw new SectionException(
                    $"needs a section drawn with steel plates, which {sections.Drawn(place.Line, place.Row).Name} is not; "
                        + "crack it through"
                );

        return Without(cut) with
        {
            Bending = new(
                Without(cut & SteelPlates.BottomFlange).Bending!.Value.Positive,
                Without(cut & SteelPlates.TopFlange).Bending!.Value.Negative
            ),
        };
    }

    private MemberRole RoleOf(DeckMember place) => place.Part == DeckPart.Stringer ? deck.Stringers!.Role : MemberRole.Main;

    private bool IsOpened(int line, double at) => damage.Opened.Any(stretch => stretch.Holds(line, at));

    // The box's torsion goes with the width between its outermost whole webs, which share it.
    private double TorsionLeft(int line, double at)
    {
        if (damage.Opened.IsEmpty)
        {
            return 1;
        }

        int webs = deck.Webs;
        int[] whole = [.. Enumerable.Range(line / webs * webs, webs).Where(web => !IsOpened(web, at))];
        return whole.Length == webs ? 1
            : whole.Length < 2 ? 0
            : (whole[^1] - whole[0]) / (webs - 1.0) * webs / whole.Length;
    }
}
