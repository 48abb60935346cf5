using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;

namespace StructSolver.Mechanics.Incremental;

/// <summary>Everything that can end a step, each as a number that rises through zero when it happens.</summary>
internal sealed class EventGauges
{
    public const double Far = -1;

    /// <summary>The count of gauges that the stage sets.</summary>
    public const int StageLimits = 4;

    private readonly PlasticHinge[] hinges;
    private readonly ShearGauges shears;
    private readonly FrameState state;

    // The plain hinges' gauges follow the stage's; then come the shears', and those of the other hinges.
    private readonly PlainGauge[] plain;
    private readonly int firstShear;
    private readonly int[] others;
    private readonly int[] firstOfHinge;
    private readonly double[] standing;

    // Those gauges of the active flows that follow one plastic deformation or none.
    private readonly List<(int Gauge, int Action, double Corner, double OnPlastic, double Scale)> corners = [];

    public EventGauges(PlasticHinge[] hinges, ShearGauges shears, FrameState state)
    {
        int plainCount = hinges.Count(PlainGauge.Suits);
        (this.hinges, this.shears, this.state, firstOfHinge) = (hinges, shears, state, new int[hinges.Length]);
        (plain, others, firstShear) = (new PlainGauge[plainCount], new int[hinges.Length - plainCount], StageLimits + 2 * plainCount);
        int count = firstShear + shears.Count;
        for (int i = 0, plains = 0; i < hinges.Length; i++)
        {
            if (PlainGauge.Suits(hinges[i]))
            {
                (plain[plains], firstOfHinge[i]) = (new(hinges[i]), StageLimits + 2 * plains);
                plains++;
                continue;
            }

            (others[i - plains], firstOfHinge[i]) = (i, count);
            count += GaugesOf(hinges[i]);
        }

        standing = new double[Fours.Padded(count)];
        Stand();
    }

    /// <summary>Fills the first <see cref="StageLimits"/> gauges, given how far a step has driven the stage's parameter.</summary>
    public delegate void StageReader(FrameState state, double drive, Span<double> readings);

    /// <summary>Filled up to whole vectors with gauges that never move.</summary>
    public int Count => standing.Length;

    /// <summary>Reads the path's own state, and must follow every change of it.</summary>
    public void Stand() => ReadIdle(state, standing);

    /// <summary>Drops the gauges of a hinge that has just ruptured.</summary>
    public void Break(int hinge)
    {
        standing.AsSpan(firstOfHinge[hinge], GaugesOf(hinges[hinge])).Fill(Far);
        if (PlainGauge.Suits(hinges[hinge]))
        {
            plain[(firstOfHinge[hinge] - StageLimits) / 2].Break();
        }
    }

