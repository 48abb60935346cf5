using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Elements;

namespace StructSolver.Mechanics.Incremental;

/// <summary>
/// Solves one step along the path with the active flows fixed. The step's length is its projection on the tangent, measured as the root
/// of an energy, so it passes peaks and snap-back alike. Broyden's updates make up for what the reference stiffness leaves out.
/// </summary>
internal sealed class StepSolver
{
    // The secant update is not scaled by a divisor smaller than this.
    private const double LeastDivisor = 1e-3;

    // A very short step is judged against this share of the path so far, which bounds its rounding.
    private const double LeastScale = 1e-5;

    private const double Tolerance = 1e-8;
    private const double RoughTolerance = 1e-6;
    private const int MostIterations = 25;

    // What an update leaves is taken to be this many times what the last two suggest, and no less than a share of the update.
    private const double Caution = 10;
    private const double LeastLeft = 1e-3;

    private readonly Actions actions;
    private readonly ReferenceStiffness stiffness;
    private readonly FlowEquations equations;
    private readonly FrameState state;
    private readonly List<Increment> updates = [];
    private readonly double[] updateSizes = new double[MostIterations];

    // Laid against a response from the vector in which its forces start.
    private readonly double[] flexibilities;
    private readonly int firstForces;

    // By drift, in whole vectors. At the start of the step: the drift, and the axial force, that the reference stiffness lacks.
    private readonly double[] lackedDrifts;
    private readonly double[] lackedForces;
    private readonly double[] inverseLengths;
    private readonly int[] axials;
    private double driveWeight;

    // The most that an update of this step has measured, over the square of the P-Δ forces that it made up for.
    private double gain;

    public StepSolver(Actions actions, ReferenceStiffness stiffness, FlowEquations equations, FrameState state)
    {
        (this.actions, this.stiffness, this.equations, this.state) = (actions, stiffness, equations, state);
        (Tangent, firstForces) = (NewIncrement(), actions.Unknowns & -4);
        int drifts = Fours.Padded(actions.Drifts.Length);
        (lackedDrifts, lackedForces, inverseLengths, axials) = (
            new double[drifts],
            new double[drifts],
            new double[drifts],
            new int[drifts]
        );
        for (int i = 0; i < actions.Drifts.Length; i++)
        {
            (axials[i], inverseLengths[i]) = (actions.Unknowns + actions.Drifts[i].Axial, actions.Drifts[i].InverseLength);
        }

        flexibilities = new double[actions.ResponseSize - firstForces];
        for (int action = 0; action < actions.Count; action++)
        {
            flexibilities[actions.Unknowns - firstForces + action] = 1 / actions[action].Stiffness;
        }
    }

    /// <summary>The direction of the linear equations, of unit length.</summary>
    public Increment Tangent { get; }

    /// <summary>Whether the tangent is the path itself up to the next event.</summary>
    public bool IsLinear => actions.Drifts.Length == 0 && !equations.FollowsThrust;

    /// <summary>The most iterations that a solution has taken since this was last cleared.</summary>
    public int Effort { get; set; }

    public Increment NewIncrement() => new(actions);

    /// <summary>The length of the path from no load to the start of the step, had it been elastic.</summary>
    public double SoFar { get; private set; }

    /// <summary>Finds the tangent on which the driver's parameter grows. Returns its length for a unit of the parameter.</summary>
    public double Aim(Driver driver)
    {
        ReadOnlySpan<double> forces = state.Forces,
            reference = stiffness.Forces,
            taken = stiffness.Drifts;
        for (int i = 0; i < taken.Length; i++)
        {
            int axial = actions.Drifts[i].Axial;
            (lackedDrifts[i], lackedForces[i]) = (-taken[i], forces[axial] - reference[axial]);
        }

        actions.AddDrifts(state.Response, lackedDrifts);

        double[] driven = driver.Response(stiffness);
        (SoFar, driveWeight) = (Math.Sqrt(Vector256.Sum(Energy(state.Response, state.Response))), Vector256.Sum(Energy(driven, driven)));
        equations.Linearise(driver, driveWeight, Tangent);
        gain = 0;
        double length = Math.Sqrt(Product(Tangent, Tangent));
        Tangent.Set(length > 0 ? 1 / length : 0, Tangent);
        if (equations.IsFlat && actions.Drifts.Length == 0)
        {
            // No force changes on a flat mechanism; what the tangent holds comes from the firming alone.
            Tangent.Forces.Clear();
            Tangent.Drive = 0;
            foreach (Spring spring in actions.Mesh.Springs)
            {
                Tangent.Values[spring.Equation] = 0;
            }
        }

        return length;
    }

