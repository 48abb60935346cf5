using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Incremental;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>
/// A hinge on one action that goes back and forth along straight stretches of force against plastic deformation.
/// A rigid stretch is bounded in force, and any other in deformation.
/// </summary>
internal abstract class CyclicHinge(PlasticHinge hinge, LevelShare level, bool ruptures)
{
    private const double AtCorner = 1e-9;

    private int segment;

    // Between two levels of compression the deformation at rupture is a straight line. This is the one last needed, for a sign.
    private (int Sign, double From, double To, double AtZero, double Slope) rupture;

    public PlasticHinge Hinge => hinge;

    public int Action { get; } = hinge.First;

    public double Force { get; set; }

    public double Plastic { get; set; }

    public bool IsRigid { get; private set; }

    public double Slope { get; private set; }

    /// <summary>The only direction in which the stretch may be followed; 0 for both.</summary>
    public int Direction { get; private set; }

    public double Low { get; private set; }

    public double High { get; private set; }

    public bool HasYielded { get; private set; }

    public bool IsBroken { get; private set; }

    /// <summary>The highest force on the backbone for a sign.</summary>
    public double Strength(int sign) => Curve(sign).PeakAt(level);

    /// <summary>
    /// The share of its plastic deformation at rupture that it has reached; a column's follows its axial force. 0 if it is ductile.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Used(ReadOnlySpan<double> forces)
    {
        if (IsBroken || Plastic == 0)
        {
            return IsBroken ? 1 : 0;
        }

        (int sign, double compression) = (Plastic < 0 ? -1 : 1, hinge.Compression(forces));
        if (sign != rupture.Sign || !(compression > rupture.From && compression <= rupture.To))
        {
            FindRupture(sign, compression);
        }

        double capacity = rupture.AtZero + rupture.Slope * compression;
        return capacity > 0 ? Math.Abs(Plastic) / capacity : 0;
    }

    /// <summary>Its force over what the present axial force allows; in motion it keeps the strength that it had at rest.</summary>
    public double Overrated(ReadOnlySpan<double> forces) =>
        Math.Abs(Force)
        / Curve(Force < 0 ? -1 : 1).ForceAt(Math.Sign(Force) * Plastic / hinge.Length, hinge.LevelAt(hinge.Compression(forces)));

    /// <summary>Starts from a static state, whose force may be more than the hinge can hold.</summary>
    public abstract void Start(double force, double plastic);

    /// <summary>Takes the stretch that follows once the present one has ended, or cannot be followed, in a direction.</summary>
    public abstract void Turn(int direction);

    public void Break()
    {
        (IsBroken, Force) = (true, 0);
        Follow(0, 0, double.NegativeInfinity, double.PositiveInfinity);
    }

    /// <summary>The size of the force on the backbone at the present deformation, in a direction.</summary>
    protected double Bound(int direction, double plastic) => Curve(direction).ForceAt(direction * plastic / hinge.Length, level);

    protected void Lock(double low, double high, int direction = 0) =>
        (IsRigid, Slope, Direction, Low, High) = (true, 0, direction, low, high);

    protected void Follow(double slope, int direction, double from, double to) =>
        (IsRigid, Slope, Direction, Low, High) = (false, slope, direction, Math.Min(from, to), Math.Max(from, to));

    /// <summary>
    /// Takes the backbone's segment at the present deformation, or the one after the segment that has just ended.
    /// A column goes on flat past the last, since its axial force of the moment decides when it ruptures.
    /// </summary>
    protected void FollowBackbone(int direction, bool isNext)
    {
        FlowCurve curve = Curve(direction);
        double plastic = direction * Plastic / hinge.Length;
        (segment, HasYielded) = (isNext ? segment + 1 : curve.SegmentAt(plastic, level, AtCorner), true);
        if (segment >= curve.Count && !curve.IsDuctile && ruptures && (hinge.Column is null || curve.Count == 1))
        {
            Break();
            return;
        }

        (double force, double slope) = curve.Along(segment, plastic, level, double.PositiveInfinity);
        Force = direction * force;
        Follow(
            slope / hinge.Length,
            direction,
            Plastic,
            direction * (segment < curve.Count ? curve.Corner(segment, level).Plastic * hinge.Length : double.PositiveInfinity)
        );
    }

    private void FindRupture(int sign, double compression)
    {
        (FlowCurve curve, double[] thrusts) = (Curve(sign), hinge.Thrusts);
        (int below, int above, _) = hinge.LevelAt(compression);
        if (below == above)
        {
            rupture =
                thrusts.Length == 0 ? (sign, double.NegativeInfinity, double.PositiveInfinity, At(0), 0)
                : compression <= thrusts[0] ? (sign, double.NegativeInfinity, thrusts[0], At(0), 0)
                : (sign, thrusts[^1], double.PositiveInfinity, At(above), 0);
            return;
        }

        double slope = (At(above) - At(below)) / (thrusts[above] - thrusts[below]);
        rupture = (sign, thrusts[below], thrusts[above], At(below) - slope * thrusts[below], slope);

        double At(int index) => curve.IsDuctile ? 0 : curve.Corner(curve.Count - 1, new(index, index, 0)).Plastic * hinge.Length;
    }

    private FlowCurve Curve(int direction) => hinge.Facets[direction > 0 ? 0 : 1].Curve;
}

/// <summary>Rigid within a band of force that moves with the plastic deformation.</summary>
internal sealed class KinematicHinge(PlasticHinge hinge, LevelShare level, bool ruptures) : CyclicHinge(hinge, level, ruptures)
{
    public override void Start(double force, double plastic)
    {
        Plastic = plastic;
        Lock(-Bound(-1, plastic), Bound(1, plastic));
        Force = Math.Min(Math.Max(force, Low), High);
    }

    public override void Turn(int direction)
    {
        if (IsRigid || direction == Direction)
        {
            FollowBackbone(direction, isNext: !IsRigid);
        }
        else
        {
            Start(Force, Plastic);
        }
    }
}
