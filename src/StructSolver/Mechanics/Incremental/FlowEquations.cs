using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace StructSolver.Mechanics.Incremental;

/// <summary>The conditions that keep each active flow's force on its facet, and their linear form at the start of a step.</summary>
internal sealed class FlowEquations(StaticModel model, ReferenceStiffness stiffness, FrameState state)
{
    // The step, as a share of the range of thrust, for a capacity's slope by differences.
    private const double AxialProbe = 1e-7;

    // Every hinge hardens by this share of its stiffness, which shares the rotation among flat hinges and keeps a mechanism solvable.
    private const double TraceHardening = 1e-8;

    private readonly Actions actions = model.Actions;
    private readonly OrderedLu matrix = new();
    private Condition[] conditions = [];
    private double[] stiffnesses = [];
    private double[] scratch = [];

    // The responses that the active flows add, each with its flow and its share of that.
    private WeightedColumn[] columns = [];
    private (int Flow, double Share)[] shares = [];

    private int columnCount;
    private int count;

    /// <summary>Those of ruptured hinges come first, and those of one hinge together.</summary>
    public List<Flow> Active { get; } = [];

    /// <summary>Forces a little way along the branch, whose axial forces the linear form takes where a law kinks in between.</summary>
    public double[]? Ahead { get; set; }

    /// <summary>How many modes of the active flows have negative stiffness.</summary>
    public int UnstableModes => matrix.NegativePivots;

    /// <summary>The last active flow that brings such a mode.</summary>
    public int Destabilising => matrix.LastNegative;

    /// <summary>Whether the active flows make a mechanism that the driver moves without meeting any resistance.</summary>
    public bool IsFlat { get; private set; }

    /// <summary>Whether the strength of any active flow follows an axial force.</summary>
    public bool FollowsThrust { get; private set; }

    /// <summary>A flow's own elastic stiffness.</summary>
    public double Stiffness(in Flow flow) =>
        flow.Facet.First * flow.Facet.First * actions[flow.Hinge.First].Stiffness
        + flow.Facet.Second * flow.Facet.Second * actions[flow.Hinge.Second].Stiffness;

    /// <summary>The product of two steps' flows through those stiffnesses, still in four parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Energy(Increment a, Increment b) =>
        Fours.Weighted(stiffnesses, Fours.Padded(count), a.Values, b.Values, a.FlowsAt);

    /// <summary>Factors the linear equations, and solves them for a unit of the driver's parameter.</summary>
    /// <param name="elasticWork">Twice the strain energy of the driver's elastic response.</param>
    public void Linearise(Driver driver, double elasticWork, Increment rates)
    {
        double[] driven = driver.Response(stiffness);
        TakeActive();
        Span<double> amounts = scratch.AsSpan(0, count),
            firmed = scratch.AsSpan(count, count);
        matrix.Resize(count);
        for (int i = 0; i < count; i++)
        {
            FillRow(i, driver, driven);
            amounts[i] = conditions[i].Load;
        }

        matrix.Factor();
        matrix.Solve(amounts);
        (double work, double driving) = (0, 0);
        for (int i = 0; i < amounts.Length; i++)
        {
            firmed[i] = conditions[i].Hardening * amounts[i];
            (work, driving) = (work + amounts[i] * firmed[i], driving + amounts[i] * conditions[i].Load);
        }

        // Rounding alone can move a mechanism on which the driver does no work.
        IsFlat = Math.Abs(driving) < 2 * work && work > RoundOff.Share * elasticWork;
        if (!IsFlat)
        {
            // One round of refinement takes the firming out of the forces again.
            matrix.Solve(firmed);
            for (int i = 0; i < amounts.Length; i++)
            {
                amounts[i] += firmed[i];
            }
        }

        rates.Clear(count);
        Fours.Copy(rates.Values, driven, driven.Length);
        rates.Drive = 1;
        AddFlows(amounts, rates);
    }

