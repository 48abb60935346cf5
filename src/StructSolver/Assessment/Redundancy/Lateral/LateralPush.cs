using StructSolver.Bridges;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Lateral;

/// <summary>An elastic and then flat curve that stands for a pushover curve.</summary>
internal readonly record struct IdealizedPush(double YieldDisplacement, double PlasticForce);

/// <summary>One pushover of one frame, in total lateral force.</summary>
/// <param name="Total">The force at a factor of 1.</param>
internal sealed record LateralPush(Frame Frame, PushResult Push, double Total)
{
    public double Pu => Total * Push.PeakFactor;

    /// <summary>The displacement at which it fails; null where nothing in the model limits it.</summary>
    public double? DisplacementCapacity =>
        Push.Cause is EndCause.Mechanism or EndCause.DisplacementLimit or EndCause.DeadLoad ? null : Push.Curve[Furthest].Displacement;

    /// <summary>The first yield of each hinge of a main member, in order.</summary>
    public IEnumerable<PushEvent> Hinges =>
        Push.Events.Where(IsOfMainHinge).DistinctBy(happened => (happened.Place.Member, happened.Place.At));

    /// <summary>The point of the curve at which a main member first yields.</summary>
    public PathPoint? FirstYield => !Push.Curve.IsEmpty && FirstHinge(0) is int point ? Push.Curve[point] : null;

    /// <summary>
    /// Caltrans SDC 3.3.1: elastic through first yield, then flat, with the area of the curve. Null where it never moves.
    /// </summary>
    public IdealizedPush? Idealized
    {
        get
        {
            if (Push.Cause == EndCause.DeadLoad || Push.Curve.Length < 2)
            {
                return null;
            }

            // A curve that snaps back counts as far as its greatest displacement.
            int end = Furthest,
                first = Math.Min(end, FirstHinge(1) ?? end);
            (PathPoint yield, double last) = (Push.Curve[first], Push.Curve[end].Displacement);
            if (yield.Displacement <= 0 || yield.Factor <= 0)
            {
                return null;
            }

            double slope = yield.Factor / yield.Displacement,
                area = yield.Factor * yield.Displacement / 2;
            for (int i = first; i < end; i++)
            {
                area +=
                    (Push.Curve[i].Factor + Push.Curve[i + 1].Factor) / 2 * (Push.Curve[i + 1].Displacement - Push.Curve[i].Displacement);
            }

            // A mechanism goes on flat for ever, so its own load balances the areas.
            double displacement =
                Push.Cause == EndCause.Mechanism ? Push.PeakFactor / slope
                : first == end ? last
                : last - Math.Sqrt(Math.Max(0, last * last - 2 * area / slope));
            return new IdealizedPush(displacement, Total * slope * displacement);
        }
    }

    private int Furthest
    {
        get
        {
            int furthest = 0;
            for (int i = 1; i < Push.Curve.Length; i++)
            {
                furthest = Push.Curve[i].Displacement > Push.Curve[furthest].Displacement ? i : furthest;
            }

            return furthest;
        }
    }

    /// <summary>The size of a pattern's horizontal resultant, or of its whole resultant if it has none.</summary>
    public static double TotalOf(LoadSet pattern)
    {
        Vector3D resultant = pattern.Resultant;
        return double.Hypot(resultant.X, resultant.Y) is var level && level > RoundOff.Share * resultant.Length ? level : resultant.Length;
    }

    /// <summary>The frame may be damaged, so a free motion is a result and not an error.</summary>
    public static LateralPush Of(Frame frame, LoadSet dead, LoadSet pattern, PushSettings settings, CancellationToken cancellation) =>
        new(frame, Pusher.PushDamaged(frame, dead, pattern, settings, cancellation), TotalOf(pattern));

    /// <summary>Under the structure's own lateral pattern, with its own control.</summary>
    public static LateralPush Of(Structure structure, PushSettings settings, CancellationToken cancellation) =>
        Of(
            structure.Frame,
            structure.Dead,
            structure.Lateral,
            settings with
            {
                Control = settings.Control ?? structure.Control,
            },
            cancellation
        );

    private bool IsOfMainHinge(PushEvent happened) =>
        happened.Kind is EventKind.Yield or EventKind.Rupture && Frame.Members[happened.Place.Member].Role == MemberRole.Main;

    // The point of the first of the hinges from a point on. Only those that yielded before that point need telling apart.
    private int? FirstHinge(int from)
    {
        foreach (PushEvent happened in Push.Events)
        {
            if (IsOfMainHinge(happened))
            {
                return happened.Point >= from
                    ? happened.Point
                    : Hinges.Select(hinge => (int?)hinge.Point).FirstOrDefault(point => point >= from);
            }
        }

        return null;
    }
}
