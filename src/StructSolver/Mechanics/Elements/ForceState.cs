using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Elements;

/// <summary>One of the loads that act in a state, and its factor.</summary>
internal readonly record struct ActingLoad(MeshLoad Load, double Factor);

/// <summary>The forces of every element in one state, and what follows from them by statics alone.</summary>
/// <param name="forces">By element, fixed-end forces included.</param>
/// <param name="displacements">The unknowns, for the springs.</param>
internal sealed class ForceState(Mesh mesh, Basic[] forces, double[] displacements, params ActingLoad[] loads)
{
    private const double OverstressWorthAWarning = 1.01;
    private const int PlacesAlongAnElement = 40;

    public Basic[] Forces => forces;

    /// <summary>Whether each element's axial force also acts across its drift, as it does under P-Δ.</summary>
    public bool HasPDelta { get; init; }

    /// <summary>
    /// The largest unbalanced force at a free node, over the largest applied or internal one. Moments count over the frame's size.
    /// </summary>
    public double EquilibriumResidual()
    {
        double size = mesh.Size,
            worst = 0;
        using var scratch = Scratch.Begin();
        double[] unbalanced = Unbalanced(scratch, size, out double largest);
        foreach (Spring spring in mesh.Springs)
        {
            double ground = loads.Sum(acting => acting.Factor * acting.Load.Settlement(spring.At.Node, spring.At.Dof));
            double stretch = displacements[spring.Equation] - ground;
            unbalanced[Mesh.DofsPerNode * spring.At.Node + (int)spring.At.Dof] += spring.Stiffness * stretch;
            largest = Math.Max(largest, Math.Abs(spring.Stiffness * ground) / (spring.At.Dof < Dof.Rx ? 1 : size));
        }

        foreach (NodeDof at in mesh.Unknowns)
        {
            double left = Math.Abs(unbalanced[Mesh.DofsPerNode * at.Node + (int)at.Dof]) * (at.Dof < Dof.Rx ? 1 : 1 / size);
            worst = left > worst || double.IsNaN(left) ? left : worst;
        }

        return largest == 0 ? 0 : worst / largest;
    }

    public FrameForces ToFrameForces()
    {
        var shares = new (Vector3D AtStart, Vector3D AtEnd)[forces.Length];
        foreach ((MeshLoad load, double factor) in loads)
        {
            foreach (SpanLoad span in load.Spans)
            {
                (Vector3D atStart, Vector3D atEnd) = span.Shares(mesh.Elements[span.Element].Length);
                shares[span.Element] = (shares[span.Element].AtStart + factor * atStart, shares[span.Element].AtEnd + factor * atEnd);
            }
        }

        using var scratch = Scratch.Begin();
        double[] unbalanced = Unbalanced(scratch, 1, out _);
        return new FrameForces(
            [.. shares.Select((share, i) => AtEnds(mesh.Elements[i], forces[i], share.AtStart, share.AtEnd))],
            [.. mesh.Frame.Supports.Select(support => new Reaction(support.Node, Held(support, Dof.Ux), Held(support, Dof.Rx)))]
        );

        Vector3D Held(Support support, Dof first) => new(Along(support, first), Along(support, first + 1), Along(support, first + 2));

        double Along(Support support, Dof dof) =>
            support.Stiffness[(int)dof] > 0 ? unbalanced[Mesh.DofsPerNode * support.Node + (int)dof] : 0;
    }

    /// <summary>For each member, the worst place where the moment between two hinges passes the capacity by more than 1 %.</summary>
    /// <param name="strengths">Factors on the members' strengths, or null.</param>
    public ImmutableArray<Overstress> Overstresses(IReadOnlyList<double>? strengths = null)
    {
        // This bound clears nearly every element.
        using var scratch = Scratch.Begin();
        double[] mostAdded = scratch.Zeros<double>(forces.Length);
        foreach ((MeshLoad load, double factor) in loads)
        {
            Simd.AddScaled(mostAdded.AsSpan(0, load.MostSimpleMoments.Length), Math.Abs(factor), load.MostSimpleMoments);
        }

        Dictionary<int, Overstress> worst = [];
        for (int i = 0; i < forces.Length; i++)
        {
            // The pieces of a bowed element have no hinges between them, so their end moments count too.
            Element element = mesh.Elements[i];
            if (mostAdded[i] > 0 || element.Length < element.WholeLength)
            {
                FrameSection section = mesh.Frame.Members[element.Member].Section;
                Check(i, Basic.MajorStart, section.Bending);
                if (mesh.Frame.Type == FrameType.Space || element.Minor.Start + element.Minor.End > 0)
                {
                    Check(i, Basic.MinorStart, section.MinorBending);
                }
            }
        }

        return [.. worst.Values];

        void Check(int index, int start, BothWays<Backbone>? laws)
        {
            if (laws is not { } law)
            {
                return;
            }
            int member = mesh.Elements[index].Member;
            double strength = strengths?[member] ?? 1,
                atStart = forces[index][start],
                atEnd = forces[index][start + 1];
            if (
                Math.Max(Math.Abs(atStart), Math.Abs(atEnd)) + mostAdded[index]
                <= strength * Math.Min(law.Positive.Yield, law.Negative.Yield)
            )
            {
                return;
            }

            var capacity = new BothWays<double>(strength * law.Positive.Peak, strength * law.Negative.Peak);
            if (
                (
                    Math.Max(atStart, atEnd) + mostAdded[index] > OverstressWorthAWarning * capacity.Positive
                    || mostAdded[index] - Math.Min(atStart, atEnd) > OverstressWorthAWarning * capacity.Negative
                )
                && WorstAlong(index, start, capacity) is { Ratio: > OverstressWorthAWarning } found
                && found.Ratio > worst.GetValueOrDefault(member).Ratio
            )
            {
                worst[member] = found;
            }
        }
    }

