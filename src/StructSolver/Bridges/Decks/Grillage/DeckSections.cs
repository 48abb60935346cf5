using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Decks.Grillage;

/// <summary>The sections of a deck's grillage members, as built. Members that are alike share one.</summary>
internal sealed class DeckSections(DeckBeams beams, DeckMesh mesh)
{
    // What a strip of a slab bridge keeps along the bridge once its bars are lost: next to nothing.
    private const double WithoutBars = 0.01;

    // Of a bay: flanges that take more than the rest are too thin to hold the slab flat.
    private const double LeastClear = 0.5;

    private readonly Deck deck = beams.Deck;
    private readonly ConcurrentDictionary<(double Width, double Gap), FrameSection> keys = [];
    private readonly ImmutableArray<GirderLine> lines = beams.Lines;

    // By line and row, since every damaged state asks again.
    private readonly GirderSection?[,] drawn = new GirderSection?[beams.Lines.Length, mesh.Rows];
    private readonly FrameSection?[,] wholes = new FrameSection?[beams.Lines.Length, mesh.Rows];
    private readonly ConcurrentDictionary<(int Line, Identity Section), double> weights = [];
    private readonly ConcurrentDictionary<(Identity Strip, double Cosine), FrameSection> skewed = [];
    private readonly ConcurrentDictionary<int, double> clearShares = [];

    private readonly ConcurrentDictionary<double, FrameSection> strips = [];
    private readonly ConcurrentDictionary<(double Width, double Clear, bool IsBent), FrameSection> bays = [];
    private readonly ConcurrentDictionary<(GirderSection, GirderSetting, double, double, bool), FrameSection> girders = [];

    /// <summary>The undamaged section of the element of a line that starts at a row.</summary>
    public GirderSection Drawn(int line, int row) => drawn[line, row] ??= beams.SectionAt(line, mesh.Middle(row));

    public GirderSetting Setting(int line, int row) =>
        beams.Setting(line, mesh.SpanOf(row), mesh.Middle(row), mesh.Middle(row) - mesh.Stations[row]) with
        {
            Shear = deck.ShearPlace(mesh.SpanOf(row), mesh.Stations[row], mesh.Stations[row + 1]),
        };

    public FrameSection Longitudinal(int line, int row) =>
        wholes[line, row] ??= Longitudinal(
            line,
            Drawn(line, row),
            Setting(line, row),
            deck.Spans[mesh.SpanOf(row)],
            RoundOff.Tidy(mesh.Stations[row + 1] - mesh.Stations[row])
        );

    /// <summary>Per unit length of that element.</summary>
    public double Weight(int line, int row) =>
        weights.GetOrAdd((line, new(Drawn(line, row))), key => beams.WeightOn(lines[line], Drawn(line, row)));

    /// <summary>A line's section: each web of a box takes an equal share of the whole, torsion included.</summary>
    public FrameSection Longitudinal(int line, GirderSection section, GirderSetting setting, double span, double element)
    {
        bool isStringer = lines[line].Girder is null;
        var key = section is GivenGirder ? (section, default, 0, 0, isStringer) : (section, setting, span, element, isStringer);
        return girders.GetOrAdd(key, _ =>
        {
            FrameSection whole = section.InGrillage(setting, span, element);
            if (deck.IgnoresHogging && whole.Bending is var (sagging, hogging))
            {
                whole = whole with { Bending = new(sagging, Backbone.Ductile(hogging.Peak)), Capacity = new(sagging.Peak) };
            }
            if (deck.PlasticRotation is { } rotation && (section as DrawnGirder)?.Composite(setting) is SteelGirder steel)
            {
                whole = whole.WithPlateau(steel, rotation / element);
            }
            return isStringer
                ? whole
                : Share(
                    whole with
                    {
                        TorsionRole = deck.Type == DeckType.AdjacentBox ? MemberRole.Secondary : MemberRole.Main,
                        ShearCapacity = deck.ShearCapacity is double.PositiveInfinity ? null : deck.ShearCapacity ?? whole.ShearCapacity,
                        Torsion = deck.TorsionCapacity is { } torque ? EquivalentBeams.Twisting(torque) : whole.Torsion,
                    }
                );
        });
    }

