using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Bridges.Traffic;

namespace StructSolver.Assessment.Redundancy.Refined;

/// <summary>Gives a deck's capacities by the refined model, with the grillage's results as the start of each search.</summary>
internal sealed class RefinedRedundancy(Structure structure, PushdownSettings pushdown, RefinedSettings settings, Effort effort)
{
    // A search, its remedies and its report come back to the last few decks.
    private const int DecksKept = 4;

    private readonly BoundedCache<RefinedCase, RefinedDeck> built = new(DecksKept, of => of.Build());

    public RefinedSettings Settings => settings;

    public RedundancyResult Refine(RedundancyResult result)
    {
        if (settings.Model == DeckModel.Refined)
        {
            result = result with { Intact = result.Intact with { Refined = Intact(result.Intact) } };
        }

        return result with
        {
            Damage = Refine(result.Damage, result, "damage scenarios in the refined deck"),
        };
    }

    public ImmutableArray<DamagedCapacity> Refine(ImmutableArray<DamagedCapacity> scenarios, RedundancyResult result, string stage)
    {
        RefinedSearch search = Search();
        int done = 0;
        effort.Progress?.Report(new RunProgress(stage, 0, scenarios.Length));
        return [.. effort.Map(scenarios, damage =>
            {
                (Deck Deck, int? Span)[] states = [.. damage.Scenario.States.Select(state => (state.Deck!, state.Span))];
                RefinedTrial trial = search.Run(states, damage.Ultimate.Load.Position, isDamaged: true);
                if (
                    trial.Factor >= VerticalRedundancy.LeftInOtherSpans * result.Lfu
                    && trial.Case.Deck.Spans.Length > 1
                    && states.Any(state => state.Span is not null)
                )
                {
                    trial = search.Run(
                        [.. states.Select(state => state with { Span = null })],
                        damage.Ultimate.Load.Position,
                        isDamaged: true
                    );
                }

                effort.Progress?.Report(new RunProgress(stage, Interlocked.Increment(ref done), scenarios.Length));
                return damage with { Capacity = damage.Capacity with { Refined = trial, Ceiling = result.Lfu } };
            })];
    }

    public RefinedPush Prepare(RefinedTrial trial) => Prepare(trial.Case, trial);

    public RefinedPush Prepare(RefinedCase of, RefinedTrial? near = null) => Search().Prepare(of, near);

    /// <summary>The governing trial of some states, without the grillage's help.</summary>
    public RefinedTrial Governing(IEnumerable<DamagedState> states, bool isDamaged) =>
        Search().Run([.. states.Select(state => (state.Deck ?? structure.Bridge.Deck!.Deck, state.Span))], null, isDamaged);

    // LFf may have its own governing position.
    private RefinedTrial Intact(Capacity grillage)
    {
        RefinedSearch search = Search();
        RefinedTrial trial = search.Run([(structure.Bridge.Deck!.Deck, null)], grillage.Ultimate.Load.Position, isDamaged: false);
        TruckPosition other = grillage.Functional.Load.Position!;
        return trial.Falls || other.Trucks.SequenceEqual(trial.Position.Trucks)
            ? trial
            : trial with
            {
                Functional = Math.Min(
                    trial.Functional!.Value,
                    search.Prepare(trial.Case with { Spans = other.Spans, Spots = [] }).Run(other, findsFunctional: true).Functional!.Value
                ),
            };
    }

    private RefinedSearch Search() =>
        new(new(structure.Frame, structure.Roadway!), pushdown.Traffic!, settings, pushdown.Search, effort) { Built = built };
}
