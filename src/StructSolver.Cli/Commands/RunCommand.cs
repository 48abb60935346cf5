using System.CommandLine;
using StructSolver.Application;
using StructSolver.Assessment;
using StructSolver.Cli.Terminal;
using StructSolver.Reports;

namespace StructSolver.Cli.Commands;

/// <summary><c>structsolver run</c>.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        Option<bool> json = new("--json") { Description = "Prints the results as one JSON document." };
        Option<string> folder = new("--out")
        {
            Description = "Also writes results.json, CSV tables, plots and report.html there.",
            HelpName = "dir",
        };
        Option<bool> trace = new("--trace")
        {
            Description = "Also prints how each factor was reached, every default used, and the checks.",
        };
        Command command = new("run", "Runs the analysis that the file names.") { json, folder, trace };
        var model = new ModelOptions(command);
        command.SetAction(parsed =>
            Exit.Of(cancellation =>
            {
                Job job = Job.Prepare(model.Load(parsed), threads: model.Threads(parsed));
                OutputFolder? output = parsed.GetValue(folder) is { } path ? new OutputFolder(path) : null;
                Outcome outcome = Run(
                    job,
                    new RunContext(output is null ? Detail.Summary : Detail.Report, model.Threads(parsed))
                    {
                        Cancellation = cancellation,
                        OutputFolder = output?.Path,
                    }
                );
                if (parsed.GetValue(json))
                {
                    PrintJson(outcome);
                }
                else
                {
                    Summary.Print(outcome, parsed.GetValue(trace));
                }

                // After the printing, so that a folder that cannot be written does not lose the result.
                if (output is not null)
                {
                    output.Write(OutputFiles.Of(outcome), cancellation);
                    Screen.Error.Line($"Wrote {Path.Combine(output.Path, OutputFiles.Report)} and its tables and plots.");
                }
            })
        );
        return command;
    }

    private static Outcome Run(Job job, RunContext context)
    {
        using var progress = new ProgressBar();
        return job.Run(context with { Progress = progress });
    }

    private static void PrintJson(Outcome outcome)
    {
        using (Stream output = Console.OpenStandardOutput())
        {
            JsonOutput.Write(output, outcome.Document(), outcome.Job.File.Units);
            output.WriteByte((byte)'\n');
        }

        Summary.PrintWarnings(Screen.Error, outcome.Job.Notes.Warnings);
    }
}
