using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Linear;

namespace StructSolver.Mechanics.Events;

/// <summary>The stiffness of a hinge against its own flow while the active hinges flow to keep to their laws.</summary>
internal enum Curvature
{
    Positive,
    Zero,
    Negative,
}

/// <summary>
/// The hinges that flow, with the factor of their matrix H − Z + ρ b bᵀ, which is kept positive definite.
/// H holds the slopes, b the forces of the growing load, and ρ is <see cref="Restraint"/>.
/// </summary>
internal sealed class ActiveSet
{
    /// <summary>The factor of this many takes 500 MB.</summary>
    public const int MostHinges = 6_000;

    // Shares of a hinge's squared scale. Above the first a pivot is surely positive; else it is judged
    // against the rounding of its whole mode.
    private const double SurelyPositive = 1e-7;
    private const double PivotRounding = 2e-14;
    private const int FirstRoom = 128;

    private readonly HingeInfluence influence;
    private readonly HingeStates states;
    private readonly double[] forces;
    private readonly UpdatableCholesky factor = new();
    private int[] hinges;

    // By place among the active hinges.
    private double[] activeScales,
        sides,
        reduced,
        row,
        mode,
        flows,
        pending;

    // The columns of the first active hinges, of which so many are known.
    private ArraySegment<double>[] columns = new ArraySegment<double>[FirstRoom];
    private bool isReducedStale;
    private int known;

    // The least pivot so far, over the size of its mode. Later modes may be larger by as much.
    private double softest = 1;

    /// <param name="forces">Of every row, which take the effects of pending deformations.</param>
    public ActiveSet(ElasticModel model, HingeStates states, double[] toYield, double[] forces, Scratch scratch)
    {
        this.forces = forces;
        (influence, this.states, ToYield, Load) = (model.Influence, states, toYield, []);
        (IsActive, Scales) = (scratch.Zeros<bool>(model.Rows.Padded), scratch.Copy(model.Rows.RootStiffness));
        (hinges, activeScales, sides, reduced) = (scratch.Any<int>(FirstRoom), Zeros(), Zeros(), Zeros());
        (row, mode, flows, pending, Reaches, Strays) = (Zeros(), Zeros(), Zeros(), Zeros(), Zeros(), Zeros());

        double[] Zeros() => scratch.Zeros<double>(FirstRoom);
    }

    public int Count => factor.Size;

    public ReadOnlySpan<int> Hinges => hinges.AsSpan(0, Count);

    public bool[] IsActive { get; }

    /// <summary>For each row, the scale of its rounding; it sharpens when the hinge is first probed.</summary>
    public double[] Scales { get; }

    /// <summary>The <see cref="InfluenceColumn.Reach"/> of each hinge that has been probed, by its rank. </summary>
    public double[] Reaches { get; private set; }

    /// <summary>Likewise its <see cref="InfluenceColumn.Stray"/>.</summary>
    public double[] Strays { get; private set; }

    /// <summary>b.</summary>
    public double[] Load { get; private set; }

    /// <summary>ρ: the stiffness of a spring through which the load is applied, so that it can fall. 0 is a dead weight.</summary>
    public double Restraint { get; private set; }

    /// <summary>Of the last hinge probed.</summary>
    public double Pivot { get; private set; }

    /// <summary>The flows of the active hinges per unit flow of the last hinge probed, unless its curvature was positive.</summary>
    public ReadOnlySpan<double> Mode => mode.AsSpan(0, Count);

    /// <summary>The sum of the squares of that mode's flows times their scales.</summary>
    public double ModeSize { get; private set; }

    private double[] ToYield { get; }

    /// <summary>
    /// Their <see cref="InfluenceColumn.Relief"/>, if they are no more than <see cref="HingeInfluence.MostColumnsToSum"/>.
    /// </summary>
    public ReadOnlySpan<ArraySegment<double>> Columns
    {
        get
        {
            for (; known < Count; known++)
            {
                columns[known] = influence.Column(hinges[known], ToYield).Relief;
            }

            return columns.AsSpan(0, Count);
        }
    }

    /// <summary>By place: the flows last solved for, and the plastic deformations whose effects the rows' forces still lack.</summary>
    public (double[] Flows, double[] Pending) Latest => (flows, pending);

    public void Advance(double distance) => Simd.AddScaled(pending.AsSpan(0, Count), distance, flows);

    public void ApplyPending()
    {
        Simd.SubtractColumns(forces, Columns, pending);
        Array.Clear(pending);
    }

    /// <summary>The sum of the squares of the active hinges' flows times their scales.</summary>
    public double SizeOf(ReadOnlySpan<double> flows) => Simd.SquaredProduct(flows[..Count], activeScales);

    /// <summary>Changes b. The factor of a restrained set depends on b, so that set is emptied.</summary>
    public void Reload(double[] load)
    {
        if (Restraint > 0)
        {
            Clear();
        }

        (Load, Restraint, isReducedStale) = (load, 0, true);
    }

    public void Release() => factor.Release();

    public void Clear()
    {
        Array.Clear(IsActive);
        factor.Clear();
        (softest, known) = (1, 0);
    }

    public void Stiffen(double added)
    {
        for (int i = 0; i < Count; i++)
        {
            row[i] = Math.Sqrt(added) * Load[hinges[i]];
        }

        factor.AddProduct(row);
        (Restraint, isReducedStale) = (Restraint + added, true);
    }

