using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Incremental;
using static StructSolver.Basics.Numerics.Simd;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>A frame in motion, stepped by Newmark's constant average acceleration, which neither adds energy nor takes any away.</summary>
/// <remarks>
/// With v' = 2 Δu / h − v and a' = 4 (Δu − h v) / h² − a, balance at both ends of a step gives (K + 2 C / h + 4 M / h²) Δu = a load that
/// acts only on the masses, on the varying pattern and across the drifts. That matrix is constant and factored once. Hinges enter as
/// imposed rotations, found by <see cref="HingeSolver"/>, and changes of the P-Δ forces as loads.
/// </remarks>
internal sealed class Motion
{
    // P-Δ forces are extrapolated into a step, and corrected if they miss by this share of the largest axial force.
    private const double PDeltaTolerance = 2e-4;
    private const int MostPDeltaCorrections = 30;

    private readonly StepStiffness stiffness;
    private readonly LinearMap respond;
    private readonly double[] load;
    private readonly int driftsAt;
    private readonly int forcesAt;
    private readonly int forceCount;
    private readonly int mostCorrections = Rounds.Of(nameof(Motion), MostPDeltaCorrections);
    private readonly double rate;
    private readonly double massDamping;
    private readonly double viscousShare;

    /// <param name="start">The displacements and forces at rest.</param>
    public Motion(StepStiffness stiffness, ReadOnlySpan<double> start, CyclicHinge[] hinges)
    {
        (ResponseLayout layout, Actions actions) = (stiffness.Layout, stiffness.Frame.Model.Actions);
        (this.stiffness, Hinges, Solver, Response) = (stiffness, hinges, new HingeSolver(stiffness, hinges), layout.Arranged(start));
        (respond, driftsAt, forcesAt, forceCount) = (stiffness.Respond, layout.Drifts, layout.Forces, actions.Count);
        (load, Viscous, ViscousBefore) = (
            new double[forcesAt],
            new double[layout.Others - forcesAt + 1],
            new double[layout.Others - forcesAt]
        );
        (rate, massDamping, viscousShare) = (2 / stiffness.Step, stiffness.MassDamping, 1 - 1 / stiffness.Viscosity);
        (Lumps, Sways) = (new Lumps[driftsAt / 4], new Sways[(forcesAt - driftsAt) / 4]);
        double[] mass = layout.Spread(stiffness.Frame.Mass);
        for (int i = 0; i < Lumps.Length; i++)
        {
            Lumps[i] = new() { Mass = Four(mass, 4 * i), Displacement = Four(Response, 4 * i) };
        }

        for (int i = 0; i < Sways.Length; i++)
        {
            // The last drift fills the spare lanes, which never move.
            (Drift a, Drift b, Drift c, Drift d) = (DriftAt(4 * i), DriftAt(4 * i + 1), DriftAt(4 * i + 2), DriftAt(4 * i + 3));
            double[] atRest = stiffness.Frame.Forces;
            ref Sways sways = ref Sways[i];
            sways.Axial = (forcesAt + a.Axial, forcesAt + b.Axial, forcesAt + c.Axial, forcesAt + d.Axial);
            sways.InverseLength = Vector256.Create(a.InverseLength, b.InverseLength, c.InverseLength, d.InverseLength);
            sways.AtRest = sways.InverseLength * Vector256.Create(atRest[a.Axial], atRest[b.Axial], atRest[c.Axial], atRest[d.Axial]);
        }

        FindPDelta();
        foreach (ref Sways sways in Sways.AsSpan())
        {
            sways.Assumed = sways.ExtraBefore = sways.Extra;
        }

        Drift DriftAt(int index) => actions.Drifts[Math.Min(index, actions.Drifts.Length - 1)];
    }

    public StepStiffness Stiffness => stiffness;

    public CyclicHinge[] Hinges { get; }

    public HingeSolver Solver { get; }

    /// <summary>In the order of the <see cref="ResponseLayout"/>. Displacements are relative to the ground.</summary>
    public double[] Response { get; }

