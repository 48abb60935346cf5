using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Linear;

/// <summary>
/// The forces that the event solver watches, each as a sparse row over the unknowns: the mesh's hinges, then the shear checks.
/// By symmetry a hinge's row is also the load that stands for a unit plastic deformation in it.
/// </summary>
internal sealed class ForceRows
{
    private readonly Mesh mesh;
    private readonly List<ShearCheck> shears;
    private readonly int[] firstShear;
    private readonly int[] starts;
    private readonly int[] equations;
    private readonly double[] values;

    public ForceRows(Mesh mesh)
        : this(mesh, ShearCheck.AllOf(mesh).FindAll(check => double.IsFinite(check.Capacity))) { }

    /// <param name="shears">In pairs.</param>
    public ForceRows(Mesh mesh, List<ShearCheck> shears)
    {
        (this.mesh, this.shears, Hinges) = (mesh, shears, mesh.Hinges.Length);
        firstShear = new int[mesh.Elements.Length];
        Array.Fill(firstShear, -1);

        for (int i = 0; i < shears.Count; i += 2)
        {
            firstShear[shears[i].Element] = Hinges + i;
        }
        Count = Hinges + shears.Count;
        int width = mesh.Frame.Type == FrameType.Space ? 12 : 6;
        (starts, equations, values) = (
            new int[Simd.Padded(Count) + 1],
            GC.AllocateUninitializedArray<int>(width * Count),
            GC.AllocateUninitializedArray<double>(width * Count)
        );
        (RootStiffness, Upper, Lower) = (new double[Simd.Padded(Count)], new double[Simd.Padded(Count)], new double[Simd.Padded(Count)]);
        Span<UnitMovement> room = stackalloc UnitMovement[Assembler.ElementDofs];
        scoped ReadOnlySpan<UnitMovement> movements = [];
        (int[] at, double[] entries) = (equations, values);
        Element? last = null;
        for (int row = 0, end = 0; row < Count; starts[++row] = end)
        {
            Element element = mesh.Elements[ElementOf(row)];
            if (element != last)
            {
                movements = mesh.UnitMovements(last = element, room);
            }

            int component = -1;
            if (row < Hinges)
            {
                ref readonly Hinge hinge = ref mesh.Hinges.ItemRef(row);
                (component, Upper[row], Lower[row]) = (hinge.Component, hinge.Law.Yield.Positive, -hinge.Law.Yield.Negative);
                RootStiffness[row] = Math.Sqrt(element.Stiffness(component));
            }
            else
            {
                Lower[row] = -(Upper[row] = Shear(row).Capacity);
                RootStiffness[row] = Math.Sqrt(element.Major.Start - 2 * element.Major.Across + element.Major.End) / element.Length;
            }

            foreach (ref readonly UnitMovement movement in movements)
            {
                double value = component < 0 ? Pick(row, movement.Forces) : movement.Forces[component];
                if (value != 0)
                {
                    (at[end], entries[end]) = (movement.Equation, value);
                    end++;
                }
            }
        }

        starts.AsSpan(Count).Fill(starts[Count]);
        Upper.AsSpan(Count).Fill(double.PositiveInfinity);
        Lower.AsSpan(Count).Fill(double.NegativeInfinity);
    }

    public int Hinges { get; }

    public int Count { get; }

    /// <summary>The length of a vector over the rows.</summary>
    public int Padded => RootStiffness.Length;

    /// <summary>The root of each row's stiffness with the nodes held, which puts moments and forces on one scale.</summary>
    public double[] RootStiffness { get; }

    /// <summary>Their reciprocals.</summary>
    public double[] PerRoot => field ??= Reciprocals(RootStiffness);

    /// <summary>The forces at which each row first yields or fails.</summary>
    public double[] Upper { get; }

    public double[] Lower { get; }

    public ShearCheck Shear(int row) => shears[row - Hinges];

    public HingePlace PlaceOf(int row) => row < Hinges ? mesh.Hinges[row].Place : Shear(row).Place;

    /// <summary>Adds the forces that displacements cause.</summary>
    public void AddProduct(ReadOnlySpan<double> unknowns, Span<double> forces)
    {
        for (int row = 0; row < Count; row++)
        {
            forces[row] += Product(row, unknowns);
        }
    }

    /// <summary>The force that displacements cause in one row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Product(int row, ReadOnlySpan<double> unknowns)
    {
        double sum = 0;
        ref int equation = ref MemoryMarshal.GetArrayDataReference(equations);
        ref double value = ref MemoryMarshal.GetArrayDataReference(values);
        for (nint k = starts[row], end = starts[row + 1]; k < end; k++)
        {
            sum += Unsafe.Add(ref value, k) * unknowns[Unsafe.Add(ref equation, k)];
        }

        return sum;
    }

