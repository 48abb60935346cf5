using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Grillage;
using StructSolver.Design.Aashto;
using StructSolver.Design.Sections.Girders;

namespace StructSolver.Assessment.Rating;

/// <summary>What the braces and piers of one steel girder mean for each of its sections.</summary>
internal sealed class SteelSpans
{
    /// <summary>
    /// Where the file gives no braces: the longest spacing of cross-frames that the AASHTO Standard Specifications allowed.
    /// </summary>
    public const double UsualUnbracedLength = 25 * Us.Foot;

    // A web's depth differs by less than this share where it only follows its flanges' thickness.
    private const double IgnoredTaper = 0.02;

    private readonly DeckGrillage grid;
    private readonly Deck deck;
    private readonly ImmutableArray<GirderPoint> points;
    private readonly GirderDemand demand;
    private readonly Dictionary<GirderPoint, (FlangeBracing Bracing, double WeakestStress)> lengths = new(
        ReferenceEqualityComparer.Instance
    );
    private readonly Dictionary<(int Member, int Sign), PlateSection> plates = [];
    private readonly bool[] redistributes;

    public SteelSpans(DeckGrillage grid, ImmutableArray<GirderPoint> points, GirderDemand demand)
    {
        (this.grid, deck, this.points, this.demand) = (grid, grid.Deck, points, demand);
        redistributes = [.. Enumerable.Repeat(true, deck.Spans.Length + 1)];
        for (int span = 0; span < deck.Spans.Length; span++)
        {
            double[]? given = IsHeld
                ? [deck.SupportStation(span), deck.SupportStation(span + 1)]
                : deck.Braces(points[0].Girder ?? 0, span);
            AssumesBraces |= given is null && !deck.IsBox && (deck.HasPiers || deck.Radius is not null);
            double[] braces = given ?? deck.BracesEvery(UsualUnbracedLength, span);
            for (int i = 1; i < braces.Length; i++)
            {
                bool meets = AddLength(span, braces[i - 1], braces[i]);
                redistributes[span] &= meets || i > 1 || span == 0;
                redistributes[span + 1] &= meets || i < braces.Length - 1 || span == deck.Spans.Length - 1;
            }
        }
    }

    /// <summary>Whether <see cref="UsualUnbracedLength"/> may affect a resistance.</summary>
    public bool AssumesBraces { get; }

    private bool IsHeld => deck.IsHeld(points[0].Girder ?? 0);

    public SteelResistance Flexure(GirderPoint point, int sign, Tracer? trace = null)
    {
        (FlangeBracing bracing, double weakest) = lengths[point];
        if (sign < 0 && !deck.IsBox && !IsHeld)
        {
            trace?.Step(
                "Cb",
                "AASHTO LRFD Eq. 6.10.8.2.3-7",
                bracing.IsPrismatic ? "min(2.3, 1.75 − 1.05 M1 / M2 + 0.3 (M1 / M2)²)" : "",
                bracing.IsPrismatic ? (FormattableString)$"min(2.3, 1.75 − 1.05 × {bracing.EndRatio} + 0.3 × {bracing.EndRatio}²)" : $"",
                bracing.Gradient,
                bracing.IsPrismatic
                    ? "from the Strength I envelope of HL-93 between the two braces"
                    : "the flange or the depth changes between the braces"
            );
        }

        return SteelResistance.Of(
            Plates(point, sign),
            bracing,
            Setting(point, sign) with
            {
                IsCapped = deck.HasPiers && !(redistributes[point.Span] && redistributes[point.Span + 1]),
                WeakestLateralStress = weakest,
            },
            trace
        );
    }

    /// <summary>fl for each unit of moment in the bottom flange.</summary>
    public double LateralBending(GirderPoint point, int sign) =>
        SteelFlexure.LateralBending(Plates(point, sign), lengths[point].Bracing, Radius(point));

    public PlateSection Plates(GirderPoint point, int sign) =>
        plates.GetValueOrDefault((point.Place.Member, sign))
        ?? (plates[(point.Place.Member, sign)] = PlateSection.Of((SteelGirder)grid.Composite(point.Place.Member, sign)!, sign < 0));