    /// <summary>Whether a hinge, in the path's own state, is anywhere near yield or rupture.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsNear(int hinge)
    {
        int first = firstOfHinge[hinge];
        foreach (double reading in new ReadOnlySpan<double>(standing, first, first < firstShear ? 2 : GaugesOf(hinges[hinge])))
        {
            if (!(reading < -2 * HingeStatus.Reached))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>How far a force is past a facet in the path's own state, as a share of the highest strength along it.</summary>
    public double Yield(int hinge, int side) => standing[firstOfHinge[hinge] + side];

    /// <summary>The first check whose shear has reached its capacity in the path's own state.</summary>
    public int? FailedShear()
    {
        ReadOnlySpan<double> excesses = standing.AsSpan(firstShear, shears.Count);
        for (int check = 0; check < excesses.Length; check++)
        {
            if (excesses[check] >= -HingeStatus.Reached)
            {
                return check;
            }
        }

        return null;
    }

    /// <summary>Fills every gauge but the stage's, for the path's own state.</summary>
    public void Start(List<Flow> active, double[] readings)
    {
        Fours.Copy(readings, standing, standing.Length);
        corners.Clear();
        foreach (ref readonly Flow flow in CollectionsMarshal.AsSpan(active))
        {
            (PlasticHinge hinge, FlowCurve curve, int gauge) = (flow.Hinge, flow.Facet.Curve, firstOfHinge[flow.Index] + flow.Side);
            if (!flow.IsBroken && (flow.Segment == curve.Count || gauge < firstShear))
            {
                corners.Add(
                    flow.Segment == curve.Count
                        ? (gauge, hinge.First, -Far, 0, 1)
                        : (
                            gauge,
                            hinge.First,
                            curve.Corner(flow.Segment).Plastic,
                            flow.Facet.First / hinge.Length,
                            1 / curve.Beside(flow.Segment, default)
                        )
                );
            }
        }

        ReadCorners(state, active, readings);
    }

    /// <summary>The same for a state ahead, with the flows of the last <see cref="Start"/>.</summary>
    public void Read(FrameState trial, List<Flow> active, Span<double> readings)
    {
        ReadIdle(trial, readings);
        ReadCorners(trial, active, readings);
    }

    private static int GaugesOf(PlasticHinge hinge) => (hinge.Column is null ? 1 : 2) * hinge.Facets.Length;

    [MethodImpl(Simd.Kernel)]
    private void ReadIdle(FrameState at, Span<double> readings)
    {
        ReadOnlySpan<double> forces = at.Forces,
            plastic = at.Plastic;
        Span<Vector128<double>> pairs = MemoryMarshal.Cast<double, Vector128<double>>(readings[StageLimits..firstShear]);
        Span<PlainGauge> gauges = plain.AsSpan(0, pairs.Length);
        for (int i = 0; i < pairs.Length; i++)
        {
            pairs[i] = gauges[i].Read(forces, plastic);
        }

        if (shears.Count > 0)
        {
            shears.Read(at, readings[firstShear..]);
        }

        foreach (int index in others)
        {
            Read(hinges[index], at, readings.Slice(firstOfHinge[index], GaugesOf(hinges[index])));
        }
    }

    // A facet that flows cannot be passed; the corner ahead takes its gauge.
    private void ReadCorners(FrameState at, List<Flow> active, Span<double> readings)
    {
        double[] plastic = at.Plastic;
        foreach ((int gauge, int action, double corner, double onPlastic, double scale) in CollectionsMarshal.AsSpan(corners))
        {
            readings[gauge] = (onPlastic * plastic[action] - corner) * scale;
        }

        foreach (ref readonly Flow flow in corners.Count == active.Count ? [] : CollectionsMarshal.AsSpan(active))
        {
            (PlasticHinge hinge, FlowCurve curve, int gauge) = (flow.Hinge, flow.Facet.Curve, firstOfHinge[flow.Index] + flow.Side);
            if (!flow.IsBroken && flow.Segment < curve.Count && gauge >= firstShear)
            {
                readings[gauge] = curve.Past(
                    flow.Segment,
                    hinge.Along(flow.Facet, plastic) / hinge.Length,
                    hinge.LevelAt(hinge.Compression(at.Forces))
                );
            }
        }
    }

    // Yield and rupture along each facet. An idle hinge can rupture too, as more compression shortens its curve.
    private static void Read(PlasticHinge hinge, FrameState state, Span<double> readings)
    {
        foreach (ref double reading in readings)
        {
            reading = Far;
        }

        if (state.IsBroken[hinge.First])
        {
            return;
        }

        LevelShare level = hinge.LevelAt(hinge.Compression(state.Forces));
        Facet[] facets = hinge.Facets;
        (double first, double second) = (state.Forces[hinge.First], state.Forces[hinge.Second]);
        if (hinge.IsUnyielded(state.Plastic))
        {
            for (int side = 0; side < facets.Length; side++)
            {
                (double onFirst, double onSecond, FlowCurve curve) = facets[side];
                readings[side] = (onFirst * first + onSecond * second - curve.ForceAt(0, level)) / curve.Peak;
            }

            return;
        }

        for (int side = 0; side < facets.Length; side++)
        {
            (double onFirst, double onSecond, FlowCurve curve) = facets[side];
            double plastic = hinge.Along(facets[side], state.Plastic) / hinge.Length;
            readings[side] = (onFirst * first + onSecond * second - curve.ForceAt(plastic, level)) / curve.Peak;
            if (hinge.Column is not null && curve is { IsDuctile: false, Count: > 1 })
            {
                readings[facets.Length + side] = curve.Past(curve.Count - 1, plastic, level);
            }
        }
    }
}
