using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Elements;

/// <summary>
/// A set of loads as the mesh takes it. An element's forces are its stiffness times its elastic deformations plus
/// <see cref="FixedEnd"/>, and those forces balance <see cref="Applied"/>.
/// </summary>
internal sealed class MeshLoad
{
    // A share of the largest load that is only the rounding of turned axes.
    private const double NoLoad = 1e-10;

    private static readonly Basic NoForces;

    private readonly Mesh mesh;
    private readonly List<SpanLoad> spans;
    private readonly Scratch? scratch;
    private Basic[]? fixedEnd;
    private double[]? settlements;
    private ILookup<int, SpanLoad>? spansByElement;

    /// <param name="scratch">Lends its arrays, if it is needed no longer than that.</param>
    public MeshLoad(Mesh mesh, LoadSet loads, Scratch? scratch = null)
    {
        this.scratch = scratch;
        (this.mesh, spans) = (mesh, new(loads.Lines.Length + loads.Points.Length));
        (Nodal, Applied) = (Zeros<double>(Mesh.DofsPerNode * mesh.Nodes.Length), Zeros<double>(mesh.Unknowns.Length));
        foreach (NodalLoad load in loads.Nodal)
        {
            AddNodal(load.Node, load.Force, load.Moment);
        }

        foreach (PointLoad load in loads.Points)
        {
            AddPoint(load);
        }

        foreach (LineLoad load in loads.Lines)
        {
            AddLine(load);
        }

        Settle(loads);
        GatherApplied();
    }

    /// <summary>Six for each node: its own loads and its shares, by statics, of those on its elements.</summary>
    public double[] Nodal { get; }

    /// <summary><see cref="Nodal"/> on the unknowns, with the pull of springs whose ground settles.</summary>
    public double[] Applied { get; }

    /// <summary>The loads between the ends of beams.</summary>
    public IReadOnlyList<SpanLoad> Spans => spans;

    /// <summary>A loaded displacement that nothing resists, if there is one.</summary>
    public NodeDof? Unresisted { get; private set; }

    /// <summary>Among <see cref="Nodal"/>, along or about any axis.</summary>
    public (double Force, double Moment) Largest { get; private set; }

    /// <summary>By element, a quarter of its length times its whole load, which no simple beam's moment passes. Empty without span loads.</summary>
    public double[] MostSimpleMoments { get; private set; } = [];

    public bool HasFixedEndForces => fixedEnd is not null;

    /// <summary>An element's forces with every unknown held, from its span loads and from settling supports.</summary>
    public ref readonly Basic FixedEnd(int element) => ref fixedEnd is null ? ref NoForces : ref fixedEnd[element];

    /// <summary>Those of every element, or none where all are 0.</summary>
    public ReadOnlySpan<Basic> FixedEnds => fixedEnd;

    public IEnumerable<SpanLoad> SpansOn(int element) => (spansByElement ??= spans.ToLookup(span => span.Element))[element];

    /// <summary>The movement imposed on the ground under a support.</summary>
    public double Settlement(int node, Dof dof) => settlements is null ? 0 : settlements[Mesh.DofsPerNode * node + (int)dof];

    /// <summary>A point load's force in global axes, where it stands between the ends of a beam's element; else null.</summary>
    public static SpanLoad? Between(Mesh mesh, PointLoad load) =>
        mesh.Frame.Members[load.Member] is { IsLost: false, Type: MemberType.Beam } && Place(mesh, load) is (var span, _, false)
            ? span
            : null;

    /// <summary>The right-hand side of the elastic equations.</summary>
    public double[] Equivalent()
    {
        double[] vector = scratch?.Copy(Applied) ?? [.. Applied];
        for (int i = 0; fixedEnd is not null && i < fixedEnd.Length; i++)
        {
            if (settlements is not null || MostSimpleMoments[i] != 0)
            {
                mesh.Scatter(mesh.Elements[i], -1, mesh.Elements[i].EndForces(fixedEnd[i]), vector);
            }
        }

        return vector;
    }

