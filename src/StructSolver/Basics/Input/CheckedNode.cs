namespace StructSolver.Basics.Input;

/// <summary>A raw node that has been validated against its shape, with numbers in the library's units.</summary>
internal sealed class CheckedNode(RawNode raw, Shape shape)
{
    public RawNode Raw => raw;

    /// <summary>The shape that fitted: never an <see cref="EitherShape"/> or a <see cref="TaggedShape"/> in a valid node.</summary>
    public Shape Shape => shape;

    /// <summary>False where the node itself has an error, which has been reported.</summary>
    public bool IsValid { get; init; } = true;

    /// <summary>No error or warning arose in or below it, so a variant of the model may take it over unchecked.</summary>
    public bool IsQuiet { get; set; }

    public double Number { get; init; }

    /// <summary>Text, the declared spelling of a choice, or the variant of a tagged group.</summary>
    public string Text { get; init; } = "";

    /// <summary>A list's items, the values of named entries, or a slot for each declared key of a group.</summary>
    public CheckedNode?[] Children { get; init; } = [];

    /// <summary>A group holds an unknown key, which is likely the one that a reader misses.</summary>
    public bool HasUnknownKey { get; init; }

    /// <summary>What an <see cref="Entry"/> made of it, which variants that share the node take over.</summary>
    public object? Remembered { get; set; }
}
