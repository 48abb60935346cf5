using System.Collections.Concurrent;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Incremental;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>How a loss happens and what is measured.</summary>
internal sealed record LossSettings(Damping Damping)
{
    /// <summary>Miao and Ghosn (2016) take the rise time as this share of the dominant period.</summary>
    public const double RiseShare = 0.1;

    /// <summary>The usual least time for which the motion is followed, in dominant periods after the rise.</summary>
    public const double PeriodsFollowed = 3;

    public Geometry Geometry { get; init; }

    /// <summary>The time over which the lost forces go; null takes <see cref="RiseShare"/> of the dominant period.</summary>
    public double? RiseTime { get; init; }

    /// <summary>The least time followed; a motion always goes on until it is arrested. Null takes <see cref="PeriodsFollowed"/>.</summary>
    public double? Duration { get; init; }

    /// <summary>Null takes the node that the loss moves furthest along the dead load.</summary>
    public NodeDof? Control { get; init; }

    /// <summary>The translation of any node that counts as collapse; null takes a quarter of the frame's largest dimension.</summary>
    public double? DisplacementLimit { get; init; }
}

/// <summary>
/// One damage that comes suddenly to a loaded frame (Miao and Ghosn 2016): the forces that the lost parts carried are put on the damaged
/// frame, and taken away over the rise time. Safe to share between threads.
/// </summary>
internal sealed class SuddenLoss
{
    private const int StepsPerPeriod = 50;
    private const int MostPeriods = 200;
    private const int MostHalvings = 4;

    // A motion is arrested when a whole period adds less than this share to the hinges' largest deformations.
    private const double Arrested = 1e-3;

    private readonly StaticModel intact;
    private readonly StaticModel damaged;
    private readonly LossSettings settings;
    private readonly StateTransfer transfer;
    private readonly VibratingFrame frame;
    private readonly double longestPeriod;
    private readonly ConcurrentDictionary<int, StepStiffness> stiffnesses = [];

    /// <param name="live">The pattern that stands on the frame. It has no mass.</param>
    /// <exception cref="UnstableFrameException">The intact frame can move freely.</exception>
    /// <exception cref="SolverException">The damaged frame has no mass that can move.</exception>
    public SuddenLoss(
        Frame intact,
        LoadSet dead,
        (Frame Frame, LoadSet Dead) damage,
        LoadSet live,
        LossSettings settings,
        CancellationToken cancellation = default
    )
    {
        (this.intact, this.settings) = (new StaticModel(intact, dead, live, settings.Geometry, damage.Dead).RequireStable(), settings);
        damaged = new StaticModel(damage.Frame, damage.Dead, live, settings.Geometry, dead);
        if (settings.Geometry == Geometry.SecondOrder)
        {
            // The state passes from one frame to the other piece by piece, so both are cut alike.
            (Frame before, Frame after) = (Bowing.ForMotion(this.intact).Mesh.Frame, Bowing.ForMotion(damaged).Mesh.Frame);
            (this.intact, damaged) = (this.intact.With(CutAlike(before, after)), damaged.With(CutAlike(after, before)));
        }

        (transfer, frame) = (new StateTransfer(this.intact, damaged), VibratingFrame.UnderDeadLoad(damaged));
        double[] drop = ElasticDrop();
        Vector3D along = ControlPoint.AlongLoad(damaged.Mesh, damaged.Dead, drop);
        Control = ControlPoint.Chosen(damaged.Mesh, settings.Control, along, drop) ?? MovedMost(along, drop);
        if (Stands(0))
        {
            (Mode longest, Mode dominant) = frame.LeadingModes(drop, cancellation)
                ?? throw new SolverException(
                    "no mass can move after the damage; put dead load on free nodes, or give the loaded members divisions"
                );
            (longestPeriod, Period) = (longest.Period, dominant.Period);
        }
    }

    /// <summary>
    /// That of the damaged frame's mode that the loss excites most; null if that frame is a mechanism under its dead load.
    /// </summary>
    public double? Period { get; }

    public double? RiseTime => settings.RiseTime ?? LossSettings.RiseShare * Period;

    public ControlPoint Control { get; }