    private static (SpanLoad Span, int Nearer, bool IsAtNode) Place(Mesh mesh, PointLoad load)
    {
        (int index, int end) = mesh.ElementsOf(load.Member);
        while (index < end - 1 && mesh.Elements[index].End < load.At)
        {
            index++;
        }

        Element element = mesh.Elements[index];
        double at = load.At - element.Start;
        return (
            new(index, at, at, load.Force, load.Force),
            at < element.Length / 2 ? element.From : element.To,
            Math.Min(at, element.Length - at) <= RoundOff.Share * element.Length
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddNodal(int node, Vector3D force, Vector3D moment = default)
    {
        Span<double> at = Nodal.AsSpan(Mesh.DofsPerNode * node, Mesh.DofsPerNode);
        (at[0], at[1], at[2]) = (at[0] + force.X, at[1] + force.Y, at[2] + force.Z);
        (at[3], at[4], at[5]) = (at[3] + moment.X, at[4] + moment.Y, at[5] + moment.Z);
    }

    private T[] Zeros<T>(int length)
        where T : unmanaged => scratch?.Zeros<T>(length) ?? new T[length];

    private void AddPoint(PointLoad load)
    {
        Member member = mesh.Frame.Members[load.Member];
        if (member.IsLost || member.Type == MemberType.Truss)
        {
            Vector3D chord = mesh.Frame.Chord(member),
                axis = chord.Direction;
            double share = Math.Clamp(load.At / chord.Length, 0, 1);
            Vector3D couple = load.Moment.Cross(axis) / chord.Length,
                torque = load.Moment.Dot(axis) * axis;
            AddNodal(member.From, (1 - share) * load.Force - couple, (1 - share) * torque);
            AddNodal(member.To, share * load.Force + couple, share * torque);
            return;
        }

        (SpanLoad span, int nearer, bool isAtNode) = Place(mesh, load);
        AddNodal(nearer, isAtNode ? load.Force : default, load.Moment);
        if (!isAtNode)
        {
            AddSpan(span);
        }
    }

    private void AddLine(LineLoad load)
    {
        Member member = mesh.Frame.Members[load.Member];
        if (load.End <= load.Start)
        {
            return;
        }

        if (member.IsLost || member.Type == MemberType.Truss)
        {
            var shares = new SpanLoad(0, load.Start, load.End, load.AtStart, load.AtEnd).Shares(mesh.Frame.Chord(member).Length);
            AddNodal(member.From, shares.AtStart);
            AddNodal(member.To, shares.AtEnd);
            return;
        }

        Vector3D slope = (load.AtEnd - load.AtStart) / (load.End - load.Start);
        for ((int index, int end) = mesh.ElementsOf(load.Member); index < end; index++)
        {
            Element element = mesh.Elements[index];
            double from = Math.Max(load.Start, element.Start),
                to = Math.Min(load.End, element.End);
            if (to - from > RoundOff.LastDigits * element.End)
            {
                AddSpan(
                    new SpanLoad(
                        index,
                        from - element.Start,
                        to - element.Start,
                        load.AtStart + (from - load.Start) * slope,
                        load.AtStart + (to - load.Start) * slope
                    )
                );
            }
        }
    }

    private void AddSpan(in SpanLoad global)
    {
        Element element = mesh.Elements[global.Element];
        var shares = global.Shares(element.Length);
        AddNodal(element.From, shares.AtStart);
        AddNodal(element.To, shares.AtEnd);

        SpanLoad local = global.InAxesOf(element);
        spans.Add(local);
        (fixedEnd ??= Zeros<Basic>(mesh.Elements.Length))[global.Element].Add(1, local.FixedEnd(mesh));
        MostSimpleMoments = MostSimpleMoments is [] ? Zeros<double>(mesh.Elements.Length) : MostSimpleMoments;
        double total =
            Math.Sqrt(double.MaxNative(local.AtStart.Dot(local.AtStart), local.AtEnd.Dot(local.AtEnd)))
            * (local.Start == local.End ? 1 : local.End - local.Start);
        MostSimpleMoments[global.Element] += total * element.Length / 4;
    }

    private void Settle(LoadSet loads)
    {
        if (loads.Settlements.IsEmpty)
        {
            return;
        }

        (settlements, fixedEnd) = (new double[Nodal.Length], fixedEnd ?? new Basic[mesh.Elements.Length]);
        foreach (Settlement settlement in loads.Settlements)
        {
            settlements[Mesh.DofsPerNode * settlement.Node + (int)settlement.Dof] += settlement.Movement;
        }

        for (int i = 0; i < fixedEnd.Length; i++)
        {
            Element element = mesh.Elements[i];
            var movement = new EndVectors(
                Moved(element.From, Dof.Ux),
                Moved(element.From, Dof.Rx),
                Moved(element.To, Dof.Ux),
                Moved(element.To, Dof.Rx)
            );
            fixedEnd[i].Add(1, element.Forces(element.Deformations(movement)));
        }

        foreach (Spring spring in mesh.Springs)
        {
            Applied[spring.Equation] += spring.Stiffness * Settlement(spring.At.Node, spring.At.Dof);
        }

        Vector3D Moved(int node, Dof first) => new(Imposed(node, first), Imposed(node, first + 1), Imposed(node, first + 2));

        double Imposed(int node, Dof dof) => mesh.Equation(node, dof) == Mesh.Fixed ? Settlement(node, dof) : 0;
    }

    private void GatherApplied()
    {
        double force = 0,
            moment = 0,
            unresisted = 0;
        for (int i = 0; i < Nodal.Length; i++)
        {
            if (Nodal[i] == 0)
            {
                continue;
            }

            var at = new NodeDof(i / Mesh.DofsPerNode, (Dof)(i % Mesh.DofsPerNode));
            int equation = mesh.Equation(at.Node, at.Dof);
            (force, moment) =
                at.Dof < Dof.Rx ? (Math.Max(force, Math.Abs(Nodal[i])), moment) : (force, Math.Max(moment, Math.Abs(Nodal[i])));
            if (equation >= 0)
            {
                Applied[equation] += Nodal[i];
            }
            else if (equation == Mesh.Loose && Math.Abs(Nodal[i]) > unresisted)
            {
                (unresisted, Unresisted) = (Math.Abs(Nodal[i]), at);
            }
        }

        (Largest, Unresisted) = ((force, moment), unresisted > NoLoad * Math.Max(force, moment) ? Unresisted : null);
    }
}
