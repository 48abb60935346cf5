using StructSolver.Mechanics.Frames;

namespace StructSolver.Assessment.Redundancy.Vertical;

/// <summary>
/// A few numbers that a pushdown shares with its mirror images, so that a symmetrical bridge is pushed once for all of them.
/// Two tell of the linear forces; the third, of the strength and ductility of every member by its distance from the load.
/// </summary>
internal readonly record struct MirrorKey(double Utilisation, double Squares, double Surroundings, double? DeflectionLimit)
{
    // Linear forces carry the rounding of a solution; the third number is a plain sum.
    public const double SameForces = 1e-5;
    private const double SameSums = 1e-10;

    public bool Matches(MirrorKey other) =>
        Near(Utilisation, other.Utilisation, SameForces)
        && Near(Squares, other.Squares, SameForces)
        && Near(Surroundings, other.Surroundings, SameSums)
        && Near(DeflectionLimit ?? 0, other.DeflectionLimit ?? 0, RoundOff.Share);

    /// <summary>Gives the third number for any load on a frame.</summary>
    public static Func<LoadSet, double> SurroundingsIn(Frame frame)
    {
        double reach = frame.LargestDimension / 10;
        var traits = new Dictionary<FrameSection, double>(ReferenceEqualityComparer.Instance);
        (Vector3D Middle, double Trait)[] members =
        [
            .. frame
                .Members.Where(member => !member.IsLost)
                .Select(member =>
                    (
                        Middle(frame, member),
                        traits.TryGetValue(member.Section, out double trait) ? trait : traits[member.Section] = Trait(member.Section)
                    )
                ),
        ];
        return load =>
        {
            (double Force, Vector3D Place)[] wheels =
            [
                .. load.Nodal.Select(nodal => (nodal.Force.Z, frame.Nodes[nodal.Node].Position)),
                .. load.Points.Select(point => (point.Force.Z, Middle(frame, frame.Members[point.Member]))),
            ];
            Vector3D centre = wheels.Aggregate(default(Vector3D), (sum, wheel) => sum + wheel.Force * wheel.Place) / load.Resultant.Z;
            double around = 0;
            foreach ((Vector3D middle, double trait) in members)
            {
                around += trait / (reach + (middle - centre).Length);
            }

            return around;
        };
    }

    private static Vector3D Middle(Frame frame, Member member) => frame.Nodes[member.From].Position + frame.Chord(member) / 2;

    private static double Trait(FrameSection section) =>
        Math.Log(1 + section.ShearCapacity ?? 1)
        + new[]
        {
            section.Bending?.Positive,
            section.Bending?.Negative,
            section.MinorBending?.Positive,
            section.MinorBending?.Negative,
            section.Axial?.Positive,
            section.Axial?.Negative,
            section.Torsion,
        }
            .Select(
                (law, i) =>
                    law is null
                        ? 0
                        : (1 + 0.1 * i)
                            * (
                                (law.IsDuctile ? 1 : 0)
                                + law.Points.Sum(point => Math.Log(1 + point.Force) + Math.Log(1 + 1e5 * point.Plastic))
                            )
            )
            .Sum();

    private static bool Near(double one, double other, double share) => Math.Abs(one - other) <= share * Math.Abs(one);
}
