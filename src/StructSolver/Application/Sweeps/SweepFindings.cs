using StructSolver.Assessment;

namespace StructSolver.Application.Sweeps;

/// <summary>A sweep's table, summary and warnings, from one pass over its runs.</summary>
internal sealed class SweepFindings
{
    private const int MostColumns = 2_000,
        MostQuoted = 3,
        MostPlotted = 2_000,
        MostSummarised = 6;

    private readonly ResultRanges ranges = new(MostColumns);
    private readonly List<string> warnings = [];
    private readonly List<(long Number, string Error)> firstErrors = [];
    private readonly OrderedDictionary<string, long> firstWarnings = [];
    private readonly List<SweepRun> plotted = [];
    private OrderedDictionary<string, (double Least, double Most)> results = [];
    private long failed,
        warned;

    public static Findings Of(Sweep sweep, IEnumerable<SweepRun> runs, Notes notes, RunContext context)
    {
        long count = sweep.Variants.Count,
            number = 0;
        var survey = new SweepFindings();
        foreach (SweepRun run in runs)
        {
            context.Cancellation.ThrowIfCancellationRequested();

            // A golden-ratio sequence thins a grid evenly, where every nth run could keep one value of a key.
            survey.Add(++number, run, isPlotted: context.Detail == Detail.Report && number * 0.6180339887498949 % 1 * count < MostPlotted);
        }

        survey.results = survey.ranges.ByPath();
        survey.Warn(notes, count);
        string[] columns = survey.Columns(sweep.Shown, notes);

        // Results with the same range are most likely one number under two names.
        string[] varying =
        [
            .. columns
                .Where(path => survey.results[path].Least < survey.results[path].Most)
                .DistinctBy(path => survey.results[path])
                .Take(MostSummarised),
        ];
        var findings = new Findings
        {
            Values = { { "failed_runs", survey.failed }, { "runs", runs.Select(run => run.Written) } },
            Headline = new(
                "Runs",
                NumberText.Count(count),
                survey.failed == 0 ? "none failed" : $"{NumberText.Count(survey.failed)} failed"
            ),
            Verdict =
                $"{NumberText.Count(count - survey.failed)} of {NumberText.Count(count)} runs have results"
                + (varying is [var first, ..] ? $"; {Labels.Of(first)} ranges from {survey.Range(first)}." : "."),
        };
        findings.Summary.AddRange([findings.Headline, .. varying.Select(path => new SummaryLine(Labels.Of(path), survey.Range(path)))]);
        findings.Tables.Add(Tidy(sweep, runs, columns, notes.Units));
        findings.Figures.AddRange(
            SweepFigures.Of(sweep.Variants.Keys, survey.plotted, varying, notes.Units, isThinned: count > MostPlotted)
        );
        return findings;
    }

    private static Table Tidy(Sweep sweep, IEnumerable<SweepRun> runs, string[] columns, UnitSystem units)
    {
        string[] inputs = [.. sweep.Variants.Labels, .. sweep.Variants.Keys.Select(key => key.Path)];
        Dictionary<string, int> places = columns.Index().ToDictionary(column => column.Item, column => column.Index);
        Dictionary<string, Dimension?> dimensions = sweep
            .Variants.Keys.DistinctBy(key => key.Path)
            .ToDictionary(key => key.Path, key => key.Dimension);
        string[] headings = ["run", .. inputs, .. columns, SweepRun.ErrorKey, SweepRun.WarningsKey, "units"];

        // A label may have the name of a result, such as a published lfu.
        IEnumerable<Column> distinct = headings.Select(
            (name, i) => new Column(i > 0 && i <= inputs.Length && headings.Count(name) > 1 ? $"given.{name}" : name)
        );
        return new("runs", "Runs", [.. distinct], runs.Select(Row)) { InSummary = true };

        object? Measured(string input, object? value) =>
            value is double number && dimensions.GetValueOrDefault(input) is { } dimension
                ? new Measure(units.ToInternal(number, dimension), dimension)
                : value;

        object?[] Row(SweepRun run, int index)
        {
            object?[] cells = new object?[columns.Length];
            foreach ((string path, object? value) in SweepRun.Results(run.Json))
            {
                if (places.TryGetValue(path, out int place))
                {
                    cells[place] = value;
                }
            }

            return
            [
                index + 1,
                .. inputs.Select(input => Measured(input, run.Input(input))),
                .. cells,
                run.Error,
                string.Join(" | ", run.Warnings),
                units.Name,
            ];
        }
    }

    private void Add(long number, SweepRun run, bool isPlotted)
    {
        warnings.Clear();
        if (ranges.Add(run, warnings) is { } error)
        {
            if (failed++ < MostQuoted)
            {
                firstErrors.Add((number, error));
            }

            return;
        }

        warned += Math.Min(1, warnings.Count);
        for (int i = 0; i < warnings.Count && firstWarnings.Count < MostQuoted; i++)
        {
            firstWarnings.TryAdd(warnings[i], number);
        }

        if (isPlotted)
        {
            plotted.Add(run);
        }
    }

    private void Warn(Notes notes, long count)
    {
        if (failed > 0)
        {
            notes.Warn($"{NumberText.Count(failed)} of {NumberText.Count(count)} runs failed, and have an error in place of their results");
            firstErrors.ForEach(first => notes.Warn($"run {NumberText.Whole(first.Number)}: {first.Error}"));
        }

        if (warned > 0)
        {
            notes.Warn($"{NumberText.Count(warned)} of {NumberText.Count(count)} runs have warnings of their own, which their rows give");
            firstWarnings.ToList().ForEach(first => notes.Warn($"run {NumberText.Whole(first.Value)}: {first.Key}"));
        }

        if (results.Count > MostColumns)
        {
            notes.Warn($"the table is cut at the limit of {NumberText.Count(MostColumns)} results; the JSON has them all");
        }
    }

    private string[] Columns(IReadOnlyList<string>? chosen, Notes notes)
    {
        // A group that is null in some runs is not a column of its own.
        string[] all =
        [
            .. results.Keys.Take(MostColumns).Where(path => !results.Keys.Any(other => other != path && IsWithin(other, path))),
        ];
        foreach (string missing in (chosen ?? []).Where(wanted => all.Length > 0 && !all.Any(path => IsWithin(path, wanted))))
        {
            notes.Warn($"sweep.results names {Problems.Quote(missing)}, which no run has; {Names.Suggest(missing, all)}");
        }

        return chosen is null ? all : [.. chosen.SelectMany(wanted => all.Where(path => IsWithin(path, wanted))).Distinct()];

        static bool IsWithin(string path, string group) => Dotted(path).StartsWith(Dotted(group), StringComparison.Ordinal);

        static string Dotted(string path) => path.Replace('[', '.').Replace("]", "") + ".";
    }

    private string Range(string path) => $"{NumberText.Rounded(results[path].Least)} to {NumberText.Rounded(results[path].Most)}";
}
