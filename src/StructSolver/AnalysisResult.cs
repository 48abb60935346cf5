using StructSolver.Application;
using StructSolver.Application.Sweeps;

namespace StructSolver;

/// <summary>The results of a run, in the model's units.</summary>
public sealed class AnalysisResult
{
    private readonly ResultReader result;
    private readonly Func<Fields> document;
    private IReadOnlyList<SweepResult>? runs;

    internal AnalysisResult(Outcome outcome)
    {
        (result, document) = (new(outcome.Findings.Values, outcome.Job.File.Units), outcome.Document);
        (Type, Verdict, Warnings) = (outcome.Job.Type, outcome.Findings.Verdict, outcome.Job.Notes.Warnings);
    }

    internal AnalysisResult(SweepRun run, AnalysisResult sweep)
    {
        (result, document) = (sweep.result with { Values = Fields.Of(run.Json) }, () => result.Values);
        (Type, Verdict, Warnings) = (sweep.Type, "", [.. run.Warnings]);
    }

    /// <summary>The type of analysis, such as <c>pushdown</c>.</summary>
    public string Type { get; }

    /// <summary>The unit system of the results, such as <c>kip-in</c>.</summary>
    public string Units => result.Units.Name;

    /// <summary>The answer in a sentence or two, for a person.</summary>
    public string Verdict { get; }

    /// <summary>What to read before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The main results of a pushdown; null for another analysis or a sweep.</summary>
    public PushdownFactors? Pushdown => IsSingle("pushdown") ? new PushdownFactors(result) : null;

    /// <summary>The main results of a pushover; null for another analysis or a sweep.</summary>
    public PushoverCapacity? Pushover => IsSingle("pushover") ? new PushoverCapacity(result) : null;

    /// <summary>
    /// The intact structure's curve, in the model's units: the load is a factor in a pushdown and a force in a pushover. It is empty for
    /// another analysis.
    /// </summary>
    public IReadOnlyList<(double Displacement, double Load)> Curve =>
        !IsPush
            ? []
            :
            [
                .. result
                    .List(result.Value("refined_curve") is null ? "curve" : "refined_curve")
                    .OfType<Measure[]>()
                    .Select(point =>
                        (Fields.AsNumber(point[0], result.Units) ?? double.NaN, Fields.AsNumber(point[1], result.Units) ?? double.NaN)
                    ),
            ];

    /// <summary>The damage scenarios of a pushdown or a pushover, in the model's order; empty for another analysis.</summary>
    public IReadOnlyList<ScenarioResult> Scenarios => IsPush ? result.Each("damage", item => new ScenarioResult(item)) : [];

    /// <summary>The reliability indices of a pushdown or of a bridge's reliability study; null for another analysis.</summary>
    public ReliabilityIndices? Beta =>
        IsSingle("pushdown") || (Type == "reliability" && result.Value("indices") is not null) ? new ReliabilityIndices(result) : null;

    /// <summary>The runs of a sweep, the last key changing fastest; empty for a single analysis.</summary>
    public IReadOnlyList<SweepResult> Runs =>
        runs ??= result.Value("failed_runs") is null
            ? []
            : [.. result.List("runs").OfType<JsonText>().Select(run => new SweepResult(new(run), this))];

    private bool IsPush => IsSingle("pushdown") || IsSingle("pushover");

    /// <summary>
    /// Any number by its path in the JSON, such as <c>damage[0].lfd</c>; null where the value does not exist or is not a number.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The results have no such path.</exception>
    public double? Number(string path) => Fields.AsNumber(Value(path), result.Units);

    /// <summary>
    /// Any text by its path in the JSON, such as <c>ultimate.cause</c>; null where the value does not exist or is not text.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The results have no such path.</exception>
    public string? Text(string path) => Value(path) as string;

    /// <summary>The document that <c>structsolver run --json</c> prints.</summary>
    public string ToJson() => JsonOutput.ToText(document(), result.Units);

    private object? Value(string path) =>
        result.Values.TryFind(path, out object? value) ? value : throw new KeyNotFoundException($"A {Type} result has no '{path}'.");

    private bool IsSingle(string type) => Type == type && result.Values["ultimate"] is not null;
}
