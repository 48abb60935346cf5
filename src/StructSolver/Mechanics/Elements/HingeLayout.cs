using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Elements;

/// <summary>Gives each element the hinges that its section has laws for.</summary>
internal static class HingeLayout
{
    // By the positive backbone. The states of a bridge and the runs of a sweep share most of theirs.
    private static readonly ConditionalWeakTable<Backbone, HingeLaw> Laws = [];

    public static ImmutableArray<Hinge> Of(Frame frame, ReadOnlySpan<Element> elements)
    {
        var hinges = ImmutableArray.CreateBuilder<Hinge>(CountAtMost(frame, elements));
        Func<Member, double>? toContraflexure = null;
        FrameSection? last = null;
        (HingeLaw? Axial, HingeLaw? Torsion, HingeLaw? Major, HingeLaw? Minor) laws = default;
        for (int index = 0; index < elements.Length; index++)
        {
            Element element = elements[index];
            Member member = frame.Members[element.Member];
            FrameSection section = member.Section;
            if (!ReferenceEquals(section, last))
            {
                laws = (
                    LawOf(section.Axial),
                    LawOf(section.Torsion is { } torsion ? new(torsion) : null),
                    LawOf(section.Bending),
                    LawOf(section.MinorBending)
                );
                last = section;
            }

            double hingeLength = member.HingeLength
                ?? section.HingeLength
                ?? section.Column?.HingeLength((toContraflexure ??= ToContraflexure(frame))(member))
                ?? Math.Min(section.Depth ?? double.PositiveInfinity, element.WholeLength / 2);
            for (int component = 0; component < Basic.Count; component++)
            {
                HingeLaw? law = component switch
                {
                    Basic.Axial => laws.Axial,
                    Basic.Torsion => laws.Torsion,
                    < Basic.MinorStart => laws.Major,
                    _ => laws.Minor,
                };
                if (law is not null && element.Stiffness(component) > 0 && element.HasHinge(component))
                {
                    double length = component < Basic.MajorStart ? element.WholeLength : hingeLength;
                    hinges.Add(new Hinge(index, component, law, length, PlaceOf(element, component), member.Role == MemberRole.Main));
                }
            }
        }

        return hinges.DrainToImmutable();
    }

    /// <summary>From a column's hinge to its point of contraflexure.</summary>
    public static Func<Member, double> ToContraflexure(Frame frame)
    {
        ILookup<int, Member>? meeting = null;
        Dictionary<Member, double> known = new(ReferenceEqualityComparer.Instance);
        return column =>
            known.TryGetValue(column, out double height)
                ? height
                : known[column] = ToContraflexure(frame, column, meeting ??= MembersByNode(frame));
    }

    // Exact unless ends are released or elements bow, which spares a copy.
    private static int CountAtMost(Frame frame, ReadOnlySpan<Element> elements)
    {
        int count = 0;
        foreach (Element element in elements)
        {
            FrameSection section = frame.Members[element.Member].Section;
            count +=
                (section.Axial is null || element.AxialStiffness == 0 ? 0 : 1)
                + (section.Torsion is null || element.TorsionStiffness == 0 ? 0 : 1);
            count +=
                (section.Bending is null || element.Major.Start + element.Major.End == 0 ? 0 : 2)
                + (section.MinorBending is null || element.Minor.Start + element.Minor.End == 0 ? 0 : 2);
        }

        return count;
    }

    private static HingeLaw? LawOf(BothWays<Backbone>? backbones)
    {
        if (backbones is not { } given)
        {
            return null;
        }

        if (!Laws.TryGetValue(given.Positive, out HingeLaw? law) || !ReferenceEquals(law.Backbones.Negative, given.Negative))
        {
            Laws.AddOrUpdate(given.Positive, law = new(given));
        }

        return law;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static HingePlace PlaceOf(Element element, int component) =>
        component switch
        {
            Basic.Axial => new(element.Member, (element.Start + element.End) / 2, HingeAction.Axial),
            Basic.Torsion => new(element.Member, (element.Start + element.End) / 2, HingeAction.Torsion),
            Basic.MajorStart => new(element.Member, element.Start, HingeAction.Bending),
            Basic.MajorEnd => new(element.Member, element.End, HingeAction.Bending),
            Basic.MinorStart => new(element.Member, element.Start, HingeAction.MinorBending),
            _ => new(element.Member, element.End, HingeAction.MinorBending),
        };

    private static ILookup<int, Member> MembersByNode(Frame frame) =>
        frame
            .Members.Where(member => member.Type == MemberType.Beam)
            .SelectMany(member => new[] { (Node: member.From, Member: member), (Node: member.To, Member: member) })
            .ToLookup(end => end.Node, end => end.Member);

    // The whole height where one end turns freely, else half. A column entered as several members in line counts as one.
    private static double ToContraflexure(Frame frame, Member column, ILookup<int, Member> meeting)
    {
        Vector3D axis = frame.Chord(column).Direction;
        (int foot, bool isFootHeld) = FollowTo(column.From);
        (int head, bool isHeadHeld) = FollowTo(column.To);
        return (frame.Nodes[head].Position - frame.Nodes[foot].Position).Length / (isFootHeld && isHeadHeld ? 2 : 1);

        (int Node, bool IsHeld) FollowTo(int node)
        {
            Member last = column;
            for (int count = 0; count < frame.Members.Length && !IsReleased(last, node); count++)
            {
                Member[] others = [.. meeting[node].Where(other => !ReferenceEquals(other, last) && !IsReleased(other, node))];
                bool isClamped = frame.Supports.Any(support => support.Node == node && ResistsBending(support));
                if (isClamped || others is not [{ Section.Column: not null } next] || frame.Chord(next).Direction.Cross(axis).Length > 0.01)
                {
                    return (node, isClamped || others.Length > 0);
                }

                (last, node) = (next, next.From == node ? next.To : next.From);
            }

            return (node, false);
        }

        bool ResistsBending(Support support) =>
            Enumerable.Range(0, 3).Any(about => support.Stiffness[(int)Dof.Rx + about] > 0 && Math.Abs(frame.Axes(column).Y[about]) > 0.5);

        static bool IsReleased(Member member, int node) =>
            ((member.From == node ? member.FromEnd : member.ToEnd).Release & Release.My) != 0;
    }
}
