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

    private readonly List<int> unloading = [];

    // By rank, and by hinge where they differ from the rate problem's.
    private double[] flows = [];
    private double[]? shared;
    private FlatSharing? sharing;

    public Stepper(ElasticModel model, HingeStates states, Scratch scratch)
    {
        (this.states, this.scratch, mesh, Rates) = (states, scratch, model.Mesh, new RateProblem(model, states, scratch));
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
    public List<(EventKind Kind, int Row, double Force)> Met { get; } = [];

    /// <summary>Takes up the rates just solved for, and returns the distance to the next event; infinite if there is none.</summary>
    public double Aim()
    {
        ReadOnlySpan<int> atYield = CollectionsMarshal.AsSpan(states.AtYield),
            yielded = states.Yielded;
        bool isAnyIdle = atYield.Length > Rates.Active.Count;
        double[] byHinge = Share(isAnyIdle && HasIdleFlatHinge(atYield));
        Span<double> byRank = Flows;
        for (int rank = 0; rank < byRank.Length; rank++)
        {
            byRank[rank] = byHinge[yielded[rank]];
        }

        // A step of no length has unloaded none of the last.
        foreach (int hinge in CollectionsMarshal.AsSpan(unloading))
        {
            states.Unbind(hinge);
        }

        unloading.Clear();
        foreach (int hinge in isAnyIdle ? atYield : [])
        {
            if (IsUnloading(hinge))
            {
                unloading.Add(hinge);
                Rates.Rows.Unload(hinge, states.ForceOf(hinge));
                states.ResetBounds(hinge);
            }
        }

        return Math.Max(0, Rates.Rows.Nearest(NearestCorner()));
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
            Met.Add((EventKind.Unload, unloading[i], states.ForceOf(unloading[i])));
        }

        if (distance > 0)
        {
            unloading.Clear();
        }

        int first = Met.Count;
        AdvanceFlowing(distance);
        if (Met.Count > first + 1)
        {
            CollectionsMarshal.AsSpan(Met)[first..].Sort((a, b) => states.AtYield.IndexOf(a.Row) - states.AtYield.IndexOf(b.Row));
        }

        Rates.Rows.Advance(distance, Met);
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
        !Rates.Active.IsActive[hinge] && states[hinge].Side * Rates.Rows.RateOf(hinge) < -Rates.Noise * Rates.Active.Scales[hinge];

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
                MeetCorners((int)i, met);
            }
        }
    }

    private void MeetCorners(int first, uint bits)
    {
        for (; bits != 0; bits &= bits - 1)
        {
            int hinge = states.Yielded[first + (int)uint.TrailingZeroCount(bits)];
            Met.Add((EventKind.Corner, hinge, states.ForceOf(hinge)));
        }
    }
}
