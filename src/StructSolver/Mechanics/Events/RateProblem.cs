using System.Runtime.InteropServices;
using StructSolver.Mechanics.Linear;

namespace StructSolver.Mechanics.Events;

/// <summary>
/// Decides which hinges flow and which unload, and how fast. The flows minimise ½ zᵀ(H − Z + ρ b bᵀ) z −
/// bᵀz, each with the sign of its force.
/// Every change of the active set lowers that energy, so no set comes back and the search cannot cycle. A minimum is a stable branch.
/// </summary>
internal sealed class RateProblem
{
    // Each is tenfold. Loosening further would hide a real unloading, so the solver gives up instead.
    private const int MostLoosenings = 6;

    private const double FlatShare = 2e-14;
    private const int PassesBetweenLoosenings = 200;

    private readonly HingeInfluence influence;
    private readonly HingeStates states;
    private readonly List<int> waiting = [];
    private readonly List<int> neutral = [];
    private readonly Stack<int> softening = [];

    // The flows of broken hinges per unit load with every other hinge rigid, once they have been taken into the load.
    private readonly List<(int Hinge, double Flow)> brokenFlows = [];

    private readonly Scratch scratch;
    private readonly int unknowns;
    private readonly Comparison<int> steepestFirst;
    private double loadScale;
    private bool mayFall;
    private bool hasSoftened;
    private bool areBrokenInLoad;

    public RateProblem(ElasticModel model, HingeStates states, Scratch scratch)
    {
        (influence, this.states, this.scratch, unknowns) = (model.Influence, states, scratch, model.Mesh.Unknowns.Length);
        (Rows, Flow) = (new RigidRows(model, states, scratch), scratch.Any<double>(model.Rows.Padded));
        Active = Rows.Active;
        steepestFirst = (a, b) => states[a].Slope == states[b].Slope ? a - b : states[a].Slope.CompareTo(states[b].Slope);
    }

    public ActiveSet Active { get; }

    /// <summary>The rate of plastic deformation of each hinge, less what <see cref="AddBrokenFlows"/> adds.</summary>
    public double[] Flow { get; }

    public RigidRows Rows { get; }

    /// <summary>Positive while the load grows, 0 on a flat mechanism, negative past a peak.</summary>
    public double LoadRate { get; private set; }

    /// <summary>A force rate below this times its row's scale is rounding.</summary>
    public double Noise { get; private set; }

    /// <summary>After a failure, the mode that nothing holds.</summary>
    public UnresistedMode Unresisted { get; private set; }

    /// <param name="load">The force rates of the elastic frame.</param>
    /// <param name="mayFall">Whether the load's factor may turn back, or must advance.</param>
    public void Begin(double[] load, double scale, bool mayFall)
    {
        (loadScale, this.mayFall) = (scale, mayFall);
        Rows.DropBounds();
        waiting.AddRange(Active.Restraint > 0 ? Active.Hinges : []);
        Active.Reload(load);
        Array.Clear(Flow);
        brokenFlows.Clear();
        areBrokenInLoad = false;
    }

    /// <summary>Notes a hinge that has just yielded or changed its slope.</summary>
    /// <param name="before">Its slope until now; infinite if it was rigid.</param>
    public void Reconsider(int hinge, double before)
    {
        hasSoftened |= states[hinge].Slope < 0;
        if (states[hinge].Slope > before)
        {
            Rows.DropBounds();
        }

        if (Active.IsActive[hinge])
        {
            Active.RemoveAt(Active.Hinges.IndexOf(hinge));
        }

        waiting.Add(hinge);
        if (states[hinge].Slope < 0)
        {
            softening.Push(hinge);
        }
    }

    /// <summary>Returns false where no stable branch exists; see <see cref="Unresisted"/>.</summary>
    public bool Solve(CancellationToken cancellation)
    {
        neutral.Clear();
        AdmitWaiting();
        double rounding = ElasticModel.Rounding;
        for (int pass = 1; ; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            FindForceRates(Settle(), rounding);
            int worst = FindOverloaded();
            if (worst < 0 && !LetSoften())
            {
                return true;
            }

            if (worst >= 0 && !AdmitWaiting() && !Drive(worst) && !(mayFall && Restrain()))
            {
                return false;
            }

            // Only rounding can make the descent return to a set. A wider band for it ends that; the final
            // check still holds the result to its laws.
            int patience = PassesBetweenLoosenings + states.AtYield.Count;
            rounding *= pass % patience == 0 ? 10 : 1;
            if (pass >= Rounds.Of(nameof(RateProblem), MostLoosenings * patience))
            {
                throw new SolverException(
                    "the solver could not settle which hinges flow, as rounding hides the answer; make the stiffest members softer"
                );
            }
        }
    }

