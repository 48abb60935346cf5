namespace StructSolver.Basics.Input;

/// <summary>The one declaration of a key of the model file.</summary>
internal sealed class Key
{
    private readonly Lazy<RawNode>? defaultValue;
    private CheckedNode? absent;

    private Key(string name, Shape shape, string help, string? defaultText = null)
    {
        (Name, Shape, Help, Default) = (name, shape, help, defaultText);
        defaultValue = defaultText is null
            ? null
            : new(() =>
                defaultText[0] is '[' or '{' ? YamlReader.Read(defaultText, new Problems(name)) : new RawScalar(defaultText, default)
            );
    }

    public string Name { get; }

    public Shape Shape { get; }

    public string Help { get; }

    public bool IsRequired { get; private init; }

    /// <summary>The default as a user would write it, with its unit.</summary>
    public string? Default { get; }

    /// <summary>Where the default comes from, or how it is computed.</summary>
    public string? Rule { get; private init; }

    public RawNode? DefaultValue => defaultValue?.Value;

    /// <summary>Its default, or else an empty group, validated.</summary>
    public CheckedNode WhenAbsent(Problems problems) =>
        absent is { IsQuiet: true } quiet
            ? quiet
            : absent = new Validator(UnitSystem.KipInch, problems, []).Check(DefaultValue ?? new RawMap([], default), Shape, Name);

    public static Key Required(string name, Shape shape, string help) => new(name, shape, help) { IsRequired = true };

    public static Key Optional(string name, Shape shape, string help) => new(name, shape, help);

    /// <summary>A key with a fixed default, which the report lists whenever it is used.</summary>
    public static Key Defaulted(string name, Shape shape, string value, string help, string? source = null) =>
        new(name, shape, help, value) { Rule = source };

    /// <summary>A key whose default follows a rule; read it with <see cref="Entry.NumberOr"/>.</summary>
    public static Key Computed(string name, Shape shape, string rule, string help) => new(name, shape, help) { Rule = rule };
}
