using StructSolver.Bridges.Traffic;

namespace StructSolver.Bridges.Decks.Refined;

/// <summary>Puts trucks on a refined deck.</summary>
internal sealed class TrucksOnSlab(RefinedDeck deck, DeckLoading loading)
{
    // AASHTO LRFD 3.6.1.2.5: a tyre covers 20 by 10 in. These are the middles of its quarters.
    private const double TyreAcross = 5,
        TyreAlong = 2.5;
    private const int LaneStrips = 5;

    // A wheel needs fine cells from these multiples of the sum of the slab's moments: three quarters of Johansen's full and half fans.
    private const double InBay = 1.5 * Math.PI,
        AtEdge = 0.75 * Math.PI;

    private readonly SlabMesh mesh = deck.Mesh;

    public double[] Load(TruckPosition position)
    {
        double[] load = new double[deck.Model.Size];
        foreach (Truck truck in position.Trucks)
        {
            foreach ((double station, double offset, double weight) in loading.Wheels(truck))
            {
                for (int quarter = 0; quarter < 4; quarter++)
                {
                    deck.Bear(
                        load,
                        station + (quarter < 2 ? -TyreAlong : TyreAlong),
                        offset + (quarter % 2 == 0 ? -TyreAcross : TyreAcross),
                        weight / 4
                    );
                }
            }

            foreach (
                int row in Enumerable.Range(0, mesh.Rows - 1).Where(row => truck.Vehicle.LaneLoad > 0 && mesh.SpanOf(row) == truck.Span)
            )
            {
                for (int strip = 0; strip < LaneStrips; strip++)
                {
                    double offset = truck.Offset + ((strip + 0.5) / LaneStrips - 0.5) * Vehicle.LaneLoadWidth;
                    (double from, double to) = (mesh.Station(row, offset), mesh.Station(row + 1, offset));
                    deck.Bear(load, (from + to) / 2, offset, truck.Vehicle.LaneLoad * (to - from) * loading.StretchAt(offset) / LaneStrips);
                }
            }
        }

        return load;
    }

    /// <summary>The places under wheels that come near breaking the slab alone at some load factor.</summary>
    public IEnumerable<SlabSpot> Spots(TruckPosition position, double factor) =>
        from wheel in position.Trucks.SelectMany(loading.Wheels)
        let column = mesh.Across(wheel.Offset).Column
        let moments = deck.Deck.Slab.MomentCapacity
        let fan = (column < mesh.Strips[0] || column > mesh.Strips[^1] ? AtEdge : InBay) * (moments.Positive + moments.Negative)
        let place = mesh.Along(wheel.Station, wheel.Offset)
        where factor * wheel.Weight > fan && place.Share is >= 0 and <= 1 && !deck.IsHeld(place.Row, column)
        select new SlabSpot(mesh.NearestLines[column], double.Lerp(mesh.Stations[place.Row], mesh.Stations[place.Row + 1], place.Share));
}
