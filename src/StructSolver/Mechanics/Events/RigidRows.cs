using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Mechanics.Events;

/// <summary>The forces of the rigid hinges and the shears, and the search for the next of them to reach a bound.</summary>
/// <remarks>
/// Summing the flowing hinges' columns for every row would take most of each step, so rows that are surely far from yield are left alone,
/// in blocks of eight. While hinges only yield and grow less stiff, and none softens, the flows z minimise an energy that only falls, so
/// (z − z₀)ᵀ(−Z)(z − z₀) ≤ C − C₀, where C is the load's work on them. By Cauchy and Schwarz a row's rate has then changed since z₀
/// by no more than its root stiffness times √(C − C₀).
/// </remarks>
internal sealed class RigidRows
{
    private const int Block = Simd.Lanes;

    // With fewer flowing hinges the bounds cost more than the sums that they spare.
    private const int LeastWorthBounding = 8;

    // Of the distance at which the first block is due.
    private const double Likely = 1.5;

    // Of C: ample for its rounding.
    private const double WorkRounding = 1e-8;

    private readonly HingeInfluence influence;
    private readonly HingeStates states;
    private readonly ActiveSet active;
    private readonly double[] perRoot,
        unknowns;

    // By row. While blocks are left alone the forces lag by what is pending, and those of the blocks found for this step are current.
    private readonly double[] forces,
        current,
        distances,
        dues;

    // By block: a bound on the least room to yield over the root stiffness, one on its rate of loss at C₀, that C₀, and that rate now.
    private readonly double[] rooms,
        losses,
        works,
        speeds;
    private readonly bool[] isFound;
    private readonly int[] found;
    private int foundCount;
    private double pending,
        travelled,
        work,
        noise;
    private bool keepsBounds,
        hasBounds,
        isBounded,
        isOddPass;

    public RigidRows(ElasticModel model, HingeStates states, Scratch scratch)
    {
        (int rows, int blocks) = (model.Rows.Padded, Simd.Padded(model.Rows.Padded / Block));
        (influence, this.states, perRoot, unknowns) = (
            model.Influence,
            states,
            model.Rows.PerRoot,
            scratch.Any<double>(model.Mesh.Unknowns.Length)
        );
        (forces, dues) = (scratch.Zeros<double>(rows), scratch.Zeros<double>(rows));
        (Rates, current, distances) = (scratch.Any<double>(rows), scratch.Any<double>(rows), scratch.Any<double>(rows));
        (rooms, losses, works, speeds) = (
            scratch.Any<double>(blocks),
            scratch.Zeros<double>(blocks),
            scratch.Zeros<double>(blocks),
            scratch.Zeros<double>(blocks)
        );
        (isFound, found) = (scratch.Zeros<bool>(blocks), scratch.Any<int>(blocks + 1));
        Array.Fill(rooms, double.PositiveInfinity);
        active = new ActiveSet(model, states, dues, forces, scratch);
    }

    public ActiveSet Active => active;

    /// <summary>Known for the rows that the last step met, and otherwise through <see cref="RateOf"/>.</summary>
    public double[] Rates { get; }

    /// <summary>Takes up the active hinges' latest flows, or none on a mechanism that changes no force.</summary>
    /// <param name="work">C, or null where the bounds do not hold.</param>
    public void Begin(double loadRate, ReadOnlySpan<double> flows, double? work, double noise)
    {
        (this.work, this.noise) = (work ?? 0, noise);
        keepsBounds = work is not null && flows.Length >= LeastWorthBounding && flows.Length <= influence.MostColumnsToSum;
        foreach (int block in found.AsSpan(0, foundCount))
        {
            isFound[block] = false;
        }

        foundCount = 0;
        if (keepsBounds && hasBounds)
        {
            isBounded = true;
            return;
        }

        DropBounds();
        Simd.Scale(Rates, loadRate, active.Load);
        if (flows.Length > influence.MostColumnsToSum)
        {
            influence.AddForces(active.Hinges, flows, Rates, unknowns);
        }
        else if (!flows.IsEmpty)
        {
            Simd.SubtractColumns(Rates, active.Columns, flows, isLastFirst: isOddPass = !isOddPass);
        }
    }

