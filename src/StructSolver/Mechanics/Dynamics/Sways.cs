using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>Four axial forces of a motion, each across one drift of its element.</summary>
internal struct Sways
{
    /// <summary>The forces' places in a response.</summary>
    public (int, int, int, int) Axial;

    public Quad InverseLength;

    /// <summary>N / L of the axial force that the step's stiffness holds.</summary>
    public Quad AtRest;

    /// <summary>Now, and a step before.</summary>
    public Quad Drift,
        DriftBefore;

    /// <summary>The part of N Δ / L which the step's stiffness lacks: now, and a step before.</summary>
    public Quad Extra,
        ExtraBefore;

    /// <summary>That part as the loads of this step, and of the one before, took it.</summary>
    public Quad Assumed,
        AssumedBefore;

    /// <summary>The part of the elements' resistance to the drift that is damping.</summary>
    public Quad Viscous;

    /// <summary>Each step's movement times the sum, over its two ends, of N Δ / L and of that resistance.</summary>
    public Quad ByForce,
        ByViscous;

    /// <summary>N Δ / L.</summary>
    public readonly Quad Force => AtRest * Drift + Extra;

    /// <summary>Extrapolates the extra force into a step, and returns the load that follows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quad Begin()
    {
        AssumedBefore = Assumed;
        Assumed = Extra + Extra - ExtraBefore;
        ExtraBefore = Extra;
        DriftBefore = Drift;
        return AssumedBefore - Assumed + (Viscous + Viscous);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End() =>
        ByForce = Vector256.MultiplyAddEstimate(AtRest * (Drift + DriftBefore) + (Extra + ExtraBefore), Drift - DriftBefore, ByForce);
}