    /// <summary>The size of the control displacement from the unloaded state before the loss; null if the intact frame fails.</summary>
    public double? DisplacementBefore(double liveFactor, CancellationToken cancellation = default) =>
        IncrementalSolver.Load(intact, liveFactor, cancellation) is { } state
            ? Math.Abs(Control.Of(transfer.Carry(state, frame.Forces).Displacements))
            : null;

    /// <summary>The same for the damaged frame loaded slowly; null if it cannot carry that load.</summary>
    public double? StaticDisplacement(double liveFactor, CancellationToken cancellation = default) =>
        IncrementalSolver.Load(damaged, liveFactor, cancellation) is { } state ? Math.Abs(Control.Of(state.Displacements)) : null;

    /// <summary>The motion under a multiple of the live load, with the step halved until the peak holds.</summary>
    public MotionResult Follow(double liveFactor, MotionDetail detail = MotionDetail.History, CancellationToken cancellation = default) =>
        MotionResult.Converged(detail, (halvings, kept, earlier) => Run(liveFactor, halvings, kept, earlier, cancellation));

    /// <summary>The peak of one run with its step unchecked, however it ends.</summary>
    public double Peak(double liveFactor, CancellationToken cancellation = default) =>
        Run(liveFactor, 1, MotionDetail.Peaks, null, cancellation).Peak;

    /// <summary>The factor on the live load that the frame just survives, from below; 0 if its dead load alone brings it down.</summary>
    /// <param name="guess">Near the answer; three quarters of the static LFd serves well.</param>
    /// <param name="checksStep">Whether to repeat the search at shorter steps until its answer holds.</param>
    /// <returns>Infinity if no live load brings it down.</returns>
    public double FactorSurvived(
        double guess = 1,
        double tolerance = 0.005,
        bool checksStep = true,
        CancellationToken cancellation = default
    )
    {
        double factor = Search(0, guess > 0 ? guess : 1, 0.15);
        for (int halvings = 1; checksStep && factor is > 0 and < double.PositiveInfinity; halvings++)
        {
            (double coarser, factor) = (factor, Search(halvings, factor, tolerance));
            double change = Math.Abs(factor - coarser) / coarser;
            checksStep = change > 2 * tolerance;
            if (checksStep && halvings == MostHalvings)
            {
                return change <= MotionResult.WorstChange
                    ? Math.Min(factor, coarser)
                    : throw new SolverException("the load just survived does not settle as the time step is cut; add some damping");
            }
        }

        return factor;

        double Search(int halvings, double start, double stride) =>
            Threshold.Find(trial => Run(trial, halvings, MotionDetail.Peaks, null, cancellation).Survives, start, stride, tolerance);
    }

    private static Frame CutAlike(Frame frame, Frame other) =>
        frame with
        {
            Members =
            [
                .. frame.Members.Zip(other.Members, (own, twin) =>
                    own with
                    {
                        LongestPiece = Math.Min(own.LongestPiece, twin.LongestPiece),
                    }
                ),
                .. frame.Members.Skip(other.Members.Length),
            ],
        };

    private bool Stands(double liveFactor) =>
        frame.IsStable
        && damaged.Elastic.MovedFreelyBy(damaged.Dead) is null
        && (liveFactor == 0 || damaged.Elastic.MovedFreelyBy(damaged.Live) is null);

    // A loss that mainly lifts the frame, or moves it across its load, is measured along whichever axis it moves most.
    private ControlPoint MovedMost(Vector3D along, double[] drop)
    {
        Vector3D axis = ControlPoint.AlongLoad(damaged.Mesh, new MeshLoad(damaged.Mesh, LoadSet.None), drop);
        (ControlPoint down, ControlPoint any) = (
            ControlPoint.Furthest(damaged.Mesh, along, drop),
            ControlPoint.Furthest(damaged.Mesh, axis, drop)
        );
        return down.Of(drop) >= any.Of(drop) / 4 ? down : any;
    }

