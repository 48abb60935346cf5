using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Elements;

/// <summary>Where members are cut into elements: at their divisions and under point loads.</summary>
internal sealed class MemberCuts(LoadSet[] cutAt)
{
    // An element shorter than this share of its neighbours would drown their stiffness in rounding.
    private const double Sliver = 1e-3;

    private readonly ILookup<int, double>? loads = Array.TrueForAll(cutAt, set => set.Points.IsEmpty)
        ? null
        : cutAt.SelectMany(set => set.Points).ToLookup(load => load.Member, load => load.At);

    /// <summary>Fills <paramref name="cuts"/> with the rising distances at which elements end; the last is the length.</summary>
    public void Find(int index, Member member, double length, List<double> cuts)
    {
        cuts.Clear();
        int divisions = member.Type == MemberType.Truss ? 1 : member.Divisions;
        for (int i = 1; i < divisions; i++)
        {
            cuts.Add(length * i / divisions);
        }

        if (member.Type == MemberType.Beam && loads?.Contains(index) == true)
        {
            double least = Sliver * length / divisions,
                previous = 0;
            foreach (double at in loads[index].Order())
            {
                if (at - previous > least && length - at > least)
                {
                    // A division that all but meets a load moves to it.
                    cuts.RemoveAll(cut => Math.Abs(cut - at) <= least);
                    cuts.Add(at);
                    previous = at;
                }
            }

            cuts.Sort();
        }

        cuts.Add(length);
    }
}
