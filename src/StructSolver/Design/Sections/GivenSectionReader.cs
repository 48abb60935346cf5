using StructSolver.Mechanics.Frames;

namespace StructSolver.Design.Sections;

/// <summary>Reads a section given by its stiffnesses and curves rather than by its dimensions.</summary>
internal static class GivenSectionReader
{
    private const int MostCurvePoints = 200;
    private const double ElasticOverShearModulus = 2.6;

    // Typed points are rounded, so a point on the elastic line may fall just short of it.
    private const double RoundingOfPoints = 1e-3;

    private static readonly Shape Moment = Shape.Positive(Dimension.Moment);
    private static readonly Shape Force = Shape.Positive(Dimension.Force);
    private static readonly Shape BendingCurve = Curve("curvature", Dimension.Curvature, "moment", Dimension.Moment);

    public static readonly Variant Variant = new(
        "given",
        "stiffnesses and curves given as numbers",
        Shape.Map(
            Key.Required("E", Shape.Positive(Dimension.Stress).Usually(100, 100_000), "elastic modulus"),
            Key.Computed("G", Shape.Positive(Dimension.Stress).Usually(40, 40_000), "E / 2.6", "shear modulus"),
            Key.Optional("A", Shape.Positive(Dimension.Area), "area; a grillage needs none"),
            Key.Computed(
                "I",
                Shape.Positive(Dimension.Inertia),
                "M1 / (phi1 E) of the positive curve",
                "second moment of area for major bending"
            ),
            Key.Computed("I_minor", Shape.Positive(Dimension.Inertia), "I", "second moment of area for minor bending, in a space frame"),
            Key.Computed("J", Shape.NonNegative(Dimension.Inertia), "no torsional stiffness", "torsion constant"),
            Key.Optional("depth", Shape.Positive(Dimension.Length), "depth, which bounds the hinge length"),
            Key.Optional(
                "hinge_length",
                Shape.Positive(Dimension.Length),
                "hinge length Lp; else the smaller of the depth and half the element"
            ),
            Key.Optional("moment_curvature", EachSign(BendingCurve), "magnitudes, without the origin; the last point is rupture"),
            Key.Optional("plastic_moment", EachSign(Moment), "a flat hinge of unlimited ductility, in place of a curve"),
            Key.Optional("moment_curvature_minor", EachSign(BendingCurve), "the curve for minor bending"),
            Key.Optional("plastic_moment_minor", EachSign(Moment), "a flat hinge for minor bending"),
            Key.Optional("capacity", EachSign(Moment), "R in LF1 and Pp1; else the highest point of the curve"),
            Key.Optional(
                "axial_capacity",
                EachSign(Force, "tension", "compression"),
                "axial force at which it yields, with unlimited ductility"
            ),
            Key.Optional(
                "force_strain",
                EachSign(Curve("strain", Dimension.Ratio, "force", Dimension.Force), "tension", "compression"),
                "an axial curve in place of axial_capacity; the last point is rupture"
            ),
            Key.Computed(
                "axial_interaction",
                Shape.Flag,
                "true where it has both a moment capacity and an axial one",
                "whether its moments fall with its axial force, as steel's do (AASHTO LRFD 6.8.2.3 and 6.9.2.2)"
            ),
            Key.Optional("torsion_capacity", Moment, "torque at which it twists freely"),
            Key.Optional("torsion_role", Shape.Choice<MemberRole>(), "secondary leaves that torque out of LF1"),
            Key.Optional("shear_capacity", Force, "shear that ends the analysis when a main member reaches it")
        )
    );

    public static FrameSection Read(Entry entry)
    {
        double modulus = entry["E"].Number;
        var section = new FrameSection(entry.Name)
        {
            E = modulus,
            G = entry.NumberOr("G", modulus / ElasticOverShearModulus),
            A = entry.Find("A")?.Number ?? 0,
            J = entry.Find("J")?.Number ?? 0,
            Depth = entry.Find("depth")?.Number,
            HingeLength = entry.Find("hinge_length")?.Number,
            Bending = ReadLaw(entry, "moment_curvature", "plastic_moment"),
            MinorBending = ReadLaw(entry, "moment_curvature_minor", "plastic_moment_minor"),
            Axial = ReadLaw(entry, "force_strain", "axial_capacity", "tension", "compression"),
            Torsion = entry.Find("torsion_capacity") is { } torque ? Backbone.Ductile(torque.Number) : null,
            TorsionRole = entry.Find("torsion_role")?.As<MemberRole>() ?? MemberRole.Main,
            Capacity = entry.Find("capacity") is { } capacity ? ReadEachSign(capacity, value => value.Number) : null,
            ShearCapacity = entry.Find("shear_capacity")?.Number,
        };
        if (section is { Capacity: not null, Bending: null })
        {
            throw entry["capacity"].Error("sets R for a section that has no hinge; add moment_curvature, or write plastic_moment instead");
        }

        bool hasBoth = section.Axial is not null && (section.Bending ?? section.MinorBending) is not null;
        section = section with { HasInteraction = entry.Find("axial_interaction")?.Flag ?? hasBoth };
        if (section.HasInteraction && !hasBoth)
        {
            throw entry["axial_interaction"].Error("needs both capacities; give the section a moment capacity and an axial_capacity");
        }

        if (hasBoth && !entry.Has("axial_interaction"))
        {
            entry.Reading.Notes.Assume($"{entry.Path}.axial_interaction", "true", "AASHTO LRFD 6.8.2.3 and 6.9.2.2");
        }

        double inertia = Inertia(entry, "I", "moment_curvature", modulus) ?? 0;
        return section with { I = inertia, IMinor = Inertia(entry, "I_minor", "moment_curvature_minor", modulus) ?? inertia };
    }