    public ReadOnlySpan<double> Forces
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Response, forcesAt, forceCount);
    }

    /// <summary>The part of each force that is damping.</summary>
    public double[] Viscous { get; }

    /// <summary>The same, a step before.</summary>
    public double[] ViscousBefore { get; }

    public Lumps[] Lumps { get; }

    /// <summary>None under linear geometry.</summary>
    public Sways[] Sways { get; }

    /// <summary>On the pattern.</summary>
    public double Factor { get; private set; }

    public int Steps { get; private set; }

    /// <summary>Whether the last step failed, which leaves the response part of the way through it.</summary>
    public bool HasStopped { get; private set; }

    /// <summary>Whether it failed only because its P-Δ forces did not settle, which alone proves no collapse.</summary>
    public bool IsUnsettled { get; private set; }

    public double Time => Steps * stiffness.Step;

    /// <summary>By unknown.</summary>
    public double[] Displacements() => Array.ConvertAll(stiffness.Layout.Places, place => Response[place]);

    /// <summary>The nodal forces that hold the frame as it stands.</summary>
    public double[] Resistance()
    {
        Actions actions = stiffness.Frame.Model.Actions;
        double[] nodal = new double[actions.Unknowns];
        for (int i = 0; i < actions.Count; i++)
        {
            actions.Rows.AddTo(nodal, i, Forces[i]);
        }

        for (int i = 0; i < actions.Drifts.Length; i++)
        {
            actions.DriftRows.AddTo(nodal, i, Sways[i / 4].Force[i % 4]);
        }

        return nodal;
    }

    /// <summary>Sets the load that varies, which must lie on driven unknowns, and its factor at the start.</summary>
    /// <param name="isBalanced">Whether the elements already hold it; otherwise the masses' inertia does.</param>
    public void Drive(double[] pattern, double factor, bool isBalanced)
    {
        double[] spread = stiffness.Layout.Spread(pattern);
        Factor = factor;
        for (int i = 0; i < Lumps.Length; i++)
        {
            ref Lumps lumps = ref Lumps[i];
            lumps.Pattern = Four(spread, 4 * i);
            lumps.Acceleration = isBalanced ? default : Vector256.GreaterThan(lumps.Mass, default) & (factor * lumps.Pattern / lumps.Mass);
        }
    }

    /// <summary>Steps to a new factor on the pattern. Returns false if the frame has lost its stability altogether.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Advance(double factor)
    {
        (double[] load, double[] response) = (this.load, Response);
        Span<Lumps> lumps = MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(Lumps), Lumps.Length);
        (Quad added, Quad onVelocity) = (Vector256.Create(factor - Factor), Vector256.Create(2 * (rate + massDamping)));
        nint at = 0;
        foreach (ref Lumps four in lumps)
        {
            Quad inertia = Vector256.MultiplyAddEstimate(onVelocity, four.Velocity, four.Acceleration + four.Acceleration);
            Four(load, at) = Vector256.MultiplyAddEstimate(four.Mass, inertia, added * four.Pattern + (four.Viscous + four.Viscous));
            at += 4;
        }

        if (viscousShare > 0)
        {
            BeginViscous(factor - Factor);
        }

        if (driftsAt < forcesAt ? !BalanceWithPDelta() : !Balance(load, response))
        {
            HasStopped = true;
            return false;
        }

        Solver.EndStep(response);
        (Quad rates, Quad factors) = (Vector256.Create(rate), Vector256.Create(factor + Factor));
        at = 0;
        foreach (ref Lumps four in lumps)
        {
            four.MoveTo(Four(response, at), rates, factors);
            at += 4;
        }

        if (viscousShare > 0)
        {
            EndViscous();
        }

        (Factor, Steps) = (factor, Steps + 1);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Balance(double[] load, double[] response)
    {
        respond(load, response);
        return Solver.Settle(response);
    }

    // Applies the load, then whatever the P-Δ forces turn out to lack.
    [MethodImpl(Kernel)]
    private bool BalanceWithPDelta()
    {
        (double[] load, nint at) = (this.load, driftsAt);
        foreach (ref Sways sways in Sways.AsSpan())
        {
            Four(load, at) = sways.Begin();
            at += 4;
        }

        for (int corrections = 0; corrections < mostCorrections; corrections++)
        {
            if (!Balance(load, Response))
            {
                return false;
            }

            if (FindPDelta())
            {
                foreach (ref Sways sways in Sways.AsSpan())
                {
                    sways.End();
                }

                return true;
            }

            LoadWithMissedPDelta();
        }

        IsUnsettled = true;
        return false;
    }

    // Of a force q, the part that is damping goes from d to (2 s − 1) d + s Δq, with s the viscous share. So does that of the elements'
    // resistance, which is the load less the inertia and the P-Δ forces. This takes the terms that are known before the step.
    [MethodImpl(Kernel)]
    private void BeginViscous(double added)
    {
        (Quad share, Quad kept, Quad onVelocity) = (
            Vector256.Create(viscousShare),
            Vector256.Create(2 * viscousShare - 1),
            Vector256.Create(massDamping)
        );
        (double[] response, double[] viscous, nint first) = (Response, Viscous, forcesAt);
        for (nint i = 0; i < forceCount; i += 4)
        {
            (Quad force, Quad damping) = (Four(response, first + i), Four(viscous, i));
            Four(response, first + i) = force - damping - damping;
            Four(viscous, i) = kept * damping - share * force;
            Four(ViscousBefore, i) = damping;
        }

        foreach (ref Lumps lumps in Lumps.AsSpan())
        {
            lumps.ViscousBefore = lumps.Viscous;
            lumps.Viscous =
                kept * lumps.Viscous + share * (added * lumps.Pattern + lumps.Mass * (lumps.Acceleration + onVelocity * lumps.Velocity));
        }
    }

    [MethodImpl(Kernel)]
    private void EndViscous()
    {
        (Quad share, Quad kept, Quad onVelocity) = (
            Vector256.Create(viscousShare),
            Vector256.Create(2 * viscousShare - 1),
            Vector256.Create(massDamping)
        );
        (double[] response, double[] viscous, nint first) = (Response, Viscous, forcesAt);
        for (nint i = 0; i < forceCount; i += 4)
        {
            Four(viscous, i) += share * Four(response, first + i);
        }

        foreach (ref Lumps lumps in Lumps.AsSpan())
        {
            lumps.Viscous -= share * lumps.Mass * (lumps.Acceleration + onVelocity * lumps.Velocity);
            lumps.ByViscous += (lumps.Viscous + lumps.ViscousBefore) * lumps.Moved;
        }

        foreach (ref Sways sways in Sways.AsSpan())
        {
            (Quad moved, Quad before) = (sways.Drift - sways.DriftBefore, sways.Viscous);
            sways.Viscous = kept * before - share * (sways.AtRest * moved + sways.Assumed - sways.AssumedBefore);
            sways.ByViscous += (sways.Viscous + before) * moved;
        }
    }

    private void LoadWithMissedPDelta()
    {
        Array.Clear(load);
        for (int i = 0; i < Sways.Length; i++)
        {
            Four(load, driftsAt + 4 * i) = Sways[i].Assumed - Sways[i].Extra;
            Sways[i].Assumed = Sways[i].Extra;
        }
    }

    // The P-Δ forces of the axial forces that the step's stiffness does not hold. Returns whether they are as assumed.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FindPDelta()
    {
        (Quad largest, Quad missed) = (default, default);
        (double[] response, nint at) = (Response, driftsAt);
        foreach (ref Sways sways in Sways.AsSpan())
        {
            (int a, int b, int c, int d) = sways.Axial;
            Quad axial = Vector256.Create(response[a], response[b], response[c], response[d]);
            sways.Drift = Four(response, at);
            sways.Extra = (axial * sways.InverseLength - sways.AtRest) * sways.Drift;
            largest = Vector256.MaxNative(largest, Vector256.Abs(axial));
            missed = Vector256.MaxNative(missed, Vector256.Abs(sways.Extra - sways.Assumed));
            at += 4;
        }

        largest = Vector256.MaxNative(largest, Vector256.Shuffle(largest, Vector256.Create(2, 3, 0, 1)));
        largest = Vector256.MaxNative(largest, Vector256.Shuffle(largest, Vector256.Create(1, 0, 3, 2)));
        return Vector256.LessThanOrEqualAll(missed, PDeltaTolerance * largest);
    }
}
