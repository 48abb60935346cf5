using System.Collections.Concurrent;
using StructSolver.Bridges.Decks.Grillage;
using StructSolver.Bridges.Traffic;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;

namespace StructSolver.Assessment.Redundancy.Vertical;

/// <summary>
/// What matters of a long deck to trucks in one span. Their effects fall to about a quarter at each pier, so ranking and pushing them
/// need not cost more as the bridge grows longer.
/// </summary>
internal sealed class SpanWindows
{
    /// <summary>Hinges more spans away than this are taken not to choose the trucks' position. They still count in every push.</summary>
    public const int RankedSpans = 2;

    /// <summary>Shear falls more at the first pier.</summary>
    public const int RankedSpansInShear = 1;

    // Of the greatest utilisation under a wheel at midspan: a hinge elsewhere with less is unlikely to yield.
    private const double WorthWatching = 0.1;

    // Of the mesh, past each pier: yielding there shifts the shears next to it.
    private const int RowsBeyond = 2;

    private readonly ElasticModel whole;
    private readonly DeckGrillage grid;
    private readonly ConcurrentDictionary<(int First, int Last), Lazy<ElasticModel>> narrowed = [];

    private SpanWindows(ElasticModel whole, DeckGrillage grid) => (this.whole, this.grid) = (whole, grid);

    // In the deck's mesh, of each of the model's rows.
    private (int Span, int Row)[] Places => field ??= FindPlaces();

    /// <summary>Null for a short deck, and for any structure but a deck alone.</summary>
    public static SpanWindows? Of(ElasticModel model, DeckGrillage? grid) =>
        grid?.Members.Length == model.Frame.Members.Length && grid.Deck.Spans.Length > RankedSpans + 1 ? new(model, grid) : null;

    /// <summary>Checks in order of span, and the place of the first in each span and after the last.</summary>
    public (StrengthCheck[] Checks, int[] Firsts) BySpan(StrengthCheck[] checks)
    {
        int[] ends = new int[grid.Deck.Spans.Length + 1];
        Array.ForEach(checks, check => ends[Places[check.Hinge].Span]++);
        for (int span = 1; span < ends.Length; span++)
        {
            ends[span] += ends[span - 1];
        }

        var sorted = new StrengthCheck[checks.Length];
        for (int i = checks.Length - 1; i >= 0; i--)
        {
            sorted[--ends[Places[checks[i].Hinge].Span]] = checks[i];
        }

        return (sorted, ends);
    }

    public ElasticModel Around(TruckPosition position) =>
        narrowed
            .GetOrAdd((position.Trucks.Min(truck => truck.Span), position.Trucks.Max(truck => truck.Span)), spans =>
                new(() => Narrow(spans.First, spans.Last))
            )
            .Value;

    /// <summary>Hands the memory on. No push may be under way.</summary>
    public void Release()
    {
        foreach (Lazy<ElasticModel> model in narrowed.Values)
        {
            model.Value.Influence.Release();
        }

        narrowed.Clear();
    }

    private (int Span, int Row)[] FindPlaces()
    {
        var places = new (int, int)[whole.Rows.Count];
        for (int row = 0; row < places.Length; row++)
        {
            ref readonly DeckMember member = ref grid.Members.ItemRef(whole.Mesh.Elements[whole.Rows.ElementOf(row)].Member);
            places[row] = (member.Span, member.Row);
        }

        return places;
    }

    private ElasticModel Narrow(int first, int last)
    {
        int lines = grid.Lines.Length;
        LoadSet[] wheels =
        [
            .. from span in (int[])[first, last]
            from line in (int[])[0, lines / 2, lines - 1]
            let node = grid.NodeAt(line, (grid.Mesh.SupportRows[span] + grid.Mesh.SupportRows[span + 1]) / 2)
            select new LoadSet { Nodal = [new(node, -Vector3D.UnitZ)] },
        ];
        using var scratch = Scratch.Begin();
        (double[] sizes, double[] weights, bool[] watches) = (
            RowEffects.GreatestSizes(whole, wheels, scratch),
            whole.PerReserve,
            scratch.Any<bool>(whole.Rows.Count)
        );
        double greatest = 0;
        foreach (ref readonly StrengthCheck check in whole.Checks.AsSpan())
        {
            greatest = double.IsFinite(weights[check.Hinge])
                ? double.MaxNative(greatest, sizes[check.Hinge] * weights[check.Hinge])
                : greatest;
        }

        (int from, int to) = (grid.Mesh.SupportRows[first] - RowsBeyond, grid.Mesh.SupportRows[last + 1] + RowsBeyond);
        for (int row = 0; row < watches.Length; row++)
        {
            watches[row] = sizes[row] * weights[row] > WorthWatching * greatest || (Places[row].Row >= from && Places[row].Row < to);
        }

        return whole.Narrowed(watches);
    }
}
