using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace StructSolver.Basics.Numerics;

/// <summary>
/// The factor L of a dense positive-definite matrix L Lᵀ that gains and loses rows, each in O(n²).
/// Columns are stored in whole vectors, with zeros below the last row, so every vector passed in must be
/// <see cref="Simd.Padded(int)"/>, and finite to its end.
/// </summary>
/// <remarks>Each column is kept divided by its diagonal entry, so that no unknown waits for a division or a root.</remarks>
internal sealed class UpdatableCholesky
{
    private const int Lanes = Simd.Lanes;

    // Larger factors are not worth holding on to between runs.
    private const int LargestPooled = 1 << 21;

    private int stride;
    private double[] values = [];
    private double[] pivots = [];

    // Of the diagonal, which is the root of the pivots.
    private double[] inverses = [];
    private double[] spare = [];

    public int Size { get; private set; }

    public void Clear() => Size = 0;

    /// <summary>Empties it and hands its memory on to the next one, which spares a sweep most of its page faults.</summary>
    public void Release()
    {
        Return(values);
        (Size, stride, values) = (0, 0, []);
    }

    /// <summary>Applies L⁻¹ in place.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Forward(Span<double> vector)
    {
        nuint size = (nuint)Size,
            step = (nuint)stride;
        ref double x = ref MemoryMarshal.GetReference(vector[..Simd.Padded(Size)]);
        for (nuint top = 0; top < size; top += Lanes)
        {
            // Everything to the left of the diagonal block, then that block.
            ref double entries = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), top);
            (Vector256<double> a, Vector256<double> b, Vector256<double> c, Vector256<double> d) = (default, default, default, default);
            ref double corner = ref entries;
            for (nuint column = 0; column < top; column += 2, corner = ref Unsafe.Add(ref corner, 2 * step))
            {
                Vector256<double> even = Vector256.Create(Unsafe.Add(ref x, column)),
                    odd = Vector256.Create(Unsafe.Add(ref x, column + 1));
                a = Vector256.MultiplyAddEstimate(even, Vector256.LoadUnsafe(ref corner), a);
                b = Vector256.MultiplyAddEstimate(even, Vector256.LoadUnsafe(ref corner, 4), b);
                c = Vector256.MultiplyAddEstimate(odd, Vector256.LoadUnsafe(ref corner, step), c);
                d = Vector256.MultiplyAddEstimate(odd, Vector256.LoadUnsafe(ref corner, step + 4), d);
            }

