namespace StructSolver.Mechanics.Incremental;

/// <summary>
/// Decides which of the hinges at yield flow, and whether the load rises or falls. It rises while the flows have no mode of negative
/// stiffness and falls while they have one. With more, the path has forked, and flows are dropped until the deformation has localised.
/// </summary>
internal sealed class BranchFinder(FlowEquations equations, StepSolver solver, FrameState state)
{
    // The first step of a branch, as a share of the path so far: short enough to give its rates, long enough to keep ten digits.
    private const double ProbeShare = 1e-5;
    private const double Negligible = 1e-7;
    private const double LoosestRounding = 1e-4;
    private const int PassesWithAllChanges = 4;
    private const int PassesOnTheTangent = 8;

    // A search whose failure would end the run goes on this many times longer.
    private const int MorePassesAtTheEnd = 8;
    private const ulong Scrambler = 6364136223846793005;

    private readonly List<int> wrong = [];
    private readonly HashSet<ulong> tried = [];
    private readonly List<int> activeIndices = [];
    private double negligible;

    /// <summary>Whether the probe did not converge, so that the branch was judged on the linear equations alone.</summary>
    public bool HasProbeFailed { get; private set; }

    /// <summary>A very short step along the branch.</summary>
    public Increment Probe { get; } = solver.NewIncrement();

    /// <summary>Whether any set of flows that the last search tried was a mechanism or unstable.</summary>
    public bool HasMetInstability { get; private set; }

    /// <summary>Whether the last search tried every set of flows.</summary>
    public bool IsExhausted { get; private set; }

    public double ProbeLength { get; private set; }

    /// <summary>Sets the active flows, the tangent and the probe. Returns false if no branch leads on from here.</summary>
    /// <param name="candidates">The ruptured hinges' flows, then the facets that the forces have reached.</param>
    public bool Find(Driver driver, List<Flow> candidates, bool mayFall, CancellationToken cancellation)
    {
        // A stable frame always has a branch, which only rounding can hide. The final check still holds the result to its laws.
        for (negligible = Negligible; !Search(driver, candidates, mayFall, cancellation); negligible *= 100)
        {
            if (HasMetInstability || negligible > LoosestRounding)
            {
                return false;
            }
        }

        return true;
    }

    private bool Search(Driver driver, List<Flow> candidates, bool mayFall, CancellationToken cancellation)
    {
        bool[] flowing = new bool[candidates.Count];
        flowing.AsSpan().Fill(true);
        (bool[] Flowing, bool Falls)? unstable = null;
        (HasMetInstability, equations.Ahead) = (false, null);
        int broken = 0;
        while (broken < candidates.Count && candidates[broken].IsBroken)
        {
            broken++;
        }

        IsExhausted = false;
        tried.Clear();
        for (
            int pass = 0;
            pass < (mayFall || !HasMetInstability ? MorePassesAtTheEnd : 1) * Rounds.Of(nameof(BranchFinder), 60 + 6 * candidates.Count);
            pass++
        )
        {
            cancellation.ThrowIfCancellationRequested();
            Activate(driver, candidates, flowing);
            int modes = equations.IsFlat && equations.UnstableModes == 1 ? 0 : equations.UnstableModes;
            bool falls = equations.UnstableModes > 0 && (mayFall || modes == 0),
                isStable = modes <= (mayFall ? 1 : 0);
            HasMetInstability |= modes > 0 || equations.IsFlat;
            if (modes > 0 && candidates[activeIndices[equations.Destabilising]].IsBroken)
            {
                Probe.Set(ProbeLength, solver.Tangent);
                IsExhausted = true;
                return false;
            }

            if (mayFall && modes > 0 && unstable is null && IsConsistent(candidates, flowing, isProbed: false))
            {
                unstable = ([.. flowing], false);
            }

            // The tangent sorts out most flows cheaply, but only the probe feels a corner that the axial force carries past a hinge.
            solver.Turn(falls);
            bool isConsistent =
                (pass >= PassesOnTheTangent || IsConsistent(candidates, flowing, isProbed: false))
                && IsConsistent(candidates, flowing, isProbed: true);
            if (HasProbeFailed && equations.Ahead is null)
            {
                equations.Ahead = [.. state.Forces];
                Simd.AddScaled(equations.Ahead, 1, Probe.Forces);
                continue;
            }

            if (isConsistent && !mayFall && Probe.Drive < 0 && !equations.IsFlat)
            {
                // The axial forces' share of the tangent, which the reference stiffness lacks, has turned the path back.
                HasMetInstability = true;
                return false;
            }

            if (isConsistent)
            {
                if (isStable)
                {
                    return true;
                }

                unstable = mayFall ? ([.. flowing], falls) : null;
                wrong.Add(activeIndices[equations.Destabilising]);
            }

            // A set that only the tangent has judged may still pass the probe.
            if (pass >= PassesOnTheTangent && tried.Add(Key(flowing)) && tried.Count == Math.ScaleB(1, candidates.Count - broken))
            {
                IsExhausted = true;
                break;
            }

            Change(flowing, pass, broken);
        }

        if (unstable is { } only)
        {
            Activate(driver, candidates, only.Flowing);
            solver.Turn(only.Falls);
            IsConsistent(candidates, only.Flowing, isProbed: true);
        }

        return unstable is not null;
    }

