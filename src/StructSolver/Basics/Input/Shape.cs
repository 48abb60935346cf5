namespace StructSolver.Basics.Input;

/// <summary>
/// What a value of the model file may be. Validation, the "did you mean" hint, the JSON Schema and the reference page
/// all come from these declarations.
/// </summary>
internal abstract record Shape
{
    public const int LongestList = 200_000;

    public static readonly Shape Flag = new FlagShape();

    public static readonly Shape Text = new TextShape();

    /// <summary>Anything; the reader takes it as <see cref="Entry.Raw"/>.</summary>
    public static readonly Shape Any = new AnyShape();

    public static NumberShape Number(Dimension dimension) => new(dimension);

    public static NumberShape Positive(Dimension dimension) => new(dimension) { Least = 0, ExcludesLeast = true };

    public static NumberShape NonNegative(Dimension dimension) => new(dimension) { Least = 0 };

    public static IntegerShape Integer(long least, long most) => new(least, most);

    /// <summary>One of some names, in any letter case and with or without their hyphens and spaces.</summary>
    public static ChoiceShape Choice(params ImmutableArray<string> names) => new(names);

    /// <summary>The enum's names in lower case with hyphens: <c>PDelta</c> is <c>p-delta</c>.</summary>
    public static ChoiceShape Choice<TEnum>()
        where TEnum : struct, Enum => new([.. Enum.GetNames<TEnum>().Select(Names.Hyphenated)]);

    public static ListShape List(Shape item, int least = 1, int most = LongestList) => new(item, least, most);

    /// <summary>A list, or one item without its brackets.</summary>
    public static ListShape OneOrMore(Shape item, int most = LongestList) => new(item, 1, most) { TakesBareItem = true };

    /// <summary>A list of fixed length whose items differ, such as [curvature, moment].</summary>
    public static TupleShape Tuple(params ImmutableArray<(string Name, Shape Shape)> items) => new(items);

    public static MapShape Map(params ImmutableArray<Key> keys) => new(keys);

    /// <summary>A group whose keys are the user's names.</summary>
    public static NamedShape Named(Shape item, int most = LongestList) => new(item, most);

    /// <summary>The first of several shapes that fits; they should differ in form (number, word, list or group).</summary>
    public static EitherShape Either(params ImmutableArray<Shape> options) => new(options);

    /// <summary>A group whose keys depend on one of them, such as <c>type</c>; without that key it is the fallback variant.</summary>
    public static TaggedShape Tagged(string tag, ImmutableArray<Variant> variants, string? fallback = null) => new(tag, variants, fallback);
}

internal sealed record FlagShape : Shape;

internal sealed record TextShape : Shape;

internal sealed record AnyShape : Shape;

/// <summary>Bounds are in the library's units.</summary>
internal sealed record NumberShape(Dimension Dimension) : Shape
{
    public double Least { get; init; } = double.NegativeInfinity;

    public bool ExcludesLeast { get; init; }

    public double Most { get; init; } = double.PositiveInfinity;

    public (double Low, double High)? Plausible { get; init; }

    /// <summary>Outside these bounds the value is an error.</summary>
    public NumberShape Between(double least, double most) => this with { Least = least, ExcludesLeast = false, Most = most };

    public NumberShape AtMost(double most) => this with { Most = most };

    /// <summary>Outside these bounds the value draws a warning.</summary>
    public NumberShape Usually(double low, double high) => this with { Plausible = (low, high) };
}

internal sealed record IntegerShape(long Least, long Most) : Shape;

internal sealed record ChoiceShape(ImmutableArray<string> Options) : Shape;

internal sealed record ListShape(Shape Item, int Least, int Most) : Shape
{
    public bool TakesBareItem { get; init; }
}

internal sealed record TupleShape(ImmutableArray<(string Name, Shape Shape)> Items) : Shape;

internal sealed record MapShape(ImmutableArray<Key> Keys) : Shape
{
    public MapShape With(params ImmutableArray<Key> more) => new(Keys.AddRange(more));

    public int IndexOf(string name)
    {
        for (int i = 0; i < Keys.Length; i++)
        {
            if (Keys[i].Name == name)
            {
                return i;
            }
        }

        return -1;
    }
}

internal sealed record NamedShape(Shape Item, int Most) : Shape;

internal sealed record EitherShape(ImmutableArray<Shape> Options) : Shape;

internal sealed record Variant(string Name, string Help, MapShape Keys);

internal sealed record TaggedShape(string Tag, ImmutableArray<Variant> Variants, string? Fallback) : Shape;
