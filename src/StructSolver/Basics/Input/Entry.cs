namespace StructSolver.Basics.Input;

/// <summary>
/// A validated value of the model file, as readers see it. Numbers are in kip, inch, second and radian.
/// Using a value that has an error throws <see cref="ReportedException"/>, so a reader needs no checks of its own for form or range.
/// </summary>
internal sealed class Entry(CheckedNode node, Reading reading, Entry? parent = null, string name = "the file")
{
    public Reading Reading => reading;

    /// <summary>The key or the user's name under which the value stands.</summary>
    public string Name => name;

    /// <summary>The dotted path, with lists left out: <c>bridge.girders.spacing</c>.</summary>
    public string Path =>
        parent is null ? ""
        : parent.IsList ? parent.Path
        : parent.Path is { Length: > 0 } above ? $"{above}.{name}"
        : name;

    public RawNode Raw => Valid.Raw;

    public Place Place => node.Raw.Place == default && parent is not null ? parent.Place : node.Raw.Place;

    /// <summary>The same object in every variant of a sweep that leaves this value alone, so it can key a cache.</summary>
    public object Identity => node;

    public bool IsNumber => Valid.Shape is NumberShape or IntegerShape;

    public bool IsText => Valid.Shape is TextShape or ChoiceShape;

    public bool IsList => Valid.Shape is ListShape or TupleShape;

    public bool IsMap => Valid.Shape is MapShape or NamedShape;

    public double Number => Valid.Number;

    public int Integer => checked((int)Valid.Number);

    public bool Flag => Valid.Number != 0;

    /// <summary>Text, a choice in its declared spelling, or the variant of a tagged group.</summary>
    public string Text => Valid.Text;

    /// <summary>The text as a path relative to the model file. Either kind of slash parts its folders.</summary>
    public string FilePath =>
        System.IO.Path.Combine(reading.Folder, Text.Replace('\\', '/')) is var path && System.IO.Path.Exists(path)
            ? path
            : throw Error($"is not found: there is no such file as {path}; check its name, and its folder from the model file's");

