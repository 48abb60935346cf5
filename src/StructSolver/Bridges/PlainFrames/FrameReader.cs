using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.PlainFrames;

/// <summary>Reads a frame given node by node.</summary>
internal sealed class FrameReader
{
    private static readonly Shape Length = Shape.Number(Dimension.Length);
    private static readonly Shape Ratio = Shape.Number(Dimension.Ratio);
    private static readonly Shape Releases = Shape.OneOrMore(Shape.Choice("mx", "my", "mz"));
    private static readonly Shape EndSpring = Shape.Positive(Dimension.RotationalStiffness);

    private static readonly Shape MemberKeys = Shape.Map(
        Key.Required("from", Shape.Text, "first node"),
        Key.Required("to", Shape.Text, "second node"),
        Key.Required("section", Shape.Text, "a name from sections"),
        Key.Optional("type", Shape.Choice<MemberType>(), "a beam unless given; a truss bar carries axial force only"),
        Key.Defaulted(
            "role",
            Shape.Choice<MemberRole>(),
            "main",
            "a main member's rupture ends the analysis; a secondary one sheds its load"
        ),
        Key.Defaulted("divisions", Shape.Integer(1, 1000), "1", "count of equal elements; hinges form only at their ends"),
        Key.Optional(
            "release",
            Shape.Map(Key.Optional("from", Releases, "at the first node"), Key.Optional("to", Releases, "at the second node")),
            "moments that an end does not pass on"
        ),
        Key.Optional(
            "end_spring",
            Shape.Map(Key.Optional("from", EndSpring, "at the first node"), Key.Optional("to", EndSpring, "at the second node")),
            "an elastic bending spring between an end and its node"
        ),
        Key.Optional("up", Shape.Tuple(("x", Ratio), ("y", Ratio), ("z", Ratio)), "the direction of local z"),
        Key.Optional("hinge_length", Shape.Positive(Dimension.Length), "overrides the section's")
    );

    public static readonly StructureKind Kind = new(
        "frame",
        "A frame, node by node",
        [
            Key.Required(
                "frame",
                Shape.Map(
                    Key.Defaulted(
                        "type",
                        Shape.Choice<FrameType>(),
                        "space",
                        "plane (X-Z: ux, uz, ry), grillage (X-Y: uz, rx, ry) or space"
                    ),
                    Key.Required(
                        "nodes",
                        Shape.Named(Shape.Tuple(("x", Length), ("y", Length), ("z", Length)), Frame.MostElements),
                        "coordinates by name; Z is up"
                    ),
                    Key.Required("members", Shape.Named(MemberKeys, Frame.MostElements), "members by name"),
                    Key.Required("supports", Shape.Named(SupportReader.Keys), "supports by node name"),
                    FrameRoadway.Key
                ),
                "a frame given node by node"
            ),
            LoadReader.Key,
            .. DamageReader.With(),
        ],
        ReadStructure
    );

    // A sweep over a section leaves the frame's own text alone, so its variants read only the sections again.
    private static readonly ConditionalWeakTable<object, FrameText> AlreadyRead = [];

    private readonly ModelContents model;
    private readonly Entry block;
    private readonly FrameType type;
    private readonly NameIndex nodeNames;
    private readonly Vector3D?[] positions;

    private FrameReader(ModelContents model)
    {
        (this.model, block) = (model, model.Root["frame"]);
        type = block["type"].As<FrameType>();
        IReadOnlyList<Entry> nodes = block["nodes"].Items;
        nodeNames = new NameIndex("node", nodes.Select(node => node.Name));
        positions = [.. nodes.Select(node => block.Reading.Attempt<Vector3D?>(() => ReadVector(node)))];
    }

