using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Elements;

namespace StructSolver.Mechanics.Incremental;

/// <summary>
/// The elastic stiffness with the geometric stiffness of some recent axial forces, factored. Plastic deformations and later changes of
/// axial force act on it as loads. A response is the displacements followed by the forces.
/// </summary>
internal sealed class ReferenceStiffness
{
    // The share of its diagonal that a pivot is known to.
    private const double PivotRounding = 1e-11;

    // The share of the largest axial force that the others are known to.
    private const double AxialRounding = 1e-7;

    // The P-Δ series has converged when a term is this share of the first.
    private const double Settled = 1e-13;

    // Shares of the largest axial force.
    private const double StaleChange = 0.1;
    private const double SafeMargin = 0.3;

    private const int MostDriftRounds = 500;

    // Responses to the drifts' loads are quicker to add up than to solve for while the first cache holds them.
    private const int MostTabled = 6144;

    // Eight solutions at once cost about as much as this many on their own.
    private const int WorthLanes = 3;

    private readonly Actions actions;
    private readonly FactoredStiffness elastic;
    private readonly HashSet<int>? free;
    private readonly (double[]? Values, int Version)[] columns;
    private readonly List<double[]> incomplete = [];
    private readonly double[] forces;
    private readonly double[] drifts;
    private SkylineMatrix matrix;
    private SkylineMatrix? unloaded;
    private SkylineMatrix? spare;
    private double[]? safeForces;
    private double safeMargin;
    private Vector512<double>[]? lanes;
    private WeightedColumn[]? driftColumns;
    private int driftsVersion;

    public ReferenceStiffness(Actions actions, FactoredStiffness elastic)
    {
        (this.actions, this.elastic, matrix, free) = (
            actions,
            elastic,
            elastic.Matrix,
            elastic.Matrix.Held.Count > 0 ? [.. elastic.Matrix.Held] : null
        );
        (columns, forces, drifts) = (new (double[]?, int)[actions.Count], new double[actions.Count], new double[actions.Drifts.Length]);
    }

    /// <summary>Changes whenever earlier responses cease to hold.</summary>
    public int Version { get; private set; }

    /// <summary>Factored.</summary>
    public SkylineMatrix Matrix => matrix;

    /// <summary>The forces whose geometric stiffness is in the matrix.</summary>
    public ReadOnlySpan<double> Forces => forces;

    /// <summary>Whether the responses are those of the present state's exact tangent.</summary>
    public bool IsTangent { get; private set; }

    /// <summary>The drifts across which the responses let a change of axial force act; zero unless they are the tangent's.</summary>
    public ReadOnlySpan<double> Drifts => drifts;

    /// <summary>Turns a nodal load, followed by the forces with the nodes held, into its response.</summary>
    public void Respond(Span<double> response)
    {
        if (IsTangent)
        {
            RespondWithDrifts(response);
            return;
        }

        matrix.Solve(response[..actions.Unknowns]);
        actions.AddForces(response, response[actions.Unknowns..]);
    }

    /// <summary>Overwrites zeros with the response to some P-Δ forces, by drift.</summary>
    public void RespondAcrossDrifts(ReadOnlySpan<double> loads, double[] response)
    {
        // The first reference, which has no axial forces, serves only a few times.
        if (IsTangent || Version == 0 || drifts.Length * actions.ResponseSize > MostTabled)
        {
            SparseRows rows = actions.DriftRows;
            for (int i = 0; i < loads.Length; i++)
            {
                rows.AddTo(response, i, -loads[i]);
            }

            Respond(response.AsSpan(0, actions.ResponseSize));
            return;
        }

        Span<WeightedColumn> table = driftsVersion == Version ? driftColumns : TableDrifts();
        for (int i = 0; i < table.Length; i++)
        {
            table[i].Weight = loads[i];
        }

        Fours.AddColumns(response, actions.ResponseSize, table);
    }

    /// <summary>The response to a unit plastic deformation of one action, once <see cref="CompleteColumns"/> has followed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double[] Column(int action) => columns[action] is ({ } column, int version) && version == Version ? column : BeginColumn(action);

    public void CompleteColumns()
    {
        ReadOnlySpan<double[]> left = CollectionsMarshal.AsSpan(incomplete);
        for (; left.Length >= WorthLanes && !IsTangent; left = left[Math.Min(Simd.Lanes, left.Length)..])
        {
            RespondTogether(left[..Math.Min(Simd.Lanes, left.Length)]);
        }

        foreach (double[] column in left)
        {
            Respond(column);
        }

        incomplete.Clear();
    }

    /// <summary>Takes up the present axial forces if they have moved far, or at all if it is to be exact.</summary>
    public void Follow(ReadOnlySpan<double> present, bool isExact)
    {
        (double change, double largest) = (0, 0);
        foreach ((int axial, _) in actions.Drifts)
        {
            change = double.MaxNative(change, Math.Abs(present[axial] - forces[axial]));
            largest = double.MaxNative(largest, Math.Abs(present[axial]));
        }

        bool isFactored = change > (isExact ? 0 : StaleChange * largest) && TryFactor(present, 0);
        if (isFactored)
        {
            (matrix, spare) = (spare!, matrix == elastic.Matrix ? null : matrix);
            present.CopyTo(forces);
        }

        if (isFactored || IsTangent)
        {
            Array.Clear(drifts);
            (Version, IsTangent) = (Version + 1, false);
        }
    }