    /// <summary>The fall in one row's force under eight sets of displacements; 0 for a row of the padding. The lanes must cover every unknown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Relief(int row, ReadOnlySpan<Vector512<double>> lanes)
    {
        Vector512<double> sum = default;
        ref int equation = ref MemoryMarshal.GetArrayDataReference(equations);
        ref double value = ref MemoryMarshal.GetArrayDataReference(values);
        ref Vector512<double> moved = ref MemoryMarshal.GetReference(lanes);
        nint k = starts[row],
            end = starts[row + 1];
        if (k + 4 <= end)
        {
            // Most rows have just these.
            sum = Simd.Less(sum, Unsafe.Add(ref value, k), Unsafe.Add(ref moved, Unsafe.Add(ref equation, k)));
            sum = Simd.Less(sum, Unsafe.Add(ref value, k + 1), Unsafe.Add(ref moved, Unsafe.Add(ref equation, k + 1)));
            sum = Simd.Less(sum, Unsafe.Add(ref value, k + 2), Unsafe.Add(ref moved, Unsafe.Add(ref equation, k + 2)));
            sum = Simd.Less(sum, Unsafe.Add(ref value, k + 3), Unsafe.Add(ref moved, Unsafe.Add(ref equation, k + 3)));
            k += 4;
        }

        for (; k < end; k++)
        {
            sum = Simd.Less(sum, Unsafe.Add(ref value, k), Unsafe.Add(ref moved, Unsafe.Add(ref equation, k)));
        }

        return sum;
    }

    /// <summary>Adds the load that stands for a hinge's plastic deformation, to a vector whose entries lie a stride apart.</summary>
    public void AddPlasticLoad(int hinge, double plastic, Span<double> load, int stride = 1)
    {
        for (int k = starts[hinge]; k < starts[hinge + 1]; k++)
        {
            load[stride * equations[k]] += plastic * values[k];
        }
    }

    /// <summary>Adds the forces in a hinge's own element when it is deformed elastically there with the nodes held.</summary>
    public void AddHeldForces(int hinge, double deformation, Span<double> forces)
    {
        ReadOnlySpan<Hinge> hinges = mesh.Hinges.AsSpan();
        int index = hinges[hinge].Element,
            row = hinge;
        Basic held = mesh.Elements[index].Forces(Basic.Unit(hinges[hinge].Component));
        while (row > 0 && hinges[row - 1].Element == index)
        {
            row--;
        }

        for (; row < Hinges && hinges[row].Element == index; row++)
        {
            forces[row] += deformation * held[hinges[row].Component];
        }

        if (firstShear[index] >= 0)
        {
            forces[firstShear[index]] += deformation * Pick(firstShear[index], held);
            forces[firstShear[index] + 1] += deformation * Pick(firstShear[index], held);
        }
    }

    /// <summary>Adds a load's forces with the nodes held.</summary>
    public void AddFixedEnd(MeshLoad load, Span<double> forces)
    {
        for (int row = 0; load.HasFixedEndForces && row < Count; row++)
        {
            forces[row] += Pick(row, load.FixedEnd(ElementOf(row)));
        }

        for (int i = 0; shears.Count > 0 && i < load.Spans.Count; i++)
        {
            SpanLoad span = load.Spans[i];
            if (firstShear[span.Element] is >= 0 and int row)
            {
                (Vector3D atStart, Vector3D atEnd) = span.Shares(mesh.Elements[span.Element].Length);
                (forces[row], forces[row + 1]) = (forces[row] - atStart.Z, forces[row + 1] + atEnd.Z);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ElementOf(int row) => row < Hinges ? mesh.Hinges.ItemRef(row).Element : Shear(row).Element;

    /// <summary>A row's force with the nodes held, under one load on its own element.</summary>
    public double Held(int row, in SpanLoad load, in Basic fixedEnd)
    {
        (Vector3D atStart, Vector3D atEnd) = load.Shares(mesh.Elements[load.Element].Length);
        return Pick(row, fixedEnd)
            + (
                row < Hinges ? 0
                : Shear(row).IsAtEnd ? atEnd.Z
                : -atStart.Z
            );
    }

    private static double[] Reciprocals(double[] padded)
    {
        double[] found = new double[padded.Length];
        for (int i = 0; i < found.Length; i += 4)
        {
            Simd.Four(found, i) = Vector256<double>.One / Simd.Four(padded, i);
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Pick(int row, in Basic forces) =>
        row < Hinges
            ? forces[mesh.Hinges.ItemRef(row).Component]
            : (forces[Basic.MajorEnd] - forces[Basic.MajorStart]) / mesh.Elements[Shear(row).Element].Length;
}
