namespace StructSolver.Mechanics.Shells;

/// <summary>A balanced state of a <see cref="ShellModel"/>.</summary>
/// <param name="Factor">On the load that grows.</param>
/// <param name="Residual">The root of the energy that one more step would gain, over the loads' work.</param>
internal sealed record ShellState(double[] Unknowns, double[] Strains, double Factor, double Residual)
{
    /// <summary>The rise of the factor with the growing load's work.</summary>
    public double Stiffness { get; init; }
}

/// <summary>
/// Finds the least energy of a model. The energy is convex, so Newton's direction always descends, and a search on the slope along it
/// converges from any start. A growing load is driven by its work f·u, whose multiplier is the load factor. One caller uses a solver at a time.
/// </summary>
internal sealed class EnergySolver
{
    /// <summary>Shares of the loads' work that one more step may gain. The load factor is then within about 0.05 % and 0.3 % of its limit.</summary>
    public const double Balanced = 1e-6,
        Rough = 3e-4;

    // A step is taken where the slope has fallen to this share.
    private const double FlatEnough = 0.3;
    private const double LongestStep = 4;

    // Steps past the least energy are quicker, but may raise it and so go round in a circle. After so many, every step stops short.
    private const int BoldIterations = 30;
    private const int MostIterations = 500,
        MostTrials = 60;

    private readonly ShellModel model;
    private readonly double balance;
    private readonly TangentEquations equations;
    private readonly Effort effort;
    private readonly double[] direction,
        change;

    public EnergySolver(ShellModel model, double balance = Balanced, Effort? effort = null)
    {
        (this.model, this.balance, this.effort) = (model, balance, effort ?? new());
        equations = new(model, this.effort.Threads);
        (direction, change) = (new double[model.Size], new double[model.Initial.Length]);
    }

    /// <summary>The movements under a further load, on the stiffness of a state.</summary>
    public double[] Tangent(ShellState state, double[] load) =>
        equations.While(() =>
        {
            equations.Linearise(state.Strains, load, load, 0);
            equations.Combine(0, 1);
            equations.Solve(direction, change);
            return direction.ToArray();
        });

    /// <summary>Balances a fixed load and, if there is a growing one, as much of that as keeps the work that it does at the start.</summary>
    /// <param name="isRunaway">Gives up on movements that have passed any use, and gives null.</param>
    /// <param name="scale">A work to measure the balance against, where the loads do none.</param>
    /// <exception cref="SolverException">It ran out of iterations.</exception>
    public ShellState? Settle(
        double[] start,
        double[] fixedLoad,
        double[]? growing = null,
        Func<double[], bool>? isRunaway = null,
        double scale = 0
    ) => equations.While(() => Iterate(start, fixedLoad, growing, isRunaway, scale));

    private ShellState? Iterate(double[] start, double[] fixedLoad, double[]? growing, Func<double[], bool>? isRunaway, double scale)
    {
        double[] unknowns = [.. start],
            strains = model.Strains(start, effort.Threads);
        double factor = 0;
        for (int iteration = 0; iteration < Rounds.Of(nameof(EnergySolver), MostIterations); iteration++)
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            equations.Linearise(strains, fixedLoad, growing ?? fixedLoad, factor);
            double flexibility = growing is null ? double.PositiveInfinity : equations.Flexibility,
                more = -equations.Coupling / flexibility;
            equations.Combine(1, more);
            factor += more;
            double gain = equations.Gain;
            double work =
                scale + Math.Abs(Simd.Dot(fixedLoad, unknowns)) + (growing is null ? 0 : Math.Abs(factor * Simd.Dot(growing, unknowns)));
            if (!double.IsFinite(gain))
            {
                break;
            }

            if (gain > Balanced * work)
            {
                equations.Solve(direction, change);
                double step = Search(strains, Simd.Dot(fixedLoad, direction), gain, iteration < BoldIterations ? FlatEnough : 0);
                Simd.AddScaled(unknowns, step, direction);
                Simd.AddScaled(strains, step, change);
            }

            if (gain <= balance * work)
            {
                return new(unknowns, strains, factor, gain > 0 ? Math.Sqrt(gain / work) : 0) { Stiffness = 1 / flexibility };
            }

            if (isRunaway?.Invoke(unknowns) == true)
            {
                return null;
            }
        }

        throw new SolverException("the refined deck found no balance; write analysis.model: grillage, or change analysis.cell_size");
    }

    // The slope rises along the direction, from -gain. False position on it, with halving where one end of the bracket sticks.
    private double Search(double[] strains, double work, double gain, double overshoot)
    {
        (double Step, double Slope) low = (0, -gain),
            high = (double.NaN, double.NaN);
        double step = 1;
        for (int trial = 0; trial < Rounds.Of(nameof(MostTrials), MostTrials); trial++)
        {
            double slope = equations.Slope(strains, change, step) - work;
            if ((slope >= -FlatEnough * gain && slope <= overshoot * gain) || (slope < 0 && step >= LongestStep))
            {
                return step;
            }

            (low, high) = slope < 0 ? ((step, slope), high) : (low, (step, slope));
            step = double.IsNaN(high.Step)
                ? Math.Min(LongestStep, step * gain / Math.Max(gain + slope, gain / LongestStep))
                : double.Lerp(low.Step, high.Step, Math.Clamp(low.Slope / (low.Slope - high.Slope), 0.15, 0.85));
        }

        return low.Step;
    }
}
