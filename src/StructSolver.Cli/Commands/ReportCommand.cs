using System.CommandLine;
using System.Text.Json;
using StructSolver.Application;
using StructSolver.Application.Sweeps;
using StructSolver.Cli.Terminal;

namespace StructSolver.Cli.Commands;

/// <summary><c>structsolver report</c>.</summary>
internal static class ReportCommand
{
    private const int MostLines = 24;

    public static Command Create()
    {
        Argument<string> folder = new("dir") { Description = "A folder that 'run --out' wrote, with this or an earlier release." };
        Option<bool> json = new("--json") { Description = "Prints the saved results as one JSON document." };
        Command command = new("report", "Opens saved results, without analysing.") { folder, json };
        command.SetAction(parsed => Exit.Of(_ => (parsed.GetValue(json) ? (Action<string>)PrintJson : Print)(parsed.GetValue(folder)!)));
        return command;
    }

    private static void PrintJson(string folder)
    {
        using Stream saved = SavedResults.Open(folder),
            output = Console.OpenStandardOutput();
        if (saved.Length <= SavedResults.MostBytes)
        {
            SavedResults.Read(folder);
        }

        saved.CopyTo(output);
        output.WriteByte((byte)'\n');
    }

    // A sweep shows the range of each result over its runs.
    private static void Print(string folder)
    {
        JsonElement saved = SavedResults.Read(folder);
        bool isSweep = saved.TryGetProperty("runs", out JsonElement runs) && runs.ValueKind == JsonValueKind.Array;
        IEnumerable<SummaryLine> lines =
            from run in isSweep ? runs.EnumerateArray() : (IEnumerable<JsonElement>)[saved]
            from result in SweepRun.Results(run)
            where result is { Value: double, Path: not "version" } && IsChief(result.Path)
            group (double)result.Value! by result.Path into values
            select new SummaryLine(
                Labels.Of(values.Key),
                string.Join(" to ", new[] { values.Min(), values.Max() }.Select(end => NumberText.Rounded(end)).Distinct())
            );
        string kind =
            saved.TryGetProperty("type", out JsonElement type) && saved.TryGetProperty("units", out JsonElement units)
                ? $"  ({type}, {units})"
                : "";
        Screen.Output.Line((folder, Style.Bold), (kind, Style.Dim));
        Screen.Output.Line();
        Summary.PrintVerdict(Screen.Output, saved.GetProperty("verdict").ToString());
        Summary.PrintLines(Screen.Output, [.. lines.Take(MostLines)]);
        Summary.PrintWarnings(Screen.Output, [.. saved.GetProperty("warnings").EnumerateArray().Select(warning => warning.ToString())]);
    }

    private static bool IsChief(string path) => path.Split('.') is [_] or [_, "lfd" or "rd" or "pu" or "governing" or "force_based"];
}
