using StructSolver.Assessment.Redundancy.Refined;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Shells;

namespace StructSolver.Assessment.Redundancy.Pushdown;

/// <summary>A refined deck at the end of a run: its shape, the state of its slab, and which girders carry the load.</summary>
internal sealed class RefinedFigures(PushdownRun run, RefinedTrial trial, string name, string title)
{
    // A window's strain counts as crushing from this share of the limit.
    private const double NearlyCrushed = 0.8;

    // The view's depth, and the greatest deflection as a share of the loaded span.
    private const double Receding = 0.45,
        ShownSag = 0.1;

    private readonly LastState last = run.Last(trial);

    private RefinedDeck Deck => last.Push.Deck;

    private SlabMesh Mesh => Deck.Mesh;

    // The loaded spans and their neighbours.
    private IEnumerable<int> Rows =>
        Enumerable
            .Range(0, Mesh.Rows - 1)
            .Where(row => Mesh.SpanOf(row) >= trial.Case.Spans.First - 1 && Mesh.SpanOf(row) <= trial.Case.Spans.Last + 1);

    private string When => trial.Falls ? "where it gives way under its dead load" : $"at a load factor of {NumberText.Fixed(trial.Factor)}";

    public IEnumerable<Figure> All() => [Shape(), Slab(), .. Shares()];

    private Figure Shape()
    {
        double most = Deck.Tops.Cast<Anchor>().Max(top => top.Sag(trial.Last));
        double scale = Math.Max(1, Math.Round(ShownSag * Deck.Deck.Spans[trial.Case.Spans.First] / most));
        Point View(Anchor at, double times) => new(at.At.X + Receding * at.At.Y, Receding * at.At.Y - times * at.Sag(trial.Last));
        int[] rows = [.. Rows, Rows.Last() + 1],
            columns = [.. Enumerable.Range(0, Mesh.Offsets.Count)];
        Point[] Across(int row, double times) => [.. columns.Select(column => View(Deck.Nodes[row, column], times))];
        Point[] Along(int column, double times) => [.. rows.Select(row => View(Deck.Nodes[row, column], times))];
        return new(
            $"{name}-shape",
            $"{title}: the deflected deck",
            new("Along the bridge", Dimension.Length),
            new("", Dimension.Length),
            [
                new Lines("unloaded", [Along(0, 0), Along(columns[^1], 0), Across(rows[0], 0), Across(rows[^1], 0)], Stroke.Dashed)
                {
                    Series = Layer.Ink,
                },
                new Lines("slab", [.. rows.Select(row => Across(row, scale)), Along(0, scale), Along(columns[^1], scale)], Stroke.Thin)
                {
                    Series = Layer.Faint,
                },
                .. Girders(anchor => View(anchor, scale)),
            ]
        )
        {
            IsDrawing = true,
            Caption =
                $"The refined deck {When}, seen from girder 1's side. Deflections are drawn {NumberText.Rounded(scale)} times their size; "
                + $"the greatest is {run.Units.Show(most, Dimension.Length, 3)}, with that of the dead load.",
        };
    }

    private Figure Slab()
    {
        static Point Plan(Anchor at) => new(at.At.X, at.At.Y);
        DeckSlab slab = Deck.Deck.Slab;
        double[,] crushing = last.Push.Deck.Windows.Crushing(last.Strains);
        int State(int row, int column)
        {
            double Stretch(double height) =>
                PlateLaw.Principal(Deck.Cells[row, column]!.MeanStrains(last.Strains, new double[6]), height).Greatest;
            return Deck.Cells[row, column] is null ? -1
                : crushing[row, column] >= NearlyCrushed || Deck.IsCrushed(row, column) ? 3
                : last.BarStrain(row, column, isOverYield: true) >= 1 ? 2
                : Math.Max(Stretch(slab.Thickness / 2), Stretch(-slab.Thickness / 2)) > slab.Concrete.ModulusOfRupture / slab.E ? 1
                : 0;
        }

        ILookup<int, IReadOnlyList<Point>> cells = (
            from row in Rows
            from column in Enumerable.Range(0, Mesh.Offsets.Count - 1)
            select (row, column)
        ).ToLookup(
            cell => State(cell.row, cell.column),
            IReadOnlyList<Point> (cell) =>
                [
                    .. new[] { (0, 0), (1, 0), (1, 1), (0, 1) }.Select(corner =>
                        Plan(Deck.Nodes[cell.row + corner.Item1, cell.column + corner.Item2])
                    ),
                ]
        );
        var loading = new DeckLoading(run.Structure.Frame, run.Structure.Roadway!);
        Point[] wheels =
        [
            .. trial
                .Position.Trucks.SelectMany(loading.Wheels)
                .Select(wheel => Deck.Deck.Position(wheel.Station, wheel.Offset))
                .Select(at => new Point(at.X, at.Y)),
        ];
        return new(
            $"{name}-slab",
            $"{title}: the state of the slab",
            new("Along the bridge", Dimension.Length),
            new("Across", Dimension.Length),
            [
                .. new[] { ("uncracked", Layer.Faint), ("cracked", 5), ("bars yield", 4), ("crushing", Layer.Ink) }
                    .Select((state, i) => new Areas(state.Item1, [.. cells[i]]) { Series = state.Item2, HasEdges = false })
                    .Where(areas => areas.Outlines.Count > 0),
                .. Girders(Plan),
                .. trial.Falls
                    ? []
                    : new Layer[]
                    {
                        new Markers("wheels", wheels) { Series = 3, Size = 10 },
                    },
            ]
        )
        {
            IsDrawing = true,
            Caption =
                $"The refined deck {When}. A cell is cracked where a face is stretched past the modulus of rupture, and crushing "
                + $"where it has {NumberText.Rounded(100 * NearlyCrushed)} % of the strain that ends the run, or hinges over a gap in a girder.",
        };
    }

