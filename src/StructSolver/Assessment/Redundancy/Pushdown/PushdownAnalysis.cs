using StructSolver.Assessment.Factors;
using StructSolver.Assessment.Rating;
using StructSolver.Assessment.Redundancy.Refined;
using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Assessment.Redundancy.Pushdown;

/// <summary>A growing vertical load on any structure, intact and damaged, and the system factors that follow.</summary>
internal sealed class PushdownAnalysis : IAnalysis
{
    public static readonly AnalysisKind Kind = new(
        "pushdown",
        "a growing vertical load: LF1, LFf, LFu, LFd, system factors and rating",
        Shape.Map([
            .. PushdownReader.Keys,
            Key.Optional("scan", Shape.Flag, "also try the loss of each main member alone, and rank the losses"),
            Key.Optional("tie_downs", Shape.Flag, "the bearings are anchored, so one that has to pull down draws no warning"),
            .. RefinedReader.Keys,
            CriteriaReader.CriteriaKey,
            .. FactorOptions.Keys,
            RatingRequest.Key,
        ])
    )
    {
        RootKeys = [TrafficReader.TrafficKey],
    };

    // Bending and shear at both ends, and torsion.
    private const int ChecksInAnElement = 5;

    private readonly Notes notes;
    private readonly bool scans;
    private readonly bool hasTieDowns;
    private readonly FactorOptions options;
    private readonly RatingRequest? rating;

    public PushdownAnalysis(ModelContents model)
    {
        Entry analysis = model.Analysis;
        (notes, Structure) = (model.Notes, model.Structure);
        PushdownSettings? settings = analysis.Reading.Attempt(() => PushdownReader.Read(model, analysis));
        FactorOptions? factors = analysis.Reading.Attempt(() => FactorOptions.Read(analysis, Structure));
        rating = RatingRequest.Read(model, factors);
        (Settings, options) = (Reading.Need(settings), Reading.Need(factors));
        (scans, hasTieDowns) = (analysis.Find("scan")?.Flag ?? false, analysis.Find("tie_downs")?.Flag ?? false);
        CheckSize(analysis);
        Refined = RefinedReader.Read(analysis, Structure, Settings, scans || !Structure.Damage.IsEmpty);
        if (hasTieDowns && Structure is { Roadway: null } or { Bridge.Bearings.LiftOff: true })
        {
            string where = Structure.Roadway is null ? "on a frame, whose supports always hold" : "on bearings that may lift off";
            analysis["tie_downs"].Warn($"has no effect {where}; remove it");
        }
    }

    public Structure Structure { get; }

    public PushdownSettings Settings { get; }

    /// <summary>Null where the grillage gives every result.</summary>
    public RefinedSettings? Refined { get; }

    public IEnumerable<SummaryLine> Describe()
    {
        if (Settings.Traffic is { } traffic)
        {
            yield return new("Traffic", TruckText.Load(traffic, Structure.Roadway!, notes.Units));
        }

        if (scans)
        {
            yield return new("Scan", $"{NumberText.Count(Structure.SingleLosses.Count())} single losses");
        }
    }

    public Findings Run(RunContext context)
    {
        PushdownRun run = Analyse(Structure, notes, context);
        var sheet = new Worksheet(notes, keepsTraces: context.Detail != Detail.Numbers);
        FactorReport? asBuilt = Structure.AsBuilt is { } built
            ? new(Analyse(built, new Notes(notes.Units), context), options, Worksheet.Silent)
            : null;
        var factors = new FactorReport(run, options, sheet, asBuilt);
        RatingReport? rated = rating is null ? null : new RatingReport(run, rating, factors, sheet);

        var findings = new Findings { Typed = factors.Studied() };
        var report = new PushdownReport(run, options.Criteria);
        report.AddValues(findings.Values);
        factors.AddValues(findings.Values);
        rated?.AddValues(findings.Values);
        var warnings = new PushdownWarnings(run);
        warnings.Add(findings.Values, hasTieDowns);
        if (context.Detail != Detail.Numbers)
        {
            report.AddPath(findings, context.Detail);
            new PushdownSummary(run, factors).Add(findings);
            report.AddSummaryTables(findings);
            factors.AddTable(findings);
            rated?.AddSummary(findings, context.Detail);
            if (rated is null)
            {
                findings.NotChecked.Add("The members' code checks and load rating, which analysis.rating adds; fatigue; connections.");
            }
            findings.Traces.AddRange([.. sheet.Traces, .. factors.TableTraces]);
        }

        if (context.Detail == Detail.Report)
        {
            new PushdownFigures(run, options.Criteria).Add(findings);
            findings.Tables.AddRange(
                run.Refined is null
                    ? []
                    :
                    [
                        RefinedWarnings.Checks(
                            run,
                            warnings.Watched.Where(one => one.Capacity.Refined is not null).Select(one => (one.Name, one.Capacity.Refined!))
                        ),
                    ]
            );
        }

        return findings;
    }

    private PushdownRun Analyse(Structure structure, Notes kept, RunContext context)
    {
        var analysis = new VerticalRedundancy(
            structure,
            Settings,
            new Effort(context.Threads, context.Cancellation) { Progress = context.Progress }
        );
        RedundancyResult result = analysis.Analyse();
        ImmutableArray<DamagedCapacity> scan = scans ? analysis.Scan() : [];
        RefinedRedundancy? refined = Refined is null ? null : new(structure, Settings, Refined, analysis.Effort);
        if (refined is not null)
        {
            result = refined.Refine(result);
            scan = [.. refined.Refine(scan, result, "single losses in the refined deck").OrderBy(loss => Math.Round(loss.Severity, 2))];
        }

        return new(analysis, Settings.Traffic, result, scan, kept) { Refined = refined };
    }

    private void CheckSize(Entry analysis)
    {
        (int main, long checks) = (0, 0);
        foreach (Member member in Structure.Frame.Members)
        {
            (main, checks) = member.Role == MemberRole.Main ? (main + 1, checks + ChecksInAnElement * member.Divisions) : (main, checks);
        }

        if (Structure.Roadway?.Lines.Sum(line => line.Nodes.Length) * checks > InfluenceSurface.MostOrdinates)
        {
            throw analysis.Error(
                $"would need influence surfaces of more than the limit of {NumberText.Count(InfluenceSurface.MostOrdinates)} ordinates; "
                    + "use fewer divisions, or fewer spans at a time"
            );
        }

        if (scans && !Structure.IsGenerated && main > DamageScenario.MostScenarios)
        {
            throw analysis["scan"]
                .Error(
                    $"would try more than the limit of {NumberText.Count(DamageScenario.MostScenarios)} losses; list "
                        + "those that matter under damage"
                );
        }
    }
}
