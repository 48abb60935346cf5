using System.Runtime.CompilerServices;

namespace StructSolver.Mechanics.Shells;

/// <summary>Stresses as the gradient of a convex energy of some strains. They depend on the strains alone, not on the path.</summary>
internal abstract class EnergyLaw(int size)
{
    /// <summary>The share of its first modulus that a cracked or yielded material keeps, so that the least energy is unique.</summary>
    public const double Residual = 1e-5;

    public const int LargestSize = 6;

    /// <summary>The count of its strains.</summary>
    public int Size => size;

    /// <param name="tangent">By rows; empty where it is not wanted.</param>
    public abstract void Respond(ReadOnlySpan<double> strain, Span<double> stress, Span<double> tangent);

    /// <summary>The rate at which the energy grows along a change of the strains, some way along it.</summary>
    [MethodImpl(Simd.Kernel)]
    [SkipLocalsInit]
    public virtual double Slope(ReadOnlySpan<double> strain, ReadOnlySpan<double> change, double step)
    {
        Span<double> moved = stackalloc double[LargestSize],
            stress = stackalloc double[LargestSize];
        for (int i = 0; i < size; i++)
        {
            moved[i] = strain[i] + step * change[i];
        }

        Respond(moved, stress, default);
        double work = 0;
        for (int i = 0; i < size; i++)
        {
            work += stress[i] * change[i];
        }

        return work;
    }

    public double[] Stresses(ReadOnlySpan<double> strain)
    {
        double[] stress = new double[size];
        Respond(strain, stress, default);
        return stress;
    }
}

/// <summary>The same stiffness for each of some strains.</summary>
internal sealed class SpringLaw(double stiffness, int size = 1) : EnergyLaw(size)
{
    public double Stiffness => stiffness;

    [MethodImpl(Simd.Kernel)]
    public override double Slope(ReadOnlySpan<double> strain, ReadOnlySpan<double> change, double step)
    {
        double work = 0;
        for (int i = 0; i < Size; i++)
        {
            work += (strain[i] + step * change[i]) * change[i];
        }

        return stiffness * work;
    }

    [MethodImpl(Simd.Kernel)]
    public override void Respond(ReadOnlySpan<double> strain, Span<double> stress, Span<double> tangent)
    {
        for (int i = 0; i < Size; i++)
        {
            stress[i] = stiffness * strain[i];
            for (int j = 0; j < Size && !tangent.IsEmpty; j++)
            {
                tangent[i * Size + j] = i == j ? stiffness : 0;
            }
        }
    }
}

/// <summary>One stress that never falls as its strain grows, in straight pieces. Tension is positive.</summary>
internal sealed class RisingLaw : EnergyLaw
{
    private readonly Piece[] tension,
        compression;

    /// <summary>Each side as magnitudes by rising strain, without the origin. Where the stress would fall, it stays level.</summary>
    public RisingLaw(
        IEnumerable<(double Strain, double Stress)> tension,
        IEnumerable<(double Strain, double Stress)> compression,
        double residual = Residual
    )
        : base(1)
    {
        (Tension, Compression) = (Rising(tension), Rising(compression));
        Modulus = Compression.Take(1).Concat(Tension.Take(1)).Max(point => point.Stress / point.Strain);
        (this.tension, this.compression) = (Pieces(Tension, residual * Modulus), Pieces(Compression, residual * Modulus));
    }

    public double Modulus { get; }

    public ImmutableArray<(double Strain, double Stress)> Tension { get; }

    public ImmutableArray<(double Strain, double Stress)> Compression { get; }

    /// <summary>Elastic, then level.</summary>
    public static RisingLaw Plastic(double modulus, double inTension, double inCompression, double residual = Residual) =>
        new(
            inTension > 0 ? [(inTension / modulus, inTension)] : [],
            inCompression > 0 ? [(inCompression / modulus, inCompression)] : [],
            residual
        );

