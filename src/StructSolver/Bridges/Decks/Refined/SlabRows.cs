using StructSolver.Bridges.Decks.Description;
using StructSolver.Design.Materials;
using StructSolver.Design.Sections.Geometry;
using StructSolver.Design.Sections.Girders;

namespace StructSolver.Bridges.Decks.Refined;

/// <summary>Cuts a span of slab into rows of cells, with a line at each feature, and short rows where the slab bends sharply.</summary>
/// <param name="cell">The side of a cell.</param>
internal sealed class SlabRows(DeckBeams beams, double cell, IReadOnlyList<SlabSpot> spots, bool hasInnerLoss)
{
    private const double SameFeature = SlabMesh.SameFeature;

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

    private readonly Deck deck = beams.Deck;
    private readonly Stretch[] gone = [.. beams.Deck.Damage.Breaks];
    private readonly double[] joints = [.. beams.Deck.Hinges.SelectMany(hinge => new[] { hinge - SameFeature, hinge + SameFeature })];

    /// <summary>The shares of a span at which its rows start.</summary>
    /// <param name="fromTrucks">In spans; at most 0 where they stand.</param>
    public IEnumerable<double> Shares(int span, int fromTrucks)
    {
        (double At, double Size)[] sharp = SharpPlaces(span, fromTrucks);
        (double[] anchorages, double longest, List<double> features) = (Anchorages(span), LongestRow(span, fromTrucks), Features(span));
        double Size(double x) =>
            anchorages.Any(place => Math.Abs(x - place) < Transfer)
            && !gone.Any(one => one.From < x && x < one.To && one.To - one.From < Transfer)
                ? Transfer
                : sharp.Aggregate(longest, (size, place) => Math.Min(size, place.Size + Growth * Math.Abs(x - place.At)));

        return features
            .Zip(features.Skip(1))
            .SelectMany(pair => Stations(pair.First, pair.Second, Size))
            .Select(station => (station - features[0]) / deck.Spans[span]);
    }

    private static IEnumerable<double> Ends(IEnumerable<Stretch> all) => all.SelectMany(one => new[] { one.From, one.To });

    // Rows stand at equal steps of the integral of 1 / size.
    private IEnumerable<double> Stations(double from, double to, Func<double, double> size)
    {
        const int Samples = 64;
        double[] at = [.. Enumerable.Range(0, Samples + 1).Select(i => double.Lerp(from, to, (double)i / Samples))],
            count = new double[Samples + 1];
        for (int i = 0; i < Samples; i++)
        {
            count[i + 1] = count[i] + (at[i + 1] - at[i]) / size((at[i] + at[i + 1]) / 2);
        }

        int parts = deck.Hinges.Any(hinge => from < hinge && hinge < to) ? 1 : Math.Max(1, (int)Math.Ceiling(count[^1] - 0.25));

        // The slab over a crack shears by hinging at both its ends, which one row of cells cannot do.
        return parts <= OverGap.Length && gone.Any(one => Math.Abs(one.From - from) + Math.Abs(one.To - to) < SameFeature)
            ? OverGap.Select(share => double.Lerp(from, to, share))
            : Enumerable.Range(0, parts).Select(i => Interpolation.Linear(count, at, count[^1] * i / parts));
    }

    // In order, from the span's start to its end.
    private List<double> Features(int span)
    {
        DeckDamage damage = deck.Damage;
        double start = deck.SupportStation(span),
            end = start + deck.Spans[span];
        IEnumerable<Stretch> damaged =
        [
            .. gone,
            .. damage.SectionLosses.Where(IsFelt).Select(loss => loss.Where),
            .. damage
                .WeakLines.Concat(damage.WeakSlab)
                .Where(weak => Math.Abs(weak.By.Strength - 1) + Math.Abs(weak.By.Stiffness - 1) > Trace)
                .Select(weak => weak.Where),
        ];
        List<double> features = [start, end];
        Add([.. joints, .. Ends(damaged)], SameDamage);
        Add(
            [
                .. deck.Segments.SelectMany(one => new[] { one.From, one.To }),
                .. deck.FloorBeams?.Stations ?? [],
                .. deck.CrossFrames?.Stations ?? [],
            ],
            SameFeature
        );
        features.Sort();
        return features;

        void Add(List<double> stations, double clearance) =>
            stations.ForEach(at =>
                features.AddRange(at > start && at < end && features.TrueForAll(other => Math.Abs(other - at) >= clearance) ? [at] : [])
            );
    }