    /// <summary>Finds the pivot that an inactive hinge would add.</summary>
    public Curvature Probe(int hinge)
    {
        InfluenceColumn column = influence.Column(hinge, ToYield);
        if (Reaches.Length < states.Yielded.Length)
        {
            (Reaches, Strays) = (Wider(Reaches, 2 * states.Yielded.Length), Wider(Strays, 2 * states.Yielded.Length));
        }

        int rank = states.RankOf(hinge);
        (Scales[hinge], Reaches[rank], Strays[rank]) = (column.Scale, column.Reach, column.Stray);
        ReadOnlySpan<double> relief = column.Relief,
            load = Load;
        double coupling = Restraint * load[hinge];
        ReadOnlySpan<int> active = Hinges;
        Span<double> entries = row.AsSpan(0, active.Length);
        for (int i = 0; i < entries.Length; i++)
        {
            entries[i] = relief[active[i]];
        }

        for (int i = 0; coupling != 0 && i < entries.Length; i++)
        {
            entries[i] += coupling * load[active[i]];
        }

        factor.Forward(row);
        Pivot = relief[hinge] + states[hinge].Slope + coupling * load[hinge] - Simd.Dot(entries, entries);
        ModeSize = SquaredScale(hinge);
        if (Pivot > Math.Max(SurelyPositive, 100 * PivotRounding / softest) * ModeSize)
        {
            return Curvature.Positive;
        }

        entries.CopyTo(mode);
        factor.Backward(mode);
        for (int i = 0; i < Count; i++)
        {
            mode[i] = -mode[i];
            ModeSize += mode[i] * mode[i] * SquaredScale(hinges[i]);
        }

        return Math.Abs(Pivot) <= PivotRounding * ModeSize ? Curvature.Zero
            : Pivot > 0 ? Curvature.Positive
            : Curvature.Negative;
    }

    /// <summary>Adds the hinge just probed, whose curvature was positive.</summary>
    public void Add(int hinge)
    {
        if (Count == MostHinges)
        {
            throw new SolverException("more than the limit of 6,000 hinges flow at once; use fewer elements");
        }

        reduced[Count] = (Load[hinge] - Simd.Dot(row.AsSpan(0, Count), reduced)) / Math.Sqrt(Pivot);
        (hinges[Count], IsActive[hinge], softest) = (hinge, true, Math.Min(softest, Pivot / ModeSize));
        (activeScales[Count], sides[Count], flows[Count], pending[Count]) = (Scales[hinge], states[hinge].Side, 0, 0);
        factor.Append(row, Pivot);
        if (Count == hinges.Length)
        {
            Grow();
        }
    }

    public void RemoveAt(int place)
    {
        if (pending[place] != 0)
        {
            Simd.AddScaled(forces, -pending[place], Columns[place]);
        }

        IsActive[hinges[place]] = false;
        Array.Copy(pending, place + 1, pending, place, Count - place - 1);
        Array.Copy(hinges, place + 1, hinges, place, Count - place - 1);
        Array.Copy(activeScales, place + 1, activeScales, place, Count - place - 1);
        Array.Copy(sides, place + 1, sides, place, Count - place - 1);
        if (place < known)
        {
            Array.Copy(columns, place + 1, columns, place, --known - place);
        }

        factor.Remove(place, reduced);
    }

    /// <summary>The flows that keep every active hinge on its law, whatever their signs.</summary>
    public ReadOnlySpan<double> Solve()
    {
        Reduced().CopyTo(flows);
        factor.Backward(flows);
        return flows.AsSpan(0, Count);
    }

    /// <summary>Whether any of those flows goes against its hinge's side.</summary>
    public bool IsAnyReversed()
    {
        Vector256<double> least = default;
        int i = 0;
        for (; i + 4 <= Count; i += 4)
        {
            least = Vector256.MinNative(Simd.Four(sides, i) * Simd.Four(flows, i), least);
        }

        bool isAny = Vector256.LessThanAny(least, default);
        for (; i < Count; i++)
        {
            isAny |= sides[i] * flows[i] < 0;
        }

        return isAny;
    }

    /// <summary>The work that b does on those flows.</summary>
    public double Compliance() => Simd.Dot(Reduced(), reduced);

    // L⁻¹ b.
    private ReadOnlySpan<double> Reduced()
    {
        if (isReducedStale)
        {
            for (int i = 0; i < Count; i++)
            {
                reduced[i] = Load[hinges[i]];
            }

            factor.Forward(reduced);
            isReducedStale = false;
        }

        return reduced.AsSpan(0, Count);
    }

    private static T[] Wider<T>(T[] values, int room)
    {
        Array.Resize(ref values, room);
        return values;
    }

    private void Grow()
    {
        int room = 2 * Count;
        (hinges, columns, activeScales, sides) = (Wider(hinges, room), Wider(columns, room), Wider(activeScales, room), Wider(sides, room));
        pending = Wider(pending, room);
        (reduced, row, mode, flows) = (Wider(reduced, room), Wider(row, room), Wider(mode, room), Wider(flows, room));
    }

    private double SquaredScale(int hinge) =>
        Scales[hinge] * Scales[hinge] + Math.Abs(states[hinge].Slope) + Restraint * Load[hinge] * Load[hinge];
}
