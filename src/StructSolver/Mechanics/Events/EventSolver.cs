using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Events;

/// <summary>
/// Follows a frame with piecewise-linear hinges exactly from one event to the next: the dead load first, then a growing pattern.
/// The geometry is linear, and no hinge depends on another force than its own.
/// </summary>
/// <remarks>
/// Plastic deformations θ act on the elastic frame as imposed ones, so the hinges' forces are M = M_dead + λ M_live + Z θ, with Z from
/// <see cref="HingeInfluence"/>. A flowing hinge keeps to its law, dM = H dθ, so on the flowing ones (H − Z) dθ = M_live dλ.
/// <see cref="RateProblem"/> solves that and decides which hinges flow. All rates are then constant until a hinge yields, turns a corner
/// or ruptures, and <see cref="Stepper"/> goes straight there.
/// </remarks>
internal sealed class EventSolver
{
    private const double NextToNoStrength = 1e-3;

    private readonly ElasticModel model;
    private readonly ElasticResponse live;
    private readonly IReadOnlyList<double>? strengths;
    private readonly double deadFactor;
    private readonly Scratch scratch;
    private readonly EventRun run;

    private EventSolver(
        ElasticModel model,
        ElasticResponse live,
        StopRule stop,
        IReadOnlyList<double>? strengths,
        double deadFactor,
        Scratch scratch,
        CancellationToken cancellation
    )
    {
        (this.model, this.live, this.strengths, this.deadFactor) = (model, live, strengths, deadFactor);
        (this.scratch, run) = (scratch, new EventRun(model, stop, strengths, scratch, cancellation));
    }

    /// <param name="strengths">A factor on each member's moments and capacities, or null.</param>
    /// <param name="deadFactor">Scales the dead load's forces; settlements stay.</param>
    /// <exception cref="SolverException">The run could not finish, or failed its own check.</exception>
    public static PushResult Push(
        ElasticModel model,
        LoadSet pattern,
        PushSettings settings,
        IReadOnlyList<double>? strengths = null,
        double deadFactor = 1,
        CancellationToken cancellation = default
    )
    {
        using var scratch = Scratch.Begin();
        return new EventSolver(model, model.Respond(pattern), settings.Stop, strengths, deadFactor, scratch, cancellation).Push(settings);
    }

    /// <summary>The same for a pattern that is pushed only once, on a narrowed model if there is one and it proves wide enough.</summary>
    public static PushResult PushOnce(
        ElasticModel whole,
        ElasticModel? narrowed,
        LoadSet pattern,
        PushSettings settings,
        CancellationToken cancellation
    )
    {
        try
        {
            using var scratch = Scratch.Begin();
            ElasticModel model = narrowed ?? whole;
            ElasticResponse live = settings.KeepsStates ? model.Respond(pattern) : model.Respond(pattern, scratch);
            return new EventSolver(model, live, settings.Stop, null, 1, scratch, cancellation).Push(settings);
        }
        catch (TooNarrowException)
        {
            return PushOnce(whole, null, pattern, settings, cancellation);
        }
    }

    private PushResult Push(PushSettings settings)
    {
        Loading dead = DeadLoading();
        Ending? ending = model.Dead.IsCarried || deadFactor == 0 ? dead.Run() : new Ending(EndCause.DeadLoad);
        bool isDeadCarried = ending is null;
        var path = new PlasticPath(model, live, settings, run.States, run.Stepper, scratch);
        var growing = new Loading(run, live.Forces, live.Scale, path);
        run.Reserves?.Grow(live);
        ending ??= live.IsCarried ? growing.Run() : new Ending(EndCause.Mechanism);
        run.Stepper.Release();

        ForceState state = StateAt(dead.Factor, growing.Factor, run.States.Plastic);
        ForceState? atPeak = growing.Factor == growing.Peak ? null : StateAt(1, growing.Peak, growing.PlasticAtPeak);
        PushResult result = path.Finish(
            ending!.Value,
            isDeadCarried ? null : dead.Peak,
            growing.Peak,
            run.Events,
            state,
            YieldResidual(state),
            state.Overstresses(strengths).Concat(atPeak?.Overstresses(strengths) ?? [])
        );
        path.Release();
        return result;
    }

    private Loading DeadLoading()
    {
        double[] forces = scratch.Zeros<double>(model.Rows.Padded);
        Simd.AddScaled(forces, deadFactor, model.Dead.Forces);
        if (model.Settling is { } settling)
        {
            Simd.AddScaled(forces, 1 - deadFactor, settling.Forces);
        }

        return new Loading(run, forces, Math.Abs(deadFactor) * model.Dead.Scale + (model.Settling?.Scale ?? 0), null);
    }

    private ForceState StateAt(double deadShare, double factor, ReadOnlySpan<double> plastic) =>
        model.State(
            scratch,
            model.Settling is { } settling
                ? [(model.Dead, deadShare * deadFactor), (settling, deadShare * (1 - deadFactor)), (live, factor)]
                : [(model.Dead, deadShare * deadFactor), (live, factor)],
            run.States.Yielded[..plastic.Length],
            plastic
        );

    // The state is solved afresh from the loads and plastic deformations, so this owes nothing to the
    // forces that were carried along the path.
    private double YieldResidual(ForceState state)
    {
        HingeStates states = run.States;
        ReadOnlySpan<Hinge> hinges = model.Mesh.Hinges.AsSpan();
        double worst = 0;
        for (int i = 0; i < hinges.Length; i++)
        {
            double force = state.Forces[hinges[i].Element][hinges[i].Component];
            if (states.RankOf(i) < 0 && force <= states.Upper[i] && force >= states.Lower[i])
            {
                continue;
            }

            double excess = states[i] switch
            {
                { IsBroken: true } => Math.Abs(force - states[i].Unshed),
                { Side: 0 } => Math.Max(force - states.Bound(i, 1), states.Bound(i, -1) - force),
                _ => Math.Abs(force - states.Bound(i, states[i].Side)),
            };
            if (!(excess <= 0))
            {
                // A hinge of next to no strength is measured against its section's.
                worst = Math.Max(
                    worst,
                    excess
                        / (
                            Math.Max(states.Strength(i), NextToNoStrength)
                            * Math.Max(hinges[i].Law.Positive.Peak, hinges[i].Law.Negative.Peak)
                        )
                );
            }
        }

        return worst;
    }
}
