using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>Which hinges stand at yield and which have ruptured, and the record of how they came there.</summary>
internal sealed class HingeStatus(PlasticHinge[] hinges)
{
    /// <summary>A limit that is nearer than this share counts as reached.</summary>
    public const double Reached = 1e-6;

    private const int Rigid = -1;

    private readonly (int Side, int Segment, double Force)[] last = Array.ConvertAll(hinges, _ => (Rigid, 0, 0.0));
    private readonly List<int> ruptured = [];
    private int brokenFlows;

    public List<PushEvent> Events { get; } = new(16);

    /// <summary>The flows of the ruptured hinges, then those of the facets that the forces have reached.</summary>
    public List<Flow> Candidates { get; } = new(8);

    /// <summary>How far a force is past a facet, as a share of the highest strength along it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Excess(PlasticHinge hinge, in Facet facet, in LevelShare level, FrameState state) =>
        (hinge.Along(facet, state.Forces) - facet.Curve.ForceAt(hinge.Along(facet, state.Plastic) / hinge.Length, level))
        / facet.Curve.Peak;

    /// <summary>Looks at every hinge in a new state, records what has happened to it, and returns those that have just ruptured.</summary>
    /// <param name="before">The point of the curve at which the step began.</param>
    public List<int> Review(FrameState state, EventGauges gauges, int before, int point)
    {
        ruptured.Clear();
        CollectionsMarshal.SetCount(Candidates, brokenFlows);
        gauges.Stand();
        for (int index = 0; index < last.Length; index++)
        {
            if ((last[index].Side == Rigid && !gauges.IsNear(index)) || state.IsBroken[hinges[index].First])
            {
                continue;
            }

            int first = Candidates.Count;
            if (FindReached(index, state, gauges))
            {
                Record(index, state, CollectionsMarshal.AsSpan(Candidates)[first..], before, point);
                continue;
            }

            CollectionsMarshal.SetCount(Candidates, first);
            Break(index, state, point);
            gauges.Break(index);
            ruptured.Add(index);
        }

        return ruptured;
    }

    /// <summary>The most by which a force passes its facet, over its strength.</summary>
    public double YieldResidual(FrameState state)
    {
        double most = 0;
        foreach (PlasticHinge hinge in hinges)
        {
            LevelShare level = hinge.LevelAt(hinge.Compression(state.Forces));
            foreach (ref readonly Facet facet in state.IsBroken[hinge.First] ? [] : hinge.Facets.AsSpan())
            {
                most = Math.Max(most, Excess(hinge, facet, level, state));
            }
        }

        return most;
    }

    // Returns false if the hinge has come to the end of a curve.
    private bool FindReached(int index, FrameState state, EventGauges gauges)
    {
        PlasticHinge hinge = hinges[index];
        LevelShare level = hinge.LevelAt(hinge.Compression(state.Forces));
        for (int side = 0; side < hinge.Facets.Length; side++)
        {
            // Only a column's curve can shorten while it is idle.
            bool isAtYield = gauges.Yield(index, side) >= -Reached;
            if (!isAtYield && hinge.Column is null)
            {
                continue;
            }

            ref readonly Facet facet = ref hinge.Facets[side];
            double plastic = hinge.Along(facet, state.Plastic) / hinge.Length;
            int segment = isAtYield || plastic > 0 ? facet.Curve.SegmentAt(plastic, level, Reached) : 0;
            if (segment == facet.Curve.Count && !facet.Curve.IsDuctile)
            {
                return false;
            }

            if (isAtYield)
            {
                Candidates.Add(new Flow(hinge, index, side, facet, segment));
            }
        }

        return true;
    }

    // A biaxial hinge that only moves on to the next facet has neither unloaded nor yielded anew.
    private void Record(int index, FrameState state, ReadOnlySpan<Flow> reached, int before, int point)
    {
        (int side, int segment, double earlier) = last[index];
        (int Side, int Segment) now = (Rigid, 0);
        foreach (ref readonly Flow flow in reached)
        {
            now = now.Side == Rigid || flow.Segment > now.Segment ? (flow.Side, flow.Segment) : now;
        }

        PlasticHinge hinge = hinges[index];
        Facet[] facets = hinge.Facets;
        double force = hinge.Force(state.Forces);
        bool goesOn =
            side != Rigid
            && now.Side != Rigid
            && facets[now.Side].First * facets[side].First + facets[now.Side].Second * facets[side].Second > 0;
        if (side != Rigid && !goesOn)
        {
            Events.Add(new PushEvent(EventKind.Unload, hinge.Describe(state.Forces).Place, before, earlier));
        }

        if (now.Side != Rigid && (!goesOn || now.Segment > segment))
        {
            Events.Add(new PushEvent(goesOn ? EventKind.Corner : EventKind.Yield, hinge.Describe(state.Forces).Place, point, force));
        }

        last[index] = (now.Side, Math.Max(now.Segment, goesOn ? segment : 0), force);
    }

    private void Break(int index, FrameState state, int point)
    {
        PlasticHinge hinge = hinges[index];
        (HingePlace place, double force) = hinge.Describe(state.Forces);
        Events.Add(new PushEvent(EventKind.Rupture, place, point, force));
        state.IsBroken[hinge.First] = state.IsBroken[hinge.Second] = true;
        Candidates.Insert(brokenFlows++, new Flow(hinge, index, -1, hinge.Facets[0] with { First = 1, Second = 0 }, 0));
        if (hinge.Second != hinge.First)
        {
            Candidates.Insert(brokenFlows++, new Flow(hinge, index, -1, hinge.Facets[0] with { First = 0, Second = 1 }, 0));
        }
    }
}
