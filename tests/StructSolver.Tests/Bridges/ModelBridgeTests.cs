using StructSolver.Application;
using StructSolver.Assessment.Rating;
using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges;

namespace StructSolver.Tests.Bridges;

/// <summary>
/// The bridges of models/bridges against figures worked apart from the program. docs/validation.md gives each one's method.
/// </summary>
public class ModelBridgeTests
{
    private static readonly string[] Brief =
    [
        "damage=[]",
        "traffic.search=quick",
        "analysis.exact_factors=false",
        "analysis.model=grillage",
    ];

    /// <summary>
    /// In kip-ft at a tenth point of girder 2. The live load is one lane of HL-93 without impact, times the distribution factor.
    /// </summary>
    [Theory]
    [InlineData("cover-plated-stringers", 2873, 0.627 * 1232.7, 0.015)]
    [InlineData("non-composite-beams", 951.5, 0.4657 * 579.0, 0.005)]
    [InlineData("riveted-girders", 4410.5, 0.6615 * 1523.9, 0.015)]
    [InlineData("solid-slab", 401.9, 0.3928 * 265.7, 0.005)]
    [InlineData("adjacent-boxes", 2868.3, 0.3064 * 1376.1, 0.005)]
    [InlineData("texas-girders", 8958, 0.6888 * 2741.3, 0.01)]
    public void A_simple_span_has_its_resistance_and_its_share_of_a_lane(string name, double resistance, double live, double tolerance)
    {
        Outcome outcome = Run(name, "analysis.rating.loads=[HL-93]");
        Check.Close(12 * resistance, outcome.Number("rating.stations[16].sagging_resistance"), tolerance);
        Check.Close(
            12 * live,
            outcome.Number("rating.stations[16].distribution_factor") * outcome.Number("rating.loads[0].lane.sagging"),
            tolerance
        );
    }

    // Its resistance of 1.3 My rests on a narrower slab than today's code allows, 103 in against 117.
    [Fact]
    public void The_FHWA_design_example_has_its_published_resistance_and_distribution_factors()
    {
        Outcome outcome = Run("fhwa-plate-girder", "analysis.rating.loads=[HL-93]");
        Check.Close(12 * 5970, outcome.Number("rating.stations[26].sagging_resistance"), 0.02);
        Check.Close(0.696, outcome.Number("rating.stations[26].distribution_factor"), 0.005);
        Check.Close(0.935, outcome.Number("rating.stations[26].shear_distribution_factor"), 0.005);
    }

    [Theory]
    [InlineData("solid-slab", false)]
    [InlineData("non-composite-beams", true)]
    public void Only_a_slab_bridge_may_be_thick(string name, bool isWarned) =>
        Assert.Equal(isWarned, Run(name, "bridge.deck.thickness=24").Job.Notes.Warnings.Any(warning => warning.Contains("implausible")));

    // LRFD 5.7.3.4.2 by hand, on a 48 in strip with 6.32 in² at 13.75 in. Its block of 2.07 in leaves a dv of 12.72 in.
    [Theory]
    [InlineData("bridge.deck.fc=4.5", 48)]
    [InlineData("bridge.deck.voids={diameter: 8, spacing: 18}", 48 * 10 / 18.0)]
    public void A_slab_is_rated_in_shear_without_stirrups(string setting, double width)
    {
        const double Depth = 12.72;
        GirderStation station = Stations("solid-slab", setting).First(one => one.Point is { Girder: 1, Tenth: 1 });

        // An axle at the tenth point gives both the greatest shear and the greatest moment.
        double strain = (station.Moments.Positive / Depth + station.GreatestShear) / (29_000 * 6.32);
        Check.Close(4.8 / (1 + 750 * strain) * 51 / (39 + Depth) * 0.0316 * Math.Sqrt(4.5) * width * Depth, station.Shear!.Nominal, 0.02);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData(", stirrups: {size: 4, spacing: 4}", false)]
    public void The_webs_of_a_voided_slab_need_their_stirrups(string stirrups, bool failsInShear) =>
        Assert.Equal(
            failsInShear,
            Run("solid-slab", $"bridge.deck.voids={{diameter: 10, spacing: 14{stirrups}}}")
                .Job.Notes.Warnings.Any(warning => warning.Contains("shear governs"))
        );

    [Fact]
    public void A_slab_warns_that_its_pushdown_leaves_out_shear() =>
        Assert.Contains(Run("solid-slab").Job.Notes.Warnings, warning => warning.Contains("pushed in flexure alone"));

