using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.Integration;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace StructSolver.Mechanics.Shells;

/// <summary>A shell's layers. Its strains are εx, εy and γ on the middle surface, then the rise of each with height.</summary>
internal abstract class PlateLaw(double thickness, double shearModulus) : EnergyLaw(6)
{
    public double Thickness => thickness;

    /// <summary>Through the thickness, where it stays elastic.</summary>
    public SpringLaw Shear { get; } = new(5.0 / 6 * shearModulus * thickness, 2);

    public double ShearModulus => shearModulus;

    /// <summary>The least and the greatest principal strain at a height.</summary>
    public static (double Least, double Greatest) Principal(ReadOnlySpan<double> strain, double height, double leastAlong = double.MinValue)
    {
        double x = Math.Max(leastAlong, strain[0] + height * strain[3]),
            y = strain[1] + height * strain[4],
            shear = strain[2] + height * strain[5];
        double radius = Math.Sqrt((x - y) * (x - y) + shear * shear) / 2;
        return ((x + y) / 2 - radius, (x + y) / 2 + radius);
    }
}

/// <param name="RigidityAcross">A further stiffness against bending along y, where a flange holds the slab flat.</param>
/// <param name="Residual">The share of its modulus that cracked or crushed concrete keeps.</param>
/// <param name="ShearShare">Of its stiffness in shear through its thickness.</param>
internal sealed record LayerOptions(double RigidityAcross = 0, double Residual = EnergyLaw.Residual, double ShearShare = 1);

