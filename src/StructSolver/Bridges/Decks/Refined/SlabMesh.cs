using StructSolver.Bridges.Decks.Description;
using StructSolver.Design.Materials;
using StructSolver.Design.Sections.Geometry;
using StructSolver.Design.Sections.Girders;

namespace StructSolver.Bridges.Decks.Refined;

/// <summary>A place in the slab beside a line.</summary>
internal readonly record struct SlabSpot(int Line, double Station);

/// <summary>The grid of a refined deck. Rows follow the skew, and <see cref="SlabColumns"/> the girders.</summary>
internal sealed class SlabMesh
{
    /// <summary>The usual side of a cell, in slab thicknesses.</summary>
    public const double UsualCell = 3;

    /// <summary>In inches: features closer than this share a line of the mesh.</summary>
    public const double SameFeature = 1;

    // Shares of a cell's side: the cells at a pier or a crack, at a free end of the slab that has lost its girder, and the longest in
    // a span of usual length.
    private const double AtPier = 0.5,
        AtFreeEnd = 0.1,
        AtSpot = 0.2,
        Longest = 1.5;

    // On usual cells a span has at most this many rows where it is loaded or damaged, and this many elsewhere, apart from the graded ones.
    private const double RowsInSpan = 28,
        RowsInFarSpan = 8;

    // Rows shorten by this share where an inner girder is crippled, since each wheel then dents the slab.
    private const double UnderWheels = 0.7;

    // A line is crippled with no more than this share of its strength.
    private const double Crippled = 0.5;

    // Beyond this skew the cells shrink, so that their slanting sides grow no longer.
    private const double MildSkew = Math.PI / 6;

    // Piers more spans than this from the trucks do not hinge, and need no short cells.
    private const int GradedSpans = 2;

    // Cells lengthen by this much for each unit of distance from a pier, a crack or a free end.
    private const double Growth = 0.4;

    // In inches: the ends of damage share a row if they are closer than this.
    private const double SameDamage = 0.02;

    // Damage of less than this share gets no rows of its own, so that it changes the result no more than it changes the deck.
    private const double Trace = 1e-5;

    // In inches: sixty diameters of a strand (AASHTO LRFD 5.9.4.3.1). A wall takes a strand's whole force at the node where it ends, so a
    // shorter cell there would crush.
    private const double Transfer = 30;

    // Shares of a short gap in a girder at which its rows start.
    private static readonly double[] OverGap = [0, 0.1, 0.9];

    private readonly DeckBeams beams;
    private readonly Deck deck;
    private readonly List<(int Span, double Share)> rows = [];
    private readonly List<double> offsets;
    private readonly HashSet<int> crippled;
    private readonly IReadOnlyList<SlabSpot> spots;

