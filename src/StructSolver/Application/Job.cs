using System.Diagnostics;
using StructSolver.Application.Sweeps;
using StructSolver.Assessment;
using StructSolver.Bridges;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;

namespace StructSolver.Application;

/// <summary>A model file read into an analysis, ready to run once.</summary>
internal sealed class Job
{
    private readonly TimeSpan preparing;

    private Job(ModelFile file, ModelContents model)
    {
        long started = Stopwatch.GetTimestamp();
        (File, Notes) = (file, model.Notes);
        if (model.Root.Has(SweepReader.SweepKey.Name))
        {
            Analysis = SweepReader.Read(model, file);
        }
        else
        {
            model.Sections.ReadAll();
            Structure = model.Kind is null ? null : model.Root.Reading.Attempt(() => model.Structure);
            Analysis = AnalysisKinds.Prepare(model, file);
        }

        Type = model.Analysis.Text;
        Places = new Places(Structure, file.Units);
        preparing = Stopwatch.GetElapsedTime(started);
    }

    public ModelFile File { get; }

    public string Type { get; }

    public Notes Notes { get; }

    /// <summary>Null for a sweep, and for an analysis without one.</summary>
    public Structure? Structure { get; }

    public IAnalysis Analysis { get; }

    public Places Places { get; }

    /// <exception cref="ModelException">The input is wrong.</exception>
    public static Job Prepare(ModelFile file, Detail detail = Detail.Summary, int threads = 1) =>
        Locating(file, () => file.Read(model => new Job(file, model), keepsAssumptions: detail != Detail.Numbers, threads));

    /// <summary>Prepares, and makes sure that the structure is stable.</summary>
    public static Job Check(ModelFile file)
    {
        Job job = Prepare(file);
        if (job.Structure is { } structure)
        {
            Locating(file, () => ElasticModel.Build(structure.Frame, structure.Dead, structure.Live, structure.Lateral));
        }

        return job;
    }

    /// <summary>Prepares and runs.</summary>
    public static Outcome Run(ModelFile file, RunContext context) => Prepare(file, context.Detail, context.Threads).Run(context);

    public Outcome Run(RunContext context)
    {
        long started = Stopwatch.GetTimestamp();
        Findings findings = Locating(File, () => Analysis.Run(context));
        TimeSpan time = preparing + Stopwatch.GetElapsedTime(started);
        if (context.Detail == Detail.Report && Structure?.Bridge is { } bridge)
        {
            findings.Figures.InsertRange(
                0,
                [
                    .. bridge
                        .Draw()
                        .ExceptBy(findings.Figures.Select(figure => figure.Name), figure => figure.Name)
                        .Select(figure => figure with { Part = ReportPart.Drawings }),
                ]
            );
        }

        Places.Reword(findings);
        Notes.Reword(Places.In);
        return new Outcome(this, findings, time);
    }

    /// <summary>Turns an unstable frame, or a load that nothing limits, into an input error at the supports or the loads.</summary>
    public static T Locating<T>(ModelFile file, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (UnstableFrameException error)
        {
            throw file.Error((file.Raw.At("frame.supports") ?? file.Raw.At(file.Kind?.Marker ?? "") ?? file.Raw).Place, error.Message);
        }
        catch (SolverException error) when (error.IsOfIdleLoad && (file.Raw.At("loads.live") ?? file.Raw.At("loads.lateral")) is { } loads)
        {
            throw file.Error(loads.Place, error.Message);
        }
    }
}
