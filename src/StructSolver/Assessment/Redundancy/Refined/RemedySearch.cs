using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges.Decks.Refined;

namespace StructSolver.Assessment.Redundancy.Refined;

/// <summary>A part of a deck that could be made stronger.</summary>
internal enum Remedy
{
    Girders,
    SlabBars,
    CrossFrames,
}

/// <summary>Finds how much of one part a refined deck needs to carry a load factor.</summary>
internal sealed class RemedySearch(RefinedRedundancy refined, double target, Effort effort)
{
    /// <summary>Beyond this factor on a part, the deck would be another design.</summary>
    public const double GreatestFactor = 8;

    // A part is no remedy where growing it e times closes less than this share of what is lacking.
    private const double NoGain = 0.1;
    private const int MostSteps = 40;

    // Until a part governs, less of it costs nothing, and the secant would go far too low.
    private const double LeastStep = 0.6;

    // The capacity at a factor that is found lies between the target and this share above it.
    private const double Tolerance = 0.01;

    /// <summary>The least factor on each part, alone, at which every trial reaches a load factor, with the trucks where they are.</summary>
    /// <returns>Infinity where even <see cref="GreatestFactor"/> falls short.</returns>
    public double[] LeastFactors(IReadOnlyList<Remedy> parts, IEnumerable<RefinedTrial> trials)
    {
        RefinedTrial[] ordered = [.. trials.OrderBy(trial => trial.Severity)];
        double reach = ExactFactor.OutOfReach * Math.Max(target, ordered[0].Factor);
        return effort.Map(parts, part =>
            ordered
                .Where(trial => trial.Factor <= reach)
                .Aggregate(0.0, (least, trial) => double.IsInfinity(least) ? least : Math.Max(least, LeastFactor(part, trial, least)))
        );
    }

    // The scouts' cells give a start, so that the true ones are pushed only once or twice.
    private double LeastFactor(Remedy part, RefinedTrial trial, double enoughForOthers)
    {
        List<(double Factor, RefinedTrial Trial)> known = [(1, trial with { Case = trial.Case with { IsScout = true } })];
        if (enoughForOthers > 0 && Carried(part, known, enoughForOthers) >= target)
        {
            return enoughForOthers;
        }

        RefinedTrial scout = trial.Scout
            ?? refined
                .Prepare(known[0].Trial.Case with { Cell = RefinedSearch.ScoutCells * trial.Case.Cell, Spots = [] })
                .Run(trial.Position);
        return Secant(part, known, Secant(part, [(1, scout)], default)).Factor;
    }

    // Pushes the deck with a factor on the part, from the nearest of the known trials, and adds it to them.
    private double Carried(Remedy part, List<(double Factor, RefinedTrial Trial)> known, double factor)
    {
        RefinedTrial near = known.MinBy(one => Math.Abs(Math.Log(one.Factor / factor))).Trial;
        DeckFactors stronger = part switch
        {
            Remedy.Girders => new(Girders: factor),
            Remedy.SlabBars => new(SlabBars: factor),
            _ => new(CrossMembers: factor),
        };
        known.Add((factor, refined.Prepare(near.Case with { Factors = stronger }, near).Run(near.Position, near)));
        return known[^1].Trial.Severity;
    }

    /// <param name="start">A first factor, and the rise of the capacity with its logarithm there; no slope leaves both to be found.</param>
    private (double Factor, double Slope) Secant(
        Remedy part,
        List<(double Factor, RefinedTrial Trial)> known,
        (double Factor, double Slope) start
    )
    {
        // The secant method on the factor's logarithm, in which the capacity is nearly straight. The live load is about half of the whole.
        double aim = target * (1 + Tolerance / 2);
        bool isStarted = start is { Slope: > 0, Factor: > StrengthSearch.LeastScale and < GreatestFactor and not 1 };
        double next =
            isStarted ? start.Factor
            : double.IsInfinity(start.Factor) ? GreatestFactor
            : Math.Clamp(1 + (aim - known[0].Trial.Severity) / aim * (part == Remedy.Girders ? 0.7 : 2), 0.25, 4);
        for (int step = 0; step < Rounds.Of(nameof(RemedySearch), MostSteps); step++)
        {
            double carried = Carried(part, known, next),
                lacking = known.Where(one => one.Trial.Severity < target).Select(one => one.Factor).DefaultIfEmpty(0).Max();
            double enough = known
                .Where(one => one.Trial.Severity >= target)
                .Select(one => one.Factor)
                .DefaultIfEmpty(double.PositiveInfinity)
                .Min();
            double slope = isStarted && step == 0 ? start.Slope : (carried - known[^2].Trial.Severity) / Math.Log(next / known[^2].Factor);
            if (
                Math.Abs(carried - aim) <= target * Tolerance / 2
                || enough <= (1 + Tolerance) * lacking
                || enough <= StrengthSearch.LeastScale
            )
            {
                return (enough, slope);
            }

            // Where more of a part brings nothing, something else ends the run.
            if (double.IsInfinity(enough) && (next >= GreatestFactor || (next > 1 + NoGain && slope < NoGain * (target - carried))))
            {
                return (enough, slope);
            }

            next *= Math.Max(LeastStep, slope > 0 ? Math.Exp((aim - carried) / slope) : 0);
            next =
                lacking > 0 && double.IsFinite(enough) && (next <= lacking || next >= enough || step % 4 == 3)
                    ? Math.Sqrt(lacking * enough)
                    : next;
            next = Math.Clamp(next, StrengthSearch.LeastScale, GreatestFactor);
        }

        throw new SolverException("the exact system factor did not settle; write analysis.exact_factors: false to do without it");
    }
}