    // Cb is 1 where a flange has no compression at either brace, so a length at a bearing is no stronger than the one at midspan.
    [Fact]
    public void Rounding_at_a_simple_support_gives_no_moment_gradient()
    {
        Outcome outcome = Models.Run(
            """
            units: kip-in
            sections: {beam: {shape: rolled, name: W33x130, steel: A709-50}}
            bridge:
              spans: [60 ft]
              construction: shored
              girders: {count: 4, spacing: 8 ft, section: beam}
              deck: {thickness: 8}
              cross_frames: {spacing: 20 ft, depth: 24, area: 2.9, capacity: 55}
            analysis: {exact_factors: false, rating: {distribution: lrfd}}
            """
        );
        Check.Close(
            outcome.Number("rating.stations[5].hogging_resistance")!.Value,
            outcome.Number("rating.stations[0].hogging_resistance"),
            0.03
        );
    }

    // 6.10.8.2.3 at the pier, as below but over 120 in.
    // 90 % of two trucks and the lane load on the influence line of the true parabola, by flexibility.
    [Fact]
    public void A_haunch_draws_its_moment_to_the_pier()
    {
        Outcome outcome = Run("haunched-hybrid-girders", "analysis.rating.loads=[HL-93]");
        Check.Close(
            double.Lerp(0.9812 * 70, 49, (120 - 117.8) / (442.3 - 117.8)) * 5055.8,
            outcome.Number("rating.stations[32].hogging_resistance"),
            0.005
        );
        Check.Close(12 * 4292, outcome.Number("rating.loads[0].lane.hogging"), 0.01);
    }

    // 6.10.8.2.3 with Cb = 1 over 240 in, between Lp = 117.8 and Lr = 442.3 in, as rt = 5.787 in.
    [Fact]
    public void A_haunch_earns_nothing_from_its_moment_gradient() =>
        Check.Close(
            double.Lerp(0.9812 * 70, 49, (240 - 117.8) / (442.3 - 117.8)) * 5055.8,
            Stations("haunched-hybrid-girders", "bridge.cross_frames.spacing=20 ft")
                .First(one => one.Point.Tenth == 10)
                .Flexure.Negative!.Nominal,
            0.005
        );

    // LRFD 5.5.4.2, which PGSuper applies as far as the last sleeve.
    [Fact]
    public void Debonded_strands_lower_the_factor_on_shear() =>
        Assert.Equal(
            [0.85, 0.85, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.85, 0.85],
            Stations("texas-girders", "sections.girder.strands.rows=[[12, 2.5], [12, 4.5], {count: 6, height: 6.5, debonded: 15 ft}]")
                .Where(one => one.Point is { Girder: 1, Tenth: not null })
                .Select(one => one.Shear!.Factor)
        );

    [Theory]
    [InlineData(85, true)]
    [InlineData(95, false)]
    public void Concrete_lighter_than_the_code_covers_is_named(int weight, bool isWarned) =>
        Assert.Equal(
            isWarned,
            Run("texas-girders", $"materials.light.unit_weight={weight} pcf", "analysis.rating.loads=[H-20]")
                .Job.Notes.Warnings.Any(warning => warning.Contains("is lighter than"))
        );

    /// <summary>Under two HS-20 trucks, in the file's units.</summary>
    [Theory]
    [InlineData("pony-truss", 33 * 305, 20.8 * 104 + 11.2 * 24, 0.005)]
    [InlineData("parker-truss", 0.877 * 11.85 * 9.9375, 22.8 * 393.6 / 312, 0.005)]
    [InlineData(
        "rigid-frame",
        50 * 467 / 12.0 * (1 - 46.8 / (2 * 1915)),
        0.7 * 86_912 * 3 / (2 * 72 * (3 + 2 * 20 / 72.0)) + 26.1 * 1946 / (2 * 1915),
        0.01
    )]
    [InlineData("straddle-bent", 50 * 3609.5 / 12, 65 * 25, 0.005)]
    public void A_frame_fails_first_where_statics_says(string name, double resistance, double live, double tolerance)
    {
        Outcome outcome = Run(name);
        Check.Close(resistance, outcome.Number("first_failure.capacity"), tolerance);
        Check.Close(live, outcome.Number("first_failure.live"), tolerance);
    }

    private static GirderStation[] Stations(string name, string setting)
    {
        Structure bridge = SampleBridges.Structure(File.ReadAllText(Repository.File($"models/bridges/{name}.yaml")), setting);
        return
        [
            .. new LoadRating(
                bridge,
                PushdownModel.Intact(bridge),
                new([], DistributionMethod.Lrfd),
                new(UnitSystem.KipInch),
                new()
            ).Stations,
        ];
    }

    private static Outcome Run(string name, params string[] more) => Models.RunFile($"models/bridges/{name}.yaml", [.. Brief, .. more]);
}
