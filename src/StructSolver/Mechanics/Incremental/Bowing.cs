using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>
/// The axial forces that a model's elements have met, and what they mean for bowing between the nodes. P-Δ on pieces of length h
/// overstates a buckling load by (k h)² / 12, with k² = P / EI, so second-order geometry cuts each member to a small k h.
/// </summary>
internal sealed class Bowing(StaticModel model)
{
    // Pieces are cut to the first k h, an error of 0.08 %, once they pass the second.
    private const double FinePiece = 0.1;
    private const double CoarsePiece = 0.15;

    // Enough for a column fixed at both ends up to its buckling load. A slender tie acts as a string, which needs few.
    private const int MostPieces = 63;
    private const int MostPiecesInTension = 15;

    // At this share of its Euler load, one element misses 4 % of a cantilever's sway.
    private const double EulerShareThatMatters = 0.05;

    // A bar that is held at its Euler load passes it by no more than this.
    private const double PastEuler = 1.01;

    // A motion's axial forces are not known before it, so its members are cut for this multiple of those at rest.
    private const double MarginForMotion = 2;

    private readonly (double Compression, double Tension)[] most = new (double, double)[model.Mesh.Elements.Length];

    /// <summary>A model that is ready to move: under second-order geometry, cut for its first-order forces.</summary>
    public static StaticModel ForMotion(StaticModel model) =>
        model.Geometry != Geometry.SecondOrder
            ? model
            : model.With(new Bowing(model).Meet(model.ElasticResponse(1).AsSpan(model.Actions.Unknowns), MarginForMotion).Refined());

    public Bowing Meet(ReadOnlySpan<double> forces, double factor = 1)
    {
        Actions actions = model.Actions;
        for (int i = 0; i < most.Length; i++)
        {
            double force = actions.Of(i, Basic.Axial) is not Actions.None and int axial ? factor * forces[axial] : 0;
            most[i] = (double.MaxNative(most[i].Compression, -force), double.MaxNative(most[i].Tension, force));
        }

        return this;
    }

    /// <summary>The frame, with shorter pieces wherever the forces call for them; the same object where none does.</summary>
    public Frame Refined()
    {
        Frame frame = model.Mesh.Frame;
        Member[] members = [.. frame.Members];
        foreach ((int index, Element element) in model.Mesh.Elements.Index())
        {
            ref Member member = ref members[element.Member];
            double longest = Math.Min(
                Math.Max(FinePiece * Math.Sqrt(element.LeastRigidity / most[index].Compression), element.WholeLength / MostPieces),
                Math.Max(FinePiece * Math.Sqrt(element.LeastRigidity / most[index].Tension), element.WholeLength / MostPiecesInTension)
            );
            if (member.Type == MemberType.Beam && element.Length * FinePiece > longest * CoarsePiece)
            {
                member = member with { LongestPiece = Math.Min(member.LongestPiece, longest) };
            }
            else if (member.Type == MemberType.Truss && IsMissed(index) && member.Section.Axial?.Negative.Peak != EulerLoad(element))
            {
                member = member with { Section = Buckling(member.Section, EulerLoad(element)) };
            }
        }

        return members.SequenceEqual(frame.Members, ReferenceEqualityComparer.Instance) ? frame : frame with { Members = [.. members] };
    }

    /// <summary>The members whose bowing the model leaves out though it matters, the worst first. None under linear geometry.</summary>
    public ImmutableArray<SlenderMember> Missed()
    {
        List<SlenderMember> missed = [];
        for (int index = 0; index < most.Length && model.Geometry != Geometry.Linear; index++)
        {
            if (IsMissed(index))
            {
                missed.Add(new(model.Mesh.Elements[index].Member, EulerShare(index)));
            }
        }

        return missed.Count == 0 ? [] : [.. missed.OrderByDescending(found => (float)found.EulerShare).DistinctBy(found => found.Member)];
    }

    private static double EulerLoad(Element element) => Math.PI * Math.PI * element.LeastRigidity / (element.Length * element.Length);

    // A bar has no rotations to bow with, so it shortens at its Euler load instead. No bar reaches a tension of EA.
    private static FrameSection Buckling(FrameSection section, double eulerLoad) =>
        section with
        {
            Axial = new(section.Axial?.Positive ?? Backbone.Ductile(section.E * section.A), Backbone.Ductile(eulerLoad)),
        };

    private double EulerShare(int index) => most[index].Compression / EulerLoad(model.Mesh.Elements[index]);

    // A bar's own axial law is taken to hold its buckling, unless that law is the squash load of its section.
    private bool IsMissed(int index) =>
        model.Mesh.Frame.Members[model.Mesh.Elements[index].Member] switch
        {
            { Type: MemberType.Beam } => EulerShare(index) > EulerShareThatMatters,
            { Section: { Axial: null } or { HasInteraction: true } } => EulerShare(index) > PastEuler,
            _ => false,
        };
}
