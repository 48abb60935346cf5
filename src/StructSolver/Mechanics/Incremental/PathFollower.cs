using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>Carries a frame along its static path one step at a time, whatever drives it.</summary>
internal sealed class PathFollower
{
    // Flows and works within this share of each other differ only by the iteration's error.
    private const double Alike = 1e-4;

    // Far above any real path, on which a hinge meets a few events for each point of its curve.
    private const int MostSteps = 5_000;
    private const int MostStepsPerHinge = 500;
    private const int MostMinuteSteps = 300;
    private const int IterationsWorthAFactoring = 8;

    private readonly StaticModel model;
    private readonly StopRule stop;
    private readonly CancellationToken cancellation;
    private readonly ReferenceStiffness stiffness;
    private readonly FlowEquations equations;
    private readonly StepSolver solver;
    private readonly BranchFinder branch;
    private readonly EventGauges gauges;
    private readonly StepFinder finder;
    private long steps;
    private int minuteSteps;
    private bool hasFailed;

    public PathFollower(StaticModel model, StopRule stop, CancellationToken cancellation)
    {
        (this.model, this.stop, this.cancellation, State, Status) = (model, stop, cancellation, new(model.Actions), new(model.Hinges));
        Bowing = new Bowing(model);
        stiffness = new ReferenceStiffness(model.Actions, model.Elastic);
        equations = new FlowEquations(model, stiffness, State);
        solver = new StepSolver(model.Actions, stiffness, equations, State);
        (branch, gauges) = (new BranchFinder(equations, solver, State), new EventGauges(model.Hinges, model.Shears, State));
        finder = new StepFinder(model.Actions, stiffness, equations, solver, branch, gauges, State);
    }

    public FrameState State { get; }

    public HingeStatus Status { get; }

    public Bowing Bowing { get; }

    /// <summary>Takes every state that a step reaches; none while the dead load is applied.</summary>
    public CurveRecord? Curve { get; set; }

    /// <summary>The hinge that ruptured last, until its force has been shed.</summary>
    public HingePlace? Unshed { get; set; }

    /// <summary>Whether the driver's parameter turns back on the branch just found.</summary>
    public bool Falls => branch.Probe.Drive < 0 && !equations.IsFlat;

    /// <summary>
    /// Finds the branch that leads on. Returns an end if there is none, or if it is a mechanism on which nothing more can happen.
    /// </summary>
    public Ending? Aim(Driver driver, bool mayFall)
    {
        if (++steps > Rounds.Of(nameof(PathFollower), MostSteps + MostStepsPerHinge * model.Hinges.Length) || minuteSteps > MostMinuteSteps)
        {
            throw new SolverException("the solver met events without end, and has no result for this model");
        }

        stiffness.Follow(State.Forces, isExact: solver.Effort > IterationsWorthAFactoring);
        solver.Effort = 0;
        bool isFound = !hasFailed && branch.Find(driver, Status.Candidates, mayFall, cancellation);
        if (hasFailed || (model.HasPDelta && (!isFound || branch.HasProbeFailed)))
        {
            stiffness.TakeTangent(State);
            isFound = branch.Find(driver, Status.Candidates, mayFall, cancellation);
        }

        if (!isFound)
        {
            // A frame that is stable whichever hinges flow always has a branch, so a failure to find it says nothing about the frame.
            return branch.HasMetInstability
                ? new Ending(EndCause.Instability, MostStrained()) { IsUnproven = mayFall && !branch.IsExhausted }
                : throw new SolverException("the solver could not settle which hinges flow, and has no result for this model");
        }

        return equations.IsFlat && !(mayFall && HasEventAhead()) ? new Ending(EndCause.Mechanism, MostStrained()) : null;
    }

    /// <summary>Whether the driver changes nothing at all, as a load that stands on a support.</summary>
    public bool IsIdle() => solver.Tangent.IsZero;

    /// <summary>Moves on to other factors of loads that change nothing.</summary>
    public void Skip(double dead, double live)
    {
        (State.Dead, State.Live) = (dead, live);
        gauges.Stand();
    }

