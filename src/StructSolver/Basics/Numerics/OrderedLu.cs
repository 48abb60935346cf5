using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace StructSolver.Basics.Numerics;

/// <summary>
/// A dense matrix factored as L U with its rows kept in order, so that the signs of the pivots tell how many unstable modes it has and
/// which row brings each. It suits a nearly symmetric matrix whose diagonal keeps it from being singular.
/// </summary>
internal sealed class OrderedLu
{
    // An exact zero pivot takes this share of its diagonal, so its mode shows as a huge solution.
    private const double LastBit = 1e-16;

    // Shorter rows are quicker without vectors.
    private const int LongRow = 12;

    // The matrix, which becomes U; then the multipliers of L, kept apart so that whole vectors may run into U's lower half.
    private double[] values = [];
    private double[] multipliers = [];
    private double[] inversePivots = [];
    private int stride;

    public int Size { get; private set; }

    public int NegativePivots { get; private set; }

    /// <summary>The last row whose pivot is negative; -1 if there is none.</summary>
    public int LastNegative { get; private set; }

    public Span<double> Row(int row) => values.AsSpan(row * stride, Size);

    /// <summary>Makes a matrix of zeros, whose rows the caller then fills.</summary>
    public void Resize(int size)
    {
        (Size, stride) = (size, Fours.Padded(size));
        if (size > inversePivots.Length)
        {
            int room = Fours.Padded(Math.Max(8, size + size / 2));
            (values, multipliers, inversePivots) = (new double[room * room], new double[room * room], new double[room]);
        }

        Fours.Clear(values, size * stride);
    }

    [MethodImpl(Simd.Kernel)]
    public void Factor()
    {
        (NegativePivots, LastNegative) = (0, -1);
        (double[] upper, double[] lower, double[] inverses, int size, int step) = (values, multipliers, inversePivots, Size, stride);
        for (int k = 0; k < size; k++)
        {
            inverses[k] = upper[k * step + k];
        }

        for (int k = 0; k < size; k++)
        {
            double pivot = upper[k * step + k] is not 0 and double own ? own : Math.Max(LastBit * Math.Abs(inverses[k]), 1e-100),
                inverse = inverses[k] = 1 / pivot;
            if (pivot < 0)
            {
                (NegativePivots, LastNegative) = (NegativePivots + 1, k);
            }

            for (int row = (k + 1) * step; row < size * step; row += step)
            {
                Vector256<double> share = Vector256.Create(-(lower[row + k] = upper[row + k] * inverse));
                for (nint j = (k + 1) & -4; j < size; j += 4)
                {
                    Simd.Four(upper, row + j) = Vector256.MultiplyAddEstimate(
                        share,
                        Simd.Four(upper, k * step + j),
                        Simd.Four(upper, row + j)
                    );
                }
            }
        }
    }

    /// <summary>Replaces a right-hand side by the solution.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Solve(Span<double> vector)
    {
        (nint size, nint step) = (Size, stride);
        ref double x = ref MemoryMarshal.GetReference(vector[..Size]),
            row = ref MemoryMarshal.GetArrayDataReference(multipliers);
        // In both halves the unknown that was found last is taken last, and from a register, since each waits for it.
        double latest = size > 0 ? x : 0;
        for (nint i = 1; i < size; i++)
        {
            row = ref Unsafe.Add(ref row, step);
            (double sum, nint j) = (Unsafe.Add(ref x, i), 0);
            if (i >= LongRow)
            {
                j = i - 4;
                sum -= Simd.Dot(MemoryMarshal.CreateReadOnlySpan(ref row, (int)j), vector);
            }

            for (; j < i - 1; j++)
            {
                sum -= Unsafe.Add(ref row, j) * Unsafe.Add(ref x, j);
            }

            Unsafe.Add(ref x, i) = latest = sum - Unsafe.Add(ref row, j) * latest;
        }

        for (nint i = size - 1; i >= 0; i--)
        {
            row = ref values[i * step];
            (double sum, nint j) = (Unsafe.Add(ref x, i), size - 1);
            if (j - i >= LongRow)
            {
                j = i + 4;
                sum -= Simd.Dot(
                    MemoryMarshal.CreateReadOnlySpan(ref Unsafe.Add(ref row, j + 1), (int)(size - j - 1)),
                    vector[(int)(j + 1)..]
                );
            }

            for (; j > i + 1; j--)
            {
                sum -= Unsafe.Add(ref row, j) * Unsafe.Add(ref x, j);
            }

            Unsafe.Add(ref x, i) = latest = (j > i ? sum - Unsafe.Add(ref row, j) * latest : sum) * inversePivots[i];
        }
    }
}
