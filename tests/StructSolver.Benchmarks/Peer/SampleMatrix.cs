using StructSolver.Application;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Mechanics.Elements;

namespace StructSolver.Benchmarks.Peer;

/// <summary>A positive definite matrix that joins the unknowns of each element by unit springs, and holds each by a soft one.</summary>
internal sealed class SampleMatrix
{
    public const string Deck = """
        units: kip-in
        sections: {beam: {shape: rolled, name: W36x210, steel: A709-50}}
        bridge: {spans: [80 ft, 80 ft], girders: {count: 4, spacing: 8 ft, section: beam}, deck: {thickness: 8}}
        """;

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

    /// <summary>The refined model of <see cref="Deck"/>.</summary>
    public static SampleMatrix OfShells(int girders)
    {
        ModelFile file = ModelFile.Parse(Deck).With("bridge.girders.count", NumberText.Whole(girders));
        var beams = new DeckBeams(file.Read(contents => contents.Structure.Bridge.Deck.Deck));
        var model = new RefinedDeck(beams, new SlabMesh(beams, 24, (0, 1))).Model;
        return new(model.Size, model.Parts.Select(part => part.Equations));
    }

    /// <summary>The seconds to factor it in tiles and to solve it for a load of ones, and the first unknown.</summary>
    public (double Factoring, double Solving, double Answer) TimeTiles()
    {
        var matrix = new TiledCholesky(FirstColumns);
        using TiledCholesky.Loan loan = matrix.Borrow();
        double[] x = new double[Size];
        void Solve()
        {
            matrix.Forward(x, .., ..);
            matrix.Back(x, ..);
        }

        return (Clock.Least(() => Fill(matrix), () => matrix.Factor(.., ..)), Clock.Least(() => Array.Fill(x, 1), Solve), x[0]);
    }

    private void Fill(TiledCholesky matrix)
    {
        matrix.Clear(..);
        foreach ((int row, int column, double value) in Entries)
        {
            matrix.Add(row == column ? [row] : [column, row], [row == column ? value : 0, 0, value, 0], 2);
        }
    }
}
