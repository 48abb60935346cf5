namespace StructSolver.Basics.Input;

/// <summary>Checks raw nodes against their declared shapes and reports every fault.</summary>
internal sealed class Validator(UnitSystem units, Problems problems, List<string> warnings)
{
    private readonly ScalarValidator scalars = new(units, problems, warnings);

    /// <param name="name">The key that holds the node, for messages.</param>
    /// <param name="earlier">The same place in an earlier variant of the model, reused where nothing changed.</param>
    public CheckedNode Check(RawNode raw, Shape shape, string name, CheckedNode? earlier = null)
    {
        if (earlier is { IsQuiet: true } && earlier.Raw == raw)
        {
            return earlier;
        }

        int saidBefore = problems.Count + warnings.Count;
        CheckedNode node = (raw, shape) switch
        {
            (_, AnyShape) => new CheckedNode(raw, shape),
            (RawScalar { IsEmpty: true, Comment: { } comment }, _) => Invalid(raw, shape, YamlMistakes.Commented(name, comment)),
            (RawScalar { IsEmpty: true }, _) => Invalid(
                raw,
                shape,
                $"'{name}' has an empty value; write {ShapeText.Describe(shape)}, or remove the key"
            ),
            (_, EitherShape either) => CheckEither(raw, either, name, earlier),
            (RawMap map, MapShape keys) => CheckMap(map, keys, name, earlier),
            (RawMap map, TaggedShape tagged) => CheckTagged(map, tagged, name, earlier),
            (RawMap map, NamedShape named) => CheckNamed(map, named, name, earlier),
            (_, ListShape { TakesBareItem: true } list) when IsBareItem(raw, list) => new CheckedNode(raw, list)
            {
                Children = [Check(raw, list.Item, name)],
            },
            (RawList items, ListShape list) => CheckList(items, list, name, earlier),
            (RawList items, TupleShape tuple) => CheckTuple(items, tuple, name),
            (RawScalar scalar, _) when Fits(raw, shape) => scalars.Check(scalar, shape, name),
            _ => Mismatch(raw, shape, name),
        };
        node.IsQuiet = problems.Count + warnings.Count == saidBefore;
        return node;
    }

    private static bool Fits(RawNode raw, Shape shape) =>
        shape switch
        {
            AnyShape => true,
            EitherShape either => either.Options.Any(option => Fits(raw, option)),
            MapShape or TaggedShape or NamedShape => raw is RawMap,
            ListShape list => raw is RawList || (list.TakesBareItem && Fits(raw, list.Item)),
            TupleShape => raw is RawList,
            _ => raw is RawScalar,
        };

    private static bool IsBareItem(RawNode raw, ListShape list) =>
        Fits(raw, list.Item) && (raw is not RawList items || (list.Item is TupleShape && items.Items is [RawScalar, ..]));

    private CheckedNode CheckEither(RawNode raw, EitherShape either, string name, CheckedNode? earlier)
    {
        Shape[] fitting = [.. either.Options.Where(option => Fits(raw, option))];
        if (fitting.Length == 1)
        {
            return Check(raw, fitting[0], name, earlier?.Shape == fitting[0] ? earlier : null);
        }

        // Of several, the one with the fewest faults is what the user meant.
        (Shape Option, int Faults)[] trials = [.. fitting.Select(option => (option, Faults(option)))];
        if (
            trials.Length == 0
            || (raw is RawScalar { Text: not [>= '0' and <= '9' or '-' or '.', ..] } && trials.All(trial => trial.Faults > 0))
        )
        {
            return Mismatch(raw, either, name);
        }

        return Check(raw, trials.MinBy(trial => (trial.Faults, trial.Faults > 0 && trial.Option is ChoiceShape or FlagShape)).Option, name);

        int Faults(Shape option)
        {
            var trial = new Problems("");
            new Validator(units, trial, []).Check(raw, option, name);
            return trial.Count;
        }
    }

    private CheckedNode CheckTagged(RawMap map, TaggedShape tagged, string name, CheckedNode? earlier)
    {
        string? chosen = tagged.Fallback;
        ChoiceShape Choices() => Shape.Choice([.. tagged.Variants.Select(variant => variant.Name)]);
        if (map.Find(tagged.Tag) is { } tag)
        {
            CheckedNode choice = Check(tag, Choices(), tagged.Tag);
            chosen = choice.IsValid ? choice.Text : null;
        }
        else if (chosen is null)
        {
            problems.Add(map.Place, $"'{name}' lacks '{tagged.Tag}'; add {tagged.Tag}: with {ShapeText.Describe(Choices())}");
        }

        return chosen is null
            ? new CheckedNode(map, tagged) { IsValid = false }
            : CheckMap(map, tagged.Variants.First(variant => variant.Name == chosen).Keys, name, earlier, (tagged.Tag, chosen));
    }

