using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Grillage;
using StructSolver.Design.Sections;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Decks.Damage;

/// <summary>
/// Reads one entry of a deck's <c>damage</c> or <c>condition</c> into its description. Names are those of the deck as built.
/// </summary>
internal sealed class DeckDamageReader
{
    private static readonly string[] Stepped = ["corrode", "sever", "weaken", "settle"];

    private readonly Entry scenario;
    private readonly Structure built;
    private readonly DeckGrillage grid;
    private readonly DeckNames names;
    private readonly int? span;

    private DeckDamageReader(Entry scenario, Structure built, DeckNames names)
    {
        (this.scenario, this.built, grid, this.names) = (scenario, built, built.Bridge.Deck!, names);
        span = scenario.Find("span")?.IndexAmong(grid.Deck.Spans.Length, "span") ?? (grid.Deck.Spans.Length == 1 ? 0 : null);
        RefuseIdleKeys();
    }

    private bool LosesTorsion => scenario.Has("torsion") && scenario["torsion"].Text == "lost";

    /// <summary>The structure in its condition, with its scenarios.</summary>
    /// <param name="built">From <see cref="DeckStates.Generate"/>.</param>
    /// <param name="more">Applies an entry's further keys to a state.</param>
    public static Structure Read(Entry root, Structure built, Func<Entry, DamagedState, DamagedState>? more = null)
    {
        var names = new DeckNames(built.Bridge.Deck!, built);
        Structure inspected = DamageReader.Inspection(root).Count > 0 ? Inspected(root[DamageReader.Condition], built, names, more) : built;
        return inspected.WithScenarios(standing => DamageLevels.Read(root, Stepped, scenario =>
            {
                var reader = new DeckDamageReader(scenario, built, names);
                return level =>
                {
                    (DeckDamage Damage, int? Span, Func<DamagedState, DamagedState> Below)[] cases =
                    [
                        .. reader
                            .LoadedSpans()
                            .Select(loaded =>
                                SectionLibrary.Blaming(scenario, () =>
                                    (
                                        reader.Add(standing.Bridge.Deck!.Deck.Damage, loaded, level),
                                        loaded ?? reader.OnlySpan(),
                                        reader.Below(level, more)
                                    )
                                )
                            ),
                    ];

                    // What lies below a deck reads the file as it is built, which only one thread may do.
                    var effort = new Effort(more is null ? root.Reading.Threads : 1);
                    return
                    [
                        .. SectionLibrary.Blaming(scenario, () =>
                            effort.Map(cases, one => DeckStates.Of(standing, one.Damage, one.Span, one.Below))
                        ),
                    ];
                };
            }));
    }

    public static DeckDamage WithCrossMembers(DeckGrillage grid, DeckDamage damage, IEnumerable<int> members, Weakening left) =>
        damage with
        {
            WeakCrossMembers = damage.WeakCrossMembers.AddRange(
                from place in members.Select(member => grid.Members[member]).Distinct()
                let isFloorBeam = place.Part == DeckPart.FloorBeam
                from station in (isFloorBeam ? grid.Deck.FloorBeams : grid.Deck.CrossFrames)!.Stations.Distinct()
                where grid.Mesh.NearestRow(station) == place.Row
                select new WeakCrossMember(isFloorBeam, place.Line, station, left)
            ),
        };

    private static Structure Inspected(Entry condition, Structure built, DeckNames names, Func<Entry, DamagedState, DamagedState>? more)
    {
        DeckDamage damage = DeckDamage.None;
        List<Func<DamagedState, DamagedState>> below = condition.Each(entry =>
        {
            var reader = new DeckDamageReader(entry, built, names);
            damage = reader.LoadedSpans() is [var only]
                ? reader.Add(damage, only, 1)
                : throw entry.Error("could lie in any span; add span: with its number");
            return reader.Below(1, more);
        });
        DamagedState Below(DamagedState state) => below.Aggregate(state, (changed, change) => change(changed));
        Structure Around(DeckGrillage deck) => built.After(Below(built.AroundDeck!(deck).State));
        return built.In(SectionLibrary.Blaming(condition, () => DeckStates.Of(built, damage, null, Below))) with { AroundDeck = Around };
    }

    private void RefuseIdleKeys()
    {
        if (scenario.Raw is RawMap map && map.Pairs.All(pair => pair.Key is "name" or "span" or "from" or "to" or "torsion" or "levels"))
        {
            throw scenario.Error("has a scenario that damages nothing; add remove, weaken, fracture, corrode, sever or settle");
        }

        if (!grid.Deck.IsBox || !(scenario.Has("remove") || scenario.Has("fracture")))
        {
            scenario.Refuse("applies only to a box that is fractured or loses a web; remove it", "torsion");
        }

        if (span is null)
        {
            scenario.Refuse("is measured from the start of a span; add span: with its number", "from", "to");
        }

        if (!Stepped.Except(["settle"]).Append("remove").Any(scenario.Has) && !LosesTorsion)
        {
            scenario.Refuse("marks a length of girder that nothing here damages; remove it, or place a fracture with at", "from", "to");
        }
    }

