using System.Globalization;
using System.Text.RegularExpressions;
using StructSolver.Application;
using StructSolver.Assessment.Redundancy.Pushdown;
using StructSolver.Assessment.Redundancy.Refined;
using StructSolver.Assessment.Redundancy.Vertical;

namespace StructSolver.Benchmarks.Peer;

/// <summary>Times one pushdown of the refined deck against OpenSees' shells. Both are measured in CPU time, as the runs are long.</summary>
internal sealed partial class RefinedComparison(OpenSees peer)
{
    private const string Deck = "edge-girder-lost";

    // Of the script's own result. Halving our cells moves ours by about as much.
    private const double Accuracy = 0.03;

    // The span over 100 and over 50.
    private static readonly double[] Sags = [9.6, 19.2];

    /// <summary>False where OpenSees gives no result.</summary>
    public bool Run()
    {
        Console.WriteLine(
            $"\n| refined pushdown, {Deck} | at span / 100 | at span / 50 | CPU time | over StructSolver |\n|---|---|---|---|---|"
        );
        (RefinedTrial trial, int cells, double ours) = Ours();
        Row($"StructSolver, {cells} cells", [trial.Functional.Value, trial.Factor], ours);
        string script = File.ReadAllText(ReferenceData.File($"peer/shell-{Deck}.tcl"));
        (double[] reference, double seconds) = Theirs(script);
        Row("OpenSees, its own script", reference, seconds);

        // The symmetric solvers fail on its concrete's tangent.
        foreach (int steps in new[] { 3, 4, 5, 6, 8, 10, 15, 20, 30, 50 })
        {
            (string solver, (double[] factors, double quickest)) = new[] { "UmfPack", "BandGeneral" }
                .Select(solver => (solver, Run: Theirs(Tuned(script, steps, solver))))
                .MinBy(one => one.Run.Seconds);
            if (factors.Zip(reference).All(pair => Math.Abs(pair.First / pair.Second - 1) <= Accuracy))
            {
                Row($"OpenSees at its best: {steps} steps without iteration, {solver}", factors, quickest);
                return true;
            }
        }

        return false;

        void Row(string name, double[] factors, double time) =>
            Console.WriteLine(
                $"| {name} | {string.Join(" | ", factors.Select(factor => NumberText.Fixed(factor)))} | {NumberText.Rounded(time, 3)} s "
                    + $"| {NumberText.Rounded(time / ours, 2)}× |"
            );
    }

    // From the description to the end of the run: the mesh, the dead load, the end and the load at span / 100.
    private static (RefinedTrial Trial, int Cells, double Seconds) Ours()
    {
        const int Rounds = 5,
            Runs = 4;
        var pushdown = (PushdownAnalysis)Job.Prepare(ModelFile.Load(ReferenceData.File($"targets/refined/{Deck}.yaml"))).Analysis;
        var effort = new Effort(1, CancellationToken.None);
        var refined = new RefinedRedundancy(pushdown.Structure, pushdown.Settings, pushdown.Refined, effort);
        RefinedTrial trial = refined
            .Refine(new VerticalRedundancy(pushdown.Structure, pushdown.Settings, effort).Analyse())
            .Damage[0]
            .Capacity.Refined;
        double Round()
        {
            TimeSpan started = Environment.CpuUsage.TotalTime;
            for (int run = 0; run < Runs; run++)
            {
                // A new one, since each keeps its last meshes.
                new RefinedRedundancy(pushdown.Structure, pushdown.Settings, pushdown.Refined, effort)
                    .Prepare(trial.Case)
                    .Run(trial.Position, findsFunctional: true);
            }

            return (Environment.CpuUsage.TotalTime - started).TotalSeconds / Runs;
        }

        return (trial, refined.Prepare(trial).Deck.Mesh.Cells, Enumerable.Range(0, Rounds).Min(_ => Round()));
    }

    // The script takes 40 steps of dead load and 100 of trucks.
    private static string Tuned(string script, int steps, string solver)
    {
        int dead = Math.Max(2, steps / 5);
        (string Pattern, Func<Match, FormattableString> Text)[] edits =
        [
            (@"constraints .*", _ => $"constraints Plain"),
            (@"system .*", _ => $"system {solver}"),
            (@"algorithm .*", _ => $"algorithm Linear"),
            (@"LoadControl \S+", _ => $"LoadControl {1.0 / dead}"),
            (@"analyze 40", _ => $"analyze {dead}"),
            (@"\$i < 100", _ => $"$i < {steps}"),
            (@"(DisplacementControl \d+ 3) (\S+)", match => $"{match.Groups[1].Value} {Number(match, 2) * 100 / steps}"),
        ];
        return edits.Aggregate(script, (text, edit) =>
            Regex.Replace(text, edit.Pattern, match => FormattableString.Invariant(edit.Text(match)))
        );
    }

    private static double Number(Match match, int group) => double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^point (\S+) (\S+)", RegexOptions.Multiline)]
    private static partial Regex Point();

    private (double[] Factors, double Seconds) Theirs(string script)
    {
        (string output, double seconds) = peer.Output(script);
        (double Sag, double Factor)[] curve = [.. Point().Matches(output).Select(point => (Number(point, 1), Number(point, 2)))];
        var run = new PeerRun(1, seconds, "", curve);
        return curve.Any(point => point.Sag >= Sags[^1])
            ? (Array.ConvertAll(Sags, run.LoadAt), seconds)
            : ([double.NaN, double.NaN], double.PositiveInfinity);
    }
}
