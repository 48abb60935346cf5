using StructSolver.Assessment.Factors;
using StructSolver.Assessment.Redundancy.Refined;
using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges;
using StructSolver.Bridges.Decks.Description;
using static StructSolver.Basics.Units.NumberText;

namespace StructSolver.Assessment.Redundancy.Pushdown;

/// <summary>A pushdown's exact system factors, and what would bring a damaged deck up to its target.</summary>
internal sealed class Reanalysis(PushdownRun run, Criteria criteria)
{
    private (Remedy Part, double Factor)[] remedies = [];

    public FactorPair Find(FactorPair direct, double lf1, Worksheet sheet)
    {
        Tracer? trace = sheet.Begin("System factors by re-analysis with scaled strength");
        RedundancyResult result = run.Result;
        (IReadOnlyList<DamagedState> States, Capacity Capacity)[] whole = [([result.Model.State], result.Intact)],
            scenarios = [.. run.AllDamage.Select(damage => ((IReadOnlyList<DamagedState>)damage.Scenario.States, damage.Capacity))];

        // A refined search uses every thread, so two of them take turns.
        Effort effort = result.Intact.Refined is null ? run.Analysis.Effort : run.Analysis.Effort with { Threads = 1 };
        double?[] found = effort.Map<bool, double?>(direct.Damaged is null ? [false] : [false, true], isDamaged =>
            isDamaged ? Of(criteria.TargetRd, direct.Damaged, scenarios) : Of(criteria.TargetRu, direct.Ultimate, whole)
        );
        double? intact = Traced("intact", "LFu(s) = LF1 exp(ξ Δβ)", criteria.TargetRu, found[0]),
            damaged = direct.Damaged is null ? null : Traced("damaged", "LFd(s) = LF1 (LL2 / LL75) exp(ξ Δβ)", criteria.TargetRd, found[1]);
        return new(intact > 0 ? intact : null, damaged > 0 ? damaged : null) { IsOutOfReach = intact == 0 || damaged == 0 };

        double? Of(double ratio, double? estimate, (IReadOnlyList<DamagedState> States, Capacity Capacity)[] cases) =>
            cases[0].Capacity.Refined is null
                ? new ExactFactor(run.Analysis, ratio * lf1).Find(cases.Select(one => (one.States, one.Capacity.Ultimate)), estimate)
                : ByRefined([.. cases.Select(one => one.Capacity.Refined!)], ratio * lf1);

        double? Traced(string state, string condition, double ratio, double? factor)
        {
            trace?.Step(
                $"φs {state}",
                "re-analysis",
                "1 / s",
                $"1 / {(factor > 0 ? 1 / factor : (object)"s")}",
                factor > 0 ? factor.Value : double.NaN,
                factor switch
                {
                    0 => $"stronger main members alone do not reach {condition}",
                    null => $"even 1/{Rounded(1 / StrengthSearch.LeastScale)} of the main members' strength reaches {condition}",
                    _ => $"s scales the main members' strength until {condition} = {Rounded(lf1)} × {Rounded(ratio)}",
                }
            );
            return factor;
        }
    }

    // Where a damaged deck misses its target, the search for the girders' factor runs beside those for the other remedies.
    private double? ByRefined(RefinedTrial[] trials, double target)
    {
        bool lacks = trials[0].Case.IsDamaged && trials.Any(trial => trial.Factor < target);
        Deck deck = trials[0].Case.Deck;
        Remedy[] parts =
        [
            .. Enum.GetValues<Remedy>()
                .Where(part => part == Remedy.Girders || (lacks && (part == Remedy.SlabBars || deck.CrossFrames is not null))),
        ];
        double[] factors = new RemedySearch(run.Refined!, target, run.Analysis.Effort).LeastFactors(parts, trials);
        remedies = lacks ? [.. parts.Zip(factors)] : remedies;
        return double.IsInfinity(factors[0]) ? 0
            : factors[0] <= StrengthSearch.LeastScale ? null
            : 1 / factors[0];
    }

    public Fields? RemedyFields()
    {
        double? Of(Remedy part) =>
            remedies.Where(one => one.Part == part && double.IsFinite(one.Factor)).Select(one => (double?)one.Factor).FirstOrDefault();
        return remedies.Length == 0
            ? null
            : new()
            {
                { "girders", Of(Remedy.Girders) },
                { "slab_bars", Of(Remedy.SlabBars) },
                { "cross_frames", Of(Remedy.CrossFrames) },
            };
    }

    public IEnumerable<SummaryLine> Remedies() =>
        remedies.Select(
            (one, i) =>
                new SummaryLine(
                    i == 0 ? "To meet Rd" : "or",
                    double.IsFinite(one.Factor) ? $"× {Fixed(one.Factor)}" : "none",
                    (double.IsFinite(one.Factor) ? "on " : $"out of reach, within {Rounded(RemedySearch.GreatestFactor)} times ")
                        + one.Part switch
                        {
                            Remedy.Girders => "the girders' strength",
                            Remedy.SlabBars => "the slab's bars",
                            _ => "the cross-frames' size",
                        }
                )
        );
}
