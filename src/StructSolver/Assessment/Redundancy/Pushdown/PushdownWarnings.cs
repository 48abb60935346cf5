using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Pushdown;

/// <summary>What the engineer must know before relying on a pushdown.</summary>
internal sealed class PushdownWarnings(PushdownRun run)
{
    private const int MostScenariosWarnedOf = 5;
    private const int MostBearingsNamed = 4;

    // Bearings that together pull down by less than this share of the whole load change little by lifting.
    private const double UpliftWorthAWarning = 0.01;

    /// <summary>The intact structure and the worst scenarios.</summary>
    public IEnumerable<(string? Name, Capacity Capacity)> Watched =>
        run
            .Result.Damage.OrderBy(damage => damage.Severity)
            .Take(MostScenariosWarnedOf)
            .Concat(run.Scan.Take(1))
            .Select(damage => ((string?)damage.Scenario.Name, damage.Capacity))
            .Prepend((null, run.Result.Intact));

    /// <summary>Adds the warnings to the run's notes, and <c>lift_off</c> to the values of a structure with a roadway.</summary>
    public void Add(Fields values, bool hasTieDowns)
    {
        RedundancyResult result = run.Result;
        if (result.First is null)
        {
            run.Notes.Warn(
                "the live load brings no main member to a capacity, so there is no LF1; give the main members' sections a curve "
                    + "or a capacity"
            );
        }
        else if (result.First.Factor <= 0)
        {
            run.Notes.Warn(
                $"in a linear analysis the dead load alone uses up the capacity of {run.Name(result.First.Place)}, so LF1 is not "
                    + "positive and has no ratios"
            );
        }

        foreach ((string? name, Capacity capacity) in Watched)
        {
            if (capacity.Refined is { } trial)
            {
                RefinedWarnings.Warn(run, name, trial);
            }
            else
            {
                run.Shown(capacity.Ultimate).Warn(run.Notes, name, run.Traffic is null ? "raise its divisions" : "raise mesh.divisions");
            }
        }

        if (!result.Damage.IsEmpty || result.Intact.Shortfall is not null)
        {
            WarnOfDamage(result);
        }

        if (run.Traffic is not null)
        {
            run.PrepareInFull(
                Watched.Where(state => state.Capacity is { Falls: false, Refined: null }).Select(state => state.Capacity.Ultimate)
            );
            values.Add("lift_off", Watched.SelectMany(state => LiftOff(state.Name, state.Capacity, hasTieDowns)).ToArray());
        }
    }

    private void WarnOfDamage(RedundancyResult result)
    {
        foreach (
            (string? name, Capacity capacity) in result
                .Damage.OrderBy(damage => damage.Ultimate.Severity)
                .Select(damage => ((string?)damage.Scenario.Name, damage.Capacity))
                .Prepend((null, result.Intact))
                .Where(found => found.Item2 is { Shortfall: not null, Refined: null })
                .Take(MostScenariosWarnedOf)
        )
        {
            WarnOfShortfall(name, capacity);
        }

        WarnOfGain();
        WarnOfGathering();
    }

    // Only a ductile mechanism is bound to carry less with every loss.
    private void WarnOfGain()
    {
        var gains =
            from damage in run.Result.Damage
            let milder = run
                .Result.Damage.Where(other =>
                    other.Scenario.Series == damage.Scenario.Series && other.Scenario.Level < damage.Scenario.Level
                )
                .Select(other => other.Ultimate)
                .Append(run.Result.Intact.Ultimate)
                .MinBy(trial => trial.Ultimate)
            where damage.IsLoaded && damage.Lfd > (1 + PushPresentation.GainWorthAWarning) * milder.Ultimate
            select (damage.Scenario.Name, milder);
        foreach ((string name, Trial milder) in gains.Take(MostScenariosWarnedOf))
        {
            run.Shown(milder).WarnOfGain(run.Notes, name);
        }
    }

    private void WarnOfGathering()
    {
        IEnumerable<DamagedCapacity> parted = run.Result.Damage.Where(damage =>
            damage.Capacity.Refined is null && TwinHinges.AreParted(run.Result.Intact.Ultimate, damage.Ultimate)
        );
        foreach (DamagedCapacity damage in parted.Take(MostScenariosWarnedOf))
        {
            run.Notes.Warn(
                $"with damage '{damage.Scenario.Name}', rotation gathers in the weaker of hinges that are equal when intact and share it; "
                    + "the slightest damage does that, so LFd may differ from LFu by a step"
            );
        }
    }

    private void WarnOfShortfall(string? scenario, Capacity capacity)
    {
        (Trial trial, HingePlace place) = capacity.Shortfall!.Value;
        string limit = scenario is null ? "LFu" : "LFd";
        run.Notes.Warn(
            $"{(scenario is null ? "" : $"with damage '{scenario}', ")}the weakened {run.Name(place, trial.State)} gives way "
                + (trial.Ultimate > 0 ? $"at a load factor of {NumberText.Fixed(trial.Ultimate)}" : "under the dead load")
                + (
                    capacity.HasShed
                        ? $" and sheds its load; {limit} is that of the structure without it"
                        : " and ends the run, though the structure carries more without it; "
                            + "write analysis.stop: collapse to let a brittle member shed its load"
                )
        );
    }

    private IEnumerable<(string Name, double Force)> Reactions(Capacity capacity) =>
        capacity.Refined is { } trial
            ? run.Last(trial)
                .Reactions.Select(one =>
                    ($"{run.Last(trial).Push.Deck.Lines[one.Place.Line].Name} bearing {one.Place.Support + 1}", one.Force)
                )
            : run.InFull(capacity.Ultimate)
                .Push.Forces!.Reactions.Select(one => (capacity.Ultimate.State.Frame.Nodes[one.Node].Name, one.Force.Z));

    private IEnumerable<Fields> LiftOff(string? scenario, Capacity capacity, bool hasTieDowns)
    {
        if (capacity.Falls)
        {
            return [];
        }

        (string Name, double Force)[] reactions = [.. Reactions(capacity)];
        double load = reactions.Sum(reaction => reaction.Force);
        (string Name, double Force)[] lifting =
        [
            .. reactions
                .Where(reaction => reaction.Force < -RoundOff.OfSolution * load)
                .OrderBy(reaction => Math.Round(reaction.Force / load, 8)),
        ];
        double pull = -lifting.Sum(reaction => reaction.Force);
        if (!hasTieDowns && pull > UpliftWorthAWarning * load)
        {
            string names =
                string.Join(", ", lifting.Take(MostBearingsNamed).Select(reaction => reaction.Name))
                + (lifting.Length > MostBearingsNamed ? " and others" : "");
            string remedy = run.Structure.Bridge.Bearings is { } bearings ? $"{bearings.Remedy}, or " : "";
            run.Notes.Warn(
                (scenario is null ? "" : $"with damage '{scenario}', ")
                    + $"{(lifting.Length == 1 ? "a support" : $"{lifting.Length} supports")} would lift off before the end of the run "
                    + $"({names}); the model holds them down with {run.Units.Show(pull, Dimension.Force, 3)} in all, so "
                    + $"{(scenario is null ? "LFu" : "LFd")} may be too high; write {remedy}analysis.tie_downs: true if they are anchored"
            );
        }

        return lifting.Select(reaction => new Fields
        {
            { "damage", scenario },
            { "node", reaction.Name },
            { "force", -reaction.Force, Dimension.Force },
        });
    }
}