    /// <summary>The items of a list, or the named entries of a group, in the file's order.</summary>
    public IReadOnlyList<Entry> Items
    {
        get
        {
            var items = new Entry[Valid.Children.Length];
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = this[i];
            }

            return items;
        }
    }

    private CheckedNode Valid => node.IsValid ? node : throw new ReportedException();

    public Entry this[int index] =>
        new(Valid.Children[index]!, reading, this, node is { Shape: NamedShape, Raw: RawMap map } ? map.Pairs[index].Key : name);

    /// <summary>A key that is given or has a default; otherwise an error that asks for it.</summary>
    public Entry this[string key] => Find(key) ?? throw Missing(key);

    /// <summary>Whether the user wrote the key.</summary>
    public bool Has(string key) => Valid.Children[Slot(key)] is not null;

    /// <summary>A key's value, else its declared default (which is then noted for the report), else null.</summary>
    public Entry? Find(string key)
    {
        int slot = Slot(key);
        if (node.Children[slot] is { } child)
        {
            return new Entry(child, reading, this, key);
        }

        Key declared = Declared(slot);
        if (ByConvention(declared) is { } conventional)
        {
            return conventional;
        }

        if (declared.Default is not { } text)
        {
            return null;
        }

        if (reading.Notes.KeepsAssumptions)
        {
            // One line serves all of a frame's members.
            string owner = parent is { Valid: { Shape: NamedShape, Children.Length: > 3 } } ? $"{parent.Path}.*" : Path;
            reading.Notes.Assume($"{owner}.{key}".TrimStart('.'), text, declared.Rule ?? declared.Help);
        }

        return new Entry(declared.WhenAbsent(reading.Problems), reading, this, key);
    }

    /// <summary>What the file's conventions give a key of this group, which is then noted for the report; else null.</summary>
    public Entry? ByConvention(Key key)
    {
        if (reading.Conventions is not { } conventions || !conventions.TryGetValue($"{Path}.{key.Name}", out Convention? convention))
        {
            return null;
        }

        reading.Notes.Assume($"{Path}.{key.Name}", convention.Value, convention.Rule);
        CheckedNode value = new Validator(UnitSystem.KipInch, reading.Problems, []).Check(convention.Raw, key.Shape, key.Name);
        return new Entry(value, reading, this, key.Name);
    }

    /// <summary>A group, which stands empty where the file leaves it out, so that its keys give their defaults.</summary>
    public Entry Group(string key) => Find(key) ?? new(Declared(Slot(key)).WhenAbsent(reading.Problems), reading, this, key);

    /// <summary>A key's number, else the computed default, which is then noted for the report with the key's declared rule.</summary>
    public double NumberOr(string key, double computed)
    {
        if (Find(key) is { } given)
        {
            return given.Number;
        }

        Key declared = Declared(Slot(key));
        return !reading.Notes.KeepsAssumptions
            ? computed
            : reading.Notes.Assume(
                $"{Path}.{key}",
                computed,
                (declared.Shape is EitherShape either ? either.Options : [declared.Shape]).OfType<NumberShape>().FirstOrDefault()?.Dimension
                    ?? Dimension.Ratio,
                declared.Rule ?? declared.Help
            );
    }

    public TEnum As<TEnum>()
        where TEnum : struct, Enum =>
        node.Remembered is TEnum known ? known : (TEnum)(node.Remembered = Enum.Parse<TEnum>(Text.Replace("-", ""), ignoreCase: true));

    /// <summary>Reads a value once for all the variants of a sweep that leave it alone, unless the reading has something to report.</summary>
    /// <param name="read">Uses nothing but this entry, and gives what cannot be changed.</param>
    public T Remembered<T>(Func<Entry, T> read)
        where T : class
    {
        if (reading.Notes.KeepsAssumptions || reading.Conventions is not null)
        {
            return read(this);
        }

        if (node.Remembered is Tuple<Func<Entry, T>, string, T> known && known.Item1 == read && known.Item2 == name)
        {
            return known.Item3;
        }

        int saidBefore = reading.Problems.Count + reading.Notes.TimesWarned;
        T value = read(this);
        node.Remembered = reading.Problems.Count + reading.Notes.TimesWarned == saidBefore ? Tuple.Create(read, name, value) : null;
        return value;
    }

    /// <summary>Reads every item, so that each reports its errors.</summary>
    public List<T> Each<T>(Func<Entry, T> read) => reading.Each(Items, read);

    /// <summary>The one of some keys that is given, or null; an error if there are several.</summary>
    public string? OneOf(params string[] keys)
    {
        string? given = null;
        foreach (string key in keys)
        {
            given =
                !Has(key) ? given
                : given is null ? key
                : throw this[key].Error($"cannot stand beside '{given}'; keep one of them");
        }

        return given;
    }

    /// <summary>Reports "what is wrong; what to write instead" at this value, after its key and text, and returns what to throw.</summary>
    public ReportedException Error(string message)
    {
        reading.Problems.Add(
            Place,
            node.Raw is RawScalar scalar ? $"{name}: {Problems.Quote(scalar.Text)} {message}" : $"'{name}' {message}"
        );
        return new ReportedException();
    }

    /// <summary>An error for a name that is not among the known ones.</summary>
    public ReportedException Unknown(string what, IEnumerable<string> known) =>
        Error($"is not a known {what}; {(reading.Problems.Count > 200 ? "check the name" : Names.Suggest(Text, known))}");

    public void Warn(string message) => reading.Notes.Warn($"{(Place.Line > 0 ? $"line {Place.Line}: " : "")}{Path} {message}");

    private ReportedException Missing(string key)
    {
        Key declared = Declared(Slot(key));
        if (!declared.IsRequired && !node.HasUnknownKey)
        {
            reading.Problems.Add(Place, Validator.Lacks(name, declared));
        }

        return new ReportedException();
    }

    private Key Declared(int slot) => ((MapShape)node.Shape).Keys[slot];

    private int Slot(string key) =>
        (Valid.Shape as MapShape)?.IndexOf(key) is >= 0 and int slot
            ? slot
            : throw new InvalidOperationException($"'{key}' is not declared under '{Path}'.");
}