    /// <summary>
    /// Adds to a step's update, which has no flows yet, those that bring the active forces back to their facets. Only flows off the
    /// tangent are firmed.
    /// </summary>
    public void Correct(Increment step, Increment update, Increment tangent, double length)
    {
        Span<double> excess = scratch.AsSpan(0, count);
        ReadOnlySpan<Condition> all = conditions.AsSpan(0, excess.Length);
        ReadOnlySpan<double> flows = step.Flows[..excess.Length],
            straight = tangent.Flows[..excess.Length];
        (double[] made, double[] added) = (step.Values, update.Values);
        for (int i = 0; i < excess.Length; i++)
        {
            ref readonly Condition condition = ref all[i];
            double deformed = condition.IsAlone ? flows[i] : Deformation(Active[i], flows),
                gained = deformed >= 0 && !condition.FollowsThrust
                    ? condition.Slope * deformed
                    : Active[i]
                        .Capacity(
                            condition.Deformation + deformed,
                            condition.Compression - condition.Tension(made) - condition.Tension(added)
                        )
                        .Force - condition.Capacity;
            excess[i] =
                condition.Along(made)
                + condition.Along(added)
                - gained
                - condition.Hardening * (flows[i] - length * straight[i])
                + step.Drive * condition.Shed;
        }

        matrix.Solve(excess);
        AddFlows(excess, update);
    }

    /// <summary>Whether a step keeps every active flow on a straight line, so that the linear form is exact for it.</summary>
    public bool IsStraight(Increment step)
    {
        ReadOnlySpan<double> flows = step.Flows[..count];
        for (int i = 0; i < flows.Length; i++)
        {
            if (!conditions[i].IsAlone || !(flows[i] >= 0))
            {
                return false;
            }
        }

        return !FollowsThrust;
    }

    /// <summary>By how much a step raises a force over its facet.</summary>
    public double Excess(in Flow flow, Increment step)
    {
        PlasticHinge hinge = flow.Hinge;
        double before = hinge.Along(flow.Facet, state.Plastic),
            compression = hinge.Compression(state.Forces);
        double after = flow.Capacity(before + Deformation(flow, step.Flows), compression + hinge.Compression(step.Forces)).Force;
        return hinge.Along(flow.Facet, step.Forces) - (after - flow.Capacity(before, compression).Force);
    }

    // What some amounts of the active flows add to the plastic deformation along a facet.
    private double Deformation(in Flow along, ReadOnlySpan<double> amounts)
    {
        double sum = 0;
        ReadOnlySpan<Flow> flows = CollectionsMarshal.AsSpan(Active);
        for (int j = 0; j < flows.Length; j++)
        {
            sum += flows[j].Index == along.Index ? amounts[j] * along.Cosine(flows[j]) : 0;
        }

        return sum;
    }

    private void AddFlows(ReadOnlySpan<double> amounts, Increment step)
    {
        Span<WeightedColumn> moving = columns.AsSpan(0, columnCount);
        Span<double> flows = step.Flows;
        for (int i = 0; i < moving.Length; i++)
        {
            (int flow, double share) = shares[i];
            moving[i].Weight = share * (flows[flow] = amounts[flow]);
        }

        Fours.AddColumns(step.Values, actions.ResponseSize, moving);
    }

