using System.Runtime.CompilerServices;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>
/// Lets the hinges deform until each carries what its law allows. It removes the excess forces in proportion, from one corner of a law to
/// the next (Katzenelson's method), so it is exact and needs no tolerance. Softening enters as a further excess, which lets a hinge snap.
/// </summary>
internal sealed class HingeSolver(StepStiffness stiffness, CyclicHinge[] hinges)
{
    // A force past its curve by this share of the peak is rounding.
    private const double NoExcess = 1e-10;

    // Shares the rotation among flat hinges that meet; the force that it leaves is an excess of the next step.
    private const double TraceHardening = 1e-7;
    private const double SettledSoftening = 1e-7;

    // Softening nearly as steep as the frame is stiff takes thousands of rounds.
    private const int MostRounds = 50_000;
    private const int PassesWithAllChanges = 3;

    private readonly int forcesAt = stiffness.Layout.Forces;
    private readonly OrderedLu matrix = new();
    private readonly int[] active = new int[hinges.Length];
    private readonly WeightedColumn[] columns = new WeightedColumn[hinges.Length];
    private readonly double[] flows = new double[hinges.Length];
    private readonly double[] rates = new double[hinges.Length];
    private readonly double[] change = new double[stiffness.Layout.Size];
    private int count;
    private bool isStale = true;

    // Whether every hinge is rigid in both directions.
    private bool isLocked;

    // Whether this step has come to more than a look at locked hinges.
    private bool isFlowing;

    /// <summary>Whether the last step did, so that hinges may have deformed.</summary>
    public bool HasFlowed { get; private set; }

    /// <summary>Each hinge at the start of that step.</summary>
    public (double Force, double Plastic)[] Before { get; } = new (double, double)[hinges.Length];

    /// <summary>The hinges that have yielded for the first time, or ruptured, since the list was last cleared.</summary>
    public List<(int Hinge, bool HasRuptured)> News { get; } = [];

    /// <summary>Returns false if the hinges make a mechanism that even the inertia of one step cannot hold.</summary>
    /// <param name="response">The displacements and forces with the hinges locked, which become those with the hinges settled.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Settle(double[] response) => (isLocked && StaysRigid(response)) || Flow(response);

    /// <summary>Lets locked hinges take their new forces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndStep(double[] response)
    {
        (HasFlowed, isFlowing) = (isFlowing, false);
        if (isLocked)
        {
            int first = forcesAt;
            foreach (CyclicHinge hinge in hinges)
            {
                hinge.Force = response[first + hinge.Action];
            }
        }
    }

    /// <summary>Ruptures a hinge between steps.</summary>
    public void Break(int hinge)
    {
        Unlock();
        hinges[hinge].Break();
        isStale = true;
        News.Add((hinge, true));
    }

    private bool Flow(double[] response)
    {
        Unlock();

        for (int round = 0; round < Rounds.Of(nameof(HingeSolver), MostRounds); round++)
        {
            if (!RemoveExcess(response, out bool isLeftOver))
            {
                return false;
            }

            if (!isLeftOver)
            {
                isLocked = !isStale && count == 0 && Array.TrueForAll(hinges, hinge => hinge.Direction == 0);
                return true;
            }
        }

        throw new SolverException("a softening hinge did not settle in a step of the motion; let its curve fall more gently");
    }

    private void Unlock()
    {
        for (int i = 0; i < hinges.Length && !isFlowing; i++)
        {
            Before[i] = (hinges[i].Force, hinges[i].Plastic);
        }

        (isLocked, isFlowing) = (false, true);
    }

    // Most steps find every hinge locked and within its bounds.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StaysRigid(double[] response)
    {
        int first = forcesAt;
        foreach (CyclicHinge hinge in hinges)
        {
            if (!(response[first + hinge.Action] >= hinge.Low && response[first + hinge.Action] <= hinge.High))
            {
                return false;
            }
        }

        return true;
    }

    private bool RemoveExcess(double[] response, out bool isLeftOver)
    {
        isLeftOver = false;
        for (int pass = 0, reversals = 0; pass < Rounds.Of(nameof(RemoveExcess), 1000 + 50 * hinges.Length); pass++)
        {
            if (isStale && !Factor())
            {
                return false;
            }

            FindRates(response.AsSpan(forcesAt));
            if (TurnBack(isOneAtATime: reversals >= PassesWithAllChanges))
            {
                reversals++;
                continue;
            }

            (int first, double share) = FirstCorner();
            isLeftOver |= Advance(response, share);
            if (first < 0)
            {
                return true;
            }

            Turn(first);
        }

        throw new SolverException(
            "the solver could not settle which hinges flow in a step of the motion, and has no result for this model"
        );
    }

