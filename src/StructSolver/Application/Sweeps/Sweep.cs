using System.Text.Json;
using StructSolver.Assessment;

namespace StructSolver.Application.Sweeps;

/// <summary>
/// The file's analysis, repeated for every variant. Runs stream through a store, so memory does not grow with their count.
/// </summary>
internal sealed class Sweep(ModelFile file, Variants variants, Notes notes) : IAnalysis
{
    /// <summary>The model without its sweep.</summary>
    public ModelFile Base { get; } = file.Without(SweepReader.SweepKey.Name).SharingInputs();

    public Variants Variants => variants;

    /// <summary>The results that the table shows; null for all.</summary>
    public IReadOnlyList<string>? Shown { get; init; }

    /// <summary>Whether runs keep their typed records even when they are not saved.</summary>
    public bool KeepsTyped { get; set; }

    private Func<ModelFile, ModelFile> Adapt { get; init; } = variant => variant;

    /// <exception cref="ModelException">The input is wrong, or has no sweep.</exception>
    public static Sweep Of(ModelFile file) =>
        Job.Prepare(file, Detail.Numbers).Analysis as Sweep
        ?? throw file.Error(file.Raw.Place, "the file has no 'sweep'; add one, as in 'structsolver new sweep'");

    /// <summary>The same sweep with each variant changed before it runs. It has the same fingerprint, so give it its own folder.</summary>
    public Sweep Adapted(Func<ModelFile, ModelFile> change) => new(file, variants, notes) { Adapt = change };

    /// <summary>Changes with the model, the files that it names and this program.</summary>
    public string Fingerprint(string outputFolder) => ModelFingerprint.Of(file, outputFolder);

    public ModelFile FileOf(RunVariant variant) => Base.With(variant.Settings.Select(setting => (setting.Path, setting.Value)));

    public IEnumerable<SummaryLine> Describe() =>
        [new("Sweep", $"{NumberText.Count(variants.Count)} runs over {string.Join(", ", variants.Keys.Select(key => key.Path))}")];

    public Findings Run(RunContext context) => SweepFindings.Of(this, Runs(context), notes, context);

    /// <summary>
    /// Runs what is not yet saved under the context's output folder, and gives every run in order, to be walked as often as wanted.
    /// </summary>
    public IEnumerable<SweepRun> Runs(RunContext context)
    {
        List<RunRange> all = [new(0, variants.Count)];
        IRunStore store = context.OutputFolder is null ? Compute(all, new UnsavedRuns(), context) : Save(all, context);
        return store.Read(variants.Count).Select(SweepRun.Parse);
    }

    /// <summary>Runs what is missing of some ranges into the context's output folder.</summary>
    /// <param name="expected">The fingerprint that the model must still have.</param>
    public SavedRuns Save(IEnumerable<RunRange> ranges, RunContext context, string? expected = null)
    {
        string folder = context.OutputFolder!,
            fingerprint = Fingerprint(folder);
        if (fingerprint != (expected ?? fingerprint))
        {
            throw Changed();
        }

        using var saved = new SavedRuns(folder, fingerprint);
        if (saved.HoldsOnlyOthers)
        {
            notes.Warn(
                $"the runs saved in {SavedRuns.FolderName} are of another model or another build of StructSolver, and were left alone; "
                    + "all were run afresh"
            );
        }

        Compute([.. ranges.SelectMany(saved.Missing)], saved, context);
        if (Fingerprint(folder) != fingerprint)
        {
            saved.Discard();
            throw Changed();
        }

        return saved;
    }

    private ModelException Changed() =>
        file.Error(default, "the model, or a file that it names, changed while the sweep was under way; run the sweep again");

    private IRunStore Compute(List<RunRange> ranges, IRunStore store, RunContext context)
    {
        long left = ranges.Sum(range => range.Count),
            done = variants.Count - left;
        int threads = (int)Math.Clamp(left, 1, context.Threads);
        RunContext inner = context.Inner with { Threads = context.Threads / threads };
        context.Progress?.Report(new("runs", done, variants.Count));
        OrderedWork.Run(
            Within(ranges),
            threads,
            run => Tuple.Create(run.Index, RunOne(run.Variant, inner, store is SavedRuns)),
            finished =>
            {
                store.Add(finished.Item1, finished.Item2);
                context.Progress?.Report(new("runs", ++done, variants.Count));
                left--;
            },
            context.Cancellation
        );
        return left == 0 ? store : throw Changed();
    }

    private IEnumerable<(long Index, RunVariant Variant)> Within(List<RunRange> ranges) =>
        ranges.SelectMany(range => variants.From(range.First).Take((int)range.Count).Select((variant, i) => (range.First + i, variant)));

    private byte[] RunOne(RunVariant variant, RunContext context, bool isSaved)
    {
        (Outcome? outcome, string? error) = variant.Problem is null ? Attempt(variant, context) : (null, variant.Problem);
        var run = new Fields { { SweepRun.SetKey, ToFields(variant.Settings.Select(setting => (setting.Path, setting.Shown))) } };
        if (variants.Labels.Count > 0)
        {
            run.Add(SweepRun.LabelsKey, ToFields(variant.Labels));
        }

        run.Add(SweepRun.ErrorKey, error);
        run.Add(outcome?.Findings.Values ?? []);
        run.Remove("curve");
        run.Remove("events");
        run.Add(SweepRun.WarningsKey, outcome?.Job.Notes.Warnings ?? []);
        ReadOnlySpan<byte> json = JsonOutput.ToBytes(run, file.Units, indented: false);
        return (KeepsTyped || isSaved) && outcome?.Findings.Typed is { } typed
            ? [.. json, SweepRun.Separator, .. JsonSerializer.SerializeToUtf8Bytes(typed, typed.GetType(), TypedResults.Default)]
            : json.ToArray();
    }

    // A message names no folder, so a row is the same wherever it was run.
    private (Outcome? Outcome, string? Error) Attempt(RunVariant variant, RunContext context)
    {
        try
        {
            return (Job.Run(Adapt(FileOf(variant)), context), null);
        }
        catch (ModelException error)
        {
            return (
                null,
                string.Join(
                    " | ",
                    error.Errors.Select(fault =>
                        fault.File == file.Name ? fault.Message : $"{Path.GetFileName(fault.File)}: {fault.Message}"
                    )
                )
            );
        }
        catch (SolverException error)
        {
            return (null, $"the analysis could not finish: {error.Message}");
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException or IOException))
        {
            return (null, $"a fault in StructSolver stopped the analysis: {error.Message}");
        }
    }

    private static Fields ToFields(IEnumerable<(string Name, object? Value)> pairs)
    {
        var fields = new Fields();
        foreach ((string name, object? value) in pairs)
        {
            fields.Add(name, value);
        }

        return fields;
    }
}
