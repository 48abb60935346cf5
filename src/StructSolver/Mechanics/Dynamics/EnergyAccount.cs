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
/// <remarks>The motion sums what depends on the path at every step. The rest follows from the state whenever it is asked for.</remarks>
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

    // Each twice the work so far.
    private double hingeWork;
    private double dampingInHinges;

    private Energies lastBalanced;

    private double largest;
    private double worst;

    /// <param name="steady">The load that does not vary, by unknown.</param>
    public EnergyAccount(Motion motion, double[] steady)
    {
        Actions actions = motion.Stiffness.Frame.Model.Actions;
        (this.motion, this.steady, start) = (motion, motion.Stiffness.Layout.Spread(steady), [.. motion.Response]);
        (ownFlexibilities, acrossFlexibilities) = (new double[motion.Viscous.Length - 1], new double[motion.Viscous.Length - 1]);
        for (int i = 0; i < actions.Count; i++)
        {
            (double own, int partner, double across) = actions[i];
            double other = actions[partner].Stiffness,
                determinant = own * other - across * across;
            (ownFlexibilities[i], acrossFlexibilities[i]) = (other / determinant, partner > i ? -across / determinant : 0);
        }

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add()
    {
        if (motion.Solver.HasFlowed)
        {
            AddFlows();
        }

        if (motion.Steps % StepsBetweenBalances == 0)
        {
            Balance();
        }
    }

    private void AddFlows()
    {
        (double Force, double Plastic)[] before = motion.Solver.Before;
        for (int i = 0; i < before.Length; i++)
        {
            CyclicHinge hinge = motion.Hinges[i];
            double moved = hinge.Plastic - before[i].Plastic;
            hingeWork += (hinge.Force + before[i].Force) * moved;

            // Hinges are not damped, so what the elements' damping does across them is taken out again.
            dampingInHinges += (motion.Viscous[hinge.Action] + motion.ViscousBefore[hinge.Action]) * moved;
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
        (Quad input, Quad inertia, Quad damping) = (default, default, default);
        for (nint i = 0; i < steady.Length; i += 4)
        {
            input += Four(steady, i) * (Four(response, i) - Four(start, i));
        }

        // From here on each sum is twice its energy.
        input += input;
        foreach (ref Lumps lumps in motion.Lumps.AsSpan())
        {
            input += lumps.Pattern * lumps.ByFactor;
            inertia += lumps.Mass * lumps.Velocity * lumps.Velocity;
            damping += motion.Stiffness.MassDamping * lumps.Mass * lumps.ByVelocity + lumps.ByViscous;
        }

        foreach (ref Sways sways in motion.Sways.AsSpan())
        {
            (input, damping) = (input - sways.ByForce, damping + sways.ByViscous);
        }

        Quad sums = 0.5 * Sums(input, inertia, TwiceStrain(), damping);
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
