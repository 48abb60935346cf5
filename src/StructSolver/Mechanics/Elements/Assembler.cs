using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Elements;

/// <summary>What a unit value of one of an element's unknowns does to it.</summary>
internal struct UnitMovement
{
    public int Equation;
    public Basic Deformations,
        Forces;
}

/// <summary>Builds stiffness matrices over a mesh's unknowns.</summary>
internal static class Assembler
{
    /// <summary>The most entries of a stiffness matrix: 400 MB.</summary>
    public const long MostEntries = 50_000_000;

    public const int ElementDofs = 2 * Mesh.DofsPerNode;

    /// <summary>A matrix of zeros with room for every element.</summary>
    public static SkylineMatrix NewMatrix(this Mesh mesh)
    {
        int[] lowest = new int[mesh.Nodes.Length];
        Array.Fill(lowest, int.MaxValue);
        for (int equation = mesh.Unknowns.Length - 1; equation >= 0; equation--)
        {
            lowest[mesh.Unknowns[equation].Node] = equation;
        }

        int[] reach = [.. lowest];
        foreach (Element element in mesh.Elements)
        {
            reach[element.From] = Math.Min(reach[element.From], lowest[element.To]);
            reach[element.To] = Math.Min(reach[element.To], lowest[element.From]);
        }

        int[] first = new int[mesh.Unknowns.Length];
        long entries = 0;
        for (int equation = 0; equation < first.Length; equation++)
        {
            first[equation] = reach[mesh.Unknowns[equation].Node];
            entries += equation - first[equation] + 1;
        }

        return entries <= MostEntries
            ? new SkylineMatrix(first)
            : throw new SolverException("the stiffness matrix would pass the limit of 50 million entries; use fewer elements");
    }

    /// <summary>The elastic stiffness of the elements and springs.</summary>
    public static SkylineMatrix ElasticStiffness(this Mesh mesh)
    {
        SkylineMatrix matrix = mesh.NewMatrix();
        Span<UnitMovement> room = stackalloc UnitMovement[ElementDofs];
        foreach (Element element in mesh.Elements)
        {
            ReadOnlySpan<UnitMovement> movements = mesh.UnitMovements(element, room);
            for (int i = 0; i < movements.Length; i++)
            {
                ref readonly UnitMovement row = ref movements[i];
                foreach (ref readonly UnitMovement column in movements[..(i + 1)])
                {
                    matrix[row.Equation, column.Equation] += row.Forces.Dot(column.Deformations);
                }
            }
        }

        foreach (Spring spring in mesh.Springs)
        {
            matrix[spring.Equation, spring.Equation] += spring.Stiffness;
        }

        return matrix;
    }

    /// <summary>
    /// Lists the entries of <paramref name="vectors"/> that are not zero and belong to an unknown, and returns their count.
    /// </summary>
    public static int Compress(this Mesh mesh, Element element, in EndVectors vectors, Span<int> equations, Span<double> values)
    {
        ReadOnlySpan<int> from = mesh.Equations(element.From),
            to = mesh.Equations(element.To);
        ReadOnlySpan<double> entries = Entries(vectors);
        int count = 0;
        for (int i = 0; i < ElementDofs; i++)
        {
            if (entries[i] != 0 && (i < Mesh.DofsPerNode ? from[i] : to[i - Mesh.DofsPerNode]) is >= 0 and int equation)
            {
                (equations[count], values[count]) = (equation, entries[i]);
                count++;
            }
        }

        return count;
    }

    /// <summary>An element's unknowns, by rising equation.</summary>
    public static ReadOnlySpan<UnitMovement> UnitMovements(this Mesh mesh, Element element, Span<UnitMovement> room)
    {
        // A node's equations are consecutive.
        ReadOnlySpan<int> from = mesh.Equations(element.From),
            to = mesh.Equations(element.To);
        bool isEndFirst = Highest(to) < Highest(from);
        int count = AddUnitMovements(element, isEndFirst ? to : from, isEndFirst, room, 0);
        return room[..AddUnitMovements(element, isEndFirst ? from : to, !isEndFirst, room, count)];

        static int Highest(ReadOnlySpan<int> at) =>
            Math.Max(Math.Max(Math.Max(at[0], at[1]), Math.Max(at[2], at[3])), Math.Max(at[4], at[5]));
    }

    private static ReadOnlySpan<double> Entries(in EndVectors vectors) =>
        MemoryMarshal.CreateReadOnlySpan(in Unsafe.As<EndVectors, double>(ref Unsafe.AsRef(in vectors)), ElementDofs);

    // The terms of Element.Deformations for one end.
    private static int AddUnitMovements(Element element, ReadOnlySpan<int> equations, bool isEnd, Span<UnitMovement> movements, int count)
    {
        (Vector3D x, Vector3D y, Vector3D z) = (element.X, element.Y, element.Z);
        double sign = isEnd ? 1 : -1,
            perLength = sign / element.Length;
        for (int dof = 0; dof < equations.Length; dof++)
        {
            if (equations[dof] < 0)
            {
                continue;
            }

            (double alongX, double alongY, double alongZ) =
                dof is 0 or 3 ? (x.X, y.X, z.X)
                : dof is 1 or 4 ? (x.Y, y.Y, z.Y)
                : (x.Z, y.Z, z.Z);
            ref UnitMovement movement = ref movements[count++];
            ref Basic moved = ref movement.Deformations;
            (movement.Equation, moved) = (equations[dof], default);
            if (dof < (int)Dof.Rx)
            {
                moved[Basic.Axial] = sign * alongX;
                moved[Basic.MajorEnd] = -(moved[Basic.MajorStart] = perLength * alongZ);
                moved[Basic.MinorEnd] = -(moved[Basic.MinorStart] = perLength * alongY);
            }
            else
            {
                moved[Basic.Torsion] = sign * alongX;
                moved[isEnd ? Basic.MajorEnd : Basic.MajorStart] = -sign * alongY;
                moved[isEnd ? Basic.MinorEnd : Basic.MinorStart] = sign * alongZ;
            }

            element.Forces(moved, ref movement.Forces);
        }

        return count;
    }
}