    // A girder lost or cracked "in the loaded span" makes one state for each span.
    private int?[] LoadedSpans()
    {
        bool roams = scenario.Find("remove")?.Each(name => SpansOf(names.Members(name)).Length > 1).Contains(true) ?? false;
        return span is not null ? [span]
            : Cracks().Select(found => (int?)found.Span).Distinct().Order().ToArray() is { Length: > 0 } cracked ? cracked
            : roams ? [.. Enumerable.Range(0, grid.Deck.Spans.Length)]
            : [null];
    }

    // Damage to the girders of one span alone is under the trucks of that span.
    private int? OnlySpan()
    {
        int[] touched =
        [
            .. Groups("corrode", "sever", "weaken").SelectMany(group => Members(group["members"])),
            .. Groups("remove").SelectMany(Named),
        ];
        return touched.All(IsLongitudinal) && !scenario.Has("settle") && !LostBearings().Any() && SpansOf(touched) is [var only]
            ? only
            : null;
    }

    private DeckDamage Add(DeckDamage damage, int? loaded, double level)
    {
        scenario.Reading.Each(Groups("corrode", "sever", "weaken", "settle"), group => damage = group.Name switch
        {
            "weaken" => Weaken(damage, Members(group["members"]), DamageLevels.Weakening(group, level)),
            "settle" => Settle(damage, group, level),
            _ => LoseSection(damage, group, level),
        });
        return Break(damage, loaded);
    }

    // What lies under the deck has no description to edit, so its members change in the frame.
    private Func<DamagedState, DamagedState> Below(double level, Func<Entry, DamagedState, DamagedState>? more)
    {
        int[] Under(IEnumerable<int> members) => [.. members.Where(member => member >= grid.Members.Length)];
        int[] removed = [.. Under(Groups("remove").SelectMany(Named))];
        (int[] Members, Weakening By)[] weakened =
        [
            .. Groups("weaken").Select(group => (Under(Members(group["members"])), DamageLevels.Weakening(group, level))),
        ];
        return state =>
        {
            foreach ((int[] members, Weakening by) in weakened)
            {
                state = state.Weaken([.. members.Select(member => built.Shifted(member, state))], by.Strength, by.Stiffness);
            }

            state = state with { Frame = state.Frame.Without(removed.Select(member => built.Shifted(member, state))) };
            return more?.Invoke(scenario, state) ?? state;
        };
    }

    private DeckDamage LoseSection(DeckDamage damage, Entry group, double level)
    {
        int[] members = Members(group["members"]);
        if (!members.All(IsLongitudinal))
        {
            throw group["members"].Error("holds a part that is no girder, web or stringer; use weaken for it");
        }

        foreach (IGrouping<int?, int> girder in members.GroupBy(grid.GirderOf))
        {
            Stretch[] lengths = Within(girder, span);
            IEnumerable<GirderSection> touched = girder
                .Select(member => grid.Members[member])
                .Where(place => lengths.Any(length => length.Line == place.Line && length.From < place.To && length.To > place.From))
                .Select(grid.SectionOf);
            Func<Girder, Girder> change = SectionLossReader.Read(
                group,
                level,
                touched,
                grid.Deck.IsBox ? (double)grid.Deck.Webs / girder.DistinctBy(member => grid.Members[member].Line).Count() : 1
            );
            damage = damage with
            {
                SectionLosses = damage.SectionLosses.AddRange(lengths.Select(length => new SectionLoss(length, change))),
            };
        }

        return damage;
    }

    private DeckDamage Weaken(DeckDamage damage, int[] members, Weakening by)
    {
        IEnumerable<WeakLength> Lengths(params DeckPart[] parts) =>
            Within(Of(members, parts), span).Select(length => new WeakLength(length, by));
        return WithCrossMembers(grid, damage, Of(members, DeckPart.CrossFrame, DeckPart.FloorBeam), by) with
        {
            WeakLines = by.IsLost ? damage.WeakLines : damage.WeakLines.AddRange(Lengths(DeckPart.Girder, DeckPart.Stringer)),
            WeakSlab = damage.WeakSlab.AddRange(Lengths(DeckPart.Slab, DeckPart.Cell)),
        };
    }

