using StructSolver.Mechanics.Incremental;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>
/// The order of the numbers in a motion's response: the driven unknowns, the drifts, the forces, and the other unknowns. Each part starts
/// a vector. A step's load acts on the first two parts alone, and is laid out as they are.
/// </summary>
internal sealed class ResponseLayout
{
    private readonly Actions actions;

    /// <param name="isDriven">Whether an unknown has mass, or a load that varies.</param>
    public ResponseLayout(Actions actions, Func<int, bool> isDriven)
    {
        (this.actions, Places) = (actions, new int[actions.Unknowns]);
        int[] driven = [.. Enumerable.Range(0, actions.Unknowns).Where(isDriven)],
            order = [.. driven, .. Enumerable.Range(0, actions.Unknowns).Where(unknown => !isDriven(unknown))];
        Drifts = Fours.Padded(driven.Length);
        Driven = order[..Math.Min(Drifts, order.Length)];
        Forces = Drifts + Fours.Padded(actions.Drifts.Length);
        Others = Forces + Fours.Padded(actions.Count);
        for (int i = 0; i < order.Length; i++)
        {
            Places[order[i]] = i < Drifts ? i : Others + i - Drifts;
        }

        Size = Simd.Padded(Others + order.Length - Driven.Length);
    }

    /// <summary>The unknown at each of the first places. Others fill up the last vector.</summary>
    public int[] Driven { get; }

    /// <summary>By unknown.</summary>
    public int[] Places { get; }

    /// <summary>The place of the first drift.</summary>
    public int Drifts { get; }

    /// <summary>The place of the first force, which is also the size of a load.</summary>
    public int Forces { get; }

    public int Others { get; }

    public int Size { get; }

    /// <summary>The response of some displacements followed by their forces.</summary>
    public double[] Arranged(ReadOnlySpan<double> state)
    {
        // A vector may be read from one past the start of the last.
        double[] response = new double[Size + 1];
        AddDisplacements(state, response);
        state.Slice(actions.Unknowns, actions.Count).CopyTo(response.AsSpan(Forces));
        return response;
    }

    /// <summary>Adds some displacements, and their drifts, to a response.</summary>
    public void AddDisplacements(ReadOnlySpan<double> displacements, Span<double> response)
    {
        int[] places = Places;
        for (int i = 0; i < places.Length; i++)
        {
            response[places[i]] += displacements[i];
        }

        actions.AddDrifts(displacements, response[Drifts..]);
    }

    /// <summary>A vector over the unknowns, at their places in a response.</summary>
    public double[] Spread(ReadOnlySpan<double> byUnknown)
    {
        double[] spread = new double[Size];
        for (int i = 0; i < Places.Length; i++)
        {
            spread[Places[i]] = byUnknown[i];
        }

        return spread;
    }
}
