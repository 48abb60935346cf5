using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Traffic;

/// <summary>A part of a load, on one of a deck's load points.</summary>
internal readonly record struct Share(int Point, double Size);

/// <summary>
/// Turns wheels into nodal loads by the lever rule, which keeps their resultant and its place. A load point is a downward force at a
/// node of the roadway or, where the deck is a single line, a torque at one.
/// </summary>
internal sealed class DeckLoading
{
    // In kips: what is left of a wheel that stands on the next line.
    private const double NoLoad = 1e-10;

    private const double Tolerance = 1e-6;
    private const int LaneStrips = 10;

    // In inches. A simple span ends a hair short of its bearing.
    private const double AtPier = 0.1;

    [ThreadStatic]
    private static int[]? placesInList;

    private readonly Frame frame;
    private readonly ImmutableArray<DeckLine> lines;
    private readonly ShearPoints? shearPoints;
    private readonly int[] firstPoints;
    private readonly int[] nodes;
    private readonly double[] stretches;

    // For each line, the first that has the same stations.
    private readonly int[] twins;

    /// <param name="hasShearPoints">Whether the lines also take load at the critical sections of <see cref="ShearPoints"/>.</param>
    public DeckLoading(Frame frame, Roadway roadway, bool hasShearPoints = false)
    {
        shearPoints = hasShearPoints ? new ShearPoints(frame, roadway) : null;
        Roadway = shearPoints?.Roadway ?? roadway;
        (this.frame, lines) = (frame, Roadway.Lines);
        nodes = [.. lines.SelectMany(line => line.Nodes)];
        firstPoints = [.. lines.Select((_, i) => lines.Take(i).Sum(line => line.Nodes.Length))];
        stretches = [.. lines.Select(Stretch)];
        twins = [.. lines.Select(line => lines.TakeWhile(other => !other.Stations.AsSpan().SequenceEqual(line.Stations.AsSpan())).Count())];
        PointCount = lines.Length == 1 && frame.Type != FrameType.Plane ? 2 * nodes.Length : nodes.Length;
    }

    public Roadway Roadway { get; }

    public int PointCount { get; }

    /// <summary>The lines, and after a single line the torques along it.</summary>
    public int TrackCount => PointCount > nodes.Length ? 2 : lines.Length;

    public int SpanCount => Roadway.Supports.Length - 1;

    /// <summary>The station at which a support crosses an offset.</summary>
    public double SupportAt(int support, double offset)
    {
        (int near, int far, double toFar) = Across(offset);
        return double.Lerp(SupportOn(lines[near], support), SupportOn(lines[far], support), toFar);
    }

    public double SupportOn(DeckLine line, int support) => (line.Supports.IsEmpty ? Roadway.Supports : line.Supports)[support];

    /// <summary>The first and the last span that a load point lies in or at the end of.</summary>
    public (int First, int Last) SpansAt(int point)
    {
        int line = Array.FindLastIndex(firstPoints, first => first <= point % nodes.Length);
        double station = lines[line].Stations[point % nodes.Length - firstPoints[line]];
        (int first, int last) = (0, 0);
        for (int pier = 1; pier < SpanCount; pier++)
        {
            double past = station - SupportOn(lines[line], pier);
            (first, last) = (past > AtPier ? pier : first, past >= -AtPier ? pier : last);
        }

        return (first, last);
    }

    /// <summary>The true length of a unit of station at an offset, which is not 1 on a curve.</summary>
    public double StretchAt(double offset)
    {
        (int near, int far, double toFar) = Across(offset);
        return double.Lerp(stretches[near], stretches[far], toFar);
    }

    /// <summary>The wheels of a truck that stand on the deck.</summary>
    public IEnumerable<(double Station, double Offset, double Weight)> Wheels(Truck truck) =>
        Enumerable
            .Range(0, 2 * truck.Vehicle.Axles.Length)
            .Select(wheel => Wheel(truck, wheel, StretchAt(truck.Offset)))
            .Where(wheel => IsOnDeck(wheel.Station, Across(wheel.Offset)));

    public List<Share> Shares(IEnumerable<Truck> trucks)
    {
        var shares = new List<Share>(32);
        AddShares([.. trucks], shares);
        return shares;
    }

