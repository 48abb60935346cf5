using StructSolver.Application;
using StructSolver.Assessment;
using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Events;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;
using static StructSolver.Tests.Support.SampleBridges;

namespace StructSolver.Tests.Assessment.Redundancy;

public class PositionSearchTests
{
    // The absolute maximum of an HS-20 truck on 80 ft, from the AASHTO Standard Specifications, Appendix A; in kip-ft.
    private const double TruckMoment = 1164.9;

    [Fact]
    public void Two_free_girders_fail_at_the_tabulated_truck_moment()
    {
        Outcome outcome = Models.Run(TwoFreeGirders);
        Check.Close(TruckMoment, outcome.Number("first_failure.live"), 2e-3);
        Check.Close((5000 - 1.5 * 80 * 80 / 8) / TruckMoment, outcome.Number("lf1"), 2e-3);
        Check.Close(outcome.Number("lf1")!.Value, outcome.Number("lfu"), 1e-4);
    }

    [Fact]
    public void One_truck_stands_two_feet_from_the_curb()
    {
        Outcome outcome = Models.Run(TwoFreeGirders, "traffic.lanes=1");
        Check.Close((20 - 5) / 20.0 * TruckMoment, outcome.Number("first_failure.live"), 2e-3);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(12)]
    [InlineData(40)]
    public void Shear_is_sought_with_an_axle_one_depth_from_the_bearing_on_any_mesh(int divisions)
    {
        Outcome outcome = Models.Run(
            TwoFreeGirders,
            "sections.girder.shear_capacity=230",
            "sections.girder.depth=5",
            $"bridge.mesh.divisions={divisions}"
        );
        Assert.Equal("shear", outcome.Value("ultimate.cause"));
        Check.Close((230 - 1.5 * 40) / ((32 * 75 + 32 * 61 + 8 * 47) / 80.0), outcome.Number("lfu"), 1e-4);
        Assert.Equal("sagging", outcome.Value("first_failure.action"));
    }

    [Fact]
    public void A_truck_in_each_of_two_spans_governs_hogging()
    {
        // A load P at a from the far end of one of two equal spans hogs the pier by P a (L² - a²) / 4 L², most at a = L / √3.
        Outcome outcome = Models.Run(
            TwoFreeGirders,
            "bridge.spans=[80, 80]",
            "sections.girder.plastic_moment={positive: 9000, negative: 3000}",
            "traffic={lanes: 1, vehicle: {axles: [100]}}"
        );
        Assert.Equal("hogging", outcome.Value("first_failure.action"));
        Check.Close(2 * 0.75 * 100 * 80 / (6 * Math.Sqrt(3)), outcome.Number("first_failure.live"), 1e-3);
    }

    [Fact]
    public void Trucks_in_adjacent_spans_never_slide_into_one()
    {
        (Structure bridge, PushdownSettings settings) = Read(
            FourGirders,
            "bridge.spans=[50 ft, 80 ft]",
            "damage=[{remove: [girder 1], span: 2}]",
            "traffic.lanes=1"
        );
        TruckPosition position = new VerticalRedundancy(bridge, settings, new Effort()).Analyse().Damage[0].Ultimate.Load.Position!;
        var deck = new DeckLoading(bridge.Frame, bridge.Roadway!);
        Assert.Single(position.Trucks, truck => deck.Wheels(truck).Any(wheel => wheel.Station > 600 + 1e-6));
    }

    [Theory]
    [InlineData("bridge.skew=0 deg")]
    [InlineData("bridge.skew=35 deg")]
    [InlineData("bridge.radius=300 ft")]
    [InlineData("bridge.spans=[45 ft, 70 ft]")]
    public void The_short_list_finds_what_an_exhaustive_search_finds(string setting)
    {
        string[] settings =
        [
            setting,
            "damage=[{remove: [girder 1]}]",
            "bridge.mesh.divisions=8",
            "bridge.girders.count=3",
            "bridge.girders.spacing=10 ft",
        ];
        Outcome refined = Models.Run(FourGirders, settings),
            exhaustive = Models.Run(FourGirders, [.. settings, "traffic.search=exhaustive"]);
        Assert.All(new[] { "lff", "lfu", "damage.0.lfd" }, key => Check.Close(exhaustive.Number(key)!.Value, refined.Number(key), 0.005));
    }

