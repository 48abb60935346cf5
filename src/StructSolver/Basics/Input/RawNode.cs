namespace StructSolver.Basics.Input;

/// <summary>Where something was written. The origin is set for text from outside the file, such as a <c>--set</c> option.</summary>
internal readonly record struct Place(int Line, int Column, string? Origin = null);

/// <summary>
/// YAML as written, with aliases and merge keys resolved. Immutable, so variants of a model share what they do not change.
/// </summary>
internal abstract class RawNode(Place place)
{
    public Place Place => place;

    /// <summary>The node at a dotted path of map keys, if there is one.</summary>
    public RawNode? At(string path) =>
        path.IndexOf('.') is >= 0 and int dot ? At(path[..dot])?.At(path[(dot + 1)..]) : (this as RawMap)?.Find(path);
}

internal sealed class RawScalar(string text, Place place) : RawNode(place)
{
    public string Text => text;

    /// <summary>Nothing was written, or YAML's null.</summary>
    public bool IsEmpty { get; init; }

    /// <summary>The comment that stands where the value should, as in <c>size: #14</c>.</summary>
    public string? Comment { get; init; }
}

internal sealed class RawList(ImmutableArray<RawNode> items, Place place) : RawNode(place)
{
    public ImmutableArray<RawNode> Items => items;

    /// <summary>Two items that may be one number split at its comma, as in <c>[24,5 m]</c>.</summary>
    public RawScalar? SplitNumber { get; init; }
}

internal readonly record struct RawPair(string Key, Place KeyPlace, RawNode Value);

internal sealed class RawMap(ImmutableArray<RawPair> pairs, Place place) : RawNode(place)
{
    public ImmutableArray<RawPair> Pairs => pairs;

    public RawNode? Find(string key) => IndexOf(key) is >= 0 and var index ? pairs[index].Value : null;

    public int IndexOf(string key)
    {
        for (int i = 0; i < pairs.Length; i++)
        {
            if (pairs[i].Key == key)
            {
                return i;
            }
        }

        return -1;
    }
}
