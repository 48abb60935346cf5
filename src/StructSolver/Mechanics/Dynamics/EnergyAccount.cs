using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Incremental;
using static StructSolver.Basics.Numerics.Simd;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>Energies since the start of a motion.</summary>
/// <param name="Input">The work of the loads and the ground, with that of the axial forces across their drifts.</param>
/// <param name="Hinges">The work done on the hinges' laws.</param>
internal readonly record struct Energies(double Input, double Kinetic, double Strain, double Damping, double Hinges)
{
    public double Unaccounted => Input - Kinetic - Strain - Damping - Hinges;
}

/// <summary>Keeps a motion's energies, each from its own terms, so that they balance only if every step was in equilibrium.</summary>
/// <remarks>Work that depends on the path is summed at every step. The rest follows from the state whenever it is asked for.</remarks>
internal sealed class EnergyAccount
{
    // A run whose balance is judged has a hundred steps or more in a period.
    private const int StepsBetweenBalances = 8;

    private readonly Motion motion;
    private readonly double[] steady;
    private readonly double[] start;
    private readonly double[] ownFlexibilities;

    // Between each action and the next.
    private readonly double[] acrossFlexibilities;
    private readonly double strainAtStart;
    private readonly (Quad Displacement, Quad Resistance)[] lumps;
    private readonly (Quad Drift, Quad Force, Quad Viscous)[] sways;
    private readonly (double Plastic, double Force, double Viscous)[] hinges;

    // Each twice the work so far, and the vectors still to be summed.
    private Quad varyingWork;
    private Quad dampingWork;
    private double hingeWork;
    private double dampingInHinges;

    private Energies lastBalanced;
    private double factorBefore;
    private double largest;
    private double worst;

    /// <param name="steady">The load that does not vary, by unknown.</param>
    public EnergyAccount(Motion motion, double[] steady)
    {
        Actions actions = motion.Stiffness.Frame.Model.Actions;
        (this.motion, this.steady, start, factorBefore) = (
            motion,
            motion.Stiffness.Layout.Spread(steady),
            [.. motion.Response],
            motion.Factor
        );
        (ownFlexibilities, acrossFlexibilities) = (new double[motion.Viscous.Length - 1], new double[motion.Viscous.Length - 1]);
        for (int i = 0; i < actions.Count; i++)
        {
            (double own, int partner, double across) = actions[i];
            double other = actions[partner].Stiffness,
                determinant = own * other - across * across;
            (ownFlexibilities[i], acrossFlexibilities[i]) = (other / determinant, partner > i ? -across / determinant : 0);
        }

        lumps = Array.ConvertAll(motion.Lumps, four => (four.Displacement, Quad.Zero));
        sways = Array.ConvertAll(motion.Sways, four => (four.Drift, four.Force, Quad.Zero));
        hinges = Array.ConvertAll(motion.Hinges, hinge => (hinge.Plastic, hinge.Force, 0.0));
        strainAtStart = Vector256.Sum(TwiceStrain()) / 2;
    }

    /// <summary>A step that failed has no energies of its own.</summary>
    public Energies Now => motion.HasStopped ? lastBalanced : Measure();

    /// <summary>
    /// The most that has been unaccounted for, over the largest energy so far. A motion of nothing but rounding has none.
    /// </summary>
    public double Error()
    {
        Balance();
        return worst / Math.Max(largest, Math.Max(RoundOff.Share * strainAtStart, double.Epsilon));
    }