/// <summary>
/// Concrete that follows its principal strains, with a parabola and a plateau in compression and no tension, and bars smeared along x and y.
/// </summary>
internal sealed class ConcreteLayers(double thickness, double modulus, double strength, Fibre[] along, Fibre[] across, LayerOptions options)
    : PlateLaw(thickness, options.ShearShare * modulus / 2.4)
{
    // Gauss's points crowd toward the faces, where the shallow compression zone of a yield line lies.
    private const int Layers = 2 * Simd.Lanes;

    // Keeps the principal directions defined where the strain is the same every way.
    private const double LeastRadius = 1e-12;

    private static readonly GaussLegendreRule Rule = new(-0.5, 0.5, Layers);

    private readonly double[] heights = [.. Rule.Abscissas.Select(share => share * thickness)];
    private readonly double[] weights = [.. Rule.Weights.Select(share => share * thickness * modulus / 2)];
    private readonly double peak = 2 * strength / modulus,
        overPeak = modulus / (2 * strength),
        residual = options.Residual;

    public double RigidityAcross { get; } = options.RigidityAcross;

    public double Modulus => modulus;

    public double Strength => strength;

    public Fibre[] Along => along;

    public Fibre[] Across => across;

    /// <summary>
    /// With c and s the cosine and sine of twice the principal angle, the stress is σ1 n1 + σ2 n2 for n = (1 ± c, 1 ∓ c, ± s) / 2. Its
    /// tangent is E1 n1 n1ᵀ + E2 n2 n2ᵀ + G n3 n3ᵀ, where n3 = (s, -s, -c) and G = (σ1 - σ2) / 2 (ε1 - ε2) turns the cracks.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public override void Respond(ReadOnlySpan<double> strain, Span<double> stress, Span<double> tangent)
    {
        Vector256<double> forces = default,
            moments = default;
        Span<Vector256<double>> sums = stackalloc Vector256<double>[6];
        for (int layer = 0; layer < Layers; layer += Simd.Lanes)
        {
            Lanes z = Vector512.Create(heights, layer),
                w = Vector512.Create(weights, layer);
            Lanes mean = At(z, (strain[0] + strain[1]) / 2, (strain[3] + strain[4]) / 2);
            Lanes a = At(z, (strain[0] - strain[1]) / 2 + LeastRadius, (strain[3] - strain[4]) / 2),
                b = At(z, strain[2] / 2, strain[5] / 2);
            Lanes radius = Vector512.Sqrt(a * a + b * b),
                inverse = Lanes.One / radius,
                c = a * inverse,
                s = b * inverse;
            Lanes first = w * Uniaxial(mean + radius),
                second = w * Uniaxial(mean - radius);
            Lanes p = first + second,
                q = first - second,
                x = p + q * c,
                y = p - q * c,
                shear = q * s;
            forces += Simd.Sums(x, y, shear, default);
            moments += Simd.Sums(x * z, y * z, shear * z, default);
            if (!tangent.IsEmpty)
            {
                Lanes e1 = Stiffness(mean + radius),
                    e2 = Stiffness(mean - radius);
                Lanes both = (e1 + e2) * w * 0.5,
                    apart = (e1 - e2) * w * 0.5,
                    g = q * inverse * 0.5,
                    cc = c * c,
                    ss = s * s;
                Lanes level = both + both * cc + g * ss,
                    turn = (both - g) * c * s;
                Lanes xx = level + apart * c * 2,
                    yy = level - apart * c * 2,
                    xy = (both - g) * ss;
                Lanes xs = apart * s + turn,
                    ys = apart * s - turn,
                    twist = both * ss + g * cc,
                    zz = z * z;
                sums[0] += Simd.Sums(xx, xy, xs, yy);
                sums[1] += Simd.Sums(xx * z, xy * z, xs * z, yy * z);
                sums[2] += Simd.Sums(xx * zz, xy * zz, xs * zz, yy * zz);
                sums[3] += Simd.Sums(ys, ys * z, ys * zz, default);
                sums[4] += Simd.Sums(twist, twist * z, twist * zz, default);
            }
        }

        (stress[0], stress[1], stress[2], stress[3], stress[4], stress[5]) = (
            forces[0],
            forces[1],
            forces[2],
            moments[0],
            moments[1],
            moments[2]
        );
        if (!tangent.IsEmpty)
        {
            Put(tangent, sums[0], sums[3][0], sums[4][0]);
            Put(tangent[3..], sums[1], sums[3][1], sums[4][1]);
            Put(tangent[18..], sums[1], sums[3][1], sums[4][1]);
            Put(tangent[21..], sums[2], sums[3][2], sums[4][2]);
            tangent[28] += RigidityAcross;
        }

        stress[4] += RigidityAcross * strain[4];

        for (int axis = 0; axis < 2; axis++)
        {
            (double force, double moment, double axial, double coupling, double bending) = Fibre.Sum(
                axis == 0 ? along : across,
                strain[axis],
                strain[axis + 3]
            );
            stress[axis] += force;
            stress[axis + 3] += moment;
            if (!tangent.IsEmpty)
            {
                tangent[7 * axis] += axial;
                tangent[7 * axis + 3] += coupling;
                tangent[7 * axis + 18] += coupling;
                tangent[7 * axis + 21] += bending;
            }
        }
    }

    /// <summary>The principal stresses work on the changes of the mean strain and of the radius of Mohr's circle.</summary>
    [MethodImpl(Simd.Kernel)]
    public override double Slope(ReadOnlySpan<double> strain, ReadOnlySpan<double> change, double step)
    {
        double d5 = change[5],
            d4 = change[4],
            d3 = change[3],
            d2 = change[2],
            d1 = change[1],
            d0 = change[0];
        double e5 = strain[5] + step * d5,
            e4 = strain[4] + step * d4,
            e3 = strain[3] + step * d3;
        double e2 = strain[2] + step * d2,
            e1 = strain[1] + step * d1,
            e0 = strain[0] + step * d0;
        Lanes work = default;
        for (int layer = 0; layer < Layers; layer += Simd.Lanes)
        {
            Lanes z = Vector512.Create(heights, layer);
            Lanes a = At(z, (e0 - e1) / 2 + LeastRadius, (e3 - e4) / 2),
                b = At(z, e2 / 2, e5 / 2),
                radius = Vector512.Sqrt(a * a + b * b);
            Lanes widening = (a * At(z, d0 - d1, d3 - d4) + b * At(z, d2, d5)) / radius,
                mean = At(z, (e0 + e1) / 2, (e3 + e4) / 2);
            Lanes first = Uniaxial(mean + radius),
                second = Uniaxial(mean - radius);
            work += Vector512.Create(weights, layer) * ((first + second) * At(z, d0 + d1, d3 + d4) + (first - second) * widening);
        }

        return Vector512.Sum(work) + RigidityAcross * e4 * d4 + Fibre.Work(along, e0, e3, d0, d3) + Fibre.Work(across, e1, e4, d1, d4);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes At(Lanes heights, double atMiddle, double rise) =>
        Vector512.MultiplyAddEstimate(heights, Vector512.Create(rise), Vector512.Create(atMiddle));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(Span<double> block, Vector256<double> four, double ys, double twist)
    {
        (block[0], block[1], block[2]) = (four[0], four[1], four[2]);
        (block[6], block[7], block[8]) = (four[1], four[3], ys);
        (block[12], block[13], block[14]) = (four[2], ys, twist);
    }

    // The stress, and below its slope, over the modulus.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Uniaxial(Lanes strain)
    {
        Lanes squeezed = Squeezed(strain);
        return Vector512.MultiplyAddEstimate(squeezed, At(squeezed, 1, overPeak / 2), strain * residual);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Stiffness(Lanes strain) =>
        (At(Squeezed(strain), 1, overPeak) & Vector512.LessThan(strain, Lanes.Zero)) + Vector512.Create(residual);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Squeezed(Lanes strain) => Vector512.MinNative(Vector512.MaxNative(strain, Vector512.Create(-peak)), Lanes.Zero);
}

/// <summary>
/// A steel plate whose stress is the elastic one, scaled back to its law at the strain of equal elastic energy (Beltrami's criterion).
/// It is exact in one direction, and yields in pure shear at 0.62 Fy.
/// </summary>
internal sealed class SteelLayers(double thickness, RisingLaw steel) : PlateLaw(thickness, steel.Modulus / (2 + 2 * Poisson))
{
    public const double Poisson = 0.3;

    private static readonly GaussLegendreRule Rule = new(-0.5, 0.5, 3);
    private static readonly double[] Heights = Rule.Abscissas,
        Weights = Rule.Weights;
    private static readonly double[] Elasticity =
    [
        .. new[] { 1, Poisson, 0, Poisson, 1, 0, 0, 0, (1 - Poisson) / 2 }.Select(entry => entry / (1 - Poisson * Poisson)),
    ];

    public RisingLaw Steel => steel;

    [MethodImpl(Simd.Kernel)]
    public override void Respond(ReadOnlySpan<double> strain, Span<double> stress, Span<double> tangent)
    {
        stress[..6].Clear();
        tangent.Clear();
        Span<double> elastic = stackalloc double[3];
        double[] c = Elasticity;
        for (int layer = 0; layer < Heights.Length; layer++)
        {
            double z = Heights[layer] * Thickness,
                w = Weights[layer] * Thickness;
            double x = strain[0] + z * strain[3],
                y = strain[1] + z * strain[4],
                shear = strain[2] + z * strain[5];
            (elastic[0], elastic[1], elastic[2]) = (c[0] * x + c[1] * y, c[1] * x + c[0] * y, c[8] * shear);
            double squared = Math.Max(elastic[0] * x + elastic[1] * y + elastic[2] * shear, 1e-30),
                size = Math.Sqrt(squared);
            double secant = steel.Stress(size, out double slope) / size,
                softer = (slope - secant) / squared;
            for (int i = 0; i < 3; i++)
            {
                stress[i] += w * secant * elastic[i];
                stress[i + 3] += w * z * secant * elastic[i];
                for (int j = 0; j < 3 && !tangent.IsEmpty; j++)
                {
                    double entry = w * (secant * c[3 * i + j] + softer * elastic[i] * elastic[j]);
                    tangent[6 * i + j] += entry;
                    tangent[6 * i + j + 3] += entry * z;
                    tangent[6 * i + j + 18] += entry * z;
                    tangent[6 * i + j + 21] += entry * z * z;
                }
            }
        }
    }
}

/// <summary>A wall that carries nothing along x. It stays elastic in shear, and keeps its law along y.</summary>
internal sealed class ShearPanel(PlateLaw wall) : PlateLaw(wall.Thickness, wall.ShearModulus)
{
    public PlateLaw Wall => wall;

    public override void Respond(ReadOnlySpan<double> strain, Span<double> stress, Span<double> tangent)
    {
        wall.Respond([0, strain[1], 0, 0, strain[4], 0], stress, tangent);
        for (int entry = 0; entry < tangent.Length; entry++)
        {
            tangent[entry] = entry is 7 or 10 or 25 or 28 ? tangent[entry] : 0;
        }

        foreach (int i in (ReadOnlySpan<int>)[0, 2, 3, 5])
        {
            double stiffness = ShearModulus * Thickness * (i == 2 ? 1 : Residual);
            stress[i] = stiffness * strain[i];
            tangent.Slice(tangent.IsEmpty ? 0 : 7 * i, tangent.IsEmpty ? 0 : 1).Fill(stiffness);
        }
    }
}
