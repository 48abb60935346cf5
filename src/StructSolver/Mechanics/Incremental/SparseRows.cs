using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StructSolver.Mechanics.Incremental;

/// <summary>A matrix of short rows over a mesh's unknowns.</summary>
/// <param name="mostRows">More cannot be added.</param>
internal sealed class SparseRows(int mostRows, int likelyEntries)
{
    private readonly int[] starts = new int[mostRows + 1];
    private (int Column, double Value)[] entries = new (int, double)[likelyEntries];

    public int Count { get; private set; }

    public int Entries => starts[Count];

    public ReadOnlySpan<(int Column, double Value)> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int end = starts[row + 1],
                start = starts[row];
            return MemoryMarshal.CreateReadOnlySpan(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(entries), start), end - start);
        }
    }

    public void Add(ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        int end = Entries;
        if (end + columns.Length > entries.Length)
        {
            Array.Resize(ref entries, end + end / 2 + columns.Length);
        }

        for (int i = 0; i < columns.Length; i++)
        {
            entries[end++] = (columns[i], values[i]);
        }

        starts[++Count] = end;
    }

    /// <summary>Adds a multiple of one row to a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(Span<double> vector, int row, double factor)
    {
        foreach ((int column, double value) in this[row])
        {
            vector[column] += factor * value;
        }
    }
}
