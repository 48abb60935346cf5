using StructSolver.Assessment.Factors;
using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Traffic;
using static StructSolver.Basics.Units.NumberText;

namespace StructSolver.Assessment.Redundancy.Pushdown;

/// <summary>A pushdown's system factors from the tables, by direct analysis and by re-analysis, and its reliability indices.</summary>
internal sealed class FactorReport
{
    // Half of the last digit that a factor is given to.
    private const double Indistinguishable = 0.005;

    private readonly PushdownRun run;
    private readonly Superstructure? classified;
    private readonly TableFactors? tables;
    private readonly SystemReliability? reliability;
    private readonly List<string> tableCaveats = [];
    private readonly Reanalysis? reanalysis;

    /// <param name="asBuilt">
    /// Of the structure before its condition. A deteriorated member fails early, which looks like redundancy, so these bound the factors.
    /// </param>
    public FactorReport(PushdownRun run, FactorOptions options, Worksheet sheet, FactorReport? asBuilt = null)
    {
        (this.run, Criteria, AsBuilt) = (run, options.Criteria, asBuilt);
        RedundancyResult result = run.Result;
        if (result.First is not { Factor: > 0 } first)
        {
            return;
        }

        TraceFirstFailure(first, sheet);
        double? lfd = run.WorstDamage?.Lfd;
        Direct = new(
            SystemFactor.DirectUltimate(result.Ru!.Value, first.DeadRatio, Criteria, sheet),
            lfd is null ? null : SystemFactor.DirectDamaged(lfd.Value / first.Factor, first.DeadRatio, Criteria, sheet)
        );
        reanalysis = options.HasExact ? new(run, Criteria) : null;
        Exact = reanalysis?.Find(Direct, first.Factor, sheet).AtMost(asBuilt?.Exact);
        if (Direct.AtMost(asBuilt?.Direct) is var bounded && bounded != Direct)
        {
            run.Notes.Warn(
                "the condition lowers LF1 more than the structure's capacity, which is no gain in redundancy; where the structure as built "
                    + "has the lower φs, that is the one given"
            );
            Direct = bounded;
        }
        bool isBaseLoad = run.Traffic is { Lanes: <= 2, Fixed: null } traffic && traffic.Vehicles[0] == Vehicles.Hs20;
        double? span = isBaseLoad ? first.Load.Position!.Trucks.Max(truck => SpanLength(truck.Span)) : null;
        reliability = SystemReliability.Of(first.Factor, result.Lfu, lfd, span, run.Traffic?.Lanes ?? 2, Criteria, sheet);
        if (options.TableKind is { } kind && isBaseLoad)
        {
            classified = options.Apply(DeckClassification.Of(run.Structure.Bridge.Deck!, kind, result), run.Notes);
            var own = new Worksheet(run.Units, Caveat, run.Notes.KeepsAssumptions);
            tables = TableFactors.Of(classified, Criteria, own);
            TableTraces = own.Traces;
        }
    }

    public Criteria Criteria { get; }

    public FactorReport? AsBuilt { get; }

    public PushdownRun Run => run;

    public IReadOnlyList<Trace> TableTraces { get; } = [];

    public FactorPair Direct { get; }

    /// <summary>Null where it is switched off, or there is no LF1.</summary>
    public FactorPair? Exact { get; }

    /// <summary>Null where the tables are switched off or do not apply.</summary>
    public FactorPair? Tabulated => tables is null ? null : new FactorPair(tables.Ultimate, tables.Damaged).AtMost(AsBuilt?.Tabulated);

    /// <summary>What the tables are held against: the exact factors, else the direct ones.</summary>
    private FactorPair Best => new(Exact?.Ultimate ?? Direct.Ultimate, Exact?.Damaged ?? Direct.Damaged);

    private double FunctionalRd => run.AllDamage.Min(damage => damage.Capacity.FunctionalFactor ?? damage.Lfd) / classified!.Lf1;

    private bool OverstatesIntact => Tabulated?.Ultimate > Best.Ultimate + Indistinguishable;

    private bool OverstatesDamaged => Tabulated?.Damaged > Best.Damaged + Indistinguishable;

    /// <summary>Null where there is no damage, or no equation in the tables to compare with.</summary>
    public StudiedBridge? Studied() =>
        (tables?.Lfu, tables?.Rd, run.Result.OverLf1(run.WorstDamage?.Lfd)) is not ({ } tableLfu, { } tableRd, { } rd)
            ? null
            : new("", classified!, run.Result.Lfu, rd, tableLfu, tableRd)
            {
                Intact = new(Tabulated?.Ultimate ?? double.NaN, Direct.Ultimate, Exact?.Ultimate),
                Damaged = new(Tabulated?.Damaged ?? double.NaN, Direct.Damaged, Exact?.Damaged),
                Lanes = run.Traffic?.Lanes ?? 2,
                FunctionalRd = FunctionalRd,
                FunctionalFactor = SystemFactor.Damaged(FunctionalRd, classified!.DeadRatio, Criteria, null),
                IsOutOfReach = Exact is { IsOutOfReach: true },
                CentralAngle = Math.Abs(classified!.Span / run.Structure.Bridge.Deck!.Deck.Radius ?? 0),
            };

    public void AddValues(Fields values)
    {
        values.Add("system_factor", new Fields { Direct.ToFields(), { "exact", ExactFields() }, { "table", TableFields() } });
        values.Add("remedies", reanalysis?.RemedyFields());
        values.Add("beta", reliability?.ToFields());
    }

