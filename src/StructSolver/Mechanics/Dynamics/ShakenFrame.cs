using System.Collections.Concurrent;
using System.Numerics;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Incremental;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>How a frame is shaken and what is measured.</summary>
/// <param name="Direction">The translation along which the ground moves.</param>
internal sealed record ShakingSettings(Dof Direction, Damping Damping)
{
    public Geometry Geometry { get; init; }

    /// <summary>Null takes the node that moves furthest when the whole weight acts along the direction.</summary>
    public NodeDof? Control { get; init; }

    /// <summary>The translation of any node that counts as collapse; null takes a quarter of the frame's largest dimension.</summary>
    public double? DisplacementLimit { get; init; }

    /// <summary>
    /// Lets curves go on flat past their last point and leaves shear unchecked, which gives the demand whatever the capacity.
    /// </summary>
    public bool IgnoresCapacity { get; init; }
}

/// <summary>A frame under its dead load, ready for any number of ground motions. Safe to share between threads.</summary>
internal sealed class ShakenFrame
{
    private const int StepsPerPeriod = 50;

    // After the record the frame swings freely: briefly for its peak, and for many periods to find where it comes to rest.
    private const double PeriodsForThePeak = 2;
    private const double PeriodsToRest = 16;
    private const double PeriodsAveraged = 8;

    private readonly ShakingSettings settings;
    private readonly VibratingFrame frame;
    private readonly FrameState? atRest;
    private readonly PlasticHinge[] hinges;
    private readonly MotionWatch watch;
    private readonly double[] inertia;
    private readonly ResponseLayout layout;
    private readonly ConcurrentDictionary<double, StepStiffness> stiffnesses = [];

    /// <exception cref="SolverException">No mass can move along the direction.</exception>
    public ShakenFrame(StaticModel model, ShakingSettings settings, CancellationToken cancellation = default)
    {
        model = Bowing.ForMotion(model);
        (this.settings, hinges, atRest) = (settings, model.UniaxialHinges, IncrementalSolver.Load(model, 0, cancellation));
        frame = new VibratingFrame(model, atRest is null ? new double[model.Actions.Count] : atRest.Forces);
        double[] translation = frame.Translation(settings.Direction);
        inertia = [.. translation.Select((unit, i) => -unit * frame.Mass[i])];
        layout = new ResponseLayout(model.Actions, unknown => frame.Mass[unknown] > 0);
        if (!inertia.Any(force => force != 0) || frame.LeadingModes(translation, cancellation) is not (Mode longest, Mode dominant))
        {
            throw new SolverException(
                $"no mass can move in {Frame.NameOf(settings.Direction)}; put dead load on nodes that are free in that direction"
            );
        }

        (LongestPeriod, Period, MassShare) = (longest.Period, dominant.Period, frame.Share(dominant, translation));
        Vector3D along =
            settings.Direction == Dof.Ux ? Vector3D.UnitX
            : settings.Direction == Dof.Uy ? Vector3D.UnitY
            : Vector3D.UnitZ;
        double[] swayed = frame.Displace([.. inertia.Select(force => -force)]);
        Control = ControlPoint.Chosen(model.Mesh, settings.Control, along, swayed) ?? ControlPoint.Furthest(model.Mesh, along, swayed);
        watch = new MotionWatch(Control, settings.DisplacementLimit ?? model.Mesh.Size / 4) { ChecksCapacity = !settings.IgnoresCapacity };
    }

    /// <summary>That of the mode with the most mass along the direction.</summary>
    public double Period { get; }

    public double LongestPeriod { get; }

    /// <summary>The share of the mass that is in that mode.</summary>
    public double MassShare { get; }

    public ControlPoint Control { get; }

    /// <summary>By action; their axial forces set the hinges' strengths.</summary>
    public double[] ForcesAtRest => frame.Forces;

    /// <summary>The weight that moves with the ground.</summary>
    public double Weight => -inertia.Sum() * VibratingFrame.Gravity;

    /// <summary>For an intact frame.</summary>
    /// <exception cref="UnstableFrameException">The frame can move freely.</exception>
    public static ShakenFrame Prepare(Frame frame, LoadSet dead, ShakingSettings settings, CancellationToken cancellation = default) =>
        new(new StaticModel(frame, dead, LoadSet.None, settings.Geometry).RequireStable(), settings, cancellation);

