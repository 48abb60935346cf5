namespace StructSolver.Mechanics.Frames;

internal readonly record struct NodalLoad(int Node, Vector3D Force, Vector3D Moment = default);

/// <param name="At">The distance from the member's first node.</param>
internal readonly record struct PointLoad(int Member, double At, Vector3D Force, Vector3D Moment = default);

/// <summary>A force per unit length that varies linearly between two distances from the member's first node.</summary>
internal readonly record struct LineLoad(int Member, double Start, double End, Vector3D AtStart, Vector3D AtEnd)
{
    public static LineLoad Uniform(Frame frame, int member, Vector3D intensity) =>
        new(member, 0, frame.Chord(frame.Members[member]).Length, intensity, intensity);
}

/// <summary>A movement imposed on a support, fixed or sprung.</summary>
internal readonly record struct Settlement(int Node, Dof Dof, double Movement);

/// <summary>Loads that act together, in global axes.</summary>
internal sealed record LoadSet
{
    public static readonly LoadSet None = new();

    public ImmutableArray<NodalLoad> Nodal { get; init; } = [];

    public ImmutableArray<PointLoad> Points { get; init; } = [];

    public ImmutableArray<LineLoad> Lines { get; init; } = [];

    /// <summary>Only with the dead load.</summary>
    public ImmutableArray<Settlement> Settlements { get; init; } = [];

    public bool IsEmpty => Nodal.IsEmpty && Points.IsEmpty && Lines.IsEmpty && Settlements.IsEmpty;

    /// <summary>The sum of the forces.</summary>
    public Vector3D Resultant
    {
        get
        {
            Vector3D sum = default;
            foreach (NodalLoad load in Nodal)
            {
                sum += load.Force;
            }

            foreach (PointLoad load in Points)
            {
                sum += load.Force;
            }

            foreach (LineLoad load in Lines)
            {
                sum += (load.End - load.Start) / 2 * (load.AtStart + load.AtEnd);
            }

            return sum;
        }
    }

    public LoadSet Plus(LoadSet other) =>
        new()
        {
            Nodal = Nodal.AddRange(other.Nodal),
            Points = Points.AddRange(other.Points),
            Lines = Lines.AddRange(other.Lines),
            Settlements = Settlements.AddRange(other.Settlements),
        };

    /// <summary>Scales the forces; settlements stay.</summary>
    public LoadSet Scaled(double factor) =>
        this with
        {
            Nodal = [.. Nodal.Select(load => load with { Force = factor * load.Force, Moment = factor * load.Moment })],
            Points = [.. Points.Select(load => load with { Force = factor * load.Force, Moment = factor * load.Moment })],
            Lines = [.. Lines.Select(load => load with { AtStart = factor * load.AtStart, AtEnd = factor * load.AtEnd })],
        };
}