    private void TakeActive()
    {
        ReadOnlySpan<Flow> flows = CollectionsMarshal.AsSpan(Active);
        (count, columnCount, FollowsThrust) = (flows.Length, 0, false);
        if (count > conditions.Length)
        {
            int room = Fours.Padded(Math.Max(8, 2 * count));
            (conditions, stiffnesses, scratch) = (new Condition[room], new double[room], new double[2 * room]);
            (columns, shares) = (new WeightedColumn[2 * room], new (int, double)[2 * room]);
        }

        for (int i = 0; i < flows.Length; i++)
        {
            ref readonly Flow flow = ref flows[i];
            ref Condition condition = ref conditions[i];
            PlasticHinge hinge = flow.Hinge;
            (condition.First, condition.Second) = (actions.Unknowns + hinge.First, actions.Unknowns + hinge.Second);
            (condition.OnFirst, condition.OnSecond) = (flow.Facet.First, flow.Facet.Second);
            condition.FollowsThrust = hinge is { Thrusts.Length: > 0, Axial: not Actions.None };
            condition.Axial = actions.Unknowns + Math.Max(0, hinge.Axial);
            condition.IsAlone = (i == 0 || flows[i - 1].Index != flow.Index) && (i + 1 == flows.Length || flows[i + 1].Index != flow.Index);
            (condition.Deformation, condition.Compression) = (hinge.Along(flow.Facet, state.Plastic), hinge.Compression(state.Forces));
            (condition.Capacity, condition.Slope) = flow.Capacity(condition.Deformation, condition.Compression);
            (stiffnesses[i], FollowsThrust) = (Stiffness(flow), FollowsThrust || hinge.Thrusts.Length > 0);
            Note(i, flow.Facet.First, hinge.First);
            Note(i, flow.Facet.Second, hinge.Second);
        }

        stiffness.CompleteColumns();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(int flow, double share, int action)
    {
        if (share != 0)
        {
            (shares[columnCount], columns[columnCount].Values) = ((flow, share), stiffness.Column(action));
            columnCount++;
        }
    }

    private void FillRow(int i, Driver driver, double[] driven)
    {
        ReadOnlySpan<Flow> flows = CollectionsMarshal.AsSpan(Active);
        ref readonly Flow flow = ref flows[i];
        ref Condition condition = ref conditions[i];
        (double capacity, double slope, double perCompression) = (condition.Capacity, condition.Slope, 0);
        if (condition.FollowsThrust)
        {
            double compression = Ahead is null ? condition.Compression : flow.Hinge.Compression(Ahead),
                nudge = AxialProbe * (flow.Hinge.Thrusts[^1] - flow.Hinge.Thrusts[0]);
            (capacity, slope) = Ahead is null ? (capacity, slope) : flow.Capacity(condition.Deformation, compression);
            perCompression = nudge > 0 ? (flow.Capacity(condition.Deformation, compression + nudge).Force - capacity) / nudge : 0;
        }

        Span<double> row = matrix.Row(i);
        ReadOnlySpan<WeightedColumn> moving = columns.AsSpan(0, columnCount);
        (int first, double onFirst, bool isOnOneForce) = (
            condition.First,
            condition.OnFirst,
            condition.OnSecond == 0 && perCompression == 0
        );
        for (int k = 0; k < moving.Length; k++)
        {
            (double[] column, (int other, double share)) = (moving[k].Values, shares[k]);
            row[other] -=
                share * (isOnOneForce ? onFirst * column[first] : condition.Along(column) + perCompression * column[condition.Axial]);
        }

        for (int j = 0; !condition.IsAlone && j < flows.Length; j++)
        {
            row[j] += j != i && flows[j].Index == flow.Index ? slope * flow.Cosine(flows[j]) : 0;
        }

        condition.Hardening = TraceHardening * model.HardeningScale(flow.Hinge, capacity);
        row[i] += slope + condition.Hardening;
        condition.Shed = flow.IsBroken && driver.Shed is { } shed ? flow.Hinge.Along(flow.Facet, shed) : 0;
        condition.Load = condition.Along(driven) + perCompression * driven[condition.Axial] + condition.Shed;
    }

    /// <summary>An active flow at the start of a step.</summary>
    private struct Condition
    {
        /// <summary>Places in a response.</summary>
        public int First,
            Second,
            Axial;

        /// <summary>Whether no other flow of its hinge is active.</summary>
        public bool IsAlone;

        public bool FollowsThrust;

        public double OnFirst,
            OnSecond,
            Deformation,
            Compression,
            Capacity,
            Slope,
            Hardening;

        /// <summary>For a unit of the driver's parameter: the force that a ruptured hinge loses, and the whole excess.</summary>
        public double Shed,
            Load;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double Along(double[] response) => OnFirst * response[First] + OnSecond * response[Second];

        public readonly double Tension(double[] response) => FollowsThrust ? response[Axial] : 0;
    }
}
