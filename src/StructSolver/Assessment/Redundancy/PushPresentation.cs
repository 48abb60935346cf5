using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy;

/// <summary>One pushdown or pushover as results: its end, curve, events, forces, checks and warnings.</summary>
internal sealed record PushPresentation(Frame Frame, PushResult Push, UnitSystem Units)
{
    /// <summary>Damage that adds less than this share may owe it to the search for the trucks' position.</summary>
    public const double GainWorthAWarning = 0.01;

    private const double ResidualWorthAWarning = 1e-4;
    private const int MostNamed = 5;

    private static readonly Column[] ReactionColumns =
    [
        "node",
        new("fx", Dimension.Force),
        new("fy", Dimension.Force),
        new("fz", Dimension.Force),
        new("mx", Dimension.Moment),
        new("my", Dimension.Moment),
        new("mz", Dimension.Moment),
    ];

    private static readonly Column[] ForceColumns =
    [
        "member",
        new("at", Dimension.Length),
        new("axial", Dimension.Force),
        new("shear_y", Dimension.Force),
        new("shear_z", Dimension.Force),
        new("torsion", Dimension.Moment),
        new("moment", Dimension.Moment),
        new("minor_moment", Dimension.Moment),
    ];

    /// <summary>The load at a factor of 1: the total lateral force in a pushover.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The name and dimension of the load in events and tables.</summary>
    public Column Load { get; init; } = new("factor", Dimension.Ratio);

    /// <summary>Names a hinge's member for a person; null gives the member's own name.</summary>
    public Func<HingePlace, string>? Naming { get; init; }

    /// <summary>What the curve's displacement measures: a rotation where the control is one.</summary>
    public Dimension Displacement => Push.ControlName is [.., ' ', 'r', 'x' or 'y' or 'z'] ? Dimension.Rotation : Dimension.Length;

    public string Cause => NameOf(Push.Cause);

    public string? EndMember => Push.EndPlace is { } place ? Frame.Members[place.Member].Name : null;

    public IEnumerable<Point> Points => Push.Curve.Select(point => new Point(point.Displacement, Scale * point.Factor));

    /// <summary>As the JSON writes a choice: "displacement-limit".</summary>
    public static string NameOf<TEnum>(TEnum value)
        where TEnum : struct, Enum => Names.Of(value);

    public static Dimension DimensionOf(HingeAction action) =>
        action is HingeAction.Axial or HingeAction.Shear ? Dimension.Force : Dimension.Moment;

    /// <summary>"sagging", "compression" and so on.</summary>
    public static string Sense(HingeAction action, double sign) =>
        action switch
        {
            HingeAction.Bending => sign >= 0 ? "sagging" : "hogging",
            HingeAction.Axial => sign >= 0 ? "tension" : "compression",
            _ => NameOf(action).Replace('-', ' '),
        };

    /// <summary>A table's rows as the JSON lists them.</summary>
    public static IEnumerable<Fields> AsFields(Table table) =>
        table.Rows.Select(row =>
        {
            var fields = new Fields();
            foreach ((Column column, object? cell) in table.Columns.Zip(row))
            {
                fields.Add(column.Name, cell is double number && column.Dimension is { } dimension ? new Measure(number, dimension) : cell);
            }

            return fields;
        });

    public static Table Reactions(Frame frame, FrameForces forces, string name, string title) =>
        new(
            name,
            title,
            ReactionColumns,
            forces.Reactions.Select(held =>
                new object?[]
                {
                    frame.Nodes[held.Node].Name,
                    held.Force.X,
                    held.Force.Y,
                    held.Force.Z,
                    held.Moment.X,
                    held.Moment.Y,
                    held.Moment.Z,
                }
            )
        );

    public static Table MemberForces(Frame frame, FrameForces forces, string name, string title)
    {
        return new(
            name,
            title,
            ForceColumns,
            forces.Elements.SelectMany(element =>
                new[] { Row(element.Member, element.Start, element.AtStart), Row(element.Member, element.End, element.AtEnd) }
            )
        );

        object?[] Row(int member, double at, SectionForces on) =>
            [frame.Members[member].Name, at, on.Axial, on.ShearY, on.ShearZ, on.Torsion, on.Moment, on.MinorMoment];
    }

