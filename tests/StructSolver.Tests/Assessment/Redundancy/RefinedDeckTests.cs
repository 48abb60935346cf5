using StructSolver.Application;
using StructSolver.Assessment;
using StructSolver.Assessment.Redundancy.Pushdown;
using StructSolver.Assessment.Redundancy.Refined;
using StructSolver.Bridges;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Frames;
using StructSolver.Tests.Bridges.Decks;

namespace StructSolver.Tests.Assessment.Redundancy;

public class RefinedDeckTests
{
    private const string FourGirders = """
        units: kip-in
        sections:
          girder: {shape: i-girder, steel: A709-50, top_flange: {width: 14, thickness: 0.75}, web: {depth: 42, thickness: 0.5625}, bottom_flange: {width: 16, thickness: 1}}
        bridge:
          spans: [960]
          construction: shored
          girders: {count: 4, spacing: 96, section: girder, shear_capacity: none}
          deck: {thickness: 8, fc: 4, overhang: 36, curb: 18, bars: [{size: 5, spacing: 8, depth: 2.3}, {size: 5, spacing: 8, depth: 6.7}]}
        damage: [{remove: girder 1}]
        analysis: {exact_factors: false}
        """;

    private const string AtMidspan =
        "traffic.fixed=[{front_axle: 300, offset: -102, heading: -1}, {front_axle: 300, offset: 18, heading: -1}]";

    public static TheoryData<string> DrawnTypes => [.. TestDeck.EveryType.Select(row => row.Data).SkipLast(1)];

    // Layered shells that crack and soften, in OpenSees 3.8, at a deflection of the span / 100.
    [Theory]
    [InlineData("title=plain", 1.65)]
    [InlineData("bridge.cross_frames={spacing: 240, depth: 30, area: 2.9, capacity: 55}", 2.53)]
    public void A_deck_without_its_edge_girder_carries_what_OpenSees_finds(string setting, double expected) =>
        Check.Close(expected, Models.Run(FourGirders, AtMidspan, setting).Number("damage.0.lff"), 0.07);

    [Theory]
    [InlineData(0, 300)]
    [InlineData(45, 156)]
    public void Halving_the_cells_moves_LFd_by_under_three_percent(int skew, int governingFront)
    {
        string[] settings = [$"bridge.skew={skew} deg", AtMidspan.Replace("300", $"{governingFront}")];
        Check.Close(
            Models.Run(FourGirders, [.. settings, "analysis.cell_size=12"]).Number("damage.0.lfd")!.Value,
            Models.Run(FourGirders, settings).Number("damage.0.lfd"),
            0.03
        );
    }

    [Fact]
    public void A_long_deck_scouted_on_its_nearby_spans_finds_the_span_that_governs_the_whole()
    {
        string[] longDeck = ["bridge.spans=[600, 720, 720, 720, 1100, 720, 720, 600]", "analysis.cell_size=72", "traffic={search: quick}"];
        var pushdown = (PushdownAnalysis)
            Job.Prepare(
                longDeck.Select(set => set.Split('=')).Aggregate(ModelFile.Parse(FourGirders), (file, set) => file.With(set[0], set[1]))
            ).Analysis;
        var refined = new RefinedRedundancy(pushdown.Structure, pushdown.Settings, pushdown.Refined, new());
        RefinedTrial found = refined.Governing(pushdown.Structure.Damage[0].States, isDamaged: true),
            scout = found.Scout;

        Assert.Equal(((4, 4), null, 2), (found.Case.Spans, found.Case.SpansAround, scout.Case.SpansAround));
        Check.Close(refined.Prepare(scout.Case with { SpansAround = null }).Run(scout.Position).Factor, scout.Factor, 0.01);
    }

    // Short cells where its strands end, or over its last bearing, would crush under its own weight.
    [Theory]
    [InlineData("remove: web 1")]
    [InlineData("remove: web 1 bearing 1")]
    public void A_concrete_box_does_not_fail_at_its_ends_on_finer_cells(string damage)
    {
        string box = TestDeck.Yaml(
            "spans: 720, girders: {section: cell, shear_capacity: none}, deck: {curb: 12, moment_capacity: 40}",
            $"[{{{damage}}}]"
        );
        double? Lfd(int cell) =>
            Models
                .Run(box, $"analysis={{exact_factors: false, cell_size: {cell}}}", "traffic.fixed=[{front_axle: 400, offset: -64}]")
                .Number("damage.0.lfd");

        Check.Close(Lfd(18)!.Value, Lfd(36), 0.03);
    }

