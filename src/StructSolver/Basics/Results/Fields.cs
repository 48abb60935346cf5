using System.Collections;
using System.Globalization;
using System.Text.Json;

namespace StructSolver.Basics.Results;

/// <summary>A number in the library's units that knows what it measures, so that it is converted when written.</summary>
internal readonly record struct Measure(double Value, Dimension Dimension);

/// <summary>
/// Named results in order, written as one JSON object. A value is null, text, a flag, an int or long, a plain double,
/// a <see cref="Measure"/>, nested fields, or a sequence of these. A number that is not finite is written as null.
/// </summary>
internal sealed class Fields : IEnumerable<KeyValuePair<string, object?>>
{
    // There are few, so a search is quicker than a hash.
    private KeyValuePair<string, object?>[] pairs = new KeyValuePair<string, object?>[4];
    private int count;

    public ReadOnlySpan<KeyValuePair<string, object?>> Pairs => new(pairs, 0, count);

    public object? this[string name]
    {
        get => IndexOf(name) is >= 0 and int index ? pairs[index].Value : null;
        set => Place(IndexOf(name)) = new(name, value);
    }

    public void Add(string name, object? value)
    {
        if (IndexOf(name) >= 0)
        {
            throw new ArgumentException($"There is a result '{name}' already.", nameof(name));
        }

        Place(-1) = new(name, value);
    }

    public void Add(string name, double? value, Dimension dimension) =>
        Add(name, value is { } number ? new Measure(number, dimension) : null);

    public void Add(Fields others)
    {
        foreach ((string name, object? value) in others.Pairs)
        {
            Add(name, value);
        }
    }

    public void Remove(string name)
    {
        if (IndexOf(name) is >= 0 and int index)
        {
            Array.Copy(pairs, index + 1, pairs, index, --count - index);
        }
    }

    /// <summary>Looks up a dotted path such as <c>damage.0.lfd</c> or <c>damage[0].lfd</c>.</summary>
    public bool TryFind(string path, out object? value)
    {
        value = this;
        foreach (string step in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (!TryStep(ref value, step))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A saved object, whose numbers are in its file's units already.</summary>
    public static Fields Of(JsonElement saved) => (Fields)Unpacked(saved)!;

    /// <summary>A value as a number in the file's units; null where it is none or is not finite.</summary>
    public static double? AsNumber(object? value, UnitSystem units) =>
        value switch
        {
            double number when double.IsFinite(number) => number,
            Measure measure when double.IsFinite(measure.Value) => units.ToFile(measure.Value, measure.Dimension),
            int whole => whole,
            long whole => whole,
            _ => null,
        };

    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator() => pairs.Take(count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool TryStep(ref object? value, string step)
    {
        if (value is Fields fields)
        {
            value = fields[step];
            return fields.IndexOf(step) >= 0;
        }

        if (
            value is IEnumerable list and not string
            && int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            && list.Cast<object?>().Skip(index).Take(1).ToArray() is [var item]
        )
        {
            value = item is JsonText saved ? Unpacked(JsonElement.Parse(saved.Bytes.Span)) : item;
            return true;
        }

        return false;
    }

    // A sweep's runs are held as JSON, already in the file's units.
    private static object? Unpacked(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => element
                .EnumerateObject()
                .Aggregate(new Fields(), (fields, field) =>
                {
                    fields[field.Name] = Unpacked(field.Value);
                    return fields;
                }),
            JsonValueKind.Array => element.EnumerateArray().Select(Unpacked),
            JsonValueKind.Number => element.GetDouble(),
            JsonValueKind.String => element.GetString(),
            JsonValueKind.Null => null,
            _ => element.GetBoolean(),
        };

    private int IndexOf(string name)
    {
        ReadOnlySpan<KeyValuePair<string, object?>> all = Pairs;
        int index = all.Length - 1;
        while (index >= 0 && (all[index].Key.Length != name.Length || all[index].Key != name))
        {
            index--;
        }

        return index;
    }

    // A new one for an index of -1.
    private ref KeyValuePair<string, object?> Place(int index)
    {
        if (index < 0 && count == pairs.Length)
        {
            Array.Resize(ref pairs, 4 * count);
        }

        return ref pairs[index < 0 ? count++ : index];
    }
}
