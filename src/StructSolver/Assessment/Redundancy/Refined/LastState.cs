using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Design.Aashto;
using StructSolver.Design.Materials;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Shells;

namespace StructSolver.Assessment.Redundancy.Refined;

/// <summary>A way of failing that the refined deck does not follow, checked where its run ended.</summary>
internal sealed record LastCheck(string Name, Measure Demand, Measure Capacity, string Rule)
{
    public bool IsPassed => Demand.Value <= Capacity.Value;
}

/// <summary>A refined deck at the end of a run.</summary>
internal sealed class LastState(RefinedPush push, RefinedTrial trial)
{
    // The slab's depth to its bars, and the perimeter of a tyre of 20 by 10 in (AASHTO LRFD 3.6.1.2.5).
    private const double EffectiveDepth = 0.75,
        TyrePerimeter = 60;

    // The part of a continuous span from the greatest sagging moment to none, over which ductile studs share their shear.
    private const double StudsShare = 0.4;

    private readonly RefinedDeck deck = push.Deck;
    private readonly SlabMesh mesh = push.Deck.Mesh;
    private readonly DeckSlab slab = push.Deck.Deck.Slab;

    public RefinedPush Push => push;

    public RefinedTrial Trial => trial;

    public double[] Strains { get; } = push.Deck.Model.Strains(trial.Last);

    /// <summary>The upward force of each bearing.</summary>
    public IEnumerable<(BearingPlace Place, double Force)> Reactions =>
        deck.Bearings.Select(bearing => (bearing.Place, -bearing.Spring.Points[0].Law.Stresses([Strains[bearing.Spring.FirstStrain]])[0]));

    public LastCheck[] Checks() => [Punching(), SlabShear(), BarStrain(), .. Studs()];

    /// <summary>The greatest strain of a cell's bars, as a multiple of their yield strain or else of 1.</summary>
    public double BarStrain(int row, int column, bool isOverYield)
    {
        if (deck.Cells[row, column] is not { Points: [{ Law: ConcreteLayers layers }, ..] } cell)
        {
            return 0;
        }

        double[] mean = [.. cell.MeanStrains(Strains, new double[6])];
        double Of(Fibre bar, int axis) => (mean[axis] + mean[axis + 3] * bar.Height) / (isOverYield ? bar.Law.Tension[0].Strain : 1);
        return layers.Along.Select(bar => Of(bar, 0)).Concat(layers.Across.Select(bar => Of(bar, 1))).Append(0).Max();
    }

    /// <summary>Each line's moment with its width of slab, about the slab's middle, in the cells that start at a row.</summary>
    public static double[] Moments(RefinedDeck deck, int row, double[] strains)
    {
        double[] moments = [.. deck.Lines.Select((_, line) => deck.Girders.Bending(line, row, strains).Moment)];
        foreach ((int column, int line) in deck.Mesh.NearestLines.Index())
        {
            moments[line] -=
                (deck.Mesh.Offsets[column + 1] - deck.Mesh.Offsets[column]) * (deck.Cells[row, column]?.MeanStress(strains, 3) ?? 0);
        }

        return moments;
    }

    private LastCheck Punching()
    {
        double depth = EffectiveDepth * slab.Thickness;
        return new(
            "punching under a wheel",
            new(trial.Factor * trial.Position.Trucks.Max(truck => truck.Vehicle.Axles.Max(axle => axle.Weight)) / 2, Dimension.Force),
            new(ShearResistance.Punching(slab.Concrete, TyrePerimeter + 4 * depth, depth), Dimension.Force),
            "AASHTO LRFD 5.12.8.6.3, without arching"
        );
    }

    // Beside each flange, over a length of slab as long as its bay is wide.
    private LastCheck SlabShear()
    {
        double most = 0;
        foreach ((int line, int strip) in mesh.Strips.Index())
        {
            foreach (int column in new[] { strip - 1, strip + 1 }.Where(column => column >= 0 && column < mesh.Offsets.Count - 1))
            {
                double Shear(int row) =>
                    deck.IsGone(line, row) || deck.IsHeld(row, column) ? 0 : deck.Cells[row, column]?.MeanShear(Strains).Y ?? 0;
                most = Math.Max(most, GreatestMean(Shear, Math.Max(deck.Lines[line].SlabWidth, SlabMesh.UsualCell * slab.Thickness)));
            }
        }

        return new(
            "shear in the slab",
            new(most, Dimension.ForcePerLength),
            new(ShearResistance.PlainSlab(slab.Concrete, EffectiveDepth * slab.Thickness), Dimension.ForcePerLength),
            "AASHTO LRFD 5.7.3.3 with β = 2, beside a flange"
        );
    }

    private LastCheck BarStrain()
    {
        double[,] strains = new double[mesh.Rows - 1, mesh.Offsets.Count - 1];
        (int Row, int Column)[] cells =
        [
            .. from row in Enumerable.Range(0, mesh.Rows - 1)
            from column in Enumerable.Range(0, mesh.Offsets.Count - 1)
            select (row, column),
        ];
        Array.ForEach(cells, cell => strains[cell.Row, cell.Column] = BarStrain(cell.Row, cell.Column, isOverYield: false));
        return new(
            "strain in the slab's bars",
            new(push.Deck.Windows.GreatestMeans(strains).Cast<double>().Max(), Dimension.Ratio),
            new(Rebar.SmallBarUltimateStrain, Dimension.Ratio),
            "Caltrans SDC 3.2.3, over three slab thicknesses"
        );
    }

    // The file gives no studs, so they are taken as the least that make each steel girder fully composite.
    private IEnumerable<LastCheck> Studs() =>
        (
            from line in Enumerable.Range(0, deck.Lines.Length)
            let girder = deck.GirderAt(line, mesh.NearestRow(deck.Deck.SupportStation(trial.Case.Spans.First) + Span / 2))
            where girder.Built is SteelGirder { Slab: not null } && deck.Lines[line].Girder is not null
            let steel = girder.Built.BuildBare().Regions.Sum(region => region.Area * ((Steel)region.Material).Fy)
            let force = Math.Min(steel, 0.85 * slab.Concrete.Fc * slab.Thickness * girder.Built.Slab!.Width) / deck.Deck.Webs
            let pulls = Enumerable.Range(0, mesh.Rows - 1).Select(row => deck.Girders.Bending(line, row, Strains).Force).ToArray()
            let flow = GreatestMean(
                row => (pulls[row] - (row == 0 ? 0 : pulls[row - 1])) / (mesh.Stations[row + 1] - mesh.Stations[row]),
                StudsLength
            )
            select new LastCheck(
                "shear in the studs",
                new(flow, Dimension.ForcePerLength),
                new(force / ShearResistance.StudFactor / StudsLength, Dimension.ForcePerLength),
                "the least studs of AASHTO LRFD 6.10.10.4, evenly spaced"
            )
        )
            .OrderByDescending(check => check.Demand.Value / check.Capacity.Value)
            .Take(1);

    private double Span => deck.Deck.Spans[trial.Case.Spans.First];

    private double StudsLength => Span * (deck.Deck.HasPiers ? StudsShare : 0.5);

    private double GreatestMean(Func<int, double> ofRow, double length)
    {
        double[] sums = new double[mesh.Rows];
        for (int row = 0; row + 1 < mesh.Rows; row++)
        {
            sums[row + 1] = sums[row] + ofRow(row) * (mesh.Stations[row + 1] - mesh.Stations[row]);
        }

        return mesh
            .Stations.Select((from, row) => Math.Abs(Interpolation.Linear(mesh.Stations, sums, from + length) - sums[row]) / length)
            .Max();
    }
}