    private (double At, double Size)[] SharpPlaces(int span, int fromTrucks)
    {
        double start = deck.SupportStation(span),
            end = start + deck.Spans[span],
            window = SlabWindows.Side * deck.Slab.Thickness;
        return
        [
            .. Ends(gone)
                .Where(at => at > start - SameFeature && at < end + SameFeature)
                .Concat(Supports(span, arePiers: true).Where(_ => fromTrucks <= GradedSpans))
                .Select(at => (at, (spots.Any(spot => Math.Abs(spot.Station - at) < window) ? AtFreeEnd : AtPier) * cell)),
            .. Supports(span, arePiers: false)
                .Concat(joints)
                .Where(at => gone.Any(one => one.From < Math.Min(at + cell, end) && one.To > Math.Max(at - cell, start)))
                .Concat(deck.HangingBearings.Select(bearing => deck.SupportStation(bearing.Support)))
                .Select(at => (at, AtFreeEnd * cell)),
            .. spots.SelectMany(_ => new[] { -0.5, 0, 0.5 }, (spot, side) => (spot.Station + side * window, AtSpot * cell)),
        ];
    }

    // Where the strands of a box with walls end.
    private double[] Anchorages(int span) =>
        deck is { IsBox: true, IsStocky: false, Material: not GirderMaterial.Steel }
            ?
            [
                .. Ends(gone)
                    .Concat(Supports(span, arePiers: false))
                    .Where(at =>
                        !Enumerable
                            .Range(0, deck.Spans.Length)
                            .Any(pier => IsPier(pier) && Math.Abs(deck.SupportStation(pier) - at) < SameFeature)
                    ),
            ]
            : [];

    private double LongestRow(int span, int fromTrucks)
    {
        double start = deck.SupportStation(span),
            length = deck.Spans[span];
        bool isFine = fromTrucks <= 0 || gone.Any(one => one.From < start + length - SameFeature && one.To > start + SameFeature);
        double bySpan = length / (isFine ? RowsInSpan : RowsInFarSpan) * cell / (SlabMesh.UsualCell * deck.Slab.Thickness);
        double longest = Math.Min(
            Math.Max(Longest * cell, bySpan) * (isFine && hasInnerLoss ? UnderWheels : 1),
            length / (isFine ? RowsInFarSpan : RowsInFarSpan / 2)
        );

        // A slab bridge is thick for its span, and the moment under one axle falls away within a cell of the usual size.
        return deck.Type == DeckType.Slab && isFine ? Math.Min(longest, bySpan) : longest;
    }

    private IEnumerable<double> Supports(int span, bool arePiers) =>
        new[] { span, span + 1 }.Where(support => IsPier(support) == arePiers).Select(deck.SupportStation);

    private bool IsPier(int support) => deck.IsContinuous && support > 0 && support < deck.Spans.Length;

    private bool IsFelt(SectionLoss loss)
    {
        static double Area(CrossSection section) => section.Regions.Sum(region => region.Area) + section.Bars.Sum(bar => bar.Area);
        Girder built = ((DrawnGirder)beams.SectionAt(loss.Where.Line, (loss.Where.From + loss.Where.To) / 2)).Girder;
        return Area(loss.Change(built).BuildBare()) < (1 - Trace) * Area(built.BuildBare());
    }
}
