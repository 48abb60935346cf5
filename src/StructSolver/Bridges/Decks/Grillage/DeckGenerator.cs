using StructSolver.Bridges.Decks.Description;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Bridges.Decks.Grillage;

/// <summary>Turns a deck into a plain frame: its lines, the slab strips across them, and any cross-frames and floor beams.</summary>
/// <param name="cutLike">Another grillage of the deck, whose pieces the lines take in place of their own.</param>
/// <param name="earlier">A frame of the deck, whose equal nodes and members are shared, as a long deck has many states.</param>
internal sealed class DeckGenerator(DeckGrillage grid, DeckGrillage? cutLike, Frame? earlier)
{
    private readonly Deck deck = grid.Deck;
    private readonly DeckMesh mesh = grid.Mesh;
    private readonly List<Node> nodes = new(earlier?.Nodes.Length ?? 0);
    private readonly List<Member> members = new(earlier?.Members.Length ?? 0);
    private readonly List<DeckMember> places = new(earlier?.Members.Length ?? 0);
    private readonly List<LineLoad> loads = [];
    private readonly List<NodalLoad> slabLoads = [];
    private readonly HashSet<(int Row, bool IsAfter)> hinges = Hinges(grid.Deck, grid.Mesh);

    // By span.
    private readonly bool[] hasLoss =
    [
        .. grid.Deck.Spans.Select(
            (length, span) =>
                grid.Deck.SupportStation(span) is var start
                && grid.Deck.Damage.Lost.Concat(
                        grid.Deck.Damage.Fractures.Where(crack => crack.Flange is null).Select(crack => crack.Where)
                    )
                    .Any(gone => gone.To > start + RoundOff.Length && gone.From < start + length - RoundOff.Length)
        ),
    ];

    // By line and row, the node at which the element before ends.
    private readonly int[,] ends = new int[grid.Lines.Length, grid.Mesh.Rows];

    /// <summary>By line and row.</summary>
    public int[,] Nodes { get; } = new int[grid.Lines.Length, grid.Mesh.Rows];

    /// <summary>The supported node of each bearing, by line and support.</summary>
    public int[,] Grounds { get; } = new int[grid.Lines.Length, grid.Mesh.SupportRows.Length];

    public (Frame Frame, LoadSet Dead, ImmutableArray<DeckMember> Members) Generate(FrameType type)
    {
        for (int row = 0; row < mesh.Rows; row++)
        {
            foreach ((int i, GirderLine line) in grid.Lines.Index())
            {
                Nodes[i, row] = nodes.Count;
                nodes.Add(new Node($"N{i + 1}_{row}", deck.Position(mesh.Station(row, line.Offset), line.Offset)));
            }
        }

        Array.Copy(Nodes, ends, Nodes.Length);
        foreach ((int line, int row) in Joints())
        {
            ends[line, row] = nodes.Count;
            nodes.Add(
                new Node(
                    $"J{line + 1}_{row}",
                    nodes[Nodes[line, row]].Position + SpanJoint.Gap * Chord(Nodes[line, row], Nodes[line, row - 1]).Direction
                )
            );
        }

        for (int line = 0; line < grid.Lines.Length; line++)
        {
            AddLine(line);
        }

        for (int row = 0; row < mesh.Rows; row++)
        {
            if (IsJoint(row))
            {
                AddStrips(row, row - 1, row, ends);
            }

            AddStrips(row, IsJoint(row) ? row : Math.Max(row - 1, 0), Math.Min(row + 1, mesh.Rows - 1), Nodes);
        }

        AddCrossMembers(deck.FloorBeams, DeckPart.FloorBeam, "F");
        AddCrossMembers(deck.CrossFrames, DeckPart.CrossFrame, "X");
        ImmutableArray<Support> supports = [.. mesh.SupportRows.SelectMany(row => grid.BearingLines.Select(line => AddBearing(line, row)))];
        foreach ((int line, int row) in Joints())
        {
            Add(
                SpanJoint.Between(nodes[ends[line, row]].Name, ends[line, row], Nodes[line, row]),
                new(DeckPart.Bearing, line, row, mesh.SpanOf(row)),
                0
            );
        }

        return (
            new Frame(type, Sharing(nodes, earlier?.Nodes ?? []), Sharing(members, earlier?.Members ?? []), supports),
            new LoadSet { Lines = [.. loads], Nodal = [.. slabLoads] },
            [.. places]
        );
    }