    private DeckDamage Break(DeckDamage damage, int? loaded)
    {
        List<int[]> removed = scenario.Find("remove")?.Each(Named) ?? [];
        int[] members = [.. removed.SelectMany(named => named).Distinct()];
        Stretch[] lost = [.. removed.SelectMany(named => Within(named.Where(IsLongitudinal), SpansOf(named).Length > 1 ? loaded : span))];
        Fracture[] cracks = [.. Cracks().Where(found => found.Span == loaded).Select(found => found.Crack)];
        IEnumerable<Stretch> opened =
            !grid.Deck.IsBox || scenario.Find("torsion")?.Text == "kept" ? []
            : !LosesTorsion ? lost
            : lost.Concat(cracks.SelectMany(crack => Within(grid.Along(crack.Where.Line), loaded)));
        if (grid.Deck.IsBox)
        {
            NoteTorsion(members.Length > 0 ? "lost" : "kept");
        }

        return Weaken(damage, members, Weakening.Lost) with
        {
            Lost = lost.Length == 0 ? damage.Lost : damage.Lost.AddRange(lost),
            Fractures = damage.Fractures.AddRange(cracks),
            Opened = damage.Opened.AddRange(opened),
            LostBearings = damage.LostBearings.AddRange(LostBearings()),
        };
    }

    private DeckDamage Settle(DeckDamage damage, Entry entry, double level)
    {
        int support = entry["support"].IndexAmong(grid.Deck.Spans.Length + 1, "support");
        int[] lines = [.. entry.Find("members") is { } members ? FractureReader.Lines(members, grid.Deck) : grid.BearingLines];
        bool IsOnGround(int line) =>
            grid.Lines[line].Girder is not null
            && built.Frame.Supports.Any(held => held.Node == grid.GroundAt(line, support) && held.Stiffness[(int)Dof.Uz] > 0);
        return lines.All(IsOnGround)
            ? damage with
            {
                Settlements = damage.Settlements.AddRange(
                    lines.Select(line => (new BearingPlace(line, support), level * entry["by"].Number))
                ),
            }
            : throw entry.Error(
                "moves a line that has no bearing on the ground there; name girders or webs at an abutment or a rigid pier"
            );
    }

    private void NoteTorsion(string state)
    {
        if (scenario.Find("torsion") is null && (scenario.Has("remove") || scenario.Has("fracture")))
        {
            scenario.Reading.Notes.Assume(
                $"damage.torsion ({(state == "lost" ? "remove" : "fracture")})",
                state,
                "lost with a web, kept beyond a fracture"
            );
        }
    }

    private IEnumerable<BearingPlace> LostBearings()
    {
        foreach (Entry name in Groups("remove"))
        {
            IEnumerable<DeckMember> lifting = Of(names.Members(name), DeckPart.Bearing).Select(member => grid.Members[member]);
            foreach (
                BearingPlace bearing in names
                    .Bearings(name)
                    .Concat(lifting.Select(place => new BearingPlace(place.Line, grid.Mesh.SupportRows.IndexOf(place.Row))))
            )
            {
                if (built.Bridge.Piers?.Bents.ElementAtOrDefault(bearing.Support - 1) is { Bearings.IsEmpty: true })
                {
                    name.Warn("has no effect, since that bent is cast into the deck; remove a column instead");
                }

                yield return bearing;
            }
        }
    }

    private IEnumerable<(int Span, Fracture Crack)> Cracks() =>
        Groups("fracture").SelectMany(fracture => FractureReader.Read(fracture, scenario, grid.Deck));

    private IEnumerable<Entry> Groups(params string[] keys) => keys.SelectMany(key => scenario.Find(key)?.Items ?? []);

    private int[] Members(Entry list) => [.. list.Each(Named).SelectMany(members => members).Distinct()];

    private int[] Named(Entry name)
    {
        int[] members = [.. names.Members(name)];
        return SpansOf(members) is [var own] && span is not null && own != span
            ? throw name.Error($"lies outside span {span + 1}; remove span:, or name a member of that span")
            : members;
    }

    /// <summary>The lengths of some members of lines, or of slab, that lie in a span and in the entry's length of it.</summary>
    private Stretch[] Within(IEnumerable<int> members, int? inSpan)
    {
        List<Stretch> named = DeckStates.Stretches(grid, members);
        if (inSpan is not { } index)
        {
            return [.. named];
        }

        (double from, double to) = scenario.Extent(grid.Deck, index);
        Stretch marked = FractureReader.Around(grid.Deck, 0, index, (from + to) / 2, to - from);
        return
        [
            .. named
                .Select(length => length with { From = Math.Max(length.From, marked.From), To = Math.Min(length.To, marked.To) })
                .Where(length => length.To > length.From + RoundOff.Length),
        ];
    }

    private IEnumerable<int> Of(IEnumerable<int> members, params DeckPart[] parts) =>
        members.Where(member => member < grid.Members.Length && parts.Contains(grid.Members[member].Part));

    private bool IsLongitudinal(int member) => member < grid.Members.Length && grid.Members[member].IsLongitudinal;

    private int[] SpansOf(IEnumerable<int> members) =>
        [.. members.Where(IsLongitudinal).Select(member => grid.Members[member].Span).Distinct()];
}