    /// <param name="slender">The worst first.</param>
    public static void WarnOfBuckling(Notes notes, string prefix, Frame frame, IReadOnlyList<SlenderMember> slender)
    {
        if (slender is [var worst, ..])
        {
            string others = string.Join(", ", slender.Skip(1).Take(MostNamed).Select(found => frame.Members[found.Member].Name));
            notes.Warn(
                $"{prefix}member {frame.Members[worst.Member].Name} carries {NumberText.Fixed(100 * worst.EulerShare, 0)} % of the Euler "
                    + "load between its nodes, and its bowing and buckling there are left out, so the result may be unsafe; write "
                    + "analysis.geometry: second-order, or divide it"
                    + (slender.Count > 1 ? $" (also {others}{(slender.Count > MostNamed + 1 ? " and others" : "")})" : "")
            );
        }
    }

    /// <summary>The JSON's <c>ultimate</c>.</summary>
    public Fields Ultimate() =>
        new()
        {
            { "cause", Cause },
            { "member", EndMember },
            { "displacement", Push.EndDisplacement, Displacement },
        };

    /// <summary>The JSON's <c>curve</c>.</summary>
    public IEnumerable<Measure[]> Curve() =>
        Points.Select(point => new Measure[] { new(point.X, Displacement), new(point.Y, Load.Dimension!) });

    public Table CurveTable(string name = "curve", string title = "Load-deflection curve") =>
        new(name, title, [new("displacement", Displacement), Load], Points.Select(point => new object?[] { point.X, point.Y }))
        {
            IsPlotted = true,
        };

    public Table Events(string name = "events", string title = "Events in order") =>
        new(
            name,
            title,
            ["kind", "member", new("at", Dimension.Length), "action", "hinge_force", Load, new("displacement", Displacement)],
            Push.Events.Select(happened =>
                new object?[]
                {
                    NameOf(happened.Kind),
                    Frame.Members[happened.Place.Member].Name,
                    happened.Place.At,
                    NameOf(happened.Place.Action),
                    new Measure(happened.Force, DimensionOf(happened.Place.Action)),
                    Scale * At(happened).Factor,
                    At(happened).Displacement,
                }
            )
        );

    /// <summary>
    /// Adds <c>curve</c>, <c>events</c> and, where the push kept them, <c>reactions</c> and <c>member_forces</c>; with their tables on
    /// request.
    /// </summary>
    public void AddPath(Findings findings, bool withTables)
    {
        findings.Values.Add("control", Push.ControlName);
        findings.Values.Add("curve", Curve());
        List<(string Key, Table Table)> lists = [("events", Events())];
        if (Push.Forces is { } forces)
        {
            lists.Add(("reactions", Reactions(Frame, forces, "reactions", "Reactions at the end of the run")));
            lists.Add(("member_forces", MemberForces(Frame, forces, "member-forces", "Member forces at the end of the run")));
        }

        lists.ForEach(list => findings.Values.Add(list.Key, AsFields(list.Table)));
        if (withTables)
        {
            findings.Tables.AddRange([CurveTable(), .. lists.Select(list => list.Table)]);
        }
    }

    /// <summary>What ended the run, for a person: "G1_6 ruptures in sagging".</summary>
    public string Ending() =>
        Push.Cause switch
        {
            EndCause.Rupture when Push.EndPlace is { } place => $"{Named(place)} ruptures in {SenseAt(place)}",
            EndCause.Rupture => "a main member ruptures",
            EndCause.Shear => $"{(Push.EndPlace is { } place ? Named(place) : "a main member")} fails in shear",
            EndCause.Mechanism => "a mechanism forms",
            EndCause.Instability when Push.EndPlace is { } place => $"the load falls away as {Named(place)} gives way in {SenseAt(place)}",
            EndCause.Instability => "the load falls away",
            EndCause.Unloaded => "the supports take the whole live load directly",
            EndCause.DisplacementLimit => "the displacement limit is reached",
            _ => Carrying(Push.DeadLoadCarried),
        };

    public static string Carrying(double shareOfDeadLoad) =>
        shareOfDeadLoad < 0.01
            ? "it carries none of its dead load"
            : $"it carries only {NumberText.Fixed(Math.Floor(100 * shareOfDeadLoad + RoundOff.OfSolution / 2), 0)} % of its dead load";

