using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Bridges.Traffic;

namespace StructSolver.Assessment.Redundancy.Refined;

/// <summary>
/// Finds the truck position and the state of a scenario with the least capacity in the refined deck. Cells of twice the size scout the
/// positions, each starting from the best so far, and the leaders are pushed again on the true cells.
/// </summary>
internal sealed class RefinedSearch(DeckLoading loading, TrafficLoad traffic, RefinedSettings settings, Search search, Effort effort)
{
    public const double ScoutCells = 2;

    // A pier's moment dies away to about a quarter in each span, so two on either side stand for the rest.
    private const int ScoutSpans = 2;

    // Scouted spans this near the worst are searched, and searched ones this near are pushed on the true cells.
    private const double WorthASearch = 1.12,
        WorthAPush = 1.04;

    // Spans whose scouts agree this well are mirror images, or as good as.
    private const double Alike = 2e-3;
    private const int MostSpansSearched = 3,
        MostClimbs = 8;

    // Shares of the span: where the trucks' resultant is tried, and the step from the best of those.
    private static readonly double[] Survey = [0.2, 0.35, 0.5, 0.65, 0.8];
    private const double Step = 0.075;
    private const double StepAcross = 3 * Us.Foot;

    private readonly TruckStands stands = new(loading, traffic);

    public required BoundedCache<RefinedCase, RefinedDeck> Built { get; init; }

    public RefinedPush Prepare(RefinedCase of, RefinedTrial? near = null) =>
        new(of, Built[of with { Factors = new(), IsScout = false }].With(of.Factors), settings, loading, effort, near);

    /// <param name="states">Each damaged deck, with the span that the trucks must load if there is one.</param>
    /// <param name="seed">The position that governs the grillage.</param>
    public RefinedTrial Run(IReadOnlyList<(Deck Deck, int? Span)> states, TruckPosition? seed, bool isDamaged)
    {
        if (traffic.Fixed is { } given)
        {
            return effort
                .Map(states, state => Final(new(state.Deck, settings.Cell, given.Spans, isDamaged), given))
                .MinBy(trial => trial.Severity)!;
        }

        // Only the trials are kept, since a long bridge has a model for each span.
        (Stand Stand, RefinedTrial Trial)[] sites = effort.Map(
            [
                .. states.SelectMany(
                    state => state.Span is { } own ? [own] : Enumerable.Range(0, state.Deck.Spans.Length),
                    (state, span) => (state.Deck, span)
                ),
            ],
            one => Scout(new(one.Deck, settings.Cell, (one.span, one.span), isDamaged), Allowed(stands.Start(one.Deck, one.span, seed)))
        );
        RefinedTrial[] scouts =
        [
            .. Leaders(sites, site => site.Trial.Severity, WorthASearch)
                .Select(site => Climb(new(Prepare(site.Trial.Case, site.Trial)) { Tried = { [site.Stand] = site.Trial } }, seed)),
        ];
        List<RefinedTrial> finalists = [.. Leaders(scouts, trial => trial.Severity, WorthAPush)];

        // Trucks in two spans matter only where they govern the grillage.
        if (seed is not null && seed.FirstSpan != seed.LastSpan && scouts[0].Case is { Deck.IsContinuous: true } worst && !scouts[0].Falls)
        {
            RefinedTrial pair = Prepare(worst with { Spans = seed.Spans }).Run(seed);
            finalists.AddRange(pair.Severity <= WorthAPush * scouts[0].Factor ? [pair] : []);
        }

        return effort
            .Map(finalists, scout => Final(new(scout.Case.Deck, settings.Cell, scout.Case.Spans, isDamaged), scout.Position, scout))
            .MinBy(trial => trial.Severity)!;
    }

