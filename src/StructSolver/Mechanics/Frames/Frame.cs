namespace StructSolver.Mechanics.Frames;

internal enum Dof
{
    Ux,
    Uy,
    Uz,
    Rx,
    Ry,
    Rz,
}

internal enum FrameType
{
    Space,
    Plane,
    Grillage,
}

internal sealed record Node(string Name, Vector3D Position);

/// <summary>One displacement of one node.</summary>
internal readonly record struct NodeDof(int Node, Dof Dof);

/// <summary>Nodes, members and supports. Losing or weakening a member keeps every index.</summary>
internal sealed record Frame(FrameType Type, ImmutableArray<Node> Nodes, ImmutableArray<Member> Members, ImmutableArray<Support> Supports)
{
    public const int MostElements = 50_000;

    private static readonly string[] DofNames = [.. Enum.GetNames<Dof>().Select(name => name.ToLowerInvariant())];

    /// <summary>The longest side of the box around the nodes.</summary>
    public double LargestDimension
    {
        get
        {
            (Vector3D least, Vector3D most) = (Nodes[0].Position, Nodes[0].Position);
            foreach (Node node in Nodes)
            {
                Vector3D at = node.Position;
                least = new(double.MinNative(least.X, at.X), double.MinNative(least.Y, at.Y), double.MinNative(least.Z, at.Z));
                most = new(double.MaxNative(most.X, at.X), double.MaxNative(most.Y, at.Y), double.MaxNative(most.Z, at.Z));
            }

            return Math.Max(most.X - least.X, Math.Max(most.Y - least.Y, most.Z - least.Z));
        }
    }

    public static bool Has(FrameType type, Dof dof) =>
        type switch
        {
            FrameType.Plane => dof is Dof.Ux or Dof.Uz or Dof.Ry,
            FrameType.Grillage => dof is Dof.Uz or Dof.Rx or Dof.Ry,
            _ => true,
        };

    /// <summary>As the model file writes it: "uz".</summary>
    public static string NameOf(Dof dof) => DofNames[(int)dof];

    public Vector3D Chord(Member member) => Nodes[member.To].Position - Nodes[member.From].Position;

    /// <summary>Local x along the member; local z up in its vertical plane, or toward +X if it is vertical.</summary>
    public (Vector3D X, Vector3D Y, Vector3D Z) Axes(Member member)
    {
        const double CosineOfATenthDegree = 0.9999984769132877;
        Vector3D x = Chord(member).Direction;
        Vector3D up = member.Up ?? (Math.Abs(x.Z) >= CosineOfATenthDegree ? Vector3D.UnitX : Vector3D.UnitZ);
        Vector3D y = up.Cross(x).Direction;
        return (x, y, x.Cross(y));
    }

    public Frame Without(IEnumerable<int> members) => Changing(members, member => member with { IsLost = true });

    public Frame Weakened(IEnumerable<int> members, double strength, double stiffness = 1)
    {
        var weakened = new Dictionary<FrameSection, FrameSection>(ReferenceEqualityComparer.Instance);
        return Changing(members, member =>
            member with
            {
                Section = weakened.GetValueOrDefault(member.Section)
                    ?? (weakened[member.Section] = member.Section.Scaled(strength, stiffness)),
            }
        );
    }

    public Frame Changing(IEnumerable<int> members, Func<Member, Member> change)
    {
        var changed = Members.ToBuilder();
        foreach (int index in members.Distinct())
        {
            changed[index] = change(changed[index]);
        }

        return this with
        {
            Members = changed.MoveToImmutable(),
        };
    }
}
