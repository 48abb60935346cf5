using StructSolver.Mechanics.Elements;

namespace StructSolver.Mechanics.Incremental;

/// <summary>What one stage of a path changes in proportion to its parameter: a load, and the forces left in ruptured hinges.</summary>
internal sealed class Driver
{
    private readonly double[] nodal;
    private readonly double[] fixedEnd;
    private readonly double[] response;
    private int version = -1;

    /// <param name="rate">The change in the load's factor for a unit of the parameter.</param>
    public Driver(Actions actions, MeshLoad load, bool isDead, double rate = 1)
    {
        (nodal, fixedEnd, response) = (load.Equivalent(), actions.FixedEnd(load), new double[actions.ResponseSize]);
        (DeadRate, LiveRate) = isDead ? (rate, 0.0) : (0.0, rate);
        Simd.Scale(nodal, rate, nodal);
        Simd.Scale(fixedEnd, rate, fixedEnd);
    }

    public double DeadRate { get; }

    public double LiveRate { get; }

    /// <summary>By action, the forces that ruptured hinges lose as the parameter runs from 0 to 1.</summary>
    public double[]? Shed { get; init; }

    /// <summary>The elastic response to a unit of the parameter.</summary>
    public double[] Response(ReferenceStiffness stiffness)
    {
        if (version != stiffness.Version)
        {
            version = stiffness.Version;
            nodal.CopyTo(response, 0);
            fixedEnd.CopyTo(response, nodal.Length);
            stiffness.Respond(response);
        }

        return response;
    }
}
