namespace StructSolver.Basics.Results;

/// <summary>A default that affects the result.</summary>
/// <param name="Key">The key of the model file that overrides it.</param>
/// <param name="Rule">Where the value comes from.</param>
internal sealed record Assumption(string Key, string Value, string Rule);

/// <summary>Collects one run's warnings and defaults, each once, in the order given. Add to it from one thread only.</summary>
internal sealed class Notes(UnitSystem units, bool keepsAssumptions = true)
{
    private readonly List<string> warnings = [];
    private readonly HashSet<string> warned = [];
    private readonly OrderedDictionary<string, Assumption> assumptions = [];

    /// <summary>The file's units, for numbers in messages.</summary>
    public UnitSystem Units => units;

    public bool KeepsAssumptions => keepsAssumptions;

    public IReadOnlyList<string> Warnings => warnings;

    public IReadOnlyList<Assumption> Assumptions => assumptions.Values;

    /// <summary>Counts repeated warnings too.</summary>
    public int TimesWarned { get; private set; }

    public void Warn(string text)
    {
        TimesWarned++;
        if (warned.Add(text))
        {
            warnings.Add(text);
        }
    }

    /// <summary>Rewrites the warnings so far.</summary>
    public void Reword(Func<string, string> plain)
    {
        string[] before = [.. warnings];
        warnings.Clear();
        warnings.AddRange(before.Select(plain).Distinct());
    }

    public void Assume(string key, string value, string rule)
    {
        if (keepsAssumptions)
        {
            assumptions.TryAdd(key, new(key, value, rule));
        }
    }

    /// <summary>Records the value and returns it.</summary>
    public double Assume(string key, double value, Dimension dimension, string rule)
    {
        if (keepsAssumptions && !assumptions.ContainsKey(key))
        {
            Assume(key, units.Show(value, dimension), rule);
        }

        return value;
    }
}
