using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace StructSolver.Mechanics.Shells;

/// <summary>An element's strains, and the derivatives of its energy.</summary>
[SkipLocalsInit]
internal static unsafe class ShellEnergy
{
    public const int MostStrains = 32,
        MostEquations = 64;
    private const int LargestLaw = EnergyLaw.LargestSize;

    /// <summary>Sets a part's strains to those that some movements add: B u.</summary>
    /// <param name="equations">Where its unknowns are among the movements.</param>
    [MethodImpl(Simd.Kernel)]
    public static void Strain(ShellPart part, int[] equations, ReadOnlySpan<double> movements, Span<double> strains)
    {
        double* local = stackalloc double[MostEquations];
        int stride = part.Stride,
            row = 0;
        Lanes.Zero.Store(local + stride - Simd.Lanes);
        for (int i = 0; i < equations.Length; i++)
        {
            local[i] = movements[equations[i]];
        }

        Span<double> own = strains.Slice(part.FirstStrain, part.StrainCount);
        fixed (double* rows = part.Rows.AsSpan())
        {
            if (part.IsLevel)
            {
                LevelShell.Strain(rows, local, own);
                return;
            }

            for (; row + 4 <= own.Length; row += 4)
            {
                double* b = rows + row * stride;
                Simd.Sums(
                        Times(b, local, stride),
                        Times(b + stride, local, stride),
                        Times(b + 2 * stride, local, stride),
                        Times(b + 3 * stride, local, stride)
                    )
                    .CopyTo(own[row..]);
            }

            for (; row < own.Length; row++)
            {
                own[row] = Vector512.Sum(Times(rows + row * stride, local, stride));
            }
        }
    }

    /// <summary>Gives a part's internal forces Σ Bᵀ σ, and the lower triangle of its tangent Σ Bᵀ D B by rows of its stride.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Linearise(ShellPart part, ReadOnlySpan<double> strains, Span<double> forces, Span<double> tangent)
    {
        double* stresses = stackalloc double[MostStrains],
            slopes = stackalloc double[LargestLaw * LargestLaw];
        double* weighted = stackalloc double[MostStrains * MostEquations];
        int stride = part.Stride,
            count = part.StrainCount,
            first = part.FirstStrain;
        fixed (
            double* rows = part.Rows.AsSpan(),
                force = forces[..stride],
                block = tangent[..(stride * stride)]
        )
        {
            if (part.IsLevel)
            {
                LevelShell.Linearise(rows, part.Points, strains, force, block);
                return;
            }

            foreach (LawPoint point in part.Points)
            {
                int size = point.Law.Size,
                    row = point.Strain - first;
                point.Law.Respond(strains.Slice(point.Strain, size), new(stresses + row, size), new(slopes, size * size));
                for (int i = 0; i < size; i++)
                {
                    stresses[row + i] *= point.Weight;
                }

                Weigh(rows + row * stride, stride, slopes, size, point.Weight, weighted + row * stride);
            }

            for (int at = 0; at < stride; at += Simd.Lanes)
            {
                Combine(rows + at, stride, stresses, count).Store(force + at);
            }

            for (int i = 0; i < part.Equations.Length; i += 4)
            {
                for (int at = 0; at <= i; at += Simd.Lanes)
                {
                    TileProduct.Four(rows + i, weighted + at, count, stride, block + i * stride + at, stride);
                }
            }
        }
    }

    // w D B for one point. A shell's six rows stay in registers.
    [MethodImpl(Simd.Kernel)]
    private static void Weigh(double* rows, int stride, double* tangent, int size, double weight, double* result)
    {
        for (int at = 0; at < stride; at += Simd.Lanes)
        {
            if (size != LargestLaw)
            {
                for (int i = 0; i < size; i++)
                {
                    (Combine(rows + at, stride, tangent + i * size, size) * weight).Store(result + i * stride + at);
                }

                continue;
            }

            Lanes b0 = Vector512.Load(rows + at),
                b1 = Vector512.Load(rows + stride + at),
                b2 = Vector512.Load(rows + 2 * stride + at);
            Lanes b3 = Vector512.Load(rows + 3 * stride + at),
                b4 = Vector512.Load(rows + 4 * stride + at),
                b5 = Vector512.Load(rows + 5 * stride + at);
            for (double* d = tangent, to = result + at; d < tangent + LargestLaw * LargestLaw; d += LargestLaw, to += stride)
            {
                ((b0 * d[0] + b1 * d[1] + (b2 * d[2] + b3 * d[3]) + (b4 * d[4] + b5 * d[5])) * weight).Store(to);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Combine(double* rows, int stride, double* weights, int count)
    {
        Lanes sum = default;
        for (int k = 0; k < count; k++, rows += stride)
        {
            sum = Vector512.MultiplyAddEstimate(Vector512.Load(rows), Vector512.Create(weights[k]), sum);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Times(double* a, double* b, int length)
    {
        Lanes sum = default;
        for (int at = 0; at < length; at += Simd.Lanes)
        {
            sum = Vector512.MultiplyAddEstimate(Vector512.Load(a + at), Vector512.Load(b + at), sum);
        }

        return sum;
    }
}
