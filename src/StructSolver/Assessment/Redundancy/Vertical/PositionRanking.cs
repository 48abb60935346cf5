using System.Collections.Concurrent;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Vertical;

/// <summary>A row of trucks at a stop, with a second truck in the next span or without.</summary>
internal sealed record Candidate(PositionGrid Grid, Stop Stop, Stop? Next = null)
{
    /// <summary>What the candidates of one span and arrangement share.</summary>
    public (int Span, bool IsPair) Group => (Stop.Span, Next is not null);

    public Truck[] Trucks() => Next is { } next ? [.. Grid.Trucks(Stop), .. Grid.Trucks(next)] : Grid.Trucks(Stop);
}

/// <summary>
/// The position on one track and in one span that is worst for one family of hinges: those of one action, sign and capacity.
/// </summary>
/// <param name="Utilisation">L / (R - D), the reciprocal of its linear load factor.</param>
/// <param name="Positions">The worst for its hinge, and then all that are as bad for any hinge of the family.</param>
internal sealed record Leader(
    int Family,
    int Check,
    int Sign,
    double Utilisation,
    Lazy<Candidate[]> Positions,
    (int Span, bool IsPair) Group,
    int Track
)
{
    public Candidate Candidate => Positions.Value[0];
}

/// <summary>Ranks the truck positions on one state of a structure by its influence surfaces.</summary>
internal sealed class PositionRanking
{
    // A hinge that the dead load has used up keeps this share of its capacity, so that it ranks first and stays finite.
    private const double LeastReserve = 1e-4;

    // Trucks in adjacent spans count for a hinge only where both load it; otherwise a single row of trucks is worse.
    private const double LeastShareOfPair = 0.02;

    // Of the influence surfaces' single precision.
    private const double Rounding = 1e-5;

    // A trace of damage must not found a family, or the search would take another course.
    private const double SameFamily = 1e-4;

    private readonly StrengthCheck[] checks;
    private readonly InfluenceSurface surface;
    private readonly ImmutableArray<PositionGrid> rows;
    private readonly ImmutableArray<PositionGrid> singles;
    private readonly BothWays<double[]> weights;
    private readonly BothWays<int[]> families;
    private readonly int familyCount;

    // Where the checks are in order of span, the first of each.
    private readonly int[]? firsts;
    private readonly ConcurrentDictionary<Candidate, (double, double)> utilisations = [];

    /// <param name="isForShear">Whether it ranks by the shears that end a run, rather than by the hinges of LF1.</param>
    /// <param name="windows">Leaves out far hinges, and numbers the checks by span.</param>
    public PositionRanking(PushdownModel model, Roadway roadway, TrafficLoad traffic, bool isForShear = false, SpanWindows? windows = null)
    {
        (Model, IsForShear, Frame frame) = (model, isForShear, model.State.Frame);
        checks = isForShear ? [.. model.ShearChecks()] : [.. model.Checks];
        var deck = new DeckLoading(frame, roadway, hasShearPoints: isForShear);
        Func<int, (int, int)>? reach = null;
        if (windows is not null)
        {
            (checks, firsts) = windows.BySpan(checks);
            int beyond = isForShear ? SpanWindows.RankedSpansInShear : SpanWindows.RankedSpans;
            reach = point =>
                deck.SpansAt(point) is var (first, last)
                    ? (firsts[Math.Max(0, first - beyond)], firsts[Math.Min(deck.SpanCount, last + 1 + beyond)])
                    : default;
        }

        surface = new(deck, new RowEffects(model.Elastic, Array.ConvertAll(checks, check => check.Hinge)), reach);
        rows = [.. traffic.Vehicles.Select(vehicle => new PositionGrid(Deck, vehicle, traffic.Lanes, traffic))];
        singles =
            !isForShear && traffic.LoadsAdjacentSpans && Deck.SpanCount > 1
                ? [.. traffic.Vehicles.Select(vehicle => new PositionGrid(Deck, vehicle, 1, traffic))]
                : [];

        (weights, families) = (
            new(new double[checks.Length], new double[checks.Length]),
            new(new int[checks.Length], new int[checks.Length])
        );
        foreach (int sign in (int[])[1, -1])
        {
            // Few capacities differ, so only those are sorted.
            OrderedDictionary<(HingeAction Action, double Capacity), int> kinds = [];
            int[] family = families.For(sign);
            for (int i = 0; i < checks.Length; i++)
            {
                double capacity = checks[i].Resistance.For(sign);
                weights.For(sign)[i] = 1 / Math.Max(capacity - sign * checks[i].Dead, LeastReserve * capacity);
                kinds.TryAdd((checks[i].Place.Action, capacity), kinds.Count, out family[i]);
            }

            int[] ofKind = new int[kinds.Count];
            foreach (
                var alike in kinds
                    .GroupBy(kind => kind.Key.Action)
                    .SelectMany(action => action.Rising(kind => kind.Key.Capacity, SameFamily))
            )
            {
                Array.ForEach(alike, kind => ofKind[kind.Value] = familyCount);
                familyCount++;
            }

            for (int i = 0; i < checks.Length; i++)
            {
                family[i] = ofKind[family[i]];
            }
        }
    }