    // The slab crushes in a short spot beside each of these.
    [Theory]
    [InlineData("remove: girder 1 bearing 1", "[960]", 100)]
    [InlineData("fracture: {members: girder 1, at: 400}", "[720]", 230)]
    public void Halving_the_cells_moves_LFd_by_under_three_percent_after_local_damage(string damage, string spans, int front)
    {
        string[] settings = [$"damage=[{{{damage}}}]", $"bridge.spans={spans}", AtMidspan.Replace("300", $"{front}")];
        Check.Close(
            Models.Run(FourGirders, [.. settings, "analysis.cell_size=12"]).Number("damage.0.lfd")!.Value,
            Models.Run(FourGirders, settings).Number("damage.0.lfd"),
            0.03
        );
    }

    [Fact]
    public void A_column_of_cells_midway_between_two_tubs_goes_with_the_cracked_one()
    {
        double? Lfd(int girder, int offset) =>
            Models
                .Run(
                    TestDeck.Yaml(
                        "spans: 918, girders: {count: 2, spacing: 194, section: tub}, deck: {thickness: 8, curb: 12}",
                        $"[{{fracture: {{members: girder {girder}, at: 838}}}}]"
                    ),
                    "analysis={exact_factors: false, cell_size: 60}",
                    $"traffic.fixed=[{{front_axle: 588, offset: {offset}}}]"
                )
                .Number("damage.0.lfd");

        Check.Close(Lfd(1, -100)!.Value, Lfd(2, 100), 1e-3);
    }

    [Fact]
    public void Steps_that_overshoot_do_not_go_round_for_ever()
    {
        const string Deck = """
            units: kip-in
            sections:
              main: {shape: i-girder, steel: A709-50, top_flange: {width: 24, thickness: 1.65}, web: {depth: 60, thickness: 0.9315}, bottom_flange: {width: 28, thickness: 1.725}}
              small: {shape: rolled, name: W27x114, steel: A709-50}
              cross: {shape: rolled, name: W36x210, steel: A709-50}
            bridge:
              spans: [959.573, 695, 825]
              deck: {curb: 1.938, thickness: 8}
              girders: {section: main, count: 2, spacing: 300.106}
              floor_beams: {spacing: 284.905, section: cross}
              stringers: {count: 3, section: small}
              lift_off: true
            damage: [{weaken: {members: slab, strength: 0.736}, span: 2, from: 323.175, to: 410.05}]
            analysis: {exact_factors: false, cell_size: 5 ft, displacement_limit: 14 in}
            traffic: {fixed: [{span: 2, front_axle: 1313.328, offset: 14.28134}]}
            """;

        Assert.Equal("refined", Models.Run(Deck).Value("damage.0.model"));
    }

    // One row of cells bends evenly, so the slab could not hinge at both ends of the crack, and would pass any shear.
    [Fact]
    public void A_crack_has_three_rows_of_cells_however_large_they_are()
    {
        Deck deck = Read(FourGirders, "damage=[{fracture: {members: girder 1, at: 400}}]").Damage[0].States[0].Deck;
        var mesh = new SlabMesh(new(deck), 96, (0, 0));

        Assert.Equal(3, Enumerable.Range(0, mesh.Rows - 1).Count(row => deck.Damage.IsGone(0, mesh.Middle(row))));
    }

