using StructSolver.Bridges.Decks.Description;

namespace StructSolver.Bridges.Decks.Refined;

/// <summary>A place in the slab beside a line.</summary>
internal readonly record struct SlabSpot(int Line, double Station);

/// <summary>The grid of a refined deck. Its <see cref="SlabRows"/> follow the skew, and its <see cref="SlabColumns"/> the girders.</summary>
internal sealed class SlabMesh
{
    /// <summary>The usual side of a cell, in slab thicknesses.</summary>
    public const double UsualCell = 3;

    /// <summary>In inches: features closer than this share a line of the mesh.</summary>
    public const double SameFeature = 1;

    // A line is crippled with no more than this share of its strength.
    private const double Crippled = 0.5;

    // Beyond this skew the cells shrink, so that their slanting sides grow no longer.
    private const double MildSkew = Math.PI / 6;

    private readonly Deck deck;
    private readonly List<(int Span, double Share)> rows = [];
    private readonly List<double> offsets;
    private readonly HashSet<int> crippled;

    /// <param name="cell">The side of a cell.</param>
    /// <param name="loaded">The first and last spans that carry trucks. Of simple spans, only these are meshed.</param>
    /// <param name="around">How many more are meshed on either side, if the deck is continuous; null for all.</param>
    public SlabMesh(DeckBeams beams, double cell, (int First, int Last) loaded, IReadOnlyList<SlabSpot>? spots = null, int? around = null)
    {
        (deck, spots) = (beams.Deck, spots ?? []);
        cell *= Math.Clamp(deck.Skews.Select(Math.Cos).Append(1).Min() / Math.Cos(MildSkew), 0.5, 1);
        int more = deck.IsContinuous ? around ?? deck.Spans.Length : 0;
        (FirstSpan, LastSpan) = (Math.Max(0, loaded.First - more), Math.Min(deck.Spans.Length - 1, loaded.Last + more));
        crippled =
        [
            .. deck
                .Damage.Breaks.Concat(deck.Damage.WeakLines.Where(weak => weak.By.Strength <= Crippled).Select(weak => weak.Where))
                .Select(where => where.Line)
                .Concat(deck.HangingBearings.Select(bearing => bearing.Line)),
        ];
        var columns = new SlabColumns(beams, cell, crippled, [.. spots.Select(spot => spot.Line)]);
        (offsets, Strips) = (columns.Offsets, columns.Strips);
        // A column midway between two lines goes with the damaged one, or else the inner one, so that mirror images are alike.
        NearestLines =
        [
            .. offsets.Zip(offsets.Skip(1), (near, far) =>
                beams
                    .Lines.Index()
                    .MinBy(line =>
                        (
                            Math.Round(Math.Abs(line.Item.Offset - (near + far) / 2), 6),
                            !crippled.Contains(line.Index),
                            Math.Abs(line.Item.Offset)
                        )
                    )
                    .Index
            ),
        ];
        var along = new SlabRows(beams, cell, spots, HasInnerLoss);
        List<int> supports = [];
        for (int span = FirstSpan; span <= LastSpan; span++)
        {
            supports.Add(rows.Count);
            rows.AddRange(along.Shares(span, Math.Max(loaded.First - span, span - loaded.Last)).Select(share => (span, share)));
        }

        SupportRows = [.. supports, rows.Count];
        rows.Add((LastSpan, 1));
        Stations = [.. Enumerable.Range(0, rows.Count).Select(row => Station(row, 0))];
    }

    public int FirstSpan { get; }

    public int LastSpan { get; }

    public IReadOnlyList<double> Offsets => offsets;

    /// <summary>For each line, the column of cells over its flange.</summary>
    public ImmutableArray<int> Strips { get; }

    /// <summary>For each column of cells.</summary>
    public ImmutableArray<int> NearestLines { get; }

    /// <summary>From the start of <see cref="FirstSpan"/> on.</summary>
    public ImmutableArray<int> SupportRows { get; }

    /// <summary>Each row's station on the centre line.</summary>
    public ImmutableArray<double> Stations { get; }

    /// <summary>Whether an open girder other than the outer two is crippled.</summary>
    public bool HasInnerLoss => !deck.IsBox && crippled.Any(line => line > 0 && line < Strips.Length - 1);

    public int Rows => rows.Count;

    public int Cells => (Rows - 1) * (offsets.Count - 1);

    public int SpanOf(int row) => rows[row].Span;

    /// <summary>Whether the cells that start at a row are the open joint of an in-span hinge.</summary>
    public bool IsHinge(int row) => deck.Hinges.Any(hinge => Math.Abs(Middle(row) - hinge) < SameFeature);

    public double Middle(int row) => (Stations[row] + Stations[row + 1]) / 2;

    public int NearestRow(double station) => Enumerable.Range(0, Rows).MinBy(row => Math.Abs(Stations[row] - station));

    public bool Holds(double station) => station >= Stations[0] - SameFeature && station <= Stations[^1] + SameFeature;

    /// <summary>The line before a column of cells, where they lie in the clear between two flanges.</summary>
    public int? BayOf(int column) => Strips.BinarySearch(column) is < -1 and var next && ~next < Strips.Length ? ~next - 1 : null;

    public double Station(int row, double offset) =>
        double.Lerp(deck.BearingStation(rows[row].Span, offset), deck.BearingStation(rows[row].Span + 1, offset), rows[row].Share);

    /// <summary>The column of cells that holds an offset, and the share of the way across it.</summary>
    public (int Column, double Share) Across(double offset)
    {
        int found = offsets.BinarySearch(offset),
            column = Math.Clamp(found < 0 ? ~found - 1 : found, 0, offsets.Count - 2);
        return (column, (offset - offsets[column]) / (offsets[column + 1] - offsets[column]));
    }

    /// <summary>The row of cells that holds a point, and the share of the way along it, which lies outside 0 to 1 off the deck.</summary>
    public (int Row, double Share) Along(double station, double offset)
    {
        (int low, int high) = (0, Rows - 1);
        while (high - low > 1)
        {
            (low, high) = (low + high) / 2 is var middle && Station(middle, offset) <= station ? (middle, high) : (low, middle);
        }

        return (low, (station - Station(low, offset)) / (Station(high, offset) - Station(low, offset)));
    }
}
