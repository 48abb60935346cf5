using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Mechanics.Incremental;

/// <summary>Chooses the length of a step: to the next event, or shorter where the path bends.</summary>
internal sealed class StepFinder(
    Actions actions,
    ReferenceStiffness stiffness,
    FlowEquations equations,
    StepSolver solver,
    BranchFinder branch,
    EventGauges gauges,
    FrameState state
)
{
    // A turn within this share of the probe lies at the start of the step.
    private const double WithinProbe = 1e-3;

    // A turn of the path is closed in to this share of the step, where the load is stationary.
    private const double Bracket = 1e-7;

    // A gauge that moves less than this does not approach its event.
    private const double NoRise = 1e-14;

    // The most by which the load may leave the tangent in a step, as a share of itself. A smooth peak is then missed by a quarter of that.
    private const double Bend = 1e-3;
    private const double Overshoot = 1.02;
    private const double NearEnoughToScale = 1e-5;
    private const double Backflow = 1e-4;
    private const double MostStretch = 16;
    private const int MostTries = 80;

    private readonly Increment step = solver.NewIncrement();
    private readonly FrameState trial = new(actions);
    private readonly double[] start = new double[gauges.Count];
    private readonly double[] targets = new double[gauges.Count];
    private double[] below = new double[gauges.Count];
    private double[] above = new double[gauges.Count];
    private double[] readings = new double[gauges.Count];
    private double length;

    /// <summary>Where the last step leads.</summary>
    public FrameState End => trial;

    /// <summary>Whether the last step was too short to tell from standing still.</summary>
    public bool IsMinute => length < branch.ProbeLength;

    /// <summary>Whether the last step ended where the frame buckles with its hinges locked.</summary>
    public bool HasBuckled { get; private set; }

    /// <summary>Finds the next state along the branch just found, and returns the change in the driver's parameter.</summary>
    /// <param name="parameter">The size that the driver's parameter is judged against.</param>
    /// <returns>Null if no step converges.</returns>
    public double? Find(Driver driver, EventGauges.StageReader stage, double parameter)
    {
        trial.CopyFrom(state);
        for (length = Overshoot * Predict(driver, stage); Shorten(parameter); length /= 4)
        {
            Read(driver, stage, step, readings);
            if (Crossing(start, readings) > 1 || Land(driver, stage))
            {
                HasBuckled = !stiffness.IsStable(trial.Forces);
                return !HasBuckled || LandOnBuckling(driver) ? step.Drive : null;
            }
        }

        return null;
    }

    [MethodImpl(Simd.Kernel)]
    private double Predict(Driver driver, EventGauges.StageReader stage)
    {
        gauges.Start(equations.Active, start);
        stage(state, 0, start);
        Read(driver, stage, branch.Probe, readings);
        (Quad reached, Quad past) = (Vector256.Create(-HingeStatus.Reached), Vector256.Create(3 * HingeStatus.Reached));
        for (nint i = 0; i < start.Length; i += 4)
        {
            // A limit that has been reached, and that the branch leaves or runs along, must be passed a little to count again.
            Simd.Four(targets, i) = Vector256.GreaterThanOrEqual(Simd.Four(start, i), reached) & (Simd.Four(start, i) + past);
        }

        double nearest = Crossing(start, readings, NoRise);

        // Where nothing is in sight, as before buckling or while a displacement is still turning, the step only grows.
        return branch.ProbeLength * Math.Min(nearest, solver.IsLinear ? 1e9 : 1e6);
    }

    private bool Shorten(double parameter)
    {
        for (int tries = 0; tries < Rounds.Of(nameof(StepFinder), MostTries) && length > RoundOff.Share * branch.ProbeLength; tries++)
        {
            double stretch = length / branch.ProbeLength;
            step.Set(stretch, branch.Probe);
            if (!solver.Solve(length, step))
            {
                length /= 4;
                continue;
            }

            double bend = Math.Abs(step.Drive - stretch * branch.Probe.Drive) / (Bend * Math.Max(parameter, Math.Abs(step.Drive)));
            if (stretch <= 100 || !(bend > 1 || FlowsBack()))
            {
                return true;
            }

            length *= bend > 1 ? Math.Max(0.1, 0.8 / Math.Sqrt(bend)) : 0.5;
        }

        return false;
    }

    // A flow that slows to a stop within the step must not be carried far beyond, or the hinge would unload along its curve.
    private bool FlowsBack()
    {
        for (int i = 0; i < equations.Active.Count; i++)
        {
            double predicted = branch.Probe.Flows[i] * length / branch.ProbeLength,
                last = 2 * step.Flows[i] - predicted;
            double back = last < 0 ? last * last / (2 * (predicted - last)) : 0;
            if (
                back > 0
                && !equations.Active[i].IsBroken
                && back * Math.Sqrt(equations.Stiffness(equations.Active[i])) > Backflow * solver.SoFar
            )
            {
                return true;
            }
        }

        return false;
    }

    // The secant method between a length that meets no event and one that passes some, with halving where that is slow.
    private bool Land(Driver driver, EventGauges.StageReader stage)
    {
        (double low, double high) = (0, length);
        Fours.Copy(below, start, start.Length);
        for (int tries = 0; tries < MostTries; tries++)
        {
            double share = Crossing(start, readings);
            if (Math.Abs(share - 1) <= NearEnoughToScale || (share <= 1 && (high - low <= RoundOff.Share * high || tries > MostTries / 2)))
            {
                step.Set(Math.Abs(share - 1) <= NearEnoughToScale ? share : 1, step);
                trial.Advance(state, step, equations.Active, driver);
                return true;
            }

            if (share <= 1)
            {
                (high, above, readings) = (length, readings, above);
            }
            else
            {
                (low, below, readings) = (length, readings, below);
            }

            if (!Resize(double.Lerp(low, high, tries >= 4 && tries % 2 == 0 ? 0.5 : Math.Min(1, Crossing(below, above)))))
            {
                break;
            }

            Read(driver, stage, step, readings);
        }

        return false;
    }

    private bool LandOnBuckling(Driver driver)
    {
        (double low, double high) = (0, length);
        while (high - low > Bracket * high && high > WithinProbe * branch.ProbeLength)
        {
            if (!Resize((low + high) / 2))
            {
                return false;
            }

            trial.Advance(state, step, equations.Active, driver);
            (low, high) = stiffness.IsStable(trial.Forces) ? (length, high) : (low, length);
        }

        return true;
    }

    private bool Resize(double wanted)
    {
        // The guess lies on the parabola that leaves along the probe and passes through the last solution.
        // Where that solution is far shorter, its rounding would be stretched with it.
        double share = wanted / length is < MostStretch and double ratio ? ratio : 0;
        step.Set(share * share, step);
        step.Add((1 - share) * wanted / branch.ProbeLength, branch.Probe);
        length = wanted;
        return solver.Solve(wanted, step);
    }

    private void Read(Driver driver, EventGauges.StageReader stage, Increment change, double[] into)
    {
        trial.Advance(state, change, equations.Active, driver);
        stage(trial, change.Drive, into);
        gauges.Read(trial, equations.Active, into);
    }

    // The share of the way from one set of readings to another at which the first gauge meets its target.
    [MethodImpl(Simd.Kernel)]
    private double Crossing(double[] from, double[] to, double leastRise = 0)
    {
        (double[] goal, Quad least, Quad noRise) = (targets, Vector256.Create(double.PositiveInfinity), Vector256.Create(leastRise));
        for (nint i = 0; i < goal.Length; i += 4)
        {
            Quad rise = Simd.Four(to, i) - Simd.Four(from, i),
                share = (Simd.Four(goal, i) - Simd.Four(from, i)) / rise;
            least = Vector256.MinNative(
                least,
                Vector256.ConditionalSelect(Vector256.GreaterThan(rise, noRise), share, Vector256.Create(double.PositiveInfinity))
            );
        }

        return double.MinNative(double.MinNative(least[0], least[1]), double.MinNative(least[2], least[3]));
    }
}
