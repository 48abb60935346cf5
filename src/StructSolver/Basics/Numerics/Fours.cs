using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static StructSolver.Basics.Numerics.Simd;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Basics.Numerics;

internal record struct WeightedColumn(double[] Values, double Weight);

/// <summary>
/// Loops over the start of arrays that are filled up to whole vectors of four. A small frame's arrays are so short that the ends of
/// <see cref="Simd"/>'s loops would cost more than their middles.
/// </summary>
internal static class Fours
{
    /// <summary>The next multiple of four.</summary>
    public static int Padded(int length) => (length + 3) & -4;

    /// <summary>target = factor × source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale(double[] target, double factor, double[] source, int length)
    {
        Require(target, source, length);
        Quad scale = Vector256.Create(factor);
        for (nint i = 0; i < length; i += 4)
        {
            Four(target, i) = scale * Four(source, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(double[] target, double[] source, int length)
    {
        Require(target, source, length);
        for (nint i = 0; i < length; i += 4)
        {
            Four(target, i) = Four(source, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear(double[] target, int length)
    {
        Require(target, target, length);
        for (nint i = 0; i < length; i += 4)
        {
            Four(target, i) = default;
        }
    }

    /// <summary>target = start + factor × source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Sum(double[] target, double[] start, double factor, double[] source, int length)
    {
        Require(target, source, length);
        Require(start, start, length);
        Quad scale = Vector256.Create(factor);
        for (nint i = 0; i < length; i += 4)
        {
            Four(target, i) = Vector256.MultiplyAddEstimate(scale, Four(source, i), Four(start, i));
        }
    }

    /// <summary>Σ weights × a × b, with the weights laid against the others from an index on. The sum is still in four parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Weighted(double[] weights, int length, double[] a, double[] b, int first)
    {
        Require(a, b, first + length);
        Require(weights, weights, length);
        (Quad even, Quad odd) = (default, default);
        nint i = 0;
        for (; i + 4 < length; i += 8)
        {
            even = Vector256.MultiplyAddEstimate(Four(weights, i) * Four(a, first + i), Four(b, first + i), even);
            odd = Vector256.MultiplyAddEstimate(Four(weights, i + 4) * Four(a, first + i + 4), Four(b, first + i + 4), odd);
        }

        return (i < length ? Vector256.MultiplyAddEstimate(Four(weights, i) * Four(a, first + i), Four(b, first + i), even) : even) + odd;
    }

    /// <summary>The largest size of weights × values, over the weights.</summary>
    [MethodImpl(Kernel)]
    public static double Largest(double[] weights, double[] values)
    {
        Require(weights, values, Padded(weights.Length));
        Quad most = default;
        for (nint i = 0; i < weights.Length; i += 4)
        {
            most = Vector256.MaxNative(Vector256.Abs(Four(weights, i) * Four(values, i)), most);
        }

        return double.MaxNative(double.MaxNative(most[0], most[1]), double.MaxNative(most[2], most[3]));
    }

    /// <summary>Adds some weighted columns. Four share each pass over the target.</summary>
    [MethodImpl(Kernel)]
    public static void AddColumns(double[] target, int length, ReadOnlySpan<WeightedColumn> columns)
    {
        int k = 0;
        for (; k + 2 < columns.Length; k += 4)
        {
            WeightedColumn last = k + 3 < columns.Length ? columns[k + 3] : new(columns[k].Values, 0);
            (double[] a, double[] b, double[] c, double[] d) = (
                columns[k].Values,
                columns[k + 1].Values,
                columns[k + 2].Values,
                last.Values
            );
            (Quad onA, Quad onB) = (Vector256.Create(columns[k].Weight), Vector256.Create(columns[k + 1].Weight));
            (Quad onC, Quad onD) = (Vector256.Create(columns[k + 2].Weight), Vector256.Create(last.Weight));
            Require(a, b, length);
            Require(c, d, length);
            Require(target, target, length);
            for (nint i = 0; i < length; i += 4)
            {
                Quad sum = Vector256.MultiplyAddEstimate(onB, Four(b, i), Vector256.MultiplyAddEstimate(onA, Four(a, i), Four(target, i)));
                Four(target, i) = Vector256.MultiplyAddEstimate(onD, Four(d, i), Vector256.MultiplyAddEstimate(onC, Four(c, i), sum));
            }
        }

        for (; k < columns.Length; k++)
        {
            Sum(target, target, columns[k].Weight, columns[k].Values, length);
        }
    }

    // Each length is a multiple of four, so this is the only check of bounds that a loop needs.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Require(double[] a, double[] b, int length)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(a.Length, length);
        ArgumentOutOfRangeException.ThrowIfLessThan(b.Length, length);
    }
}
