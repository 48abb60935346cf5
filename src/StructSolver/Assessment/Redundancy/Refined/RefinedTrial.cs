using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Refined;

/// <summary>Which model gives a deck's limit states beyond LF1.</summary>
internal enum DeckModel
{
    Grillage,
    Refined,

    /// <summary>The grillage when intact, and the refined deck after damage.</summary>
    Auto,
}

/// <param name="Cell">The side of a cell.</param>
/// <param name="DisplacementLimit">Null takes a share of the loaded span.</param>
/// <param name="DeflectionLimit">For LFf; null takes a share of the loaded span.</param>
internal sealed record RefinedSettings(DeckModel Model, double Cell, double? DisplacementLimit, double? DeflectionLimit)
{
    /// <summary>Shares of the span at which a run ends: after damage, and where an intact deck's deflections stop being small.</summary>
    public const double AfterDamage = 1.0 / 50,
        WhenIntact = 1.0 / 10;

    public const int MostCells = 40_000;

    /// <summary>With <see cref="MostCells"/>, this keeps the matrix within about 2 GB.</summary>
    public const int MostCellsAcross = 200;
}

/// <summary>What is pushed: a deck, meshed for trucks in some spans.</summary>
internal sealed record RefinedCase(Deck Deck, double Cell, (int First, int Last) Spans, bool IsDamaged)
{
    public DeckFactors Factors { get; init; } = new();

    /// <summary>Where the cells are finer, because the slab crushes there in a small spot.</summary>
    public ValueList<SlabSpot> Spots { get; init; } = [];

    /// <summary>Whether it only ranks positions, and so is solved roughly.</summary>
    public bool IsScout { get; init; }

    /// <summary>How many spans of a continuous deck are meshed on either side of the loaded ones; null for all.</summary>
    public int? SpansAround { get; init; }

    public RefinedDeck Build()
    {
        var beams = new DeckBeams(Deck);
        return new(beams, new SlabMesh(beams, Cell, Spans, Spots, SpansAround), Factors);
    }
}

/// <summary>One pushdown of a refined deck.</summary>
/// <param name="Factor">At the end; 0 where the dead load is not carried.</param>
/// <param name="Curve">The greatest deflection of a girder from the dead-load state, at each state that was solved, up to the end.</param>
/// <param name="Dead">The unknowns under the dead load.</param>
/// <param name="Last">The unknowns in the state nearest to the end.</param>
internal sealed record RefinedTrial(
    RefinedCase Case,
    TruckPosition Position,
    double Factor,
    DeckLimit End,
    ImmutableArray<PathPoint> Curve,
    double[] Dead,
    double[] Last
)
{
    public double DeadLoadCarried { get; init; } = 1;

    /// <summary>The greatest deflection of a girder under the dead load.</summary>
    public double DeadSag { get; init; }

    public double DeflectionLimit { get; init; }

    /// <summary>
    /// The factor at <see cref="DeflectionLimit"/>, or the last one if the end comes first; null where it was not sought.
    /// </summary>
    public double? Functional { get; init; }

    public double Residual { get; init; }

    /// <summary>The trial on larger cells that led to this one.</summary>
    public RefinedTrial? Scout { get; init; }

    /// <summary>Whether this is the capacity after a damaged length has failed and shed its load.</summary>
    public bool HasShed { get; init; }

    public bool Falls => DeadLoadCarried < 1;

    /// <summary>Orders trials by capacity, and those that fall under their dead load by how much of it they carry.</summary>
    public double Severity => Falls ? DeadLoadCarried - 1 : Factor;
}