    /// <summary>With its stresses and its slopes multiplied.</summary>
    public RisingLaw Scaled(double strength, double stiffness = 1) =>
        (strength, stiffness) == (1, 1)
            ? this
            : new(
                Tension.Select(point => (point.Strain * strength / stiffness, point.Stress * strength)),
                Compression.Select(point => (point.Strain * strength / stiffness, point.Stress * strength))
            );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stress(double strain, out double slope)
    {
        Piece[] pieces = strain > 0 ? tension : compression;
        int i = 0;
        while (Math.Abs(strain) > pieces[i].End)
        {
            i++;
        }

        slope = pieces[i].Slope;
        return slope * strain + (strain > 0 ? pieces[i].Intercept : -pieces[i].Intercept);
    }

    [MethodImpl(Simd.Kernel)]
    public override void Respond(ReadOnlySpan<double> strain, Span<double> stress, Span<double> tangent)
    {
        stress[0] = Stress(strain[0], out double slope);
        tangent.Fill(slope);
    }

    private static ImmutableArray<(double Strain, double Stress)> Rising(IEnumerable<(double Strain, double Stress)> points)
    {
        double highest = 0;
        return [.. points.Select(point => (point.Strain, highest = Math.Max(highest, point.Stress)))];
    }

    private static Piece[] Pieces(ImmutableArray<(double Strain, double Stress)> points, double leastSlope)
    {
        List<Piece> pieces = [];
        (double strain, double stress) = (0, 0);
        foreach ((double end, double atEnd) in points.Add((double.PositiveInfinity, 0)).Where(point => point.Strain > strain))
        {
            double slope = Math.Max(leastSlope, (atEnd - stress) / (end - strain));
            pieces.Add(new(end, slope, stress - slope * strain));
            (strain, stress) = (end, stress + slope * (end - strain));
        }

        return [.. pieces];
    }

    private readonly record struct Piece(double End, double Slope, double Intercept);
}

/// <param name="Height">Above the axis or the middle surface.</param>
/// <param name="Area">Per unit width in a shell.</param>
/// <param name="Initial">Its strain before anything moves.</param>
internal readonly record struct Fibre(RisingLaw Law, double Height, double Area, double Initial = 0)
{
    /// <summary>Adds its force and moment, and its three stiffnesses, for the strain on the axis and its rise with height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Force, double Moment, double Axial, double Coupling, double Bending) Sum(
        Fibre[] fibres,
        double strain,
        double rise
    )
    {
        double force = 0,
            moment = 0,
            axial = 0,
            coupling = 0,
            bending = 0;
        foreach (ref readonly Fibre fibre in fibres.AsSpan())
        {
            double pull = fibre.Area * fibre.Law.Stress(fibre.Initial + strain + rise * fibre.Height, out double slope);
            slope *= fibre.Area;
            force += pull;
            moment += pull * fibre.Height;
            axial += slope;
            coupling += slope * fibre.Height;
            bending += slope * fibre.Height * fibre.Height;
        }

        return (force, moment, axial, coupling, bending);
    }

    /// <summary>The work of their forces on a change of the strain and of its rise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Work(Fibre[] fibres, double strain, double rise, double change, double changeOfRise)
    {
        double work = 0;
        foreach (ref readonly Fibre fibre in fibres.AsSpan())
        {
            work +=
                fibre.Area * fibre.Law.Stress(fibre.Initial + strain + rise * fibre.Height, out _) * (change + changeOfRise * fibre.Height);
        }

        return work;
    }
}

/// <summary>A beam's section, strained by its stretch on the axis and by the rise of that with height, which is hogging.</summary>
internal sealed class FibreLaw(Fibre[] fibres) : EnergyLaw(2)
{
    public Fibre[] Fibres => fibres;

    [MethodImpl(Simd.Kernel)]
    public override void Respond(ReadOnlySpan<double> strain, Span<double> stress, Span<double> tangent)
    {
        (stress[0], stress[1], double axial, double coupling, double bending) = Fibre.Sum(fibres, strain[0], strain[1]);
        if (!tangent.IsEmpty)
        {
            (tangent[0], tangent[1], tangent[2], tangent[3]) = (axial, coupling, coupling, bending);
        }
    }
}
