using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace StructSolver.Mechanics.Linear;

/// <summary>
/// The forces that a <see cref="ElasticModel.Narrowed"/> model leaves out. Its runs are the whole model's as long as none of these uses up
/// its reserve.
/// </summary>
/// <param name="rows">Among the whole model's.</param>
internal sealed class UnwatchedRows(ElasticModel whole, int[] rows)
{
    private readonly double[] weights = whole.PerReserve;

    /// <summary>The greatest share of its reserve that any uses under a factored load and the displacements of plastic deformations.</summary>
    /// <param name="plastic">Empty for none.</param>
    public double Used(ElasticResponse? load, double factor, ReadOnlySpan<double> plastic)
    {
        double[]? forces = load?.Whole!.Forces;
        double most = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            double force = (forces is null ? 0 : factor * forces[rows[i]]) + (plastic.IsEmpty ? 0 : whole.Rows.Product(rows[i], plastic));
            most = double.MaxNative(most, Math.Abs(force) * weights[rows[i]]);
        }

        return most;
    }

    /// <summary>The same under eight sets of displacements.</summary>
    [MethodImpl(Simd.Kernel)]
    public Vector512<double> Used(ReadOnlySpan<Vector512<double>> lanes)
    {
        (ForceRows all, int[] unwatched, double[] perReserve) = (whole.Rows, rows, weights);
        Vector512<double> most = default;
        for (int i = 0; i < unwatched.Length; i++)
        {
            most = Vector512.MaxNative(most, perReserve[unwatched[i]] * Vector512.Abs(all.Relief(unwatched[i], lanes)));
        }

        return most;
    }
}