    public PushdownModel Model { get; }

    public bool IsForShear { get; }

    public DeckLoading Deck => surface.Deck;

    public HingeAction ActionOf(Leader leader) => checks[leader.Check].Place.Action;

    public LoadCase Load(Candidate candidate)
    {
        Truck[] trucks = candidate.Trucks();
        return new LoadCase(Deck.Loads(trucks), new TruckPosition([.. trucks]));
    }

    /// <summary>
    /// The least (R - D) / L of some leaders' hinges, in full precision. A leader's utilisation bounds what it can reach.
    /// </summary>
    public MemberFailure? FirstFailure(IEnumerable<Leader> leaders)
    {
        MemberFailure? first = null;
        double greatest = 0;
        foreach (Leader leader in leaders.TakeWhile(leader => leader.Utilisation > greatest * (1 + Rounding)))
        {
            LoadCase load = Load(leader.Candidate);
            StrengthCheck check = checks[leader.Check];
            double live = leader.Sign * Model.Elastic.Force(load.Pattern, check.Hinge);
            if (live * weights.For(leader.Sign)[leader.Check] is var utilisation && utilisation > greatest)
            {
                first = new MemberFailure(
                    check.Place,
                    leader.Sign,
                    check.Resistance.For(leader.Sign),
                    leader.Sign * check.Dead,
                    live,
                    load
                );
                greatest = utilisation;
            }
        }

        return first;
    }

    /// <summary>Every row of trucks in the spans that the state asks to have loaded.</summary>
    public IEnumerable<Candidate> Rows() =>
        from grid in rows
        from span in LoadedSpans()
        from track in Enumerable.Range(0, grid.Tracks.Length)
        from stop in grid.Stops(track, span)
        select new Candidate(grid, stop);

    /// <summary>The leaders, the most utilised first; among equals, the nearest to the first support and the first girder.</summary>
    public List<Leader> Leaders(Effort effort)
    {
        Func<List<Leader>>[] jobs =
        [
            .. from grid in rows
            from span in LoadedSpans()
            from track in Enumerable.Range(0, grid.Tracks.Length)
            select (Func<List<Leader>>)(() => RowLeaders(grid, track, span)),
            .. from grid in singles
            from pier in Enumerable.Range(1, Deck.SpanCount - 1)
            where LoadedSpans().Any(span => span == pier - 1 || span == pier)
            from track in Enumerable.Range(0, grid.Tracks.Length)
            from heading in (int[])[1, -1]
            select (Func<List<Leader>>)(() => PairLeaders(grid, track, pier, heading)),
        ];
        return
        [
            .. effort
                .Map(jobs, job => job())
                .SelectMany(found => found)
                .Rising(leader => -leader.Utilisation, Rounding)
                .SelectMany(equals => equals.OrderBy(leader => leader.Group.Span).ThenBy(leader => leader.Track)),
        ];
    }

    /// <summary>The positions of the most utilised of some leaders; where many tie, those that load the rest of the structure most.</summary>
    public Candidate[] Severest(IEnumerable<Leader> leaders) =>
        Heaviest(leaders.AllLeast(leader => -leader.Utilisation, Rounding).SelectMany(leader => leader.Positions.Value).Distinct());

