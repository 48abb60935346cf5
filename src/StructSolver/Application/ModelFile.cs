using System.Security.Cryptography;
using System.Text;
using StructSolver.Assessment.Redundancy;
using StructSolver.Bridges;

namespace StructSolver.Application;

/// <summary>
/// A model file, parsed and validated against the key declarations. It is immutable and holds its errors until it is read,
/// so that they come in one go with the readers' own.
/// </summary>
internal sealed class ModelFile
{
    private readonly Source source;
    private readonly CheckedNode root;
    private readonly IReadOnlyList<InputError> errors;
    private readonly List<string> warnings;

    private ModelFile(Source source, RawMap raw, ImmutableArray<string> overrides, ModelFile? earlier)
    {
        (this.source, Raw, Overrides) = (source, raw, overrides);
        var problems = new Problems(source.Name);
        problems.Add(source.Errors);
        warnings = [.. source.Warnings];
        RefuseLaterVersion(raw);
        Units = earlier is not null && earlier.Raw.Find("units") == raw.Find("units") ? earlier.Units : FindUnits(raw);
        Kind = earlier is not null && IsOfSameKind(earlier.Raw, raw) ? earlier.Kind : FindKind(raw);
        root = new Validator(Units, problems, warnings).Check(
            raw,
            ModelShape.For(Kind),
            "the file",
            earlier?.Units == Units ? earlier.root : null
        );
        errors = problems.Count > 0 ? problems.ToException().Errors : [];
    }

    /// <summary>The file's name as the user gave it.</summary>
    public string Name => source.Name;

    /// <summary>What the file's paths are relative to.</summary>
    public string Folder => source.Folder;

    public string Text => source.Text;

    public RawMap Raw { get; }

    /// <summary>The changes made as text from outside the file, each as <c>key=value</c>.</summary>
    public ImmutableArray<string> Overrides { get; }

    public UnitSystem Units { get; }

    public StructureKind? Kind { get; }

    public string Title => Raw.Find("title") is RawScalar { IsEmpty: false } title ? title.Text : Path.GetFileName(Name);