    private bool Factor()
    {
        (count, isStale) = (0, false);
        for (int i = 0; i < hinges.Length; i++)
        {
            if (!hinges[i].IsRigid)
            {
                (active[count], columns[count].Values) = (i, stiffness.Column(hinges[i].Action));
                count++;
            }
        }

        matrix.Resize(count);
        for (int i = 0; i < count; i++)
        {
            CyclicHinge hinge = hinges[active[i]];
            Span<double> row = matrix.Row(i);
            for (int j = 0; j < count; j++)
            {
                row[j] = -columns[j].Values[forcesAt + hinge.Action];
            }

            row[i] += Math.Max(0, hinge.Slope) + TraceHardening * stiffness.Frame.Model.HardeningScale(hinge.Hinge, hinge.Force);
        }

        matrix.Factor();
        return matrix.NegativePivots == 0;
    }

    // A rigid hinge's rate is of force, and any other's of deformation.
    private void FindRates(ReadOnlySpan<double> forces)
    {
        for (int i = 0; i < count; i++)
        {
            flows[i] = forces[hinges[active[i]].Action] - hinges[active[i]].Force;
        }

        matrix.Solve(flows);
        for (int i = 0; i < count; i++)
        {
            rates[active[i]] = columns[i].Weight = flows[i];
        }

        Fours.Clear(change, change.Length);
        Fours.AddColumns(change, change.Length, columns.AsSpan(0, count));

        for (int i = 0; i < hinges.Length; i++)
        {
            CyclicHinge hinge = hinges[i];
            if (hinge.IsRigid)
            {
                rates[i] = forces[hinge.Action] + change[forcesAt + hinge.Action] - hinge.Force;
            }
        }
    }

    private bool TurnBack(bool isOneAtATime)
    {
        bool hasTurned = false;
        for (int i = 0; i < hinges.Length && !(hasTurned && isOneAtATime); i++)
        {
            if (hinges[i].Direction * rates[i] < 0 && !IsRounding(i))
            {
                Turn(i);
                hasTurned = true;
            }
        }

        return hasTurned;
    }

    private (int Hinge, double Share) FirstCorner()
    {
        (int Hinge, double Share) first = (-1, 1);
        for (int i = 0; i < hinges.Length; i++)
        {
            CyclicHinge hinge = hinges[i];
            double room = (rates[i] > 0 ? hinge.High : hinge.Low) - (hinge.IsRigid ? hinge.Force : hinge.Plastic);
            if (
                (rates[i] > 0 ? room < first.Share * rates[i] : room > first.Share * rates[i])
                && hinge.Direction * rates[i] >= 0
                && !IsRounding(i)
            )
            {
                first = (i, Math.Max(0, room / rates[i]));
            }
        }

        return first;
    }

    private bool IsRounding(int hinge) =>
        Math.Abs(rates[hinge]) * (hinges[hinge].IsRigid ? 1 : stiffness.Frame.Model.Actions[hinges[hinge].Action].Stiffness)
        < NoExcess * hinges[hinge].Hinge.Facets[0].Curve.Peak;

    // Returns whether softening has left an excess worth another round.
    private bool Advance(double[] response, double share)
    {
        bool isLeftOver = false;
        if (count > 0)
        {
            Fours.Sum(response, response, share, change, change.Length);
        }

        for (int i = 0; i < hinges.Length; i++)
        {
            CyclicHinge hinge = hinges[i];
            double moved = share * rates[i];
            if (hinge.IsRigid)
            {
                hinge.Force += moved;
                continue;
            }

            (hinge.Plastic, hinge.Force) = (hinge.Plastic + moved, hinge.Force + hinge.Slope * moved);
            isLeftOver |= hinge.Slope < 0 && Math.Abs(hinge.Slope * moved) > SettledSoftening * hinge.Hinge.Facets[0].Curve.Peak;
        }

        return isLeftOver;
    }

    private void Turn(int index)
    {
        CyclicHinge hinge = hinges[index];
        (bool hadYielded, bool wasRigid) = (hinge.HasYielded, hinge.IsRigid);
        hinge.Turn(Math.Sign(rates[index]));
        isStale |= !(wasRigid && hinge.IsRigid);
        if (hinge.IsBroken || hinge.HasYielded != hadYielded)
        {
            News.Add((index, hinge.IsBroken));
        }
    }
}