    [Theory]
    [InlineData("bridge.skew=0 deg")]
    [InlineData("bridge.skew=-30 deg")]
    public void No_position_off_the_grid_has_a_lower_first_failure(string setting)
    {
        (Structure bridge, PushdownSettings settings) = Read(FourGirders, setting, "bridge.spans=[60 ft, 80 ft]");
        RedundancyResult result = new VerticalRedundancy(bridge, settings with { Search = Search.Quick }, new Effort()).Analyse();
        var deck = new DeckLoading(bridge.Frame, bridge.Roadway!);
        var random = new Random(1);
        for (int i = 0; i < 1000; i++)
        {
            var truck = new Truck(Vehicles.Hs20, -96 + 72 * random.NextDouble(), 1680 * random.NextDouble(), 2 * random.Next(2) - 1, 0);
            double factor = result.Model.FirstFailure(new(deck.Loads([truck, truck with { Offset = truck.Offset + 120 }])))!.Factor;
            Assert.InRange(factor, result.Lf1.Value * (1 - 1e-6), double.MaxValue);
        }
    }

    [Fact]
    public void A_brittle_girder_is_found_although_its_mirror_image_has_the_same_linear_forces()
    {
        string[] settings =
        [
            "sections.brittle={E: 29000, I: 22760, J: 1000, depth: 48, moment_curvature: {positive: [[5.0e-5, 33000], [2.2e-4, 42000], "
                + "[2.4e-4, 45000]], "
                + "negative: [[5.0e-5, 21600], [2.0e-4, 25200], [1.5e-3, 27000]]}}",
        ];
        double? near = Models.Run(FourGirders, [.. settings, "bridge.girders.section=[brittle, girder, girder, girder]"]).Number("lfu");
        double? far = Models.Run(FourGirders, [.. settings, "bridge.girders.section=[girder, girder, girder, brittle]"]).Number("lfu");
        Check.Close(near!.Value, far, 1e-6);
        Assert.True(far < 0.95 * Models.Run(FourGirders).Number("lfu"));
    }

    [Fact]
    public void Trucks_that_stand_on_the_bearings_of_a_skewed_corner_are_passed_over() =>
        Assert.True(
            Models
                .Run(
                    FourGirders,
                    "bridge.spans=[40 ft]",
                    "bridge.girders={count: 3, spacing: 12 ft, section: girder}",
                    "bridge.skew=55 deg",
                    "bridge.mesh.divisions=6",
                    "traffic={lanes: 1, search: exhaustive, vehicle: {axles: [30]}}"
                )
                .Number("lfu") > 0
        );

    [Fact]
    public void Positions_scouted_without_P_delta_are_pushed_again_with_it()
    {
        ModelFile file = ModelFile
            .Load(Repository.File("models/miao-ghosn-truss.yaml"))
            .With("truss.panels", "4")
            .With("damage", "[]")
            .With("analysis", "{geometry: p-delta, exact_factors: false}");
        (Structure truss, PushdownSettings settings) = file.Read(model => (model.Structure, PushdownReader.Read(model, model.Analysis)));
        Trial found = new VerticalRedundancy(truss, settings, new Effort()).Analyse().Intact.Ultimate;
        Assert.Equal(Pusher.PushDamaged(truss.Frame, truss.Dead, found.Load.Pattern, found.Settings).PeakFactor, found.Ultimate);
        Check.Close(
            new VerticalRedundancy(truss, settings with { Search = Search.Exhaustive }, new Effort()).Analyse().Lfu,
            found.Ultimate,
            1e-3
        );
    }

