namespace StructSolver.Basics.Numerics;

/// <summary>
/// Lends the arrays of one piece of work, and then those of the thread's next. On a long bridge fresh ones would cost more in page faults
/// than the work itself.
/// </summary>
internal sealed class Scratch : IDisposable
{
    private const int MostKept = 48;

    [ThreadStatic]
    private static Stack<Scratch>? idle;

    // Those that are lent come first.
    private readonly List<Array> arrays = [];
    private int lent;

    public static Scratch Begin() => (idle ??= []).TryPop(out Scratch? scratch) ? scratch : new();

    public T[] Zeros<T>(int length)
        where T : unmanaged
    {
        T[] array = Any<T>(length);
        array.AsSpan().Clear();
        return array;
    }

    public double[] Copy(double[] values)
    {
        double[] array = Any<double>(values.Length);
        values.AsSpan().CopyTo(array);
        return array;
    }

    /// <summary>An array that may hold anything.</summary>
    public T[] Any<T>(int length)
        where T : unmanaged
    {
        int place = lent;
        while (place < arrays.Count && (arrays[place].Length != length || arrays[place] is not T[]))
        {
            place++;
        }

        if (place == arrays.Count)
        {
            arrays.Insert(place = lent, GC.AllocateUninitializedArray<T>(length));
        }
        else if (place > lent)
        {
            (arrays[lent], arrays[place]) = (arrays[place], arrays[lent]);
        }

        return (T[])arrays[lent++];
    }

    /// <summary>Nothing that it lent may be used after this.</summary>
    public void Dispose()
    {
        if (arrays.Count > MostKept)
        {
            arrays.RemoveRange(MostKept, arrays.Count - MostKept);
        }

        lent = 0;
        (idle ??= []).Push(this);
    }
}
