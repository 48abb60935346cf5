using StructSolver.Bridges.Decks.Description;
using StructSolver.Design.Aashto;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Bridges.Decks.Refined;

/// <summary>The limits of a refined deck's main members: rupture, buckling and shear.</summary>
internal static class GirderGauges
{
    /// <param name="plane">For a row of cells, a line's strain at the slab's middle and its rise with height.</param>
    public static void Add(RefinedDeck deck, int line, Func<int, double[], (double Strain, double Rise)> plane)
    {
        SlabMesh mesh = deck.Mesh;
        GirderFibres?[] kinds =
        [
            .. Enumerable
                .Range(0, mesh.Rows - 1)
                .Select(row => deck.IsMain(line) && !deck.IsGone(line, row) && !mesh.IsHinge(row) ? deck.GirderAt(line, row).Fibres : null),
        ];
        foreach (int row in Enumerable.Range(0, mesh.Rows - 1).Where(row => kinds[row] is not null))
        {
            RefinedGirder girder = deck.GirderAt(line, row);
            GirderFibres fibres = kinds[row]!;
            double station = mesh.Middle(row),
                depth = girder.Built.OverallDepth;
            (int Row, double Share)[] zone = Zone(mesh, kinds, row, girder.Built.PlasticZone);
            (double Strain, double Rise) Mean(double[] strains)
            {
                (double Strain, double Rise) mean = default;
                foreach ((int other, double share) in zone)
                {
                    (double strain, double rise) = plane(other, strains);
                    mean = (mean.Strain + share * strain, mean.Rise + share * rise);
                }

                return mean;
            }

            // Concrete crushes at the soffit near a pier, and at the top elsewhere. The other way round it is pressed only by strands
            // drawn straight to the end, or by a precast joint that opens.
            ShearPlace place = deck.Deck.ShearPlace(mesh.SpanOf(row), mesh.Stations[row], mesh.Stations[row + 1]);
            (double Height, double Initial, double Strain)[] limits =
            [
                .. fibres.Limits.Where(limit => limit.Strain > 0 || place.IsNearPier == limit.Height < girder.Soffit + depth / 2),
            ];
            deck.Gauges.Add(
                new(EndCause.Rupture, girder.Left is SteelGirder ? "ruptures" : "crushes, or its steel breaks", line, station, strains =>
                {
                    (double strain, double rise) = Mean(strains);
                    double most = 0;
                    foreach ((double height, double initial, double limit) in limits)
                    {
                        most = Math.Max(most, (initial + strain + rise * height) / limit);
                    }

                    return most;
                })
            );

            if (double.IsFinite(Math.Min(fibres.Buckling.Positive, fibres.Buckling.Negative)))
            {
                deck.Gauges.Add(
                    new(EndCause.Rupture, fibres.BreaksAtHoles ? "breaks on its net section" : "buckles locally", line, station, strains =>
                        Mean(strains).Rise is var rise ? Math.Abs(rise) / fibres.Buckling.For(-rise) : 0
                    )
                );
            }

            AddShear(deck, line, row);
        }
    }

    /// <summary>Shear counts from one depth off a support.</summary>
    public static void AddShear(RefinedDeck deck, int line, int row)
    {
        SlabMesh mesh = deck.Mesh;
        RefinedGirder girder = deck.GirderAt(line, row);
        double station = mesh.Middle(row),
            depth = girder.Built.OverallDepth;
        ShearPlace place = deck.Deck.ShearPlace(mesh.SpanOf(row), mesh.Stations[row], mesh.Stations[row + 1]);
        double? whole = ShearResistance.Of(girder.Left, place);
        whole = deck.Lines[line].Girder is null ? whole : (deck.Deck.ShearCapacity ?? whole) / deck.Deck.Webs;
        bool isClear = mesh.SupportRows.All(support =>
            Math.Max(Math.Abs(mesh.Stations[row] - mesh.Stations[support]), Math.Abs(mesh.Stations[row + 1] - mesh.Stations[support]))
            > depth
        );
        if (isClear && whole * girder.By.Strength is { } capacity && double.IsFinite(capacity))
        {
            deck.Gauges.Add(
                new(EndCause.Shear, "fails in shear", line, station, strains => Math.Abs(deck.Girders.Shear(line, row, strains)) / capacity)
            );
        }
    }

    // The rows of the same section within a plastic zone around one, with their shares of its length.
    private static (int Row, double Share)[] Zone(SlabMesh mesh, GirderFibres?[] kinds, int row, double length)
    {
        double Overlap(int other) =>
            other < 0 || other + 1 >= mesh.Rows || kinds[other] != kinds[row]
                ? 0
                : Math.Min(mesh.Stations[other + 1], mesh.Middle(row) + length / 2)
                    - Math.Max(mesh.Stations[other], mesh.Middle(row) - length / 2);
        (int Row, double Length)[] parts =
        [
            .. Enumerable.Range(0, mesh.Rows).Select(i => (row + i, Overlap(row + i))).TakeWhile(part => part.Item2 > 0),
            .. Enumerable.Range(1, mesh.Rows).Select(i => (row - i, Overlap(row - i))).TakeWhile(part => part.Item2 > 0),
        ];
        double total = parts.Sum(part => part.Length);
        return Array.ConvertAll(parts, part => (part.Row, part.Length / total));
    }
}
