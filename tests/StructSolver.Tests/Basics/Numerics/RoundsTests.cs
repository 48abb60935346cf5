using StructSolver.Mechanics.Incremental;
using StructSolver.Mechanics.Pushes;
using StructSolver.Tests.Mechanics.Events;

namespace StructSolver.Tests.Basics.Numerics;

/// <summary>A loop that runs out of rounds fails the whole run: nothing above it turns that into a number.</summary>
public class RoundsTests
{
    private const string Frame = "examples/frame.yaml",
        Bent = "examples/bent.yaml",
        Shaken = "examples/time-history.yaml",
        Deck = "models/refined/edge-girder-lost.yaml",
        Coarse = "analysis.cell_size=120",
        Sudden = "analysis={type: sudden-loss, live_factor: 1, rise_time: 0}",
        Form = "analysis={type: reliability, method: form, limit_state: r * r - 4, variables: {r: {distribution: normal, mean: 5, sd: 1}}}";

    // Sections and slabs are remembered, so these rows give sizes that no other test has.
    [Theory]
    [InlineData("EventRun", "events without end", Frame)]
    [InlineData("RateProblem", "which hinges flow", Frame)]
    [InlineData("StrengthSearch", "strength that meets the target", Frame, "analysis.exact_factors=true")]
    [InlineData("ExactFactor", "exact system factor", "examples/steel-girder.yaml", "analysis={model: grillage, exact_factors: true}")]
    [InlineData("PathFollower", "events without end", Bent)]
    [InlineData("BranchFinder", "which hinges flow", Bent)]
    [InlineData("StepSolver", "no result", Bent)]
    [InlineData("StepFinder", "no equilibrium", Bent)]
    [InlineData("Modes", "periods did not converge", "examples/modes.yaml")]
    [InlineData("HingeSolver", "did not settle in a step", Shaken)]
    [InlineData("RemoveExcess", "which hinges flow in a step", Shaken)]
    [InlineData("Motion", "P-Δ forces did not settle", Shaken)]
    [InlineData("StateTransfer", "motion cannot start", Frame, Sudden, "damage=[{weaken: {members: [middle, right], strength: 0.3}}]")]
    [InlineData("Form", "no design point", Frame, Form)]
    [InlineData("Search", "FORM stalled", Frame, Form)]
    [InlineData("Roots", "search for a root", Bent, "sections.column.diameter=48.11")]
    [InlineData("Fibres", "balance", Bent, "sections.column.diameter=48.13")]
    [InlineData("GirderDesign", "stiffness over the piers", Deck, "bridge.girders={count: 4, spacing: 97.3, design: {type: steel}}")]
    [InlineData("SlabLaws", "moment_capacity", Deck, Coarse, "bridge.deck={thickness: 8.17, moment_capacity: 14 kip-ft/ft}")]
    [InlineData("EnergySolver", "no balance", Deck, Coarse)]
    [InlineData("MostTrials", "no balance", Deck, Coarse)]
    [InlineData("ShellPath", "none of its limits", Deck, Coarse)]
    [InlineData("RemedySearch", "exact system factor", Deck, Coarse, "analysis.exact_factors=true")]
    public Task A_loop_that_runs_out_is_a_failure(string loop, string message, string file, params string[] settings) =>
        Fails(loop, message, () => Models.RunFile(file, settings));

    [Theory]
    [InlineData("FlatSharing", "share the rotation", false)]
    [InlineData("ReferenceStiffness", "forces to settle", true)]
    public Task So_is_one_that_only_some_frames_need(string loop, string message, bool hasPDelta) => Fails(loop, message, () =>
        {
            foreach (PushCase one in Enumerable.Range(60, 200).Select(seed => new RandomFrames(seed, 0, !hasPDelta).Next()))
            {
                _ = hasPDelta
                    ? IncrementalSolver.Push(
                        new StaticModel(one.Frame, one.Dead, one.Live, Geometry.PDelta),
                        one.Settings with
                        {
                            DisplacementLimit = null,
                        }
                    )
                    : one.Push();
            }
        });

    [Fact]
    public void Every_loop_with_an_allowance_is_tried() =>
        Assert.Equal(
            Directory
                .EnumerateFiles(Repository.File("src/StructSolver"), "*.cs", SearchOption.AllDirectories)
                .SelectMany(file => File.ReadAllText(file).Split("Rounds.Of(nameof(").Skip(1))
                .Select(rest => rest[..rest.IndexOf(')')])
                .Order(),
            typeof(RoundsTests)
                .GetMethods()
                .SelectMany(test => test.GetCustomAttributes(typeof(InlineDataAttribute), false))
                .Select(row => (string)((InlineDataAttribute)row).Data[0])
                .Order()
        );

    private static async Task Fails(string loop, string message, Action run)
    {
        Exception error = await Record.ExceptionAsync(() =>
            Task.Run(() =>
            {
                Rounds.Deny(loop);
                run();
            })
        );

        Assert.True(error is SolverException or ModelException, error?.ToString() ?? "the run gave a result");
        Assert.Contains(message, error.Message);
    }
}
