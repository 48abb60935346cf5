using StructSolver.Bridges.Decks.Description;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;
using StructSolver.Mechanics.Shells;

namespace StructSolver.Bridges.Decks.Refined;

/// <summary>Factors on a deck's parts, for finding what would make it strong enough and for its reliability.</summary>
/// <param name="Girders">On the strength of the main members.</param>
/// <param name="SlabBars">On the area of the slab's bars, both ways.</param>
/// <param name="CrossMembers">On the strength and stiffness of cross-frames and diaphragms.</param>
/// <param name="Slab">On the strength of the slab's concrete and bars.</param>
internal sealed record DeckFactors(double Girders = 1, double SlabBars = 1, double CrossMembers = 1, double Slab = 1, double DeadLoad = 1);

/// <summary>A strain or a force that ends a run, as a share of its limit.</summary>
/// <param name="Use">From the model's strains.</param>
internal sealed record DeckGauge(EndCause Cause, string What, int Line, double Station, Func<double[], double> Use);

/// <summary>A deck as layered shells on fibre girders, or on the shell walls of its boxes. Z is 0 at the slab's middle.</summary>
internal sealed class RefinedDeck
{
    // A short gap in a girder, in slab thicknesses.
    private const double ShortGap = 6;

    private readonly bool[][] isGone;
    private readonly Dictionary<(int Line, int Row), RefinedGirder> girders = [];

    private readonly (int Parts, double[] Weight) slab;

    /// <param name="sameSlab">A deck on this mesh whose slab serves as it is.</param>
    public RefinedDeck(DeckBeams beams, SlabMesh mesh, DeckFactors? factors = null, RefinedDeck? sameSlab = null)
    {
        (Beams, Mesh, Factors) = (beams, mesh, factors ?? new());
        (Nodes, Cells) = (
            new Anchor[mesh.Rows, mesh.Offsets.Count],
            sameSlab?.Cells ?? new ShellPart?[mesh.Rows - 1, mesh.Offsets.Count - 1]
        );
        isGone =
        [
            .. Lines.Select(
                (_, line) => Enumerable.Range(0, mesh.Rows - 1).Select(row => Deck.Damage.IsGone(line, mesh.Middle(row))).ToArray()
            ),
        ];
        Tops = new Anchor[Lines.Length, mesh.Rows];
        Girders =
            Deck.IsBox && !Deck.IsStocky ? new ShellBoxes(this)
            : Deck.Type == DeckType.Slab ? new NoGirders(this)
            : new FibreGirders(this);
        var bracing = new DeckBracing(this);
        for (int row = 0; row < mesh.Rows; row++)
        {
            for (int column = 0; column < mesh.Offsets.Count; column++)
            {
                Nodes[row, column] = Model.AddNode(Deck.Position(mesh.Station(row, mesh.Offsets[column]), mesh.Offsets[column]));
                if (mesh.Strips.IndexOf(column - 1) is >= 0 and var line)
                {
                    Tops[line, row] = Nodes[row, column - 1].Bridging(Nodes[row, column]);
                    Girders.AddNodes(line, row);
                    bracing.AddUnknowns(line, row);
                }
            }
        }

        Dead = sameSlab is null ? new double[Model.Size] : [.. sameSlab.slab.Weight];
        if (sameSlab is null)
        {
            new SlabShells(this).Add();
        }
        else
        {
            Model.StartWith(sameSlab.Model, sameSlab.slab.Parts);
        }

        (slab, Windows) = ((Model.Parts.Count, [.. Dead]), sameSlab?.Windows ?? new(this));
        Girders.AddElements();
        bracing.AddElements();
        AddWeights();
        Bearings = DeckSupports.Add(this);
        Simd.Scale(Dead, Factors.DeadLoad, Dead);
    }

    public DeckBeams Beams { get; }

    public Deck Deck => Beams.Deck;

    public ImmutableArray<GirderLine> Lines => Beams.Lines;

    public SlabMesh Mesh { get; }

    public DeckFactors Factors { get; }

    public ShellModel Model { get; } = new();

    /// <summary>Of the slab, by row and column.</summary>
    public Anchor[,] Nodes { get; }

    /// <summary>By row and column; null where the slab is gone.</summary>
    public ShellPart?[,] Cells { get; }

    /// <summary>The slab's middle over each line, by line and row.</summary>
    public Anchor[,] Tops { get; }

    public IGirderModel Girders { get; }

    public double[] Dead { get; }

    public SlabWindows Windows { get; }

    public List<DeckGauge> Gauges { get; } = [];

