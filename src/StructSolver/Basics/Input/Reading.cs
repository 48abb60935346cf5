namespace StructSolver.Basics.Input;

/// <summary>Abandons the part being read. Its error is already among the problems.</summary>
internal sealed class ReportedException() : Exception("An input error was reported.");

/// <summary>One pass over a validated file: where its errors, warnings and defaults go.</summary>
/// <param name="Folder">What the file's paths are relative to.</param>
internal sealed record Reading(Problems Problems, Notes Notes, string Folder)
{
    /// <summary>For the slow parts of building a structure.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Null outside a sweep, where other files are read afresh each time.</summary>
    public SharedInputs? Shared { get; init; }

    /// <summary>The defaults of the file's conventions, by the paths of their keys; null where it names none.</summary>
    public IReadOnlyDictionary<string, Convention>? Conventions { get; init; }

    /// <summary>Reads another file, or takes what an earlier run of the sweep read under the same key.</summary>
    /// <param name="read">Is given the way to warn.</param>
    public T Once<T>(object key, Func<Action<string>, T> read)
        where T : class => Shared is null ? read(Notes.Warn) : Shared.Read(key, read, Notes.Warn);

    /// <summary>Reads one part. If it has an error this gives the type's default, so that the other parts still report theirs.</summary>
    public T? Attempt<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsOfInput(error))
        {
            Problems.Add((error as ModelException)?.Errors ?? []);
            return default;
        }
    }

    /// <summary>Reads every item, so that each reports its errors, and then gives up if any failed.</summary>
    public List<TResult> Each<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> read)
    {
        var results = new List<TResult>();
        bool allRead = true;
        foreach (TItem item in items)
        {
            try
            {
                results.Add(read(item));
            }
            catch (Exception error) when (IsOfInput(error))
            {
                Problems.Add((error as ModelException)?.Errors ?? []);
                allRead = false;
            }
        }

        return allRead ? results : throw new ReportedException();
    }

    /// <summary>Gives up where an attempted part is missing because of its error.</summary>
    public static T Need<T>(T? part)
        where T : class => part ?? throw new ReportedException();

    private bool IsOfInput(Exception error) => error is ModelException || (error is ReportedException && Problems.Count > 0);
}
