using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Mechanics.Events;

/// <summary>Carries the hinges along one straight stretch of the path, to the next event.</summary>
internal sealed class Stepper
{
    private readonly HingeStates states;
    private readonly Mesh mesh;
    private readonly Scratch scratch;
    private readonly double[] distances;
    private readonly List<int> unloading = [];

    // By rank, and by hinge where they differ from the rate problem's.
    private double[] flows = [];
    private double[]? shared;
    private FlatSharing? sharing;

    public Stepper(ElasticModel model, HingeStates states, Scratch scratch)
    {
        (this.states, this.scratch, mesh, distances) = (states, scratch, model.Mesh, scratch.Zeros<double>(model.Rows.Padded));
        Rates = new RateProblem(model, states, distances, scratch);
    }

    public RateProblem Rates { get; }

    /// <summary>The rate of plastic deformation of each of <see cref="HingeStates.Yielded"/>, with flat hinges sharing.</summary>
    public Span<double> Flows
    {
        get
        {
            if (flows.Length < states.Yielded.Length)
            {
                Array.Resize(ref flows, states.ByRank.Plastic.Length);
            }

            return flows.AsSpan(0, states.Yielded.Length);
        }
    }

    /// <summary>The events that the last step met, by row.</summary>
    public List<(EventKind Kind, int Row)> Met { get; } = [];

    /// <summary>Takes up the rates just solved for, and returns the distance to the next event; infinite if there is none.</summary>
    public double Aim()
    {
        ReadOnlySpan<int> atYield = CollectionsMarshal.AsSpan(states.AtYield),
            yielded = states.Yielded;
        bool isAnyIdle = atYield.Length > Rates.Active.Count;
        double[] byHinge = Share(isAnyIdle && HasIdleFlatHinge(atYield)),
            forceRates = Rates.ForceRate;
        Span<double> byRank = Flows;
        for (int rank = 0; rank < byRank.Length; rank++)
        {
            byRank[rank] = byHinge[yielded[rank]];
        }

        // The forces of the hinges that stay at yield follow their laws, so they leave the search for a yield.
        unloading.Clear();
        foreach (int hinge in atYield)
        {
            if (isAnyIdle && IsUnloading(hinge))
            {
                unloading.Add(hinge);
                states.ForceOf(hinge);
                states.ResetBounds(hinge);
            }
            else
            {
                forceRates[hinge] = 0;
            }
        }

        return Math.Max(0, Math.Min(NearestCorner(), NearestYield()));
    }

    /// <summary>Moves by a distance no greater than <see cref="Aim"/> gave, and lists in <see cref="Met"/> what happens there.</summary>
    /// <remarks>The caller applies yields and corners. Unloadings, which happen at the start of the step, are applied here.</remarks>
    public void Advance(double distance)
    {
        Met.Clear();
        for (int i = 0; distance > 0 && i < unloading.Count; i++)
        {
            states[unloading[i]].Side = 0;
            states.AtYield.Remove(unloading[i]);
            Met.Add((EventKind.Unload, unloading[i]));
        }

        int first = Met.Count;
        AdvanceFlowing(distance);
        if (Met.Count > first + 1)
        {
            CollectionsMarshal.AsSpan(Met)[first..].Sort((a, b) => states.AtYield.IndexOf(a.Row) - states.AtYield.IndexOf(b.Row));
        }

        AdvanceRigid(distance);
    }

    /// <summary>Hands the factors' memory on, once the run has ended.</summary>
    public void Release()
    {
        Rates.Active.Release();
        sharing?.Release();
    }

    private static double Least(Quad values) => Math.Min(Math.Min(values[0], values[1]), Math.Min(values[2], values[3]));

    private double[] Share(bool hasIdleFlatHinge)
    {
        if (!hasIdleFlatHinge && !Rates.HasBrokenFlows)
        {
            return Rates.Flow;
        }

        shared ??= scratch.Any<double>(Rates.Flow.Length);
        foreach (int hinge in states.Yielded)
        {
            shared[hinge] = Rates.Flow[hinge];
        }

        Rates.AddBrokenFlows(shared);
        if (hasIdleFlatHinge)
        {
            (sharing ??= new FlatSharing(mesh, states, Rates, scratch)).Share(shared);
        }

        return shared;
    }

