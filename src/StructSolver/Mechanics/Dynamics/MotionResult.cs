using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>How a motion ends. All but the first are failures.</summary>
internal enum MotionEnd
{
    Survived,

    /// <summary>A main member's hinge has come to the end of its curve.</summary>
    Rupture,

    Shear,

    /// <summary>The frame has run away: past the displacement limit, or without ever being arrested.</summary>
    Collapse,

    /// <summary>The frame cannot carry its loads at rest, so the motion never begins.</summary>
    StaticFailure,
}

/// <summary>How much of a motion is kept.</summary>
internal enum MotionDetail
{
    /// <summary>The end and the peaks.</summary>
    Peaks,

    /// <summary>Also the energy balance, the hinges' demands and the last sample.</summary>
    Balance,

    /// <summary>Also the history.</summary>
    History,

    /// <summary>Also the deflected shapes.</summary>
    Shapes,
}

/// <param name="Force">For a ground motion, the base shear along it.</param>
/// <param name="HingePlastic">Of the watched hinge.</param>
internal readonly record struct MotionSample(
    double Time,
    double Displacement,
    double Force,
    double HingePlastic,
    double HingeForce,
    Energies Energies
);

/// <summary>What a motion asked of a hinge that yielded.</summary>
/// <param name="Index">Among the motion's hinges.</param>
/// <param name="Plastic">The largest size of its plastic deformation.</param>
/// <param name="Used">The largest share of its deformation at rupture; 0 for a ductile hinge.</param>
internal readonly record struct HingeDemand(
    int Index,
    HingePlace Place,
    double YieldTime,
    double Plastic,
    double Used,
    double? RuptureTime
);

/// <summary>One motion, followed to its end.</summary>
internal sealed record MotionResult(MotionEnd End)
{
    /// <summary>
    /// A response that still moves by more than this share at the shortest step is no result; by less, it draws a warning.
    /// </summary>
    public const double WorstChange = 0.05;

    /// <summary>One that moves by less than this share needs no shorter step.</summary>
    public const double SettledChange = 0.01;

    public bool Survives => End == MotionEnd.Survived;

    public HingePlace? EndPlace { get; init; }

    public double EndTime { get; init; }

    /// <summary>
    /// The largest size of the control displacement up to the end. Of a failure it tells only how far the frame had come.
    /// </summary>
    public double Peak { get; init; }

    public double PeakTime { get; init; }

    /// <summary>The largest size of a ground motion's base shear.</summary>
    public double PeakForce { get; init; }

    /// <summary>
    /// The signed control displacement at which a ground motion leaves the frame; null if that was not followed or it failed.
    /// </summary>
    public double? Residual { get; init; }

    public double TimeStep { get; init; }

    /// <summary>
    /// The relative change in the peak from a run at twice the step; infinite if that run ended otherwise, and null if there was none.
    /// </summary>
    public double? StepChange { get; init; }

    /// <summary>The most energy unaccounted for at any time, over the largest energy.</summary>
    public double EnergyError { get; init; }

    /// <summary>
    /// The most by which a column's two moments together pass the ellipse through their strengths, as a ratio; its axes yield apart.
    /// </summary>
    public double BiaxialRatio { get; init; }

    /// <summary>The most by which a steel hinge's moment passes what its axial force of the moment allows, as a ratio.</summary>
    public double InteractionRatio { get; init; }

    public ImmutableArray<SlenderMember> Slender { get; init; } = [];

    public ImmutableArray<MotionSample> History { get; init; } = [];

    /// <summary>The most strained first.</summary>
    public ImmutableArray<HingeDemand> Demands { get; init; } = [];

    /// <summary>The hinge whose loop is in the history.</summary>
    public HingePlace? Watched { get; init; }

    /// <summary>From the state at rest, at the samples of <see cref="ShapeSamples"/>.</summary>
    public DeflectedShapes? Shapes { get; init; }

    public ImmutableArray<int> ShapeSamples { get; init; } = [];

    /// <summary>Whether the step has been checked, and the peak and the energy both hold to a hundredth.</summary>
    public bool IsConverged => StepChange < SettledChange && EnergyError < SettledChange;

    /// <summary>
    /// A result that has been run again at half the step until its end stays and its peak moves by less than a hundredth.
    /// </summary>
    /// <param name="run">Takes the count of halvings, what to keep, and the result of the run before.</param>
    public static MotionResult Converged(MotionDetail detail, Func<int, MotionDetail, MotionResult?, MotionResult> run)
    {
        const int MostHalvings = 5;

        // The first run only checks the second, and tells a history which hinge to watch.
        MotionResult result = run(0, detail < MotionDetail.History ? MotionDetail.Peaks : MotionDetail.Balance, null);
        for (int halvings = 1; halvings <= MostHalvings && !result.IsConverged && result.End != MotionEnd.StaticFailure; halvings++)
        {
            MotionResult finer = run(halvings, detail, result);
            double change =
                finer.Survives != result.Survives ? double.PositiveInfinity
                : finer.Survives && finer.Peak > 0 ? Math.Abs(result.Peak / finer.Peak - 1)
                : 0;
            result = finer with { StepChange = change };
        }

        return result.StepChange > WorstChange || (result.Survives && result.EnergyError > WorstChange)
            ? throw new SolverException(
                double.IsInfinity(result.StepChange ?? 0)
                    ? "the outcome keeps changing as the time step is cut, so the structure is on the edge of failure"
                    : "the response does not settle as the time step is cut; add some Rayleigh damping"
            )
            : result;
    }
}
