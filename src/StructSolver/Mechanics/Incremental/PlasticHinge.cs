using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>A rigid-plastic hinge on one action, or on both moments at the end of a column.</summary>
/// <param name="Second">The same as <paramref name="First"/> unless the hinge is biaxial.</param>
internal sealed record PlasticHinge(Hinge Source, int First, int Second, Facet[] Facets)
{
    /// <summary>Present for a column, which unloads by Takeda's rules and whose ductility wears down its shear capacity.</summary>
    public ColumnBehaviour? Column { get; init; }

    /// <summary>The compression at each level of the curves, where they follow the action <see cref="Axial"/>; else empty.</summary>
    public double[] Thrusts { get; init; } = [];

    public int Axial { get; init; } = Actions.None;

    /// <summary>A column's elastic rotation per unit of each moment, as a cantilever from here to its point of contraflexure.</summary>
    public (double First, double Second) Flexibility { get; init; }

    public double Length => Source.Length;

    public bool IsBending => Source.Component >= Basic.MajorStart;

    /// <summary>The hinges of a mesh, with each column's taken from its behaviour under axial force.</summary>
    /// <param name="couplesAxes">Whether a column's two moments at one end make one hinge.</param>
    public static PlasticHinge[] AllOf(Actions actions, bool couplesAxes = true)
    {
        Mesh mesh = actions.Mesh;
        var surfaces = new Surfaces();
        Func<Member, double> toContraflexure = HingeLayout.ToContraflexure(mesh.Frame);
        var hinges = new List<PlasticHinge>(mesh.Hinges.Length);
        foreach (Hinge hinge in mesh.Hinges)
        {
            FrameSection section = mesh.Frame.Members[hinge.Place.Member].Section;
            int action = actions.Of(hinge.Element, hinge.Component);
            if (section is { HasInteraction: true, Column: null } && hinge.Component >= Basic.MajorStart)
            {
                hinges.Add(Interacting(hinge, action, actions.Of(hinge.Element, Basic.Axial), section, surfaces));
                continue;
            }

            if (section.Column is not { } column || hinge.Component < Basic.MajorStart)
            {
                hinges.Add(new(hinge, action, action, surfaces.Of(hinge.Law)));
                continue;
            }

            bool isMinor = hinge.Component >= Basic.MinorStart;
            int other =
                couplesAxes && section.Bending is not null ? actions.Of(hinge.Element, hinge.Component + (isMinor ? -2 : 2)) : Actions.None;
            if (!isMinor || other == Actions.None)
            {
                Facet[] facets = surfaces.Of(column, isMinor, isBiaxial: other != Actions.None);
                hinges.Add(
                    new(hinge, action, other == Actions.None ? action : other, facets)
                    {
                        Column = column,
                        Thrusts = [.. column.Levels.Select(level => level.Compression)],
                        Axial = actions.Of(hinge.Element, Basic.Axial),
                        Flexibility = FlexibilityOf(mesh, hinge, toContraflexure),
                    }
                );
            }
        }

        hinges.AddRange(AxialLimits(actions, surfaces));
        return [.. hinges];
    }

    /// <summary>A force or plastic deformation along a facet's normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Along(in Facet facet, ReadOnlySpan<double> values) => facet.First * values[First] + facet.Second * values[Second];

    public bool IsUnyielded(ReadOnlySpan<double> plastic) => plastic[First] == 0 && plastic[Second] == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Compression(ReadOnlySpan<double> forces) => Axial == Actions.None ? 0 : -forces[Axial];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LevelShare LevelAt(double compression) => Thrusts.Length == 0 ? default : LevelShare.Among(Thrusts, compression);

    /// <summary>The signed force to report; for a biaxial hinge the size of both moments, with the sign of the larger.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Force(ReadOnlySpan<double> forces) =>
        First == Second
            ? forces[First]
            : Math.CopySign(double.Hypot(forces[First], forces[Second]), forces[IsSecondLarger(forces) ? Second : First]);

    /// <summary>That force, and the place of the larger moment.</summary>
    public (HingePlace Place, double Force) Describe(ReadOnlySpan<double> forces) =>
        (IsSecondLarger(forces) ? Source.Place with { Action = HingeAction.MinorBending } : Source.Place, Force(forces));