    public bool HasBrokenFlows => brokenFlows.Count > 0;

    public void AddBrokenFlows(double[] flows)
    {
        foreach ((int hinge, double flow) in brokenFlows)
        {
            flows[hinge] += LoadRate * flow;
        }
    }

    private bool AdmitWaiting()
    {
        // Of two hinges that could each soften alone, the steeper does, however they are numbered.
        if (waiting.Count > 1)
        {
            waiting.Sort(steepestFirst);
        }

        bool isAnyAdmitted = false;
        foreach (int hinge in CollectionsMarshal.AsSpan(waiting))
        {
            if (!Active.IsActive[hinge] && !TryAdmit(hinge))
            {
                Flow[hinge] = 0;
            }

            isAnyAdmitted |= Active.IsActive[hinge];
        }

        waiting.Clear();
        return isAnyAdmitted;
    }

    private bool TryAdmit(int hinge)
    {
        bool isStiff = Active.Probe(hinge) == Curvature.Positive;
        if (isStiff)
        {
            Active.Add(hinge);
        }

        return isStiff;
    }

    // Moves the flows toward the minimum over the active set, and drops each hinge whose flow would reverse on the way.
    private ReadOnlySpan<double> Settle()
    {
        while (true)
        {
            ReadOnlySpan<double> trial = Active.Solve();
            ReadOnlySpan<int> hinges = Active.Hinges;
            (int place, double share) = Active.IsAnyReversed() ? FirstToReverse(hinges, trial) : (-1, 0);
            if (place < 0)
            {
                Span<double> flows = Flow;
                for (int i = 0; i < trial.Length; i++)
                {
                    flows[hinges[i]] = trial[i];
                }

                return trial;
            }

            for (int i = 0; i < hinges.Length; i++)
            {
                SetFlow(hinges[i], Flow[hinges[i]] + share * (trial[i] - Flow[hinges[i]]));
            }

            Drop(place);
        }
    }

    private (int Place, double Share) FirstToReverse(ReadOnlySpan<int> hinges, ReadOnlySpan<double> targets)
    {
        (int Place, double Share, double Speed) first = (-1, double.PositiveInfinity, 0);
        for (int i = 0; i < targets.Length; i++)
        {
            if (states[hinges[i]].Side * targets[i] < 0)
            {
                double share = Flow[hinges[i]] / (Flow[hinges[i]] - targets[i]),
                    speed = Math.Abs(targets[i]) * Active.Scales[hinges[i]];
                first = share < first.Share || (share == first.Share && speed > first.Speed) ? (i, share, speed) : first;
            }
        }

        return (first.Place, first.Share);
    }

    private void FindForceRates(ReadOnlySpan<double> trial, double rounding)
    {
        double work = Active.Compliance(),
            size = Active.SizeOf(trial);
        LoadRate = 1 - Active.Restraint * work;
        LoadRate = mayFall && Math.Abs(LoadRate * work) < FlatShare * (size + 10 * Math.Abs(work)) ? 0 : LoadRate;
        Noise = rounding * (Math.Sqrt(size) + Math.Abs(LoadRate) * loadScale);
        bool isPlain = Active.Restraint == 0 && LoadRate == 1 && !hasSoftened;
        Rows.Begin(LoadRate, LoadRate == 0 && IsEndlessMechanism(size) ? [] : trial, isPlain ? work : null, Noise);
    }

    // On a mechanism of ductile hinges no force changes, and a hinge that is not part of it does not move.
    private bool IsEndlessMechanism(double size)
    {
        double least = UnresistedMode.Negligible * Math.Sqrt(size);
        foreach (int hinge in Active.Hinges)
        {
            if (double.IsFinite(states.ByRank.Corners[states.RankOf(hinge)]) && Math.Abs(Flow[hinge]) * Active.Scales[hinge] > least)
            {
                return false;
            }
        }

        foreach (int hinge in Active.Hinges)
        {
            Flow[hinge] = Math.Abs(Flow[hinge]) * Active.Scales[hinge] > least ? Flow[hinge] : 0;
        }

        return true;
    }