    /// <summary>Brings every force up to date, before the load changes or when a hinge stiffens.</summary>
    public void DropBounds()
    {
        if (pending != 0)
        {
            Simd.AddScaled(forces, pending, active.Load);
            active.ApplyPending();
        }

        (pending, hasBounds, isBounded) = (0, false, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RateOf(int row)
    {
        if (isBounded && !isFound[row / Block])
        {
            Find(row / Block, row / Block);
        }

        return Rates[row];
    }

    /// <summary>Takes back a hinge that unloads, whose rate has been asked for. Earlier flows no longer bound later ones, but these do.</summary>
    public void Unload(int hinge, double force)
    {
        (forces[hinge], current[hinge]) = (isBounded ? forces[hinge] + force - current[hinge] : force, force);
        for (int block = 0; isBounded && block < works.Length; block++)
        {
            (losses[block], works[block]) = (losses[block] + Math.Sqrt(Math.Max(0, work - works[block]) + WorkRounding * work), work);
        }
    }

    /// <summary>The distance to the next yield, or one that is given if that is less.</summary>
    public double Nearest(double nearest)
    {
        if (!isBounded)
        {
            hasBounds = keepsBounds;
            return Math.Min(nearest, Measure(0, Rates.Length / Block, forces));
        }

        foreach (int block in found.AsSpan(0, foundCount))
        {
            nearest = double.MinNative(nearest, Measure(block, block + 1, current));
        }

        // The blocks that are due first most likely hold the next yield, which then clears most others.
        double soonest = FindSpeeds();
        return soonest > double.MaxNative(0, nearest)
            ? nearest
            : LookWithin(double.PositiveInfinity, LookWithin(Likely * soonest, nearest));
    }

    /// <summary>Moves by no more than <see cref="Nearest"/>, and lists the rows that reach a bound with their forces.</summary>
    public void Advance(double distance, List<(EventKind Kind, int Row, double Force)> met)
    {
        travelled += distance;

        if (hasBounds)
        {
            Simd.AddScaled(rooms, -distance, speeds);
        }

        if (!isBounded)
        {
            Advance(0, forces.Length, forces, distance, met);
            return;
        }

        pending += distance;
        active.Advance(distance);
        int first = met.Count;
        foreach (int block in found.AsSpan(0, foundCount))
        {
            Advance(Block * block, Block * (block + 1), current, distance, met);
        }

        if (met.Count > first + 1)
        {
            CollectionsMarshal.AsSpan(met)[first..].Sort((a, b) => a.Row - b.Row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Least(Quad values)
    {
        Vector128<double> half = Vector128.MinNative(values.GetLower(), values.GetUpper());
        return double.MinNative(half[0], half[1]);
    }

    // At every block that may yield within a distance, and before the nearest event so far.
    private double LookWithin(double distance, double nearest)
    {
        int waiting = -1,
            count = Rates.Length / Block;
        for (int first = 0; first < count; first += 4)
        {
            double within = double.MaxNative(0, double.MinNative(distance, nearest));
            for (
                uint due = Vector256
                    .LessThanOrEqual(Simd.Four(rooms, first), within * Simd.Four(speeds, first))
                    .ExtractMostSignificantBits();
                due != 0;
                due &= due - 1
            )
            {
                if (first + (int)uint.TrailingZeroCount(due) is var block && block < count && !isFound[block])
                {
                    (nearest, waiting) = waiting < 0 ? (nearest, block) : (Look(waiting, block, nearest), -1);
                }
            }
        }

        return waiting < 0 ? nearest : Look(waiting, waiting, nearest);
    }

    // The rates and current forces of two blocks, which may be one. Each column is fetched once for both.
    [MethodImpl(Simd.Kernel)]
    private void Find(int block, int other)
    {
        ReadOnlySpan<ArraySegment<double>> columns = active.Columns;
        (nint top, nint gap) = (Block * block, Block * (other - block));
        (Quad a, Quad b, Quad c, Quad d, Quad e, Quad f, Quad g, Quad h) = (
            default,
            default,
            default,
            default,
            default,
            default,
            default,
            default
        );
        ref double flows = ref active.Latest.Flows[0],
            moves = ref active.Latest.Pending[0];
        ref ArraySegment<double> column = ref MemoryMarshal.GetReference(columns);
        for (nint i = 0, count = columns.Length; i < count; i++, column = ref Unsafe.Add(ref column, 1))
        {
            ref double entries = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(column.Array!), column.Offset + top);
            Quad flow = Vector256.Create(Unsafe.Add(ref flows, i)),
                moved = Vector256.Create(Unsafe.Add(ref moves, i));
            Quad four = Vector256.LoadUnsafe(ref entries);
            a = Vector256.MultiplyAddEstimate(flow, four, a);
            e = Vector256.MultiplyAddEstimate(moved, four, e);
            four = Vector256.LoadUnsafe(ref entries, 4);
            b = Vector256.MultiplyAddEstimate(flow, four, b);
            f = Vector256.MultiplyAddEstimate(moved, four, f);
            four = Vector256.LoadUnsafe(ref Unsafe.Add(ref entries, gap));
            c = Vector256.MultiplyAddEstimate(flow, four, c);
            g = Vector256.MultiplyAddEstimate(moved, four, g);
            four = Vector256.LoadUnsafe(ref Unsafe.Add(ref entries, gap), 4);
            d = Vector256.MultiplyAddEstimate(flow, four, d);
            h = Vector256.MultiplyAddEstimate(moved, four, h);
        }

        Keep(top, a, e);
        Keep(top + 4, b, f);
        Keep(top + gap, c, g);
        Keep(top + gap + 4, d, h);
        (isFound[block], isFound[other], found[foundCount], found[foundCount + 1]) = (true, true, block, other);
        foundCount += other == block ? 1 : 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(nint row, Quad byFlows, Quad byPending)
    {
        Quad load = Simd.Four(active.Load, row);
        (Simd.Four(Rates, row), Simd.Four(current, row)) = (load - byFlows, Simd.Four(forces, row) + pending * load - byPending);
    }

    // Finds two blocks, and the distance to their next yield if that is less.
    private double Look(int block, int other, double nearest)
    {
        Find(block, other);
        nearest = double.MinNative(nearest, Measure(block, block + 1, current));
        return other == block ? nearest : double.MinNative(nearest, Measure(other, other + 1, current));
    }

    // Each row's distance to its bound, and the least of them.
    [MethodImpl(Simd.Kernel)]
    private double Measure(int firstBlock, int endBlock, double[] now)
    {
        (double[] upper, double[] lower, double[] scales, double[] rates) = (states.Upper, states.Lower, active.Scales, Rates);
        (Quad never, Quad still) = (Vector256.Create(double.PositiveInfinity), Vector256.Create(noise));
        Quad nearest = never;
        for (int block = firstBlock; block < endBlock; block++)
        {
            (Quad soonest, Quad room) = (never, never);
            for (nint i = Block * block; i < Block * (block + 1); i += 4)
            {
                Quad rate = Simd.Four(rates, i),
                    up = Simd.Four(upper, i) - Simd.Four(now, i),
                    down = Simd.Four(lower, i) - Simd.Four(now, i);
                Quad distance = Vector256.ConditionalSelect(Vector256.GreaterThan(rate, default), up, down) / rate;
                Quad moves = Vector256.GreaterThan(Vector256.Abs(rate), still * Simd.Four(scales, i));
                Simd.Four(distances, i) = distance = Vector256.ConditionalSelect(moves, distance, never);
                (Simd.Four(dues, i), soonest) = (distance + Vector256.Create(travelled), Vector256.MinNative(soonest, distance));

                // A row within the tolerance of its bound counts as there.
                Quad spare = Vector256.MinNative(up, -down) - 4 * HingeStates.Together * Vector256.Abs(Simd.Four(now, i));
                room = Vector256.MinNative(room, spare * Simd.Four(perRoot, i));
            }

            nearest = Vector256.MinNative(nearest, soonest);
            if (keepsBounds)
            {
                // The least room is concave in the distance, so it stays above its chord.
                (double least, double time) = (double.MaxNative(0, Least(room)), (1 - RoundOff.OfSolution) * Least(soonest));
                double loss = least > 0 && least < double.PositiveInfinity ? least / time : 0;
                (rooms[block], losses[block], works[block], speeds[block]) = (least, loss, work, loss);
            }
        }

        return Least(nearest);
    }

    // Returns the least distance at which a block may yield.
    [MethodImpl(Simd.Kernel)]
    private double FindSpeeds()
    {
        (Quad soonest, Quad rounding) = (Vector256.Create(double.PositiveInfinity), Vector256.Create(WorkRounding * work + double.Epsilon));
        for (nint i = 0; i < rooms.Length; i += 4)
        {
            Quad gained = Vector256.MaxNative(Vector256.Create(work) - Simd.Four(works, i), default);
            Quad speed = Simd.Four(speeds, i) = Simd.Four(losses, i) + Vector256.Sqrt(gained + rounding);
            soonest = Vector256.MinNative(Simd.Four(rooms, i) / speed, soonest);
        }

        return Least(soonest);
    }

    [MethodImpl(Simd.Kernel)]
    private void Advance(nint row, nint end, double[] now, double distance, List<(EventKind Kind, int Row, double Force)> met)
    {
        // No call may stand in the inner loop, or its vectors would be kept in memory.
        (double[] ahead, double[] rates) = (distances, Rates);
        while (row < end)
        {
            uint reached = 0;
            for (
                Quad step = Vector256.Create(distance), share = Vector256.Create(HingeStates.Together);
                reached == 0 && row < end;
                row += 4
            )
            {
                // A row that will never yield has a room of infinity or NaN, and so is not met.
                Quad rate = Simd.Four(rates, row),
                    force = Simd.Four(now, row) += step * rate;
                reached = Vector256
                    .LessThanOrEqual((Simd.Four(ahead, row) - step) * Vector256.Abs(rate), share * Vector256.Abs(force))
                    .ExtractMostSignificantBits();
            }

            for (; reached != 0; reached &= reached - 1)
            {
                int index = (int)row - 4 + (int)uint.TrailingZeroCount(reached);
                met.Add((EventKind.Yield, index, now[index]));
            }
        }
    }
}
