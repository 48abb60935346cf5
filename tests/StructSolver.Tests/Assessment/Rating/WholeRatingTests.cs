using StructSolver.Application;
using StructSolver.Assessment.Rating;
using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges;
using StructSolver.Bridges.Decks.Grillage;
using StructSolver.Bridges.Traffic;
using StructSolver.Design.Aashto;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;
using static StructSolver.Tests.Support.SampleBridges;

namespace StructSolver.Tests.Assessment.Rating;

public class WholeRatingTests
{
    private static readonly RatingLevel Inventory = new("HL-93", RatingLoad.Design(hasPiers: true), 1.75, 1.3) { ServiceThree = 0.8 };

    // A 100 kip axle just past the tenth point of 80 ft gives a shear of 90 kip, and 720 kip-ft with it.
    [Fact]
    public void A_shear_comes_with_its_own_moment()
    {
        LoadRating rating = Rating(
            Structure(TwoFreeGirders, "bridge.girders.shear_capacity=500", "bridge.mesh.divisions=7"),
            DistributionMethod.Grillage
        );
        var permit = new RatingLevel("axle", RatingLoad.Of(Vehicle.Of("axle", [100], [])) with { IsAlone = true }, 1, 1);
        LiveEffect live = rating
            .Weakest(permit, ActionFactors.None, check => check is { State: RatedState.Shear, Sign: 1, Point.Tenth: 1 })!
            .Live;
        Check.Close(1.33 * 0.75 * 90, live.Value, 1e-3);
        Check.Close(1.33 * 0.75 * 720 * 12, live.With, 1e-3);
    }

    // Against a truck moved in small steps over the whole roadway, with its wheels brought to the nodes.
    [Theory]
    [InlineData("bridge.skew=40")]
    [InlineData("bridge.radius=300 ft")]
    public void The_envelope_holds_the_worst_of_all_positions(string shape)
    {
        Structure structure = Structure(FourGirders, "bridge.spans=[60 ft, 45 ft]", shape);
        PushdownModel model = PushdownModel.Intact(structure);
        (InfluenceSurface surface, Roadway roadway, Vehicle truck) = (
            model.Influence(structure.Roadway!),
            structure.Roadway!,
            Vehicles.Type3S2
        );
        using var scratch = Scratch.Begin();
        BothWays<float[]> stepped = surface
            .Envelope(
                from across in Enumerable.Range(0, 17)
                from along in Enumerable.Range(-120, 450)
                from heading in (int[])[1, -1]
                select new[]
                {
                    new Truck(truck, double.Lerp(roadway.NearCurb + 60, roadway.FarCurb - 60, across / 16.0), 6 * along, heading, 0),
                },
                scratch
            )
            .Sizes;
        LoadRating rating = Rating(structure, DistributionMethod.Grillage);
        var alone = new RatingLevel("3S2", RatingLoad.Of(truck) with { IsAlone = true }, 1, 1);
        foreach ((int girder, int sign) in Enumerable.Range(0, 4).SelectMany(girder => new[] { (girder, 1), (girder, -1) }))
        {
            (int index, StrengthCheck worst) = model
                .Checks.Index()
                .Where(check =>
                    check.Item.Place.Action == HingeAction.Bending && structure.Bridge.Deck!.GirderOf(check.Item.Place.Member) == girder
                )
                .MaxBy(check => stepped.For(sign)[check.Index]);
            DeckMember member = structure.Bridge.Deck!.Members[worst.Place.Member];
            RatedSection section = rating.Weakest(alone, ActionFactors.None, check =>
                check.State == RatedState.Flexure
                && check.Sign == sign
                && check.Place.Member == worst.Place.Member
                && Math.Abs(check.Point!.Station - (worst.Place.At == 0 ? member.From : member.To)) < 0.1
            )!;
            Check.Close(1.33 * stepped.For(sign)[index], section.Live.Value, 0.015);
        }
    }

