using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>
/// Follows a frame whose response bends between events: under P-Δ, or with columns whose strength follows their axial force.
/// The dead load comes first, then a growing pattern. It cuts its own steps and lands on every event.
/// </summary>
/// <remarks>
/// As in the event solver, forces are the elastic frame's under the loads, the plastic deformations θ and the P-Δ forces N Δ / L.
/// Each flowing hinge adds one equation, f(M, N, θ) = 0, and a driver adds one that fixes the step's length. <see cref="BranchFinder"/>
/// decides which hinges flow, <see cref="StepSolver"/> solves the equations, and <see cref="StepFinder"/> shortens the step to end on
/// the first event.
/// </remarks>
internal static class IncrementalSolver
{
    /// <exception cref="UnstableFrameException">A frame that has lost no member can move freely.</exception>
    /// <exception cref="SolverException">The run could not finish, or failed its own check.</exception>
    public static PushResult Push(
        Frame frame,
        LoadSet dead,
        LoadSet pattern,
        PushSettings settings,
        CancellationToken cancellation = default
    ) => Push(new StaticModel(frame, dead, pattern, settings.Geometry).RequireStable(), settings, cancellation);

    /// <summary>
    /// Under second-order geometry the push is repeated until its members are cut finely enough for the forces that it meets.
    /// </summary>
    public static PushResult Push(StaticModel model, PushSettings settings, CancellationToken cancellation = default)
    {
        var path = new PathFollower(model, settings.Stop, cancellation);
        PushResult result = Follow(model, path, settings) with { Slender = path.Bowing.Missed() };
        if (model.Geometry != Geometry.SecondOrder)
        {
            return result;
        }

        StaticModel finer = model.With(path.Bowing.Refined());
        return finer == model ? result with { Bowed = model.Mesh.Frame } : Push(finer, settings, cancellation);
    }

    /// <summary>Applies the dead load and then a multiple of the live load. Returns null if the frame cannot carry them.</summary>
    public static FrameState? Load(StaticModel model, double liveFactor, CancellationToken cancellation = default)
    {
        var path = new PathFollower(model, StopRule.Rupture, cancellation);
        double swayLimit = model.Mesh.Size / 2;
        return
            (
                new LoadStage(model, path, isDead: true, 1, swayLimit).Run()
                ?? new LoadStage(model, path, isDead: false, liveFactor, swayLimit).Run()
            )
                is null
            ? path.State
            : null;
    }

    private static PushResult Follow(StaticModel model, PathFollower path, PushSettings settings)
    {
        // A frame that buckles sways across its load, where the limit on the curve's displacement would never see it.
        double swayLimit = 2 * Math.Max(settings.DisplacementLimit ?? 0, model.Mesh.Size / 4);
        LoadStage dead = new(model, path, isDead: true, 1, swayLimit),
            live = new(model, path, isDead: false, double.PositiveInfinity, swayLimit);
        Ending? underDead = dead.Run();
        double[] elastic = model.Live.Equivalent();
        model.Elastic.Matrix.Solve(elastic);
        path.Curve = new CurveRecord(
            model.Mesh,
            settings,
            model.Live,
            elastic,
            path.State.Displacements.ToArray(),
            model.LargestTranslation(path.State.Response)
        );
        Ending end = underDead ?? live.Run()!.Value;

        ForceState last = model.ForcesIn(path.State);
        return path.Curve.Finish(
            end,
            underDead is null ? null : Math.Min(1, dead.Peak),
            live.Peak,
            path.Status.Events,
            last,
            path.Status.YieldResidual(path.State),
            model
                .Overstresses(path.State, last)
                .Concat(live.Peak > path.State.Live ? model.Overstresses(live.AtPeak, model.ForcesIn(live.AtPeak)) : [])
        );
    }
}