    /// <summary>The JSON's <c>residuals</c>.</summary>
    public Fields Residuals() => new() { { "equilibrium", Push.EquilibriumResidual }, { "yield", Push.YieldResidual } };

    /// <summary>The worst of the checks that some pushes made on themselves.</summary>
    public static IEnumerable<SummaryLine> Checks(IReadOnlyCollection<PushResult> pushes) =>
        [
            new(
                "Equilibrium check",
                NumberText.Rounded(pushes.Max(push => push.EquilibriumResidual), 1),
                "largest unbalanced force, over the largest force"
            ),
            new(
                "Yield check",
                NumberText.Rounded(pushes.Max(push => push.YieldResidual), 1),
                "most by which a hinge passes its law, over its strength"
            ),
        ];

    /// <param name="scenario">The damage that the push was of; null for the intact structure.</param>
    /// <param name="finerMesh">What to write to get more hinges.</param>
    public void Warn(Notes notes, string? scenario = null, string finerMesh = "raise its divisions")
    {
        string prefix = scenario is null ? "" : $"with damage '{scenario}', ";
        if (!Push.Overstresses.IsEmpty)
        {
            Overstress[] worst = [.. Push.Overstresses.OrderByDescending(found => found.Ratio)];
            string others = string.Join(", ", worst.Skip(1).Take(MostNamed).Select(found => Frame.Members[found.Member].Name));
            notes.Warn(
                $"{prefix}the moment in member {Frame.Members[worst[0].Member].Name}, {Units.Show(worst[0].At, Dimension.Length)} "
                    + "from its first node, "
                    + $"passes the capacity by {NumberText.Fixed(100 * (worst[0].Ratio - 1), 1)} % between two hinges, so the result is too "
                    + $"high; {finerMesh}"
                    + (worst.Length > 1 ? $" (also in {others}{(worst.Length > MostNamed + 1 ? " and others" : "")})" : "")
            );
        }

        WarnOfBuckling(notes, prefix, Frame, Push.Slender);
        if (Push.Cause == EndCause.Unloaded)
        {
            notes.Warn($"{prefix}{Ending()}, so there is no LFd; load a member that remains");
        }

        if (Push.IsEndUnproven)
        {
            notes.Warn(
                $"{prefix}the run ends past its peak, where the search for a stable way on was cut short, so the last displacement is a lower bound"
            );
        }

        if (Push.Cause == EndCause.Shear)
        {
            notes.Warn($"{prefix}shear governs: {Ending()}, and the run ends there");
        }

        if (
            Push is { Cause: EndCause.DisplacementLimit, Curve: [.., var before, var last] }
            && last.Factor >= Push.PeakFactor
            && last.Factor > before.Factor * (1 + RoundOff.Share)
        )
        {
            notes.Warn(
                $"{prefix}the run ends at the displacement limit with the load still rising, so the limit sets the capacity; "
                    + "check that the sections have their capacities, or change analysis.displacement_limit"
            );
        }

        if (Math.Max(Push.EquilibriumResidual, Push.YieldResidual) is > ResidualWorthAWarning and var residual)
        {
            notes.Warn(
                $"{prefix}the final check leaves a residual of {NumberText.Rounded(residual, 2)}, so the result is no more accurate "
                    + "than that; "
                    + "look for stiffnesses that differ by many orders of magnitude"
            );
        }
    }

    /// <param name="scenario">One that carries more than this push, which has less damage or none.</param>
    public void WarnOfGain(Notes notes, string scenario) =>
        notes.Warn(
            $"with damage '{scenario}', the structure carries more than it does with less damage, when {Ending()} at "
                + $"{Units.Show(Scale * Push.PeakFactor, Load.Dimension!, 3)}; the damage relieves what ended that run, so rely on the lower figure"
        );

    private string Named(HingePlace place) => Naming?.Invoke(place) ?? Frame.Members[place.Member].Name;

    private PathPoint At(PushEvent happened) => Push.Curve.IsEmpty ? default : Push.Curve[happened.Point];

    private string SenseAt(HingePlace place) => Sense(place.Action, Push.Events.LastOrDefault(happened => happened.Place == place).Force);
}
