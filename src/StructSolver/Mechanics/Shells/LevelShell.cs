using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace StructSolver.Mechanics.Shells;

/// <summary>
/// A shell on four nodes of a level slab, which most cells are. Its stretch depends on the eight movements in plan, its bending on the
/// eight turns, and its shear on those and the four deflections. With its unknowns in that order, most of B is zeros and is left out.
/// </summary>
[SkipLocalsInit]
internal static unsafe class LevelShell
{
    /// <summary>The count of coefficients that are kept.</summary>
    public const int Count = Deflections + 8 * Width;

    private const int Width = Simd.Lanes,
        Stride = 3 * Width,
        LayerStrains = 24;

    // Where the rows of eight start: twelve for stretch, twelve for bending, and eight each for the shear by turns and by deflections.
    private const int Bending = 12 * Width,
        Turns = 24 * Width,
        Deflections = 32 * Width;

    /// <summary>For each of its unknowns, the place among those of its nodes.</summary>
    public static ReadOnlySpan<int> Order => [0, 1, 5, 6, 10, 11, 15, 16, 3, 4, 8, 9, 13, 14, 18, 19, 2, 7, 12, 17];

    /// <summary>Moves a shell's rows into this form. False where that would leave out something other than a zero.</summary>
    [MethodImpl(Simd.Kernel)]
    public static bool TryPack(ReadOnlySpan<double> rows, Span<double> packed)
    {
        packed[Deflections..].Clear();
        for (int strain = 0; strain < ShellEnergy.MostStrains; strain++)
        {
            int layer = (strain / 6 * 3 + strain % 3) * Width,
                shear = (strain - LayerStrains) * Width;
            for (int unknown = 0; unknown < Order.Length; unknown++)
            {
                int place = (unknown / Width, strain >= LayerStrains) switch
                {
                    (0, false) when strain % 6 < 3 => layer,
                    (1, false) when strain % 6 >= 3 => Bending + layer,
                    (1, true) => Turns + shear,
                    (2, true) => Deflections + shear,
                    _ => -1,
                };
                double value = rows[strain * Stride + Order[unknown]];
                if (place >= 0)
                {
                    packed[place + unknown % Width] = value;
                }
                else if (value != 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    [MethodImpl(Simd.Kernel)]
    public static void Strain(double* rows, double* unknowns, Span<double> strains)
    {
        Lanes moves = Vector512.Load(unknowns),
            turns = Vector512.Load(unknowns + Width),
            deflections = Vector512.Load(unknowns + 2 * Width);

        // Each store's fourth number is overwritten by the next.
        for (int point = 0; point < 4; point++)
        {
            Lanes* stretch = (Lanes*)rows + 3 * point,
                bending = (Lanes*)(rows + Bending) + 3 * point;
            Simd.Sums(stretch[0] * moves, stretch[1] * moves, stretch[2] * moves, default).CopyTo(strains[(6 * point)..]);
            Simd.Sums(bending[0] * turns, bending[1] * turns, bending[2] * turns, default).CopyTo(strains[(6 * point + 3)..]);
        }

        for (int row = 0; row < 8; row += 4)
        {
            Lanes* t = (Lanes*)(rows + Turns) + row,
                w = (Lanes*)(rows + Deflections) + row;
            Simd.Sums(
                    t[0] * turns + w[0] * deflections,
                    t[1] * turns + w[1] * deflections,
                    t[2] * turns + w[2] * deflections,
                    t[3] * turns + w[3] * deflections
                )
                .CopyTo(strains[(LayerStrains + row)..]);
        }
    }

    [MethodImpl(Simd.Kernel)]
    public static void Linearise(double* rows, LawPoint[] points, ReadOnlySpan<double> strains, double* forces, double* tangent)
    {
        // w D B in the layout of the rows, and then for the moments that stretching brings.
        double* weighted = stackalloc double[Count + Bending],
            stress = stackalloc double[6],
            slopes = stackalloc double[36];
        Lanes onMoves = default,
            onTurns = default,
            onDeflections = default;
        for (int point = 0, at = 0; point < 4; point++, at += 3 * Width)
        {
            (EnergyLaw law, double weight, int strain) = points[point];
            law.Respond(strains.Slice(strain, 6), new(stress, 6), new(slopes, 36));
            onMoves += Combine(rows + at, stress) * weight;
            onTurns += Combine(rows + Bending + at, stress + 3) * weight;
            for (int i = 0; i < 3; i++)
            {
                (Combine(rows + at, slopes + 6 * i) * weight).Store(weighted + at + i * Width);
                (Combine(rows + Bending + at, slopes + 6 * i + 21) * weight).Store(weighted + Bending + at + i * Width);
                (Combine(rows + at, slopes + 6 * i + 18) * weight).Store(weighted + Count + at + i * Width);
            }
        }

        for (int row = 0; row < 8; row++)
        {
            LawPoint point = points[4 + row / 2];
            double stiffness = point.Weight * ((SpringLaw)point.Law).Stiffness,
                strain = strains[point.Strain + row % 2];
            Lanes turns = Vector512.Load(rows + Turns + row * Width) * stiffness,
                deflections = Vector512.Load(rows + Deflections + row * Width) * stiffness;
            turns.Store(weighted + Turns + row * Width);
            deflections.Store(weighted + Deflections + row * Width);
            onTurns += turns * strain;
            onDeflections += deflections * strain;
        }

        onMoves.Store(forces);
        onTurns.Store(forces + Width);
        onDeflections.Store(forces + 2 * Width);
        for (int i = 0; i < Width; i += 4)
        {
            TileProduct.Four(rows + i, weighted, 12, Width, tangent + i * Stride, Stride);
            TileProduct.Four(rows + Bending + i, weighted + Count, 12, Width, tangent + (Width + i) * Stride, Stride);
            TileProduct.Four(rows + Bending + i, weighted + Bending, 20, Width, tangent + (Width + i) * Stride + Width, Stride);
        }

        double* last = tangent + 2 * Width * Stride;
        TileProduct.Four(rows, weighted, 0, Width, last, Stride);
        TileProduct.Four(rows + Deflections, weighted + Turns, 8, Width, last + Width, Stride);
        TileProduct.Four(rows + Deflections, weighted + Deflections, 8, Width, last + 2 * Width, Stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Combine(double* rows, double* weights) =>
        Vector512.MultiplyAddEstimate(
            Vector512.Load(rows),
            Vector512.Create(weights[0]),
            Vector512.MultiplyAddEstimate(
                Vector512.Load(rows + Width),
                Vector512.Create(weights[1]),
                Vector512.Load(rows + 2 * Width) * weights[2]
            )
        );
}