    private double? Radius(GirderPoint point) => deck.Radius - grid.Lines[grid.Members[point.Place.Member].Line].Offset;

    private double Skew(int span) => Math.Max(Math.Abs(deck.SkewAt(span)), Math.Abs(deck.SkewAt(span + 1)));

    private FlexureSetting Setting(GirderPoint point, int sign) =>
        new(demand.DeadMoment(point, sign)) { Radius = Radius(point), IsSkewed = Skew(point.Span) > 20 * Us.Degree + RoundOff.Share };

    /// <summary>Gives whether the length would let a pier beside it redistribute its moment, by B6.2.</summary>
    private bool AddLength(int span, double from, double to)
    {
        // A brace stands at the nearest row of the mesh, and a section at a brace belongs to the length that its element lies in.
        (double start, double end) = (Row(from), Row(to));
        GirderPoint[] own =
        [
            .. points.Where(point => point.Span == span && grid.Composite(point.Place.Member) is SteelGirder && Holds(point)),
        ];
        if (own.Length == 0)
        {
            return false;
        }

        double[] stations = [.. own.Select(point => point.Station)],
            hogging = [.. own.Select(point => demand.Moment(point, -1))];

        // At a simple support the moment is rounding, whose sign must not choose the gradient.
        double noise = RoundOff.Share * hogging.Max(Math.Abs);
        hogging = Array.ConvertAll(hogging, moment => Math.Abs(moment) > noise ? moment : 0);
        double stretch = 1 - (grid.Lines[grid.Members[own[0].Place.Member].Line].Offset / deck.Radius ?? 0),
            middle = (start + end) / 2;
        int after = Math.Max(1, Array.FindIndex(stations, station => station > middle));
        double midway =
            own.Length < 2 || stations[after] <= stations[after - 1]
                ? hogging[0]
                : double.Lerp(hogging[after - 1], hogging[after], (middle - stations[after - 1]) / (stations[after] - stations[after - 1]));
        FlangeBracing bracing = IsHeld ? FlangeBracing.Held : FlangeBracing.Under((to - from) * stretch, hogging[0], midway, hogging[^1]);

        GirderPoint peak = hogging[0] >= hogging[^1] ? own[0] : own[^1];
        double inertia = Plates(peak, -1).Compression.MinorInertia;
        double depth = Plates(peak, -1).Girder.Web.Width;
        GirderPoint[] others = [.. own.Where(point => !IsHeld && Differs(Plates(point, -1)))];
        bracing = bracing with
        {
            IsPrismatic = others.All(point =>
                Math.Abs(point.Station - peak.Station) >= (1 - FlangeBracing.IgnoredTransition) * (end - start) - RoundOff.Length
                && Plates(point, -1).Compression.MinorInertia >= inertia / 2
            ),
        };
        double weakest =
            bracing.IsPrismatic || hogging.Max() <= 0
                ? double.PositiveInfinity
                : own.Min(point => SteelResistance.Of(Plates(point, -1), bracing, Setting(point, -1)).LateralStress);
        Array.ForEach(own, point => lengths[point] = (bracing, weakest));
        return deck.HasPiers
            && deck.Radius is null
            && Skew(span) <= 10 * Us.Degree + RoundOff.Share
            && others.Length == 0
            && SteelResistance.Of(Plates(peak, -1), bracing, Setting(peak, -1)).MayRedistribute
            && own.All(point => demand.Shear(point).Value <= ShearResistance.Buckling(Plates(point, -1).Girder));

        bool Differs(PlateSection other) =>
            Math.Abs(other.Compression.MinorInertia / inertia - 1) > RoundOff.OfSolution
            || Math.Abs(other.Girder.Web.Width / depth - 1) > IgnoredTaper;

        double Row(double station) => grid.Mesh.Stations[grid.Mesh.NearestRow(station)];

        bool Holds(GirderPoint point) =>
            grid.Members[point.Place.Member] is var place && (place.From + place.To) / 2 is var centre && centre >= start && centre < end;
    }
}
