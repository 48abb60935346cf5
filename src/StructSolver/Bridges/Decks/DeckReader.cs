using StructSolver.Bridges.Decks.Damage;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Grillage;
using StructSolver.Design.Materials;
using StructSolver.Design.Sections;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Decks;

/// <summary>Reads <c>bridge</c> into a deck and its frame.</summary>
internal sealed class DeckReader
{
    public static readonly StructureKind Kind = new(
        "bridge",
        "A bridge deck, from its spans, girders and slab",
        [Key.Required("bridge", DeckKeys.Bridge, "a deck on bearings, which becomes a grillage"), .. DeckDamageKeys.With()],
        ReadStructure
    );

    private readonly ModelContents model;
    private readonly Entry bridge;
    private readonly DeckSectionReader sections;
    private readonly FrameType frameType;

    private DeckReader(ModelContents model, FrameType type) =>
        (this.model, bridge, sections, frameType) = (model, model.Root["bridge"], new DeckSectionReader(model, type), type);

    /// <summary>The deck's frame, as built.</summary>
    /// <param name="isOnBearings">
    /// Whether the piers can be lowered without bending them, which gives precast girders their simple spans' moments.
    /// </param>
    public static DeckGrillage ReadGrid(ModelContents model, FrameType type, bool isOnBearings = false)
    {
        Entry bridge = model.Root["bridge"];
        Deck deck = new DeckReader(model, type).Read(isOnBearings);
        DeckChecks.RefuseImpossible(bridge, deck);
        DeckGrillage grid = SectionLibrary.Blaming(bridge.Find("girders") ?? bridge["deck"], () =>
            new DeckGrillage(deck, type, bridge.Reading.Threads)
        );
        DeckChecks.WarnOfImplausible(bridge, grid);
        return grid;
    }

    private static Structure ReadStructure(ModelContents model)
    {
        DeckGrillage grid = ReadGrid(model, FrameType.Grillage, isOnBearings: true);
        Structure intact = DeckDamageReader.Read(model.Root, DeckStates.Generate(grid, deck => deck.ToStructure()));
        return model.Root.Has("damage") ? intact : intact.WithScenarios(from => [DefaultDamage(model, from.Bridge.Deck!, from)]);
    }

    private static DamageScenario DefaultDamage(ModelContents model, DeckGrillage grid, Structure intact)
    {
        Convention? kept = grid.Deck.IsBox ? model.Root.Reading.Conventions?.GetValueOrDefault("damage.torsion") : null;
        if (kept is not null)
        {
            model.Notes.Assume("damage.torsion", kept.Value, kept.Rule);
        }

        DamageScenario scenario = UsualDamage.EdgeLost(grid, intact, keepsTorsion: kept is not null);
        model.Notes.Assume("damage", scenario.Name, "in the loaded span, as in NCHRP Report 776");
        return scenario;
    }

    private Deck Read(bool isOnBearings)
    {
        Deck deck = ReadBeams([.. bridge["spans"].Each(span => span.Number)]);
        Func<Deck, Deck>[] parts =
        [
            ReadEdges,
            ReadPlan,
            ReadJoints,
            ReadCrossFrames,
            ReadFloor,
            known => ConnectionReader.Read(bridge, known),
            ReadDeadLoad,
            ReadLineLoads,
            known => ReadConstruction(known, isOnBearings),
        ];
        bridge.Reading.Each(parts, read => deck = read(deck));
        return GirderReader.Sized(model, deck with { Divisions = bridge.Find("mesh")?["divisions"].Integer });
    }

    private Deck ReadBeams(ImmutableArray<double> spans)
    {
        bool isSlab = bridge.Find("type")?.As<DeckType>() == DeckType.Slab;
        if (!isSlab)
        {
            const string OfSlabs = "belongs to a slab bridge; write type: slab, or remove it";
            bridge.Refuse(OfSlabs, "width");
            bridge["deck"].Refuse(OfSlabs, "longitudinal_bars", "voids");
        }

        if (!AdjacentBoxReader.IsAsked(bridge))
        {
            bridge.Refuse("belong to adjacent boxes; write type: adjacent-box, or remove them", "keys");
            if (!bridge.Has("deck"))
            {
                throw bridge.Error("lacks 'deck' (the slab, and the roadway on it); add it, such as deck: {thickness: 8 in}");
            }
        }

        Deck deck = isSlab ? SlabBridgeReader.Read(model, spans) : new GirderReader(model, sections).Read(spans);
        return deck.Type == DeckType.Slab ? SlabBridgeReader.AsStrips(bridge, deck) : deck;
    }

