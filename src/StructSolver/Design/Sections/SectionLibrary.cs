using StructSolver.Design.Materials;
using StructSolver.Design.Sections.Columns;
using StructSolver.Design.Sections.Geometry;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Design.Sections;

/// <summary>The file's named sections, each read once.</summary>
internal sealed class SectionLibrary(Entry root)
{
    // Caltrans practice: a column's dead load is about a tenth of f'c Ag.
    private const double UsualAxialRatio = 0.1;

    private static readonly ImmutableArray<DrawnShape> Shapes =
    [
        .. SteelReader.Shapes,
        .. ConcreteReader.Shapes,
        ColumnReader.Circular,
        PolygonReader.Polygons,
    ];

    public static readonly ImmutableArray<Key> Keys =
    [
        MaterialReader.Declaration,
        Key.Optional(
            "sections",
            Shape.Named(
                Shape.Tagged(
                    "shape",
                    [GivenSectionReader.Variant, .. Shapes.Select(shape => shape.Variant)],
                    GivenSectionReader.Variant.Name
                )
            ),
            "cross-sections by name"
        ),
    ];

    private readonly Dictionary<string, Entry> entries = root.Reading.Attempt(() =>
        root.Find("sections")?.Items.ToDictionary(entry => entry.Name)
    ) ?? [];

    // Each is a FrameSection as given, or a DrawnSection; null after an error.
    private readonly Dictionary<string, object?> read = [];
    private readonly Dictionary<string, FrameSection?> computed = [];
    private readonly Dictionary<string, FrameSection> withAxial = [];

    public MaterialLibrary Materials { get; } = new(root);

    /// <summary>Runs work on a drawn section, and turns its refusal into an error at an entry.</summary>
    public static T Blaming<T>(Entry entry, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SectionException error)
        {
            throw entry.Error(error.Message);
        }
    }

    /// <summary>Reads them all, so that the errors of unused ones are reported too.</summary>
    public void ReadAll()
    {
        Materials.ReadAll();
        foreach (Entry entry in entries.Values)
        {
            Read(entry);
        }
    }

    /// <summary>The section that a value names.</summary>
    public FrameSection ForFrame(Entry name)
    {
        Entry entry = Definition(name);
        return Reading.Need(
            computed.TryGetValue(entry.Name, out FrameSection? known)
                ? known
                : computed[entry.Name] = root.Reading.Attempt(() => Blaming(entry, Compute))
        );

        FrameSection Compute() =>
            Reading.Need(Read(entry)) switch
            {
                Girder girder => WithSlabTorsion(girder.ToFrame(entry.Name), girder),
                ConcreteColumn column => column.ToFrame(
                    entry.Name,
                    entry.NumberOr("axial_load", UsualAxialRatio * column.Concrete.Fc * column.GrossArea)
                ),
                var given => (FrameSection)given,
            };
    }

    /// <summary>
    /// The same for a member of a frame or a bent, where a drawn steel section can squash and loses moment to its axial force.
    /// </summary>
    public FrameSection ForMember(Entry name)
    {
        FrameSection section = ForFrame(name);
        if (Drawn(name) is not Girder { Material: Steel } girder)
        {
            return section;
        }

        if (!withAxial.TryGetValue(section.Name, out FrameSection? known))
        {
            double squash = girder.BuildBare().Regions.Sum(region => region.Material is Steel steel ? steel.Fy * region.Area : 0);
            root.Reading.Notes.Assume(
                $"sections.{section.Name} (axial capacity)",
                squash,
                Dimension.Force,
                "Fy A of its steel; its moments fall with the axial force by AASHTO LRFD 6.8.2.3 and 6.9.2.2"
            );
            known = withAxial[section.Name] = section with { Axial = new(Backbone.Ductile(squash)), HasInteraction = true };
        }

        return known;
    }

    /// <summary>The drawing that a value names; null for a section given by its stiffnesses and curves.</summary>
    public DrawnSection? Drawn(Entry name) => Reading.Need(Read(Definition(name))) as DrawnSection;

    /// <summary>By name, the drawings that have been turned into sections of a frame so far, each with that section.</summary>
    public Dictionary<string, (DrawnSection Drawn, FrameSection Built)> Drawings() =>
        computed
            .Where(one => one.Value is not null && read[one.Key] is DrawnSection)
            .ToDictionary(one => one.Key, one => ((DrawnSection)read[one.Key]!, one.Value!));

    /// <summary>Where the named section is written, for errors about it.</summary>
    public Entry Definition(Entry name) => entries.GetValueOrDefault(name.Text) ?? throw name.Unknown("section", entries.Keys);

    // A frame has no slab strips of its own to stand for the slab: b t³ / 6 is the share that a grillage gives each direction.
    private static FrameSection WithSlabTorsion(FrameSection section, Girder girder) =>
        girder is { Slab: { } slab, GivenTorsionConstant: null }
            ? section with
            {
                J = section.J + slab.Width * Math.Pow(slab.Thickness, 3) / 6 * GirderProperties.ShearModulus(slab.Concrete) / section.G,
            }
            : section;

    private object? Read(Entry entry) =>
        read.TryGetValue(entry.Name, out object? section)
            ? section
            : read[entry.Name] = root.Reading.Attempt<object>(() =>
                entry.Text == GivenSectionReader.Variant.Name
                    ? entry.Remembered(GivenSectionReader.Read)
                    : Blaming(entry, () => ReadDrawn(entry))
            );

    private DrawnSection ReadDrawn(Entry entry)
    {
        DrawnSection section = Shapes.First(shape => shape.Variant.Name == entry.Text).Read(entry, Materials);
        CrossSection parts = section.Build();
        if (
            section is Girder
            && parts
                .Regions.Select(region => region.Material)
                .OfType<Concrete>()
                .Any(one => one.CrushingStrain == Concrete.UsualCrushingStrain)
        )
        {
            entry.Reading.Notes.Assume("materials.*.crushing_strain", "0.003", "AASHTO LRFD 5.6.2.1");
        }

        return section with
        {
            HingeLength = entry.Find("hinge_length")?.Number,
            GivenTorsionConstant = entry.Find("J")?.Number,
        };
    }
}