    // How the loss moves the elastic frame under the dead and the nominal live load.
    private double[] ElasticDrop()
    {
        var before = new FrameState(intact.Actions);
        intact.ElasticResponse(1).CopyTo(before.Response, 0);
        double[] after = damaged.ElasticResponse(1)[..frame.Mass.Length],
            drop = [.. after];
        Simd.AddScaled(drop, -1, transfer.Carry(before, frame.Forces).Displacements);

        // A loss of strength alone moves nothing elastically; the frame then gives way much as it deflects.
        return Simd.Dot(drop, drop) > RoundOff.LastDigits * Simd.Dot(after, after) ? drop : after;
    }

    private MotionResult Run(double liveFactor, int halvings, MotionDetail detail, MotionResult? earlier, CancellationToken cancellation)
    {
        if (IncrementalSolver.Load(intact, liveFactor, cancellation) is not { } before)
        {
            return new MotionResult(MotionEnd.StaticFailure);
        }

        if (Period is not { } period || !Stands(liveFactor))
        {
            return new MotionResult(MotionEnd.Collapse);
        }

        double[] axialForces = damaged.Hinges.Any(hinge => hinge.Thrusts.Length > 0)
            ? damaged.ElasticResponse(liveFactor)[frame.Mass.Length..]
            : frame.Forces;
        FrameState start = transfer.Carry(before, axialForces);
        StepStiffness stiffness = stiffnesses.GetOrAdd(halvings, _ => new StepStiffness(
            frame,
            new ResponseLayout(damaged.Actions, _ => true),
            period / (StepsPerPeriod << halvings),
            settings.Damping.Factors(longestPeriod, period)
        ));
        var motion = new Motion(stiffness, start.Response, MotionRun.HingesAt(damaged.UniaxialHinges, start, axialForces));
        double[] load = [.. damaged.Dead.Applied],
            holding = motion.Resistance();
        Simd.AddScaled(load, liveFactor, damaged.Live.Applied);
        Simd.AddScaled(holding, -1, load);
        motion.Drive(holding, 1, isBalanced: true);
        var watch = new MotionWatch(Control, settings.DisplacementLimit ?? intact.Mesh.Size / 4)
        {
            IsFromUnloaded = true,
            LiveFactor = liveFactor,
        };
        MotionRecord? record =
            detail == MotionDetail.Peaks
                ? null
                : new MotionRecord(motion, new EnergyAccount(motion, load), detail, earlier, Control.Of(start.Displacements));
        return UntilArrested(new MotionRun(motion, watch, record, cancellation), motion, period);
    }

    private MotionResult UntilArrested(MotionRun run, Motion motion, double period)
    {
        double rise = RiseTime!.Value,
            least = settings.Duration ?? rise + LossSettings.PeriodsFollowed * period;
        double latest = Math.Max(least, rise) + MostPeriods * period,
            quietSince = rise,
            reachThen = 0,
            reach = 0;
        if (latest / motion.Stiffness.Step > MotionWatch.MostSteps)
        {
            throw new SolverException("the motion would pass the limit of 20 million steps; shorten the duration or the rise time");
        }

        double[] furthest = new double[motion.Hinges.Length];

        // These times usually fall on a step, where round-off must not decide whether one more is taken.
        double slack = RoundOff.OfSolution * motion.Stiffness.Step;
        while (!run.HasFailed && motion.Time + slack < Math.Max(least, quietSince + period))
        {
            run.Step(rise > 0 ? Math.Max(0, 1 - (motion.Time + motion.Stiffness.Step) / rise) : 0);
            for (int i = 0; i < furthest.Length; i++)
            {
                if (Math.Abs(motion.Hinges[i].Plastic) > furthest[i])
                {
                    reach += (Math.Abs(motion.Hinges[i].Plastic) - furthest[i]) * motion.Hinges[i].Hinge.Facets[0].Curve.Peak;
                    furthest[i] = Math.Abs(motion.Hinges[i].Plastic);
                }
            }

            (quietSince, reachThen) = reach > reachThen * (1 + Arrested) ? (Math.Max(rise, motion.Time), reach) : (quietSince, reachThen);
            if (motion.Time > latest)
            {
                run.Fail(MotionEnd.Collapse);
            }
        }

        return run.Finish();
    }
}
