using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StructSolver.Application;
using StructSolver.Mechanics.Linear;

namespace StructSolver.Benchmarks.Peer;

/// <summary>How near the solvers' busiest loops come to the processor's arithmetic limit, at the sizes of two decks.</summary>
internal static class Kernels
{
    private const int Rounds = 20_000;

    // Short loops are timed many at a time.
    private const int Repeats = 20;

    public static void Run()
    {
        double peak = Vector512.IsHardwareAccelerated
            ? 8 * 10 * Rounds / Clock.Least(() => InWideRegisters(0.5))
            : 4 * 10 * Rounds / Clock.Least(() => InRegisters(0.5));
        Console.WriteLine(
            $"Multiply-adds in registers alone: {Rate(peak)} GFLOP/s\n\n| loop, in GFLOP/s | three-spans | ten-times deck |\n|---|---|---|"
        );
        ModelFile large = ReferenceData
            .TenTimes.Select(set => set.Split('='))
            .Aggregate(ReferenceData.Intact("bridges/simple-span"), (file, set) => file.With(set[0], set[1]));
        foreach (var (small, big) in Loops(ReferenceData.Intact("grillages/three-spans"), flowing: 60).Zip(Loops(large, flowing: 150)))
        {
            Console.WriteLine($"| {small.Name} | {Shown(small.Rate)} | {Shown(big.Rate)} |");
        }

        Console.WriteLine("\n| refined deck, in GFLOP/s | factoring | solving |\n|---|---|---|");
        foreach (int girders in new[] { 4, 12 })
        {
            var sample = SampleMatrix.OfShells(girders);
            (double factoring, double solving, _) = sample.TimeTiles();
            double entries = sample.FirstColumns.Select((first, row) => row - first).Sum();
            Console.WriteLine($"| {girders} girders | {Shown(sample.Multiplications / factoring)} | {Shown(2 * entries / solving)} |");
        }

        string Shown(double rate) => $"{Rate(rate)}, {NumberText.Fixed(100 * rate / peak, 0)} %";
    }

    private static string Rate(double multiplyAdds) => NumberText.Rounded(2e-9 * multiplyAdds, 2);

    // Each in multiply-adds a second.
    private static IEnumerable<(string Name, double Rate)> Loops(ModelFile file, int flowing)
    {
        var structure = Job.Prepare(file).Structure;
        var model = ElasticModel.Build(structure.Frame, structure.Dead);
        int rows = model.Rows.Padded;
        ArraySegment<double>[] columns = [.. Enumerable.Range(0, flowing).Select(_ => SpareArrays.Take(rows))];
        Array.ForEach(columns, column => column.AsSpan().Fill(1));
        double[] target = new double[rows],
            weights = [.. Enumerable.Repeat(0.5, flowing)];
        yield return ("sum of the flowing hinges' columns", rows * flowing / Each(() => Simd.SubtractColumns(target, columns, weights)));

        var factor = new UpdatableCholesky();
        double[] vector = new double[Simd.Padded(flowing + 1)];
        void Grow()
        {
            while (factor.Size < flowing)
            {
                Array.Fill(vector, 0.01);
                factor.Append(vector, 1);
            }
        }
        Grow();
        yield return (
            "their flows, forward and back",
            flowing
                * flowing
                / Each(() =>
                {
                    Array.Fill(vector, 1);
                    factor.Forward(vector);
                    factor.Backward(vector);
                })
        );
        yield return ("dropping the first of them", flowing * flowing / Clock.Least(Grow, () => factor.Remove(0, vector)));

        var sample = SampleMatrix.Of(model.Mesh);
        var matrix = new SkylineMatrix(sample.FirstColumns);
        var lanes = new Vector512<double>[matrix.PaddedSize];
        double[] single = new double[sample.Size];
        double entries = sample.FirstColumns.Select((first, row) => row - first).Sum();
        yield return (
            "factoring the frame",
            sample.Multiplications / Clock.Least(() => sample.Fill(matrix), () => matrix.Factor((_, _) => false))
        );
        yield return (
            "solving it for eight loads",
            2
                * Simd.Lanes
                * entries
                / Clock.Least(() => lanes.AsSpan(0, sample.Size).Fill(Vector512<double>.One), () => matrix.Solve(lanes))
        );
        yield return ("solving it for one", 2 * entries / Clock.Least(() => Array.Fill(single, 1), () => matrix.Solve(single)));
    }

    private static double Each(Action work) =>
        Clock.Least(() =>
        {
            for (int i = 0; i < Repeats; i++)
            {
                work();
            }
        }) / Repeats;

    // Ten independent chains hide the latency of a multiply-add.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double InRegisters(double seed)
    {
        Vector256<double> x = Vector256.Create(seed);
        (Vector256<double> a, Vector256<double> b, Vector256<double> c, Vector256<double> d, Vector256<double> e) = (
            x,
            2 * x,
            3 * x,
            4 * x,
            5 * x
        );
        (Vector256<double> f, Vector256<double> g, Vector256<double> h, Vector256<double> j, Vector256<double> k) = (-a, -b, -c, -d, -e);
        for (int i = 0; i < Rounds; i++)
        {
            (a, b, c, d, e) = (Next(a, x), Next(b, x), Next(c, x), Next(d, x), Next(e, x));
            (f, g, h, j, k) = (Next(f, x), Next(g, x), Next(h, x), Next(j, x), Next(k, x));
        }

        return Vector256.Sum(a + b + c + d + e + f + g + h + j + k);

        static Vector256<double> Next(Vector256<double> sum, Vector256<double> x) => Vector256.MultiplyAddEstimate(x, x, sum);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double InWideRegisters(double seed)
    {
        Vector512<double> x = Vector512.Create(seed);
        (Vector512<double> a, Vector512<double> b, Vector512<double> c, Vector512<double> d, Vector512<double> e) = (
            x,
            2 * x,
            3 * x,
            4 * x,
            5 * x
        );
        (Vector512<double> f, Vector512<double> g, Vector512<double> h, Vector512<double> j, Vector512<double> k) = (-a, -b, -c, -d, -e);
        for (int i = 0; i < Rounds; i++)
        {
            (a, b, c, d, e) = (Next(a, x), Next(b, x), Next(c, x), Next(d, x), Next(e, x));
            (f, g, h, j, k) = (Next(f, x), Next(g, x), Next(h, x), Next(j, x), Next(k, x));
        }

        return Vector512.Sum(a + b + c + d + e + f + g + h + j + k);

        static Vector512<double> Next(Vector512<double> sum, Vector512<double> x) => Vector512.MultiplyAddEstimate(x, x, sum);
    }
}
