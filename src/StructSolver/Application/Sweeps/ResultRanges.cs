using System.Text.Json;

namespace StructSolver.Application.Sweeps;

/// <summary>
/// The least and the greatest of each of the runs' <see cref="SweepRun.Results"/>. One thread reads them all, so it builds no document
/// and makes each path once.
/// </summary>
/// <param name="mostPaths">It keeps one more, to show that there were too many.</param>
internal sealed class ResultRanges(int mostPaths)
{
    private readonly Result root = new("", []);
    private readonly List<Result> found = [];

    /// <summary>In the order first met. A result that is never a number has its least above its greatest.</summary>
    public OrderedDictionary<string, (double Least, double Most)> ByPath() =>
        new(
            found.GroupBy(
                one => one.Path,
                (path, same) => KeyValuePair.Create(path, (same.Min(one => one.Least), same.Max(one => one.Most)))
            )
        );

    /// <summary>Takes in a run's results. Adds its warnings to a list, or else returns its error.</summary>
    public string? Add(SweepRun run, List<string> warnings)
    {
        var reader = new Utf8JsonReader(run.Written.Bytes.Span);
        reader.Read();
        for (int place = 0; reader.Read() && reader.TokenType == JsonTokenType.PropertyName; place++)
        {
            Result? field = Field(root, ref reader, place);
            reader.Read();
            switch (field?.Path)
            {
                case SweepRun.ErrorKey when reader.GetString() is { } error:
                    return error;
                case SweepRun.WarningsKey:
                    while (reader.Read() && reader.TokenType == JsonTokenType.String)
                    {
                        warnings.Add(reader.GetString()!);
                    }

                    break;
                case SweepRun.SetKey or SweepRun.LabelsKey or SweepRun.ErrorKey:
                    reader.Skip();
                    break;
                default:
                    Add(field, ref reader);
                    break;
            }
        }

        return null;
    }

    private void Add(Result? result, ref Utf8JsonReader reader)
    {
        if (result is null)
        {
            reader.Skip();
        }
        else if (reader.TokenType == JsonTokenType.StartObject)
        {
            for (int place = 0; reader.Read() && reader.TokenType != JsonTokenType.EndObject; place++)
            {
                Result? field = Field(result, ref reader, place);
                reader.Read();
                Add(field, ref reader);
            }
        }
        else if (reader.TokenType == JsonTokenType.StartArray)
        {
            for (int place = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; place++)
            {
                if (place == result.Items.Count && found.Count <= mostPaths)
                {
                    result.Items.Add(new($"{result.Path}[{NumberText.Whole(place)}]", []));
                }

                Add(reader.TokenType == JsonTokenType.StartArray ? null : result.Items.ElementAtOrDefault(place), ref reader);
            }
        }
        else if (result.IsFound || found.Count <= mostPaths)
        {
            if (!result.IsFound)
            {
                found.Add(result);
                result.IsFound = true;
            }

            if (reader.TokenType == JsonTokenType.Number && reader.GetDouble() is var number)
            {
                (result.Least, result.Most) = (Math.Min(result.Least, number), Math.Max(result.Most, number));
            }
        }
    }

    // Runs are mostly alike, so the search starts at the field's place in this one.
    private Result? Field(Result group, ref Utf8JsonReader reader, int place)
    {
        List<Result> fields = group.Fields;
        for (int i = 0; i < fields.Count; i++)
        {
            Result field = fields[place + i < fields.Count ? place + i : (place + i) % fields.Count];
            if (reader.ValueSpan.SequenceEqual(field.Name))
            {
                return field;
            }
        }

        if (group != root && found.Count > mostPaths)
        {
            return null;
        }

        fields.Add(new(group == root ? reader.GetString()! : $"{group.Path}.{reader.GetString()}", reader.ValueSpan.ToArray()));
        return fields[^1];
    }

    private sealed class Result(string path, byte[] name)
    {
        public string Path => path;

        public byte[] Name => name;

        public List<Result> Fields { get; } = [];

        public List<Result> Items { get; } = [];

        public bool IsFound { get; set; }

        public double Least { get; set; } = double.PositiveInfinity;

        public double Most { get; set; } = double.NegativeInfinity;
    }
}
