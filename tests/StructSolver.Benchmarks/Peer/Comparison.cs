using System.Runtime.InteropServices;
using StructSolver.Application;
using StructSolver.Application.Exports.OpenSees;
using StructSolver.Mechanics.Frames;
using Forms = System.Func<string, System.Collections.Generic.IEnumerable<(string Settings, string Script)>>;

namespace StructSolver.Benchmarks.Peer;

/// <summary>Times StructSolver and OpenSees on the same work, and prints the tables of docs/performance.md.</summary>
/// <param name="only">Parts of the names of the rows to run; none runs all.</param>
internal sealed class Comparison(OpenSees peer, Tool tool, string[] only)
{
    private const double PushAccuracy = 0.005;
    private const double MotionAccuracy = 0.01;
    private const int SweepsTimed = 3;
    private const int MostSlowForms = 6;

    private static readonly int[] StepCounts = [2, 3, 5, 8, 12, 16, 20, 27, 35, 42, 50, 70, 100];

    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory();
    private bool hasFailed;

    public int Run()
    {
        Console.WriteLine($"{RuntimeInformation.OSArchitecture}, {Environment.ProcessorCount} cores\n");
        try
        {
            BesideOpenSees();
            if (IsWanted("threads"))
            {
                Threads();
            }
        }
        finally
        {
            scratch.Delete(recursive: true);
        }

        hasFailed |= IsWanted("refined") && !new RefinedComparison(peer).Run();

        return hasFailed ? 1 : 0;
    }

    private static string Time(double seconds) => $"{NumberText.Rounded(1000 * seconds, 3)} ms";

    private static string Times(double ratio) => $"{NumberText.Rounded(ratio, ratio < 100 ? 2 : 3)}×";

    private static string Mean(double[] ratios) => ratios.Length == 0 ? "not run" : Times(Math.Exp(ratios.Average(Math.Log)));

    // The torsion constant of a frame's first girder, in the file's units.
    private static (string Key, double Value) Torsion(Work frame)
    {
        ModelFile file = ModelFile.Load(frame.Path);
        FrameSection girder = Job.Prepare(file).Structure.Frame.Members[0].Section;
        return ($"sections.{girder.Name}.J", file.Units.ToFile(girder.J, Dimension.Inertia));
    }

    // Coarse steps that fail are cut, which can cost more than fine ones, so the search ends only after several slow forms in a row.
    private PeerRun Best(IEnumerable<(string Settings, string Script)> forms, Func<PeerRun, bool> isAccurate)
    {
        PeerRun best = null;
        int slowInARow = 0;
        foreach ((string settings, string script) in forms.TakeWhile(_ => slowInARow < MostSlowForms))
        {
            if (peer.Run(script, settings) is { } run && isAccurate(run))
            {
                run = run.Seconds > 3 * best?.Seconds ? run : peer.Quickest(script, run);
                slowInARow = run.Seconds > 1.5 * best?.Seconds ? slowInARow + 1 : 0;
                best = run.Seconds > best?.Seconds ? best : run;
            }
        }

        return best;
    }

    private bool IsWanted(string name) => only.Length == 0 || only.Any(name.Contains);

    private void BesideOpenSees()
    {
        Console.WriteLine("| work | result | exported script | OpenSees at its best | StructSolver | ratio |\n|---|---|---|---|---|---|");
        double[] untuned = [.. PlainDeck.Untuned.Where(deck => IsWanted($"untuned {deck.Name}")).Select(UntunedDeck)];
        double[] reference = [.. ReferenceData.Grillages.Where(name => IsWanted($"reference {name}")).Select(ReferenceDeck)];
        if (IsWanted("ten-times"))
        {
            LargeDeck();
        }

        foreach (string bent in new[] { "tall-p-delta", "four-columns-on-piles" }.Where(name => IsWanted($"pushover {name}")))
        {
            // Every count is tried, since a lucky one puts its steps on the corners of the curve.
            Pushover(bent, Intact($"piers/{bent}"), ("sections.cap.I", 0.35), script => Tuning.OfPush(script, Enumerable.Range(2, 150)));
        }

        if (IsWanted("pushover whole-bridge"))
        {
            Work frame = FrameOf(Example("examples/whole-bridge"));
            Pushover("whole-bridge", frame, Torsion(frame), script => Tuning.OfPush(script, StepCounts), checkingSteps: 50);
        }

        if (IsWanted("time-history"))
        {
            TimeHistories();
        }

        Console.WriteLine($"\nGeometric mean of the decks not tuned to: {Mean(untuned)}; of the reference grillages: {Mean(reference)}\n");
    }

    private double UntunedDeck(PlainDeck deck) =>
        Row(
            $"pushdown, {deck.Name}",
            Saved(deck.ToYaml()),
            "lfu",
            ("sections.girder.J", 1000),
            script => Tuning.OfPush(script, StepCounts),
            checkingSteps: 100
        );

    private double ReferenceDeck(string name) =>
        Row(
            $"pushdown, {name}",
            Intact($"grillages/{name}"),
            "lfu",
            ("sections.girder.J", 1000),
            _ => [("its own script", File.ReadAllText(ReferenceData.File($"peer/{name}.tcl")))],
            checkingSteps: 100
        );

    private void Pushover(string name, Work work, (string, double) stiffness, Forms forms, int checkingSteps = PushScript.Steps)
    {
        (double Moved, double Load)[] curve =
        [
            .. tool.Results(work).GetProperty("curve").EnumerateArray().Select(point => (point[0].GetDouble(), point[1].GetDouble())),
        ];
        bool FollowsCurve(PeerRun run) =>
            curve.All(point => Math.Abs(run.LoadAt(point.Moved / curve[^1].Moved) - point.Load) <= PushAccuracy * run.Answer);

        Row($"pushover, {name}: the curve", work, "pu", stiffness, forms, PushAccuracy, checkingSteps, FollowsCurve);
        Row($"pushover, {name}: Pu alone", work, "pu", stiffness, forms, PushAccuracy, checkingSteps);
    }