    // Two equal spans: the chord over the pier takes 90 % of two trucks and the lane load, which is more than one truck and all of it.
    [Fact]
    public void A_continuous_truss_takes_two_trucks()
    {
        LoadRating rating = Rating(
            ModelFile.Load(Repository.File("examples/truss.yaml")).With("truss.spans", "[144, 144]").Read(model => model.Structure),
            DistributionMethod.Grillage
        );
        RatingLevel one = Inventory with { Load = Inventory.Load with { Cases = Inventory.Load.Cases.RemoveAll(lane => lane.IsForPiers) } };
        double Push(RatingLevel level) =>
            rating.Weakest(level, ActionFactors.None, check => check is { Sign: -1, Place.Name: "L7-L8 near" })!.Live.Value;

        // On a prismatic beam a truck at its worst hogs the pier by 982 kip-ft, and the lane load by 0.64 × 144² / 8.
        Check.Close(0.9 * (1.33 * 2 * 982 + 1659) / (1.33 * 982 + 1659), Push(Inventory) / Push(one), 0.02);
    }

    [Fact]
    public void A_gusset_is_rated_at_its_yield_stress()
    {
        Outcome outcome = Models.RunFile(
            "examples/truss.yaml",
            "damage=[]",
            "traffic.search=quick",
            "analysis.exact_factors=false",
            "truss.members.top_chord.gusset_thickness=1.5 in",
            "truss.connections.gusset={thickness: 0.375 in, width: 16 in, across: 2, unbraced_length: 4 in}",
            "analysis.rating={loads: HL-93}"
        );
        Assert.Contains("gusset yield", (string)outcome.Value("rating.loads.0.section.rule")!);
        Check.Close(36 * 16 * 0.75, outcome.Number("rating.loads.0.section.capacity"));
        Check.Close(0.85, outcome.Number("rating.factors.manual.flexure"));
    }

    // By statics, under 39.6 kip at each panel point: the end post and the first diagonal bring 138.6 and 99 kip of shear to U1,
    // at a slope of 24 in 18. Two plates of 0.75 in lose 1 1/16 in of every 3 to their holes.
    [Theory]
    [InlineData("along the chord", 40, (138.6 + 99) * 18 / 24)]
    [InlineData("before the joint", 25, 138.6)]
    [InlineData("beyond the joint", 25, 99)]
    public void A_gusset_is_sheared_by_the_web_members_of_its_joint(string plane, double length, double dead)
    {
        LoadRating rating = Rating(
            ModelFile
                .Load(Repository.File("examples/truss.yaml"))
                .With("truss.connections.gusset", "{thickness: 0.75 in, length: 40 in, height: 25 in}")
                .With("truss.bracing.laterals", "{area: 0.1 in^2, r: 3 in}")
                .Read(model => model.Structure),
            DistributionMethod.Grillage
        );
        RatedSection section = rating.Weakest(Inventory, ActionFactors.None, check => check.Place.Name == $"gusset U1 near, {plane}")!;

        Assert.Equal(("shear", 0.8), (section.Check.Action, section.Numbers.ResistanceFactor));
        Check.Close(dead, section.Numbers.Dead, 0.01);
        Check.Close(0.58 * 58 * 1.5 * length * (1 - 1.0625 / 3), section.Numbers.Resistance);
    }

