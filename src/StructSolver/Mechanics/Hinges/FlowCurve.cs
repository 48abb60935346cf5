using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Hinges;

/// <summary>A straight line of force between two plastic deformations.</summary>
internal readonly record struct CurveStretch(double From, double To, double AtZero, double Slope);

/// <summary>
/// The force at which a hinge flows in one direction, against its plastic deformation per unit length in that direction, at one or more
/// levels of axial force. Segment i ends at corner i; the first and the one past the last corner are flat.
/// </summary>
/// <param name="levels">Each with the same count of corners, at rising deformations, one of them zero.</param>
internal sealed class FlowCurve(BackbonePoint[][] levels, bool isDuctile)
{
    // Most hinges have not yielded, so each level's force at no deformation is kept.
    private readonly double[] atRest = Array.ConvertAll(levels, level => Array.Find(level, point => point.Plastic == 0).Force);

    public int Count { get; } = levels[0].Length;

    public bool IsDuctile => isDuctile;

    public double Peak { get; } = levels.Max(level => level.Max(point => point.Force));

    /// <summary>
    /// From zero on, one sign's backbone. Before zero the hinge is coming back from the other sign, and yields sooner by as much as it
    /// has hardened there: kinematic hardening, with the plastic deformation as the only state.
    /// </summary>
    public static FlowCurve Kinematic(Backbone ahead, Backbone behind)
    {
        List<BackbonePoint> corners = [];
        for (int i = behind.Points.Length - 1; i > 0; i--)
        {
            (BackbonePoint far, BackbonePoint near) = (behind.Points[i], behind.Points[i - 1]);
            (double farGain, double nearGain) = (far.Force - behind.Yield, near.Force - behind.Yield);
            Add(new(-far.Plastic, ahead.Yield - Math.Max(0, farGain)));
            if (farGain * nearGain < 0)
            {
                Add(new(-near.Plastic - (far.Plastic - near.Plastic) * nearGain / (nearGain - farGain), ahead.Yield));
            }
        }

        foreach (BackbonePoint point in ahead.Points)
        {
            Add(point);
        }

        return new(
            [
                [.. corners],
            ],
            ahead.IsDuctile
        );

        void Add(BackbonePoint point)
        {
            if (corners.Count > 0 && point.Plastic <= corners[^1].Plastic)
            {
                corners[^1] = corners[^1] with { Force = point.Force };
                return;
            }

            corners.Add(point);
        }
    }

    /// <summary>A curve of one level, at as many levels as there are shares of its force.</summary>
    public FlowCurve AtShares(IEnumerable<double> shares) =>
        new([.. shares.Select(share => levels[0].Select(point => point with { Force = share * point.Force }).ToArray())], isDuctile);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BackbonePoint Corner(int corner, in LevelShare level = default)
    {
        if (level.Share == 0)
        {
            return levels[level.Below][corner];
        }

        BackbonePoint below = levels[level.Below][corner],
            above = levels[level.Above][corner];
        return new(level.Between(below.Plastic, above.Plastic), level.Between(below.Force, above.Force));
    }

    /// <summary>The part from no plastic deformation on.</summary>
    public Backbone Ahead(LevelShare level) =>
        new([.. Enumerable.Range(0, Count).Select(corner => Corner(corner, level)).Where(point => point.Plastic >= 0)], isDuctile);

    public double PeakAt(LevelShare level) => Enumerable.Range(0, Count).Max(corner => Corner(corner, level).Force);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ForceAt(double plastic, in LevelShare level = default) =>
        plastic == 0 || (plastic < 0 && levels[0][0].Plastic == 0)
            ? level.Between(atRest[level.Below], atRest[level.Above])
            : Interpolate(plastic, level);

    /// <summary>
    /// The force and its slope on a segment, which goes on straight past its end. A corner that the axial force has carried ahead, by more
    /// than the tolerance, puts the hinge back on an earlier segment, without a jump in the force.
    /// </summary>
    public (double Force, double Slope) Along(int segment, double plastic, in LevelShare level, double tolerance)
    {
        BackbonePoint from = Corner(Math.Max(0, segment - 1), level);
        double slope = Slope(segment, level);
        for (; segment > 0 && Count > 1 && plastic < from.Plastic && Past(segment - 1, plastic, level) < -tolerance; segment--)
        {
            double turn = Corner(segment - 1, level).Plastic - tolerance * Beside(segment - 1, level);
            (from, slope) = (new(turn, from.Force + slope * (turn - from.Plastic)), Slope(segment - 1, level));
        }

        return (from.Force + slope * (plastic - from.Plastic), slope);
    }

    /// <summary>The line that <see cref="ForceAt"/> follows around a deformation, for a curve of one level.</summary>
    public CurveStretch StretchAt(double plastic)
    {
        if (plastic == 0)
        {
            return new(0, 0, atRest[0], 0);
        }

        BackbonePoint[] corners = levels[0];
        int next = 0;
        while (next < corners.Length && plastic >= corners[next].Plastic)
        {
            next++;
        }

        (BackbonePoint from, double slope) = (corners[Math.Max(0, next - 1)], Slope(next));
        return new(
            next == 0 ? double.NegativeInfinity : from.Plastic,
            next == corners.Length ? double.PositiveInfinity : corners[next].Plastic,
            from.Force - slope * from.Plastic,
            slope
        );
    }

    /// <summary>How far a deformation is past a corner, as a share of the shorter segment beside it.</summary>
    public double Past(int corner, double plastic, in LevelShare level) =>
        (plastic - Corner(corner, level).Plastic) / Beside(corner, level);

    /// <summary>The segment that flow follows from here; a corner all but reached counts as turned.</summary>
    public int SegmentAt(double plastic, in LevelShare level = default, double tolerance = 0)
    {
        int segment = Count == 1 ? 1 : 0;
        while (segment < Count && (plastic >= Corner(segment, level).Plastic || Past(segment, plastic, level) >= -tolerance))
        {
            segment++;
        }

        return segment;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Slope(int segment, in LevelShare level = default)
    {
        BackbonePoint from = Corner(Math.Max(0, segment - 1), level),
            to = Corner(Math.Min(segment, Count - 1), level);
        return segment == 0 || segment == Count ? 0 : (to.Force - from.Force) / (to.Plastic - from.Plastic);
    }

    private double Interpolate(double plastic, in LevelShare level)
    {
        BackbonePoint from = Corner(0, level);
        for (int segment = 1; segment < Count && plastic > from.Plastic; segment++)
        {
            BackbonePoint to = Corner(segment, level);
            if (plastic < to.Plastic)
            {
                return from.Force + (to.Force - from.Force) / (to.Plastic - from.Plastic) * (plastic - from.Plastic);
            }

            from = to;
        }

        return from.Force;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Beside(int corner, in LevelShare level)
    {
        double at = Corner(corner, level).Plastic,
            before = corner == 0 ? double.MaxValue : at - Corner(corner - 1, level).Plastic;
        return double.MinNative(before, corner == Count - 1 ? double.MaxValue : Corner(corner + 1, level).Plastic - at);
    }
}
