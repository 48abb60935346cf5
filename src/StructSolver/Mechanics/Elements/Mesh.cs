using System.Globalization;
using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Elements;

/// <summary>A spring to the ground on one unknown.</summary>
internal readonly record struct Spring(NodeDof At, int Equation, double Stiffness);

/// <summary>A frame cut into elements, with its hinges and its unknowns numbered. Immutable; every solver starts from it.</summary>
internal sealed class Mesh
{
    public const int DofsPerNode = 6;

    /// <summary>The equation of a displacement that is supported, or that the type of frame leaves out.</summary>
    public const int Fixed = -1;

    /// <summary>The equation of a displacement that nothing resists: a truss joint's rotation, or a node that has no member.</summary>
    public const int Loose = -2;

    private readonly int[] firstElements;
    private readonly int[] equations;

    private Mesh(Frame frame, LoadSet[] cutAt)
    {
        (Frame, Size) = (frame, frame.LargestDimension);
        firstElements = new int[frame.Members.Length + 1];
        (Nodes, Elements) = Cut(frame, new MemberCuts(cutAt), firstElements);
        Hinges = HingeLayout.Of(frame, Elements.AsSpan());
        equations = new int[DofsPerNode * Nodes.Length];
        Unknowns = Number();
        Springs = FindSprings();
    }

    public Frame Frame { get; }

    /// <summary>The frame's largest dimension: the lever arm that makes moments and forces comparable.</summary>
    public double Size { get; }

    /// <summary>The frame's nodes first, then those inside members.</summary>
    public ImmutableArray<Vector3D> Nodes { get; }

    /// <summary>By member, and along each. A lost member has none.</summary>
    public ImmutableArray<Element> Elements { get; }

    /// <summary>By element.</summary>
    public ImmutableArray<Hinge> Hinges { get; private set; }

    /// <summary>The displacement that each equation solves for, in an order that keeps the stiffness matrix narrow.</summary>
    public ImmutableArray<NodeDof> Unknowns { get; }

    public ImmutableArray<Spring> Springs { get; }

    /// <summary>The nodes of main members.</summary>
    public int[] MainNodes => field ??= FindMainNodes();

    /// <summary>The equations that are no rotations.</summary>
    public int[] Translations => field ??= FindTranslations();

    /// <param name="cutAt">Their point loads cut the members that they stand on.</param>
    public static Mesh Build(Frame frame, params LoadSet[] cutAt) => new(frame, cutAt);

    /// <summary>The same mesh with some of its hinges.</summary>
    public Mesh With(ImmutableArray<Hinge> hinges)
    {
        _ = (MainNodes, Translations);
        var copy = (Mesh)MemberwiseClone();
        copy.Hinges = hinges;
        return copy;
    }

    /// <summary>An index into <see cref="Unknowns"/>, or <see cref="Fixed"/> or <see cref="Loose"/>.</summary>
    public int Equation(int node, Dof dof) => equations[DofsPerNode * node + (int)dof];

    /// <summary>A node's six equations.</summary>
    public ReadOnlySpan<int> Equations(int node) => equations.AsSpan(DofsPerNode * node, DofsPerNode);

    public (int First, int End) ElementsOf(int member) => (firstElements[member], firstElements[member + 1]);

