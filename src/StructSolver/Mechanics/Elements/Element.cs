using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Elements;

/// <summary>The translations and rotations of an element's two nodes, or the forces and moments there, in global axes.</summary>
internal readonly record struct EndVectors(Vector3D Start, Vector3D StartTurn, Vector3D End, Vector3D EndTurn);

/// <summary>An elastic beam or bar between two nodes of the mesh. What the type of frame leaves out has no stiffness.</summary>
internal sealed class Element
{
    private const double LeastCosine = 1e-5;

    /// <param name="span">Its ends as distances along the member.</param>
    public Element(
        Frame frame,
        int memberIndex,
        (int From, int To) nodes,
        (double Start, double End) span,
        (Vector3D X, Vector3D Y, Vector3D Z) axes
    )
    {
        Whole = span;
        (Member, From, To, Start, End, X, Y, Z) = (memberIndex, nodes.From, nodes.To, span.Start, span.End, axes.X, axes.Y, axes.Z);
        Member member = frame.Members[memberIndex];
        FrameSection section = member.Section;
        AxialStiffness = frame.Type == FrameType.Grillage ? 0 : section.E * section.A / Length;
        LeastRigidity = section.E * Math.Min(Resisting(Y, section.I), Resisting(Z, section.IMinor));
        if (member.Type == MemberType.Truss)
        {
            return;
        }

        MemberEnd start = From == member.From ? member.FromEnd : default,
            end = To == member.To ? member.ToEnd : default;
        bool twists = frame.Type != FrameType.Plane && ((start.Release | end.Release) & Release.Mx) == 0;
        TorsionStiffness = twists ? section.G * section.J / Length : 0;
        Major = Bending(Y, section.I, Release.My);
        Minor = Bending(Z, section.IMinor, Release.Mz);

        double Resisting(Vector3D axis, double inertia) => inertia > 0 && TurnsAbout(frame.Type, axis) ? inertia : double.PositiveInfinity;

        BendingStiffness Bending(Vector3D axis, double inertia, Release release) =>
            TurnsAbout(frame.Type, axis)
                ? BendingStiffness.Of(section.E * inertia, Length, Flexibility(start, release), Flexibility(end, release))
                : default;
    }

    public int Member { get; }

    public int From { get; }

    public int To { get; }

    public double Start { get; }

    public double End { get; }

    public double Length => End - Start;

    /// <summary>The ends of the element between hinges, of which this may be one piece.</summary>
    public (double Start, double End) Whole { get; init; }

    public double WholeLength => Whole.End - Whole.Start;

    /// <summary>EI about the axis on which it would buckle; infinite where none is known.</summary>
    public double LeastRigidity { get; }

    public Vector3D X { get; }

    public Vector3D Y { get; }

    public Vector3D Z { get; }

    public double AxialStiffness { get; }

    public double TorsionStiffness { get; }

    public BendingStiffness Major { get; }

    public BendingStiffness Minor { get; }

    /// <summary>A diagonal entry of the basic stiffness; 0 where that action is released or absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stiffness(int component) =>
        component switch
        {
            Basic.Axial => AxialStiffness,
            Basic.Torsion => TorsionStiffness,
            Basic.MajorStart => Major.Start,
            Basic.MajorEnd => Major.End,
            Basic.MinorStart => Minor.Start,
            _ => Minor.End,
        };

    /// <summary>Whether a hinge on an action belongs in this piece: bending at the ends of the whole, the rest in its middle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasHinge(int component) =>
        component < Basic.MajorStart ? 2 * Start < Whole.Start + Whole.End && Whole.Start + Whole.End < 2 * End
        : component % 2 == 0 ? Start == Whole.Start
        : End == Whole.End;

    /// <summary>The forces that go with elastic deformations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Basic Forces(in Basic elastic)
    {
        Unsafe.SkipInit(out Basic forces);
        Forces(elastic, ref forces);
        return forces;
    }

    /// <summary>The same in place, as copying them would take longer than finding them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forces(in Basic elastic, ref Basic forces)
    {
        forces[Basic.Axial] = AxialStiffness * elastic[Basic.Axial];
        forces[Basic.Torsion] = TorsionStiffness * elastic[Basic.Torsion];
        forces[Basic.MajorStart] = Major.Start * elastic[Basic.MajorStart] + Major.Across * elastic[Basic.MajorEnd];
        forces[Basic.MajorEnd] = Major.Across * elastic[Basic.MajorStart] + Major.End * elastic[Basic.MajorEnd];
        forces[Basic.MinorStart] = Minor.Start * elastic[Basic.MinorStart] + Minor.Across * elastic[Basic.MinorEnd];
        forces[Basic.MinorEnd] = Minor.Across * elastic[Basic.MinorStart] + Minor.End * elastic[Basic.MinorEnd];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Basic Deformations(in EndVectors movement)
    {
        Vector3D apart = movement.End - movement.Start;
        double slopeZ = apart.Dot(Z) / Length,
            slopeY = apart.Dot(Y) / Length;
        Basic deformations = default;
        deformations[Basic.Axial] = apart.Dot(X);
        deformations[Basic.Torsion] = (movement.EndTurn - movement.StartTurn).Dot(X);
        deformations[Basic.MajorStart] = slopeZ + movement.StartTurn.Dot(Y);
        deformations[Basic.MajorEnd] = -slopeZ - movement.EndTurn.Dot(Y);
        deformations[Basic.MinorStart] = slopeY - movement.StartTurn.Dot(Z);
        deformations[Basic.MinorEnd] = movement.EndTurn.Dot(Z) - slopeY;
        return deformations;
    }

    /// <summary>What the nodes must apply to hold these forces: the transpose of <see cref="Deformations"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EndVectors EndForces(in Basic forces)
    {
        double perLength = 1 / Length;
        Vector3D atEnd = ToGlobal(
            forces[Basic.Axial],
            (forces[Basic.MinorStart] - forces[Basic.MinorEnd]) * perLength,
            (forces[Basic.MajorStart] - forces[Basic.MajorEnd]) * perLength
        );
        return new(
            new(-atEnd.X, -atEnd.Y, -atEnd.Z),
            ToGlobal(-forces[Basic.Torsion], forces[Basic.MajorStart], -forces[Basic.MinorStart]),
            atEnd,
            ToGlobal(forces[Basic.Torsion], -forces[Basic.MajorEnd], forces[Basic.MinorEnd])
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D ToGlobal(double x, double y, double z) =>
        new(x * X.X + y * Y.X + z * Z.X, x * X.Y + y * Y.Y + z * Z.Y, x * X.Z + y * Y.Z + z * Z.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D ToLocal(Vector3D global) => new(global.Dot(X), global.Dot(Y), global.Dot(Z));

    private static double Flexibility(MemberEnd end, Release release) =>
        (end.Release & release) != 0 ? double.PositiveInfinity : end.Flexibility;

    private static bool TurnsAbout(FrameType type, Vector3D axis) =>
        type switch
        {
            FrameType.Plane => Math.Abs(axis.Y) > LeastCosine,
            FrameType.Grillage => Math.Abs(axis.X) + Math.Abs(axis.Y) > LeastCosine,
            _ => true,
        };
}