    private static Structure ReadStructure(ModelContents model)
    {
        object frame = model.Root["frame"].Identity;
        (object?, object?, object?) others = (
            model.Root.Find("loads")?.Identity,
            model.Root.Find("damage")?.Identity,
            model.Root.Find(DamageReader.Condition)?.Identity
        );

        // A report lists the defaults, which only a full reading meets.
        if (model.Notes.KeepsAssumptions || !AlreadyRead.TryGetValue(frame, out FrameText? text) || text.Others != others)
        {
            text = new FrameReader(model).Read(others);
            AlreadyRead.AddOrUpdate(frame, text);
        }

        return DamageReader.Damaged(text.Intact with { Frame = WithSections(text, model) }, text.Changes);
    }

    private static Frame WithSections(FrameText text, ModelContents model)
    {
        (Frame frame, Entry entries) = (text.Intact.Frame, model.Root["frame"]["members"]);
        Member[] members = [.. frame.Members];
        model.Root.Reading.Each(text.Alike, alike =>
        {
            FrameSection section = model.Sections.ForMember(entries[alike[0]]["section"]);
            foreach (int index in alike)
            {
                members[index] = ReferenceEquals(members[index].Section, section)
                    ? members[index]
                    : members[index] with
                    {
                        Section = section,
                    };
            }

            CheckSection(model, frame.Type, entries[alike[0]], members[alike[0]]);
            return section;
        });
        return frame with { Members = ImmutableCollectionsMarshal.AsImmutableArray(members) };
    }

    private FrameText Read((object?, object?, object?) others)
    {
        Reading reading = block.Reading;
        IReadOnlyList<Entry> memberEntries = block["members"].Items;
        if (memberEntries.Count == 0)
        {
            throw block["members"].Error("is empty; add at least one member");
        }

        var memberNames = new NameIndex("member", memberEntries.Select(member => member.Name));
        List<Member>? members = reading.Attempt(() => reading.Each(memberEntries, ReadMember));
        List<Support>? supports = reading.Attempt(() => block["supports"].Each(entry => SupportReader.Read(entry, nodeNames.OfKey(entry))));
        var loads = new LoadReader(type, nodeNames, memberNames, member => Chord(memberEntries[member]).Length);
        LoadSet?[] patterns =
        [
            .. new[] { "dead", "live", "lateral" }.Select(name => reading.Attempt(() => loads.Read(model.Root.Find("loads"), name))),
        ];
        FrameRoadway? roadway = null;
        List<DamageChange>? ReadDamage() =>
            reading.Attempt(() =>
                DamageReader.ReadChanges(model.Root, name => [.. roadway?.PiecesOf(memberNames[name]) ?? [memberNames[name]]])
            );

        List<DamageChange>? changes = ReadDamage();

        ImmutableArray<Node> nodes =
        [
            .. block["nodes"].Items.Select((node, i) => new Node(node.Name, positions[i] ?? throw new ReportedException())),
        ];
        var frame = new Frame(type, nodes, [.. Reading.Need(members)], [.. Reading.Need(supports)]);
        if (block.Find("roadway") is { } road)
        {
            model.Root.Find("loads")?.Refuse("cannot stand beside a roadway, whose trucks are the live load; keep one of them", "live");
            roadway = new(road, frame, nodeNames, memberNames);
            (frame, changes) = (roadway.Frame, changes is null ? null : ReadDamage());
            patterns = [.. patterns.Select(pattern => roadway.OnPieces(Reading.Need(pattern)))];
        }

        if (frame.Members.Sum(member => (long)member.Divisions) > Frame.MostElements)
        {
            throw block["members"]
                .Error($"come to more than the limit of {NumberText.Count(Frame.MostElements)} elements; use fewer divisions");
        }

        return new FrameText(
            others,
            new Structure(frame, Reading.Need(patterns[0]))
            {
                Live = Reading.Need(patterns[1]),
                Lateral = Reading.Need(patterns[2]),
                Roadway = roadway?.Roadway,
            },
            Reading.Need(changes),
            [
                .. frame
                    .Members.Index()
                    .GroupBy(member => (member.Item.Section.Name, member.Item.Type), member => member.Index)
                    .Select(alike => alike.ToArray()),
            ]
        );
    }