    /// <summary>Takes in the step that the motion has just made.</summary>
    [MethodImpl(Kernel)]
    public void Add()
    {
        Motion motion = this.motion;
        (Quad varying, Quad damping) = (varyingWork, dampingWork);
        (Quad factors, Quad onVelocity) = (Vector256.Create(motion.Factor + factorBefore), Vector256.Create(motion.Stiffness.MassDamping));
        factorBefore = motion.Factor;
        Lumps[] moving = motion.Lumps;
        for (int i = 0; i < moving.Length; i++)
        {
            ref Lumps now = ref moving[i];
            ref (Quad Displacement, Quad Resistance) before = ref lumps[i];
            Quad moved = now.Displacement - before.Displacement,
                resistance = onVelocity * now.Mass * now.Velocity + now.Viscous;
            varying += factors * now.Pattern * moved;
            damping += (resistance + before.Resistance) * moved;
            (before.Displacement, before.Resistance) = (now.Displacement, resistance);
        }

        Sways[] swaying = motion.Sways;
        for (int i = 0; i < swaying.Length; i++)
        {
            ref Sways now = ref swaying[i];
            ref (Quad Drift, Quad Force, Quad Viscous) before = ref sways[i];
            (Quad moved, Quad force) = (now.Drift - before.Drift, now.Force);
            varying -= (force + before.Force) * moved;
            damping += (now.Viscous + before.Viscous) * moved;
            (before.Drift, before.Force, before.Viscous) = (now.Drift, force, now.Viscous);
        }

        (varyingWork, dampingWork) = (varying, damping);
        (CyclicHinge[] all, double[] viscous) = (motion.Hinges, motion.Viscous);
        Span<(double Plastic, double Force, double Viscous)> earlier = hinges.AsSpan(0, all.Length);
        for (int i = 0; i < earlier.Length; i++)
        {
            CyclicHinge hinge = all[i];
            ref (double Plastic, double Force, double Viscous) before = ref earlier[i];
            if (hinge.Plastic != before.Plastic)
            {
                // Hinges are not damped, so what the elements' damping does across them is taken out again.
                hingeWork += (hinge.Force + before.Force) * (hinge.Plastic - before.Plastic);
                dampingInHinges += (viscous[hinge.Action] + before.Viscous) * (hinge.Plastic - before.Plastic);
                before.Plastic = hinge.Plastic;
            }

            (before.Force, before.Viscous) = (hinge.Force, viscous[hinge.Action]);
        }

        if (motion.Steps % StepsBetweenBalances == 0)
        {
            Balance();
        }
    }

    private void Balance()
    {
        Energies now = lastBalanced = Now;
        largest = double.MaxNative(largest, double.MaxNative(Math.Abs(now.Input), now.Kinetic + now.Damping + now.Hinges));
        if (!(Math.Abs(now.Unaccounted) <= worst))
        {
            worst = Math.Max(worst, Math.Abs(now.Unaccounted));
        }
    }

    [MethodImpl(Kernel)]
    private Energies Measure()
    {
        (double[] response, double[] steady, double[] start) = (motion.Response, this.steady, this.start);
        (Quad steadyWork, Quad inertia) = (default, default);
        for (nint i = 0; i < response.Length; i += 4)
        {
            steadyWork += Four(steady, i) * (Four(response, i) - Four(start, i));
        }

        foreach (ref Lumps four in motion.Lumps.AsSpan())
        {
            inertia += four.Mass * four.Velocity * four.Velocity;
        }

        Quad sums = 0.5 * Sums(steadyWork + steadyWork + varyingWork, inertia, TwiceStrain(), dampingWork);
        return new(sums[0], sums[1], sums[2] - strainAtStart, sums[3] - dampingInHinges / 2, hingeWork / 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Quad TwiceStrain()
    {
        (double[] response, double[] viscous, nint first) = (motion.Response, motion.Viscous, motion.Stiffness.Layout.Forces);
        (double[] own, double[] across) = (ownFlexibilities, acrossFlexibilities);
        Quad energy = default;
        for (nint i = 0; i < own.Length; i += 4)
        {
            Quad elastic = Four(response, first + i) - Four(viscous, i),
                next = Four(response, first + i + 1) - Four(viscous, i + 1);
            energy += elastic * (Four(own, i) * elastic + Four(across, i) * (next + next));
        }

        return energy;
    }
}
