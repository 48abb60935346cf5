using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Incremental;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>What every run of one frame's motion shares.</summary>
/// <param name="Limit">The translation of any node, from rest, that counts as collapse.</param>
internal sealed record MotionWatch(ControlPoint Control, double Limit)
{
    /// <summary>The most steps of one run.</summary>
    public const int MostSteps = 20_000_000;

    /// <summary>Whether the control displacement counts from the unloaded state rather than from rest.</summary>
    public bool IsFromUnloaded { get; init; }

    /// <summary>Whether shear and the columns' ultimate curvature are watched.</summary>
    public bool ChecksCapacity { get; init; } = true;

    /// <summary>The factor on the live load that stands on the frame.</summary>
    public double LiveFactor { get; init; }
}

/// <summary>Steps a motion under a steady load and a varying pattern, and watches for its peak and for failure.</summary>
internal sealed class MotionRun
{
    private const int StepsBetweenLooks = 8;

    private readonly Motion motion;
    private readonly MotionWatch watch;

    private readonly double[] atRest;
    private readonly (int Place, double Share)[] control;
    private readonly double[] plastic;
    private readonly double[] ductilities;
    private readonly int[] columns;
    private readonly int[] translations;
    private readonly double controlAtRest;
    private readonly MotionRecord? record;
    private readonly CancellationToken cancellation;
    private (MotionEnd End, HingePlace? Place) ending;
    private (double Size, double Time) peak;

    public MotionRun(Motion motion, MotionWatch watch, MotionRecord? record, CancellationToken cancellation)
    {
        (this.motion, this.watch, this.record, this.cancellation) = (motion, watch, record, cancellation);
        (atRest, plastic) = ([.. motion.Response], new double[Model.Actions.Count]);
        int[] places = motion.Stiffness.Layout.Places;
        control = [.. places.Zip(watch.Control.UnitLoad()).Where(entry => entry.Second != 0)];
        translations = [.. places.Where((_, unknown) => Model.Mesh.Unknowns[unknown].Dof < Dof.Rx)];
        ductilities = new double[watch.ChecksCapacity ? Model.Shears.Count : 0];
        columns = [.. Enumerable.Range(0, motion.Hinges.Length).Where(i => watch.ChecksCapacity && motion.Hinges[i] is TakedaHinge)];
        controlAtRest = watch.IsFromUnloaded ? 0 : Controlled();
        Displacement = Controlled() - controlAtRest;
        peak = (Math.Abs(Displacement), 0);
    }

    /// <summary>Of the control.</summary>
    public double Displacement { get; private set; }

    /// <summary>The largest size of that so far.</summary>
    public double Peak => peak.Size;

    public bool HasFailed => ending.End != MotionEnd.Survived;

    private StaticModel Model => motion.Stiffness.Frame.Model;

    /// <summary>
    /// The hinges of a frame at rest in a static state. Concrete columns follow Takeda's rules, at the strength of some axial forces.
    /// </summary>
    public static CyclicHinge[] HingesAt(PlasticHinge[] hinges, FrameState state, ReadOnlySpan<double> axialForces, bool ruptures = true)
    {
        var cyclic = new CyclicHinge[hinges.Length];
        for (int i = 0; i < hinges.Length; i++)
        {
            PlasticHinge hinge = hinges[i];
            LevelShare level = hinge.LevelAt(hinge.Compression(axialForces));
            cyclic[i] = hinge.Column is null ? new KinematicHinge(hinge, level, ruptures) : new TakedaHinge(hinge, level, ruptures);
            cyclic[i].Start(state.Forces[hinge.First], state.Plastic[hinge.First]);
            if (state.IsBroken[hinge.First])
            {
                cyclic[i].Break();
            }
        }

        return cyclic;
    }

    /// <summary>Takes one step, at whose end the pattern has this factor.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Step(double factor)
    {
        if (!motion.Advance(factor))
        {
            Stop();
            return;
        }

        double displacement = Displacement = Controlled() - controlAtRest;
        if (Math.Abs(displacement) > peak.Size)
        {
            peak = (Math.Abs(displacement), motion.Time);
        }

        record?.Add(displacement);
        if (columns.Length > 0)
        {
            CheckColumns();
        }

        if (motion.Solver.News.Count > 0)
        {
            TakeNews();
        }

        if (ductilities.Length > 0)
        {
            CheckShear();
        }

        if (motion.Steps % StepsBetweenLooks == 0)
        {
            cancellation.ThrowIfCancellationRequested();
            CheckMovement();
        }
    }

    public void Fail(MotionEnd end, HingePlace? place = null) => ending = HasFailed ? ending : (end, place);

    public MotionResult Finish()
    {
        var result = new MotionResult(ending.End)
        {
            EndPlace = ending.Place,
            EndTime = motion.Time,
            Peak = peak.Size,
            PeakTime = peak.Time,
            TimeStep = motion.Stiffness.Step,
        };
        return record?.AddTo(result) ?? result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Controlled()
    {
        double sum = 0;
        foreach ((int place, double share) in control)
        {
            sum += share * motion.Response[place];
        }

        return sum;
    }

    private void Stop()
    {
        CheckMovement();
        if (motion.IsUnsettled && !HasFailed)
        {
            throw new SolverException("the P-Δ forces did not settle in a step of the motion, so it has no result");
        }

        Fail(MotionEnd.Collapse);
    }

    private void CheckColumns()
    {
        ReadOnlySpan<double> forces = motion.Forces;
        foreach (int column in columns)
        {
            if (!motion.Hinges[column].IsBroken && motion.Hinges[column].Used(forces) >= 1)
            {
                motion.Solver.Break(column);
            }
        }
    }

    private void TakeNews()
    {
        foreach ((int index, bool hasRuptured) in motion.Solver.News)
        {
            record?.Note(index, hasRuptured);
            if (hasRuptured && motion.Hinges[index].Hinge.Source is { IsMain: true, Place: var place })
            {
                Fail(MotionEnd.Rupture, place);
            }
        }

        motion.Solver.News.Clear();
    }

    // A column keeps the shear capacity of the highest ductility that it has been through.
    private void CheckShear()
    {
        foreach (CyclicHinge hinge in motion.Hinges)
        {
            plastic[hinge.Action] = hinge.Plastic;
        }

        ShearGauges shears = Model.Shears;
        ReadOnlySpan<double> forces = motion.Forces;
        for (int i = 0; i < ductilities.Length; i++)
        {
            // The two ends of an element share its ductility.
            ductilities[i] = i % 2 == 1 ? ductilities[i - 1] : Math.Max(ductilities[i], shears.Ductility(i, forces, plastic));
            double shear = Math.Abs(shears.Shear(i, forces, 1, watch.LiveFactor));
            if (shear >= shears.LeastCapacity(i) && shear >= shears.Capacity(i, forces, ductilities[i]))
            {
                Fail(MotionEnd.Shear, Model.Shears.Place(i));
            }
        }
    }

    private void CheckMovement()
    {
        foreach (int i in translations)
        {
            if (!(Math.Abs(motion.Response[i] - atRest[i]) < watch.Limit))
            {
                Fail(MotionEnd.Collapse);
            }
        }
    }
}
