using System.Runtime.CompilerServices;

namespace StructSolver.Mechanics.Frames;

/// <summary>A column's hinge under one axial force.</summary>
/// <param name="PlasticMoment">The idealised plastic moment, which is R in Pp1.</param>
internal sealed record AxialLevel(double Compression, BothWays<Backbone> Bending, BothWays<Backbone> MinorBending, double PlasticMoment)
{
    /// <summary>The shear capacity under this axial force, where the column as a whole states none.</summary>
    public DegradingShear? Shear { get; init; }

    /// <summary>The minor plastic moment over the major one; unless set, the ratio of the two curves' peaks.</summary>
    public double MinorShare { get; init; } = MinorBending.Positive.Peak / Bending.Positive.Peak;

    public AxialLevel Scaled(double strength) =>
        new(
            strength * Compression,
            Bending.Select(law => law.Scaled(strength)),
            MinorBending.Select(law => law.Scaled(strength)),
            strength * PlasticMoment
        )
        {
            Shear = Shear?.Scaled(strength),
            MinorShare = MinorShare,
        };
}

/// <summary>
/// Shear capacity that falls linearly from its initial value at twice the yield displacement to its final one at five times.
/// </summary>
internal sealed record DegradingShear(double Initial, double Final)
{
    private const double DuctilityAtInitial = 2;
    private const double DuctilityAtFinal = 5;

    public double At(double ductility) =>
        double.Lerp(Initial, Final, Math.Clamp((ductility - DuctilityAtInitial) / (DuctilityAtFinal - DuctilityAtInitial), 0, 1));

    public DegradingShear Scaled(double strength) => new(strength * Initial, strength * Final);
}

/// <summary>What a concrete column adds to a section: hinges that follow the axial force and unload by Takeda's rules.</summary>
/// <param name="Levels">By rising compression, each with the same count of points; interpolated linearly.</param>
/// <param name="StrainPenetration">The part 0.15 fy db of the hinge length.</param>
internal sealed record ColumnBehaviour(ImmutableArray<AxialLevel> Levels, double StrainPenetration)
{
    public DegradingShear? Shear { get; init; }

    /// <summary>From a hinge to the point of contraflexure, where a generator knows it; it sets the yield displacement.</summary>
    public double? ToContraflexure { get; init; }

    /// <summary>Caltrans SDC: Lp = 0.08 L + 0.15 fy db, at least 0.3 fy db.</summary>
    public double HingeLength(double toContraflexure) => Math.Max(0.08 * toContraflexure + StrainPenetration, 2 * StrainPenetration);

    public ColumnBehaviour Scaled(double strength) =>
        this with
        {
            Levels = [.. Levels.Select(level => level.Scaled(strength))],
            Shear = Shear?.Scaled(strength),
        };

    /// <summary>Beyond the first and last levels those hold.</summary>
    public LevelShare Locate(double compression) => LevelShare.Among([.. Levels.Select(level => level.Compression)], compression);
}

/// <summary>An axial force as a share of the way from one of a column's levels to the next.</summary>
internal readonly record struct LevelShare(int Below, int Above, double Share)
{
    /// <param name="levels">Rising compressions.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LevelShare Among(ReadOnlySpan<double> levels, double compression)
    {
        int above = 0;
        while (above < levels.Length && levels[above] < compression)
        {
            above++;
        }

        return above == 0 || above == levels.Length
            ? new(Math.Max(0, above - 1), Math.Max(0, above - 1), 0)
            : new(above - 1, above, (compression - levels[above - 1]) / (levels[above] - levels[above - 1]));
    }

    public double Between(double below, double above) => below + Share * (above - below);
}
