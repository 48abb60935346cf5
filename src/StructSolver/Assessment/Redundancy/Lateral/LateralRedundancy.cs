using StructSolver.Bridges;
using StructSolver.Bridges.Bents;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Lateral;

/// <summary>What defines Pp1.</summary>
internal enum FirstFailureRule
{
    /// <summary>A linear analysis reaches a member's plastic moment.</summary>
    PlasticMoment,

    /// <summary>A main member first yields in the pushover.</summary>
    FirstYield,
}

/// <summary>The pushovers of one structure under one lateral load: intact, damaged, and with its strength scaled.</summary>
internal sealed class LateralRedundancy
{
    // The exact factor's capacity lies between its target and this share above it.
    private const double ExactTolerance = 2e-3;

    private readonly PushSettings settings;

    private readonly int threads;
    private readonly CancellationToken cancellation;
    private readonly Lazy<(LateralPush Push, int Sense)> intact;

    /// <exception cref="UnstableFrameException">The intact frame can move freely.</exception>
    public LateralRedundancy(
        Structure structure,
        LateralLoad load,
        PushSettings settings,
        int threads = 1,
        CancellationToken cancellation = default
    )
    {
        (Structure, Load, Piers, this.threads, this.cancellation) = (structure, load, structure.Bridge.Piers, threads, cancellation);

        Model = ElasticModel.Build(Facing(structure), structure.Dead, load.Pattern);
        (First, FirstSense) = load
            .Senses.Select(sense => (Failure: FirstHinge.Of(Model, load.InSense(sense)), Sense: sense))
            .MinBy(found => found.Failure?.Factor ?? double.PositiveInfinity);
        CriticalBent = Piers?.Bents.FirstOrDefault(bent =>
            bent.Columns.Any(column => column.Member == First?.Place.Member) || bent.CapMembers.Contains(First?.Place.Member ?? -1)
        )
            ?? Piers?.Bents.MinBy(bent => bent.Bent.Columns.Min(column => column.Height));
        this.settings =
            settings.Control is not null || CriticalBent is null || load.IsConcentrated
                ? settings
                : settings with
                {
                    Control = new NodeDof(CriticalBent.Columns[0].TopNode, LateralLoad.DofOf(Piers!, load.IsAlongBridge)),
                };
        intact = new(() => Worst(load.Senses.Length, threads, index => Push(Model, load.Pattern, load.Senses[index], this.settings)));
    }

    public Structure Structure { get; }

    public LateralLoad Load { get; }

    /// <summary>Null for a frame given node by node.</summary>
    public Piers? Piers { get; }

    public ElasticModel Model { get; }

    /// <summary>Null where the load reaches no main member that has a strength.</summary>
    public FirstFailure? First { get; }

    public int FirstSense { get; }

    public FirstFailureRule Rule { get; init; }

    /// <summary>By first yield, a structure that fails before anything yields has its Pu.</summary>
    public double? Pp1 =>
        Rule == FirstFailureRule.FirstYield && First is not null
            ? Intact.Total * Intact.FirstYield?.Factor ?? Intact.Pu
            : First?.Factor * LateralPush.TotalOf(Load.Pattern);

    /// <summary>The bent that fails first, or else the shortest. The curve shows the displacement of its cap.</summary>
    public PlacedBent? CriticalBent { get; }

    public LateralPush Intact => intact.Value.Push;

    /// <summary>The sense of <see cref="Intact"/>.</summary>
    public int Sense => intact.Value.Sense;

    /// <summary>The worst state and sense of each scenario.</summary>
    public LateralPush[] Damaged(IProgress<RunProgress>? progress = null)
    {
        int done = 0,
            count = Structure.Damage.Length;
        return Parallelism.Map(
            count,
            threads,
            index =>
            {
                LateralPush worst = Worst(
                    Structure.Damage[index].States,
                    Load.DamagedSenses,
                    settings with
                    {
                        KeepsStates = false,
                    },
                    1
                ).Push;
                progress?.Report(new RunProgress("damage scenarios", Interlocked.Increment(ref done), count));
                return worst;
            },
            cancellation
        );
    }

    /// <summary>
    /// 1 / s, where s is the scale on the strength of the columns and caps at which Pu reaches a multiple of the present Pp1.
    /// Null where no scale from a sixteenth to sixteen does.
    /// </summary>
    public double? ExactFactor(double targetRu)
    {
        if (Piers is null || Pp1 is not (> 0 and double pp1))
        {
            return null;
        }

        int[] members = [.. Piers.Bents.SelectMany(bent => bent.Columns.Select(column => column.Member).Concat(bent.CapMembers))];
        double target = targetRu * pp1,
            scale = StrengthSearch.Find(
                trial =>
                    Worst(
                        [new(Structure.Frame.Weakened(members, trial), Structure.Dead)],
                        Load.Senses,
                        settings with
                        {
                            KeepsStates = false,
                        },
                        threads
                    ).Push.Pu,
                target,
                (1, Intact.Pu),
                target / Intact.Pu,
                ExactTolerance
            );
        return scale is > StrengthSearch.LeastScale and <= StrengthSearch.GreatestScale ? 1 / scale : null;
    }

    /// <summary>The least displacement capacity among the critical bent's columns, each standing alone under its dead load.</summary>
    public double? OneColumnCapacity() =>
        CriticalBent is not { } bent || Load.IsConcentrated
            ? null
            : LoneColumn.Capacity(
                Model,
                bent,
                LateralLoad.DofOf(Piers!, Load.IsAlongBridge),
                Load.IsAlongBridge,
                settings.Geometry,
                cancellation
            );

    private Frame Facing(Structure pushed) => Load.IsAlongBridge ? pushed.Bridge.Piers!.FacingAlong(pushed.Frame) : pushed.Frame;

    private (LateralPush Push, int Sense) Push(ElasticModel model, LoadSet pattern, int sense, PushSettings chosen) =>
        (
            new(
                model.Frame,
                Pusher.Push(model, sense > 0 ? pattern : pattern.Scaled(-1), chosen, cancellation),
                LateralPush.TotalOf(pattern)
            ),
            sense
        );

    // The frames may be damaged, so a free motion is a result and not an error. Both senses share a state's mesh and stiffness.
    private (LateralPush Push, int Sense) Worst(
        IReadOnlyList<DamagedState> states,
        IReadOnlyList<int> senses,
        PushSettings chosen,
        int workers
    ) => Worst(states.Count, 1, index =>
        {
            DamagedState state = states[index];
            LoadSet pattern = Load.On(Structure, state).Pattern;
            var model = ElasticModel.BuildDamaged(Facing(Structure.After(state)), state.Dead, pattern);
            PushSettings moved = chosen with { Control = Structure.Moved(chosen.Control, state) };
            return Worst(senses.Count, workers, sense => Push(model, pattern, senses[sense], moved));
        });

    private (LateralPush Push, int Sense) Worst(int count, int workers, Func<int, (LateralPush Push, int Sense)> push) =>
        count == 1
            ? push(0)
            : Parallelism
                .Map(count, workers, push, cancellation)
                .Aggregate(
                    (worst, next) =>
                        Severity(next.Push) < Severity(worst.Push) - RoundOff.OfSolution * Math.Abs(Severity(worst.Push)) ? next : worst
                );

    private static double Severity(LateralPush push) => push.Push.Cause == EndCause.DeadLoad ? push.Push.DeadLoadCarried - 1 : push.Pu;
}
