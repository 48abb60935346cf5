namespace StructSolver.Assessment.Redundancy.Pushdown;

/// <summary>The system factors of the intact and the damaged structure by one method.</summary>
internal readonly record struct FactorPair(double? Ultimate, double? Damaged)
{
    /// <summary>
    /// Whether some state misses its target at any strength of the main members. It then has no factor, and none governs.
    /// </summary>
    public bool IsOutOfReach { get; init; }

    public double? Governing => IsOutOfReach ? null : new[] { Ultimate, Damaged }.Where(factor => factor >= 0).Min();

    /// <summary>Each factor, or that of the structure as built where it is lower.</summary>
    public FactorPair AtMost(FactorPair? built) =>
        built is not { } other
            ? this
            : new(other.Ultimate < Ultimate ? other.Ultimate : Ultimate, other.Damaged < Damaged ? other.Damaged : Damaged)
            {
                IsOutOfReach = IsOutOfReach || other.IsOutOfReach,
            };

    public Fields ToFields() =>
        new()
        {
            { "ultimate", Ultimate },
            { "damaged", Damaged },
            { "governing", Governing },
        };
}
