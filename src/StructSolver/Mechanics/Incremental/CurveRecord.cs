using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>The incremental solver's curve, which keeps the displacements of every point unless only the control's will be asked for.</summary>
internal sealed class CurveRecord(
    Mesh mesh,
    PushSettings settings,
    MeshLoad pattern,
    double[] elastic,
    double[] underDead,
    double largestUnderDead
) : LoadCurve(mesh, settings, pattern, elastic)
{
    private readonly double[] moved = new double[underDead.Length];
    private readonly List<double[]> points = [new double[underDead.Length]];
    private readonly List<double> controlled = new(32) { 0 };
    private double? controlUnderDead;

    /// <summary>The share by which the displacement passes its limit. A control that stands still leaves that to any node.</summary>
    /// <param name="largest">The state's largest translation along an axis.</param>
    public double PastDisplacementLimit(FrameState state, double largest)
    {
        double furthest = 0,
            shown = Control is { IsRotation: false } ? Math.Abs(Controlled(state)) : 0;
        if (shown > 2 * RoundOff.OfSolution * (largest + largestUnderDead))
        {
            return shown / DisplacementLimit - 1;
        }

        Move(state);
        for (int node = 0; node < Mesh.Nodes.Length; node++)
        {
            furthest = Math.Max(furthest, Mesh.Translation(node, moved).Dot(AlongLoad));
        }

        return (shown > RoundOff.OfSolution * furthest ? shown : furthest) / DisplacementLimit - 1;
    }

    public double PastDeflectionLimit(FrameState state)
    {
        if (Settings.DeflectionLimit is not { } limit || DeflectionFactor is not null)
        {
            return EventGauges.Far;
        }

        Move(state);
        double lowest = 0;
        foreach (int node in Mesh.MainNodes)
        {
            lowest = Math.Max(lowest, -Mesh.Translation(node, moved).Z);
        }

        return lowest / limit - 1;
    }

    public void Add(FrameState state)
    {
        DeflectionFactor ??= PastDeflectionLimit(state) >= -HingeStatus.Reached ? state.Live : null;
        if (Control is not null)
        {
            controlled.Add(Controlled(state));
        }

        if (Control is null || Settings.KeepsStates)
        {
            Move(state);
            points.Add(moved.AsSpan().ToArray());
        }

        Factors.Add(state.Live);
    }

    protected override double[] UnknownsAt(int point) => points[point];

    protected override IEnumerable<double> Displacements(ControlPoint shown) => Control is null ? base.Displacements(shown) : controlled;

    private double Controlled(FrameState state) => Control!.Of(state.Displacements) - (controlUnderDead ??= Control.Of(underDead));

    private void Move(FrameState state)
    {
        state.Displacements.CopyTo(moved);
        Simd.AddScaled(moved, -1, underDead);
    }
}