    /// <summary>Reverses the tangent if the parameter is to fall.</summary>
    public void Turn(bool falls)
    {
        if (falls)
        {
            Tangent.Set(-1, Tangent);
        }
    }

    /// <summary>
    /// Improves a guess, whose projection on the tangent is this length, until it is a step of the path. Returns false if it does not converge.
    /// </summary>
    /// <param name="isRough">Whether only its direction matters.</param>
    public bool Solve(double length, Increment step, bool isRough = false)
    {
        if (IsLinear || (equations.IsFlat && actions.Drifts.Length == 0))
        {
            step.Set(length, Tangent);
            return true;
        }

        // On a mechanism the length is nearly all flow, which would hide errors in the forces; a minute step would drown in their rounding.
        double scale = Math.Max(LeastScale * SoFar, length <= SoFar ? length : Math.Min(length, SoFar + Math.Sqrt(Change(step, step))));
        double allowed = (isRough ? RoughTolerance : Tolerance) * scale,
            enough = allowed * allowed;
        for (int iteration = 0; iteration < Rounds.Of(nameof(StepSolver), MostIterations); iteration++)
        {
            Effort = Math.Max(Effort, iteration);
            if (updates.Count == iteration)
            {
                updates.Add(NewIncrement());
            }

            Increment update = updates[iteration];
            double missing = FindMissing(step, update);

            // A guess between earlier solutions often lacks too little to be worth a solution.
            if (gain > 0 && gain * missing * Caution <= enough && equations.IsStraight(step))
            {
                return true;
            }

            if (axials.Length > 0)
            {
                stiffness.RespondAcrossDrifts(update.Loads[..actions.Drifts.Length], update.Values);
            }

            equations.Correct(step, update, Tangent, length);
            update.Add(-Product(Tangent, update), Tangent);
            double size = Change(update, update),
                rate = iteration > 0 ? size / updateSizes[iteration - 1] : 1;

            gain = missing > 0 ? double.MaxNative(gain, size / missing) : gain;

            // The arithmetic of very stiff members can keep the last digits from settling.
            bool isStalled = iteration > 0 && size <= 1e4 * enough && rate > 0.25;
            if (isStalled || size * Math.Clamp(Caution * Caution * rate, LeastLeft * LeastLeft, 1) <= enough)
            {
                step.Add(1, update);
                return true;
            }

            if (!(size < 100 * length * length))
            {
                return false;
            }

            updateSizes[iteration] = iteration > 0 ? Accelerate(update, iteration) : size;
            step.Add(1, update);
        }

        return false;
    }

    // Broyden's method in the form that keeps only its steps (Kelley, Iterative Methods for Linear and Nonlinear Equations, 1995).
    private double Accelerate(Increment update, int iteration)
    {
        for (int j = 0; j < iteration - 1; j++)
        {
            update.Add(Change(updates[j], update) / updateSizes[j], updates[j + 1]);
        }

        double kept = 1 - Change(updates[iteration - 1], update) / updateSizes[iteration - 1];
        update.Set(Math.Abs(kept) > LeastDivisor ? 1 / kept : 1, update);
        return Change(update, update);
    }

    // Starts an update with those P-Δ forces of a step that neither the reference stiffness nor its loads hold. Returns their square.
    [MethodImpl(Simd.Kernel)]
    private double FindMissing(Increment step, Increment update)
    {
        update.Clear(equations.Active.Count);
        actions.AddDrifts(step.Values, update.Loads);
        (double[] made, double[] missing, int[] at, int first) = (step.Values, update.Values, axials, actions.ResponseSize);
        Vector256<double> squares = default;
        for (int i = 0; i + 3 < at.Length; i += 4)
        {
            Vector256<double> axial = Vector256.Create(made[at[i]], made[at[i + 1]], made[at[i + 2]], made[at[i + 3]]),
                moved = Simd.Four(missing, first + i),
                moment = axial * Simd.Four(lackedDrifts, i) + (axial + Simd.Four(lackedForces, i)) * moved,
                load = Simd.Four(missing, first + i) = moment * Simd.Four(inverseLengths, i) - Simd.Four(made, first + i);
            squares += load * load;
        }

        return Vector256.Sum(squares);
    }

    // Leaves out the flows, whose sharing among flat hinges is only as exact as the firming allows.
    [MethodImpl(Simd.Kernel)]
    private double Change(Increment a, Increment b) => Vector256.Sum(Energy(a.Values, b.Values)) + driveWeight * a.Drive * b.Drive;

    [MethodImpl(Simd.Kernel)]
    private double Product(Increment a, Increment b) => Vector256.Sum(Energy(a.Values, b.Values) + equations.Energy(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Energy(double[] a, double[] b) => Fours.Weighted(flexibilities, flexibilities.Length, a, b, firstForces);
}
