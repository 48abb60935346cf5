using StructSolver.Mechanics.Events;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Incremental;
using StructSolver.Mechanics.Linear;

namespace StructSolver.Mechanics.Pushes;

/// <summary>
/// Pushes a frame with the event solver where its response is piecewise linear, and with the incremental solver elsewhere.
/// </summary>
internal static class Pusher
{
    public static bool NeedsIncrements(Frame frame, Geometry geometry) =>
        (frame.Type != FrameType.Grillage && (geometry != Geometry.Linear || frame.Members.Any(HasInteraction)))
        || frame.Members.Any(member => !member.IsLost && member.Section.Column is not null);

    /// <summary>Free motions matter only to a load that does work on them, so an intact frame is checked first.</summary>
    /// <exception cref="SolverException">The run could not finish, or failed its own check.</exception>
    public static PushResult PushDamaged(
        Frame frame,
        LoadSet dead,
        LoadSet pattern,
        PushSettings settings,
        CancellationToken cancellation = default
    ) =>
        NeedsIncrements(frame, settings.Geometry)
            ? IncrementalSolver.Push(new StaticModel(frame, dead, pattern, settings.Geometry), settings, cancellation)
            : EventSolver.Push(ElasticModel.BuildDamaged(frame, dead, pattern), pattern, settings, cancellation: cancellation);

    /// <summary>The same for a frame that has been meshed and factored for the pattern, or for a multiple of it.</summary>
    public static PushResult Push(ElasticModel model, LoadSet pattern, PushSettings settings, CancellationToken cancellation) =>
        NeedsIncrements(model.Frame, settings.Geometry)
            ? IncrementalSolver.Push(new StaticModel(model, pattern, settings.Geometry), settings, cancellation)
            : EventSolver.Push(model, pattern, settings, cancellation: cancellation);

    private static bool HasInteraction(Member member) => member is { IsLost: false, Type: MemberType.Beam, Section.HasInteraction: true };
}