    private static ElementForces AtEnds(Element element, Basic basic, Vector3D startShare, Vector3D endShare)
    {
        double shearY = (basic[Basic.MinorEnd] - basic[Basic.MinorStart]) / element.Length;
        double shearZ = (basic[Basic.MajorEnd] - basic[Basic.MajorStart]) / element.Length;
        return new(element.Member, element.Start, element.End, At(-startShare, 0), At(endShare, 1));

        SectionForces At(Vector3D share, int end) =>
            new(
                basic[Basic.Axial] - share.X,
                shearY + share.Y,
                shearZ + share.Z,
                basic[Basic.Torsion],
                basic[Basic.MajorStart + end],
                basic[Basic.MinorStart + end]
            );
    }

    private Overstress WorstAlong(int index, int start, BothWays<double> capacity)
    {
        Element element = mesh.Elements[index];
        List<(SpanLoad Span, double Factor)> spans = [];
        foreach ((MeshLoad load, double factor) in loads)
        {
            spans.AddRange(load.SpansOn(index).Select(span => (span, factor)));
        }

        Overstress worst = default;
        for (int place = 0; place < PlacesAlongAnElement + spans.Count; place++)
        {
            double at =
                place < PlacesAlongAnElement
                    ? element.Length * place / PlacesAlongAnElement
                    : spans[place - PlacesAlongAnElement].Span.Start;
            double moment = double.Lerp(forces[index][start], forces[index][start + 1], at / element.Length);
            foreach ((SpanLoad span, double factor) in spans)
            {
                moment += factor * span.SimpleMoment(at, element.Length)[start == Basic.MajorStart ? 2 : 1];
            }

            double ratio = Math.Abs(moment) / capacity.For(moment);
            worst = ratio > worst.Ratio ? new Overstress(element.Member, element.Start + at, ratio) : worst;
        }

        return worst;
    }

    // Six for each node: what its elements need, less its loads. At a support that is the reaction.
    private double[] Unbalanced(Scratch scratch, double size, out double largest)
    {
        double[] unbalanced = scratch.Zeros<double>(Mesh.DofsPerNode * mesh.Nodes.Length);
        largest = 0;
        foreach ((MeshLoad load, double factor) in loads)
        {
            Simd.AddScaled(unbalanced, -factor, load.Nodal);
            largest = Math.Max(largest, Math.Abs(factor) * Math.Max(load.Largest.Force, load.Largest.Moment / size));
        }

        // Squares.
        double force = 0,
            moment = 0;
        for (int i = 0; i < forces.Length; i++)
        {
            Element element = mesh.Elements[i];
            EndVectors ends = element.EndForces(forces[i]);
            Vector3D atEnd = HasPDelta ? ends.End + forces[i][Basic.Axial] / element.Length * Drift(element) : ends.End;
            Add(unbalanced.AsSpan(Mesh.DofsPerNode * element.From, Mesh.DofsPerNode), -1 * atEnd, ends.StartTurn);
            Add(unbalanced.AsSpan(Mesh.DofsPerNode * element.To, Mesh.DofsPerNode), atEnd, ends.EndTurn);
            force = double.MaxNative(force, atEnd.Dot(atEnd));
            moment = double.MaxNative(moment, double.MaxNative(ends.StartTurn.Dot(ends.StartTurn), ends.EndTurn.Dot(ends.EndTurn)));
        }

        largest = Math.Max(largest, Math.Max(Math.Sqrt(force), Math.Sqrt(moment) / size));
        return unbalanced;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Add(Span<double> at, Vector3D force, Vector3D moment)
        {
            (at[0], at[1], at[2]) = (at[0] + force.X, at[1] + force.Y, at[2] + force.Z);
            (at[3], at[4], at[5]) = (at[3] + moment.X, at[4] + moment.Y, at[5] + moment.Z);
        }
    }

    private Vector3D Drift(Element element)
    {
        Vector3D apart = mesh.Translation(element.To, displacements) - mesh.Translation(element.From, displacements);
        return apart - apart.Dot(element.X) * element.X;
    }
}