    /// <summary>The greatest utilisation under a position, and the sum of all their squares.</summary>
    public (double Greatest, double Squares) Utilisation(Candidate candidate)
    {
        return utilisations.GetOrAdd(candidate, _ =>
        {
            using var scratch = Scratch.Begin();
            (int first, (float[] positive, float[] negative)) = surface.Envelope([candidate.Trucks()], scratch);
            double greatest = 0,
                squares = 0;
            for (int i = 0, count = Math.Min(positive.Length, checks.Length - first); i < count; i++)
            {
                double utilisation = positive[i] * weights.Positive[first + i] + negative[i] * weights.Negative[first + i];
                (greatest, squares) = (double.MaxNative(greatest, utilisation), squares + utilisation * utilisation);
            }

            return (greatest, squares);
        });
    }

    /// <summary>Against the curb nearer to a row of trucks, the worst row of each heading and stagger.</summary>
    public IEnumerable<Candidate> AtNearerCurb(Candidate row) =>
        new[] { 0, row.Grid.Tracks.Length - 1 }
            .AllNearest(curb => row.Grid.Tracks[curb] - row.Grid.Tracks[row.Stop.Track])
            .SelectMany(curb => row.Next is null ? row.Grid.Stops(curb, row.Stop.Span) : [])
            .GroupBy(stop => (stop.Track, stop.Heading, stop.IsStaggered), stop => new Candidate(row.Grid, stop))
            .SelectMany(Heaviest);

    public static IEnumerable<Candidate> Neighbours(Candidate candidate)
    {
        (PositionGrid grid, Stop stop, Stop? next) = candidate;
        IEnumerable<Candidate> across = new[] { stop.Track - 1, stop.Track + 1 }
            .Where(track => track >= 0 && track < grid.Tracks.Length)
            .Select(track => new Candidate(grid, stop with { Track = track }, next is { } second ? second with { Track = track } : null));
        IEnumerable<Candidate> along = grid.Neighbours(stop).Select(moved => candidate with { Stop = moved });
        return next is null
            ? across.Concat(along)
            : across
                .Concat(along)
                .Concat(grid.Neighbours(next.Value).Select(moved => candidate with { Next = moved }))
                .Where(pair => pair.Trucks() is var trucks && grid.ArePaired(trucks[0], trucks[1]));
    }

    private Candidate[] Heaviest(IEnumerable<Candidate> candidates) => candidates.AllLeast(one => -Utilisation(one).Squares, Rounding);

    private IEnumerable<int> LoadedSpans() => Model.State.Span is { } span ? [span] : Enumerable.Range(0, Deck.SpanCount);

    private List<Leader> RowLeaders(PositionGrid grid, int track, int span)
    {
        using var scratch = Scratch.Begin();
        Envelope envelope = surface.Envelope(grid.Stops(track, span).Select(grid.Trucks), scratch);
        Lazy<Standing[]> placed = new(() => Placed(grid, grid.Stops(track, span)));
        return
        [
            .. Worst(envelope)
                .Select(worst => new Leader(
                    worst.Family,
                    worst.Checks[0],
                    worst.Sign,
                    worst.Utilisation,
                    new(() => WorstRows(placed.Value, worst.Checks, worst.Sign)),
                    (span, false),
                    track
                )),
        ];
    }

    private List<Leader> PairLeaders(PositionGrid grid, int track, int pier, int heading)
    {
        IEnumerable<Stop> Stops(int span) =>
            grid.Stops(track, span, heading).Where(stop => grid.KeepsToItsSide(grid.Trucks(stop)[0], pier));
        using var scratch = Scratch.Begin();

        // Beyond their two spans the trucks act against each other.
        (int First, int End) between = firsts is null ? (0, checks.Length) : (firsts[pier - 1], firsts[pier + 1]);
        Envelope before = surface.Envelope(Stops(pier - 1).Select(grid.Trucks), scratch, between),
            after = surface.Envelope(Stops(pier).Select(grid.Trucks), scratch, between);
        Lazy<Standing[]> earlier = new(() => Placed(grid, Stops(pier - 1))),
            later = new(() => Placed(grid, Stops(pier)));

        // The sum of the two envelopes is an upper bound, which trucks that must leave room may not reach.
        return
        [
            .. Worst(new(before.First, new(Together(1), Together(-1))))
                .Select(worst => new Leader(
                    worst.Family,
                    worst.Checks[0],
                    worst.Sign,
                    worst.Utilisation,
                    new(() => WorstPairs(earlier.Value, later.Value, worst.Checks, worst.Sign)),
                    (pier - 1, true),
                    track
                )),
        ];

        float[] Together(int sign)
        {
            (float[] one, float[] other) = (before.Sizes.For(sign), after.Sizes.For(sign));
            for (int i = 0, j = before.First - after.First; i < one.Length; i++, j++)
            {
                float more = (uint)j < (uint)other.Length ? other[j] : 0,
                    sum = one[i] + more;
                bool isBetween = before.First + i >= between.First && before.First + i < between.End;
                one[i] = isBetween && float.MinNative(one[i], more) > LeastShareOfPair * sum ? sum : 0;
            }

            return one;
        }
    }