    // A straight tendon in two equal spans: the pier holds the camber down with a sagging moment of 1.5 P e, and a shear of that over a span.
    [Theory]
    [InlineData("Lrfd")]
    [InlineData("Grillage")]
    public void Continuous_prestress_has_its_secondary_moment(string distribution)
    {
        const string Box = """
            units: kip-in
            sections:
              box: {shape: box, width: 300, depth: 60, cells: 3, top_thickness: 8, bottom_thickness: 8, web_thickness: 12, concrete: 5,
                    strands: {area: 1, effective_stress: 160, rows: [[20, 20]]}, stirrups: {size: 5, spacing: 12}}
            bridge: {spans: [1000, 1000], girders: {section: box}, deck: {curb: 18}}
            """;
        LoadRating rating = Rating(Structure(Box), Enum.Parse<DistributionMethod>(distribution));
        RatedSection At(RatedState state, int sign, int tenth) =>
            rating.Weakest(Inventory, ActionFactors.None, check =>
                check.State == state && check.Sign == sign && check.Point is { Span: 0 } point && point.Tenth == tenth
            )!;
        double moment = 1.5 * 3200 * 10;

        Check.Close(0.4 * moment, At(RatedState.Flexure, 1, 4).Numbers.Secondary, 1e-3);
        Check.Close(-moment, At(RatedState.Flexure, -1, 10).Numbers.Secondary, 1e-3);
        Check.Close(moment / 1000, At(RatedState.Shear, 1, 1).Numbers.Secondary, 0.02);
        // At the top over the pier: P / A − P e / S and the tension allowed, against the relief of the secondary moment.
        double modulus = (300 * Math.Pow(60, 3) - 252 * Math.Pow(44, 3)) / 12 / 30;
        RatingCheck top = At(RatedState.ServiceThree, -1, 10).Numbers;
        Check.Close(3200.0 / (300 * 60 - 252 * 44) - 32_000 / modulus + 0.19 * Math.Sqrt(5), top.Resistance, 1e-3);
        Check.Close(-moment / modulus, top.Secondary, 1e-3);
    }

    // By the lever rule a girder takes 15/20 of a truck at its curb, and 5/20 of one in the far lane, where a Type 3-3 gives 944 kip-ft at midspan.
    [Theory]
    [InlineData("escorted", 1.1, 0.75 * 2000)]
    [InlineData("single-trip", 1, 0.75 * 2000 + 1.1 * 0.25 * 944)]
    [InlineData("routine", 1.3 + 0.1, 2000)]
    public void A_permit_in_a_grillage_meets_the_traffic_that_the_manual_names(string type, double factor, double live)
    {
        Outcome outcome = Quick(TwoFreeGirders, $"analysis.rating={{loads: [Type 3], impact: 0, permit: {{axles: [100], type: {type}}}}}");

        Check.Close(factor, outcome.Number("rating.loads.1.live_factor"));
        Check.Close(live, outcome.Number("rating.loads.1.section.live"), 0.005);
    }

    [Fact]
    public void A_factor_found_in_shear_leaves_flexure_alone()
    {
        Outcome outcome = Quick(FourGirders, "bridge.girders.shear_capacity=200", "analysis.rating={distribution: lrfd, loads: HL-93}");
        Assert.Equal("shear", outcome.Value("ultimate.cause"));
        Assert.InRange(outcome.Number("system_factor.ultimate")!.Value, 0.3, 0.9);
        Assert.Equal(outcome.Number("system_factor.ultimate"), outcome.Number("rating.factors.governing.shear"));
        Assert.Equal(1, outcome.Number("rating.factors.governing.flexure"));
    }

    [Fact]
    public void A_bonus_has_its_cap_the_manual_its_floor_and_no_rating_is_negative()
    {
        Outcome generous = Quick(FourGirders, "sections.girder.capacity=25000", "analysis.rating={loads: HL-93}"),
            spent = Quick(TwoFreeGirders, "analysis.rating={loads: [HL-93, Type 3], system_factor: 0.2, condition_factor: 0.85}");
        Assert.InRange(generous.Number("system_factor.ultimate")!.Value, 1.21, 2);
        Assert.Equal(1.2, generous.Number("rating.factors.governing.flexure"));
        Assert.Equal((0, 0), (spent.Number("rating.loads.2.governing"), spent.Number("rating.loads.2.posting")));
        Check.Close(spent.Number("rating.loads.0.member")!.Value, spent.Number("rating.loads.0.manual"));
        Assert.Contains(spent.Job.Notes.Warnings, warning => warning.Contains("takes all of the resistance"));
    }

