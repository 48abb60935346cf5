using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace StructSolver.Tests.Basics.Results;

public class OutputTests
{
    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
    private static readonly JsonSerializerOptions Indented = new(Compact) { WriteIndented = true, NewLine = "\n" };
    private static readonly UnitSystem KipFoot = UnitSystem.All.Single(units => units.Name == "kip-ft");

    [Fact]
    public void Json_is_in_the_files_units_and_never_holds_NaN() =>
        Assert.Equal(
            """{"span":80,"none":null,"zero":0,"list":[1e-05,null]}""",
            JsonOutput.ToText(
                new Fields
                {
                    { "span", 960, Dimension.Length },
                    { "none", double.NaN },
                    { "zero", -0.0 },
                    { "list", new[] { 1e-5, double.PositiveInfinity } },
                },
                KipFoot,
                indented: false
            )
        );

    [Fact]
    public void Numbers_in_full_are_those_of_the_frameworks_format()
    {
        var random = new Random(1);
        IEnumerable<double> sizes =
            from power in Enumerable.Range(-30, 46)
            from digits in Enumerable
                .Range(0, 300)
                .Select(i => Math.Round(1 + 9 * random.NextDouble(), i % 16))
                .Concat([1, 9.999999999995, 9.9999999999949, 1.000000000005])
            select digits * Math.Pow(10, power);
        Assert.All(
            sizes
                .SelectMany(size => new[] { size, -size, Math.BitDecrement(size) })
                .Concat([0, double.MaxValue, double.Epsilon, double.NaN]),
            number => Assert.Equal(number.ToString("g12", CultureInfo.InvariantCulture), NumberText.Full(number))
        );
    }

    [Fact]
    public void Saved_JSON_and_any_text_are_laid_out_as_the_framework_does()
    {
        const string Awkward = "a \"b\\\" {[,:]} \t é φ <&> \ud83c\udf09";

        var saved = new Dictionary<string, object>
        {
            [Awkward] = new object[] { 1.5, Awkward, null, true, Array.Empty<int>(), new { }, new[] { 1, 2 } },
        };
        var fields = new Fields { { "text", Awkward }, { "compact", new JsonText(JsonSerializer.SerializeToUtf8Bytes(saved, Compact)) } };
        Assert.Equal(JsonSerializer.Serialize(new { text = Awkward, compact = saved }, Indented), JsonOutput.ToText(fields, KipFoot));
    }

    [Fact]
    public void A_person_reads_labels_and_customary_units_and_no_column_of_zeros()
    {
        var table = new Table(
            "t",
            "",
            [
                "member",
                new("at", Dimension.Length),
                new("fx", Dimension.Force),
                new("fz", Dimension.Force),
                new("minor_moment", Dimension.Moment),
                "damage[0].rd",
            ],
            [
                ["a", 480.0, 1e-13, 30.0, 1200.0, 0.0],
                ["b", 6.0, 0.0, 5.0, 0.0, 0.0],
            ]
        );
        Assert.Equal(
            ["member: A, B", "at (ft): 40, 0.5", "force Z (kip): 30, 5", "minor moment (kip-ft): 100, 0", "damage 1 Rd: 0, 0"],
            ShownTable
                .Of(table, 9, UnitSystem.KipInch, text => text.Length == 1 ? text.ToUpperInvariant() : text)
                .Columns.Select(column => $"{column.Heading}: {string.Join(", ", column.Cells)}")
        );
    }

    [Theory]
    [InlineData("lb-in", "Length", "960 in", "80 ft")]
    [InlineData("kip-ft", "Length", "0.75 ft", "9 in")]
    [InlineData("kip-ft", "Stress", "7200 ksf", "50 ksi")]
    [InlineData("kip-in", "Stress", "25 psf", "25 psf")]
    [InlineData("kip-in", "MomentPerLength", "15 kip-in/in", "15 kip-ft/ft")]
    [InlineData("kip-ft", "Inertia", "1 ft^4", "20736 in⁴")]
    [InlineData("N-mm", "Moment", "2.5e9 N-mm", "2500 kN-m")]
    [InlineData("kN-m", "Length", "0.2 m", "200 mm")]
    [InlineData("kN-m", "Stress", "350000 kN/m^2", "350 MPa")]
    [InlineData("N-mm", "ForcePerLength", "12 N/mm", "12 kN/m")]
    public void A_value_is_shown_as_an_engineer_says_it(string system, string measures, string given, string shown)
    {
        UnitSystem units = UnitSystem.All.Single(one => one.Name == system);
        var dimension = (Dimension)typeof(Dimension).GetField(measures).GetValue(null);
        Assert.True(Quantity.TryParse(given, dimension, units, out double value, out _));
        Assert.Equal(shown, units.Show(value, dimension));
    }

    [Fact]
    public void A_trace_gives_a_person_units_and_the_JSON_the_files_numbers()
    {
        var sheet = new Worksheet(new Notes(UnitSystem.KipInch), keepsTraces: true);
        sheet
            .Begin("")
            .Step(
                "M",
                "",
                "f b² d",
                $"{new Measure(50, Dimension.Stress)} × {new Measure(6, Dimension.Length)}² × {new Measure(2, Dimension.Length)}",
                3600,
                dimension: Dimension.Moment
            );
        TraceStep step = sheet.Traces[0].Steps[0];
        Assert.Equal("M = f b² d = 50 ksi × (6 in)² × 2 in = 300 kip-ft", step.Equation);
        Assert.Equal(("M (kip-in)", "50 × 6² × 2", 3600), (step.Symbol, step.Substituted, step.Result));
    }

    [Fact]
    public void A_name_stays_text_in_a_spreadsheet()
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        CsvOutput.Write(
            writer,
            new Table(
                "t",
                "",
                ["name", new("span", Dimension.Length)],
                [
                    ["=SUM(A1)", -960.0],
                    ["a \"b\", c", null],
                ]
            ),
            KipFoot
        );
        Assert.Equal("name,span (ft)\n'=SUM(A1),-80\n\"a \"\"b\"\", c\",\n", writer.ToString());
    }
}
