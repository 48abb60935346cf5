using System.Runtime.InteropServices;
using StructSolver.Mechanics.Elements;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Hinges;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Linear;

/// <summary>
/// A frame under its dead load, meshed and factored once. It serves any number of load patterns and
/// strength samples, on any number of threads.
/// </summary>
internal sealed class ElasticModel
{
    /// <summary>A force within this share of the scales of its row and its load is rounding.</summary>
    public const double Rounding = 1e-12;

    private const double LeastReserve = 0.05;

    private readonly LoadSet[] patterns;
    private readonly ElasticResponse?[] responses;

    // Of a narrowed model: the whole one, and its own rows among the rows of that.
    private readonly (ElasticModel Whole, int[] Rows)? narrowing;
    private ElasticResponse? latest;
    private int? indeterminacy;
    private ImmutableArray<StrengthCheck> checks;

    private ElasticModel(Frame frame, LoadSet dead, LoadSet[] patterns)
    {
        Mesh = Mesh.Build(frame, [dead, .. patterns]);
        (Stiffness, Rows) = (new FactoredStiffness(Mesh), new ForceRows(Mesh));
        Influence = new HingeInfluence(Mesh, Stiffness, Rows);
        Dead = Solve(dead);
        Settling = dead.Settlements.IsEmpty ? null : Solve(new LoadSet { Settlements = dead.Settlements });
        (this.patterns, responses) = (patterns, new ElasticResponse?[patterns.Length]);
    }

    private ElasticModel(ElasticModel whole, int[] watched, int[] unwatched)
    {
        int hinges = watched.Count(row => row < whole.Rows.Hinges);
        (narrowing, Stiffness, patterns, responses) = ((whole, watched), whole.Stiffness, [], []);
        Mesh = whole.Mesh.With([.. watched[..hinges].Select(row => whole.Mesh.Hinges[row])]);
        (Rows, Unwatched) = (new ForceRows(Mesh, [.. watched[hinges..].Select(whole.Rows.Shear)]), new UnwatchedRows(whole, unwatched));
        Influence = new HingeInfluence(Mesh, Stiffness, Rows, Unwatched);
        (Dead, Settling) = (new(whole.Dead, watched), whole.Settling is null ? null : new(whole.Settling, watched));
    }

    public Mesh Mesh { get; }

    public Frame Frame => Mesh.Frame;

    public FactoredStiffness Stiffness { get; }

    public ForceRows Rows { get; }

    public HingeInfluence Influence { get; }

    /// <summary>Null unless it is <see cref="Narrowed"/>.</summary>
    public UnwatchedRows? Unwatched { get; }

    /// <summary>Settlements included.</summary>
    public ElasticResponse Dead { get; }

    /// <summary>The settlements alone, which a factor on the dead load leaves as they are; null without any.</summary>
    public ElasticResponse? Settling { get; }

    /// <summary>
    /// For each row, the reciprocal of its reserve: the least change that could make it yield under any share of the dead load.
    /// Infinite where there is next to none.
    /// </summary>
    public double[] PerReserve => field ??= FindPerReserve();

    /// <summary>The hinges and bars of main members.</summary>
    public ImmutableArray<StrengthCheck> Checks => checks.IsDefault ? checks = FindChecks() : checks;

    /// <summary>The count of forces that statics leaves open.</summary>
    public int DegreeOfIndeterminacy =>
        indeterminacy ??= Mesh.Springs.Length - Mesh.Unknowns.Length + Stiffness.Matrix.Held.Count + CountForces();

    /// <summary>For an intact frame.</summary>
    /// <param name="patterns">Their point loads cut members. Other patterns may be applied later; their
    /// point loads stand inside elements.</param>
    /// <exception cref="UnstableFrameException">The frame can move freely.</exception>
    public static ElasticModel Build(Frame frame, LoadSet dead, params LoadSet[] patterns)
    {
        var model = new ElasticModel(frame, dead, patterns);
        if (!frame.Members.Any(member => member.IsLost))
        {
            model.Stiffness.RequireStable([model.Dead.Load, .. patterns.Select(pattern => model.Respond(pattern).Load)]);
        }

        return model;
    }

    /// <summary>For a damaged frame, whose free motions matter only to a load that does work on them.</summary>
    public static ElasticModel BuildDamaged(Frame frame, LoadSet dead, params LoadSet[] patterns) => new(frame, dead, patterns);