    /// <summary>Takes one step along the branch just found.</summary>
    /// <param name="parameter">The size that the driver's parameter is judged against.</param>
    /// <returns>The change in that parameter, and the end that the step has reached, if any.</returns>
    public (double Drive, Ending? End) Step(Driver driver, EventGauges.StageReader stage, double parameter)
    {
        int before = Curve?.LastPoint ?? 0;
        if (finder.Find(driver, stage, parameter) is not { } drive)
        {
            // The next aim takes the exact tangent, and tries once more.
            hasFailed = !hasFailed;
            return hasFailed
                ? (0, null)
                : throw new SolverException("the solver found no equilibrium beyond a point of the path, and has no result for this model");
        }

        // A mechanism that neither ruptures nor stiffens within the displacement limit is as good as ductile.
        if (
            equations.IsFlat
            && driver.LiveRate > 0
            && Curve?.PastDisplacementLimit(finder.End, model.LargestTranslation(finder.End.Response)) >= -HingeStatus.Reached
        )
        {
            return (0, new Ending(EndCause.Mechanism, MostStrained()));
        }

        (hasFailed, minuteSteps) = (false, finder.IsMinute ? minuteSteps + 1 : 0);
        State.CopyFrom(finder.End);
        Bowing.Meet(State.Forces);
        Curve?.Add(State);
        Ending? end = null;
        foreach (int hinge in Status.Review(State, gauges, before, Curve?.LastPoint ?? 0))
        {
            Unshed = model.Hinges[hinge].Describe(State.Forces).Place;
            end ??= stop == StopRule.Rupture && model.Hinges[hinge].Source.IsMain ? new Ending(EndCause.Rupture, Unshed) : null;
        }

        return (drive, end ?? ShearFailure() ?? (finder.HasBuckled ? new Ending(EndCause.Instability) : null));
    }

    /// <summary>The flowing hinge that absorbs the most work, or that gives up the most if any softens.</summary>
    public HingePlace? MostStrained()
    {
        (HingePlace? Place, bool Softens, double Work) most = (null, false, 0);
        foreach ((int i, Flow flow) in equations.Active.Index().Where(item => !item.Item.IsBroken))
        {
            (double force, double slope) = flow.Capacity(flow.Hinge.Along(flow.Facet, State.Plastic), flow.Hinge.Compression(State.Forces));
            double rate = Math.Abs(branch.Probe.Flows[i]),
                work = slope < 0 ? -slope * rate * rate : force * rate;
            bool isMore = slope < 0 == most.Softens ? work > most.Work * (1 + Alike) : slope < 0;
            most = isMore ? (flow.Hinge.Describe(State.Forces).Place, slope < 0, work) : most;
        }

        return most.Place;
    }

    // On a flat mechanism only a corner can come, or the shear failure of a column whose capacity is still falling.
    private bool HasEventAhead() =>
        equations
            .Active.Index()
            .Any(item =>
                !item.Item.IsBroken
                && item.Item.Segment < item.Item.Facet.Curve.Count
                && branch.Probe.Flows[item.Index] * Math.Sqrt(equations.Stiffness(item.Item)) > Alike * branch.ProbeLength
            )
        || Enumerable
            .Range(0, model.Shears.Count)
            .Any(check =>
                model.Shears.Ductility(check, State.Forces, State.Plastic) > 0.999
                && Math.Abs(model.Shears.Shear(check, State.Forces, State.Dead, State.Live))
                    > model.Shears.Capacity(check, State.Forces, double.MaxValue)
            );

    private Ending? ShearFailure()
    {
        if (gauges.FailedShear() is not int check)
        {
            return null;
        }

        HingePlace place = model.Shears.Place(check);
        Status.Events.Add(
            new PushEvent(EventKind.Rupture, place, Curve?.LastPoint ?? 0, model.Shears.Shear(check, State.Forces, State.Dead, State.Live))
        );
        return new Ending(EndCause.Shear, place);
    }
}