    private Candidate[] WorstRows(Standing[] rows, int[] hinges, int sign) =>
        [
            .. hinges
                .SelectMany(check => ByEffect(rows, check, sign).AllLeast(one => -one.Effect, Rounding))
                .Select(one => one.Row.Candidate),
        ];

    /// <summary>Where two spans are too short for two trucks, one stands alone.</summary>
    private Candidate[] WorstPairs(Standing[] earlier, Standing[] later, int[] hinges, int sign)
    {
        List<Candidate> worst = [];
        foreach (int check in hinges)
        {
            (Standing Row, double Effect)[] after = ByEffect(later, check, sign);
            List<(Candidate Pair, double Effect)> pairs = [];
            double bound = double.NegativeInfinity;
            foreach ((Standing first, double effect) in ByEffect(earlier, check, sign))
            {
                for (int i = 0; i < after.Length && effect + after[i].Effect >= bound; i++)
                {
                    (Standing second, double more) = after[i];
                    if (first.Candidate.Grid.ArePaired(first.Truck, second.Truck))
                    {
                        pairs.Add((first.Candidate with { Next = second.Candidate.Stop }, effect + more));
                        bound = Math.Max(bound, effect + more - Rounding * Math.Abs(effect + more));
                    }
                }
            }

            worst.AddRange(pairs.AllLeast(one => -one.Effect, Rounding).Select(one => one.Pair));
        }

        return worst.Count > 0 ? [.. worst] : WorstRows([.. earlier, .. later], hinges, sign);
    }

    private Standing[] Placed(PositionGrid grid, IEnumerable<Stop> stops) =>
        [.. from stop in stops let trucks = grid.Trucks(stop) select new Standing(new(grid, stop), trucks[0], Deck.Shares(trucks))];

    private (Standing Row, double Effect)[] ByEffect(Standing[] rows, int check, int sign)
    {
        (double Less, int Index)[] order = [.. rows.Select((row, i) => (-sign * surface.Effect(row.Shares, check), i))];
        Array.Sort(order);
        return Array.ConvertAll(order, one => (rows[one.Index], -one.Less));
    }

    /// <summary>The most utilised hinges of each family: the first, and any that tie with it.</summary>
    private List<(int Family, int[] Checks, int Sign, double Utilisation)> Worst(Envelope envelope)
    {
        var worst = new (List<int>? Checks, int Sign, double Utilisation)[familyCount];
        (int first, int count) = (envelope.First, Math.Min(envelope.Sizes.Positive.Length, checks.Length - envelope.First));
        for (int sign = 1; sign >= -1 && count > 0; sign -= 2)
        {
            ReadOnlySpan<double> weight = weights.For(sign).AsSpan(first, count);
            ReadOnlySpan<int> family = families.For(sign).AsSpan(first, count);
            ReadOnlySpan<float> effects = envelope.Sizes.For(sign).AsSpan(0, count);
            for (int i = 0; i < count; i++)
            {
                if (effects[i] * weight[i] > worst[family[i]].Utilisation)
                {
                    worst[family[i]].Utilisation = effects[i] * weight[i];
                }
            }

            for (int i = 0; i < count; i++)
            {
                if (effects[i] * weight[i] > (1 - Rounding) * worst[family[i]].Utilisation)
                {
                    (worst[family[i]].Checks ??= []).Add(first + i);
                    worst[family[i]].Sign = sign;
                }
            }
        }

        List<(int, int[], int, double)> found = [];
        foreach ((int family, (List<int>? tied, int sign, double utilisation)) in worst.Index())
        {
            if (tied is not null)
            {
                tied.Sort((one, other) => checks[one].Hinge - checks[other].Hinge);
                found.Add((family, [.. tied], sign, utilisation));
            }
        }

        return found;
    }

    private sealed record Standing(Candidate Candidate, Truck Truck, List<Share> Shares);
}
