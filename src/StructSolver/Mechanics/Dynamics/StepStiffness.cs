using System.Buffers;
using StructSolver.Mechanics.Incremental;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>
/// The stiffness that a frame with locked hinges offers over one step of Newmark's constant average acceleration, factored once.
/// Safe to share between threads.
/// </summary>
internal sealed class StepStiffness
{
    // The share of its diagonal that a pivot is known to.
    private const double PivotRounding = 1e-11;

    private readonly Actions actions;
    private readonly SkylineMatrix matrix;
    private readonly double[]?[] columns;

    public StepStiffness(VibratingFrame frame, ResponseLayout layout, double step, (double OnMass, double OnStiffness) damping)
    {
        (Frame, actions, Step, MassDamping, Viscosity) = (
            frame,
            frame.Model.Actions,
            step,
            damping.OnMass,
            1 + 2 * damping.OnStiffness / step
        );
        (matrix, columns) = (actions.Assemble(Viscosity), new double[]?[actions.Count]);
        actions.AddGeometric(matrix, frame.Forces);
        double[] diagonal = new double[matrix.Size];
        for (int i = 0; i < matrix.Size; i++)
        {
            diagonal[i] = matrix[i, i] += frame.Mass[i] * (4 / step + 2 * MassDamping) / step;
        }

        // A free motion that moves no mass stays held.
        HashSet<int> free = [.. frame.Model.Elastic.Matrix.Held];
        matrix.Factor((row, pivot) => free.Contains(row) && pivot <= PivotRounding * Math.Abs(diagonal[row]));
        Layout = layout;
        Respond = LinearMaps.Quickest(layout.Forces, layout.Size, Solve);
    }

    public VibratingFrame Frame { get; }

    public ResponseLayout Layout { get; }

    public double Step { get; }

    public double MassDamping { get; }

    /// <summary>The factor by which stiffness damping raises the elements' stiffness over a step.</summary>
    public double Viscosity { get; }

    /// <summary>Adds the response to a load.</summary>
    public LinearMap Respond { get; }

    /// <summary>The response to a unit plastic deformation of one action.</summary>
    public double[] Column(int action)
    {
        if (Volatile.Read(ref columns[action]) is not { } column)
        {
            double[] state = new double[actions.Unknowns + actions.Count];
            actions.AddPlastic(state, action, Viscosity);
            matrix.Solve(state);
            actions.AddForces(state, state.AsSpan(actions.Unknowns), Viscosity);
            column = Layout.Arranged(state);
            Volatile.Write(ref columns[action], column);
        }

        return column;
    }

    private void Solve(ReadOnlySpan<double> load, Span<double> response)
    {
        double[] nodal = ArrayPool<double>.Shared.Rent(actions.Unknowns);
        Array.Clear(nodal, 0, actions.Unknowns);
        int[] driven = Layout.Driven;
        for (int i = 0; i < driven.Length; i++)
        {
            nodal[driven[i]] = load[i];
        }

        for (int i = 0; i < actions.Drifts.Length; i++)
        {
            actions.DriftRows.AddTo(nodal, i, load[Layout.Drifts + i]);
        }

        matrix.Solve(nodal);
        Layout.AddDisplacements(nodal, response);
        actions.AddForces(nodal, response[Layout.Forces..], Viscosity);
        ArrayPool<double>.Shared.Return(nodal);
    }
}