    public ImmutableArray<DeckBearing> Bearings { get; }

    /// <summary>Why a deck has no refined model, and what to draw; null where it has one.</summary>
    public static string? WhyNot(Deck deck) =>
        deck.Sections.Append(deck.Stringers?.Section).OfType<GivenGirder>().FirstOrDefault() is { } given
            ? $"section {given.Name} is given by its curves; draw it with a shape"
        : deck.Sections.Any(section =>
            section is DrawnGirder { Girder: var own } && own.SaggingBeforeComposite + own.HoggingBeforeComposite > 0
        )
            ? "a section states its own moment before composite action; remove that, and the deck works it out along the girder"
        : deck.IsBox && deck.Sections.Any(section => section is DrawnGirder { Connectors: < double.PositiveInfinity })
            ? "its boxes are fully composite; write analysis.model: grillage"
        : deck.IsBox && deck.Sections.Any(section => section is DrawnGirder { Girder: SteelGirder { BottomParts.Holes: > 0 } })
            ? "its boxes have plain walls, without bolt holes; write analysis.model: grillage"
        : deck.Sections.Any(section => section is DrawnGirder { Girder: SteelGirder { Tub.HasLid: true } })
            ? "its tubs are closed by the slab alone; write analysis.model: grillage"
        : deck.PlasticRotation is not null ? "its girders follow their materials; remove girders.plastic_rotation"
        : !deck.Hinges.IsEmpty && (deck.Type == DeckType.Slab || (deck.IsBox && !deck.IsStocky))
            ? "it has in-span hinges only in girders, and not in slabs or boxes; remove them"
        : deck.Sections.Any(section => section is DrawnGirder { Girder: not (SteelGirder or ConcreteGirder) } && deck.Type != DeckType.Slab)
            ? "a girder is a general polygon, whose web it cannot find; draw it with a named shape"
        : null;

    /// <summary>This deck with other factors on its parts.</summary>
    public RefinedDeck With(DeckFactors factors)
    {
        bool isSlabSame =
            (factors.Slab, factors.SlabBars) == (Factors.Slab, Factors.SlabBars)
            && (Deck.Type != DeckType.Slab || factors.Girders == Factors.Girders);
        return factors == Factors ? this : new(Beams, Mesh, factors, isSlabSame ? this : null);
    }

    /// <summary>The girder of a line in the cells that start at a row.</summary>
    public RefinedGirder GirderAt(int line, int row)
    {
        if (girders.TryGetValue((line, row), out RefinedGirder? known))
        {
            return known;
        }

        double station = Mesh.Middle(row);
        var drawn = (DrawnGirder)Beams.SectionAt(line, station);
        Girder built = drawn.IsMonolithic
            ? drawn.Girder
            : drawn.Composite(Beams.Setting(line, Mesh.SpanOf(row), station)) with
            {
                SaggingBeforeComposite = 0,
                HoggingBeforeComposite = 0,
            };

        // A precast girder's strands end at the pier, so there the deck's bars work alone (AASHTO LRFD 5.12.3.3.8).
        bool isAtPier = Mesh.SupportRows[1..^1].Any(pier => pier == row || pier == row + 1);
        Girder Anchored(Girder girder) =>
            isAtPier && girder is ConcreteGirder { IsPrecast: true } precast ? precast with { Strands = null } : girder;
        Weakening by = Deck.Damage.OfLine(line, station);
        return girders[(line, row)] = new(
            Anchored(built),
            Anchored(Deck.Damage.Remaining(built, line, station)),
            drawn.IsMonolithic ? drawn.FlangeThickness!.Value : 0,
            drawn.OwnSlab?.Thickness ?? Deck.Slab.Thickness,
            IsMain(line) ? by with { Strength = by.Strength * Factors.Girders } : by,
            Deck.Damage.CutFlanges(line, station)
        );
    }

    /// <summary>The upward shear in a line's width of slab, in the cells that start at a row.</summary>
    public double SlabShear(int line, int row, double[] strains)
    {
        double shear = 0,
            from = Lines[line].Offset - Lines[line].Slab.Near,
            to = Lines[line].Offset + Lines[line].Slab.Far;
        for (int column = Mesh.Across(from).Column, last = Mesh.Across(to).Column; column <= last; column++)
        {
            double width = Math.Min(to, Mesh.Offsets[column + 1]) - Math.Max(from, Mesh.Offsets[column]);
            shear += Cells[row, column] is { } cell ? width * cell.MeanShear(strains).X : 0;
        }

        return shear;
    }

    public bool IsGone(int line, int row) => isGone[line][row];