    // A long bridge is cut short for its scouts, unless a cut span, which has lost a pier's moment, is then the one to fail.
    private (Stand Stand, RefinedTrial Trial) Scout(RefinedCase whole, Stand start)
    {
        RefinedTrial Push(RefinedCase of) => Prepare(of).Run(stands.Position(start));
        if (search == Search.Exhaustive)
        {
            return (start, Push(whole));
        }

        RefinedCase rough = whole with { Cell = ScoutCells * whole.Cell, IsScout = true };
        Deck deck = whole.Deck;
        (int first, int last) = (Math.Max(0, start.Span - 1), Math.Min(deck.Spans.Length, start.Span + 2));
        bool isLong =
            deck is { IsContinuous: true, Hinges.IsEmpty: true } && Math.Max(start.Span, deck.Spans.Length - 1 - start.Span) > ScoutSpans;
        return
            isLong
            && Push(rough with { SpansAround = ScoutSpans }) is { Falls: false } cut
            && cut.End.Station > deck.SupportStation(first)
            && cut.End.Station < deck.SupportStation(last)
            ? (start, cut)
            : (start, Push(rough));
    }

    private Stand Allowed(Stand stand) => traffic.Placement == Placement.Midspan ? stand with { Share = 0.5 } : stand;

    private T[] Leaders<T>(IEnumerable<T> all, Func<T, double> severity, double reach)
    {
        T[] ordered = [.. all.OrderBy(one => Math.Round(severity(one), 6))];
        double least = severity(ordered[0]);
        return
        [
            .. ordered
                .Where((one, i) => i == 0 || (severity(one) <= reach * least && severity(one) > (1 + Alike) * severity(ordered[i - 1])))
                .Take(search == Search.Exhaustive ? ordered.Length : MostSpansSearched),
        ];
    }

    /// <summary>A push on the true cells, which is repeated with finer ones where its end asks for them.</summary>
    public RefinedTrial Resolved(RefinedCase of, TruckPosition position)
    {
        RefinedPush push = Prepare(of);
        RefinedTrial trial = push.Run(position, findsFunctional: true);
        return !trial.Falls && push.Spots(trial) is { Count: > 0 } spots
            ? Prepare(of with { Spots = spots }).Run(position, findsFunctional: true)
            : trial;
    }

    // A damaged length that fails, or cannot carry its weight, sheds its load: the deck carries at least what it would without that length.
    private RefinedTrial Final(RefinedCase of, TruckPosition position, RefinedTrial? scout = null)
    {
        RefinedTrial trial = Resolved(of, position) with { Scout = scout is { Case.IsScout: true } ? scout : null };
        if (
            Shedding(of.Deck, trial.End) is not { } shed
            || Prepare(of with { Deck = shed, Cell = ScoutCells * of.Cell }).Run(position).Severity <= trial.Severity
        )
        {
            return trial;
        }

        RefinedTrial without = Run([(shed, position.FirstSpan)], position, of.IsDamaged);
        return without.Severity > trial.Severity && !without.Falls ? without with { HasShed = true } : trial;
    }

    // The deck without the weakened lengths of the girder at which a run ended; null where it has none there.
    private static Deck? Shedding(Deck deck, DeckLimit end)
    {
        ImmutableArray<GirderLine> lines = GirderLine.Of(deck);
        double reach = SlabMesh.UsualCell * deck.Slab.Thickness;
        bool IsAtEnd(Stretch one) =>
            (one.Line == end.Line || (lines[one.Line].Girder is { } own && own == lines[end.Line].Girder))
            && one.From - reach <= end.Station
            && end.Station <= one.To + reach
            && !deck.Damage.IsGone(one.Line, (one.From + one.To) / 2);
        Stretch[] failed = [.. deck.Damage.Lengths.Where(IsAtEnd).Distinct()];
        return failed.Length == 0
            ? null
            : deck with
            {
                Damage = deck.Damage with { Lost = deck.Damage.Lost.AddRange(failed), Opened = deck.Damage.Opened.AddRange(failed) },
            };
    }

