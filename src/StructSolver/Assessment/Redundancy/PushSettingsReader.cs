using StructSolver.Bridges;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy;

/// <summary>The keys of <c>analysis</c> that every push shares.</summary>
internal static class PushSettingsReader
{
    public static readonly Key GeometryKey = Key.Defaulted(
        "geometry",
        Shape.Choice<Geometry>(),
        "linear",
        "p-delta adds the chord geometric stiffness of every element; second-order also lets each member bow between its nodes"
    );

    public static readonly Key ControlKey = Key.Computed(
        "control",
        Shape.Map(Key.Required("node", Shape.Text, "the node"), Key.Required("dof", Shape.Choice<Dof>(), "its direction")),
        "the node that ends furthest along the load",
        "the displacement that the curve shows"
    );

    public static readonly ImmutableArray<Key> Keys =
    [
        GeometryKey,
        ControlKey,
        Key.Computed(
            "displacement_limit",
            Shape.Positive(Dimension.Length),
            "a quarter of the model's largest dimension",
            "the displacement that ends the run"
        ),
        Key.Defaulted(
            "stop",
            Shape.Choice<StopRule>(),
            "rupture",
            "end at the first rupture of a main member, or shed its load and go on to collapse"
        ),
    ];

    public static PushSettings Read(Entry analysis, Structure structure) =>
        new()
        {
            Geometry = analysis["geometry"].As<Geometry>(),
            Stop = analysis["stop"].As<StopRule>(),
            Control = ReadControl(analysis, structure),
            DisplacementLimit = analysis.NumberOr("displacement_limit", structure.Frame.LargestDimension / 4),
        };

    public static NodeDof? ReadControl(Entry analysis, Structure structure)
    {
        if (analysis.Find("control") is not { } control)
        {
            return structure.Control;
        }

        Frame frame = structure.Frame;
        (Entry name, int node) = (control["node"], 0);
        while (node < frame.Nodes.Length && frame.Nodes[node].Name != name.Text)
        {
            node++;
        }

        var chosen = new NodeDof(
            node < frame.Nodes.Length ? node : throw name.Unknown("node", frame.Nodes.Select(one => one.Name).Distinct()),
            control["dof"].As<Dof>()
        );
        bool isHeld = frame.Supports.Any(support => support.Node == chosen.Node && support.Stiffness[(int)chosen.Dof] == Support.Rigid);
        return Frame.Has(frame.Type, chosen.Dof) && !isHeld
            ? chosen
            : throw control["dof"].Error("is a direction in which that node cannot move; choose a free node and direction");
    }
}