    private static ulong Key(bool[] flowing)
    {
        ulong key = 0;
        foreach (bool flows in flowing)
        {
            key = (key ^ (key >> 29)) * Scrambler + (flows ? 2ul : 1);
        }

        return key;
    }

    // All changes at once usually settle it. Murty's rule of the least index cannot cycle while the frame is stable. Where it does
    // come back to a set, other flows are changed until the set is new.
    private void Change(bool[] flowing, int pass, int broken)
    {
        for (int i = 0; i < wrong.Count; i++)
        {
            flowing[wrong[i]] ^= i == 0 || (pass < PassesWithAllChanges && equations.UnstableModes == 0);
        }

        for (ulong draw = (ulong)pass; tried.Contains(Key(flowing));)
        {
            draw = draw * Scrambler + 1;
            flowing[broken + (int)((draw >> 33) % (ulong)(flowing.Length - broken))] ^= true;
        }
    }

    private void Activate(Driver driver, List<Flow> candidates, bool[] flowing)
    {
        equations.Active.Clear();
        activeIndices.Clear();
        for (int i = 0; i < flowing.Length; i++)
        {
            if (flowing[i])
            {
                equations.Active.Add(candidates[i]);
                activeIndices.Add(i);
            }
        }

        double perUnit = solver.Aim(driver),
            sofar = solver.SoFar;
        ProbeLength =
            ProbeShare
            * (
                sofar > 0 ? sofar
                : equations.Active.Count == 0 && perUnit > 0 ? perUnit
                : 1
            );
    }

    // Lists the flows that would run backward, and the idle facets that their force would pass.
    private bool IsConsistent(List<Flow> candidates, bool[] flowing, bool isProbed)
    {
        Probe.Set(ProbeLength, solver.Tangent);
        HasProbeFailed = isProbed && !solver.Solve(ProbeLength, Probe, isRough: true);
        if (HasProbeFailed)
        {
            Probe.Set(ProbeLength, solver.Tangent);
        }

        wrong.Clear();

        for (int i = 0, active = 0; i < flowing.Length; i++)
        {
            // Most flows plainly run forward.
            double backward = flowing[i] ? -Probe.Flows[active++] : 0;
            if (flowing[i] && !(backward > 0))
            {
                continue;
            }

            Flow flow = candidates[i];
            double root = Math.Sqrt(equations.Stiffness(flow));
            if ((flowing[i] ? backward * root : equations.Excess(flow, Probe) / root) > negligible * ProbeLength && !flow.IsBroken)
            {
                wrong.Add(i);
            }
        }

        return wrong.Count == 0;
    }
}
