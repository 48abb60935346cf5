using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Incremental;

/// <summary>A frame and its two loads, made ready for a nonlinear solver. Immutable, so many runs and threads may share it.</summary>
internal sealed class StaticModel
{
    // Below this share of its peak, a moment gives no scale for a stiffness.
    private const double NextToNoMoment = 1e-3;

    private readonly double typicalCurvature;

    // Weights that pick a response's translations, and that make plastic deformations rotations or strains.
    private readonly double[] translations;
    private readonly double[] turns;
    private readonly (LoadSet Dead, LoadSet Live, LoadSet[] AlsoCutAt) loads;

    /// <param name="alsoCutAt">More loads whose points cut members, so that another model of the frame can have the same elements.</param>
    public StaticModel(Frame frame, LoadSet dead, LoadSet live, Geometry geometry, params LoadSet[] alsoCutAt)
        : this(Mesh.Build(frame, [dead, live, .. alsoCutAt]), null, (dead, live, alsoCutAt), geometry) { }

    /// <summary>On the mesh and the stiffness of a linear model that was built for the live load, or for a multiple of it.</summary>
    public StaticModel(ElasticModel linear, LoadSet live, Geometry geometry)
        : this(linear.Mesh, linear, (linear.Dead.Source, live, []), geometry) { }

    private StaticModel(Mesh mesh, ElasticModel? linear, (LoadSet Dead, LoadSet Live, LoadSet[] AlsoCutAt) loads, Geometry geometry)
    {
        (Mesh, Geometry, this.loads) = (mesh, geometry, loads);
        Dead = linear?.Dead.Load ?? new MeshLoad(mesh, loads.Dead);
        Live = linear?.Respond(loads.Live).Load ?? new MeshLoad(mesh, loads.Live);
        (Elastic, Actions) = (linear?.Stiffness ?? new FactoredStiffness(mesh), new Actions(mesh, geometry));
        Hinges = PlasticHinge.AllOf(Actions);
        Shears = new ShearGauges(Actions, Hinges, Dead, Live);
        (translations, turns) = (new double[Fours.Padded(Actions.Unknowns)], new double[Fours.Padded(Actions.Count)]);
        for (int i = 0; i < Actions.Unknowns; i++)
        {
            translations[i] = mesh.Unknowns[i].Dof < Dof.Rx ? 1 : 0;
        }

        (double logarithms, int bending) = (0, 0);
        foreach (PlasticHinge hinge in Hinges)
        {
            turns[hinge.First] = turns[hinge.Second] = hinge.Source.Component == Basic.Axial ? 1 / hinge.Length : 1;
            if (hinge.IsBending)
            {
                logarithms += Math.Log(hinge.Facets[0].Curve.Peak / (Actions[hinge.First].Stiffness * hinge.Length));
                bending++;
            }
        }

        typicalCurvature = Math.Exp(logarithms / Math.Max(1, bending));
    }

    public Mesh Mesh { get; }

    public Geometry Geometry { get; }

    public MeshLoad Dead { get; }

    public MeshLoad Live { get; }

    public FactoredStiffness Elastic { get; }

    public Actions Actions { get; }

    public PlasticHinge[] Hinges { get; }

    /// <summary>The same, with each of a column's two moments as a hinge of its own.</summary>
    public PlasticHinge[] UniaxialHinges =>
        field ??= Array.Exists(Hinges, hinge => hinge.Second != hinge.First) ? PlasticHinge.AllOf(Actions, couplesAxes: false) : Hinges;

    public ShearGauges Shears { get; }

    public bool HasPDelta => Actions.Drifts.Length > 0;

    /// <summary>Along an axis.</summary>
    public double LargestTranslation(double[] response) => Fours.Largest(translations, response);

    /// <summary>The largest plastic rotation of a hinge, or plastic strain of a bar.</summary>
    public double LargestTurn(FrameState state) => Fours.Largest(turns, state.Plastic);

    /// <summary>Another frame under the same loads.</summary>
    public StaticModel With(Frame frame) =>
        ReferenceEquals(frame, Mesh.Frame) ? this : new(frame, loads.Dead, loads.Live, Geometry, loads.AlsoCutAt);

    /// <summary>The first-order displacements and forces under the dead load and a multiple of the live load.</summary>
    public double[] ElasticResponse(double liveFactor)
    {
        var elastic = new ReferenceStiffness(Actions, Elastic);
        double[] response = new Driver(Actions, Dead, isDead: true).Response(elastic);
        Simd.AddScaled(response, liveFactor, new Driver(Actions, Live, isDead: false).Response(elastic));
        return response[..(Actions.Unknowns + Actions.Count)];
    }

    /// <summary>Refuses a frame that can move freely, unless it has lost a member.</summary>
    /// <exception cref="UnstableFrameException">Names a node and direction.</exception>
    public StaticModel RequireStable()
    {
        if (!Mesh.Frame.Members.Any(member => member.IsLost))
        {
            Elastic.RequireStable(Dead, Live);
        }

        return this;
    }

    /// <summary>
    /// A stiffness near the hinge's own, a trace of which keeps flat hinges solvable. Flat hinges that meet carry the same moment,
    /// so it shares their rotation in proportion to Lp.
    /// </summary>
    public double HardeningScale(PlasticHinge hinge, double force) =>
        hinge.IsBending && Math.Abs(force) > NextToNoMoment * hinge.Facets[0].Curve.Peak
            ? Math.Abs(force) / (hinge.Length * typicalCurvature)
            : Actions[hinge.First].Stiffness;

    /// <summary>Places between hinges where the moment passes the capacity, which for a column is that under its axial force.</summary>
    public IEnumerable<Overstress> Overstresses(FrameState state, ForceState forces)
    {
        double[] strengths = new double[Mesh.Frame.Members.Length];
        foreach (PlasticHinge hinge in UniaxialHinges)
        {
            if (hinge is not { Thrusts: not [], Source.Place.Action: HingeAction.Bending })
            {
                continue;
            }

            double share = hinge.Facets[0].Curve.PeakAt(hinge.LevelAt(hinge.Compression(state.Forces))) / hinge.Source.Law.Positive.Peak;
            strengths[hinge.Source.Place.Member] = Math.Max(strengths[hinge.Source.Place.Member], share);
        }

        strengths.AsSpan().Replace(0, 1);
        return forces.Overstresses(strengths);
    }

    public ForceState ForcesIn(FrameState state) =>
        new(Mesh, Actions.ByElement(state.Forces), [.. state.Displacements], new(Dead, state.Dead), new(Live, state.Live))
        {
            HasPDelta = HasPDelta,
        };
}