    private CheckedNode CheckMap(RawMap map, MapShape shape, string name, CheckedNode? earlier, (string Tag, string Name)? variant = null)
    {
        var children = new CheckedNode?[shape.Keys.Length];
        var hints = new List<string>();
        foreach (RawPair pair in map.Pairs)
        {
            if (shape.IndexOf(pair.Key) is >= 0 and var slot)
            {
                children[slot] = Check(
                    pair.Value,
                    shape.Keys[slot].Shape,
                    pair.Key,
                    ReferenceEquals(earlier?.Shape, shape) ? earlier.Children[slot] : null
                );
            }
            else if (pair.Key != variant?.Tag)
            {
                string hint =
                    pair.Key.Contains(':') ? "put a space after the colon"
                    : problems.Count > 200 ? "remove it"
                    : Names.Suggest(pair.Key, shape.Keys.Select(key => key.Name));
                hints.Add(hint);
                problems.Add(
                    pair.KeyPlace,
                    $"unknown key {Problems.Quote(pair.Key)} in "
                        + $"{(variant is { } v ? $"'{name}' ({v.Tag}: {v.Name})" : $"'{name}'")}; {hint}"
                );
            }
        }

        for (int slot = 0; slot < children.Length; slot++)
        {
            if (children[slot] is null && shape.Keys[slot] is { IsRequired: true } key && !hints.Contains($"did you mean '{key.Name}'?"))
            {
                problems.Add(map.Place, Lacks(name, key));
            }
        }

        return new CheckedNode(map, shape)
        {
            Children = children,
            Text = variant?.Name ?? "",
            HasUnknownKey = hints.Count > 0,
        };
    }

    public static string Lacks(string name, Key key) =>
        $"'{name}' lacks '{key.Name}' ({key.Help}); add {key.Name}: with {ShapeText.Describe(key.Shape)}";

    private CheckedNode CheckNamed(RawMap map, NamedShape shape, string name, CheckedNode? earlier) =>
        map.Pairs.Length > shape.Most
            ? Invalid(map, shape, $"'{name}' has {NumberText.Count(map.Pairs.Length)} entries; the limit is {NumberText.Count(shape.Most)}")
            : new CheckedNode(map, shape) { Children = CheckEach(map, shape.Item, earlier) };

    private CheckedNode[] CheckEach(RawMap map, Shape shape, CheckedNode? earlier)
    {
        var children = new CheckedNode[map.Pairs.Length];
        for (int i = 0; i < children.Length; i++)
        {
            children[i] = Check(map.Pairs[i].Value, shape, map.Pairs[i].Key, Child(earlier, i));
        }

        return children;
    }

    private CheckedNode CheckList(RawList list, ListShape shape, string name, CheckedNode? earlier)
    {
        int count = list.Items.Length;
        if (list.SplitNumber is { } split && list.Items.Any(item => Fits(item, shape.Item)) && TakesNumbers(shape.Item))
        {
            return SplitNumber(split, shape, name);
        }

        return count < shape.Least || count > shape.Most
            ? Invalid(
                list,
                shape,
                $"'{name}' has {NumberText.Count(count)} items; give "
                    + (count < shape.Least ? $"at least {shape.Least}" : $"no more than the limit of {NumberText.Count(shape.Most)}")
            )
            : new CheckedNode(list, shape)
            {
                Children = [.. list.Items.Select((item, i) => Check(item, shape.Item, name, Child(earlier, i)))],
            };
    }

    private CheckedNode CheckTuple(RawList list, TupleShape shape, string name) =>
        list.Items.Length == shape.Items.Length
            ? new CheckedNode(list, shape)
            {
                Children = [.. list.Items.Select((item, i) => Check(item, shape.Items[i].Shape, $"{name} {shape.Items[i].Name}"))],
            }
        : list.SplitNumber is { } split ? SplitNumber(split, shape, name)
        : Invalid(list, shape, $"'{name}' has a list of {list.Items.Length}; write {ShapeText.Describe(shape)}");

    private static bool TakesNumbers(Shape shape) =>
        shape is NumberShape or AnyShape || (shape is EitherShape either && either.Options.Any(TakesNumbers));

    private static CheckedNode? Child(CheckedNode? node, int index) =>
        node is { Shape: ListShape or NamedShape } && index < node.Children.Length ? node.Children[index] : null;

    private CheckedNode SplitNumber(RawScalar split, Shape shape, string name) =>
        Invalid(
            split,
            shape,
            $"{name}: {Problems.Quote(split.Text)} may be one number or two, as the comma parts a list's items; "
                + "write one number without a comma (1200 or 1.5), or two with a space after the comma"
        );

    private CheckedNode Mismatch(RawNode raw, Shape shape, string name)
    {
        string found = raw switch
        {
            RawScalar scalar => Problems.Quote(scalar.Text),
            RawList => "a list",
            _ => "a group of keys",
        };
        return Invalid(raw, shape, $"'{name}' cannot be {found}; write {ShapeText.Describe(shape)}");
    }

    private CheckedNode Invalid(RawNode raw, Shape shape, string message)
    {
        problems.Add(raw.Place, message);
        return new CheckedNode(raw, shape) { IsValid = false };
    }
}