    private Deck ReadLineLoads(Deck deck)
    {
        if (bridge.Find("line_loads") is not { } loads)
        {
            return deck;
        }

        double edge = deck.Girders[0].Offset - deck.BoxWidth / 2 - deck.Overhang.Near;
        return bridge.Has("dead_load")
            ? throw loads.Error("cannot stand beside dead_load, which includes everything; add their weight to that")
            : deck with
            {
                LineLoads = [.. loads.Each(Read)],
            };

        DeckLineLoad Read(Entry load)
        {
            (double at, double width) = (load["at"].Number, load.Find("width")?.Number ?? 0);
            return Math.Abs(at - deck.Width / 2) + width / 2 <= deck.Width / 2 * (1 + RoundOff.OfSolution)
                ? new(load.Find("name")?.Text ?? "line load", edge + at, width, load["weight"].Number, load["type"].Text == "dw")
                : throw load["at"]
                    .Error($"puts it beyond the deck, which is {model.Notes.Units.Show(deck.Width, Dimension.Length)} wide; move it in");
        }
    }

    private Deck ReadEdges(Deck deck)
    {
        Entry entry = bridge["deck"];
        double? flange = deck.Girders.Min(girder =>
            girder.Section is DrawnGirder box && ((box.IsMonolithic && deck.IsBox) || deck.Type is DeckType.AdjacentBox or DeckType.Slab)
                ? (box.OverallWidth - deck.BoxWidth) / 2
                : (double?)null
        );
        double clear = deck.Spacings.DefaultIfEmpty(double.MaxValue).Min() - deck.BoxWidth;
        deck = deck with { Overhang = SlabReader.ReadOverhang(entry, clear, flange), Curb = SlabReader.ReadCurb(entry) };
        return deck.RoadwayWidth > 0
            ? deck
            : throw entry["curb"].Error("leaves no roadway; give the distance from the deck's edge to the curb's face");
    }

    private Deck ReadDeadLoad(Deck deck)
    {
        Entry entry = bridge["deck"];
        // The conventions' weight is that of one beam, and gives way to the weights of any parts that the file states.
        bool isStated = bridge.Has("dead_load") || entry.Has("barrier") || entry.Has("wearing_surface");
        if (!isStated && bridge.Find("dead_load") is { } onEachBeam)
        {
            onEachBeam.Warn(
                "is NCHRP 776's 1 kip/ft on each beam, whatever this deck weighs, so do not judge a real bridge by these results"
            );
            return deck with { Girders = [.. deck.Girders.Select(girder => girder with { DeadLoad = deck.Webs * onEachBeam[0].Number })] };
        }

        if (!bridge.Has("dead_load") && deck.Sections.All(section => section is DrawnGirder))
        {
            if (deck.Stringers?.Section is GivenGirder || deck.FloorBeams?.Section.Weight == 0 || deck.CrossFrames?.Section.Weight == 0)
            {
                model.Notes.Assume(
                    "bridge.dead_load",
                    "computed",
                    "without the weight of stringers and cross members that are given as curves"
                );
            }

            return deck with
            {
                Barrier = entry["barrier"].Number,
                WearingSurface = entry["wearing_surface"].Number,
            };
        }

        if (deck.Type == DeckType.Slab && !bridge.Has("girders"))
        {
            throw bridge["dead_load"].Error("is per girder, and a slab has none; its weight is computed, so give the rest as line_loads");
        }

        ImmutableArray<double> loads = bridge["dead_load"].OneOrEach(deck.Girders.Length, "girders", load => load.Number);
        entry.Refuse("cannot stand beside dead_load, which includes everything; keep one of them", "barrier", "wearing_surface");
        return deck with { Girders = [.. deck.Girders.Zip(loads, (girder, load) => girder with { DeadLoad = load })] };
    }