            Vector256<double> upper = Vector256.LoadUnsafe(ref x, top) - a - c,
                lower = Vector256.LoadUnsafe(ref x, top + 4) - b - d;
            (double x0, double x1, double x2, double x3) = Down(upper[0], upper[1], upper[2], upper[3], ref corner, 1, stride);
            (Unsafe.Add(ref x, top), Unsafe.Add(ref x, top + 1), Unsafe.Add(ref x, top + 2), Unsafe.Add(ref x, top + 3)) = (x0, x1, x2, x3);
            lower = Vector256.MultiplyAddEstimate(Vector256.Create(-x0), Vector256.LoadUnsafe(ref corner, 4), lower);
            lower = Vector256.MultiplyAddEstimate(Vector256.Create(-x1), Vector256.LoadUnsafe(ref corner, step + 4), lower);
            lower = Vector256.MultiplyAddEstimate(Vector256.Create(-x2), Vector256.LoadUnsafe(ref corner, 2 * step + 4), lower);
            lower = Vector256.MultiplyAddEstimate(Vector256.Create(-x3), Vector256.LoadUnsafe(ref corner, 3 * step + 4), lower);
            (Unsafe.Add(ref x, top + 4), Unsafe.Add(ref x, top + 5), Unsafe.Add(ref x, top + 6), Unsafe.Add(ref x, top + 7)) = Down(
                lower[0],
                lower[1],
                lower[2],
                lower[3],
                ref Unsafe.Add(ref corner, 4 * step + 4),
                1,
                stride
            );
        }

        Simd.Multiply(vector[..Size], inverses);
    }

    /// <summary>Applies L⁻ᵀ in place.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Backward(Span<double> vector)
    {
        nuint padded = (nuint)Simd.Padded(Size),
            step = (nuint)stride;
        ref double x = ref MemoryMarshal.GetReference(vector[..(int)padded]);
        Simd.Multiply(vector[..Size], inverses);
        for (nuint below = padded; below > 0; below -= 4)
        {
            // Four columns at a time: everything below their diagonal block, the nearest rows last, and then that block.
            nuint top = below - 4;
            ref double column = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), top * step);
            (Vector256<double> a, Vector256<double> b, Vector256<double> c, Vector256<double> d) = (default, default, default, default);
            for (nuint row = padded - 4; row >= below; row -= 4)
            {
                Vector256<double> known = Vector256.LoadUnsafe(ref x, row);
                a = Vector256.MultiplyAddEstimate(known, Vector256.LoadUnsafe(ref column, row), a);
                b = Vector256.MultiplyAddEstimate(known, Vector256.LoadUnsafe(ref column, row + step), b);
                c = Vector256.MultiplyAddEstimate(known, Vector256.LoadUnsafe(ref column, row + 2 * step), c);
                d = Vector256.MultiplyAddEstimate(known, Vector256.LoadUnsafe(ref column, row + 3 * step), d);
            }

            Vector256<double> rest = Vector256.LoadUnsafe(ref x, top) - Simd.Sums(a, b, c, d);
            (double x3, double x2, double x1, double x0) = Down(
                rest[3],
                rest[2],
                rest[1],
                rest[0],
                ref Unsafe.Add(ref column, 3 * step + top + 3),
                -stride,
                -1
            );
            Vector256.Create(x0, x1, x2, x3).StoreUnsafe(ref x, top);
        }
    }

    /// <param name="row">The new row of the matrix, left of its diagonal, after <see cref="Forward"/>.</param>
    /// <param name="pivot">Its diagonal entry less the square of <paramref name="row"/>; positive.</param>
    [MethodImpl(Simd.Kernel)]
    public void Append(ReadOnlySpan<double> row, double pivot)
    {
        if (Size + Lanes >= stride)
        {
            Grow();
        }

        for (int column = 0; Size % Lanes == 0 && column < Size + Lanes; column++)
        {
            Vector512<double>.Zero.CopyTo(values, column * stride + Size);
        }

        ref double entry = ref values[Size];
        ReadOnlySpan<double> known = row[..Size],
            scales = inverses.AsSpan(0, known.Length);
        for (int column = 0, step = stride; column < known.Length; column++, entry = ref Unsafe.Add(ref entry, step))
        {
            entry = known[column] * scales[column];
        }

        (pivots[Size], inverses[Size]) = (pivot, 1 / Math.Sqrt(pivot));
        Size++;
    }

    /// <summary>Drops a row and its column; later ones move up.</summary>
    /// <param name="reduced">A vector after <see cref="Forward"/>, which is kept so.</param>
    [MethodImpl(Simd.Kernel)]
    public void Remove(int row, Span<double> reduced)
    {
        // A vector may run past the last row, and must then carry zeros up. Every column has room for them.
        nuint last = (nuint)Size - 1,
            step = (nuint)stride;
        ref double entries = ref MemoryMarshal.GetArrayDataReference(values);
        for (nuint column = 0; column <= last; column++)
        {
            Vector512<double>.Zero.StoreUnsafe(ref entries, column * step + last + 1);
        }

        Array.Copy(values, row * stride + row + 1, spare, row + 1, Size - row - 1 + Lanes);
        for (nuint column = 0; column < (nuint)row; column++)
        {
            for (nuint at = column * step + (nuint)row; at <= column * step + last; at += Lanes)
            {
                Vector512.LoadUnsafe(ref entries, at + 1).StoreUnsafe(ref entries, at);
            }
        }

        Rotate(row + 1, shift: 1, pivots[row], reduced);

        Size--;
    }

    /// <summary>Adds v vᵀ to the matrix.</summary>
    public void AddProduct(ReadOnlySpan<double> vector)
    {
        Array.Clear(spare);
        vector[..Size].CopyTo(spare);
        for (int column = 0; column < Size; column++)
        {
            Vector512<double>.Zero.CopyTo(values, column * stride + Size);
        }

        Rotate(0, shift: 0, 1, []);
    }

    // Forward substitution in a block of four on the diagonal, whose entry (i, j) lies i × down + j × across from the corner.
    // With negative steps that is back substitution.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double, double, double, double) Down(double a, double b, double c, double d, ref double corner, nint down, nint across)
    {
        b = Minus(b, Unsafe.Add(ref corner, down), a);
        c = Minus(Minus(c, Unsafe.Add(ref corner, 2 * down), a), Unsafe.Add(ref corner, 2 * down + across), b);
        ref double last = ref Unsafe.Add(ref corner, 3 * down);
        return (a, b, c, Minus(Minus(Minus(d, last, a), Unsafe.Add(ref last, across), b), Unsafe.Add(ref last, 2 * across), c));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static double Minus(double sum, double entry, double known) => double.MultiplyAddEstimate(-entry, known, sum);
    }

    private static void Return(double[] memory)
    {
        if (memory.Length is > 0 and <= LargestPooled)
        {
            ArrayPool<double>.Shared.Return(memory);
        }
    }

    // Adds weight × spare spareᵀ by Givens rotations without roots (Gentleman, 1973). Each column moves up and left by the shift.
    [MethodImpl(Simd.Kernel)]
    private void Rotate(int first, int shift, double weight, Span<double> reduced)
    {
        ref double rest = ref MemoryMarshal.GetArrayDataReference(spare);
        double carried = reduced.IsEmpty ? 0 : reduced[first - 1] * inverses[first - 1];
        for (int column = first; column < Size; column++)
        {
            double leading = Unsafe.Add(ref rest, column),
                before = pivots[column],
                pivot = before + weight * leading * leading,
                share = 1 / pivot;
            double cosine = before * share,
                sine = weight * leading * share,
                root = Math.Sqrt(pivot);
            if (!reduced.IsEmpty)
            {
                // The vector turns as one more row of the factor would.
                double own = reduced[column] * inverses[column];
                (reduced[column - 1], carried) = (root * (cosine * own + sine * carried), carried - leading * own);
            }

            (pivots[column - shift], inverses[column - shift], weight) = (pivot, root * share, weight * cosine);

            // Vectors that keep their places pass from one column to the next without a stall. What they put above the diagonal is never read.
            ref double source = ref values[column * stride],
                target = ref values[(column - shift) * stride];
            (Vector256<double> byCosine, Vector256<double> bySine, Vector256<double> byLeading) = (
                Vector256.Create(cosine),
                Vector256.Create(sine),
                Vector256.Create(-leading)
            );
            for (nuint row = (nuint)(column < 3 ? column + 1 : (column + 1) & -4), end = (nuint)(Size + shift); row < end; row += 4)
            {
                Vector256<double> a = Vector256.LoadUnsafe(ref source, row),
                    b = Vector256.LoadUnsafe(ref rest, row);
                Vector256.MultiplyAddEstimate(bySine, b, byCosine * a).StoreUnsafe(ref target, row - (nuint)shift);
                Vector256.MultiplyAddEstimate(byLeading, a, b).StoreUnsafe(ref rest, row);
            }
        }
    }

    private void Grow()
    {
        // An odd count of vectors in a column keeps a row's entries in different cache sets.
        int wider = (Math.Max(136, stride + stride / 2) / Lanes | 1) * Lanes;
        double[] grown =
            wider * wider <= LargestPooled
                ? ArrayPool<double>.Shared.Rent(wider * wider)
                : GC.AllocateUninitializedArray<double>(wider * wider);
        for (int column = 0; column < Size; column++)
        {
            int top = column / Lanes * Lanes;
            Array.Copy(values, column * stride + top, grown, column * wider + top, Size - top);
        }

        Return(values);
        (values, stride, spare) = (grown, wider, new double[wider]);
        Array.Resize(ref pivots, wider);
        Array.Resize(ref inverses, wider);
    }
}
