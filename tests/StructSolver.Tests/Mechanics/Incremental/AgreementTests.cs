using StructSolver.Mechanics.Incremental;
using StructSolver.Mechanics.Pushes;
using StructSolver.Tests.Mechanics.Events;

namespace StructSolver.Tests.Mechanics.Incremental;

/// <summary>The two solvers share their elements and nothing of their method, so each checks the other on random frames.</summary>
public class AgreementTests
{
    [Theory]
    [InlineData(0, false)]
    [InlineData(0, true)]
    [InlineData(1, false)]
    [InlineData(1, true)]
    [InlineData(2, false)]
    [InlineData(2, true)]
    public void The_two_solvers_agree(int laws, bool isRegular) => NoFaults((Laws)laws, isRegular, one =>
        {
            one = one with { Settings = one.Settings with { DisplacementLimit = null } };
            PushResult exact = one.Push(),
                push = Push(one, Geometry.Linear);

            // Where a mechanism ends the run, its displacement depends on how flat hinges in series share, which no load shows.
            int? fork = Fork(exact);
            bool isUnique = fork is null && exact.Cause is EndCause.Rupture or EndCause.Instability or EndCause.DeadLoad;

            // Both reach the load at a fork; a higher one beyond it depends on the way taken.
            double shared = exact.Curve.Take(fork + 1 ?? int.MaxValue).Max(point => point.Factor);
            bool peaksLater = shared < exact.PeakFactor;
            bool agrees =
                (
                    peaksLater
                        ? push.PeakFactor >= (1 - 1e-3) * shared
                        : Math.Abs(push.PeakFactor - exact.PeakFactor) <= 1e-3 * exact.PeakFactor
                )
                && Math.Abs(push.DeadLoadCarried - exact.DeadLoadCarried) <= 1e-3
                && (
                    !isUnique
                    || (
                        push.Cause == exact.Cause
                        && Math.Abs(push.EndDisplacement - exact.EndDisplacement) <= 2e-3 * Math.Abs(exact.EndDisplacement)
                    )
                );
            return agrees ? null : $"{Show(push)} against {Show(exact)}";
        });

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    [InlineData(2, false)]
    [InlineData(2, true)]
    public void Every_run_under_p_delta_ends_in_equilibrium(int laws, bool isRegular) =>
        NoFaults((Laws)laws, isRegular, one =>
            Push(one with { Settings = one.Settings with { DisplacementLimit = null } }, Geometry.PDelta)
                is { EquilibriumResidual: > 1e-4 } push
                ? $"residual {push.EquilibriumResidual}"
                : null
        );

    [Theory]
    [InlineData(2, true, 190)]
    [InlineData(2, false, 305)]
    [InlineData(0, true, 480)]
    public void The_peaks_agree_where_the_search_for_a_branch_comes_back_to_a_set_or_meets_an_idle_mechanism(
        int laws,
        bool isRegular,
        int seed
    )
    {
        PushCase one = new RandomFrames(seed, (Laws)laws, isRegular).Next();

        Check.Close(one.Push().PeakFactor, Push(one, Geometry.Linear).PeakFactor, 1e-3);
    }

    [Fact]
    public void A_search_for_a_branch_that_is_cut_short_while_the_load_rises_gives_no_capacity()
    {
        PushCase one = new RandomFrames(1660, (Laws)2, true).Next();
        one = one with { Settings = one.Settings with { DisplacementLimit = null } };

        Assert.Contains("cut short", Assert.Throws<SolverException>(() => Push(one, Geometry.PDelta)).Message);
    }

    // At these drifts the changes of axial force turn the path, which only the exact tangent sees.
    [Theory]
    [InlineData(0, false, 197)]
    [InlineData(1, false, 63)]
    [InlineData(1, false, 312)]
    [InlineData(1, true, 67)]
    public void A_frame_that_has_swayed_far_ends_in_equilibrium(int laws, bool isRegular, int seed)
    {
        PushCase one = new RandomFrames(seed, (Laws)laws, isRegular).Next();

        Assert.InRange(
            Push(one with { Settings = one.Settings with { DisplacementLimit = null } }, Geometry.PDelta).EquilibriumResidual,
            0,
            1e-4
        );
    }

    // Statics does not say which of two equal hinges softens, nor how fast the load drops while a ruptured one sheds its force.
    // The event solver finds that drop by virtual work and the other by halving, so hinges unload and yield again in another order.
    private static int? Fork(PushResult push)
    {
        int rupture = push.Events.Where(one => one.Kind == EventKind.Rupture).Select(one => one.Point).Append(int.MaxValue).Min();
        return Enumerable
            .Range(0, push.Curve.Length)
            .Where(point =>
                point + 1 < push.Curve.Length ? push.Curve[point + 1].Factor < push.Curve[point].Factor : push.Cause == EndCause.Instability
            )
            .Cast<int?>()
            .FirstOrDefault(point => point >= rupture || AreTwins(push, point.Value));
    }

    private static bool AreTwins(PushResult push, int point) =>
        push
            .Events.Where(one => one.Point == point && one.Kind != EventKind.Unload)
            .CountBy(one => (float)Math.Abs(one.Force))
            .Any(equal => equal.Value > 1);

    private static PushResult Push(PushCase one, Geometry geometry) =>
        IncrementalSolver.Push(new StaticModel(one.Frame, one.Dead, one.Live, geometry), one.Settings);

    private static string Show(PushResult push) =>
        $"{push.Cause} {push.PeakFactor:G6} at {push.EndDisplacement:G6} dead {push.DeadLoadCarried:G5}";

    private static void NoFaults(Laws laws, bool isRegular, Func<PushCase, string> fault)
    {
        List<string> faults = [];
        foreach (int seed in RandomFrames.Seeds(25))
        {
            try
            {
                faults.AddRange(fault(new RandomFrames(seed, laws, isRegular).Next()) is { } found ? [$"seed {seed}: {found}"] : []);
            }
            catch (SolverException error)
            {
                faults.Add($"seed {seed}: {error.Message}");
            }
        }

        Assert.True(faults.Count == 0, $"{faults.Count} faults\n{string.Join('\n', faults.Take(12))}");
    }
}