    private static ImmutableArray<T> Sharing<T>(List<T> made, ImmutableArray<T> others)
        where T : IEquatable<T>
    {
        for (int i = 0; i < Math.Min(made.Count, others.Length); i++)
        {
            made[i] = made[i].Equals(others[i]) ? others[i] : made[i];
        }

        return [.. made];
    }

    private void AddLine(int line)
    {
        ILookup<int, DeckMember>? given = cutLike
            ?.Members.Where(place => place.IsLongitudinal && place.Line == line)
            .ToLookup(place => place.Row);
        for (int row = 0; row + 1 < mesh.Rows; row++)
        {
            var element = new DeckMember(grid.Lines[line].Girder is null ? DeckPart.Stringer : DeckPart.Girder, line, row, mesh.SpanOf(row))
            {
                From = mesh.Stations[row],
                To = mesh.Stations[row + 1],
            };
            AddElement(
                element,
                [
                    .. given?[row].Select(place => grid.Pieces.Piece(element with { From = place.From, To = place.To }))
                        ?? grid.Pieces.Of(element),
                ]
            );
        }
    }

    private void AddElement(DeckMember element, LinePiece[] pieces)
    {
        (int line, int row) = (element.Line, element.Row);
        int first = Nodes[line, row],
            last = ends[line, row + 1],
            from = first;
        double weight = grid.Sections.Weight(line, row);
        foreach ((int index, LinePiece piece) in pieces.Index())
        {
            string name = $"{line + 1}_{row + 1}{(pieces.Length > 1 ? $"_{index + 1}" : "")}";
            int to = index == pieces.Length - 1 ? last : nodes.Count;
            if (to != last)
            {
                nodes.Add(
                    new Node(
                        $"C{name}",
                        nodes[first].Position + (piece.Place.To - element.From) / (element.To - element.From) * Chord(first, last)
                    )
                );
            }

            Add(
                new Member($"G{name}", from, to, piece.Section)
                {
                    Role = piece.Role,
                    HingeLength = piece.HingeLength,
                    FromEnd = new(from == first && hinges.Contains((row, true)) ? Release.My : Release.None),
                    ToEnd = new(to == last && hinges.Contains((row + 1, false)) ? Release.My : Release.None),
                },
                piece.Place,
                weight
            );
            from = to;
        }
    }

    // A hinge's row of slab belongs to the side of the nearer support, so that mirrored hinges are alike.
    private static HashSet<(int Row, bool IsAfter)> Hinges(Deck deck, DeckMesh mesh) =>
        [
            .. from row in deck.Hinges.Select(mesh.NearestRow)
            let span = mesh.SpanOf(row)
            select (row, row < mesh.Rows - 1 && mesh.Stations[row] < deck.SupportStation(span) + deck.Spans[span] / 2),
        ];

    private bool IsJoint(int row) => !deck.IsContinuous && row > 0 && row < mesh.Rows - 1 && mesh.SupportRows.Contains(row);

    private IEnumerable<(int Line, int Row)> Joints() =>
        from row in mesh.SupportRows
        where IsJoint(row)
        from line in Enumerable.Range(0, grid.Lines.Length)
        select (line, row);

    private string NameOf(string prefix, int line, int row, int[,] on) => $"{prefix}{line + 1}_{row}{(on == ends ? "_end" : "")}";

