namespace StructSolver.Tests.Basics.Numerics;

public sealed class LinearMapsTests
{
    // Output j is (j + 1) Σ (i + 1) x[i], which for x = 1 is (j + 1) n (n + 1) / 2.
    [Theory]
    [InlineData(0, 3)]
    [InlineData(1, 1)]
    [InlineData(7, 9)]
    [InlineData(24, 57)]
    [InlineData(100, 100)]
    public void A_map_of_any_size_adds_the_image_to_its_output(int inputs, int outputs)
    {
        LinearMap map = LinearMaps.Quickest(inputs, outputs, (input, output) =>
        {
            double sum = input.ToArray().Select((value, i) => (i + 1) * value).Sum();
            for (int j = 0; j < outputs; j++)
            {
                output[j] += (j + 1) * sum;
            }
        });
        double[] image = [.. Enumerable.Repeat(0.5, Simd.Padded(outputs))];
        map([.. Enumerable.Repeat(1.0, inputs)], image);
        Assert.Equal(Enumerable.Range(1, outputs).Select(j => 0.5 + j * inputs * (inputs + 1) / 2.0), image[..outputs]);
    }
}
