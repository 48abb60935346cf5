using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Traffic;

/// <summary>Where a row of trucks stands: one of its axles is level with a node of a deck line.</summary>
/// <param name="Track">The index of its place across the roadway.</param>
/// <param name="IsStaggered">Whether trucks side by side follow the skew rather than stand abreast.</param>
internal readonly record struct Stop(int Track, int Span, int Line, int Node, int Axle, int Heading, bool IsStaggered);

/// <summary>
/// The positions of a row of trucks side by side. Influence surfaces are straight between nodes, so their peaks are among these:
/// against each curb or with a wheel line over a deck line, and with an axle at a node.
/// </summary>
internal sealed class PositionGrid
{
    /// <summary>From the last axle of one truck to the first of the next in its lane, at the least.</summary>
    private const double LeastHeadway = 14 * Us.Foot;

    private const int SurveyedNodes = 6;
    private const double Tolerance = 1e-6;

    // In inches. A simple span ends a hair short of the bearing that it shares with the next.
    private const double AtSupport = 0.1;

    private readonly DeckLoading deck;
    private readonly ImmutableArray<DeckLine> lines;
    private readonly int trucks;
    private readonly double pitch;
    private readonly bool isSkewed;
    private readonly bool isAtMidspan;
    private readonly int middleAxle;

    /// <summary>For each line, the first that is level with it. They pool their stations, so that a position is one stop.</summary>
    private readonly int[] alike;
    private readonly int[]?[,] nodesIn;

    public PositionGrid(DeckLoading deck, Vehicle vehicle, int trucks, TrafficLoad traffic)
    {
        (this.deck, Vehicle, this.trucks) = (deck, vehicle, trucks);
        pitch = vehicle.Gauge + TrafficLoad.TruckClearance;
        ImmutableArray<DeckLine> given = deck.Roadway.Lines;
        alike = [.. given.Select(line => Enumerable.Range(0, given.Length).First(other => AreLevel(line, given[other])))];
        Dictionary<int, ImmutableArray<double>> pooled = alike
            .Distinct()
            .ToDictionary(first => first, first => AllStations(given.Where((_, other) => alike[other] == first)));
        (lines, nodesIn) = (
            [.. given.Select((line, i) => line with { Stations = pooled[alike[i]] })],
            new int[]?[given.Length, deck.SpanCount]
        );
        isSkewed = Enumerable
            .Range(0, deck.SpanCount + 1)
            .Any(support => Math.Abs(deck.SupportOn(lines[0], support) - deck.SupportOn(lines[^1], support)) > Tolerance);
        double centre = vehicle.Axles.Sum(axle => axle.Weight * axle.Behind) / vehicle.Weight;
        middleAxle = vehicle.Axles.Index().MinBy(axle => Math.Abs(axle.Item.Behind - centre)).Index;
        isAtMidspan = traffic.Placement == Placement.Midspan;
        Tracks = FindTracks(traffic);
    }

    public Vehicle Vehicle { get; }

    /// <summary>The offsets of the first truck's centre line, rising.</summary>
    public ImmutableArray<double> Tracks { get; }

    /// <param name="only">A heading, or 0 for both.</param>
    public List<Stop> Stops(int track, int span, int only = 0)
    {
        List<Stop> stops = new((only == 0 ? 2 : 1) * Vehicle.Axles.Length * NodesIn(0, span).Length);
        (int firstAxle, int lastAxle) = isAtMidspan ? (middleAxle, middleAxle) : (0, Vehicle.Axles.Length - 1);
        foreach (int line in LinesUnder(track))
        {
            foreach (int node in NodesIn(line, span))
            {
                for (int heading = only < 0 ? -1 : 1; heading >= (only > 0 ? 1 : -1); heading -= 2)
                {
                    for (int axle = firstAxle; axle <= lastAxle; axle++)
                    {
                        stops.Add(new(track, span, line, node, axle, heading, IsStaggered: false));
                        if (isSkewed && trucks > 1)
                        {
                            stops.Add(stops[^1] with { IsStaggered = true });
                        }
                    }
                }
            }
        }

        return stops;
    }