    private static double? Inertia(Entry entry, string key, string curveKey, double modulus)
    {
        if (entry.Find(curveKey) is not { } curves)
        {
            return entry.Find(key)?.Number;
        }

        Entry curve = curves.IsMap ? curves["positive"] : curves,
            first = curve[FirstPoint(curve)];
        double fromCurve = first[1].Number / (first[0].Number * modulus);
        double inertia = entry.NumberOr(key, fromCurve);
        if (inertia / fromCurve is > 10 or < 0.1)
        {
            entry[key]
                .Warn(
                    $"is {NumberText.Rounded(inertia / fromCurve, 2)} times what the first point of {curveKey} implies; "
                        + "check their units"
                );
        }

        return inertia;
    }

    private static BothWays<Backbone>? ReadLaw(
        Entry entry,
        string curveKey,
        string flatKey,
        string positive = "positive",
        string negative = "negative"
    ) =>
        entry.OneOf(curveKey, flatKey) is { } key
            ? ReadEachSign(
                entry[key],
                value => value.IsNumber ? Backbone.Ductile(value.Number) : value.Remembered(ReadCurve),
                positive,
                negative
            )
            : null;

    private static BothWays<T> ReadEachSign<T>(Entry entry, Func<Entry, T> read, string positive = "positive", string negative = "negative")
    {
        List<T> values = entry.Reading.Each(entry.IsMap ? new[] { entry[positive], entry[negative] } : [entry], read);
        return new(values[0], values[^1]);
    }

    private static Backbone ReadCurve(Entry entry)
    {
        string deformation = entry.Name is "force_strain" or "tension" or "compression" ? "strain" : "curvature";
        List<(double Deformation, double Force)> points = entry.Each(point => (point[0].Number, point[1].Number));
        int first = FirstPoint(entry);
        points.RemoveRange(0, first);
        if (points[0].Deformation == 0)
        {
            throw entry[first][0].Error($"is no {deformation} of first yield; write a value above 0");
        }

        if (points[0].Force == 0)
        {
            throw entry[first].Error("starts with a point that carries nothing; start at first yield, as the origin is implied");
        }

        var law = Backbone.FromCurve(points).Points.ToBuilder();
        for (int i = 1; i < points.Count; i++)
        {
            if (points[i].Deformation <= points[i - 1].Deformation)
            {
                throw entry[first + i]
                    [0]
                    .Error($"is a {deformation} no greater than the one before; list the points by rising {deformation}");
            }

            if (law[i].Plastic < law[i - 1].Plastic - RoundingOfPoints * points[i].Deformation)
            {
                throw entry[first + i]
                    .Error(
                        $"rises more steeply to point {first + i + 1} than to its first point; start the curve at first yield, with its stiffest part"
                    );
            }
        }

        // A point on the elastic line only moves first yield up, and one on an elastic stretch later on is passed through.
        for (int i = 1; i < law.Count; i++)
        {
            if (law[i].Plastic <= law[i - 1].Plastic + RoundOff.Share * points[^1].Deformation)
            {
                law[i] = law[i] with { Plastic = law[i - 1].Plastic };
                law.RemoveAt(--i);
            }
        }

        return new Backbone(law.ToImmutable(), IsDuctile: false);
    }

    /// <summary>The origin is implied, but a curve copied from another program often starts with it.</summary>
    private static int FirstPoint(Entry curve) => curve.Items.Count > 1 && curve[0][0].Number == 0 && curve[0][1].Number == 0 ? 1 : 0;

    private static ListShape Curve(string x, Dimension ofX, string y, Dimension ofY) =>
        Shape.List(Shape.Tuple((x, Shape.NonNegative(ofX)), (y, Shape.NonNegative(ofY))), 1, MostCurvePoints);

    private static EitherShape EachSign(Shape shape, string positive = "positive", string negative = "negative") =>
        Shape.Either(
            shape,
            Shape.Map(
                Key.Required(positive, shape, positive == "positive" ? "sagging" : "in tension"),
                Key.Required(negative, shape, positive == "positive" ? "hogging, as a magnitude" : "in compression, as a magnitude")
            )
        );
}
