using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace StructSolver.Application.Sweeps;

/// <summary>One run of a sweep, as it stands under <c>runs</c> in the JSON. Its numbers are in the file's units.</summary>
internal sealed class SweepRun
{
    public const string SetKey = "set",
        LabelsKey = "labels",
        ErrorKey = "error",
        WarningsKey = "warnings";

    /// <summary>Compact JSON holds no tab, so one parts it from the typed record on a saved line.</summary>
    public const byte Separator = (byte)'\t';

    private readonly ReadOnlyMemory<byte> record;
    private JsonElement? json;

    public SweepRun(JsonText written, ReadOnlyMemory<byte> record = default) => (Written, this.record) = (written, record);

    public JsonText Written { get; }

    public JsonElement Json => json ??= JsonElement.Parse(Written.Bytes.Span);

    public IEnumerable<string> SetKeys => Json.GetProperty(SetKey).EnumerateObject().Select(key => key.Name);

    /// <summary>Null where the run has results.</summary>
    public string? Error => Json.GetProperty(ErrorKey).GetString();

    public IEnumerable<string> Warnings => Json.GetProperty(WarningsKey).EnumerateArray().Select(warning => warning.GetString()!);

    public static SweepRun Parse(byte[] line) =>
        Array.IndexOf(line, Separator) is >= 0 and int at ? new(new(line.AsMemory(0, at)), line.AsMemory(at + 1)) : new(new JsonText(line));

    public T? Typed<T>(JsonTypeInfo<T> type) => record.IsEmpty ? default : JsonSerializer.Deserialize(record.Span, type);

    /// <summary>A result by its path, such as <c>damage[0].lfd</c>; null where there is none.</summary>
    public double? Number(string path) => Cell(Find(path)) as double?;

    public string? Text(string path) => Cell(Find(path)) as string;

    /// <summary>What the run set a key to, or its cell in a label column: a double, text, a flag or null.</summary>
    public object? Input(string name) =>
        Json.GetProperty(SetKey).TryGetProperty(name, out JsonElement value)
        || (Json.TryGetProperty(LabelsKey, out JsonElement labels) && labels.TryGetProperty(name, out value))
            ? Cell(value)
            : null;

    /// <summary>Every single result with its path. Lists of lists, which are curves, are left out.</summary>
    public static List<(string Path, object? Value)> Results(JsonElement run)
    {
        List<(string, object?)> results = [];
        foreach (JsonProperty property in run.EnumerateObject())
        {
            if (property.Name is not (SetKey or LabelsKey or ErrorKey or WarningsKey) and var name)
            {
                Flatten(name, property.Value, results);
            }
        }

        return results;
    }

    private static void Flatten(string path, JsonElement value, List<(string, object?)> results)
    {
        if (value.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty property in value.EnumerateObject())
            {
                Flatten($"{path}.{property.Name}", property.Value, results);
            }
        }
        else if (value.ValueKind == JsonValueKind.Array)
        {
            foreach (
                (int index, JsonElement item) in value.EnumerateArray().Index().Where(item => item.Item.ValueKind != JsonValueKind.Array)
            )
            {
                Flatten($"{path}[{NumberText.Whole(index)}]", item, results);
            }
        }
        else
        {
            results.Add((path, Cell(value)));
        }
    }

    private JsonElement Find(string path) =>
        path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries)
            .Aggregate(Json, (value, step) => value.ValueKind == JsonValueKind.Object && value.TryGetProperty(step, out JsonElement inner)
                    ? inner
                : value.ValueKind == JsonValueKind.Array && uint.TryParse(step, out uint index) && index < value.GetArrayLength()
                    ? value[(int)index]
                : default);

    private static object? Cell(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Number => value.GetDouble(),
            JsonValueKind.String => value.GetString(),
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Array when value.GetArrayLength() == 1 => Cell(value[0]),
            JsonValueKind.Array or JsonValueKind.Object => value.GetRawText(),
            _ => null,
        };
}
