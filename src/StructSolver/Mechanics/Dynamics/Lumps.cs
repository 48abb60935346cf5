using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>Four driven unknowns of a motion, with the sums over its steps that the work on them follows from.</summary>
internal struct Lumps
{
    public Quad Mass,
        Pattern,
        Displacement;

    /// <summary>Of no meaning where there is no mass.</summary>
    public Quad Velocity,
        Acceleration;

    /// <summary>In the last step.</summary>
    public Quad Moved;

    /// <summary>The part of the elements' resistance that is damping: now, and a step before.</summary>
    public Quad Viscous,
        ViscousBefore;

    /// <summary>Each step's movement times the sum, over its two ends, of the pattern's factor, the velocity and that resistance.</summary>
    public Quad ByFactor,
        ByVelocity,
        ByViscous;

    /// <param name="rate">Two over the step.</param>
    /// <param name="factors">The sum of the pattern's factors at the step's two ends.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(Quad displacement, Quad rate, Quad factors)
    {
        Quad moved = displacement - Displacement,
            velocities = rate * moved,
            velocity = velocities - Velocity;
        Acceleration = Vector256.MultiplyAddEstimate(rate, velocity - Velocity, -Acceleration);
        Displacement = displacement;
        Velocity = velocity;
        Moved = moved;
        ByFactor = Vector256.MultiplyAddEstimate(factors, moved, ByFactor);
        ByVelocity = Vector256.MultiplyAddEstimate(velocities, moved, ByVelocity);
    }
}
