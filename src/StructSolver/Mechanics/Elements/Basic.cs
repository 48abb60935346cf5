using System.Runtime.CompilerServices;

namespace StructSolver.Mechanics.Elements;

/// <summary>
/// An element's six forces, or its six deformations, free of rigid-body motion. Tension and sagging are positive at both ends;
/// a positive minor moment puts the local -y face in tension.
/// </summary>
[InlineArray(Count)]
internal struct Basic
{
    public const int Axial = 0;
    public const int Torsion = 1;
    public const int MajorStart = 2;
    public const int MajorEnd = 3;
    public const int MinorStart = 4;
    public const int MinorEnd = 5;
    public const int Count = 6;

    private double first;

    public static Basic Unit(int component)
    {
        Basic unit = default;
        unit[component] = 1;
        return unit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double factor, in Basic other)
    {
        (this[0], this[1], this[2]) = (this[0] + factor * other[0], this[1] + factor * other[1], this[2] + factor * other[2]);
        (this[3], this[4], this[5]) = (this[3] + factor * other[3], this[4] + factor * other[4], this[5] + factor * other[5]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Dot(in Basic other) =>
        this[0] * other[0] + this[1] * other[1] + (this[2] * other[2] + this[3] * other[3]) + (this[4] * other[4] + this[5] * other[5]);
}

/// <summary>The end moments in one plane per unit end rotation, with releases and end flexibility condensed in.</summary>
internal readonly record struct BendingStiffness(double Start, double Across, double End)
{
    /// <param name="atStart">The flexibility in series at that end; infinite for a release.</param>
    public static BendingStiffness Of(double rigidity, double length, double atStart, double atEnd)
    {
        if (rigidity == 0)
        {
            return default;
        }

        double across = length / (6 * rigidity),
            start = 2 * across + atStart,
            end = 2 * across + atEnd;
        if (double.IsInfinity(start + end))
        {
            return new(1 / start, 0, 1 / end);
        }

        double determinant = start * end - across * across;
        return new(end / determinant, -across / determinant, start / determinant);
    }
}