    private Member ReadMember(Entry entry)
    {
        FrameSection? section = entry.Reading.Attempt(() => model.Sections.ForMember(entry["section"]));
        Vector3D chord = Chord(entry);
        var member = new Member(entry.Name, nodeNames[entry["from"]], nodeNames[entry["to"]], Reading.Need(section))
        {
            Type = entry.Find("type")?.As<MemberType>() ?? MemberType.Beam,
            Role = entry["role"].As<MemberRole>(),
            Divisions = entry["divisions"].Integer,
            FromEnd = ReadEnd(entry, "from"),
            ToEnd = ReadEnd(entry, "to"),
            Up = entry.Find("up") is { } up ? ReadUp(up, chord) : null,
            HingeLength = entry.Find("hinge_length")?.Number,
        };
        CheckSection(model, type, entry, member);
        return member;
    }

    private Vector3D Chord(Entry member)
    {
        List<Vector3D> ends = member.Reading.Each(new[] { "from", "to" }, end =>
            positions[nodeNames[member[end]]] ?? throw new ReportedException()
        );
        Vector3D chord = ends[1] - ends[0];
        if (chord.Length <= RoundOff.Share * Math.Max(ends[0].Length, ends[1].Length))
        {
            throw member.Error("has no length, as its two nodes stand at the same point; move one of them");
        }

        double outOfPlane = type switch
        {
            FrameType.Plane => chord.Y,
            FrameType.Grillage => chord.Z,
            _ => 0,
        };
        return Math.Abs(outOfPlane) <= RoundOff.OfSolution * chord.Length
            ? chord
            : throw member.Error(
                $"leaves the {(type == FrameType.Plane ? "X-Z plane of a plane frame" : "X-Y plane of a grillage")}; move its nodes, "
                    + "or write type: space"
            );
    }

    private static void CheckSection(ModelContents model, FrameType type, Entry entry, Member member)
    {
        FrameSection section = member.Section;
        bool isBeam = member.Type == MemberType.Beam;
        if (!isBeam && type == FrameType.Grillage)
        {
            throw entry["type"].Error("carries nothing in a grillage, which has no axial forces; use a beam, or a space frame");
        }

        if (
            (
                section.A == 0 && type != FrameType.Grillage ? "A"
                : section.I == 0 && isBeam ? "I"
                : null
            ) is
            { } lacking
        )
        {
            throw model
                .Sections.Definition(entry["section"])
                .Error($"lacks '{lacking}', which a {(isBeam ? "beam" : "truss bar")} of this frame needs; add it");
        }

        if (model.Sections.Drawn(entry["section"]) is Girder drawn)
        {
            UncheckedLimits.WarnOfMember(model.Sections.Definition(entry["section"]), drawn, type, member.Type, hasShear: false);
        }

        if (isBeam && type != FrameType.Plane && section.J == 0)
        {
            model.Notes.Assume($"sections.{section.Name}.J", "0", "no torsional stiffness");
        }

        if (isBeam && type == FrameType.Space && section.IMinor == section.I)
        {
            model.Notes.Assume($"sections.{section.Name}.I_minor", section.I, Dimension.Inertia, "equal to I");
        }
    }

    private static MemberEnd ReadEnd(Entry member, string end) =>
        new(
            member.Find("release")?.Find(end)?.Items.Aggregate(Release.None, (all, release) => all | release.As<Release>()) ?? Release.None,
            1 / member.Find("end_spring")?.Find(end)?.Number ?? 0
        );

    private static Vector3D ReadUp(Entry entry, Vector3D chord)
    {
        Vector3D up = ReadVector(entry);
        return up.Cross(chord).Length > RoundOff.OfSolution * up.Length * chord.Length
            ? up
            : throw entry.Error("lies along the member; give a direction across it");
    }

    private static Vector3D ReadVector(Entry entry) => new(entry[0].Number, entry[1].Number, entry[2].Number);

    /// <param name="Others">The identities of the loads and the damage that it was read with.</param>
    /// <param name="Alike">The members of each section and type.</param>
    private sealed record FrameText((object?, object?, object?) Others, Structure Intact, List<DamageChange> Changes, int[][] Alike);
}
