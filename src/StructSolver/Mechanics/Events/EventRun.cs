using System.Runtime.InteropServices;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Events;

/// <summary>What the dead and the live stage of one run share: the hinges, and the record of what has happened to them.</summary>
internal sealed class EventRun
{
    // Far above any real path, on which a hinge meets a few events for each point of its curve and each rupture nearby.
    private const int MostStepsPerHinge = 2_000;

    private readonly StopRule stop;
    private long steps;

    public EventRun(ElasticModel model, StopRule stop, IReadOnlyList<double>? strengths, Scratch scratch, CancellationToken cancellation)
    {
        (Model, this.stop, Cancellation) = (model, stop, cancellation);
        States = new HingeStates(model, strengths, scratch);
        Stepper = new Stepper(model, States, scratch);
        Reserves = model.Unwatched is { } unwatched ? new(model, unwatched, States, Stepper, scratch) : null;
    }

    public ElasticModel Model { get; }

    public HingeStates States { get; }

    public Stepper Stepper { get; }

    /// <summary>Null where the model watches every force.</summary>
    public ReserveGauge? Reserves { get; }

    public CancellationToken Cancellation { get; }

    public List<PushEvent> Events { get; } = new(128);

    public void CountStep()
    {
        if (++steps > Rounds.Of(nameof(EventRun), MostStepsPerHinge) * (States.Yielded.Length + 1L))
        {
            throw new SolverException("the solver met events without end, and has no result for this model");
        }
    }

    /// <summary>Applies and records the events of the step between two points. Returns the ending that they bring, if any.</summary>
    /// <param name="lastBroken">Set to a hinge that ruptures and must be shed.</param>
    public Ending? ApplyEvents(int startPoint, int endPoint, ref int lastBroken)
    {
        Ending? ending = null;
        foreach ((EventKind kind, int row, double force) in CollectionsMarshal.AsSpan(Stepper.Met))
        {
            if (kind == EventKind.Unload)
            {
                Events.Add(
                    new PushEvent(kind, Model.Rows.PlaceOf(row), startPoint, States.Bound(row, Stepper.Rates.Rows.Rates[row] < 0 ? 1 : -1))
                );
                continue;
            }

            bool isShear = row >= Model.Rows.Hinges;
            double slope = States[row].Side == 0 ? double.PositiveInfinity : States[row].Slope;
            bool holds = !isShear && (kind == EventKind.Yield ? Yield(row, force) : States.TurnCorner(row));
            Events.Add(new PushEvent(holds ? kind : EventKind.Rupture, Model.Rows.PlaceOf(row), endPoint, force));
            if (!holds && (isShear || (stop == StopRule.Rupture && Model.Mesh.Hinges[row].IsMain)))
            {
                ending ??= new Ending(isShear ? EndCause.Shear : EndCause.Rupture, Model.Rows.PlaceOf(row));
                continue;
            }

            if (!holds)
            {
                States.Break(row);
                lastBroken = row;
            }

            Stepper.Rates.Reconsider(row, slope);
        }

        return ending;
    }

    /// <summary>The flowing hinge that absorbs the most work.</summary>
    public HingePlace? MostStrained(bool onlySoftening)
    {
        (int? Hinge, double Work) most = (null, 0);
        foreach (int hinge in States.AtYield)
        {
            double flow = Stepper.Flows[States.RankOf(hinge)],
                work = Math.Abs(flow * (onlySoftening ? Math.Min(0, States[hinge].Slope) * flow : States.ForceOf(hinge)));
            most = work > most.Work * (1 + RoundOff.OfSolution) ? (hinge, work) : most;
        }

        return most.Hinge is int found ? Model.Rows.PlaceOf(found) : null;
    }

    private bool Yield(int hinge, double force)
    {
        // A step of no length unloads nothing, so the hinge may still stand at its other bound.
        if (States[hinge].Side != 0)
        {
            States.AtYield.Remove(hinge);
        }

        return States.Yield(hinge, Stepper.Rates.Rows.Rates[hinge] > 0 ? 1 : -1, force);
    }
}
