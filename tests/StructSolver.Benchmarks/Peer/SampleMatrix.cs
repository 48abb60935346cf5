using StructSolver.Mechanics.Elements;

namespace StructSolver.Benchmarks.Peer;

/// <summary>A positive definite matrix that joins the unknowns of each element by unit springs, and holds each by a soft one.</summary>
internal sealed class SampleMatrix
{
    public SampleMatrix(int size, IEnumerable<int[]> elements)
    {
        double[] diagonal = [.. Enumerable.Range(0, size).Select(row => 0.01 * (1 + row % 3))];
        HashSet<(int Row, int Column)> joined =
        [
            .. from element in elements from row in element from column in element where column < row select (row, column),
        ];
        FirstColumns = [.. Enumerable.Range(0, size)];
        foreach ((int row, int column) in joined)
        {
            (diagonal[row], diagonal[column], FirstColumns[row]) = (
                diagonal[row] + 1,
                diagonal[column] + 1,
                Math.Min(FirstColumns[row], column)
            );
        }

        Entries = [.. joined.Select(at => (at.Row, at.Column, -1.0)), .. diagonal.Select((value, row) => (row, row, value))];
    }

    public int Size => FirstColumns.Length;

    public int[] FirstColumns { get; }

    /// <summary>The lower triangle.</summary>
    public (int Row, int Column, double Value)[] Entries { get; }

    /// <summary>The multiply-adds that a factorisation within the skyline needs, without any padding.</summary>
    public double Multiplications =>
        FirstColumns
            .Select(
                (first, row) =>
                    Enumerable.Range(first, row - first + 1).Sum(column => (double)column - Math.Max(first, FirstColumns[column]))
            )
            .Sum();

    public static SampleMatrix Of(Mesh mesh) =>
        new(
            mesh.Unknowns.Length,
            mesh.Elements.Select(element =>
                ((int[])[.. mesh.Equations(element.From), .. mesh.Equations(element.To)]).Where(equation => equation >= 0).ToArray()
            )
        );

    public void Fill(SkylineMatrix matrix)
    {
        matrix.Clear();
        Array.ForEach(Entries, entry => matrix[entry.Row, entry.Column] = entry.Value);
    }

    public void Fill(TiledCholesky matrix)
    {
        matrix.Clear(..);
        foreach ((int row, int column, double value) in Entries)
        {
            matrix.Add(row == column ? [row] : [column, row], [row == column ? value : 0, 0, value, 0], 2);
        }
    }
}