    /// <summary>
    /// The same model watching only some of its rows, and any that the dead load has nearly used up. A push on a long bridge then costs about
    /// what one on a short bridge does. It serves the full dead load and unscaled strengths alone.
    /// </summary>
    public ElasticModel Narrowed(ReadOnlySpan<bool> watches)
    {
        using var scratch = Scratch.Begin();
        (int[] watched, int[] unwatched, double[] weights) = (scratch.Any<int>(Rows.Count), scratch.Any<int>(Rows.Count), PerReserve);
        (int kept, int left) = (0, 0);
        for (int row = 0; row < Rows.Count; row++)
        {
            // Shears come in pairs.
            int other = row < Rows.Hinges ? row : Rows.Hinges + ((row - Rows.Hinges) ^ 1);
            bool isWatched = watches[row] || watches[other] || double.IsInfinity(weights[row] + weights[other]);
            (isWatched ? ref watched[kept++] : ref unwatched[left++]) = row;
        }

        return new(this, watched[..kept], unwatched[..left]);
    }

    public ElasticResponse Respond(LoadSet pattern)
    {
        for (int i = 0; i < patterns.Length; i++)
        {
            if (ReferenceEquals(patterns[i], pattern))
            {
                return responses[i] ??= Solve(pattern);
            }
        }

        return latest is { } response && ReferenceEquals(response.Source, pattern) ? response : latest = Solve(pattern);
    }

    /// <summary>For one use, in arrays that are lent.</summary>
    public ElasticResponse Respond(LoadSet pattern, Scratch scratch) => Solve(pattern, scratch);

    /// <summary>The signed linear force in each of the <see cref="Checks"/>.</summary>
    public double[] CheckForces(LoadSet pattern)
    {
        ElasticResponse response = Respond(pattern);
        ImmutableArray<StrengthCheck> all = Checks;
        double[] forces = new double[all.Length];
        for (int i = 0; i < forces.Length; i++)
        {
            forces[i] = Significant(response, all[i].Hinge);
        }

        return forces;
    }

    /// <summary>The signed linear force in one row.</summary>
    public double Force(LoadSet pattern, int row) => Significant(Respond(pattern), row);

    /// <summary>LF1: the least (R − D) / L. Null where the pattern loads no hinge or bar of a main member.</summary>
    /// <param name="strengths">A factor for each member, or null.</param>
    public FirstFailure? FirstFailure(LoadSet pattern, IReadOnlyList<double>? strengths = null, double deadFactor = 1)
    {
        ElasticResponse response = Respond(pattern);
        FirstFailure? first = null;
        foreach (ref readonly StrengthCheck check in Checks.AsSpan())
        {
            double live = Significant(response, check.Hinge),
                strength = strengths?[check.Place.Member] ?? 1,
                dead = deadFactor * check.Dead + (1 - deadFactor) * (Settling?.Forces[check.Hinge] ?? 0);
            if (
                Frame.Members[check.Place.Member].Section is { HasInteraction: true } section
                && Mesh.Hinges[check.Hinge] is { Component: >= Basic.MajorStart } hinge
            )
            {
                double settling = Settling is null ? 0 : StrengthCheck.Compression(Mesh, hinge, Settling),
                    thrust = deadFactor * StrengthCheck.Compression(Mesh, hinge, Dead) + (1 - deadFactor) * settling,
                    added = StrengthCheck.Compression(Mesh, hinge, response);
                added = Math.Abs(added) > Rounding * response.Scale * Math.Sqrt(Mesh.Elements[hinge.Element].AxialStiffness) ? added : 0;
                FirstFailure? found = StrengthCheck.Interacting(section.Scaled(strength), hinge, (dead, thrust), (live, added));
                first = found is not null && IsSooner(found.Factor) ? found : first;
            }
            else if (live != 0)
            {
                int sign = Math.Sign(live);
                double capacity = check.Resistance.For(sign) * strength,
                    factor = (capacity - sign * dead) / Math.Abs(live);
                first = IsSooner(factor) ? new FirstFailure(factor, check.Place, capacity, sign * dead, Math.Abs(live), sign) : first;
            }
        }

        return first;

        bool IsSooner(double factor) => first is null || factor < first.Factor - RoundOff.Share * Math.Abs(first.Factor);
    }