    /// <summary>The same, after whatever a list holds already.</summary>
    public void AddShares(ReadOnlySpan<Truck> trucks, List<Share> list)
    {
        int[] places = placesInList?.Length >= PointCount ? placesInList : placesInList = new int[PointCount];
        var shares = new Gathering(list, places);
        foreach (Truck truck in trucks)
        {
            double stretch = StretchAt(truck.Offset);
            var (left, right) = (Across(Wheel(truck, 0, stretch).Offset), Across(Wheel(truck, 1, stretch).Offset));
            for (int wheel = 0; wheel < 2 * truck.Vehicle.Axles.Length; wheel++)
            {
                (double station, double offset, double weight) = Wheel(truck, wheel, stretch);
                if (IsOnDeck(station, wheel % 2 == 0 ? left : right))
                {
                    AddWheel(ref shares, station, offset, wheel % 2 == 0 ? left : right, weight);
                }
            }

            if (truck.Vehicle.LaneLoad > 0)
            {
                AddLane(ref shares, truck.Offset, truck.Span, truck.Vehicle.LaneLoad);
            }
        }
    }

    public LoadSet Loads(IEnumerable<Truck> trucks) => Loads(Shares(trucks));

    public LoadSet Loads(IEnumerable<Share> shares)
    {
        NodalLoad[] loads = [.. shares.OrderBy(share => share.Point).Select(Load)];
        return shearPoints is null
            ? new() { Nodal = [.. loads] }
            : new()
            {
                Nodal = [.. loads.Where(load => load.Node >= 0)],
                Points =
                [
                    .. loads
                        .Where(load => load.Node < 0)
                        .Select(load => new PointLoad(shearPoints[load.Node].Member, shearPoints[load.Node].At, load.Force, load.Moment)),
                ],
            };
    }

    /// <summary>The place in space of a point of the deck.</summary>
    public Vector3D Locate(double station, double offset)
    {
        DeckLine line = lines.MinBy(line => Math.Abs(line.Offset - offset))!;
        int before = Interval(line, station);
        Vector3D start = At(line, before),
            chord = At(line, before + 1) - start;
        double along = (station - line.Stations[before]) / Math.Max(line.Stations[before + 1] - line.Stations[before], Tolerance);
        return start + along * chord + (offset - line.Offset) * Vector3D.UnitZ.Cross(Tangent(line, before)).Direction;
    }

    /// <summary>A unit load at each node of one of the <see cref="TrackCount"/> tracks.</summary>
    public IReadOnlyList<LoadPoint> NodesOf(int track) =>
        [
            .. lines[track % lines.Length]
                .Stations.Select(
                    (station, i) =>
                        new LoadPoint(station, Loads([new Share(i + (track < lines.Length ? firstPoints[track] : nodes.Length), 1)]))
                ),
        ];

    /// <summary>Each track's share of a unit load that is parted equally between some offsets.</summary>
    public IEnumerable<(int Line, double Weight)> UnderWheels(IReadOnlyList<double> offsets) =>
        offsets
            .SelectMany(offset =>
                Across(offset) is var (near, far, toFar) && TrackCount > lines.Length
                    ? new (int Line, double Weight)[] { (0, 1), (1, offset - lines[0].Offset) }
                    : [(near, 1 - toFar), (far, toFar)]
            )
            .GroupBy(
                part => part.Line,
                (line, parts) => (Line: line, Weight: Roadway.Share * parts.Sum(part => part.Weight) / offsets.Count)
            )
            .Where(part => Math.Abs(part.Weight) > NoLoad);

    public IEnumerable<(int Line, double Weight)> UnderLane(double centre) =>
        UnderWheels([
            .. Enumerable.Range(0, LaneStrips).Select(strip => centre + ((strip + 0.5) / LaneStrips - 0.5) * Vehicle.LaneLoadWidth),
        ]);

    /// <summary>A weight spread across the width of a lane load.</summary>
    private void AddAcrossLane(ref Gathering shares, double station, double centre, double weight)
    {
        for (int strip = 0; strip < LaneStrips; strip++)
        {
            double offset = centre + ((strip + 0.5) / LaneStrips - 0.5) * Vehicle.LaneLoadWidth;
            AddWheel(ref shares, station, offset, Across(offset), weight / LaneStrips);
        }
    }

    private void AddLane(ref Gathering shares, double centre, int span, double perLength)
    {
        double start = SupportAt(span, centre),
            end = SupportAt(span + 1, centre);
        double[] cuts = [start, .. lines[Across(centre).Near].Stations.Where(station => station > start && station < end), end];
        for (int i = 1; i < cuts.Length; i++)
        {
            AddAcrossLane(ref shares, (cuts[i - 1] + cuts[i]) / 2, centre, (cuts[i] - cuts[i - 1]) * StretchAt(centre) * perLength);
        }
    }