    /// <summary>A node inside a member is named by its share of the length: "span@0.5L".</summary>
    public string NodeName(int node)
    {
        if (node < Frame.Nodes.Length)
        {
            return Frame.Nodes[node].Name;
        }

        Element before = Elements.First(element => element.To == node);
        Member member = Frame.Members[before.Member];
        return string.Create(CultureInfo.InvariantCulture, $"{member.Name}@{before.End / Frame.Chord(member).Length:0.####}L");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D Translation(int node, ReadOnlySpan<double> unknowns) => Gather(Equations(node), unknowns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D Rotation(int node, ReadOnlySpan<double> unknowns) => Gather(Equations(node)[3..], unknowns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EndVectors Movement(Element element, ReadOnlySpan<double> unknowns) =>
        new(
            Translation(element.From, unknowns),
            Rotation(element.From, unknowns),
            Translation(element.To, unknowns),
            Rotation(element.To, unknowns)
        );

    /// <param name="unknownsAt">The unknowns, from the dead-load state, at a point of the curve.</param>
    public DeflectedShapes Shapes(Func<int, double[]> unknownsAt) =>
        new(Nodes, [.. Elements.Select(element => (element.From, element.To, element.Member, element.Start, element.End))], point =>
        {
            double[] unknowns = unknownsAt(point);
            return [.. Enumerable.Range(0, Nodes.Length).Select(node => Translation(node, unknowns))];
        });

    /// <summary>Adds forces at an element's ends to a vector over the unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scatter(Element element, double factor, in EndVectors forces, Span<double> vector)
    {
        Scatter(Equations(element.From), factor * forces.Start, vector);
        Scatter(Equations(element.From)[3..], factor * forces.StartTurn, vector);
        Scatter(Equations(element.To), factor * forces.End, vector);
        Scatter(Equations(element.To)[3..], factor * forces.EndTurn, vector);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3D Gather(ReadOnlySpan<int> at, ReadOnlySpan<double> vector) =>
        new(at[0] < 0 ? 0 : vector[at[0]], at[1] < 0 ? 0 : vector[at[1]], at[2] < 0 ? 0 : vector[at[2]]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(ReadOnlySpan<int> at, Vector3D value, Span<double> vector)
    {
        Add(at[0], value.X, vector);
        Add(at[1], value.Y, vector);
        Add(at[2], value.Z, vector);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Add(int equation, double value, Span<double> vector)
        {
            if (equation >= 0)
            {
                vector[equation] += value;
            }
        }
    }

    private static (ImmutableArray<Vector3D>, ImmutableArray<Element>) Cut(Frame frame, MemberCuts cutter, int[] firstElements)
    {
        var nodes = ImmutableArray.CreateBuilder<Vector3D>(frame.Nodes.Length);
        foreach (Node node in frame.Nodes)
        {
            nodes.Add(node.Position);
        }

        var elements = ImmutableArray.CreateBuilder<Element>(frame.Members.Length);
        List<double> cuts = [];
        for (int index = 0; index < frame.Members.Length; index++)
        {
            Member member = frame.Members[index];
            if (!member.IsLost)
            {
                var axes = frame.Axes(member);
                cutter.Find(index, member, frame.Chord(member).Length, cuts);
                (int from, double start) = (member.From, 0);
                for (int i = 0; i < cuts.Count; i++)
                {
                    // An odd count leaves one piece in the middle.
                    (double Start, double End) whole = (start, cuts[i]);
                    int pieces = (int)Math.Ceiling((whole.End - whole.Start) / member.LongestPiece) | 1;
                    for (int piece = 1; piece <= pieces; piece++)
                    {
                        double end = piece == pieces ? whole.End : double.Lerp(whole.Start, whole.End, (double)piece / pieces);
                        int to = end == cuts[^1] ? member.To : nodes.Count;
                        elements.Add(new Element(frame, index, (from, to), (start, end), axes) { Whole = whole });
                        if (to != member.To)
                        {
                            nodes.Add(nodes[member.From] + end * axes.X);
                        }

                        (from, start) = (to, end);
                    }
                }
            }

            firstElements[index + 1] = elements.Count;
        }

        return (nodes.DrainToImmutable(), elements.DrainToImmutable());
    }

    private ImmutableArray<NodeDof> Number()
    {
        const int Resisted = int.MaxValue;
        Array.Fill(equations, Loose);
        var edges = new (int, int)[Elements.Length];
        for (int i = 0; i < edges.Length; i++)
        {
            Element element = Elements[i];
            edges[i] = (element.From, element.To);
            bool turnsFrom = element.TorsionStiffness + element.Major.Start + element.Minor.Start > 0;
            bool turnsTo = element.TorsionStiffness + element.Major.End + element.Minor.End > 0;
            equations.AsSpan(DofsPerNode * element.From, turnsFrom ? 6 : 3).Fill(Resisted);
            equations.AsSpan(DofsPerNode * element.To, turnsTo ? 6 : 3).Fill(Resisted);
        }

        foreach (Support support in Frame.Supports)
        {
            for (int dof = 0; dof < DofsPerNode; dof++)
            {
                ref int equation = ref equations[DofsPerNode * support.Node + dof];
                equation =
                    support.Stiffness[dof] == Support.Rigid ? Fixed
                    : support.Stiffness[dof] > 0 && equation == Loose ? Resisted
                    : equation;
            }
        }

        var unknowns = new List<NodeDof>(3 * Nodes.Length);
        foreach (int node in BandOrdering.Of(Nodes.Length, edges))
        {
            for (int dof = 0; dof < DofsPerNode; dof++)
            {
                ref int equation = ref equations[DofsPerNode * node + dof];
                if (!Frame.Has(Frame.Type, (Dof)dof))
                {
                    equation = Fixed;
                }
                else if (equation == Resisted)
                {
                    equation = unknowns.Count;
                    unknowns.Add(new NodeDof(node, (Dof)dof));
                }
            }
        }

        return [.. unknowns];
    }

    private int[] FindTranslations()
    {
        List<int> found = new(Unknowns.Length);
        for (int i = 0; i < Unknowns.Length; i++)
        {
            if (Unknowns[i].Dof < Dof.Rx)
            {
                found.Add(i);
            }
        }

        return [.. found];
    }

    private int[] FindMainNodes()
    {
        bool[] isMain = new bool[Nodes.Length];
        foreach (Element element in Elements)
        {
            if (Frame.Members[element.Member].Role == MemberRole.Main)
            {
                isMain[element.From] = isMain[element.To] = true;
            }
        }

        List<int> nodes = [];
        for (int node = 0; node < isMain.Length; node++)
        {
            if (isMain[node])
            {
                nodes.Add(node);
            }
        }

        return [.. nodes];
    }

    private ImmutableArray<Spring> FindSprings()
    {
        List<Spring> springs = [];
        foreach (Support support in Frame.Supports)
        {
            for (Dof dof = Dof.Ux; dof <= Dof.Rz; dof++)
            {
                if (support.Stiffness[(int)dof] > 0 && Equation(support.Node, dof) >= 0)
                {
                    springs.Add(new(new(support.Node, dof), Equation(support.Node, dof), support.Stiffness[(int)dof]));
                }
            }
        }

        return [.. springs];
    }
}
