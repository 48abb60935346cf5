using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>One force that deforms elastically: a basic force of an element, or a spring's.</summary>
/// <param name="Partner">The moment at the element's other end, which <paramref name="Across"/> couples to this one; else itself.</param>
internal readonly record struct ElasticAction(double Stiffness, int Partner, double Across);

/// <summary>A sideways movement of one end of an element past the other, across which its axial force acts.</summary>
internal readonly record struct Drift(int Axial, double InverseLength);

/// <summary>A mesh reduced to the forces that it has, numbered in one list, with the sparse rows that give their deformations.</summary>
internal sealed class Actions
{
    public const int None = -1;

    private readonly int[] indices;
    private readonly ElasticAction[] actions;
    private readonly StripMatrix forceMatrix;
    private readonly StripMatrix driftMatrix;

    public Actions(Mesh mesh, Geometry geometry)
    {
        (Mesh, Unknowns) = (mesh, mesh.Unknowns.Length);
        indices = new int[Basic.Count * mesh.Elements.Length];
        int count = 0;
        for (int i = 0; i < indices.Length; i++)
        {
            indices[i] = mesh.Elements[i / Basic.Count].Stiffness(i % Basic.Count) > 0 ? count++ : None;
        }

        actions = new ElasticAction[count + mesh.Springs.Length];
        var drifts = new Drift[geometry == Geometry.Linear ? 0 : 2 * mesh.Elements.Length];
        (Rows, DriftRows) = (new SparseRows(actions.Length, 3 * actions.Length), new SparseRows(drifts.Length, 2 * drifts.Length));
        Span<int> equations = stackalloc int[2 * Mesh.DofsPerNode];
        Span<double> values = stackalloc double[2 * Mesh.DofsPerNode];
        for (int index = 0; index < mesh.Elements.Length; index++)
        {
            Element element = mesh.Elements[index];
            for (int component = 0; component < Basic.Count; component++)
            {
                if (Of(index, component) is not None and int action)
                {
                    double across =
                        component < Basic.MajorStart ? 0
                        : component < Basic.MinorStart ? element.Major.Across
                        : element.Minor.Across;
                    actions[action] = new(element.Stiffness(component), across == 0 ? action : action + 1 - component % 2 * 2, across);
                    Rows.Add(equations[..mesh.Compress(element, element.EndForces(Basic.Unit(component)), equations, values)], values);
                }
            }

            for (int axis = 0; axis < 2 && drifts.Length > 0 && element.AxialStiffness > 0; axis++)
            {
                Vector3D side = axis == 0 ? element.Y : element.Z;
                if (mesh.Compress(element, new EndVectors(-side, default, side, default), equations, values) is > 0 and int length)
                {
                    drifts[DriftRows.Count] = new(Of(index, Basic.Axial), 1 / element.Length);
                    DriftRows.Add(equations[..length], values);
                }
            }
        }

        foreach (Spring spring in mesh.Springs)
        {
            actions[Rows.Count] = new(spring.Stiffness, Rows.Count, 0);
            Rows.Add([spring.Equation], [1]);
        }

        ResponseSize = Fours.Padded(Unknowns + Count);
        (Drifts, forceMatrix) = (drifts[..DriftRows.Count], new StripMatrix(Rows, Unknowns, actions));
        driftMatrix = new StripMatrix(DriftRows, Unknowns);
    }

    public Mesh Mesh { get; }

    public int Count => actions.Length;

    public int Unknowns { get; }

    /// <summary>Of the displacements followed by the forces, filled up to whole vectors of four.</summary>
    public int ResponseSize { get; }

    /// <summary>Each action's deformation from the unknowns.</summary>
    public SparseRows Rows { get; }

    /// <summary>Empty under linear geometry.</summary>
    public Drift[] Drifts { get; }

    public SparseRows DriftRows { get; }

    public ref readonly ElasticAction this[int action] => ref actions[action];

    /// <summary>The action of an element's basic force, or <see cref="None"/>.</summary>
    public int Of(int element, int component) => indices[Basic.Count * element + component];

    /// <summary>Adds the elastic forces that go with some displacements.</summary>
    public void AddForces(ReadOnlySpan<double> displacements, Span<double> forces, double scale = 1) =>
        forceMatrix.AddTo(forces, scale, displacements);

    /// <summary>Adds the drifts that go with some displacements.</summary>
    public void AddDrifts(ReadOnlySpan<double> displacements, Span<double> drifts) => driftMatrix.AddTo(drifts, 1, displacements);

    /// <summary>Adds what a plastic deformation does to the forces while the nodes are held.</summary>
    public void Relax(Span<double> forces, int action, double plastic)
    {
        forces[action] -= actions[action].Stiffness * plastic;
        forces[actions[action].Partner] -= actions[action].Across * plastic;
    }

    /// <summary>Adds the nodal load that stands for a plastic deformation, followed by its forces with the nodes held.</summary>
    public void AddPlastic(Span<double> nodal, int action, double plastic)
    {
        Relax(nodal[Unknowns..], action, plastic);
        Rows.AddTo(nodal, action, actions[action].Stiffness * plastic);
        Rows.AddTo(nodal, actions[action].Partner, actions[action].Across * plastic);
    }

    public double[] FixedEnd(MeshLoad load)
    {
        double[] forces = new double[Count];
        for (int i = 0; load.HasFixedEndForces && i < indices.Length; i++)
        {
            if (indices[i] != None)
            {
                forces[indices[i]] = load.FixedEnd(i / Basic.Count)[i % Basic.Count];
            }
        }

        return forces;
    }

    public Basic[] ByElement(ReadOnlySpan<double> forces)
    {
        var elements = new Basic[Mesh.Elements.Length];
        for (int i = 0; i < indices.Length; i++)
        {
            elements[i / Basic.Count][i % Basic.Count] = indices[i] == None ? 0 : forces[indices[i]];
        }

        return elements;
    }

    /// <summary>A multiple of the elastic stiffness.</summary>
    public SkylineMatrix Assemble(double scale)
    {
        SkylineMatrix matrix = Mesh.NewMatrix();
        for (int i = 0; i < actions.Length; i++)
        {
            AddProduct(matrix, scale * actions[i].Stiffness, Rows[i], Rows[i]);
            AddProduct(matrix, scale * actions[i].Across, Rows[i], Rows[actions[i].Partner]);
        }

        return matrix;
    }

    /// <summary>Adds the geometric stiffness of some forces.</summary>
    /// <param name="squeeze">A compression added to every element.</param>
    public void AddGeometric(SkylineMatrix matrix, ReadOnlySpan<double> forces, double squeeze = 0)
    {
        for (int i = 0; i < Drifts.Length; i++)
        {
            AddProduct(matrix, (forces[Drifts[i].Axial] - squeeze) * Drifts[i].InverseLength, DriftRows[i], DriftRows[i]);
        }
    }

    private static void AddProduct(SkylineMatrix matrix, double factor, ReadOnlySpan<(int, double)> left, ReadOnlySpan<(int, double)> right)
    {
        foreach ((int row, double a) in factor == 0 ? [] : left)
        {
            foreach ((int column, double b) in right)
            {
                if (column <= row)
                {
                    matrix[row, column] += factor * a * b;
                }
            }
        }
    }
}