    /// <summary>Makes the responses those of a state's exact tangent, which is not symmetric and costs several solutions each.</summary>
    public void TakeTangent(FrameState state)
    {
        Follow(state.Forces, isExact: true);
        (Version, IsTangent) = (Version + 1, true);
        actions.AddDrifts(state.Response, drifts);
    }

    /// <summary>Whether the frame, with its hinges locked, stands under these axial forces without buckling.</summary>
    public bool IsStable(ReadOnlySpan<double> present)
    {
        bool isCovered = safeForces is not null;
        foreach (Drift drift in actions.Drifts)
        {
            isCovered = isCovered && present[drift.Axial] >= safeForces![drift.Axial] - safeMargin;
        }

        if (isCovered || actions.Drifts.Length == 0)
        {
            return true;
        }

        // Stiffness only grows with tension, so one test under more compression clears many steps to come.
        double margin = SafeMargin * LargestAxial(present);
        if (TryFactor(present, margin))
        {
            (safeForces, safeMargin) = (present.ToArray(), margin);
            return true;
        }

        return TryFactor(present, 0);
    }

    private double[] BeginColumn(int action)
    {
        double[] column = Begin(columns[action].Values);
        actions.AddPlastic(column, action, 1);
        columns[action] = (column, Version);
        return column;
    }

    private WeightedColumn[] TableDrifts()
    {
        (driftColumns, driftsVersion) = (driftColumns ?? new WeightedColumn[drifts.Length], Version);
        for (int i = 0; i < drifts.Length; i++)
        {
            actions.DriftRows.AddTo(driftColumns[i].Values = Begin(driftColumns[i].Values), i, -1);
        }

        CompleteColumns();
        return driftColumns;
    }

    // Zeros that wait for their load, in the place of an earlier response if there is one.
    private double[] Begin(double[]? earlier)
    {
        earlier.AsSpan().Clear();
        incomplete.Add(earlier ?? new double[actions.ResponseSize]);
        return incomplete[^1];
    }

    private void RespondTogether(ReadOnlySpan<double[]> responses)
    {
        Span<double> entries = MemoryMarshal.Cast<Vector512<double>, double>((lanes ??= new Vector512<double>[matrix.PaddedSize]).AsSpan());
        entries.Clear();
        for (int lane = 0; lane < responses.Length; lane++)
        {
            ReadOnlySpan<double> load = responses[lane].AsSpan(0, actions.Unknowns);
            for (int i = 0; i < load.Length; i++)
            {
                entries[Simd.Lanes * i + lane] = load[i];
            }
        }

        matrix.Solve(lanes);
        for (int lane = 0; lane < responses.Length; lane++)
        {
            Span<double> displacements = responses[lane].AsSpan(0, actions.Unknowns);
            for (int i = 0; i < displacements.Length; i++)
            {
                displacements[i] = entries[Simd.Lanes * i + lane];
            }

            actions.AddForces(displacements, responses[lane].AsSpan(actions.Unknowns));
        }
    }

    // Each round adds the response to the sideways forces of the round before.
    private void RespondWithDrifts(Span<double> response)
    {
        double[] round = [.. response],
            axial = new double[actions.Count];
        response.Clear();
        double first = 0;
        for (int count = 0; count < Rounds.Of(nameof(ReferenceStiffness), MostDriftRounds); count++)
        {
            matrix.Solve(round.AsSpan(0, actions.Unknowns));
            actions.AddForces(round, round.AsSpan(actions.Unknowns));
            Simd.AddScaled(response, 1, round);
            round.AsSpan(actions.Unknowns, actions.Count).CopyTo(axial);
            double size = LargestAxial(axial);
            first = count == 0 ? size : first;
            if (size <= Settled * first)
            {
                return;
            }

            Array.Clear(round);
            for (int i = 0; i < drifts.Length; i++)
            {
                actions.DriftRows.AddTo(round, i, -axial[actions.Drifts[i].Axial] * actions.Drifts[i].InverseLength * drifts[i]);
            }
        }

        throw new SolverException("the frame has moved too far for its P-Δ forces to settle; lower analysis.displacement_limit");
    }

    private double LargestAxial(ReadOnlySpan<double> present)
    {
        double largest = 0;
        foreach (Drift drift in actions.Drifts)
        {
            largest = double.MaxNative(largest, Math.Abs(present[drift.Axial]));
        }

        return largest;
    }

    // A free motion stays held, but it topples if compression gives it a negative stiffness that is more than rounding.
    private bool TryFactor(ReadOnlySpan<double> present, double squeeze)
    {
        double rounding = AxialRounding * LargestAxial(present) / actions.Mesh.Size;
        bool topples = false;
        spare = (unloaded ??= actions.Assemble(1)).CopyTo(spare);
        actions.AddGeometric(spare, present, squeeze);
        spare.Factor(
            (row, pivot) =>
            {
                bool isFree = free?.Contains(row) == true;
                topples |= isFree ? pivot < -rounding - PivotRounding * elastic.Diagonal[row] : pivot <= 0;
                return isFree || pivot <= 0;
            }
        );
        return !topples;
    }
}
