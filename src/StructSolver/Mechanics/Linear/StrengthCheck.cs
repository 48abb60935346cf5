using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Linear;

/// <summary>The member that fails first in a linear analysis, and its (R − D) / L.</summary>
/// <param name="Dead">Positive where it acts the same way as the live load.</param>
/// <param name="Sign">+1 for sagging or tension, −1 for hogging or compression.</param>
internal sealed record FirstFailure(double Factor, HingePlace Place, double Capacity, double Dead, double Live, int Sign);

/// <summary>A hinge or bar of a main member, as LF1 sees it.</summary>
/// <param name="Hinge">Its index in the mesh.</param>
/// <param name="Resistance">R, as magnitudes.</param>
/// <param name="Dead">The signed linear force under the dead load.</param>
internal readonly record struct StrengthCheck(int Hinge, HingePlace Place, BothWays<double> Resistance, double Dead)
{
    public static StrengthCheck Of(Mesh mesh, int index, ElasticResponse dead)
    {
        ref readonly Hinge hinge = ref mesh.Hinges.ItemRef(index);
        FrameSection section = mesh.Frame.Members[hinge.Place.Member].Section;
        BothWays<double> resistance = Unreduced(section, hinge);
        if (hinge.Component >= Basic.MajorStart && section.HasInteraction)
        {
            double share = AxialInteraction.Share(section, Compression(mesh, hinge, dead));
            resistance = new(resistance.Positive * share, resistance.Negative * share);
        }
        else if (hinge.Component >= Basic.MajorStart && section.Column is { } column)
        {
            resistance = new(PlasticMoment(column, Compression(mesh, hinge, dead), hinge.Place.Action));
        }

        return new StrengthCheck(index, hinge.Place, resistance, dead.Forces[index]);
    }

    /// <summary>
    /// Where a hinge's moment and axial force together first meet the <see cref="AxialInteraction"/>. R is the capacity under the dead
    /// load's axial force, and L holds the capacity that the live load's takes away.
    /// </summary>
    /// <param name="dead">The signed moment and the compression.</param>
    public static FirstFailure? Interacting(
        FrameSection section,
        Hinge hinge,
        (double Moment, double Compression) dead,
        (double Moment, double Compression) live
    ) =>
        (
            from line in AxialInteraction.Lines
            from sign in (int[])[1, -1]
            from squeeze in (int[])[1, -1]
            let whole = Unreduced(section, hinge).For(sign) / line.OnMoment
            let perCompression = whole * squeeze * line.OnAxial / section.Axial!.Value.For(-squeeze).Peak
            let capacity = whole - perCompression * dead.Compression
            let effect = sign * live.Moment + perCompression * live.Compression
            where effect > 0
            select new FirstFailure((capacity - sign * dead.Moment) / effect, hinge.Place, capacity, sign * dead.Moment, effect, sign)
        ).MinBy(found => found.Factor);

    public static double Compression(Mesh mesh, Hinge hinge, ElasticResponse dead)
    {
        Element element = mesh.Elements[hinge.Element];
        double stretch = element.Deformations(mesh.Movement(element, dead.Displacements))[Basic.Axial];
        return -element.AxialStiffness * stretch - dead.Load.FixedEnd(hinge.Element)[Basic.Axial];
    }

    private static BothWays<double> Unreduced(FrameSection section, in Hinge hinge) =>
        hinge.Place.Action == HingeAction.Bending && section.Capacity is { } capacity
            ? capacity
            : new(hinge.Law.Positive.Peak, hinge.Law.Negative.Peak);

    private static double PlasticMoment(ColumnBehaviour column, double compression, HingeAction action)
    {
        LevelShare share = column.Locate(compression);
        return share.Between(At(column.Levels[share.Below]), At(column.Levels[share.Above]));

        double At(AxialLevel level) => level.PlasticMoment * (action == HingeAction.Bending ? 1 : level.MinorShare);
    }
}