    public IEnumerable<SummaryLine> Summary()
    {
        if (Direct.Governing is null)
        {
            return [];
        }

        bool isCompared = Exact is not null || tables is not null;
        return
        [
            new(
                "φs",
                Fixed(Direct.Governing),
                Direct.Damaged is null
                    ? "by direct analysis of the intact structure"
                    : $"by direct analysis: {Fixed(Direct.Ultimate)} intact, {Fixed(Direct.Damaged)} damaged"
            ),
            .. reanalysis?.Remedies() ?? [],
            .. isCompared ? reliability!.Summary() : [],
        ];
    }

    public void AddTable(Findings findings)
    {
        if (Exact is null && tables is null)
        {
            return;
        }

        (string Name, FactorPair? Factors)[] methods =
        [
            .. new[] { ("table", Tabulated), ("direct", Direct), ("exact", Exact) }.Where(method => method.Item2 is not null),
        ];
        findings.Tables.Add(
            new Table(
                "system-factors",
                "System factors φs",
                [
                    "state",
                    .. methods.Select(method => new Column(method.Name)),
                    .. tables is null ? [] : new Column[] { "table is", "table row" },
                ],
                [
                    Row("intact", pair => pair.Ultimate, tables?.IntactRow, OverstatesIntact),
                    Row("damaged", pair => pair.Damaged, tables?.DamagedRow, OverstatesDamaged),
                ]
            )
            {
                InSummary = true,
            }
        );

        object?[] Row(string state, Func<FactorPair, double?> of, RowChoice? row, bool overstates) =>
            [
                state,
                .. methods.Select(method => of(method.Factors!.Value) is { } factor ? (object)Math.Round(factor, 3) : "none"),
                .. row is null
                    ? []
                    : new[]
                    {
                        overstates ? "UNCONSERVATIVE"
                        : of(Best) is null ? ""
                        : "conservative",
                        row.Row,
                    },
            ];
    }

    public string Verdict()
    {
        if (Direct.Governing is not { } governing)
        {
            return "";
        }

        PushdownRun[] runs = [run, AsBuilt?.run ?? run];
        bool lacksIntact = runs.Any(one => one.Result.Ru < Criteria.TargetRu),
            lacksDamaged = runs.Any(one => one.Result.OverLf1(one.WorstDamage?.Lfd) < Criteria.TargetRd);
        string judgement =
            lacksIntact || lacksDamaged
                ? $"It falls short of the redundancy target {Which(lacksIntact, lacksDamaged)}"
                : $"It meets the redundancy target {Which(true, Direct.Damaged is not null)}";
        return $"{judgement}: φs = {Fixed(governing)}."
            + (Exact is { IsOutOfReach: true } ? " Stronger main members alone would not meet it." : "")
            + (
                OverstatesIntact || OverstatesDamaged
                    ? $" The table factor is unconservative for it {Which(OverstatesIntact, OverstatesDamaged)}."
                    : ""
            );

        static string Which(bool intact, bool damaged) =>
            intact && damaged ? "both intact and damaged"
            : intact ? "when intact"
            : "when damaged";
    }

    private static void TraceFirstFailure(MemberFailure first, Worksheet sheet)
    {
        Measure Effect(double value) => new(value, PushPresentation.DimensionOf(first.Place.Action));
        sheet
            .Begin("First member failure")
            ?.Step(
                "LF1",
                "NCHRP 776 Eq. 2.13",
                "(R − D) / L1",
                $"({Effect(first.Resistance)} − {Effect(first.Dead)}) / {Effect(first.Live)}",
                first.Factor
            );
    }

    private Fields? ExactFields() => Exact is { } exact ? new Fields { exact.ToFields(), { "out_of_reach", exact.IsOutOfReach } } : null;

    private Fields? TableFields() =>
        tables is null
            ? null
            : new Fields
            {
                Tabulated!.Value.ToFields(),
                { "ultimate_table", tables.UltimateTable },
                { "lfu", tables.Lfu },
                { "rd", tables.Rd },
                { "unconservative", OverstatesIntact || OverstatesDamaged },
                { "in_range", tableCaveats.Count == 0 },
                { "lf1_sagging", classified!.Lf1BySign?.Sagging },
                { "lf1_hogging", classified.Lf1BySign?.Hogging },
                { "kind", PushPresentation.NameOf(classified.Kind) },
                { "row", tables.RowFields() },
                { "bridge", Inputs(classified, run.Structure.Bridge.Deck!.Deck) },
            };

    private static Fields Inputs(Superstructure bridge, Deck deck) =>
        new()
        {
            { "continuous", bridge.IsContinuous },
            { "girders", bridge.Girders },
            { "spacing", bridge.Spacing, Dimension.Length },
            { "width", bridge.Width, Dimension.Length },
            { "span", bridge.Span, Dimension.Length },
            { "compact", bridge.IsCompact },
            { "box_damage", PushPresentation.NameOf(bridge.BoxDamage) },
            { "beam_weight", bridge.BeamWeight, Dimension.ForcePerLength },
            { "slab_moment", bridge.SlabMoment, Dimension.MomentPerLength },
            { "skew", bridge.Skew, Dimension.Angle },
            { "radius", deck.Radius, Dimension.Length },
        };

    private double SpanLength(int span) => run.Structure.Roadway!.Supports[span + 1] - run.Structure.Roadway.Supports[span];

    // The tables' advice to run a direct analysis has been taken.
    private void Caveat(string text)
    {
        tableCaveats.Add(text);
        run.Notes.Warn("table factors: " + text.Replace("use a direct analysis", "rely on the direct analysis"));
    }
}
