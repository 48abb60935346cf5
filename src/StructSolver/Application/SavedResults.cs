using System.Text.Json;
using StructSolver.Application.Sweeps;

namespace StructSolver.Application;

/// <summary>What <c>--out</c> left in a folder, read without its model.</summary>
internal static class SavedResults
{
    public const string FileName = "results.json";
    public const long MostBytes = 1L << 30;

    /// <summary>The JSON document: the saved one, or that of the runs which an unfinished sweep has saved.</summary>
    /// <exception cref="ModelException">The folder holds no results that can be read.</exception>
    public static Stream Open(string folder)
    {
        string path = Path.Combine(folder, FileName);
        if (File.Exists(path))
        {
            return File.OpenRead(path);
        }

        IEnumerable<SweepRun> runs = SavedRuns.Latest(folder).Select(SweepRun.Parse);
        int count = runs.Count();
        if (count == 0)
        {
            throw Error(folder, "holds no saved results; name a folder that 'structsolver run --out' wrote");
        }

        var document = new Fields
        {
            { "version", ModelShape.FormatVersion },
            { "verdict", $"{NumberText.Count(count)} runs were saved." },
            { "failed_runs", runs.Count(run => run.Error is not null) },
            { "runs", runs.Select(run => run.Written) },
            { "warnings", (string[])["the sweep may be unfinished, and its numbers are in its file's units; run it again to finish it"] },
        };
        var stream = new MemoryStream();
        JsonOutput.Write(stream, document, UnitSystem.KipInch);
        stream.Position = 0;
        return stream;
    }

    /// <exception cref="ModelException">The folder holds no results that can be read.</exception>
    public static JsonElement Read(string folder)
    {
        string path = Path.Combine(folder, FileName);
        using Stream stream = Open(folder);
        try
        {
            JsonElement root =
                stream.Length <= MostBytes
                    ? JsonDocument.Parse(stream).RootElement
                    : throw Error(path, "is past the limit of 1 GB for a summary; read it with --json, or open runs.csv");
            return root.ValueKind == JsonValueKind.Object && Has("verdict", JsonValueKind.String) && Has("warnings", JsonValueKind.Array)
                ? root
                : throw new JsonException();

            bool Has(string key, JsonValueKind kind) => root.TryGetProperty(key, out JsonElement value) && value.ValueKind == kind;
        }
        catch (JsonException)
        {
            throw Error(path, "is damaged, or was not written by StructSolver; run the model again with --out");
        }
    }

    private static ModelException Error(string path, string message) => new([new InputError(path, 0, 0, message)]);
}
