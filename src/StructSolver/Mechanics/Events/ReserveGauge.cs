using StructSolver.Mechanics.Linear;

namespace StructSolver.Mechanics.Events;

/// <summary>A force that a narrowed model leaves out may have yielded, so the run must be made again on the whole model.</summary>
internal sealed class TooNarrowException() : Exception("The run reached beyond the forces that its model watches.");

/// <summary>
/// Makes sure at every step that no unwatched force has used up its reserve. Like <see cref="MovementGauge"/>, it solves the frame only
/// when a bound says that one may have.
/// </summary>
internal sealed class ReserveGauge(ElasticModel model, UnwatchedRows unwatched, HingeStates states, Stepper stepper, Scratch scratch)
{
    // Well short of the whole, so that rounding cannot hide an event.
    private const double MostUsed = 0.99;

    private readonly double[] unknowns = scratch.Any<double>(model.Mesh.Unknowns.Length);
    private ElasticResponse? live;
    private double perLoad,
        used;

    /// <summary>The dead load has been applied, and this one grows from now on.</summary>
    public void Grow(ElasticResponse load) => (live, perLoad) = (load, unwatched.Used(load, 1, []));

    /// <summary>After a step that has ended at a load factor. Forces are linear within it, so its end is enough.</summary>
    /// <exception cref="TooNarrowException">One has.</exception>
    public void Check(double step, double rate, double factor)
    {
        used += step * (Math.Abs(rate) * perLoad + Simd.DotOfSizes(stepper.Flows, stepper.Rates.Active.Strays));
        if (!(used < MostUsed))
        {
            model.Influence.Displace(states.Yielded, states.Plastic, unknowns);
            used = unwatched.Used(live, factor, unknowns) is < MostUsed and double found ? found : throw new TooNarrowException();
        }
    }
}