    // A strip reaches halfway to the next row on each side, measured square to itself.
    private void AddStrips(int row, int before, int after, int[,] on)
    {
        (double start, double end) = (
            before == row ? mesh.Stations[row] : mesh.Middle(before),
            after == row ? mesh.Stations[row] : mesh.Middle(row)
        );
        bool isBent = hasLoss[mesh.SpanOf(before)] || hasLoss[mesh.SpanOf(Math.Max(after - 1, before))];
        for (int line = 0; line + 1 < grid.Lines.Length; line++)
        {
            int from = on[line, row],
                to = on[line + 1, row];
            Vector3D along =
                0.25 * (Chord(Nodes[line, before], Nodes[line, after]) + Chord(Nodes[line + 1, before], Nodes[line + 1, after]));
            double width = along.Cross(Chord(from, to).Direction).Length;
            bool isCell = deck.IsInsideBox(line);

            bool isKey = deck.IsKey(line);
            FrameSection section =
                !isCell ? grid.Sections.Bay(line, width, isBent)
                : IsOpen(line, row) ? grid.Sections.OpenCell(line, row, width)
                : grid.Sections.Cell(line, row, width);
            // On a curve the rows are radial, so only a skew counts.
            double lean = mesh.Station(row, grid.Lines[line + 1].Offset) - mesh.Station(row, grid.Lines[line].Offset);
            double cosine = RoundOff.Tidy(Math.Cos(Math.Atan2(lean, grid.Lines[line + 1].Offset - grid.Lines[line].Offset)));

            Weakening left = SlabLeft(line, start, end);
            var strip = new Member(NameOf("S", line, row, on), from, to, grid.Sections.Skewed(section, cosine))
            {
                Role = MemberRole.Secondary,
                IsLost = left.IsLost,
            };
            foreach (Member part in isKey ? KeyArms(strip, line, width / cosine) : [strip])
            {
                Add(
                    left == Weakening.None ? part : part with { Section = part.Section.Weakened(left) },
                    new(isCell ? DeckPart.Cell : DeckPart.Slab, line, row, mesh.SpanOf(on == ends ? before : row), width)
                    {
                        From = start,
                        To = end,
                        IsWeakened = left != Weakening.None,
                    },
                    0
                );
            }
        }
    }

    // A key is pinned at its end nearer the centre line, and one on that line at its middle, so that mirrored keys are alike.
    private Member[] KeyArms(Member key, int line, double width)
    {
        Vector3D chord = Chord(key.From, key.To);
        int side = (2 * line + 2).CompareTo(grid.Lines.Length);
        if (side != 0)
        {
            key = key with { Section = grid.Sections.Key(width, chord.Length) };
            return [side < 0 ? key with { ToEnd = new(Release.My) } : key with { FromEnd = new(Release.My) }];
        }

        // The arms are in series: one of them slips, and keeps the pin from spinning.
        FrameSection half = grid.Sections.Key(width, chord.Length / 2);
        nodes.Add(new Node($"P{key.Name}", nodes[key.From].Position + chord / 2));
        return
        [
            key with
            {
                To = nodes.Count - 1,
                Section = half with { J = half.I },
            },
            key with
            {
                Name = $"{key.Name}_2",
                From = nodes.Count - 1,
                Section = half with { Bending = null },
                FromEnd = new(Release.My),
            },
        ];
    }

    // A diaphragm keeps a cell's shape at a support.
    private bool IsOpen(int line, int row) =>
        !mesh.SupportRows.Contains(row)
        && Enumerable
            .Range(line, 2)
            .Any(web =>
                new[] { -RoundOff.Length, RoundOff.Length }.All(side =>
                    deck.Damage.Opened.Any(stretch => stretch.Holds(web, mesh.Stations[row] + side))
                )
            );

