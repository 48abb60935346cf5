using System.Runtime.InteropServices;
using StructSolver.Mechanics.Elements;

namespace StructSolver.Mechanics.Events;

/// <summary>
/// Flat hinges that carry the same force, such as two at one node, can trade plastic deformation without changing any force.
/// They share it in proportion to their lengths, as the slightest hardening would make them: the least sum of flow² / Lp.
/// </summary>
internal sealed class FlatSharing(Mesh mesh, HingeStates states, RateProblem rates, Scratch scratch)
{
    // A flow below this share of its mode is the rounding of the factor.
    private const double NoFlow = 1e-11;

    private const int RoundsPerHinge = 10;
    private const double Reluctance = 1e10;

    // For an inactive hinge, the flows of active ones that trade with a unit of its own. That is geometry, so it keeps.
    private readonly Dictionary<int, (int Hinge, double Flow)[]?> trades = [];
    private readonly List<(int Hinge, double Flow)[]> open = [];
    private readonly List<int> members = [];
    private readonly UpdatableCholesky factor = new();

    // By hinge: 1 / Lp while it belongs to the group being shared, else 0.
    private readonly double[] weights = scratch.Zeros<double>(mesh.Hinges.Length);
    private readonly double[] shared = scratch.Zeros<double>(mesh.Hinges.Length);
    private double[] amounts = [];

    /// <summary>Shares out the flows of the hinges at yield.</summary>
    public void Share(double[] flows)
    {
        FindOpenTrades();
        for (int first = 0, end; first < open.Count; first = end)
        {
            end = GatherGroup(first);
            ShareGroup(CollectionsMarshal.AsSpan(open)[first..end], flows);
        }
    }

    public void Release() => factor.Release();

    private void FindOpenTrades()
    {
        open.Clear();
        ActiveSet active = rates.Active;
        foreach (int hinge in CollectionsMarshal.AsSpan(states.AtYield))
        {
            if (
                !active.IsActive[hinge]
                && states[hinge].Slope == 0
                && Math.Abs(rates.Rows.RateOf(hinge)) <= rates.Noise * active.Scales[hinge]
                && (IsOpen(trades.GetValueOrDefault(hinge)) || IsOpen(trades[hinge] = FindTrade(hinge)))
            )
            {
                open.Add(trades[hinge]!);
            }
        }
    }

    private (int Hinge, double Flow)[]? FindTrade(int hinge)
    {
        ActiveSet active = rates.Active;
        Curvature curvature = active.Probe(hinge);
        if (curvature != Curvature.Zero)
        {
            // It has no trade of its own, but another inactive hinge may have one with it.
            if (curvature == Curvature.Positive)
            {
                active.Add(hinge);
            }

            return null;
        }

        List<(int, double)> trade = [(hinge, 1)];
        for (int i = 0; i < active.Count; i++)
        {
            if (Math.Abs(active.Mode[i]) * active.Scales[active.Hinges[i]] > NoFlow * Math.Sqrt(active.ModeSize))
            {
                trade.Add((active.Hinges[i], active.Mode[i]));
            }
        }

        return [.. trade];
    }

    private bool IsOpen((int Hinge, double Flow)[]? trade)
    {
        for (int i = 1; i < trade?.Length; i++)
        {
            if (!rates.Active.IsActive[trade[i].Hinge] || states[trade[i].Hinge].Slope != 0)
            {
                return false;
            }
        }

        return trade is not null;
    }

    // Moves the trades that are linked to this one through common hinges up behind it, and returns their end.
    private int GatherGroup(int first)
    {
        members.Clear();
        int end = first + 1;
        for (int weighed = first; weighed < end;)
        {
            for (; weighed < end; weighed++)
            {
                foreach ((int hinge, _) in open[weighed])
                {
                    if (weights[hinge] == 0)
                    {
                        weights[hinge] = 1 / mesh.Hinges[hinge].Length;
                        members.Add(hinge);
                    }
                }
            }

            for (int other = end; other < open.Count; other++)
            {
                if (IsLinked(open[other]))
                {
                    (open[end], open[other]) = (open[other], open[end]);
                    end++;
                }
            }
        }

        return end;
    }