    public Truck[] Trucks(Stop stop)
    {
        DeckLine line = lines[stop.Line];
        double station = line.Stations[stop.Node],
            start = deck.SupportOn(line, stop.Span);
        double fraction = (station - start) / (deck.SupportOn(line, stop.Span + 1) - start);
        double LevelWith(double offset) => double.Lerp(deck.SupportAt(stop.Span, offset), deck.SupportAt(stop.Span + 1, offset), fraction);

        // The truck nearest the line has its axle at the node.
        double first = Tracks[stop.Track],
            anchor = stop.IsStaggered
                ? Enumerable.Range(0, trucks).Select(i => first + i * pitch).AllNearest(offset => offset - line.Offset).Average()
                : first;
        var row = new Truck[trucks];
        for (int i = 0; i < trucks; i++)
        {
            double offset = first + i * pitch,
                axle = station + (stop.IsStaggered ? LevelWith(offset) - LevelWith(anchor) : 0);
            row[i] = new Truck(
                Vehicle,
                offset,
                axle + stop.Heading * Vehicle.Axles[stop.Axle].Behind / deck.StretchAt(offset),
                stop.Heading,
                stop.Span
            );
        }

        return row;
    }

    /// <summary>Whether every axle of a truck stands on its own span's side of a pier.</summary>
    public bool KeepsToItsSide(Truck truck, int pier)
    {
        double rear = truck.Front - truck.Heading * Vehicle.Length / deck.StretchAt(truck.Offset),
            station = deck.SupportAt(pier, truck.Offset);
        return truck.Span < pier ? Math.Max(truck.Front, rear) <= station + Tolerance : Math.Min(truck.Front, rear) >= station - Tolerance;
    }

    /// <summary>Whether two trucks of one lane stand either side of a pier, with room between them.</summary>
    public bool ArePaired(Truck earlier, Truck later) =>
        earlier.Heading == later.Heading
        && (later.Front - earlier.Front) * deck.StretchAt(earlier.Offset) >= Vehicle.Length + LeastHeadway - Tolerance
        && KeepsToItsSide(earlier, later.Span)
        && KeepsToItsSide(later, later.Span);

    /// <summary>
    /// The stops on the same track that differ in one way: by a node, a heavy axle, the heading, the line or the stagger.
    /// </summary>
    public IEnumerable<Stop> Neighbours(Stop stop) =>
        [
            .. NodesIn(stop.Line, stop.Span).Where(node => Math.Abs(node - stop.Node) == 1).Select(node => stop with { Node = node }),
            .. Enumerable
                .Range(0, Vehicle.Axles.Length)
                .Where(axle => Math.Abs(axle - stop.Axle) == 1 && IsHeavy(axle))
                .SelectMany(axle => new[] { stop with { Axle = axle }, stop with { Axle = axle, Heading = -stop.Heading } }),
            stop with
            {
                Heading = -stop.Heading,
            },
            .. LinesUnder(stop.Track).Where(line => Math.Abs(line - stop.Line) == 1).SelectMany(line => Nearest(stop, line)),
            .. isSkewed && trucks > 1 ? [stop with { IsStaggered = !stop.IsStaggered }] : Array.Empty<Stop>(),
        ];

    /// <summary>A sample of stops along a stop's track and, unless that is at a curb, across the roadway.</summary>
    public IEnumerable<Stop> Survey(Stop stop)
    {
        int[] nodes = NodesIn(stop.Line, stop.Span);
        int step = (nodes.Length + SurveyedNodes - 1) / SurveyedNodes;
        bool isAtCurb = stop.Track == 0 || stop.Track == Tracks.Length - 1;
        return
        [
            .. nodes.Where((_, i) => i % step == 0).Select(node => stop with { Node = node, Axle = middleAxle, Heading = -1 }),
            .. nodes.Reverse().Where((_, i) => i % step == 0).Select(node => stop with { Node = node, Axle = middleAxle, Heading = 1 }),
            .. Enumerable
                .Range(0, isAtCurb ? 0 : Tracks.Length)
                .Where(track => (track - stop.Track) % 2 == 0)
                .Select(track => stop with { Track = track }),
        ];
    }

    /// <summary>In a stop's span, each heavy axle at the nodes nearest to a point, with the row as near to it as the curbs allow.</summary>
    public IEnumerable<Stop> Over(Vector3D point, Stop stop)
    {
        (int Line, int Node)[] places = Enumerable
            .Range(0, lines.Length)
            .SelectMany(line => NodesIn(line, stop.Span).Select(node => (Line: line, Node: node)))
            .AllNearest(place =>
                ((deck.Locate(lines[place.Line].Stations[place.Node], lines[place.Line].Offset) - point) with { Z = 0 }).Length
            );
        double wanted = places.Average(place => lines[place.Line].Offset) - (trucks - 1) * pitch / 2;
        return from track in Enumerable.Range(0, Tracks.Length).AllNearest(track => Tracks[track] - wanted)
               from place in places
               from over in Along(stop with { Track = track, Line = alike[place.Line] })
               where over.Node == place.Node
               select over;
    }