    public FrameSection Strip(double width) => strips.GetOrAdd(RoundOff.Tidy(width), deck.Slab.Strip);

    /// <summary>The strip from a line to the next. Its hinges lie on their axes, and hold the shear of yield lines at the flanges' edges.</summary>
    /// <param name="isBent">Whether the slab of its span stands in for a lost girder.</param>
    public FrameSection Bay(int line, double width, bool isBent)
    {
        if (!deck.Slab.SpansClear)
        {
            return Strip(width);
        }

        double clear = clearShares.GetOrAdd(line, _ =>
            Math.Max(
                LeastClear,
                1 - (deck.FlangeWidth(lines[line]) + deck.FlangeWidth(lines[line + 1])) / 2 / (lines[line + 1].Offset - lines[line].Offset)
            )
        );
        FrameSection strip = Strip(width);
        return bays.GetOrAdd((RoundOff.Tidy(width), RoundOff.Tidy(clear), isBent), size =>
            strip with
            {
                Bending = strip.Bending?.Select(law => law.Scaled(1 / size.Clear)),
                Torsion =
                    size.IsBent && strip.Torsion is not null && deck.Slab.StripTorque is { } torque
                        ? Backbone.Ductile(torque * size.Width)
                        : strip.Torsion,
            }
        );
    }

    public FrameSection Skewed(FrameSection strip, double cosine) =>
        cosine == 1 ? strip : skewed.GetOrAdd((new(strip), cosine), _ => strip.Skewed(cosine));

    /// <summary>The slab that is left where a line has lost its beam.</summary>
    public FrameSection SlabOver(int line) =>
        deck.Type == DeckType.Slab ? Strip(lines[line].SlabWidth).Scaled(WithoutBars, WithoutBars) : Strip(lines[line].SlabWidth);

    public FrameSection Key(double width, double gap) =>
        keys.GetOrAdd((RoundOff.Tidy(width), RoundOff.Tidy(gap)), size => deck.Slab.Key(deck.KeyStrength!.Value, size.Width, size.Gap));

    /// <summary>
    /// What ties a web to the next. A steel box is braced inside, a precast unit is stocky, and a large box has end diaphragms.
    /// </summary>
    public FrameSection Cell(int line, int row, double width)
    {
        int element = Math.Min(row, mesh.Rows - 2);
        double bay = lines[line + 1].Offset - lines[line].Offset;
        return
            Drawn(line, element) is DrawnGirder { Walls: { } walls } box
            && deck.Type != DeckType.AdjacentBox
            && !mesh.SupportRows.Contains(row)
            ? BoxCell.Unbraced(
                Strip(width),
                walls,
                walls.TopThickness + (box.IsMonolithic ? 0 : deck.Slab.Thickness),
                RoundOff.Tidy(width),
                bay
            )
            : BoxCell.Braced(Strip(width), Longitudinal(line, element), RoundOff.Tidy(width), bay);
    }

    /// <summary>What is left between two webs when one of them is gone: the slab and, in a concrete box, the bottom flange.</summary>
    public FrameSection OpenCell(int line, int row, double width) =>
        Drawn(line, row) is DrawnGirder { Walls: { } walls } ? BoxCell.Open(Strip(width), walls) : Strip(width);

    private FrameSection Share(FrameSection whole) =>
        !deck.IsBox
            ? whole
            : whole.Scaled(1.0 / deck.Webs) with
            {
                A = whole.A / deck.Webs,
                I = whole.I / deck.Webs,
                IMinor = whole.IMinor / deck.Webs,
                J = whole.J / deck.Webs,
            };

    // Comparing two sections by value would cost more than it spares.
    private readonly record struct Identity(object Section)
    {
        public bool Equals(Identity other) => ReferenceEquals(Section, other.Section);

        public override int GetHashCode() => RuntimeHelpers.GetHashCode(Section);
    }
}