    [Fact]
    public void Damage_to_a_span_that_does_not_govern_leaves_the_capacity_as_it_was()
    {
        Outcome outcome = Models.Run(
            FourGirders,
            "bridge.spans=[40 ft, 90 ft]",
            "bridge.continuous=false",
            "damage=[{weaken: {members: [girder 1], strength: 0.9}, span: 1}]",
            "traffic.search=quick"
        );
        Check.Close(1, outcome.Number("damage.0.residual_ratio"), 1e-3);
    }

    [Fact]
    public void A_mirrored_skew_changes_nothing() =>
        Assert.All(new[] { "lf1", "lfu" }, key =>
            Check.Close(
                Models.Run(FourGirders, "bridge.skew=30 deg").Number(key)!.Value,
                Models.Run(FourGirders, "bridge.skew=-30 deg").Number(key),
                1e-3
            )
        );

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.5)]
    [InlineData(2.0)]
    public void A_push_is_the_same_however_few_of_the_far_hinges_are_watched(double spansWatched)
    {
        (Structure bridge, PushdownSettings settings) = Read(FourGirders, "bridge.spans=[70 ft, 50 ft, 60 ft, 45 ft]");
        ElasticModel whole = PushdownModel.Intact(bridge).Elastic;
        ElasticModel narrowed = whole.Narrowed([
            .. Enumerable
                .Range(0, whole.Rows.Count)
                .Select(row => whole.Mesh.Nodes[whole.Mesh.Elements[whole.Rows.ElementOf(row)].From].X < 840 * spansWatched),
        ]);
        LoadSet truck = new DeckLoading(bridge.Frame, bridge.Roadway!).Loads([new Truck(Vehicles.Hs20, -90, 560, 1, 0)]);
        PushResult expected = EventSolver.Push(whole, truck, settings.Push),
            found = EventSolver.PushOnce(whole, narrowed, truck, settings.Push, default);
        Assert.InRange(narrowed.Rows.Count, 0, 0.7 * whole.Rows.Count);
        Check.Close(expected.PeakFactor, found.PeakFactor, 1e-9);
        Assert.Equal(expected.Events.Select(one => (one.Kind, one.Place)), found.Events.Select(one => (one.Kind, one.Place)));
    }

    [Fact]
    public void Leaving_out_far_spans_keeps_the_leading_positions()
    {
        (Structure bridge, PushdownSettings settings) = Read(
            FourGirders,
            "bridge.spans=[70 ft, 50 ft, 60 ft, 45 ft, 80 ft, 65 ft]",
            "bridge.mesh.divisions=6",
            "bridge.skew=20 deg"
        );
        PushdownModel model = PushdownModel.Intact(bridge);
        Leader[] Leading(SpanWindows windows) =>
            [
                .. new PositionRanking(model, bridge.Roadway!, settings.Traffic!, windows: windows)
                    .Leaders(new Effort())
                    .DistinctBy(leader => leader.Group),
            ];
        (Leader[] all, Leader[] near) = (Leading(null), Leading(model.Windows!));
        Assert.Equal(
            all.Select(leader => (leader.Candidate.Stop, leader.Candidate.Next, leader.Utilisation)),
            near.Select(leader => (leader.Candidate.Stop, leader.Candidate.Next, leader.Utilisation))
        );
    }

    [Fact]
    public void The_count_of_threads_changes_nothing()
    {
        ModelFile file = File(
            FourGirders,
            "bridge.spans=[50 ft, 70 ft]",
            "bridge.mesh.divisions=6",
            "damage=[{remove: [girder 1]}]",
            "analysis={scan: true, rating: {loads: [HL-93]}}",
            "bridge.girders.count=3"
        );
        string On(int threads) => JsonOutput.ToText(Job.Run(file, new RunContext(Threads: threads)).Findings.Values, file.Units);
        Assert.Equal(On(1), On(5));
    }

    private static (Structure, PushdownSettings) Read(string yaml, params string[] settings) =>
        File(yaml, settings).Read(model => (model.Structure, PushdownReader.Read(model, model.Analysis)));
}