    /// <summary>Halves the step until the peak holds, and follows the frame to rest.</summary>
    /// <param name="ground">Accelerations from time zero, linear between.</param>
    public MotionResult Shake(
        double[] ground,
        double interval,
        MotionDetail detail = MotionDetail.History,
        CancellationToken cancellation = default
    )
    {
        // A record that is already fine enough is checked against every other one of its points.
        int skipped = Substeps(2 * interval) == 1 ? 1 : 0;
        return MotionResult.Converged(detail, (halvings, kept, earlier) =>
            halvings < skipped
                ? Run(Thinned(ground), 2 * interval, 1, kept, earlier, halvings, cancellation)
                : Run(ground, interval, Substeps(interval) << (halvings - skipped), kept, earlier, halvings, cancellation)
        );
    }

    /// <summary>One run at a hundredth of the period or less, for the peak alone: for studies of many records.</summary>
    public MotionResult Peak(double[] ground, double interval, CancellationToken cancellation = default) =>
        Run(ground, interval, Substeps(2 * interval), MotionDetail.Peaks, null, 0, cancellation);

    // Each point takes half of its neighbours' impulse.
    private static double[] Thinned(double[] ground)
    {
        double[] thinned = new double[ground.Length / 2 + 1];
        for (int i = 1; i < thinned.Length; i++)
        {
            int at = 2 * i;
            thinned[i] = ground[at - 1] / 4 + (at < ground.Length ? ground[at] / 2 : 0) + (at + 1 < ground.Length ? ground[at + 1] / 4 : 0);
        }

        thinned[0] = ground[0];
        return thinned;
    }

    private int Substeps(double interval) => (int)Math.Clamp(Math.Ceiling(interval * StepsPerPeriod / Period), 1, 1 << 20);

    private MotionResult Run(
        double[] ground,
        double interval,
        int substeps,
        MotionDetail detail,
        MotionResult? earlier,
        int halvings,
        CancellationToken cancellation
    )
    {
        if (atRest is null)
        {
            return new MotionResult(MotionEnd.StaticFailure);
        }

        bool comesToRest = halvings > 0;
        double step = interval / substeps,
            steps = Math.Ceiling((double)ground.Length * substeps + (comesToRest ? PeriodsToRest : PeriodsForThePeak) * Period / step);
        if (steps > MotionWatch.MostSteps)
        {
            throw new SolverException(
                "the motion would pass the limit of 20 million steps; shorten the record, or check the stiffness and the dead load"
            );
        }

        StepStiffness stiffness = stiffnesses.GetOrAdd(step, _ => new StepStiffness(
            frame,
            layout,
            step,
            settings.Damping.Factors(LongestPeriod, Period)
        ));
        var motion = new Motion(stiffness, atRest.Response, MotionRun.HingesAt(hinges, atRest, atRest.Forces, !settings.IgnoresCapacity));
        motion.Drive(inertia, ground[0], isBalanced: false);
        MotionRecord? record =
            detail == MotionDetail.Peaks
                ? null
                : new MotionRecord(motion, new EnergyAccount(motion, frame.Model.Dead.Applied), detail, earlier, 0)
                {
                    IsGroundMotion = true,
                };
        var run = new MotionRun(motion, watch, record, cancellation);
        double averaged = comesToRest ? PeriodsAveraged * Period / step : 0,
            share = 1.0 / substeps,
            sum = 0,
            weights = 0;

        // A Hann window takes out what swinging is left, whatever its period. Its angle falls evenly to zero at the last step.
        int plain = (int)Math.Max(0, Math.Floor(steps - averaged)),
            forThePeak = (int)Math.Ceiling((double)ground.Length * substeps + PeriodsForThePeak * Period / step);
        Complex turn = Complex.FromPolarCoordinates(1, -2 * Math.PI / averaged),
            window = Complex.FromPolarCoordinates(1, 2 * Math.PI * (steps - plain) / averaged);
        for (int i = 1, last = (int)steps, point = 0, part = 0; i <= last && !run.HasFailed; i++)
        {
            (point, part) = part + 1 == substeps ? (point + 1, 0) : (point, part + 1);
            double from = point < ground.Length ? ground[point] : 0,
                to = point + 1 < ground.Length ? ground[point + 1] : 0;
            run.Step(from + (to - from) * (part * share));
            if (
                i == forThePeak
                && halvings == 1
                && earlier is { Survives: true }
                && Math.Abs(earlier.Peak / run.Peak - 1) >= MotionResult.SettledChange
            )
            {
                // Both runs have now come equally far. A finer one must follow, so this one need not come to rest.
                return run.Finish();
            }

            if (i > plain)
            {
                window *= turn;
                (sum, weights) = (sum + (1 - window.Real) * run.Displacement, weights + 1 - window.Real);
            }
        }

        return run.Finish() with
        {
            Residual = comesToRest && !run.HasFailed ? sum / weights : null,
        };
    }
}
