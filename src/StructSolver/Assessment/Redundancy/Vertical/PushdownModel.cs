using StructSolver.Bridges;
using StructSolver.Bridges.Decks.Grillage;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Events;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Vertical;

/// <summary>One state of a structure, factored once for all its truck positions.</summary>
internal sealed record PushdownModel(DamagedState State, ElasticModel Elastic)
{
    public ImmutableArray<StrengthCheck> Checks => Elastic.Checks;

    public SpanWindows? Windows { get; } = SpanWindows.Of(Elastic, State.Generated?.Bridge.Deck);

    /// <summary>The middle of each length of main members for which secondary ones have to stand in.</summary>
    public ImmutableArray<Vector3D> Losses { get; private init; } = [];

    /// <remarks>A condition may leave a structure free to move, which is then a result and no fault of the file.</remarks>
    public static PushdownModel Intact(Structure structure) =>
        structure.AsBuilt is null
            ? new(structure.State, ElasticModel.Build(structure.Frame, structure.Dead, structure.Live))
            : Damaged(structure.State, structure);

    public static PushdownModel Damaged(DamagedState state, Structure structure)
    {
        (Frame frame, Structure built) = (state.Frame, structure.AsBuilt ?? structure);
        DeckGrillage? grid = state.Generated?.Bridge.Deck;
        return new(state, ElasticModel.BuildDamaged(frame, state.Dead, structure.Live))
        {
            Losses =
            [
                .. from index in Enumerable.Range(0, frame.Members.Length)
                let member = frame.Members[index]
                where
                    member is { IsLost: true } or { Role: MemberRole.Secondary }
                    && built.Frame.Members[built.Origin(index, state)].Role == MemberRole.Main
                let place = index < grid?.Members.Length ? grid.Members[index] : default
                group frame.Nodes[member.From].Position + frame.Chord(member) / 2 by (
                    place.Part,
                    place.Span,
                    grid?.GirderOf(index) ?? (place.IsLongitudinal ? place.Line : place.Row)
                ) into middles
                select middles.Aggregate((sum, middle) => sum + middle) / middles.Count(),
            ],
        };
    }

    /// <summary>The shears that end a run, each by its row among the model's forces.</summary>
    public IEnumerable<StrengthCheck> ShearChecks() =>
        Enumerable
            .Range(Elastic.Rows.Hinges, Elastic.Rows.Count - Elastic.Rows.Hinges)
            .Select(row => new StrengthCheck(
                row,
                Elastic.Rows.PlaceOf(row),
                new(Elastic.Rows.Shear(row).Capacity),
                Elastic.Dead.Forces[row]
            ));

    public InfluenceSurface Influence(Roadway roadway) =>
        new(new DeckLoading(State.Frame, roadway), new RowEffects(Elastic, [.. Checks.Select(check => check.Hinge)]));

    /// <summary>Whether wheels are all on bearings or off the deck, as they can be in the corner of a skewed one.</summary>
    public bool StandsOnSupports(LoadSet wheels) =>
        wheels.Points.IsEmpty && wheels.Nodal.All(load => load.Moment == default && Elastic.Mesh.Equation(load.Node, Dof.Uz) == Mesh.Fixed);

    /// <summary>Null where the load brings no main member to a capacity.</summary>
    public MemberFailure? FirstFailure(LoadCase load) =>
        Elastic.FirstFailure(load.Pattern) is { } first
            ? new MemberFailure(first.Place, first.Sign, first.Capacity, first.Dead, first.Live, load)
            : null;

    public bool NeedsIncrements(PushSettings settings) => Pusher.NeedsIncrements(State.Frame, settings.Geometry);

    public Trial Push(LoadCase load, PushSettings settings, CancellationToken cancellation) =>
        NeedsIncrements(settings)
            ? new(State, load, settings, Pusher.PushDamaged(State.Frame, State.Dead, load.Pattern, settings, cancellation))
            : PushByEvents(load, settings, cancellation);

    /// <summary>The last push of a model that no other thread uses, which hands its memory on.</summary>
    public Trial PushLast(LoadCase load, PushSettings settings, CancellationToken cancellation)
    {
        Trial trial = Push(load, settings, cancellation);
        Release();
        return trial;
    }

    /// <summary>Hands its memory on. No push may be under way.</summary>
    public void Release()
    {
        Elastic.Influence.Release();
        Windows?.Release();
    }

    /// <summary>Without P-Δ, and with each column on its curve under dead load: exact for any other frame, and many times faster.</summary>
    public Trial PushByEvents(LoadCase load, PushSettings settings, CancellationToken cancellation)
    {
        // The push that a report shows checks itself on the whole model.
        PushSettings linear = settings with { Geometry = Geometry.Linear };
        PushResult push = load.Position is { } position
            ? EventSolver.PushOnce(Elastic, settings.KeepsStates ? null : Windows?.Around(position), load.Pattern, linear, cancellation)
            : EventSolver.Push(Elastic, load.Pattern, linear, cancellation: cancellation);
        return new(State, load, settings, push);
    }
}