    /// <summary>A wheel on an overhang levers the edge line down and the next one up.</summary>
    private void AddWheel(ref Gathering shares, double station, double offset, in (int Near, int Far, double ToFar) across, double weight)
    {
        weight *= Roadway.Share;
        AddAlong(ref shares, across.Near, station, (1 - across.ToFar) * weight);
        AddAlong(ref shares, across.Far, station, across.ToFar * weight);
        if (PointCount > nodes.Length)
        {
            AddAlong(ref shares, 0, station, (offset - lines[0].Offset) * weight, nodes.Length);
        }
    }

    // Two to an axle, from the front.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Station, double Offset, double Weight) Wheel(in Truck truck, int wheel, double stretch)
    {
        Axle axle = truck.Vehicle.Axles[wheel / 2];
        return (
            truck.Front - truck.Heading * axle.Behind / stretch,
            truck.Offset + (wheel % 2 == 0 ? -1 : 1) * truck.Vehicle.Gauge / 2,
            axle.Weight / 2
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOnDeck(double station, (int, int, double) across)
    {
        (int near, int far, double toFar) = across;
        return station >= double.Lerp(lines[near].Stations[0], lines[far].Stations[0], toFar) - Tolerance
            && station <= double.Lerp(lines[near].Stations[^1], lines[far].Stations[^1], toFar) + Tolerance;
    }

    private (int Near, int Far, double ToFar) Across(double offset)
    {
        if (lines.Length == 1)
        {
            return (0, 0, 0);
        }

        int near = 0;
        while (near < lines.Length - 2 && lines[near + 1].Offset <= offset)
        {
            near++;
        }

        return (near, near + 1, (offset - lines[near].Offset) / (lines[near + 1].Offset - lines[near].Offset));
    }

    private void AddAlong(ref Gathering shares, int line, double station, double size, int shift = 0)
    {
        // The wheels of an axle mostly stand level on like lines.
        if (shares.Last.Station != station || shares.Last.Twin != twins[line])
        {
            ImmutableArray<double> stations = lines[line].Stations;
            int found = Interval(lines[line], station);
            double share = (station - stations[found]) / double.MaxNative(stations[found + 1] - stations[found], Tolerance);
            shares.Last = (twins[line], station, found, double.ClampNative(share, 0, 1));
        }

        int point = shift + firstPoints[line] + shares.Last.Before;
        shares.Add(point, (1 - shares.Last.ToNext) * size);
        shares.Add(point + 1, shares.Last.ToNext * size);
    }

    private static int Interval(DeckLine line, double station)
    {
        // The last station that is not past this one, but never the line's end.
        ReadOnlySpan<double> stations = line.Stations.AsSpan();
        int before = 0;
        for (int count = stations.Length - 1; count > 1; count -= count / 2)
        {
            before += stations[before + count / 2] <= station ? count / 2 : 0;
        }

        return before;
    }

    private NodalLoad Load(Share share)
    {
        if (share.Point < nodes.Length)
        {
            return new NodalLoad(nodes[share.Point], -share.Size * Vector3D.UnitZ);
        }

        int index = share.Point - nodes.Length;
        return new NodalLoad(nodes[index], default, -share.Size * Tangent(lines[0], index));
    }

    private Vector3D At(DeckLine line, int index)
    {
        int node = line.Nodes[Math.Clamp(index, 0, line.Nodes.Length - 1)];
        if (node >= 0)
        {
            return frame.Nodes[node].Position;
        }

        (int member, double at) = shearPoints![node];
        return frame.Nodes[frame.Members[member].From].Position + at * frame.Chord(frame.Members[member]).Direction;
    }

    private Vector3D Tangent(DeckLine line, int index) => ((At(line, index + 1) - At(line, index - 1)) with { Z = 0 }).Direction;

    private double Stretch(DeckLine line) =>
        Enumerable.Range(1, line.Nodes.Length - 1).Sum(i => ((At(line, i) - At(line, i - 1)) with { Z = 0 }).Length)
        / (line.Stations[^1] - line.Stations[0]);

    /// <summary>The shares of one load as they are added up at the end of a list.</summary>
    /// <param name="places">By point, where its share is if it has one; anything if not.</param>
    private struct Gathering(List<Share> list, int[] places)
    {
        public (int Twin, double Station, int Before, double ToNext) Last = (-1, 0, 0, 0);
        private readonly int first = list.Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Add(int point, double size)
        {
            if (Math.Abs(size) < NoLoad)
            {
                return;
            }

            Span<Share> shares = CollectionsMarshal.AsSpan(list);
            int place = places[point];
            if (place >= first && place < shares.Length && shares[place].Point == point)
            {
                shares[place] = new(point, shares[place].Size + size);
                return;
            }

            places[point] = shares.Length;
            list.Add(new(point, size));
        }
    }
}