    [Theory]
    [InlineData("title=plain")]
    [InlineData("sections.girder={shape: precast, name: AASHTO-IV, concrete: 6, strands: {count: 28}}")]
    [InlineData("sections.girder={shape: rolled, name: W36x135, steel: A709-50}")]
    [InlineData("bridge.skew=30")]
    public void At_the_same_sag_the_grillage_carries_a_little_less_after_damage(string setting)
    {
        Outcome refined = Models.Run(FourGirders, AtMidspan, setting);
        string limit = FormattableString.Invariant($"analysis.displacement_limit={refined.Number("damage.0.ultimate.displacement")}");
        Outcome grillage = Models.Run(FourGirders, AtMidspan, setting, limit, "analysis.model=grillage");

        Assert.InRange(grillage.Number("damage.0.lfd")!.Value / refined.Number("damage.0.lfd")!.Value, 0.7, 1.05);
    }

    [Theory]
    [MemberData(nameof(DrawnTypes))]
    public void Moments_and_reactions_balance_the_loads(string type)
    {
        // Each axle of an HS-20 truck whose middle axle is at midspan, on the moment's influence line at a row of cells.
        LastState last = Push(new TestDeck($"spans: 960, dead_load: 0.1, {type}").Structure, null, 60);
        RefinedDeck deck = last.Push.Deck;
        int row = deck.Mesh.Rows / 5;
        double x = deck.Mesh.Middle(row),
            dead = 0.1 * deck.Deck.Girders.Length,
            factor = (last.Reactions.Sum(one => one.Force) - 960 * dead) / 72;
        Check.Close(last.Trial.Factor, factor, 0.02);
        double moment = dead * x * (960 - x) / 2 + factor * x * (8 * 312 + 32 * 480 + 32 * 648) / 960;
        Check.Close(moment, LastState.Moments(deck, row, last.Strains).Sum(), 0.02);
    }

    [Theory]
    [MemberData(nameof(DrawnTypes))]
    public void Intact_it_agrees_with_the_grillage(string type)
    {
        // With a slab that the wheels cannot break, which the grillage does not follow.
        Outcome Run(string model, double? limit) =>
            Models.Run(
                TestDeck.Yaml($"spans: 960, {type.Replace("section:", "shear_capacity: none, section:")}"),
                FormattableString.Invariant($"analysis={{{model}, exact_factors: false, displacement_limit: {limit}}}"),
                "bridge.deck.moment_capacity=40",
                "traffic.fixed=[{front_axle: 648, offset: -60}, {front_axle: 648, offset: 60}]"
            );
        Outcome refined = Run("model: refined, cell_size: 40", 19.2);

        Check.Close(Run("model: grillage", refined.Number("ultimate.displacement")).Number("lfu")!.Value, refined.Number("lfu"), 0.08);
    }

    [Fact]
    public void An_unshored_girder_has_its_wet_slab_in_its_steel()
    {
        // Under the weight that it was built with, the slab has no strain and nothing moves but the web's shear.
        Structure bridge = Read(
            FourGirders,
            "bridge.construction=unshored",
            "bridge.deck.barrier=0",
            "bridge.deck.wearing_surface=0",
            "bridge.deck.overhang=48"
        );
        LastState unshored = Push(bridge, null, 24);
        double weight = (96 * 8 * 0.150 + 50.125 * 0.490) / 1728;
        Check.Close(weight * 960 * 960 / 8 / (29_000 / 2.6 * 0.5625 * 43.75), unshored.Trial.DeadSag, 0.5);
        Assert.True(Push(Read(FourGirders), null, 24).Trial.DeadSag > 5 * unshored.Trial.DeadSag);
    }

    [Theory]
    [InlineData("bridge.girders.count=3", "bridge.skew=30")]
    [InlineData("bridge.girders.count=4", "damage=[{remove: girder 2}]")]
    public void The_search_finds_what_an_exhaustive_one_finds(string girders, string setting)
    {
        string[] settings = ["bridge.spans=[600]", girders, setting, "analysis.cell_size=36"];
        Check.Close(
            Models.Run(FourGirders, [.. settings, "traffic.search=exhaustive"]).Number("damage.0.lfd")!.Value,
            Models.Run(FourGirders, settings).Number("damage.0.lfd"),
            0.02
        );
    }

