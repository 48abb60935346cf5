using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Pushes;

/// <summary>The displacement that a curve shows: a node's translation along a direction, or its rotation about one.</summary>
internal sealed record ControlPoint(Mesh Mesh, int Node, Vector3D Direction, bool IsRotation = false)
{
    public string Name =>
        (
            IsAlong(Direction.X) ? 0
            : IsAlong(Direction.Y) ? 1
            : IsAlong(Direction.Z) ? 2
            : -1
        )
            is >= 0
                and int axis
            ? $"{Mesh.NodeName(Node)} {Frame.NameOf((IsRotation ? Dof.Rx : Dof.Ux) + axis)}"
            : $"{Mesh.NodeName(Node)} along the load";

    /// <summary>The direction of the load's resultant; where it has none, that of the largest elastic translation.</summary>
    public static Vector3D AlongLoad(Mesh mesh, MeshLoad load, ReadOnlySpan<double> elastic)
    {
        Vector3D resultant = default,
            direction = -Vector3D.UnitZ;
        double total = 0,
            largest = 0;
        for (int i = 0; i < load.Nodal.Length; i += Mesh.DofsPerNode)
        {
            var force = new Vector3D(load.Nodal[i], load.Nodal[i + 1], load.Nodal[i + 2]);
            (resultant, total) = (resultant + force, total + force.Length);
        }

        if (resultant.Length > RoundOff.OfSolution * total)
        {
            return resultant.Direction;
        }

        for (int i = 0; i < mesh.Unknowns.Length; i++)
        {
            if (mesh.Unknowns[i].Dof < Dof.Rx && Math.Abs(elastic[i]) > largest * (1 + RoundOff.Share))
            {
                (largest, direction) = (Math.Abs(elastic[i]), Math.Sign(elastic[i]) * Axis(mesh.Unknowns[i].Dof));
            }
        }

        return direction;
    }

    /// <summary>
    /// The user's choice, positive along the load, or else as it first moves. Null if there is none, or damage has taken its node.
    /// </summary>
    public static ControlPoint? Chosen(Mesh mesh, NodeDof? choice, Vector3D alongLoad, ReadOnlySpan<double> elastic)
    {
        if (choice is not { } at || mesh.Equation(at.Node, at.Dof) < 0)
        {
            return null;
        }

        double share = at.Dof < Dof.Rx ? alongLoad.Dot(Axis(at.Dof)) : 0;
        double lead = Math.Abs(share) > RoundOff.OfSolution ? share : elastic[mesh.Equation(at.Node, at.Dof)];
        return new ControlPoint(mesh, at.Node, (lead < 0 ? -1 : 1) * Axis(at.Dof), at.Dof >= Dof.Rx);
    }

    /// <summary>The node that has moved furthest along the load; the first of equals.</summary>
    public static ControlPoint Furthest(Mesh mesh, Vector3D alongLoad, ReadOnlySpan<double> unknowns)
    {
        (int Node, double Distance) best = (0, mesh.Translation(0, unknowns).Dot(alongLoad));
        for (int node = 1; node < mesh.Nodes.Length; node++)
        {
            double distance = mesh.Translation(node, unknowns).Dot(alongLoad);
            best = distance > best.Distance + RoundOff.Share * Math.Abs(best.Distance) ? (node, distance) : best;
        }

        return new ControlPoint(mesh, best.Node, alongLoad);
    }

    public double Of(ReadOnlySpan<double> unknowns) =>
        (IsRotation ? Mesh.Rotation(Node, unknowns) : Mesh.Translation(Node, unknowns)).Dot(Direction);

    /// <summary>A unit load at the control, as a vector over the unknowns.</summary>
    /// <param name="zeros">To write it in.</param>
    public double[] UnitLoad(double[]? zeros = null)
    {
        double[] load = zeros ?? new double[Mesh.Unknowns.Length];
        for (int axis = 0; axis < 3; axis++)
        {
            if (Mesh.Equation(Node, (IsRotation ? Dof.Rx : Dof.Ux) + axis) is >= 0 and int equation)
            {
                load[equation] = Direction[axis];
            }
        }

        return load;
    }

    private static bool IsAlong(double cosine) => Math.Abs(cosine) > 1 - RoundOff.Share;

    private static Vector3D Axis(Dof dof) =>
        ((int)dof % 3) switch
        {
            0 => Vector3D.UnitX,
            1 => Vector3D.UnitY,
            _ => Vector3D.UnitZ,
        };
}