    /// <param name="cell">The side of a cell.</param>
    /// <param name="loaded">The first and last spans that carry trucks. Of simple spans, only these are meshed.</param>
    /// <param name="around">How many more are meshed on either side, if the deck is continuous; null for all.</param>
    public SlabMesh(DeckBeams beams, double cell, (int First, int Last) loaded, IReadOnlyList<SlabSpot>? spots = null, int? around = null)
    {
        (this.beams, deck, this.spots) = (beams, beams.Deck, spots ?? []);
        cell *= Math.Clamp(deck.Skews.Select(Math.Cos).Append(1).Min() / Math.Cos(MildSkew), 0.5, 1);
        int more = deck.IsContinuous ? around ?? deck.Spans.Length : 0;
        (FirstSpan, LastSpan) = (Math.Max(0, loaded.First - more), Math.Min(deck.Spans.Length - 1, loaded.Last + more));
        crippled =
        [
            .. deck
                .Damage.Lost.Concat(deck.Damage.Fractures.Select(crack => crack.Where))
                .Concat(deck.Damage.WeakLines.Where(weak => weak.By.Strength <= Crippled).Select(weak => weak.Where))
                .Select(where => where.Line)
                .Concat(Hanging.Select(bearing => bearing.Line)),
        ];
        var columns = new SlabColumns(beams, cell, crippled, [.. this.spots.Select(spot => spot.Line)]);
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
        List<int> supports = [];
        for (int span = FirstSpan; span <= LastSpan; span++)
        {
            supports.Add(rows.Count);
            AddRows(span, cell, Math.Max(loaded.First - span, span - loaded.Last));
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

    // The lost bearings whose girders then hang from the slab. A box that keeps another one there stands on its diaphragm.
    private IEnumerable<BearingPlace> Hanging =>
        deck.Damage.LostBearings.Where(lost =>
            deck.Damage.LostBearings.Count(other => (other.Line / deck.Webs, other.Support) == (lost.Line / deck.Webs, lost.Support))
            >= deck.Webs
        );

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
    public (int Column, double Share) Across(double offset) => Locate(offsets.Count, i => offsets[i], offset);

    /// <summary>The row of cells that holds a point, and the share of the way along it, which lies outside 0 to 1 off the deck.</summary>
    public (int Row, double Share) Along(double station, double offset) => Locate(Rows, row => Station(row, offset), station);

    private static (int Index, double Share) Locate(int count, Func<int, double> at, double value)
    {
        (int low, int high) = (0, count - 1);
        while (high - low > 1)
        {
            (low, high) = (low + high) / 2 is var middle && at(middle) <= value ? (middle, high) : (low, middle);
        }

        return (low, (value - at(low)) / (at(high) - at(low)));
    }

    private bool IsFelt(SectionLoss loss)
    {
        static double Area(CrossSection section) => section.Regions.Sum(region => region.Area) + section.Bars.Sum(bar => bar.Area);
        Girder built = ((DrawnGirder)beams.SectionAt(loss.Where.Line, (loss.Where.From + loss.Where.To) / 2)).Girder;
        return Area(loss.Change(built).BuildBare()) < (1 - Trace) * Area(built.BuildBare());
    }

    /// <param name="fromTrucks">In spans; at most 0 where they stand.</param>
    private void AddRows(int span, double cell, int fromTrucks)
    {
        DeckDamage damage = deck.Damage;
        double start = deck.SupportStation(span),
            length = deck.Spans[span],
            end = start + length;
        Stretch[] gone = [.. damage.Lost, .. damage.Fractures.Select(crack => crack.Where)];
        bool IsPier(int support) => deck.IsContinuous && support > 0 && support < deck.Spans.Length;
        double[] joints = [.. deck.Hinges.SelectMany(hinge => new[] { hinge - SameFeature, hinge + SameFeature })];
        (double At, double Size)[] sharp =
        [
            .. Ends(gone)
                .Where(at => at > start - SameFeature && at < end + SameFeature)
                .Concat(new[] { span, span + 1 }.Where(pier => IsPier(pier) && fromTrucks <= GradedSpans).Select(deck.SupportStation))
                .Select(at =>
                    (
                        at,
                        (spots.Any(spot => Math.Abs(spot.Station - at) < SlabWindows.Side * deck.Slab.Thickness) ? AtFreeEnd : AtPier)
                            * cell
                    )
                ),
            .. new[] { span, span + 1 }
                .Where(support => !IsPier(support))
                .Select(deck.SupportStation)
                .Concat(joints)
                .Where(at => gone.Any(one => one.From < Math.Min(at + cell, end) && one.To > Math.Max(at - cell, start)))
                .Select(at => (at, AtFreeEnd * cell)),
            .. Hanging.Select(bearing => (deck.SupportStation(bearing.Support), AtFreeEnd * cell)),
            .. spots.SelectMany(
                _ => new[] { -1.0, 0, 1 },
                (spot, side) => (spot.Station + side * SlabWindows.Side / 2 * deck.Slab.Thickness, AtSpot * cell)
            ),
        ];
        double[] anchorages = deck is { IsBox: true, IsStocky: false, Material: not GirderMaterial.Steel }
            ?
            [
                .. Ends(gone)
                    .Concat(new[] { span, span + 1 }.Where(support => !IsPier(support)).Select(deck.SupportStation))
                    .Where(at =>
                        !Enumerable
                            .Range(0, deck.Spans.Length)
                            .Any(pier => IsPier(pier) && Math.Abs(deck.SupportStation(pier) - at) < SameFeature)
                    ),
            ]
            : [];
        bool isFine = fromTrucks <= 0 || gone.Any(one => one.From < end - SameFeature && one.To > start + SameFeature);
        double longest = Math.Max(
            Longest * cell,
            length / (isFine ? RowsInSpan : RowsInFarSpan) * cell / (UsualCell * deck.Slab.Thickness)
        );
        longest *= isFine && HasInnerLoss ? UnderWheels : 1;
        longest = Math.Min(longest, length / (isFine ? RowsInFarSpan : RowsInFarSpan / 2));

        // A slab bridge is thick for its span, and the moment under one axle falls away within a cell of the usual size.
        longest =
            deck.Type == DeckType.Slab && isFine
                ? Math.Min(longest, length / RowsInSpan * cell / (UsualCell * deck.Slab.Thickness))
                : longest;

        List<double> features = [start, end];
        Add(joints, SameDamage);
        Add(
            Ends([
                .. gone,
                .. damage.SectionLosses.Where(IsFelt).Select(loss => loss.Where),
                .. damage
                    .WeakLines.Concat(damage.WeakSlab)
                    .Where(weak => Math.Abs(weak.By.Strength - 1) + Math.Abs(weak.By.Stiffness - 1) > Trace)
                    .Select(weak => weak.Where),
            ]),
            SameDamage
        );
        Add(
            [
                .. deck.Segments.SelectMany(one => new[] { one.From, one.To }),
                .. deck.FloorBeams?.Stations ?? [],
                .. deck.CrossFrames?.Stations ?? [],
            ],
            SameFeature
        );
        features.Sort();
        foreach ((double from, double to) in features.Zip(features.Skip(1)))
        {
            // Rows stand at equal steps of the integral of 1 / size.
            const int Samples = 64;
            double[] at = [.. Enumerable.Range(0, Samples + 1).Select(i => double.Lerp(from, to, (double)i / Samples))],
                count = new double[Samples + 1];
            for (int i = 0; i < Samples; i++)
            {
                double x = (at[i] + at[i + 1]) / 2;
                count[i + 1] =
                    count[i]
                    + (at[i + 1] - at[i])
                        / (
                            anchorages.Any(place => Math.Abs(x - place) < Transfer)
                            && !gone.Any(one => one.From < x && x < one.To && one.To - one.From < Transfer)
                                ? Transfer
                                : sharp.Aggregate(longest, (size, place) => Math.Min(size, place.Size + Growth * Math.Abs(x - place.At)))
                        );
            }

            int parts = deck.Hinges.Any(hinge => from < hinge && hinge < to) ? 1 : Math.Max(1, (int)Math.Ceiling(count[^1] - 0.25));

            // The slab over a crack shears by hinging at both its ends, which one row of cells cannot do.
            bool isGap = parts <= OverGap.Length && gone.Any(one => Math.Abs(one.From - from) + Math.Abs(one.To - to) < SameFeature);
            IEnumerable<double> stations = isGap
                ? OverGap.Select(share => double.Lerp(from, to, share))
                : Enumerable.Range(0, parts).Select(i => Interpolation.Linear(count, at, count[^1] * i / parts));
            rows.AddRange(stations.Select(station => (span, (station - start) / length)));
        }

        static IEnumerable<double> Ends(IEnumerable<Stretch> all) => all.SelectMany(one => new[] { one.From, one.To });

        void Add(IEnumerable<double> stations, double clearance) =>
            stations
                .ToList()
                .ForEach(at =>
                    features.AddRange(at > start && at < end && features.TrueForAll(other => Math.Abs(other - at) >= clearance) ? [at] : [])
                );
    }
}
