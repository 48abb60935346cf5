using System.Runtime.InteropServices;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Linear;

namespace StructSolver.Mechanics.Events;

/// <summary>Where one hinge stands on its law.</summary>
internal struct HingeState
{
    /// <summary>±1 while its force is at the positive or negative bound, else 0.</summary>
    public int Side;

    /// <summary>A ruptured hinge turns freely both ways.</summary>
    public bool IsBroken;

    /// <summary>The segment of its flow curve, while it has a side.</summary>
    public int Segment;

    /// <summary>Force per plastic deformation on that segment.</summary>
    public double Slope;

    /// <summary>A point on that segment: a plastic deformation and its force.</summary>
    public double Origin,
        Force;

    /// <summary>What a ruptured hinge has still to shed.</summary>
    public double Unshed;
}

/// <summary>The forces and plastic deformations of one run. Arrays over the rows and over the yielded hinges are padded for vector loops.</summary>
internal sealed class HingeStates
{
    /// <summary>Events closer than this share of a hinge's strength, or of its deformation, happen together.</summary>
    public const double Together = 1e-9;

    private const int FirstRoom = 128;

    private readonly Mesh mesh;
    private readonly IReadOnlyList<double>? strengths;
    private readonly List<int> yielded = new(FirstRoom);

    // For each row, its place among the yielded hinges, from 1. The state at 0 stands for all that have never yielded.
    private readonly int[] ranks;
    private HingeState[] states;
    private double[] plastic,
        sides,
        corners;

    public HingeStates(ElasticModel model, IReadOnlyList<double>? strengths, Scratch scratch)
    {
        (mesh, this.strengths) = (model.Mesh, strengths);
        ForceRows rows = model.Rows;
        (ranks, states) = (scratch.Zeros<int>(rows.Padded), scratch.Zeros<HingeState>(FirstRoom + 1));
        (plastic, sides, corners) = (scratch.Zeros<double>(FirstRoom), scratch.Zeros<double>(FirstRoom), scratch.Zeros<double>(FirstRoom));
        (Upper, Lower) = (scratch.Copy(rows.Upper), scratch.Copy(rows.Lower));
        for (int row = 0; strengths is not null && row < rows.Count; row++)
        {
            double strength = strengths[rows.PlaceOf(row).Member];
            (Upper[row], Lower[row]) = (strength * Upper[row], strength * Lower[row]);
        }
    }

    /// <summary>The forces at which a rigid hinge yields; infinite for one that is at yield.</summary>
    public double[] Upper { get; }

    public double[] Lower { get; }

    /// <summary>The hinges that have a side or are broken: those that may flow.</summary>
    public List<int> AtYield { get; } = new(FirstRoom);

    public List<int> Broken { get; } = [];

    /// <summary>The hinges that have ever yielded, in that order.</summary>
    public ReadOnlySpan<int> Yielded => CollectionsMarshal.AsSpan(yielded);

    /// <summary>The plastic deformation of each of <see cref="Yielded"/>.</summary>
    public Span<double> Plastic => plastic.AsSpan(0, yielded.Count);

    /// <summary>With each one's last side, and the signed plastic deformation at which its segment ends; infinite if it does not.</summary>
    public (double[] Plastic, double[] Sides, double[] Corners) ByRank => (plastic, sides, corners);

    public ref HingeState this[int hinge] => ref states[ranks[hinge]];

    /// <summary>A hinge's place in <see cref="Yielded"/>, or −1.</summary>
    public int RankOf(int hinge) => ranks[hinge] - 1;

    /// <summary>Of a hinge at yield, which follows its law.</summary>
    public double ForceOf(int hinge) => this[hinge].Force + this[hinge].Slope * (plastic[RankOf(hinge)] - this[hinge].Origin);

    public double Strength(int hinge) => strengths is null ? 1 : strengths[mesh.Hinges.ItemRef(hinge).Place.Member];

    /// <summary>Puts a hinge at its bound. Returns false if it has no ductility left.</summary>
    public bool Yield(int hinge, int side, double force)
    {
        if (ranks[hinge] == 0)
        {
            if (yielded.Count == plastic.Length)
            {
                Array.Resize(ref plastic, 2 * yielded.Count);
                Array.Resize(ref sides, plastic.Length);
                Array.Resize(ref corners, plastic.Length);
                Array.Resize(ref states, plastic.Length + 1);
            }

            yielded.Add(hinge);
            ranks[hinge] = yielded.Count;
        }

        AtYield.Add(hinge);
        Unbind(hinge);
        sides[RankOf(hinge)] = this[hinge].Side = side;
        ref readonly Hinge own = ref mesh.Hinges.ItemRef(hinge);
        return Follow(hinge, force, own.Law.For(side).SegmentAt(side * plastic[RankOf(hinge)] / own.Length));
    }

    /// <summary>Moves a hinge on to its next segment. Returns false if there is none.</summary>
    public bool TurnCorner(int hinge) => Follow(hinge, ForceOf(hinge), this[hinge].Segment + 1);

    public void Break(int hinge)
    {
        double unshed =
            Math.Abs(ForceOf(hinge)) > 100 * Together * Strength(hinge) * mesh.Hinges[hinge].Law.Positive.Peak ? ForceOf(hinge) : 0;
        this[hinge] = new HingeState { IsBroken = true, Unshed = unshed };
        (sides[RankOf(hinge)], corners[RankOf(hinge)]) = (0, double.PositiveInfinity);
        Broken.Add(hinge);
    }

    /// <summary>Takes a hinge out of the search for a yield.</summary>
    public void Unbind(int hinge) => (Upper[hinge], Lower[hinge]) = (double.PositiveInfinity, double.NegativeInfinity);

    /// <summary>Sets the bounds between which a hinge that has flowed is rigid again.</summary>
    public void ResetBounds(int hinge)
    {
        (Upper[hinge], Lower[hinge]) = (Bound(hinge, 1), Bound(hinge, -1));
    }

    /// <summary>The signed force at which the hinge's law lets it flow to one side.</summary>
    public double Bound(int hinge, int side)
    {
        double deformation = ranks[hinge] == 0 ? 0 : plastic[RankOf(hinge)];
        return side * Strength(hinge) * mesh.Hinges[hinge].Law.For(side).ForceAt(side * deformation / mesh.Hinges[hinge].Length);
    }

    // A point on a straight line is no corner.
    private bool Follow(int hinge, double force, int segment)
    {
        ref HingeState state = ref this[hinge];
        (state.Origin, state.Force) = (plastic[RankOf(hinge)], force);
        double length = mesh.Hinges.ItemRef(hinge).Length;
        FlowCurve curve = mesh.Hinges.ItemRef(hinge).Law.For(state.Side);
        while (
            segment < curve.Count - (curve.IsDuctile ? 0 : 1)
            && Math.Abs(curve.Slope(segment + 1) - curve.Slope(segment)) <= RoundOff.LastDigits * Math.Abs(curve.Slope(segment))
        )
        {
            segment++;
        }

        bool isPastLast = segment == curve.Count;
        state.Segment = segment;
        state.Slope = Strength(hinge) * curve.Slope(segment) / length;
        corners[RankOf(hinge)] = state.Side * (isPastLast ? double.PositiveInfinity : curve.Corner(segment).Plastic * length);
        return !isPastLast || curve.IsDuctile;
    }
}
