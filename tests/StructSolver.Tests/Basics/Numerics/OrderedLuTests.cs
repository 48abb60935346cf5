namespace StructSolver.Tests.Basics.Numerics;

public sealed class OrderedLuTests
{
    // Each diagonal entry outweighs the rest of its row, so its pivot keeps its sign. One matrix serves every size, as in a push.
    [Fact]
    public void A_matrix_of_any_size_gives_back_the_solution_that_made_its_load_and_counts_its_negative_pivots()
    {
        var (matrix, random) = (new OrderedLu(), new Random(1));
        foreach (int size in new[] { 0, 1, 2, 5, 8, 13, 30, 12, 3 })
        {
            matrix.Resize(size);
            double[] load = new double[size];
            for (int i = 0; i < size; i++)
            {
                for (int j = 0; j < size; j++)
                {
                    matrix.Row(i)[j] += i != j ? random.NextDouble() - 0.5 : size * (i % 3 == 1 ? -1 : 1);
                    load[i] += matrix.Row(i)[j] * (j + 1);
                }
            }

            matrix.Factor();
            matrix.Solve(load);

            int[] negative = [.. Enumerable.Range(0, size).Where(i => i % 3 == 1)];
            Assert.Equal((negative.Length, negative.LastOrDefault(-1)), (matrix.NegativePivots, matrix.LastNegative));
            Assert.All(load.Index(), entry => Check.Close(entry.Index + 1, entry.Item, 1e-12));
        }
    }
}
