using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Events;

/// <summary>One load that grows from zero: the dead load up to its full value, or the pattern until the end.</summary>
/// <param name="forces">Its elastic force in each row.</param>
/// <param name="scale">Of the rounding in those forces.</param>
/// <param name="path">Null for the dead load, which has no curve and no limits.</param>
internal sealed class Loading(EventRun run, double[] forces, double scale, PlasticPath? path)
{
    private readonly HingeStates states = run.States;
    private readonly Stepper stepper = run.Stepper;
    private readonly RateProblem rates = run.Stepper.Rates;
    private double[]? shedding;

    // The peak that a fall is measured from. It comes down with the load in a drop caused by shedding.
    private double reference;
    private int lastBroken = -1;

    public double Factor { get; private set; }

    public double Peak { get; private set; }

    /// <summary>The plastic deformations at the peak, once the load has left it.</summary>
    public double[] PlasticAtPeak { get; private set; } = [];

    /// <summary>Returns null when the dead load has been applied in full.</summary>
    public Ending? Run()
    {
        while (true)
        {
            Ending? ending = Grow();
            if (ending is null && lastBroken >= 0)
            {
                ending = Shed();
            }

            if (ending is not null || (path is null && Factor == 1))
            {
                return ending;
            }
        }
    }

    // Goes on until the end, the full dead load, or a rupture that must be shed.
    private Ending? Grow()
    {
        rates.Begin(forces, scale, mayFall: true);
        while (lastBroken < 0 && !(path is null && Factor == 1))
        {
            if (!rates.Solve(run.Cancellation))
            {
                return new Ending(EndCause.Instability, run.Model.Rows.PlaceOf(rates.Unresisted.Hinge));
            }

            double rate = rates.LoadRate,
                step = stepper.Aim();
            if (rate == 0 && double.IsInfinity(step))
            {
                return new Ending(EndCause.Mechanism, run.MostStrained(onlySoftening: false));
            }

            double goal =
                rate < 0 ? Ending.Fall * reference
                : path is null ? 1
                : double.PositiveInfinity;
            double toGoal = rate == 0 ? double.PositiveInfinity : Math.Max(0, (goal - Factor) / rate);
            bool isAtGoal = double.IsFinite(toGoal) && toGoal <= step * (1 + HingeStates.Together);
            if (Step(isAtGoal ? toGoal : step, rate, isAtGoal ? goal : null) is { } ending)
            {
                return ending;
            }

            reference = Math.Max(reference, Factor);
            if (isAtGoal && rate < 0)
            {
                return new Ending(EndCause.Instability, run.MostStrained(onlySoftening: true));
            }
        }

        return null;
    }

    // Takes the forces of the ruptured hinges to zero at a constant load. Where the rest cannot take them,
    // the load drops at the same time by just enough, which virtual work on the mode that gives way determines.
    private Ending? Shed()
    {
        double drop = 0;
        while (lastBroken >= 0)
        {
            double shedScale = BeginShedding(drop),
                left = 1;
            int broken = states.Broken.Count;
            while (left > 0 && broken == states.Broken.Count && rates.Solve(run.Cancellation))
            {
                double step = stepper.Aim(),
                    before = Factor;
                step = step < left * (1 - HingeStates.Together) ? step : left;
                if (Step(step, -drop, null, step / left) is { } ending)
                {
                    return ending;
                }

                (left, reference) = (left - step, before > 0 ? reference * Factor / before : 0);
            }

            if (broken != states.Broken.Count || left == 0)
            {
                (drop, lastBroken) = (0, broken == states.Broken.Count ? -1 : lastBroken);
                continue;
            }

            run.CountStep();
            double loadWork = rates.Unresisted.Work(forces, scale, isShed: true);
            double margin = rates.Unresisted.Curvature == Curvature.Zero ? 1 : 1 + HingeStates.Together;
            double shedWork = Math.Max(0, rates.Unresisted.Work(shedding!, shedScale, isShed: true));
            drop = loadWork > 0 ? margin * left * (drop + shedWork / loadWork) : double.PositiveInfinity;
            if (drop >= Factor * (1 - UnresistedMode.Negligible))
            {
                EndCause cause = rates.Unresisted.Curvature == Curvature.Zero ? EndCause.Mechanism : EndCause.Instability;
                return new Ending(cause, run.Model.Rows.PlaceOf(lastBroken));
            }
        }

        return null;
    }

    private double BeginShedding(double drop)
    {
        // A new array, as the rows may still lag by some of the last one.
        shedding = new double[forces.Length];
        Simd.AddScaled(shedding, -drop, forces);
        double shedScale = drop * scale;
        foreach (int hinge in states.Broken)
        {
            shedding[hinge] += states[hinge].Unshed;
            shedScale += Math.Abs(states[hinge].Unshed) / run.Model.Rows.RootStiffness[hinge];
        }

        rates.Begin(shedding, shedScale, mayFall: false);
        return shedScale;
    }

    // The dead load has no displacement limit, but a frame that needs a hinge to turn a radian, or a bar to
    // double its length, has not carried it.
    private double ToLargeRotation()
    {
        double nearest = double.PositiveInfinity;
        foreach (int index in states.AtYield)
        {
            Hinge hinge = run.Model.Mesh.Hinges[index];
            double flow = stepper.Flows[states.RankOf(index)],
                most = hinge.Component == Basic.Axial ? hinge.Length : 1;
            nearest = flow == 0 ? nearest : Math.Min(nearest, (Math.Sign(flow) * most - states.Plastic[states.RankOf(index)]) / flow);
        }

        return Math.Max(0, nearest);
    }

    /// <param name="goal">The exact factor that the whole step reaches, where it aims at one.</param>
    /// <param name="shedShare">The share of what is left to shed that the whole step sheds.</param>
    private Ending? Step(double wanted, double rate, double? goal, double shedShare = 0)
    {
        run.CountStep();
        double step = path?.Limit(wanted, rate) ?? Math.Min(wanted, ToLargeRotation());
        if (double.IsInfinity(step))
        {
            throw SolverException.IdleLoad();
        }

        // A mechanism that neither ruptures nor stiffens within the displacement limit is as good as ductile.
        if (rate == 0 && step < wanted && lastBroken < 0)
        {
            return new Ending(EndCause.Mechanism, run.MostStrained(onlySoftening: false));
        }

        if (rate < 0 && Factor == Peak)
        {
            PlasticAtPeak = [.. states.Plastic];
        }

        int start = path?.LastPoint ?? 0;
        stepper.Advance(step);
        Factor = step == wanted && goal is { } exact ? exact : Factor + step * rate;
        Peak = Math.Max(Peak, Factor);
        if (step > 0)
        {
            run.Reserves?.Check(step, rate, Factor);
            path?.Record(step, Factor);
            for (int i = 0; shedShare > 0 && i < states.Broken.Count; i++)
            {
                states[states.Broken[i]].Unshed *= 1 - shedShare * (step / wanted);
            }
        }

        return run.ApplyEvents(start, path?.LastPoint ?? 0, ref lastBroken)
            ?? (step < wanted ? new Ending(EndCause.DisplacementLimit) : null);
    }
}