    private Deck ReadConstruction(Deck deck, bool isOnBearings)
    {
        if (!deck.Girders.Any(girder => girder.Section is DrawnGirder { IsErectedBare: true }))
        {
            bridge.WarnUnused(
                bridge.Has("construction") && bridge["construction"].Text != "shored",
                "on girders that are given as curves or cast in place",
                "construction"
            );
            return deck with { Construction = Construction.Shored };
        }

        bool canJoin = deck.Hinges.IsEmpty && isOnBearings;
        bool isPrecast = deck.Material == GirderMaterial.Prestressed && deck.HasPiers;
        Construction construction = bridge.Find("construction")?.As<Construction>()
            ?? (isPrecast ? Construction.SimpleThenContinuous : Construction.Unshored);
        if (construction == Construction.SimpleThenContinuous && !canJoin)
        {
            bridge.Warn(
                "has in-span hinges or integral bents, so its girders are taken as continuous under their own weight too; "
                    + "that overstates the dead-load moment over the piers and understates it in the spans"
            );
            construction = Construction.Unshored;
        }
        else if (!bridge.Has("construction"))
        {
            model.Notes.Assume(
                "bridge.construction",
                Names.Hyphenated(construction.ToString()),
                "the bare girders carry themselves and the wet slab"
            );
        }

        return deck with
        {
            Construction = construction,
        };
    }

    private Deck ReadPlan(Deck deck) =>
        deck with
        {
            Skews = bridge.Find("skew")?.OneOrEach(deck.Spans.Length + 1, "supports", skew => skew.Number) ?? [],
            Radius = bridge.Find("radius")?.Number,
        };

    private Deck ReadJoints(Deck deck) =>
        deck with
        {
            IsContinuous = deck.Spans.Length == 1 || (deck.HasSlab && bridge["continuous"].Flag),
            Bearings = Bearings.Read(bridge, canLift: frameType == FrameType.Grillage),
            Hinges =
            [
                .. bridge.Find("hinges")?.Each(hinge => hinge["at"].Station(deck, hinge["span"].IndexAmong(deck.Spans.Length, "span")))
                    ?? [],
            ],
        };

    private Deck ReadCrossFrames(Deck deck)
    {
        if (bridge.Find("cross_frames") is not { } entry)
        {
            return deck;
        }

        if (entry.Has("section"))
        {
            entry.Refuse("cannot stand beside 'section'; keep one of them", "depth", "area", "shape", "capacity");
        }

        BaySection section = entry.Find("section") is { } name ? sections.Beam(name) : ReadTruss(entry);
        return deck with { CrossFrames = new(ReadStations(entry, deck), section, entry["role"].As<MemberRole>()) };
    }

    private Deck ReadFloor(Deck deck)
    {
        if (!bridge.Has("floor_beams") && !bridge.Has("stringers") && deck.Type != DeckType.TwoGirder)
        {
            return deck;
        }

        Entry beams = bridge["floor_beams"];
        if (deck.IsBox)
        {
            throw beams.Error("join open girders, not boxes; write cross_frames with a section for diaphragms between boxes");
        }

        // The stringers end on floor beams, so every support has one.
        IEnumerable<double> supports = Enumerable.Range(0, deck.Spans.Length + 1).Select(deck.SupportStation);
        return deck with
        {
            FloorBeams = new(
                [.. ReadStations(beams, deck).Union(supports).Order()],
                sections.Beam(beams["section"]),
                beams["role"].As<MemberRole>()
            ),
            Stringers = bridge.Find("stringers") is { } entry
                ? new(entry["count"].Integer, sections.Girder(entry["section"], deck.Girders.Length), entry["role"].As<MemberRole>())
                : null,
        };
    }

    private static CrossFrame ReadTruss(Entry entry)
    {
        List<double> sizes = entry.Reading.Each(new[] { "depth", "area", "capacity" }, key =>
            key == "area" && entry.OneOf("area", "shape") == "shape" ? BarShape.Named(entry["shape"]).Area : entry[key].Number
        );
        return new CrossFrame(sizes[0], sizes[1], sizes[2]);
    }

    private ImmutableArray<double> ReadStations(Entry entry, Deck deck)
    {
        if (entry.OneOf("spacing", "at") == "at")
        {
            return [.. entry["at"].Each(at => at.Station(deck, null)).Order()];
        }

        double spacing = entry["spacing"].Number;
        if (deck.Length / spacing > DeckKeys.MostCrossMembers)
        {
            throw entry["spacing"]
                .Error(
                    $"gives more than the limit of {NumberText.Count(DeckKeys.MostCrossMembers)} lines; check its unit, "
                        + $"which is {model.Notes.Units.LengthLabel} unless written"
                );
        }

        return
        [
            .. deck.Spans.SelectMany(
                (length, span) =>
                {
                    int bays = Math.Max(1, (int)Math.Ceiling(length / spacing - 0.01));
                    return Enumerable.Range(0, bays).Select(bay => deck.SupportStation(span) + length * bay / bays);
                }
            ),
            deck.Length,
        ];
    }
}