    // Five spans and twelve girders in 3,461 elements, against the 345 of three-spans.
    private void LargeDeck()
    {
        Work frame = FrameOf(Intact("bridges/simple-span").With(ReferenceData.TenTimes));
        Row("pushdown, ten-times deck", frame, "lfu", Torsion(frame), script => Tuning.OfPush(script, [20, 35, 50]), checkingSteps: 50);
    }

    private void TimeHistories()
    {
        string record = $"analysis.record='{ReferenceData.File("records/site-d/RSN953_NORTHR_MUL009.AT2").Replace('\\', '/')}'";
        Work column = Intact("dynamics/elastoplastic-earthquake").With(record),
            bent = Intact("piers/four-columns-on-piles")
                .With("analysis.type=time-history", record, "analysis.direction=ux", "analysis.damping={ratio: 5 %, model: mass}");
        double step = tool.Results(column).GetProperty("record").GetProperty("dt").GetDouble();
        Forms forms = script => Tuning.OfMotion(script, step);
        Row("time history, one column", column, "peak_displacement", ("sections.column.I", 1e-3), forms, MotionAccuracy);
        Row("time history, four columns with P-Δ", bent, "peak_displacement", ("sections.cap.I", 0.35), forms, MotionAccuracy);
    }

    private void Threads()
    {
        Work bridge = Example("examples/three-span-bridge"),
            readme = Example("models/bridges/cover-plated-stringers"),
            starter = Example("examples/steel-girder").With("analysis.model=grillage");
        string twenty = $"bridge.spans=[{string.Join(", ", Enumerable.Repeat("100 ft", 20))}]";
        (string Name, Work Work, int Tries)[] rows =
        [
            ("the README's bridge", readme, 10),
            ("the same on the grillage alone", readme.With("analysis.model=grillage"), 15),
            ("steel-girder on the grillage alone", starter, 15),
            ("the same with twenty spans", starter.With(twenty), 5),
            ("steel-girder", Example("examples/steel-girder"), 5),
            ("the same with twenty spans", Example("examples/steel-girder").With(twenty), 2),
            ("three-span-bridge", bridge, 15),
            ("twelve girders, five spans", bridge.With("bridge.girders.count=12", "bridge.spans=[60 ft, 80 ft, 90 ft, 80 ft, 70 ft]"), 5),
            ("a sweep of three-spans", tool.Sweep(Intact("grillages/three-spans"), "sections.girder.J", 1000).Sweep, 5),
        ];
        Console.WriteLine("| whole process | one thread | two threads | ratio |\n|---|---|---|---|");
        foreach ((string name, Work work, int tries) in rows)
        {
            ((double Seconds, string Results) one, (double Seconds, string Results) two) = (
                tool.Time(work, 1, tries),
                tool.Time(work, 2, tries)
            );
            string ratio = NumberText.Fixed(one.Seconds / two.Seconds) + (one.Results == two.Results ? "×" : "×, DIFFERENT RESULTS");
            hasFailed |= one.Results != two.Results;
            Console.WriteLine($"| {name} | {Time(one.Seconds)} | {Time(two.Seconds)} | {ratio} |");
        }

        Console.WriteLine();
    }

    /// <param name="checkingSteps">Shortens the check of a slow exported script, which otherwise runs as it is.</param>
    private double Row(
        string name,
        Work work,
        string result,
        (string Key, double Value) stiffness,
        Forms tuned,
        double accuracy = PushAccuracy,
        int checkingSteps = PushScript.Steps,
        Func<PeerRun, bool> alsoMatches = null
    )
    {
        double ours = tool.Results(work).GetProperty(result).GetDouble();
        string script = tool.Export(work, "opensees");
        PeerRun check = peer.Run(script.Replace($"set steps {PushScript.Steps}", $"set steps {checkingSteps}", StringComparison.Ordinal));
        PeerRun best = Best(tuned(script), run => Math.Abs(run.Answer / ours - 1) <= accuracy && alsoMatches?.Invoke(run) != false);
        (Work sweep, int runs) = tool.Sweep(work, stiffness.Key, stiffness.Value);
        double seconds = tool.Time(sweep, 1, SweepsTimed).Seconds / runs,
            ratio = (best?.Seconds ?? double.NaN) / seconds;
        bool agrees = check is not null && Math.Abs(check.Answer / ours - 1) <= accuracy;
        hasFailed |= !agrees || best is null;
        string exported = check is null ? "no result" : NumberText.Rounded(check.Answer, 5) + (agrees ? "" : " DIFFERS");
        string theirs = best is null ? "no result" : $"{Time(best.Seconds)}, {best.Settings}";
        Console.WriteLine($"| {string.Join(" | ", name, NumberText.Rounded(ours, 5), exported, theirs, Time(seconds), Times(ratio))} |");
        return ratio;
    }

    private static Work Example(string name) => new(ReferenceData.InCheckout($"{name}.yaml"));

    // A case's damage is its last key.
    private Work Intact(string name) => Saved(File.ReadAllText(ReferenceData.File($"cases/{name}.yaml")).Split("\ndamage:")[0]);

    // With the load where it governs, so that both programs push the same frame once.
    private Work FrameOf(Work bridge) => Saved(tool.Export(bridge, "frame"));

    private Work Saved(string text)
    {
        string path = Path.Combine(scratch.FullName, $"{scratch.GetFiles().Length}.yaml");
        File.WriteAllText(path, text);
        return new(path);
    }
}
