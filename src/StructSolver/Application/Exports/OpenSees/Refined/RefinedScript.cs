using StructSolver.Assessment.Redundancy.Refined;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Mechanics.Shells;
using static StructSolver.Application.Exports.OpenSees.TclScript;

namespace StructSolver.Application.Exports.OpenSees.Refined;

/// <summary>Writes a pushdown of a refined deck. It takes from our result which node to drive, and how far.</summary>
internal static class RefinedScript
{
    private const string Head = """
        # The refined deck for OpenSees 3.8, in kip and inch. It takes minutes; a larger analysis.cell_size is quicker.
        #
        # Carried over: the mesh, with one more node over each web; bars, girders, studs, bracing, bearings and loads; and prestress
        # and construction stresses, as initial strains.
        # Not carried over:
        # - Our limits. The script watches no crushing, rupture, buckling or shear: it reads the load at the sag where our run ended.
        # - Our laws of the shells. Concrete here cracks at a stress, softens, and is stronger in biaxial compression. Steel plates
        #   yield by von Mises and hardly harden. Plates, the slab's bars and cross-frames unload elastically; girders' fibres do not.
        # - The change of initial strain within one cell of a wall.
        # The slab cannot stretch across a flange here. As in StructSolver, a girder has no stiffness sideways, and geometry is linear.

        # Concrete cracks at this multiple of the root of f'c in ksi, about half its modulus of rupture. StructSolver counts no tension.
        set tension 0.126
        # The concrete is integrated by IMPL-EX, which lags by a step: fewer steps give a higher load.
        set dead_steps 15
        set steps 40
        set solver UmfPack

        model basic -ndm 3 -ndf 6
        """;

    private const string DeadLoad = """
        proc advance {step size {depth 0}} {
          foreach method {Newton NewtonLineSearch KrylovNewton} {
            algorithm $method
            integrator {*}$step $size
            if {[analyze 1] == 0} { return }
          }
          if {$depth == 3} { puts "No result: OpenSees did not converge beyond a load factor of [getTime]"; exit 1 }
          foreach half {1 2} { advance $step [expr {$size / 2.0}] [expr {$depth + 1}] }
        }

        # The initial strains belong to girders that already carry a load, so the forces that balance them give way to the dead load.
        reactions
        timeSeries Path 2 -time {0 1} -values {1 0}
        pattern Plain 2 2 { foreach node [getNodeTags] { load $node {*}[nodeReaction $node] } }
        # IMPL-EX would take the load factor for time.
        foreach key {dTime dTimeCommit dTimeInitial} { setParameter -val 1 -eleRange 1 $shells $key }
        set started [clock microseconds]
        constraints Transformation
        numberer RCM
        system {*}$solver
        test NormUnbalance 0.5 12
        algorithm Newton
        integrator LoadControl 0
        analysis Static
        for {set i 0} {$i < $dead_steps} {incr i} { advance LoadControl [expr {1.0 / $dead_steps}] }
        # Steps without load let the cracks catch up.
        foreach i {1 2} { advance LoadControl 0 }
        remove loadPattern 2
        loadConst -time 0
        """;

    private const string Push = """
        # The greatest deflection of a girder's line from some state.
        proc sag {from} { tcl::mathfunc::max {*}[lmap node $::lines rest $from { expr {$rest - [nodeDisp $node 3]} }] }

        proc factor_at {wanted} {
          lassign {0 0} before carried
          foreach {sag factor} $::curve {
            if {$sag >= $wanted} { return [expr {$carried + ($factor - $carried) * ($wanted - $before) / ($sag - $before)}] }
            lassign [list $sag $factor] before carried
          }
          puts "No result: the deck did not reach a sag of $wanted"
          exit 1
        }

        set dead_sag [sag [lmap node $lines { expr 0 }]]
        set rest [lmap node $lines { nodeDisp $node 3 }]
        for {set i 0} {$i < 2 * $steps && [sag $rest] < $distance} {incr i} {
          advance [list DisplacementControl $driven 3] [expr {-1.0001 * $distance / $steps}]
          lappend curve [sag $rest] [getTime]
          puts "point [lrange $curve end-1 end]"
        }
        puts "Seconds [expr {([clock microseconds] - $started) / 1e6}]"
        """;

    public static string Write(string title, RefinedPush push, RefinedTrial trial)
    {
        RefinedDeck deck = push.Deck;
        var script = new TclScript(UnitSystem.KipInch);
        script.Line($"# {Quote(title)}");
        script.Block(Head);
        script.Block(ShellMaterials.Procedures);
        script.Heading("Nodes");
        var nodes = new ShellNodes(script, deck);
        int shells = new ShellWriter(script, deck, nodes).Write();
        script.Line($"set shells {shells}");
        script.Heading("Dead load");
        nodes.Pattern(1, deck.Dead);
        script.Block(DeadLoad);
        Anchor[] lines = [.. deck.Tops.Cast<Anchor>()];
        script.Line($"set lines {{{Join(lines.Select(nodes.Of))}}}");
        if (trial.Falls || trial.Factor <= 0)
        {
            script.Line("set dead_sag [tcl::mathfunc::max {*}[lmap node $lines { expr {-[nodeDisp $node 3]} }]]");
            script.Line(
                $"puts \"Sag under dead load $dead_sag (StructSolver reaches a limit at {NumberText.Rounded(trial.DeadLoadCarried, 3)} of that load)\""
            );
            return script.ToString();
        }

        script.Heading("The trucks, driven by the point that sags most in StructSolver");
        nodes.Pattern(3, push.Trucks.Load(trial.Position));
        double distance = trial.Curve[^1].Displacement;
        script.Line($"set driven {nodes.Of(lines.MaxBy(top => (float)(top.Sag(trial.Last) - top.Sag(trial.Dead)))!)}");
        script.Line($"set distance {Number(distance)}");
        script.Block(Push);
        void Result(string name, string theirs, double ours) =>
            script.Line($"puts \"{name} {theirs} (StructSolver {NumberText.Full(ours)})\"");
        Result("Sag under dead load", "$dead_sag", trial.DeadSag);
        Result("LFf", $"[factor_at {Number(Math.Min(distance, trial.DeflectionLimit))}]", trial.Functional!.Value);
        Result(trial.Case.IsDamaged ? "LFd" : "LFu", "[factor_at $distance]", trial.Factor);
        return script.ToString();
    }
}
