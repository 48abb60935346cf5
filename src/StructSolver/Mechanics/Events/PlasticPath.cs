using System.Runtime.InteropServices;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Events;

/// <summary>The event solver's curve. Displacements cost a solution of the frame, so it keeps plastic deformations instead.</summary>
internal sealed class PlasticPath : LoadCurve
{
    private readonly ElasticModel model;
    private readonly ElasticResponse live;
    private readonly HingeStates states;
    private readonly Stepper stepper;
    private readonly double[] underDead;
    private readonly double[] unknowns;
    private readonly Scratch scratch;
    private double[] spare = [];
    private readonly List<double> displacements = [0];

    // Kept only where the shapes need it, or a control that is known only at the end.
    private readonly PlasticHistory? history;
    private readonly MovementGauge anyNode;
    private MovementGauge? deflection;

    // By rank, from the displacements under a unit load at the control.
    private readonly List<double> controlPerFlow = [];
    private double[] underUnitLoad = [];
    private double controlPerLoad;
    private double controlRate;
    private double factorRate;

    public PlasticPath(
        ElasticModel model,
        ElasticResponse live,
        PushSettings settings,
        HingeStates states,
        Stepper stepper,
        Scratch scratch
    )
        : base(model.Mesh, settings, live.Load, live.Displacements)
    {
        (this.model, this.live, this.states, this.stepper) = (model, live, states, stepper);
        (Mesh mesh, this.scratch) = (model.Mesh, scratch);
        (underDead, unknowns) = ([.. states.Plastic], scratch.Any<double>(mesh.Unknowns.Length));
        anyNode = new MovementGauge(mesh, null, AlongLoad, DisplacementLimit);
        deflection = settings.DeflectionLimit is { } down ? new MovementGauge(mesh, mesh.MainNodes, -Vector3D.UnitZ, down) : null;
        history = Control is null || settings.KeepsStates ? new() : null;
        if (Control is not null)
        {
            Follow(Control);
        }
    }

    /// <summary>Shortens a step that would pass the displacement limit, and notes whether it passes the deflection limit.</summary>
    /// <param name="rate">Of the load factor.</param>
    public double Limit(double step, double rate)
    {
        (factorRate, controlRate) = (rate, Control is null ? 0 : rate * controlPerLoad + Simd.Dot(stepper.Flows, ControlPerFlow()));

        // A control that stands still, or that is a rotation, cannot end the run; then any node may.
        bool isControlled = Control is { IsRotation: false };
        double speed = deflection is not null || !isControlled || double.IsInfinity(step) ? Speed() : 0;
        if (isControlled && Math.Abs(controlRate) > RoundOff.Share * speed)
        {
            step = Math.Min(step, Math.Max(0, (Math.Sign(controlRate) * DisplacementLimit - displacements[^1]) / controlRate));
        }
        else if (!isControlled || double.IsInfinity(step))
        {
            step = Math.Min(step, anyNode.Crossing(step, speed, this));
        }

        if (double.IsFinite(step) && deflection?.Crossing(step, speed, this) is < double.PositiveInfinity and double reached)
        {
            (DeflectionFactor, deflection) = (Factors[^1] + reached * rate, null);
        }

        return step;
    }

    /// <summary>Adds the point that the step given to <see cref="Limit"/> has reached.</summary>
    public void Record(double step, double factor)
    {
        displacements.Add(displacements[^1] + step * controlRate);
        Factors.Add(factor);
        history?.Add(SinceDead());
    }

    public ReadOnlySpan<double> DisplacementsAhead(double distance)
    {
        Span<double> plastic = SinceDead();
        Simd.AddScaled(plastic, distance, stepper.Flows);
        return Displace(plastic, Factors[^1] + distance * factorRate, unknowns);
    }

    public ReadOnlySpan<double> DisplacementRates() => Displace(stepper.Flows, factorRate, unknowns);

    /// <summary>Hands the memory on, unless the result's shapes need it.</summary>
    public void Release() => (Settings.KeepsStates ? null : history)?.Release();

    protected override double[] UnknownsAt(int point) =>
        Displace(history![point], Factors[point], Settings.KeepsStates ? new double[unknowns.Length] : unknowns);

    protected override IEnumerable<double> Displacements(ControlPoint shown)
    {
        if (Control is not null)
        {
            return displacements;
        }

        Follow(shown);
        double[] perFlow = [.. ControlPerFlow()];
        return Factors.Select((factor, point) => factor * controlPerLoad + Simd.Dot(history![point], perFlow));
    }

    // By reciprocity, a hinge's force under a unit load at the control is the control's movement per unit plastic deformation there.
    private void Follow(ControlPoint point)
    {
        (controlPerLoad, underUnitLoad) = (point.Of(live.Displacements), point.UnitLoad(scratch.Zeros<double>(unknowns.Length)));
        model.Stiffness.Matrix.Solve(underUnitLoad);
    }

    private ReadOnlySpan<double> ControlPerFlow()
    {
        foreach (int hinge in states.Yielded[controlPerFlow.Count..])
        {
            controlPerFlow.Add(model.Rows.Product(hinge, underUnitLoad));
        }

        return CollectionsMarshal.AsSpan(controlPerFlow);
    }

    private double Speed() => Math.Abs(factorRate) * live.Reach + Simd.DotOfSizes(stepper.Flows, stepper.Rates.Active.Reaches);

    private Span<double> SinceDead()
    {
        spare = spare.Length < states.Plastic.Length ? new double[states.ByRank.Plastic.Length] : spare;
        Span<double> plastic = spare.AsSpan(0, states.Plastic.Length);
        states.Plastic.CopyTo(plastic);
        Simd.AddScaled(plastic[..underDead.Length], -1, underDead);
        return plastic;
    }

    private double[] Displace(ReadOnlySpan<double> plastic, double factor, double[] target)
    {
        model.Influence.Displace(states.Yielded[..plastic.Length], plastic, target);
        Simd.AddScaled(target, factor, live.Displacements);
        return target;
    }
}
