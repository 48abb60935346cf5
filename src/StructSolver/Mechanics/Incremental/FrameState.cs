using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StructSolver.Mechanics.Incremental;

/// <summary>A point of a static path.</summary>
internal sealed class FrameState(Actions actions)
{
    private readonly int unknowns = actions.Unknowns;
    private readonly int count = actions.Count;

    /// <summary>The displacements followed by the forces. It is filled up to whole vectors of four, as is <see cref="Plastic"/>.</summary>
    public double[] Response { get; } = new double[actions.ResponseSize];

    /// <summary>The plastic deformation of each action.</summary>
    public double[] Plastic { get; } = new double[Fours.Padded(actions.Count)];

    /// <summary>Whether each action's hinge has ruptured.</summary>
    public bool[] IsBroken { get; } = new bool[actions.Count];

    public Span<double> Displacements => Response.AsSpan(0, unknowns);

    public Span<double> Forces
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Response, unknowns, count);
    }

    public double Dead { get; set; }

    public double Live { get; set; }

    public void CopyFrom(FrameState other)
    {
        Fours.Copy(Response, other.Response, Response.Length);
        Fours.Copy(Plastic, other.Plastic, Plastic.Length);
        other.IsBroken.CopyTo(IsBroken.AsSpan());
        (Dead, Live) = (other.Dead, other.Live);
    }

    /// <summary>Becomes the state that a step leads to. It must be its start already, or the end of another step with these flows.</summary>
    public void Advance(FrameState start, Increment step, List<Flow> flows, Driver driver)
    {
        Fours.Sum(Response, start.Response, 1, step.Values, Response.Length);
        (double[] plastic, double[] before) = (Plastic, start.Plastic);
        ReadOnlySpan<Flow> active = CollectionsMarshal.AsSpan(flows);
        ReadOnlySpan<double> amounts = step.Flows;
        for (int i = 0, hinge = -1; i < active.Length; i++)
        {
            ref readonly Flow flow = ref active[i];
            (int first, int second) = (flow.Hinge.First, flow.Hinge.Second);
            double[] from = flow.Index == hinge ? plastic : before;
            hinge = flow.Index;
            plastic[first] = from[first] + amounts[i] * flow.Facet.First;
            if (second != first)
            {
                plastic[second] = from[second] + amounts[i] * flow.Facet.Second;
            }
        }

        (Dead, Live) = (start.Dead + driver.DeadRate * step.Drive, start.Live + driver.LiveRate * step.Drive);
    }
}

/// <summary>
/// A change of state: of the displacements and forces, of each active flow, and of the driver's parameter. Its response is always that
/// to its flows, its parameter and its loads across the drifts.
/// </summary>
internal sealed class Increment(Actions actions)
{
    private const int RoomForFlows = 8;

    private readonly int unknowns = actions.Unknowns;
    private readonly int count = actions.Count;
    private readonly int loadsAt = actions.ResponseSize;
    private int length;

    /// <summary>The response, the loads and the flows, each in whole vectors of four.</summary>
    public double[] Values { get; private set; } = new double[actions.ResponseSize + Fours.Padded(actions.Drifts.Length) + RoomForFlows];

    /// <summary>The place of the first flow.</summary>
    public int FlowsAt { get; } = actions.ResponseSize + Fours.Padded(actions.Drifts.Length);

    public double Drive { get; set; }

    public Span<double> Forces => new(Values, unknowns, count);

    /// <summary>The P-Δ forces that the reference stiffness leaves out, by drift.</summary>
    public Span<double> Loads
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Values, loadsAt, FlowsAt - loadsAt);
    }

    public Span<double> Flows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Values, FlowsAt, length - FlowsAt);
    }

    public bool IsZero => Drive == 0 && !Values.AsSpan(0, length).ContainsAnyExcept(0);

    /// <summary>Becomes no change, with room for a count of flows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int flows)
    {
        Resize(FlowsAt + Fours.Padded(flows));
        Fours.Clear(Values, length);
        Drive = 0;
    }

    [MethodImpl(Simd.Kernel)]
    public void Set(double factor, Increment other)
    {
        Resize(other.length);
        Fours.Scale(Values, factor, other.Values, length);
        Drive = factor * other.Drive;
    }

    [MethodImpl(Simd.Kernel)]
    public void Add(double factor, Increment other)
    {
        Fours.Sum(Values, Values, factor, other.Values, length);
        Drive += factor * other.Drive;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Resize(int needed)
    {
        if ((length = needed) > Values.Length)
        {
            Values = new double[2 * needed - FlowsAt];
        }
    }
}