    /// <summary>Whether the axle nearest the trucks' centre of gravity stands at the node nearest the middle of the span.</summary>
    public bool IsCentral(Stop stop) =>
        stop.Axle == middleAxle && NearestMidspan(NodesIn(stop.Line, stop.Span), lines[stop.Line], stop.Span).Contains(stop.Node);

    /// <summary>Every heavy axle at every node of a stop's line, heading each way.</summary>
    public IEnumerable<Stop> Along(Stop stop) =>
        from node in NodesIn(stop.Line, stop.Span)
        from axle in Enumerable.Range(0, Vehicle.Axles.Length).Where(IsHeavy)
        from heading in (int[])[1, -1]
        select stop with
        {
            Node = node,
            Axle = axle,
            Heading = heading,
        };

    private bool IsHeavy(int axle) =>
        isAtMidspan ? axle == middleAxle : 2 * Vehicle.Axles[axle].Weight >= Vehicle.Axles.Max(other => other.Weight);

    private IEnumerable<Stop> Nearest(Stop stop, int line) =>
        NodesIn(line, stop.Span)
            .AllNearest(node => lines[line].Stations[node] - lines[stop.Line].Stations[stop.Node])
            .Select(node => stop with { Line = line, Node = node });

    private ImmutableArray<double> FindTracks(TrafficLoad traffic)
    {
        (double near, double far) = traffic.WheelLimits(deck.Roadway);
        double first = near + Vehicle.Gauge / 2,
            last = far - Vehicle.Gauge / 2 - (trucks - 1) * pitch;
        if (last - first < Tolerance)
        {
            return [(first + last) / 2];
        }

        List<double> tracks = [first];
        IEnumerable<double> overLines =
            from line in lines
            from truck in Enumerable.Range(0, trucks)
            from side in (int[])[-1, 1]
            select line.Offset - truck * pitch + side * Vehicle.Gauge / 2;
        foreach (double track in overLines.Order())
        {
            if (track > tracks[^1] + Tolerance && track < last - Tolerance)
            {
                tracks.Add(track);
            }
        }

        return [.. tracks, last];
    }

    /// <summary>The lines that take a share of a wheel, one for each set of stations.</summary>
    private IEnumerable<int> LinesUnder(int track)
    {
        double near = Tracks[track] - Vehicle.Gauge / 2,
            far = Tracks[track] + (trucks - 1) * pitch + Vehicle.Gauge / 2;
        return Enumerable
            .Range(0, lines.Length)
            .Where(i =>
                (i == 0 || lines[i - 1].Offset < far - Tolerance) && (i == lines.Length - 1 || lines[i + 1].Offset > near + Tolerance)
            )
            .Select(i => alike[i])
            .Distinct();
    }

    /// <summary>The nodes inside a span or on a cantilever beyond it; its ends where it has no others.</summary>
    private int[] NodesIn(int line, int span) => nodesIn[line, span] ??= FindNodes(line, span);

    private int[] FindNodes(int index, int span)
    {
        DeckLine line = lines[index];
        double start = deck.SupportOn(line, span),
            end = deck.SupportOn(line, span + 1);
        int[] Where(Func<double, bool> holds) => [.. Enumerable.Range(0, line.Stations.Length).Where(node => holds(line.Stations[node]))];
        int[] inside = Where(station =>
            (station > start + AtSupport && station < end - AtSupport)
            || (span == 0 && station < start - Tolerance)
            || (span == deck.SpanCount - 1 && station > end + Tolerance)
        );
        if (isAtMidspan && inside.Length > 0)
        {
            return NearestMidspan(inside, line, span);
        }

        return inside.Length > 0 ? inside : Where(station => station >= start - Tolerance && station <= end + Tolerance);
    }

    private int[] NearestMidspan(int[] nodes, DeckLine line, int span) =>
        nodes.AllNearest(node => line.Stations[node] - (deck.SupportOn(line, span) + deck.SupportOn(line, span + 1)) / 2);

    private bool AreLevel(DeckLine one, DeckLine other) =>
        Enumerable
            .Range(0, deck.SpanCount + 1)
            .Select(support => deck.SupportOn(one, support) - deck.SupportOn(other, support))
            .Concat([one.Stations[0] - other.Stations[0], one.Stations[^1] - other.Stations[^1]])
            .All(gap => Math.Abs(gap) < Tolerance);

    private static ImmutableArray<double> AllStations(IEnumerable<DeckLine> level)
    {
        double[] all = [.. level.SelectMany(line => line.Stations)];
        Array.Sort(all);
        return [.. all.Where((station, i) => i == 0 || station > all[i - 1] + Tolerance)];
    }
}