    /// <summary>
    /// Whether a cell is all that is left of a girder. It is then a secondary member along the bridge, whose crushing that way ends no run.
    /// </summary>
    public bool IsRemnant(int row, int column) =>
        Mesh.NearestLines[column] is var line
        && IsGone(line, row)
        && !Deck.Damage.Fractures.Any(crack => crack.Role == MemberRole.Main && crack.Where.Holds(line, Mesh.Middle(row)));

    /// <summary>Whether a cell lies over so short a gap in a girder that it hinges there, and is taken as crushed from the start.</summary>
    public bool IsCrushed(int row, int column) =>
        IsRemnant(row, column)
        && new[] { -ShortGap, ShortGap }.All(by =>
            !Deck.Damage.IsGone(Mesh.NearestLines[column], Mesh.Middle(row) + by * Deck.Slab.Thickness)
        );

    /// <summary>Whether a flange, or the walls of a stocky box, hold a cell flat across the bridge.</summary>
    public bool IsHeld(int row, int column) =>
        Mesh.Strips.IndexOf(column) is >= 0 and var line
            ? Deck.Type != DeckType.Slab && !IsGone(line, row)
            : Deck.IsStocky && Mesh.BayOf(column) is { } bay && Deck.IsInsideBox(bay) && !IsGone(bay, row) && !IsGone(bay + 1, row);

    public bool IsMain(int line) => Lines[line].Girder is not null || Deck.Stringers!.Role == MemberRole.Main;

    /// <summary>The strain of a line's bare girder at the slab's middle, and its rise with height, when the slab sets.</summary>
    public (double Strain, double Rise) Initial(int line, int row) =>
        GirderAt(line, row)
            .Fibres.Initial(
                Lines[line].Girder is { } girder && Beams.SectionAt(line, Mesh.Middle(row)) is DrawnGirder { IsErectedBare: true }
                    ? Factors.DeadLoad * Beams.MomentOnBare(girder, Mesh.SpanOf(row), Mesh.Middle(row))
                    : 0
            );

    /// <summary>Adds a weight on the slab to a load. Over a hole it goes to the lines on either side, and off the deck nowhere.</summary>
    public void Bear(double[] load, double station, double offset, double weight)
    {
        (int column, double across) = Mesh.Across(offset);
        (int row, double along) = Mesh.Along(station, offset);
        if (along is < -RoundOff.OfSolution or > 1 + RoundOff.OfSolution)
        {
            return;
        }

        int? bay = Cells[row, column] is null ? Mesh.BayOf(column) : null;
        across = bay is { } near ? (offset - Lines[near].Offset) / (Lines[near + 1].Offset - Lines[near].Offset) : across;
        for (int i = 0; i < 4; i++)
        {
            (bay is { } line ? Tops[line + i % 2, row + i / 2] : Nodes[row + i / 2, column + i % 2]).Bear(
                load,
                weight * (i % 2 == 0 ? 1 - across : across) * (i < 2 ? 1 - along : along)
            );
        }
    }

    private void AddWeights()
    {
        const int Strips = 4;
        foreach (DeckLineLoad load in Deck.HasComputedWeights ? Deck.LineLoads : [])
        {
            for (int i = 0; i < Strips * (Mesh.Rows - 1); i++)
            {
                double offset = load.Offset + load.Width * ((i % Strips + 0.5) / Strips - 0.5);
                (double from, double to) = (Mesh.Station(i / Strips, offset), Mesh.Station(i / Strips + 1, offset));
                Bear(
                    Dead,
                    (from + to) / 2,
                    offset,
                    load.Weight * (Deck.Position(to, offset) - Deck.Position(from, offset)).Length / Strips
                );
            }
        }

        var rest = new DeckBeams(Deck with { LineLoads = [] });
        foreach ((int line, GirderLine own) in Lines.Index())
        {
            Dictionary<GirderSection, double> weights = new(ReferenceEqualityComparer.Instance);
            for (int row = 0; row + 1 < Mesh.Rows; row++)
            {
                GirderSection section = Beams.SectionAt(line, Mesh.Middle(row));
                if (!weights.TryGetValue(section, out double weight))
                {
                    weight = weights[section] =
                        rest.WeightOn(own, section) - (Deck.HasComputedWeights ? Deck.Slab.Weight * own.SlabWidth : 0);
                }

                Tops[line, row].Toward(Tops[line, row + 1], 0.5).Bear(Dead, weight * (Tops[line, row + 1].At - Tops[line, row].At).Length);
            }
        }
    }
}
