using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace StructSolver.Basics.Numerics;

/// <summary>The vectorised loops that the factorisations spend their time in. The first span sets the length.</summary>
internal static class Simd
{
    /// <summary>The doubles in the widest vector. A processor with narrower ones takes it in parts.</summary>
    public const int Lanes = 8;

    /// <summary>Vector code is dozens of times slower until the runtime optimises it, which a short run would never wait for.</summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ref double x = ref MemoryMarshal.GetReference(a);
        ref double y = ref MemoryMarshal.GetReference(b[..a.Length]);
        nuint length = (nuint)a.Length,
            width = (nuint)Vector<double>.Count,
            i = 0;
        Vector<double> even = default,
            odd = default;
        for (; i + 2 * width <= length; i += 2 * width)
        {
            even = Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref x, i), Vector.LoadUnsafe(ref y, i), even);
            odd = Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref x, i + width), Vector.LoadUnsafe(ref y, i + width), odd);
        }

        if (i + width <= length)
        {
            even = Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref x, i), Vector.LoadUnsafe(ref y, i), even);
            i += width;
        }

        double sum = Vector.Sum(even + odd);
        for (; i < length; i++)
        {
            sum += Unsafe.Add(ref x, i) * Unsafe.Add(ref y, i);
        }

        return sum;
    }

    /// <summary>Σ |a| b.</summary>
    public static double DotOfSizes(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ref double x = ref MemoryMarshal.GetReference(a),
            y = ref MemoryMarshal.GetReference(b[..a.Length]);
        nuint length = (nuint)a.Length,
            width = (nuint)Vector<double>.Count,
            i = 0;
        Vector<double> sums = default;
        for (; i + width <= length; i += width)
        {
            sums += Vector.Abs(Vector.LoadUnsafe(ref x, i)) * Vector.LoadUnsafe(ref y, i);
        }

        double sum = Vector.Sum(sums);
        for (; i < length; i++)
        {
            sum += Math.Abs(Unsafe.Add(ref x, i)) * Unsafe.Add(ref y, i);
        }

        return sum;
    }

    /// <summary>Σ (a b)².</summary>
    public static double SquaredProduct(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        b = b[..a.Length];
        Vector<double> sums = default;
        int i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> product = Vector.LoadUnsafe(in a[0], (nuint)i) * Vector.LoadUnsafe(in b[0], (nuint)i);
            sums += product * product;
        }

        double sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i] * (a[i] * b[i]);
        }

        return sum;
    }

    /// <summary>target += factor × source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        ref double y = ref MemoryMarshal.GetReference(target);
        ref double x = ref MemoryMarshal.GetReference(source[..target.Length]);
        nuint length = (nuint)target.Length,
            width = (nuint)Vector<double>.Count,
            i = 0;
        var scale = new Vector<double>(factor);
        for (; i + width <= length; i += width)
        {
            Vector.MultiplyAddEstimate(scale, Vector.LoadUnsafe(ref x, i), Vector.LoadUnsafe(ref y, i)).StoreUnsafe(ref y, i);
        }

        for (; i < length; i++)
        {
            Unsafe.Add(ref y, i) += factor * Unsafe.Add(ref x, i);
        }
    }

    /// <summary>target = factor × source.</summary>
    public static void Scale(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        ref double y = ref MemoryMarshal.GetReference(target);
        ref double x = ref MemoryMarshal.GetReference(source[..target.Length]);
        nuint length = (nuint)target.Length,
            width = (nuint)Vector<double>.Count,
            i = 0;
        for (; i + width <= length; i += width)
        {
            (factor * Vector.LoadUnsafe(ref x, i)).StoreUnsafe(ref y, i);
        }

        for (; i < length; i++)
        {
            Unsafe.Add(ref y, i) = factor * Unsafe.Add(ref x, i);
        }
    }

    /// <summary>target ×= factors, entry by entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Multiply(Span<double> target, ReadOnlySpan<double> factors)
    {
        ref double y = ref MemoryMarshal.GetReference(target);
        ref double x = ref MemoryMarshal.GetReference(factors[..target.Length]);
        nuint length = (nuint)target.Length,
            width = (nuint)Vector<double>.Count,
            i = 0;
        for (; i + width <= length; i += width)
        {
            (Vector.LoadUnsafe(ref x, i) * Vector.LoadUnsafe(ref y, i)).StoreUnsafe(ref y, i);
        }

        for (; i < length; i++)
        {
            Unsafe.Add(ref y, i) *= Unsafe.Add(ref x, i);
        }
    }

    /// <summary>sum − factor × values, in one instruction where there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Less(Vector512<double> sum, double factor, Vector512<double> values)
    {
        if (Avx512F.IsSupported)
        {
            return Avx512F.FusedMultiplyAddNegated(Vector512.Create(factor), values, sum);
        }

        if (!Fma.IsSupported)
        {
            return Vector512.MultiplyAddEstimate(Vector512.Create(-factor), values, sum);
        }

        var each = Vector256.Create(factor);
        return Vector512.Create(
            Fma.MultiplyAddNegated(each, values.GetLower(), sum.GetLower()),
            Fma.MultiplyAddNegated(each, values.GetUpper(), sum.GetUpper())
        );
    }

    /// <summary>The sum of the lanes of each of four vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Sums(Vector512<double> a, Vector512<double> b, Vector512<double> c, Vector512<double> d) =>
        Sums(a.GetLower() + a.GetUpper(), b.GetLower() + b.GetUpper(), c.GetLower() + c.GetUpper(), d.GetLower() + d.GetUpper());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Sums(Vector256<double> a, Vector256<double> b, Vector256<double> c, Vector256<double> d)
    {
        if (!Avx.IsSupported)
        {
            return Vector256.Create(Vector256.Sum(a), Vector256.Sum(b), Vector256.Sum(c), Vector256.Sum(d));
        }

        Vector256<double> ab = Avx.UnpackLow(a, b) + Avx.UnpackHigh(a, b),
            cd = Avx.UnpackLow(c, d) + Avx.UnpackHigh(c, d);
        return Avx.Permute2x128(ab, cd, 0x21) + Avx.Blend(ab, cd, 0b1100);
    }

    /// <summary>The columns of the matrix that has these rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector256<double>, Vector256<double>, Vector256<double>, Vector256<double>) Transposed(
        Vector256<double> a,
        Vector256<double> b,
        Vector256<double> c,
        Vector256<double> d
    )
    {
        if (!Avx.IsSupported)
        {
            return (
                Vector256.Create(a[0], b[0], c[0], d[0]),
                Vector256.Create(a[1], b[1], c[1], d[1]),
                Vector256.Create(a[2], b[2], c[2], d[2]),
                Vector256.Create(a[3], b[3], c[3], d[3])
            );
        }

        (a, b, c, d) = (Avx.UnpackLow(a, b), Avx.UnpackHigh(a, b), Avx.UnpackLow(c, d), Avx.UnpackHigh(c, d));
        return (Avx.Permute2x128(a, c, 0x20), Avx.Permute2x128(b, d, 0x20), Avx.Permute2x128(a, c, 0x31), Avx.Permute2x128(b, d, 0x31));
    }

    /// <summary>All but eight numbers of an array, from the start of a line of the cache until the collector moves them.</summary>
    public static unsafe ArraySegment<double> Aligned(double[] array) =>
        new(array, (int)(-(nint)Unsafe.AsPointer(ref array[0]) / sizeof(double) & (Lanes - 1)), array.Length - Lanes);

    /// <summary>Four numbers of a padded array, whose bounds are the caller's care.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Vector256<double> Four(double[] padded, nint first) =>
        ref Unsafe.As<double, Vector256<double>>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(padded), first));

    /// <summary>An array as whole vectors; what is left over is not reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector512<double>> Blocks(Span<double> values) => MemoryMarshal.Cast<double, Vector512<double>>(values);

    /// <summary>A copy that is filled up with zeros to whole vectors.</summary>
    public static double[] Padded(ReadOnlySpan<double> values)
    {
        double[] padded = new double[Padded(values.Length)];
        values.CopyTo(padded);
        return padded;
    }

    /// <summary>The next whole count of vectors.</summary>
    public static int Padded(int length) => (length + Lanes - 1) / Lanes * Lanes;

    /// <summary>
    /// target -= Σ weights[k] × columns[k]. Eight columns share each pass over the target. The cache sets the pace, which is half as
    /// quick again for columns from <see cref="SpareArrays"/>.
    /// </summary>
    /// <param name="isLastFirst">Sums that take turns in this start with the columns that the last one left in the cache.</param>
    [MethodImpl(Kernel)]
    public static void SubtractColumns(
        Span<double> target,
        ReadOnlySpan<ArraySegment<double>> columns,
        ReadOnlySpan<double> weights,
        bool isLastFirst = false
    )
    {
        ref double y = ref MemoryMarshal.GetReference(target);
        int whole = target.Length - target.Length % Vector<double>.Count,
            inEights = columns.Length & -8,
            k;
        for (int done = 0; done < inEights; done += 8)
        {
            k = isLastFirst ? inEights - 8 - done : done;
            ref double a = ref Start(columns[k], whole),
                b = ref Start(columns[k + 1], whole),
                c = ref Start(columns[k + 2], whole),
                d = ref Start(columns[k + 3], whole);
            ref double e = ref Start(columns[k + 4], whole),
                f = ref Start(columns[k + 5], whole),
                g = ref Start(columns[k + 6], whole),
                h = ref Start(columns[k + 7], whole);
            ReadOnlySpan<double> w = weights.Slice(k, 8);
            Vector<double> wa = new(-w[0]),
                wb = new(-w[1]),
                wc = new(-w[2]),
                wd = new(-w[3]),
                we = new(-w[4]),
                wf = new(-w[5]),
                wg = new(-w[6]),
                wh = new(-w[7]);
            for (nuint i = 0; i < (nuint)whole; i += (nuint)Vector<double>.Count)
            {
                Vector<double> sum = Plus(
                    Plus(Plus(Plus(Vector.LoadUnsafe(ref y, i), wa, ref a, i), wb, ref b, i), wc, ref c, i),
                    wd,
                    ref d,
                    i
                );
                Plus(Plus(Plus(Plus(sum, we, ref e, i), wf, ref f, i), wg, ref g, i), wh, ref h, i).StoreUnsafe(ref y, i);
            }
        }

        k = inEights;
        for (; k + 3 <= columns.Length; k += 3)
        {
            ref double a = ref Start(columns[k], whole),
                b = ref Start(columns[k + 1], whole),
                c = ref Start(columns[k + 2], whole);
            Vector<double> wa = new(-weights[k]),
                wb = new(-weights[k + 1]),
                wc = new(-weights[k + 2]);
            for (nuint i = 0; i < (nuint)whole; i += (nuint)Vector<double>.Count)
            {
                Plus(Plus(Plus(Vector.LoadUnsafe(ref y, i), wa, ref a, i), wb, ref b, i), wc, ref c, i).StoreUnsafe(ref y, i);
            }
        }

        for (int passed = 0; whole < target.Length && passed < k; passed++)
        {
            AddScaled(target[whole..], -weights[passed], columns[passed].AsSpan(whole));
        }

        for (; k < columns.Length; k++)
        {
            AddScaled(target, -weights[k], columns[k]);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ref double Start(in ArraySegment<double> column, int length) =>
            ref MemoryMarshal.GetReference(new Span<double>(column.Array, column.Offset, length));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector<double> Plus(Vector<double> sum, Vector<double> weight, ref double column, nuint at) =>
            Vector.MultiplyAddEstimate(weight, Vector.LoadUnsafe(ref column, at), sum);
    }
}