    [Fact]
    public void The_remedy_meets_the_target_when_it_is_drawn()
    {
        Outcome lacking = Models.Run(FourGirders, AtMidspan, "analysis.exact_factors=true", "analysis.cell_size=36");
        double more = lacking.Number("remedies.slab_bars")!.Value;
        Outcome mended = Models.Run(
            FourGirders,
            AtMidspan,
            "analysis.cell_size=36",
            FormattableString.Invariant($"bridge.deck.longitudinal_ratio={0.01 * more}"),
            FormattableString.Invariant(
                $"bridge.deck.bars=[{{size: 5, spacing: {8 / more}, depth: 2.3}}, {{size: 5, spacing: {8 / more}, depth: 6.7}}]"
            )
        );
        Assert.True(lacking.Number("damage.0.rd") < 0.4);
        Check.Close(0.47 * lacking.Number("lf1")!.Value, mended.Number("damage.0.lfd"), 0.015);
    }

    [Fact]
    public void Barriers_on_the_edges_weigh_more_than_shared_ones_which_draw_a_warning()
    {
        Outcome shared = Models.Run(FourGirders, AtMidspan);
        Outcome placed = Models.Run(
            FourGirders,
            AtMidspan,
            "bridge.deck.barrier=0",
            "bridge.line_loads=[{name: near, at: 9, weight: 0.45 kip/ft}, {name: far, at: 351, weight: 0.45 kip/ft}]"
        );
        Assert.True(placed.Number("damage.0.lfd") < 0.9 * shared.Number("damage.0.lfd"));
        Assert.Contains(shared.Job.Notes.Warnings, warning => warning.Contains("barriers' weight"));
        Assert.DoesNotContain(placed.Job.Notes.Warnings, warning => warning.Contains("barriers' weight"));
    }

    // The bottom mat alone all but gives this hogging capacity.
    [Fact]
    public void A_mat_that_is_hardly_needed_is_still_sized() =>
        Assert.All(Enumerable.Range(0, 20), step =>
            Assert.Equal(2, SlabLaws.Across(new(8, new(4), new(Backbone.Ductile(10.4 + 0.008 * step)))).Count)
        );

    [Theory]
    [InlineData("remove: girder 1, from: 150, to: 390", true)]
    [InlineData("remove: girder 1", false)]
    public void Crushing_where_a_girder_ends_draws_a_warning(string damage, bool warns) =>
        Assert.Equal(
            warns,
            Models
                .Run(
                    FourGirders,
                    AtMidspan.Replace("300", "100"),
                    $"damage=[{{{damage}}}]",
                    "bridge.cross_frames={spacing: 240, depth: 30, area: 2.9, capacity: 55}"
                )
                .Job.Notes.Warnings.Any(warning => warning.Contains("where the girder ends"))
        );

    [Fact]
    public void A_second_thread_changes_no_number()
    {
        double? Lfd(int threads) =>
            Job.Run(ModelFile.Parse(FourGirders).With("analysis.cell_size", "48"), new RunContext(Threads: threads)).Number("damage.0.lfd");

        Assert.Equal(Lfd(1), Lfd(64));
    }

    [Fact]
    public void Mats_that_stand_for_a_capacity_have_it()
    {
        DeckSlab slab = Read(
            FourGirders,
            "bridge.deck={thickness: 8, moment_capacity: {positive: 18, negative: 12}}"
        ).Bridge.Deck.Deck.Slab;
        var law = DeckSlab.LawOf(new(12, 8, slab.Concrete, [.. SlabLaws.Across(slab).Select(mat => mat with { Steel = new(60, 60) })]));
        Check.Close(18, law.Positive.Peak, 0.03);
        Check.Close(12, law.Negative.Peak, 0.03);
    }

    [Fact]
    public void A_deck_that_falls_gives_the_share_of_its_dead_load_that_it_carries()
    {
        Outcome heavy = Models.Run(FourGirders, AtMidspan, "bridge.dead_load=0.4"),
            heavier = Models.Run(FourGirders, AtMidspan, "bridge.dead_load=0.8");
        Assert.Equal(("dead-load", 0), (heavy.Value("damage.0.ultimate.cause"), heavy.Number("damage.0.lfd")));
        Check.Close(heavy.Number("damage.0.dead_load_carried")!.Value / 2, heavier.Number("damage.0.dead_load_carried"), 0.01);
    }