    private bool IsLinked((int Hinge, double Flow)[] trade)
    {
        foreach ((int hinge, _) in trade)
        {
            if (weights[hinge] > 0)
            {
                return true;
            }
        }

        return false;
    }

    // Least squares, approached without ever reversing a hinge: the first that would reverse is made all but rigid.
    private void ShareGroup(ReadOnlySpan<(int Hinge, double Flow)[]> group, double[] flows)
    {
        for (int round = 0; Minimise(group, flows) && (Approach(flows) || ReleaseOne()); round++)
        {
            if (round == Rounds.Of(nameof(FlatSharing), RoundsPerHinge) * members.Count)
            {
                throw new SolverException("the solver could not share the rotation among flat hinges, and has no result for this model");
            }
        }

        foreach (int hinge in CollectionsMarshal.AsSpan(members))
        {
            weights[hinge] = 0;
        }
    }

    private bool Minimise(ReadOnlySpan<(int Hinge, double Flow)[]> group, double[] flows)
    {
        amounts = amounts.Length < group.Length ? new double[Simd.Padded(2 * group.Length)] : amounts;
        if (!FactorProducts(group))
        {
            return false;
        }

        for (int i = 0; i < group.Length; i++)
        {
            amounts[i] = -Product(group[i], flows);
            Spread(group[i], flows);
        }

        factor.Forward(amounts);
        factor.Backward(amounts);
        for (int i = 0; i < group.Length; i++)
        {
            foreach ((int hinge, double flow) in group[i])
            {
                shared[hinge] += amounts[i] * flow;
            }
        }

        return true;
    }

    private bool FactorProducts(ReadOnlySpan<(int Hinge, double Flow)[]> group)
    {
        factor.Clear();
        for (int i = 0; i < group.Length; i++)
        {
            // Each earlier trade has left zeros in the shared vector.
            foreach ((int hinge, double flow) in group[i])
            {
                shared[hinge] = flow;
            }

            for (int j = 0; j <= i; j++)
            {
                amounts[j] = Product(group[j], shared);
            }

            Spread(group[i], null);
            factor.Forward(amounts);
            double pivot = amounts[i] - Simd.Dot(amounts.AsSpan(0, i), amounts);
            if (!(pivot > 0))
            {
                return false;
            }

            factor.Append(amounts, pivot);
        }

        return true;
    }

    private double Product((int Hinge, double Flow)[] trade, double[] flows)
    {
        double sum = 0;
        foreach ((int hinge, double flow) in trade)
        {
            sum += weights[hinge] * flow * flows[hinge];
        }

        return sum;
    }

    private void Spread((int Hinge, double Flow)[] trade, double[]? flows)
    {
        foreach ((int hinge, _) in trade)
        {
            shared[hinge] = flows?[hinge] ?? 0;
        }
    }

    // Returns whether a hinge stopped the flows short of the shared ones.
    private bool Approach(double[] flows)
    {
        (int Hinge, double Share) first = (-1, 1);
        foreach (int hinge in CollectionsMarshal.AsSpan(members))
        {
            double now = Math.Max(0, states[hinge].Side * flows[hinge]),
                then = states[hinge].Side * shared[hinge];
            first = then < 0 && !IsHeld(hinge) && now / (now - then) < first.Share ? (hinge, now / (now - then)) : first;
        }

        foreach (int hinge in CollectionsMarshal.AsSpan(members))
        {
            flows[hinge] += first.Share * (shared[hinge] - flows[hinge]);
            weights[hinge] *= hinge == first.Hinge ? Reluctance : 1;
        }

        return first.Hinge >= 0;
    }

    private bool ReleaseOne()
    {
        foreach (int hinge in CollectionsMarshal.AsSpan(members))
        {
            if (IsHeld(hinge) && states[hinge].Side * shared[hinge] > 0)
            {
                weights[hinge] /= Reluctance;
                return true;
            }
        }

        return false;
    }

    private bool IsHeld(int hinge) => weights[hinge] * mesh.Hinges[hinge].Length > 2;
}
