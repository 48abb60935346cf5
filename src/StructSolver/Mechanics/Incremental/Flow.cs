using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;

namespace StructSolver.Mechanics.Incremental;

/// <summary>
/// One way in which a hinge can deform during a step: along a facet that its force has reached, or freely once it has ruptured.
/// </summary>
/// <param name="Index">The hinge's.</param>
/// <param name="Side">The index of the facet; -1 for a ruptured hinge.</param>
/// <param name="Segment">The segment of the facet's curve that the step follows.</param>
internal readonly record struct Flow(PlasticHinge Hinge, int Index, int Side, Facet Facet, int Segment)
{
    public bool IsBroken => Side < 0;

    /// <summary>Of the angle between its facet and another of the same hinge.</summary>
    public double Cosine(in Flow other) => Facet.First * other.Facet.First + Facet.Second * other.Facet.Second;

    /// <summary>The force that the facet allows, and its slope against the plastic deformation.</summary>
    public (double Force, double Slope) Capacity(double plastic, double compression)
    {
        if (IsBroken)
        {
            return default;
        }

        LevelShare level = Hinge.LevelAt(compression);
        (double force, double slope) = Facet.Curve.Along(Segment, plastic / Hinge.Length, level, 2 * HingeStatus.Reached);
        return (force, slope / Hinge.Length);
    }
}