    private IEnumerable<Layer> Girders(Func<Anchor, Point> view)
    {
        ILookup<bool, IReadOnlyList<Point>> pieces = (
            from line in Enumerable.Range(0, Deck.Lines.Length)
            from row in Rows
            select (line, row)
        ).ToLookup(
            piece => Deck.IsGone(piece.line, piece.row),
            IReadOnlyList<Point> (piece) => [view(Deck.Tops[piece.line, piece.row]), view(Deck.Tops[piece.line, piece.row + 1])]
        );
        return [new Lines("girders", [.. pieces[false]]), new Lines("lost", [.. pieces[true]], Stroke.Bold) { Series = 1 }];
    }

    // At the section that deflects most, under the same trucks and load factor.
    private IEnumerable<Figure> Shares()
    {
        int row = Rows.MaxBy(one =>
            Enumerable
                .Range(0, Deck.Lines.Length)
                .Max(line => Deck.Tops[line, one].Sag(trial.Last) + Deck.Tops[line, one + 1].Sag(trial.Last))
        );
        List<(string Label, double[] Moments)> states =
        [
            (trial.Case.IsDamaged ? "after the damage" : "intact", LastState.Moments(Deck, row, last.Strains)),
        ];
        RefinedPush? before = trial.Case.IsDamaged
            ? run.Refined!.Prepare(trial.Case with { Deck = run.Structure.Bridge.Deck!.Deck })
            : null;
        if (before?.Under(trial.Position, trial.Factor) is { } strains)
        {
            states.Insert(0, ("before", LastState.Moments(before.Deck, before.Deck.Mesh.Along(Mesh.Middle(row), 0).Row, strains)));
        }

        // A small box counts as one girder.
        int[][] groups = [.. Enumerable.Range(0, Deck.Lines.Length).Chunk(Deck.Deck.IsStocky ? Deck.Deck.Webs : 1)];
        Point[] Points(double[] moments) =>
            [
                .. groups.Select(lines => new Point(
                    lines.Average(line => Deck.Lines[line].Offset),
                    100 * lines.Sum(line => moments[line]) / moments.Sum()
                )),
            ];
        return states.Exists(state => state.Moments.Sum() <= 0)
            ? []
            :
            [
                new(
                    $"{name}-shares",
                    $"{title}: each girder's share of the load",
                    new("Offset from the centre line", Dimension.Length),
                    new("Share of the moment, %"),
                    [
                        .. states.SelectMany(
                            (state, i) =>
                                new Layer[]
                                {
                                    Lines.Through(state.Label, Points(state.Moments), i),
                                    new Markers(
                                        "",
                                        Points(state.Moments),
                                        i == states.Count - 1
                                            ?
                                            [
                                                .. groups.Select(lines =>
                                                    Deck.Lines[lines[0]].Owners.ElementAt(Deck.Deck.IsStocky ? 0 : ^1)
                                                ),
                                            ]
                                            : null
                                    )
                                    {
                                        Series = i,
                                    },
                                }
                        ),
                    ]
                )
                {
                    Caption =
                        $"The moment of the dead load and the trucks {When}, in each girder with its width of slab, "
                        + $"{run.Units.Show(Mesh.Middle(row), Dimension.Length, 3)} from the first support.",
                },
            ];
    }
}