    /// <summary>SHA-256 of the text, with \n line ends, and then of each override on a line.</summary>
    public string Hash =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Text + string.Concat(Overrides.Select(line => line + "\n")))));

    public static ModelFile Load(string path)
    {
        List<string> warnings = [];
        string text = TextFile.ReadAll(path, YamlReader.MostBytes, warnings.Add);
        return Parse(text, path, Path.GetDirectoryName(path) ?? "", warnings);
    }

    public static ModelFile Parse(string text, string name = "model.yaml", string folder = "", IReadOnlyList<string>? warnings = null)
    {
        var problems = new Problems(name);
        if (YamlReader.Read(text, problems) is not RawMap raw)
        {
            throw new ModelException(new InputError(name, 1, 1, "the file holds no keys; start from 'structsolver new steel-girder'"));
        }

        return new ModelFile(
            new Source(name, folder, text, problems.Count > 0 ? problems.ToException().Errors : [], warnings ?? []),
            raw,
            [],
            null
        );
    }

    /// <summary>Sets a key to YAML text, as <c>--set</c> does.</summary>
    public ModelFile With(string path, string value, string origin = "--set")
    {
        var problems = new Problems(Name);
        RawNode node = YamlReader.Read(value, problems, $"{origin} {path}");
        problems.ThrowIfAny();
        return new ModelFile(source, Set(Raw, path, node), Overrides.Add($"{path}={value}"), this);
    }

    /// <summary>A variant with some keys set. Only what changed is validated again.</summary>
    public ModelFile With(IEnumerable<(string Path, RawNode Value)> changes) =>
        new(source, changes.Aggregate(Raw, (raw, change) => Set(raw, change.Path, change.Value)), Overrides, this);

    /// <summary>A variant without the key at a dotted path.</summary>
    public ModelFile Without(string path)
    {
        int dot = path.LastIndexOf('.');
        if ((dot < 0 ? Raw : Raw.At(path[..dot])) is not RawMap group)
        {
            return this;
        }

        var rest = new RawMap(group.Pairs.RemoveAll(pair => pair.Key == path[(dot + 1)..]), group.Place);
        return new(source, dot < 0 ? rest : Set(Raw, path[..dot], rest), Overrides, this);
    }

    /// <summary>The same file, whose variants read each file that it names only once between them.</summary>
    public ModelFile SharingInputs() => new(source with { Shared = new SharedInputs() }, Raw, Overrides, this);

    /// <summary>Reads the file with <paramref name="read"/>.</summary>
    /// <exception cref="ModelException">With every error of the file and of the reader.</exception>
    public T Read<T>(Func<ModelContents, T> read, bool keepsAssumptions = true, int threads = 1)
    {
        var reading = new Reading(new Problems(Name), new Notes(Units, keepsAssumptions), Folder)
        {
            Shared = source.Shared,
            Threads = threads,
            Conventions = ReportConventions.Of(Raw),
        };
        reading.Problems.Add(errors);
        warnings.ForEach(reading.Notes.Warn);
        T? result = reading.Attempt(() => read(new ModelContents(new Entry(root, reading), Kind)));
        reading.Problems.ThrowIfAny();
        return result!;
    }

    public ModelException Error(Place place, string message) =>
        new(new InputError(place.Origin ?? Name, place.Line, place.Column, message));

    private static UnitSystem FindUnits(RawMap raw) =>
        UnitSystem.All.FirstOrDefault(units => raw.Find("units") is RawScalar name && Names.Match(units.Name, name.Text.Trim()))
        ?? UnitSystem.KipInch;

    // The kind depends on the top-level keys and on the markers that are there.
    private static bool IsOfSameKind(RawMap earlier, RawMap raw)
    {
        bool isSame = earlier.Pairs.Length == raw.Pairs.Length;
        for (int i = 0; isSame && i < raw.Pairs.Length; i++)
        {
            isSame = earlier.Pairs[i].Key == raw.Pairs[i].Key;
        }

        return isSame && StructureKinds.All.All(kind => earlier.At(kind.Marker) is null == raw.At(kind.Marker) is null);
    }

    private RawMap Set(RawMap raw, string path, RawNode value) =>
        KeyPath.TrySet(raw, path, value, out string problem) as RawMap ?? throw Error(value.Place, problem);

    // A later format's keys would only bury this one error.
    private void RefuseLaterVersion(RawMap raw)
    {
        if (
            raw.Find("version") is RawScalar version
            && Quantity.TryParse(version.Text, Dimension.Ratio, UnitSystem.KipInch, out double number, out _)
            && number > ModelShape.FormatVersion
        )
        {
            throw Error(
                version.Place,
                $"version: {Problems.Quote(version.Text)} is newer than this program's format {ModelShape.FormatVersion}; "
                    + $"update StructSolver, or write version: {ModelShape.FormatVersion}"
            );
        }
    }

    private StructureKind? FindKind(RawMap raw)
    {
        RawPair[] blocks = [.. raw.Pairs.Where(pair => StructureKinds.All.Any(kind => kind.Marker == pair.Key))];
        if (blocks is [var first, var second, ..])
        {
            throw Error(second.KeyPlace, $"'{second.Key}' is a second structure beside '{first.Key}'; keep one in a file");
        }

        // A misspelt structure key still selects its kind, so that its neighbours are not all reported as unknown.
        return StructureKinds.All.Where(kind => raw.At(kind.Marker) is not null).MaxBy(kind => kind.Marker.Length)
            ?? StructureKinds.All.FirstOrDefault(kind =>
                raw.Pairs.Take(50).Any(pair => Names.Suggest(pair.Key, [kind.Marker]).EndsWith('?'))
            );
    }

    private sealed record Source(string Name, string Folder, string Text, IReadOnlyList<InputError> Errors, IReadOnlyList<string> Warnings)
    {
        public SharedInputs? Shared { get; init; }
    }
}
