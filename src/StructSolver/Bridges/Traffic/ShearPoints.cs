using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Traffic;

/// <summary>
/// A roadway whose lines also take load one girder depth from each bearing, and no nearer: the critical section for shear of AASHTO LRFD
/// 5.7.3.2. With it the shear at a bearing does not depend on where the mesh has its first node.
/// </summary>
internal sealed class ShearPoints
{
    // For a section of unknown depth, and the most for any; as shares of the span.
    private const double UsualDepth = 1.0 / 20,
        GreatestDepth = 1.0 / 4;

    // In inches: a point this near a node is the node.
    private const double Coincident = 0.1;

    private readonly Frame frame;
    private readonly ILookup<(int, int), int> between;
    private readonly List<(int Member, double At)> points = [];

    public ShearPoints(Frame frame, Roadway roadway)
    {
        this.frame = frame;
        between = frame
            .Members.Index()
            .Where(member => member.Item is { Role: MemberRole.Main, IsLost: false, Section.ShearCapacity: < double.PositiveInfinity })
            .ToLookup(member => (member.Item.From, member.Item.To), member => member.Index);
        Roadway = roadway with
        {
            Lines = [.. roadway.Lines.Select(line => WithPoints(line, line.Supports.IsEmpty ? roadway.Supports : line.Supports))],
        };
    }

    /// <summary>A negative node of its lines is one of these points.</summary>
    public Roadway Roadway { get; }

    public (int Member, double At) this[int node] => points[~node];

    private DeckLine WithPoints(DeckLine line, IReadOnlyList<double> supports)
    {
        List<(double Station, int Node)> stops = [.. line.Stations.Zip(line.Nodes)];
        foreach ((double start, double end) in supports.Zip(supports.Skip(1)))
        {
            foreach ((double bearing, int inward) in new[] { (start, 1), (end, -1) })
            {
                if (ElementAt(line, bearing + inward * Coincident) is not { } first)
                {
                    continue;
                }

                double depth = Math.Min(
                    frame.Members[first.Member].Section.Depth ?? UsualDepth * (end - start),
                    GreatestDepth * (end - start)
                );
                double station = bearing + inward * depth;
                if (ElementAt(line, station) is { } critical)
                {
                    stops.RemoveAll(stop =>
                        inward * (stop.Station - bearing) is var into && into > Coincident && into < depth - Coincident
                    );
                    if (!stops.Exists(stop => Math.Abs(stop.Station - station) <= Coincident))
                    {
                        stops.Add((station, ~points.Count));
                        points.Add(critical);
                    }
                }
            }
        }

        stops.Sort();
        return line with { Stations = [.. stops.Select(stop => stop.Station)], Nodes = [.. stops.Select(stop => stop.Node)] };
    }

    /// <summary>Null where the line has no member there whose shear is checked.</summary>
    private (int Member, double At)? ElementAt(DeckLine line, double station)
    {
        int before = Math.Clamp(
            (line.Stations.BinarySearch(station) is < 0 and int after ? ~after : line.Stations.LastIndexOf(station) + 1) - 1,
            0,
            line.Nodes.Length - 2
        );
        double share = (station - line.Stations[before]) / (line.Stations[before + 1] - line.Stations[before]);
        return between[(line.Nodes[before], line.Nodes[before + 1])].ToArray() is [var member, ..]
            ? (member, share * frame.Chord(frame.Members[member]).Length)
            : null;
    }
}
