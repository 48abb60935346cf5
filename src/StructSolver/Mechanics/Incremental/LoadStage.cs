using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>One load that grows from zero, up to a goal or until the end, with the shedding of whatever ruptures on the way.</summary>
/// <param name="swayLimit">Under P-Δ, the movement of any node in any direction that ends the stage.</param>
internal sealed class LoadStage(StaticModel model, PathFollower path, bool isDead, double goal, double swayLimit)
{
    // The least drop that lets a ruptured hinge be shed is found to this share of the load.
    private const double DropTolerance = 1e-3;

    // A hinge that turns this many radians within the displacement limit lies between nodes that do not move.
    private const double EndlessRotation = 1e3;

    // Peaks within this share of each other are one. Equal softening hinges give a few such in a row, one after another.
    private const double SameTurn = 1e-3;
    private const int MostTurnsAtOneLoad = 40;

    private readonly MeshLoad load = isDead ? model.Dead : model.Live;

    // The peak that a fall is measured from. It comes down with the load in a drop caused by shedding.
    private double reference;
    private double lastTurn;
    private bool wasFalling;
    private int turns;

    // What ends the present step: the factor that a fall may not pass, or in shedding the share that is done.
    private double floor;
    private double? shed;
    private EventGauges.StageReader? reader;

    public double Peak => Factor(AtPeak);

    public FrameState AtPeak { get; } = new(model.Actions);

    /// <summary>Returns null when the goal has been reached.</summary>
    public Ending? Run()
    {
        if (goal > 0 && model.Elastic.MovedFreelyBy(load) is not null)
        {
            return new Ending(EndCause.Mechanism);
        }

        var driver = new Driver(model.Actions, load, isDead);
        Ending? end = null;
        while (end is null && Factor(path.State) < goal * (1 - HingeStatus.Reached))
        {
            end = Grow(driver) ?? (path.Unshed is null ? null : Shed());
        }

        return end;
    }

    private double Factor(FrameState state) => isDead ? state.Dead : state.Live;

    private Ending? Grow(Driver driver)
    {
        if (path.Aim(driver, mayFall: true) is { } stuck)
        {
            return stuck;
        }

        if (path.IsIdle())
        {
            (double dead, double live) =
                isDead ? (goal, 0)
                : double.IsFinite(goal) ? (path.State.Dead, goal)
                : throw SolverException.IdleLoad();
            path.Skip(dead, live);
            AtPeak.CopyFrom(path.State);
            return null;
        }

        if (!double.IsFinite(goal) && PastLargeRotation(path.State) > EndlessRotation)
        {
            throw SolverException.IdleLoad();
        }

        // A path that keeps turning back at one load has found its peak, but no way down from it.
        if (path.Falls && !wasFalling)
        {
            turns = Math.Abs(Factor(path.State) - lastTurn) < SameTurn * lastTurn ? turns + 1 : 0;
            lastTurn = Factor(path.State);
        }

        wasFalling = path.Falls;
        if (turns > MostTurnsAtOneLoad)
        {
            return new Ending(EndCause.Instability, path.MostStrained()) { IsUnproven = true };
        }

        (floor, shed) = (Ending.Fall * reference, null);
        Ending? end = path.Falls && reference == 0 ? new Ending(EndCause.Instability, path.MostStrained()) : Step(driver, reference).End;
        reference = Math.Max(reference, Factor(path.State));
        if (Factor(path.State) > Peak)
        {
            AtPeak.CopyFrom(path.State);
        }

        return end
            ?? (
                floor > 0 && Factor(path.State) <= floor * (1 + HingeStatus.Reached)
                    ? new Ending(EndCause.Instability, path.MostStrained())
                    : null
            );
    }

    // Takes the forces of the ruptured hinges to zero at a constant load. Where the rest cannot take them, the load drops by just enough.
    private Ending? Shed()
    {
        HingePlace? place = null;
        Driver? driver = null;
        for (double done = 0; path.Unshed is not null || done < 1 - HingeStatus.Reached;)
        {
            if (path.Unshed is not null)
            {
                (place, path.Unshed, done, driver) = (path.Unshed, null, 0, Shedding(0));
            }

            if (path.Aim(driver!, mayFall: false) is { } stuck)
            {
                (done, driver) = (0, LeastDrop());
                if (driver is null)
                {
                    return stuck with { Place = place };
                }
            }

            double before = Factor(path.State);
            (floor, shed) = (0, done);
            (double drive, Ending? end) = path.IsIdle() ? (1, null) : Step(driver!, 1);
            if (end is not null)
            {
                return end;
            }

            (done, reference) = (done + drive, before > 0 ? reference * Factor(path.State) / before : 0);
        }

        return null;
    }

    private Driver Shedding(double drop) => new(model.Actions, load, isDead, -drop) { Shed = [.. path.State.Forces] };

    // Leaves the path aimed for the driver that it returns.
    private Driver? LeastDrop()
    {
        double factor = Factor(path.State),
            low = 0,
            high = factor * (1 - DropTolerance);
        if (factor <= 0 || path.Aim(Shedding(high), mayFall: false) is not null)
        {
            return null;
        }

        while (high - low > DropTolerance * factor)
        {
            double middle = (low + high) / 2;
            (low, high) = path.Aim(Shedding(middle), mayFall: false) is null ? (low, middle) : (middle, high);
        }

        Driver driver = Shedding(high);
        return path.Aim(driver, mayFall: false) is null ? driver : null;
    }

    private void ReadLimits(FrameState state, double drive, Span<double> readings)
    {
        readings[0] = (shed + drive ?? Factor(state) / goal) - 1;
        readings[1] = floor > 0 ? 1 - Factor(state) / floor : EventGauges.Far;
        readings[2] = PastLimit(state);
        readings[3] = path.Curve?.PastDeflectionLimit(state) ?? EventGauges.Far;
    }

    private (double Drive, Ending? End) Step(Driver driver, double parameter)
    {
        (double drive, Ending? end) = path.Step(driver, reader ??= ReadLimits, parameter);
        return (drive, end ?? (PastLimit(path.State) >= -HingeStatus.Reached ? new Ending(EndCause.DisplacementLimit) : null));
    }

    private double PastLimit(FrameState state)
    {
        double sway = model.LargestTranslation(state.Response);
        return double.MaxNative(
            (model.HasPDelta ? sway / swayLimit : 0) - 1,
            path.Curve?.PastDisplacementLimit(state, sway) ?? PastLargeRotation(state)
        );
    }

    // A load with no displacement limit has not been carried if it needs a hinge to turn a radian, or a bar to double its length.
    private double PastLargeRotation(FrameState state) => model.LargestTurn(state) - 1;
}