    // Lists as waiting the inactive hinges whose force would pass its bound, and returns the worst.
    private int FindOverloaded()
    {
        (int Hinge, double Excess) worst = (-1, 0);
        bool[] isActive = Active.IsActive;
        foreach (int hinge in states.AtYield.Count > Active.Count ? CollectionsMarshal.AsSpan(states.AtYield) : [])
        {
            if (isActive[hinge])
            {
                continue;
            }

            double excess = SideOf(hinge) * Rows.RateOf(hinge) / Active.Scales[hinge];
            if (excess > Noise && !neutral.Contains(hinge))
            {
                waiting.Add(hinge);
                worst = excess > worst.Excess ? (hinge, excess) : worst;
            }
        }

        return worst.Hinge;
    }

    // A hinge that starts to soften beside a flat one of its own strength feels no excess, and yet only its own flow is stable.
    private bool LetSoften()
    {
        while (softening.TryPop(out int hinge))
        {
            if (!Active.IsActive[hinge] && SideOf(hinge) * Rows.RateOf(hinge) >= -Noise * Active.Scales[hinge])
            {
                Drive(hinge);
                return true;
            }
        }

        return false;
    }

    // Lets an overloaded hinge of no positive stiffness flow until others unload and give it some. Returns false if none does.
    private bool Drive(int hinge)
    {
        int side = SideOf(hinge);
        while (Active.Probe(hinge) is var curvature && curvature != Curvature.Positive)
        {
            Unresisted = new UnresistedMode(Active, hinge, side, curvature);
            if (curvature == Curvature.Zero && Flow[hinge] == 0 && Unresisted.Work(Active.Load, loadScale, isShed: !mayFall) <= 0)
            {
                neutral.Add(hinge);
                return true;
            }

            (int place, double distance) = Unresisted.FirstToUnload(states, Flow);
            if (place < 0)
            {
                Flow[hinge] = 0;
                return false;
            }

            for (int i = 0; i < Active.Count; i++)
            {
                SetFlow(Active.Hinges[i], Flow[Active.Hinges[i]] + distance * side * Active.Mode[i]);
            }

            Flow[hinge] += distance * side;
            Drop(place);
        }

        Active.Add(hinge);
        return true;
    }

    // Stiffens the spring behind the load until it holds the runaway mode, which needs the load to do work on that mode.
    private bool Restrain()
    {
        Rows.DropBounds();
        if (states.Broken.Count > 0 && !areBrokenInLoad)
        {
            TakeBrokenIntoLoad();
            return true;
        }

        if (Unresisted.StiffeningToHold(loadScale) is not double added)
        {
            return false;
        }

        Active.Stiffen(added);
        neutral.Clear();
        return true;
    }

    // The spring drives the work that the load does on the hinges. Broken ones turn back as the load falls,
    // so they must count as part of the elastic frame for that work to keep growing.
    private void TakeBrokenIntoLoad()
    {
        waiting.AddRange(Active.Hinges);
        Active.Clear();
        Array.Clear(Flow);
        foreach (int hinge in states.Broken)
        {
            TryAdmit(hinge);
        }

        ReadOnlySpan<double> trial = Active.Solve();
        double[] load = [.. Active.Load];
        influence.AddForces(Active.Hinges, trial, load, scratch.Any<double>(unknowns));
        for (int i = 0; i < Active.Count; i++)
        {
            load[Active.Hinges[i]] = 0;
            brokenFlows.Add((Active.Hinges[i], trial[i]));
        }

        loadScale += Math.Sqrt(brokenFlows.Sum(broken => Math.Pow(broken.Flow * Active.Scales[broken.Hinge], 2)));
        areBrokenInLoad = true;
        Active.Reload(load);
        AdmitWaiting();
    }

    private int SideOf(int hinge) => states[hinge].IsBroken ? (Rows.RateOf(hinge) < 0 ? -1 : 1) : states[hinge].Side;

    private void SetFlow(int hinge, double flow) => Flow[hinge] = states[hinge].Side * flow < 0 ? 0 : flow;

    private void Drop(int place)
    {
        Flow[Active.Hinges[place]] = 0;
        Active.RemoveAt(place);
        neutral.Clear();
    }
}