    private RefinedTrial Climb(Site site, TruckPosition? seed)
    {
        Stand start = site.Best.Stand;
        if (site.Best.Trial.Falls)
        {
            return site.Best.Trial;
        }

        Deck deck = site.Push.Case.Deck;
        double near = stands.Fitted(start.Vehicle, double.MinValue),
            far = stands.Fitted(start.Vehicle, double.MaxValue);
        if (search == Search.Exhaustive)
        {
            int tracks = (int)Math.Ceiling((far - near) / StepAcross);
            foreach (
                double offset in Enumerable.Range(0, tracks + 1).Select(track => double.Lerp(near, far, track / Math.Max(1.0, tracks)))
            )
            {
                Try(
                    site,
                    [
                        .. from vehicle in traffic.Vehicles
                        from heading in new[] { 1, -1 }
                        from stop in Enumerable.Range(1, 19)
                        select new Stand(vehicle, start.Span, stop / 20.0, offset, heading),
                    ]
                );
            }
        }

        // Damage at an edge needs no other track, and the worst track of an undamaged span is at a curb or is the grillage's.
        int[] damaged = [.. deck.Damage.Lengths.Select(one => one.Line).Distinct()];
        bool isAtEdge =
            (start.Offset == near && damaged.Contains(0)) || (start.Offset == far && damaged.Contains(site.Push.Deck.Lines.Length - 1));
        Try(
            site,
            [
                .. Survey.Where(share => Math.Abs(share - start.Share) > Step).Select(share => start with { Share = share }),
                .. isAtEdge
                    ? []
                    : new[] { near, far }
                        .Concat(damaged.SelectMany(line => stands.WheelOver(start.Vehicle, site.Push.Deck.Lines[line].Offset)))
                        .Select(offset => start with { Offset = offset }),
                .. seed is not null && (seed.FirstSpan, seed.LastSpan) == (start.Span, start.Span)
                    ? [stands.StandOf(seed)]
                    : Array.Empty<Stand>(),
            ]
        );
        if (search == Search.Quick)
        {
            return site.Best.Trial;
        }

        Descend(site, best =>
            [
                .. TruckStands.Along(best, Step),
                best with
                {
                    Heading = -best.Heading,
                },
                .. isAtEdge ? [] : stands.Sideways(best, StepAcross),
                .. traffic.Vehicles.Select(vehicle => best with { Vehicle = vehicle }),
            ]
        );

        // Over a crack the capacity dips sharply as each axle passes.
        if (deck.Damage.Lengths.Any(one => one.To - one.From < Step * deck.Spans[start.Span]))
        {
            Try(site, [.. TruckStands.Along(site.Best.Stand, Step / 2)]);
        }

        // Over a lost inner girder each wheel dents the slab, which the scouts' cells are too large to rank.
        if (!isAtEdge && site.Push.Case.IsScout && site.Push.Deck.Mesh.HasInnerLoss)
        {
            var fine = new Site(Prepare(site.Push.Case with { Cell = settings.Cell }));
            Try(fine, [site.Best.Stand]);
            Descend(fine, best => [.. TruckStands.Along(best, Step), .. stands.Sideways(best, StepAcross / 2)]);
            return site.Best.Trial with { Position = fine.Best.Trial.Position };
        }

        return site.Best.Trial;
    }

    private void Descend(Site site, Func<Stand, Stand[]> neighbours)
    {
        for (int climb = 0; climb < MostClimbs; climb++)
        {
            Stand best = site.Best.Stand;
            Try(site, neighbours(best));
            if (site.Best.Trial.Factor > (1 - 2 * Alike) * site.Tried[best].Factor)
            {
                return;
            }
        }
    }

    private void Try(Site site, Stand[] wave)
    {
        RefinedTrial? near = site.Tried.Count > 0 ? site.Best.Trial : null;
        Stand[] fresh = [.. wave.Select(Allowed).Distinct().Where(stand => !site.Tried.Keys.Any(stand.IsBeside))];
        RefinedTrial[] trials = effort.Map(fresh, stand =>
            site.Push.Run(stands.Position(stand), near, enough: WorthAPush * near?.Factor ?? double.PositiveInfinity)
        );
        foreach ((Stand stand, RefinedTrial trial) in fresh.Zip(trials))
        {
            site.Tried.Add(stand, trial);
        }
    }

    private sealed class Site(RefinedPush push)
    {
        public RefinedPush Push => push;

        public OrderedDictionary<Stand, RefinedTrial> Tried { get; } = [];

        public (Stand Stand, RefinedTrial Trial) Best => Tried.Select(one => (one.Key, one.Value)).MinBy(one => one.Value.Severity);
    }
}