    [Theory]
    [InlineData("sections.girder={E: 29000, I: 20000, J: 500, depth: 48, plastic_moment: 60000}", "given by its curves; draw it")]
    [InlineData("analysis.cell_size=0.01", "raise analysis.cell_size")]
    public void What_it_does_not_cover_stays_on_the_grillage_or_is_refused(string setting, string reason)
    {
        Outcome outcome = Models.Run(FourGirders, AtMidspan, setting, "bridge.dead_load=0.1");
        Assert.Equal("grillage", outcome.Value("damage.0.model"));
        Assert.Contains(outcome.Job.Notes.Assumptions, used => used.Key == "analysis.model" && used.Rule.Contains(reason));
        Assert.Contains(reason, Models.Refusal(FourGirders, setting, "bridge.dead_load=0.1", "analysis.model=refined"));
    }

    [Theory]
    [InlineData("{front_axle: 2000, offset: 0}", "puts no wheel within span 1")]
    [InlineData("{front_axle: 500, offset: 170}", "beyond the curb")]
    [InlineData("{front_axle: 500, offset: 0, span: 2}", "past the last span")]
    public void A_fixed_truck_must_stand_on_the_roadway(string truck, string error) =>
        Assert.Contains(error, Models.Refusal(FourGirders, $"traffic.fixed=[{truck}]"));

    /// <summary>Twenty decks, or as many as STRUCTSOLVER_STRESS says. The slowest types have the smallest shares.</summary>
    [Theory]
    [InlineData("IGirder", 0.35)]
    [InlineData("TBeam", 0.15)]
    [InlineData("TubGirder", 0.1)]
    [InlineData("SpreadBox", 0.025)]
    [InlineData("SingleCellBox", 0.15)]
    [InlineData("MultiCellBox", 0.025)]
    [InlineData("TwoGirder", 0.1)]
    [InlineData("AdjacentBox", 0.05)]
    [InlineData("Slab", 0.05)]
    public void Random_decks_finish(string type, double share)
    {
        int count = (int)
            Math.Ceiling(share * (int.TryParse(Environment.GetEnvironmentVariable("STRUCTSOLVER_STRESS"), out int stress) ? stress : 20));
        IEnumerable<string> decks =
            from seed in Enumerable.Range(0, int.MaxValue)
            let drawn = new RandomDeck(Enum.Parse<DeckType>(type), seed, Mirror.None).Draw()
            select drawn.Yaml($"damage: [{{{(seed % 3 == 0 ? drawn.Graded : drawn.Loss)}}}]");
        Assert.All(decks.Where(yaml => RefinedDeck.WhyNot(Read(yaml).Bridge.Deck.Deck) is null).Take(count), yaml =>
        {
            Structure bridge = Read(yaml);
            RefinedTrial trial = null;
            Exception error = Record.Exception(() => trial = Push(bridge, bridge.Damage[0].States[0], 48).Trial);
            Assert.True(
                error is null && trial.Residual < 2e-3 && (trial.Falls || Math.Abs(trial.End.Use - 1) < 0.1),
                $"{error?.Message} {trial?.End}\n{yaml}"
            );
        });
    }

    private static Structure Read(string yaml, params string[] settings) =>
        settings
            .Select(setting => setting.Split('=', 2))
            .Aggregate(ModelFile.Parse(yaml), (file, pair) => file.With(pair[0], pair[1]))
            .Read(model => model.Structure);

    // One truck at the near curb, with its middle axle at midspan.
    private static LastState Push(Structure bridge, DamagedState state, double cell)
    {
        Deck deck = state?.Deck ?? bridge.Bridge.Deck.Deck;
        int span = state?.Span ?? 0;
        var of = new RefinedCase(deck, cell, (span, span), state is not null);
        var push = new RefinedPush(of, of.Build(), new(DeckModel.Refined, cell, null, null), new(bridge.Frame, bridge.Roadway), new());
        var truck = new Truck(Vehicles.Hs20, bridge.Roadway.NearCurb + 60, deck.SupportStation(span) + deck.Spans[span] / 2 + 168, 1, span);
        return new(push, push.Run(new([truck])));
    }
}