    // With both girders at 80 % the bridge is two simple beams of 4,000 kip-ft, each under 1,200 of dead load and one truck's 1,165.
    [Theory]
    [InlineData(1.0, true)]
    [InlineData(1.6, false)]
    public void The_faulted_state_errs_a_little_on_the_safe_side_of_statics(double liveFactor, bool isCarried)
    {
        Outcome outcome = Quick(
            TwoFreeGirders,
            "damage=[{weaken: {members: [girder 1, girder 2], strength: 0.8}}]",
            FormattableString.Invariant(
                $"analysis.rating={{loads: HL-93, faulted: {{dead_factor: 1.05, live_factor: {liveFactor}, amplification: 0.4}}}}"
            )
        );
        double required = 1.4 * liveFactor + (1.4 * 1.05 - 1) * 1200 / 1165;
        Assert.InRange(outcome.Number("rating.faulted.0.required")!.Value, required, 1.05 * required);
        Assert.Equal(isCarried, outcome.Value("rating.faulted.0.carried"));
        Check.Close(5 * 0.125 * Math.Pow(960, 4) / (384 * 29_000.0 * 40_000) / 12, outcome.Number("rating.faulted.0.dead_sag"), 1e-3);

        // P a (3 L² − 4 a²) / 48 E I at midspan, for axles 23.7, 37.7 and 51.7 ft along.
        double truck = new (double P, double A)[] { (32, 284), (32, 452), (8, 340) }.Sum(axle =>
            axle.P * axle.A * (3 * 960.0 * 960 - 4 * axle.A * axle.A)
        );
        Check.Close(isCarried ? required * truck / (48 * 29_000.0 * 40_000) / 12 : 0, outcome.Number("rating.faulted.0.sag") ?? 0, 0.08);
    }

    // A two-hinged frame of W33x130: Mp = 50 × 467 in³, less half the share of 0.95 Fy A that the leg's thrust takes.
    [Fact]
    public void A_drawn_member_of_a_frame_has_the_codes_resistance_under_its_thrust()
    {
        Outcome outcome = Models.RunFile(
            "models/bridges/rigid-frame.yaml",
            "damage=[]",
            "analysis={exact_factors: false, rating: {loads: HL-93}}"
        );
        double rating = outcome.Number("rating.loads.0.member")!.Value,
            thrust = 1.25 * 1.3 * 36 + rating * 1.75 * 0.7 * (1.33 * 36 + 0.64 * 36);
        Check.Close(50 * 467 / 12.0 * (1 - thrust / (2 * 0.95 * 50 * 38.3)), outcome.Number("rating.loads.0.section.capacity"), 0.02);
        Check.Close(0.58 * 50 * (33.1 - 2 * 0.855) * 0.58, outcome.Number("rating.loads.0.limit_states.shear.section.capacity"), 0.01);
    }

    // Six strands of 0.153 in² at 160 ksi climb 40 in over 36 ft. Where 0.25 f'c bv dv governs, their lift is all that is added.
    [Fact]
    public void Harped_strands_help_in_shear()
    {
        GirderStation station = Rating(
            ModelFile
                .Load(Repository.File("examples/prestressed-girder.yaml"))
                .With("sections.beam.strands.rows", "[[12, 2], [12, 4], {count: 6, height: 6, end_height: 46}]")
                .Read(model => model.Structure)
        )
            .Stations.First(station => station.Point is { Girder: 1, Tenth: 1 });
        double depth = ConcreteShear.Of((ConcreteGirder)station.Section!, isHogging: false).Depth;
        Check.Close(0.25 * 6 * 8 * depth + 6 * 0.153 * 160 * 40 / double.Hypot(40, 432), station.Shear!.Nominal, 1e-6);
    }

    private static Outcome Quick(string yaml, params string[] settings) => Models.Run(yaml, ["traffic.search=quick", .. settings]);

    private static LoadRating Rating(Structure structure, DistributionMethod distribution = DistributionMethod.Lrfd) =>
        new(structure, PushdownModel.Intact(structure), new([Inventory], distribution), new(UnitSystem.KipInch), new());
}
