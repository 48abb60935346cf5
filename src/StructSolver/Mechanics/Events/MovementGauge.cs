using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Events;

/// <summary>
/// Finds where the first of some nodes has moved a given distance along a direction. Displacements cost a solution of the frame,
/// so they are worked out only when a bound on the movement since the last look says that the limit may have been passed.
/// </summary>
/// <param name="nodes">Null for all.</param>
internal sealed class MovementGauge(Mesh mesh, int[]? nodes, Vector3D direction, double limit)
{
    private readonly double spread = Math.Abs(direction.X) + Math.Abs(direction.Y) + Math.Abs(direction.Z);
    private double used;

    private int[] Nodes => field ??= nodes ?? [.. Enumerable.Range(0, mesh.Nodes.Length)];

    /// <summary>The distance along the coming step at which the limit is reached; infinite if that is not within the step.</summary>
    /// <param name="speed">A bound on any node's rate of translation along any axis.</param>
    public double Crossing(double step, double speed, PlasticPath path)
    {
        if (speed == 0 || (used += step * speed * spread) < limit)
        {
            return double.PositiveInfinity;
        }

        if (double.IsFinite(step) && (used = Furthest(path.DisplacementsAhead(step))) < limit)
        {
            return double.PositiveInfinity;
        }

        double[] now = [.. path.DisplacementsAhead(0)];
        ReadOnlySpan<double> rates = path.DisplacementRates();
        double nearest = double.PositiveInfinity;
        foreach (int node in Nodes)
        {
            double rate = mesh.Translation(node, rates).Dot(direction);
            if (rate > RoundOff.Share * speed)
            {
                nearest = Math.Min(nearest, Math.Max(0, (limit - mesh.Translation(node, now).Dot(direction)) / rate));
            }
        }

        return Math.Min(nearest, step);
    }

    private double Furthest(ReadOnlySpan<double> unknowns)
    {
        double furthest = 0;
        foreach (int node in Nodes)
        {
            furthest = double.MaxNative(furthest, mesh.Translation(node, unknowns).Dot(direction));
        }

        return furthest;
    }
}
