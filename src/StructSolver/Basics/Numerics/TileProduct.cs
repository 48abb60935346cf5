using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Half = System.Runtime.Intrinsics.Vector256<double>;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace StructSolver.Basics.Numerics;

/// <summary>Sums of outer products, on as large a tile as the processor's registers hold.</summary>
internal static unsafe class TileProduct
{
    private const int Tile = Simd.Lanes;

    /// <summary>Four rows and eight columns of aᵀ b, where a and b have some rows of one stride.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Four(double* a, double* b, int rows, int stride, double* result, int resultStride)
    {
        Half c0 = default,
            c1 = default,
            c2 = default,
            c3 = default,
            c4 = default,
            c5 = default,
            c6 = default,
            c7 = default;
        nint step = stride;
        for (double* end = a + rows * step; a < end; a += step, b += step)
        {
            Half low = Vector256.Load(b),
                high = Vector256.Load(b + 4),
                each = Each(a);
            c0 = Vector256.MultiplyAddEstimate(low, each, c0);
            c1 = Vector256.MultiplyAddEstimate(high, each, c1);
            each = Each(a + 1);
            c2 = Vector256.MultiplyAddEstimate(low, each, c2);
            c3 = Vector256.MultiplyAddEstimate(high, each, c3);
            each = Each(a + 2);
            c4 = Vector256.MultiplyAddEstimate(low, each, c4);
            c5 = Vector256.MultiplyAddEstimate(high, each, c5);
            each = Each(a + 3);
            c6 = Vector256.MultiplyAddEstimate(low, each, c6);
            c7 = Vector256.MultiplyAddEstimate(high, each, c7);
        }

        Vector512.Create(c0, c1).Store(result);
        Vector512.Create(c2, c3).Store(result + resultStride);
        Vector512.Create(c4, c5).Store(result + 2 * resultStride);
        Vector512.Create(c6, c7).Store(result + 3 * resultStride);
    }

    /// <summary>aᵀ b, where a and b have some rows of eight.</summary>
    [MethodImpl(Simd.Kernel | MethodImplOptions.AggressiveInlining)]
    public static void Eight(double* a, double* b, int rows, double* result)
    {
        if (!Vector512.IsHardwareAccelerated)
        {
            Four(a, b, rows, Tile, result, Tile);
            Four(a + 4, b, rows, Tile, result + 4 * Tile, Tile);
            return;
        }

        Lanes c0 = default,
            c1 = default,
            c2 = default,
            c3 = default,
            c4 = default,
            c5 = default,
            c6 = default,
            c7 = default;
        for (double* end = a + rows * Tile; a < end; a += Tile, b += Tile)
        {
            Lanes row = Vector512.Load(b);
            c0 = Vector512.MultiplyAddEstimate(row, Vector512.Create(a[0]), c0);
            c1 = Vector512.MultiplyAddEstimate(row, Vector512.Create(a[1]), c1);
            c2 = Vector512.MultiplyAddEstimate(row, Vector512.Create(a[2]), c2);
            c3 = Vector512.MultiplyAddEstimate(row, Vector512.Create(a[3]), c3);
            c4 = Vector512.MultiplyAddEstimate(row, Vector512.Create(a[4]), c4);
            c5 = Vector512.MultiplyAddEstimate(row, Vector512.Create(a[5]), c5);
            c6 = Vector512.MultiplyAddEstimate(row, Vector512.Create(a[6]), c6);
            c7 = Vector512.MultiplyAddEstimate(row, Vector512.Create(a[7]), c7);
        }

        var to = (Lanes*)result;
        (to[0], to[1], to[2], to[3], to[4], to[5], to[6], to[7]) = (c0, c1, c2, c3, c4, c5, c6, c7);
    }

    // Straight from memory, which the compiler does not see for itself.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Half Each(double* value) => Avx.IsSupported ? Avx.BroadcastScalarToVector256(value) : Vector256.Create(*value);
}
