using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>Reads each <see cref="ShearCheck"/> from the forces of a state.</summary>
internal sealed class ShearGauges
{
    private readonly ShearCheck[] checks;
    private readonly Slope[] majors;

    // Null but for a concrete column.
    private readonly ColumnCheck?[] columns;

    public ShearGauges(Actions actions, PlasticHinge[] hinges, MeshLoad dead, MeshLoad live)
    {
        Mesh mesh = actions.Mesh;
        checks = [.. ShearCheck.AllOf(mesh)];
        (majors, columns) = (new Slope[checks.Length], new ColumnCheck?[checks.Length]);
        ILookup<(int, double), PlasticHinge>? byElement = null;
        for (int i = 0; i < checks.Length; i++)
        {
            ShearCheck at = checks[i];
            (Vector3D ofDead, Vector3D ofLive) = (Share(dead, at), Share(live, at));
            majors[i] = SlopeOf(at.Element, Basic.MajorStart, ofDead.Z, ofLive.Z);
            if (at.Column is { } column)
            {
                byElement ??= hinges.Where(hinge => hinge.Column is not null).ToLookup(hinge => Whole(hinge.Source.Element));
                columns[i] = new(
                    SlopeOf(at.Element, Basic.MinorStart, ofDead.Y, ofLive.Y),
                    actions.Of(at.Element, Basic.Axial),
                    [.. byElement[Whole(at.Element)]],
                    [.. column.Levels.Select(level => level.Compression)],
                    [.. column.Levels.Select(level => (column.Shear ?? level.Shear)!)]
                );
            }
        }

        (int, double) Whole(int element) => (mesh.Elements[element].Member, mesh.Elements[element].Whole.Start);

        Slope SlopeOf(int element, int start, double ofDead, double ofLive)
        {
            (int first, int last, double inverse) = (
                actions.Of(element, start),
                actions.Of(element, start + 1),
                1 / mesh.Elements[element].Length
            );
            return new(
                Math.Max(0, first),
                Math.Max(0, last),
                first == Actions.None ? 0 : -inverse,
                last == Actions.None ? 0 : inverse,
                ofDead,
                ofLive
            );
        }

        // The shear that the loads on the element add at that end, in local axes.
        Vector3D Share(MeshLoad load, ShearCheck at)
        {
            Vector3D sum = default;
            foreach (SpanLoad span in load.SpansOn(at.Element))
            {
                (Vector3D atStart, Vector3D atEnd) = span.Shares(mesh.Elements[at.Element].Length);
                sum = at.IsAtEnd ? sum + atEnd : sum - atStart;
            }

            return sum;
        }
    }

    public int Count => checks.Length;

    public HingePlace Place(int check) => checks[check].Place;

    /// <summary>The share by which each shear passes its capacity.</summary>
    public void Read(FrameState state, Span<double> excesses)
    {
        ReadOnlySpan<double> forces = state.Forces;
        (double dead, double live, double ductility) = (state.Dead, state.Live, 0);
        for (int i = 0; i < majors.Length; i++)
        {
            if (columns[i] is null)
            {
                excesses[i] = Math.Abs(majors[i].Of(forces, dead, live)) / checks[i].Capacity - 1;
                continue;
            }

            // The two ends of an element share its ductility.
            ductility = i % 2 == 0 ? Ductility(i, forces, state.Plastic) : ductility;
            excesses[i] = Math.Abs(Shear(i, forces, dead, live)) / Capacity(i, forces, ductility) - 1;
        }
    }

    /// <summary>The shear along local z, or for a column the resultant with that sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Shear(int index, ReadOnlySpan<double> forces, double dead, double live)
    {
        double major = majors[index].Of(forces, dead, live),
            minor = columns[index] is { } column ? column.Minor.Of(forces, dead, live) : 0;
        return minor == 0 ? major : Math.CopySign(Math.Sqrt(major * major + minor * minor), major);
    }

    /// <summary>At any axial force and ductility.</summary>
    public double LeastCapacity(int index) => double.MinNative(checks[index].Capacity, columns[index]?.Least ?? double.MaxValue);

    public double Capacity(int index, ReadOnlySpan<double> forces, double ductility)
    {
        if (columns[index] is not { } column)
        {
            return checks[index].Capacity;
        }

        LevelShare level = LevelShare.Among(column.Thrusts, column.Axial == Actions.None ? 0 : -forces[column.Axial]);
        return double.MinNative(
            checks[index].Capacity,
            level.Between(column.Capacities[level.Below].At(ductility), column.Capacities[level.Above].At(ductility))
        );
    }

    /// <summary>
    /// The column's drift from its point of contraflexure over that at the idealised yield, at the end where it is larger.
    /// </summary>
    public double Ductility(int index, ReadOnlySpan<double> forces, ReadOnlySpan<double> plastic)
    {
        double largest = 0;
        foreach (PlasticHinge hinge in columns[index]?.Hinges ?? [])
        {
            LevelShare level = hinge.LevelAt(hinge.Compression(forces));
            AxialLevel below = hinge.Column!.Levels[level.Below],
                above = hinge.Column.Levels[level.Above];
            double size = Math.Abs(plastic[hinge.First] / hinge.Flexibility.First + forces[hinge.First]);
            if (hinge.Second != hinge.First)
            {
                double minor =
                    (plastic[hinge.Second] / hinge.Flexibility.Second + forces[hinge.Second])
                    / level.Between(below.MinorShare, above.MinorShare);
                size = Math.Sqrt(size * size + minor * minor);
            }
            else if (hinge.Source.Component >= Basic.MinorStart)
            {
                size /= level.Between(below.MinorShare, above.MinorShare);
            }

            largest = double.MaxNative(largest, size / level.Between(below.PlasticMoment, above.PlasticMoment));
        }

        return largest;
    }

    /// <summary>The slope of an element's moment in one plane, with what its dead and live loads add at one end.</summary>
    private readonly record struct Slope(int Start, int End, double OnStart, double OnEnd, double OfDead, double OfLive)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Of(ReadOnlySpan<double> forces, double dead, double live) =>
            OnStart * forces[Start] + OnEnd * forces[End] + dead * OfDead + live * OfLive;
    }

    /// <param name="Hinges">Those that measure the column's ductility.</param>
    /// <param name="Capacities">At each of the compressions <paramref name="Thrusts"/>.</param>
    private sealed record ColumnCheck(Slope Minor, int Axial, PlasticHinge[] Hinges, double[] Thrusts, DegradingShear[] Capacities)
    {
        public double Least { get; } = Capacities.Min(capacity => capacity.Final);
    }
}
