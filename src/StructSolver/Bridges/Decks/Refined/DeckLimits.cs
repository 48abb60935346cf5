using StructSolver.Mechanics.Pushes;
using StructSolver.Mechanics.Shells;

namespace StructSolver.Bridges.Decks.Refined;

/// <summary>The limit that is nearest in some state.</summary>
/// <param name="Use">1 where it is reached.</param>
/// <param name="What">What the line does there, or the slab beside it.</param>
internal readonly record struct DeckLimit(double Use, EndCause Cause, string What, int Line, double Station);

/// <summary>How near a state of a refined deck is to ending its run.</summary>
internal sealed class DeckLimits(RefinedDeck deck, int threads)
{
    /// <summary>The greatest deflection on any line, a lost girder's too.</summary>
    public DeckLimit Sag(double[] unknowns, double[]? datum = null)
    {
        DeckLimit most = default;
        for (int line = 0; line < deck.Lines.Length; line++)
        {
            for (int row = 0; row < deck.Mesh.Rows; row++)
            {
                double sag = deck.Tops[line, row].Sag(unknowns) - (datum is null ? 0 : deck.Tops[line, row].Sag(datum));
                most =
                    sag > most.Use
                        ? new(sag, EndCause.DisplacementLimit, "reaches the displacement limit", line, deck.Mesh.Stations[row])
                        : most;
            }
        }

        return most;
    }

    public DeckLimit Nearest(ShellState state, ShellState? datum, double limit)
    {
        (DeckLimit girders, DeckLimit slab) = (default, default);
        Partner.Share(threads, () => girders = OfGirders(), () => slab = OfSlab());
        return slab.Use > girders.Use ? slab : girders;

        DeckLimit OfGirders()
        {
            DeckLimit nearest = Sag(state.Unknowns, datum?.Unknowns);
            nearest = nearest with { Use = nearest.Use / limit };
            foreach (DeckGauge gauge in deck.Gauges)
            {
                nearest =
                    gauge.Use(state.Strains) is var use && use > nearest.Use
                        ? new(use, gauge.Cause, gauge.What, gauge.Line, gauge.Station)
                        : nearest;
            }

            return nearest;
        }

        DeckLimit OfSlab()
        {
            DeckLimit nearest = default;
            double[,] crushing = deck.Windows.Crushing(state.Strains);
            for (int row = 0; row < crushing.GetLength(0); row++)
            {
                for (int column = 0; column < crushing.GetLength(1); column++)
                {
                    nearest =
                        crushing[row, column] > nearest.Use
                            ? new(
                                crushing[row, column],
                                EndCause.Crushing,
                                "has its slab crushed",
                                deck.Mesh.NearestLines[column],
                                deck.Mesh.Middle(row)
                            )
                            : nearest;
                }
            }

            return nearest;
        }
    }
}
