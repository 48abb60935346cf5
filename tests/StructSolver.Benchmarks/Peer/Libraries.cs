using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Ordering;
using CSparse.Storage;
using StructSolver.Application;
using StructSolver.Mechanics.Elements;

namespace StructSolver.Benchmarks.Peer;

/// <summary>
/// Times our factorisations, CSparse's and a native LAPACK's on matrices with the patterns of real decks. That is called directly, which is
/// the most that MathNet's providers could make of it: they have only its dense routines.
/// </summary>
/// <param name="lapack">The path of OpenBLAS or MKL, which OMP_NUM_THREADS=1 holds to one thread.</param>
internal sealed unsafe class Libraries(string lapack)
{
    private const int LargestDense = 6_000;

    private readonly nint library = NativeLibrary.Load(lapack);

    public void Run()
    {
        Console.WriteLine(
            "| factor, then eight solutions, in ms | unknowns | ours | CSparse | LAPACK, banded | LAPACK, dense |\n|---|---|---|---|---|---|"
        );
        ModelFile file = ModelFile.Parse(SampleMatrix.Deck);
        Row("grillage, two spans of 4 girders", Grillage(file), Skyline);
        Row(
            "grillage, ten-times deck",
            Grillage(ReferenceData.TenTimes.Select(set => set.Split('=')).Aggregate(file, (changed, set) => changed.With(set[0], set[1]))),
            Skyline
        );
        Row("refined, two spans of 4 girders", SampleMatrix.OfShells(4), Tiles);
        Row("refined, two spans of 12 girders", SampleMatrix.OfShells(12), Tiles);
    }

    private static SampleMatrix Grillage(ModelFile file) => SampleMatrix.Of(Mesh.Build(file.Read(contents => contents.Structure.Frame)));

    private static Timing Skyline(SampleMatrix sample)
    {
        var matrix = new SkylineMatrix(sample.FirstColumns);
        var lanes = new Vector512<double>[matrix.PaddedSize];
        return new(
            Clock.Least(() => sample.Fill(matrix), () => matrix.Factor((_, _) => false)),
            Clock.Least(() => lanes.AsSpan(0, sample.Size).Fill(Vector512<double>.One), () => matrix.Solve(lanes)),
            lanes[0][0]
        );
    }

    private static Timing Tiles(SampleMatrix sample) =>
        sample.TimeTiles() is var (factoring, solving, answer) ? new(factoring, Simd.Lanes * solving, answer) : null;

    // It chooses its own order of the unknowns, which is not timed. It cannot keep its symbolic analysis from one factor to the next.
    private static Timing Sparse(SampleMatrix sample)
    {
        var entries = new CoordinateStorage<double>(sample.Size, sample.Size, sample.Entries.Length);
        Array.ForEach(sample.Entries, entry => entries.At(entry.Column, entry.Row, entry.Value));
        var matrix = CompressedColumnStorage<double>.OfIndexed(entries);
        int[] order = AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA);
        SparseCholesky factor = null;
        double[] ones = [.. Enumerable.Repeat(1.0, sample.Size)],
            x = new double[sample.Size];
        return new(
            Clock.Least(() => factor = SparseCholesky.Create(matrix, order)),
            Simd.Lanes * Clock.Least(() => factor.Solve(ones, x)),
            x[0]
        );
    }

    private Timing Lapack(SampleMatrix sample, bool isDense)
    {
        int size = sample.Size,
            band = sample.Entries.Max(entry => entry.Row - entry.Column),
            stride = isDense ? size : band + 1;
        double[] values = new double[stride * size],
            x = new double[Simd.Lanes * size];
        double factoring = Clock.Least(
            () =>
            {
                Array.Clear(values);
                Array.ForEach(sample.Entries, entry =>
                    values[entry.Column * stride + entry.Row - (isDense ? 0 : entry.Column)] = entry.Value
                );
            },
            () => Call(isSolving: false)
        );
        return new(factoring, Clock.Least(() => Array.Fill(x, 1), () => Call(isSolving: true)), x[0]);

        // Fortran takes everything by address, and then the length of each text.
        void Call(bool isSolving)
        {
            (byte lower, int n, int k, int lead, int sides, int info) = ((byte)'L', size, band, stride, Simd.Lanes, 0);
            nint routine = NativeLibrary.GetExport(library, (isDense ? "dpo" : "dpb") + (isSolving ? "trs_" : "trf_"));
            fixed (
                double* a = values,
                    b = x
            )
            {
                switch (isDense, isSolving)
                {
                    case (true, false):
                        ((delegate* unmanaged<byte*, int*, double*, int*, int*, nint, void>)routine)(&lower, &n, a, &lead, &info, 1);
                        break;
                    case (false, false):
                        ((delegate* unmanaged<byte*, int*, int*, double*, int*, int*, nint, void>)routine)(
                            &lower,
                            &n,
                            &k,
                            a,
                            &lead,
                            &info,
                            1
                        );
                        break;
                    case (true, true):
                        ((delegate* unmanaged<byte*, int*, int*, double*, int*, double*, int*, int*, nint, void>)routine)(
                            &lower,
                            &n,
                            &sides,
                            a,
                            &lead,
                            b,
                            &n,
                            &info,
                            1
                        );
                        break;
                    default:
                        ((delegate* unmanaged<byte*, int*, int*, int*, double*, int*, double*, int*, int*, nint, void>)routine)(
                            &lower,
                            &n,
                            &k,
                            &sides,
                            a,
                            &lead,
                            b,
                            &n,
                            &info,
                            1
                        );
                        break;
                }
            }
        }
    }

    private void Row(string name, SampleMatrix sample, Func<SampleMatrix, Timing> own)
    {
        Timing[] all =
        [
            own(sample),
            Sparse(sample),
            Lapack(sample, isDense: false),
            sample.Size <= LargestDense ? Lapack(sample, isDense: true) : null,
        ];
        IEnumerable<string> cells = all.Select(one =>
            one is null
                ? "too large"
                : $"{NumberText.Rounded(1000 * one.Factoring, 2)}, {NumberText.Rounded(1000 * one.Solving, 2)}"
                    + (Math.Abs(one.Answer / all[0].Answer - 1) < RoundOff.Share ? "" : " DIFFERS")
        );
        Console.WriteLine($"| {name} | {NumberText.Count(sample.Size)} | {string.Join(" | ", cells)} |");
    }

    private sealed record Timing(double Factoring, double Solving, double Answer);
}