    // The parts of a strip's width act side by side.
    private Weakening SlabLeft(int line, double from, double to)
    {
        if (deck.Damage.WeakSlab.IsEmpty)
        {
            return Weakening.None;
        }

        double[] inside =
        [
            .. deck
                .Damage.WeakSlab.Where(weak => weak.Where.Line == line)
                .SelectMany(weak => new[] { weak.Where.From, weak.Where.To })
                .Where(end => end > from + RoundOff.Length && end < to - RoundOff.Length)
                .Order(),
        ];
        (Weakening Left, double Share)[] parts =
        [
            .. inside
                .Prepend(from)
                .Zip(inside.Append(to), (start, end) => (deck.Damage.OfSlab(line, (start + end) / 2), (end - start) / (to - from))),
        ];
        return new(parts.Sum(part => part.Share * part.Left.Strength), parts.Sum(part => part.Share * part.Left.Stiffness));
    }

    // Cross-frames join boxes to one another; a lone box has its diaphragms inside.
    private void AddCrossMembers(CrossMembers? cross, DeckPart part, string prefix)
    {
        Dictionary<double, FrameSection> sections = [];
        foreach (double station in cross?.Stations.Order().DistinctBy(mesh.NearestRow) ?? [])
        {
            int row = mesh.NearestRow(station);
            IEnumerable<int> bays = Enumerable
                .Range(0, grid.Lines.Length - 1)
                .Where(line => deck.Girders.Length == 1 || !deck.IsInsideBox(line));
            foreach (
                (int line, int[,] on) in bays.SelectMany(_ => IsJoint(row) ? [ends, Nodes] : new[] { Nodes }, (line, on) => (line, on))
            )
            {
                int from = on[line, row],
                    to = on[line + 1, row];
                double bay = Math.Round(Chord(from, to).Length, 7);
                FrameSection section = sections.GetValueOrDefault(bay) ?? (sections[bay] = cross!.Section.Across(bay));
                Weakening left = deck.Damage.OfCrossMember(part == DeckPart.FloorBeam, line, station);
                Add(
                    new Member(NameOf(prefix, line, row, on), from, to, section.Weakened(left))
                    {
                        Role = cross!.Role,
                        IsLost = left.IsLost,
                    },
                    new(part, line, row, mesh.SpanOf(row)) { IsWeakened = left != Weakening.None && !left.IsLost },
                    deck.HasComputedWeights ? cross.Section.Weight : 0
                );
            }
        }
    }

    private Support AddBearing(int line, int row)
    {
        int seat = Nodes[line, row],
            ground = Grounds[line, mesh.SupportRows.IndexOf(row)] = deck.Bearings.LiftOff ? nodes.Count : seat;
        if (ground == seat)
        {
            return Support.Holding(seat, Dof.Uz);
        }

        Vector3D inward = Chord(seat, Nodes[line, row == 0 ? 1 : row - 1]).Direction;
        nodes.Add(new Node($"B{line + 1}_{row}", nodes[seat].Position + LiftingBearing.Length * inward));
        Add(LiftingBearing.Between(nodes[ground].Name, ground, seat), new(DeckPart.Bearing, line, row, mesh.SpanOf(row)), 0);
        return Support.Holding(ground, Dof.Uz, Dof.Rx, Dof.Ry);
    }

    private Vector3D Chord(int from, int to) => nodes[to].Position - nodes[from].Position;

    private void Add(Member member, DeckMember place, double weight)
    {
        Vector3D intensity = -weight * Vector3D.UnitZ;
        double length = Chord(member.From, member.To).Length;

        // Where only the slab is left it spans across to the next girder, and not between rows.
        if (weight != 0 && place.IsGone)
        {
            slabLoads.AddRange(new NodalLoad(member.From, length / 2 * intensity), new NodalLoad(member.To, length / 2 * intensity));
        }
        else if (weight != 0)
        {
            loads.Add(new LineLoad(members.Count, 0, length, intensity, intensity));
        }

        members.Add(member);
        places.Add(place);
    }
}
