using System.Runtime.InteropServices;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Pushes;

/// <summary>How a stage of a push ended, and the place that ended it, if one did.</summary>
internal readonly record struct Ending(EndCause Cause, HingePlace? Place = null)
{
    /// <summary>A load that has fallen to this share of its peak ends the run.</summary>
    public const double Fall = 0.8;

    /// <summary>Whether an instability only means that a bounded search found no stable way on.</summary>
    public bool IsUnproven { get; init; }
}

/// <summary>A push from the dead-load state on: what its curve shows, its limits and its result. A solver gives the movements.</summary>
internal abstract class LoadCurve
{
    // A run whose own check finds more than this has no result.
    private const double WorstResidual = 1e-3;

    private readonly double[] elastic;

    /// <param name="elastic">The pattern's elastic displacements.</param>
    protected LoadCurve(Mesh mesh, PushSettings settings, MeshLoad pattern, double[] elastic)
    {
        (Mesh, Settings, this.elastic, AlongLoad) = (mesh, settings, elastic, ControlPoint.AlongLoad(mesh, pattern, elastic));
        Control = ControlPoint.Chosen(mesh, settings.Control, AlongLoad, elastic);
    }

    public int LastPoint => Factors.Count - 1;

    /// <summary>LFf, once a main member has reached the deflection limit.</summary>
    protected double? DeflectionFactor { get; set; }

    protected Mesh Mesh { get; }

    protected PushSettings Settings { get; }

    protected Vector3D AlongLoad { get; }

    /// <summary>The user's choice; without one, the curve is that of the node that ends furthest along the load.</summary>
    protected ControlPoint? Control { get; }

    protected double DisplacementLimit => Settings.DisplacementLimit ?? Mesh.Size / 4;

    protected List<double> Factors { get; } = [0];

    /// <param name="deadCarried">The share of the dead load at which it ended; null where that was carried.</param>
    /// <param name="overstresses">At the end and at the peak.</param>
    /// <exception cref="SolverException">The run failed its own check.</exception>
    public PushResult Finish(
        Ending end,
        double? deadCarried,
        double peak,
        IEnumerable<PushEvent> events,
        ForceState last,
        double yieldResidual,
        IEnumerable<Overstress> overstresses
    )
    {
        double residual = last.EquilibriumResidual();
        if (!(residual < WorstResidual && yieldResidual < WorstResidual))
        {
            throw new SolverException(
                FormattableString.Invariant($"the run failed its own check (equilibrium {residual:G2}, yield {yieldResidual:G2}); ")
                    + "make the stiffest members softer"
            );
        }

        if (end.IsUnproven && Factors.Last() >= (1 - RoundOff.OfSolution) * peak)
        {
            throw new SolverException(
                "the search for a stable way on was cut short while the load still rose, so there is no result; give a displacement_limit short of that point"
            );
        }

        ControlPoint shown = Control ?? ControlPoint.Furthest(Mesh, AlongLoad, LastPoint > 0 ? UnknownsAt(LastPoint) : elastic);
        double[] moved = [.. Displacements(shown)];
        var curve = new PathPoint[moved.Length];
        for (int i = 0; i < curve.Length; i++)
        {
            curve[i] = new(moved[i], Factors[i]);
        }

        return new PushResult
        {
            PeakFactor = peak,
            Cause = deadCarried is null ? end.Cause : EndCause.DeadLoad,
            EndPlace = end.Place,
            IsEndUnproven = end.IsUnproven,
            EndDisplacement = curve[^1].Displacement,
            DeadLoadCarried = deadCarried ?? 1,
            DeflectionFactor = DeflectionFactor,
            ControlName = shown.Name,
            Curve = ImmutableCollectionsMarshal.AsImmutableArray(curve),
            Events = [.. events],
            EquilibriumResidual = residual,
            YieldResidual = yieldResidual,
            Overstresses = [.. overstresses.GroupBy(place => place.Member, (_, places) => places.MaxBy(place => place.Ratio))],
            Forces = Settings.KeepsStates ? last.ToFrameForces() : null,
            Shapes = Settings.KeepsStates ? Mesh.Shapes(UnknownsAt) : null,
        };
    }

    /// <summary>From the dead-load state.</summary>
    protected abstract double[] UnknownsAt(int point);

    protected virtual IEnumerable<double> Displacements(ControlPoint shown) => Factors.Select((_, point) => shown.Of(UnknownsAt(point)));
}
