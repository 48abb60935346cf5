using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Elements;

/// <summary>The shear at one end of an element of a main member, which ends a run when it reaches its capacity.</summary>
/// <param name="Capacity">The section's own; infinite where only its column's is known.</param>
/// <param name="Column">Present where the capacity falls with ductility.</param>
internal readonly record struct ShearCheck(int Element, bool IsAtEnd, HingePlace Place, double Capacity, ColumnBehaviour? Column)
{
    /// <summary>Two for each such element: its start, then its end.</summary>
    public static List<ShearCheck> AllOf(Mesh mesh)
    {
        List<ShearCheck> checks = [];
        for (int index = 0; index < mesh.Elements.Length; index++)
        {
            Element element = mesh.Elements[index];
            Member member = mesh.Frame.Members[element.Member];
            ColumnBehaviour? column = member.Section.Column is { } any && (any.Shear ?? any.Levels[0].Shear) is not null ? any : null;
            double capacity = member.Section.ShearCapacity ?? double.PositiveInfinity;
            if (member is { Role: MemberRole.Main, Type: MemberType.Beam } && (column is not null || double.IsFinite(capacity)))
            {
                checks.EnsureCapacity(checks.Count == 0 ? mesh.Elements.Length - index : 0);
                if (element.HasHinge(Basic.MajorStart))
                {
                    checks.Add(new(index, false, new(element.Member, element.Start, HingeAction.Shear), capacity, column));
                }

                if (element.HasHinge(Basic.MajorEnd))
                {
                    checks.Add(new(index, true, new(element.Member, element.End, HingeAction.Shear), capacity, column));
                }
            }
        }

        return checks;
    }
}