    private bool HasIdleFlatHinge(ReadOnlySpan<int> atYield)
    {
        bool[] isActive = Rates.Active.IsActive;
        foreach (int hinge in atYield)
        {
            if (!isActive[hinge] && states[hinge].Slope == 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUnloading(int hinge) =>
        !Rates.Active.IsActive[hinge] && states[hinge].Side * Rates.ForceRate[hinge] < -Rates.Noise * Rates.Active.Scales[hinge];

    [MethodImpl(Simd.Kernel)]
    private double NearestCorner()
    {
        (double[] plastic, double[] sides, double[] corners) = states.ByRank;
        double[] speeds = flows;
        Quad never = Vector256.Create(double.PositiveInfinity),
            nearest = never;
        for (nint i = 0, count = states.Yielded.Length; i < count; i += 4)
        {
            Quad flow = Simd.Four(speeds, i),
                moves = Vector256.GreaterThan(Simd.Four(sides, i) * flow, default);
            nearest = Vector256.MinNative(
                nearest,
                Vector256.ConditionalSelect(moves, (Simd.Four(corners, i) - Simd.Four(plastic, i)) / flow, never)
            );
        }

        return Least(nearest);
    }

    [MethodImpl(Simd.Kernel)]
    private double NearestYield()
    {
        (double[] found, double[] speeds, double[] scales) = (distances, Rates.ForceRate, Rates.Active.Scales);
        (double[] forces, double[] upper, double[] lower) = (states.Force, states.Upper, states.Lower);
        Quad never = Vector256.Create(double.PositiveInfinity),
            nearest = never,
            noise = Vector256.Create(Rates.Noise);
        for (nint i = 0; i < found.Length; i += 4)
        {
            Quad speed = Simd.Four(speeds, i);
            Quad bound = Vector256.ConditionalSelect(Vector256.GreaterThan(speed, default), Simd.Four(upper, i), Simd.Four(lower, i));
            Quad moves = Vector256.GreaterThan(Vector256.Abs(speed), noise * Simd.Four(scales, i));
            Quad distance = Vector256.ConditionalSelect(moves, (bound - Simd.Four(forces, i)) / speed, never);
            (Simd.Four(found, i), nearest) = (distance, Vector256.MinNative(nearest, distance));
        }

        return Least(nearest);
    }

    [MethodImpl(Simd.Kernel)]
    private void AdvanceFlowing(double distance)
    {
        (double[] plastic, double[] sides, double[] corners) = states.ByRank;
        double[] speeds = flows;
        for (nint i = 0, count = states.Yielded.Length; i < count; i += 4)
        {
            Quad flow = Simd.Four(speeds, i),
                side = Simd.Four(sides, i),
                moved = distance * flow,
                reached = Simd.Four(plastic, i) += moved;
            Quad isThere = Vector256.LessThanOrEqual(
                side * (Simd.Four(corners, i) - reached),
                HingeStates.Together * (Vector256.Abs(reached) + Vector256.Abs(moved))
            );
            if ((isThere & Vector256.GreaterThan(side * flow, default)).ExtractMostSignificantBits() is not 0 and uint met)
            {
                Meet(EventKind.Corner, (int)i, met);
            }
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void AdvanceRigid(double distance)
    {
        // No call may stand in the loop, or its vectors would be kept in memory.
        (double[] found, double[] speeds, double[] forces) = (distances, Rates.ForceRate, states.Force);
        for (nint i = 0; i < found.Length; )
        {
            uint met = 0;
            for (
                Quad step = Vector256.Create(distance), share = Vector256.Create(HingeStates.Together);
                met == 0 && i < found.Length;
                i += 4
            )
            {
                // A row that will never yield has a room of infinity or NaN, and so is not met.
                Quad speed = Simd.Four(speeds, i),
                    reached = Simd.Four(forces, i) += step * speed;
                met = Vector256
                    .LessThanOrEqual((Simd.Four(found, i) - step) * Vector256.Abs(speed), share * Vector256.Abs(reached))
                    .ExtractMostSignificantBits();
            }

            Meet(EventKind.Yield, (int)i - 4, met);
        }
    }

    private void Meet(EventKind kind, int first, uint bits)
    {
        for (; bits != 0; bits &= bits - 1)
        {
            int index = first + (int)uint.TrailingZeroCount(bits);
            Met.Add((kind, kind == EventKind.Corner ? states.Yielded[index] : index));
        }
    }
}