    /// <summary>The linear member forces and reactions under these loads alone.</summary>
    public FrameForces Forces(LoadSet loads)
    {
        using var scratch = Scratch.Begin();
        return State(scratch, [(Respond(loads), 1)], [], []).ToFrameForces();
    }

    /// <summary>The elements' forces under factored loads with plastic deformations in some hinges.</summary>
    public ForceState State(
        Scratch scratch,
        ReadOnlySpan<(ElasticResponse Response, double Factor)> acting,
        ReadOnlySpan<int> hinges,
        ReadOnlySpan<double> plastic
    )
    {
        double[] displacements = scratch.Any<double>(Mesh.Unknowns.Length);
        Influence.Displace(hinges, plastic, displacements);
        var loads = new ActingLoad[acting.Length];
        for (int i = 0; i < acting.Length; i++)
        {
            Simd.AddScaled(displacements, acting[i].Factor, acting[i].Response.Displacements);
            loads[i] = new ActingLoad(acting[i].Response.Load, acting[i].Factor);
        }

        Basic[] forces = scratch.Zeros<Basic>(Mesh.Elements.Length);
        for (int i = 0; i < hinges.Length; i++)
        {
            forces[Mesh.Hinges[hinges[i]].Element][Mesh.Hinges[hinges[i]].Component] = plastic[i];
        }

        for (int i = 0; i < forces.Length; i++)
        {
            Element element = Mesh.Elements[i];
            Basic elastic = element.Deformations(Mesh.Movement(element, displacements));
            elastic.Add(-1, forces[i]);
            element.Forces(elastic, ref forces[i]);
        }

        foreach ((MeshLoad load, double factor) in loads)
        {
            Simd.AddScaled(
                MemoryMarshal.Cast<Basic, double>(forces.AsSpan(0, load.FixedEnds.Length)),
                factor,
                MemoryMarshal.Cast<Basic, double>(load.FixedEnds)
            );
        }

        return new ForceState(Mesh, forces, displacements, loads);
    }

    private int CountForces()
    {
        int count = 0;
        foreach (Element element in Mesh.Elements)
        {
            count += One(element.AxialStiffness) + One(element.TorsionStiffness);
            count += One(element.Major.Start) + One(element.Major.End) + One(element.Minor.Start) + One(element.Minor.End);
        }

        return count;

        static int One(double stiffness) => stiffness > 0 ? 1 : 0;
    }

    private ElasticResponse Solve(LoadSet loads, Scratch? scratch = null) =>
        narrowing is var (whole, rows) ? new(whole.Solve(loads, scratch), rows) : new(Mesh, Stiffness, Rows, loads, scratch);

    private double[] FindPerReserve()
    {
        double[] weights = new double[Rows.Count];
        for (int row = 0; row < weights.Length; row++)
        {
            (double dead, double upper, double lower) = (Dead.Forces[row], Rows.Upper[row], Rows.Lower[row]);
            double reserve = double.MinNative(upper - double.MaxNative(dead, 0), double.MinNative(dead, 0) - lower);
            weights[row] = reserve > LeastReserve * double.MinNative(upper, -lower) ? 1 / reserve : double.PositiveInfinity;
        }

        return weights;
    }

    private double Significant(ElasticResponse response, int row) =>
        Math.Abs(response.Forces[row]) > Rounding * response.Scale * Rows.RootStiffness[row] ? response.Forces[row] : 0;

    private ImmutableArray<StrengthCheck> FindChecks()
    {
        bool Counts(in Hinge hinge) =>
            hinge.IsMain
            && (hinge.Place.Action != HingeAction.Torsion || Mesh.Frame.Members[hinge.Place.Member].Section.TorsionRole == MemberRole.Main);

        int count = 0;
        foreach (ref readonly Hinge hinge in Mesh.Hinges.AsSpan())
        {
            count += Counts(hinge) ? 1 : 0;
        }

        var found = ImmutableArray.CreateBuilder<StrengthCheck>(count);
        for (int hinge = 0; hinge < Mesh.Hinges.Length; hinge++)
        {
            if (Counts(Mesh.Hinges.ItemRef(hinge)))
            {
                found.Add(StrengthCheck.Of(Mesh, hinge, Dead));
            }
        }

        return found.MoveToImmutable();
    }
}