    private bool IsSecondLarger(ReadOnlySpan<double> forces) => Math.Abs(forces[First]) < Math.Abs(forces[Second]);

    private static PlasticHinge Interacting(Hinge hinge, int action, int axial, FrameSection section, Surfaces surfaces)
    {
        (double Compression, double Share)[] corners = AxialInteraction.Corners(section);
        Facet[] facets =
        [
            .. surfaces.Of(hinge.Law).Select(facet => facet with { Curve = facet.Curve.AtShares(corners.Select(corner => corner.Share)) }),
        ];
        return new(hinge, action, action, facets) { Axial = axial, Thrusts = [.. corners.Select(corner => corner.Compression)] };
    }

    private static (double, double) FlexibilityOf(Mesh mesh, Hinge hinge, Func<Member, double> toContraflexure)
    {
        Member member = mesh.Frame.Members[hinge.Place.Member];
        Element element = mesh.Elements[hinge.Element];
        double slip =
            hinge.Component % 2 == 0 ? (element.From == member.From ? member.FromEnd.Flexibility : 0)
            : element.To == member.To ? member.ToEnd.Flexibility
            : 0;
        double height = member.Section.Column!.ToContraflexure ?? toContraflexure(member),
            aboutMinor = height / (3 * member.Section.E * member.Section.IMinor) + slip;
        return (hinge.Component >= Basic.MinorStart ? aboutMinor : height / (3 * member.Section.E * member.Section.I) + slip, aboutMinor);
    }

    // A column's levels reach from the tension that yields its bars to the compression that crushes it.
    private static IEnumerable<PlasticHinge> AxialLimits(Actions actions, Surfaces surfaces)
    {
        for (int index = 0; index < actions.Mesh.Elements.Length; index++)
        {
            Element element = actions.Mesh.Elements[index];
            Member member = actions.Mesh.Frame.Members[element.Member];
            if (
                member.Section is { Axial: null, Column: { Levels: [{ Compression: < 0 }, .., { Compression: > 0 }] } column }
                && element.HasHinge(Basic.Axial)
                && actions.Of(index, Basic.Axial) is not Actions.None and int action
            )
            {
                var place = new HingePlace(element.Member, (element.Start + element.End) / 2, HingeAction.Axial);
                var hinge = new Hinge(
                    index,
                    Basic.Axial,
                    surfaces.AxialLaw(column),
                    element.WholeLength,
                    place,
                    member.Role == MemberRole.Main
                );
                yield return new(hinge, action, action, surfaces.Of(hinge.Law));
            }
        }
    }

    /// <summary>Builds each section's surfaces once.</summary>
    private sealed class Surfaces
    {
        private readonly Dictionary<HingeLaw, Facet[]> ofLaws = [];
        private readonly Dictionary<ColumnBehaviour, Facet[]?[]> ofColumns = new(ReferenceEqualityComparer.Instance);
        private readonly Dictionary<ColumnBehaviour, HingeLaw> axialLaws = new(ReferenceEqualityComparer.Instance);

        public Facet[] Of(HingeLaw law) =>
            ofLaws.GetValueOrDefault(law) ?? (ofLaws[law] = [new(1, 0, law.Positive), new(-1, 0, law.Negative)]);

        public Facet[] Of(ColumnBehaviour column, bool isMinor, bool isBiaxial)
        {
            Facet[]?[] known = ofColumns.GetValueOrDefault(column) ?? (ofColumns[column] = new Facet[]?[3]);
            return isBiaxial
                ? known[2] ??= ColumnSurface.Biaxial(column)
                : known[isMinor ? 1 : 0] ??= ColumnSurface.Uniaxial(column, isMinor);
        }

        public HingeLaw AxialLaw(ColumnBehaviour column) =>
            axialLaws.GetValueOrDefault(column)
            ?? (
                axialLaws[column] = new(
                    new(
                        Backbone.Ductile(-column.Levels[0].Compression),
                        new Backbone([new(0, column.Levels[^1].Compression)], IsDuctile: false)
                    )
                )
            );
    }
}
