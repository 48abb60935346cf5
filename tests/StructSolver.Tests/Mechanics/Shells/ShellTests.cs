using MathNet.Numerics.LinearAlgebra;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Design.Materials;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Shells;

namespace StructSolver.Tests.Mechanics.Shells;

public class ShellTests
{
    private static readonly SteelLayers Steel = new(1, RisingLaw.Plastic(29_000, 50, 50));
    private static readonly SpringLaw Rigid = new(1e9);

    public static TheoryData<int> Seeds => [1, 2, 3];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_tiled_factor_solves_as_a_dense_one_does(int seed)
    {
        const int Size = 72;
        var random = new Random(seed);
        int[] first = [.. Enumerable.Range(0, Size).Select(row => Math.Max(0, row - random.Next(30)))];
        Matrix<double> dense = Matrix<double>.Build.DenseDiagonal(Size, 40);
        var tiled = new TiledCholesky(first);
        using TiledCholesky.Loan loan = tiled.Borrow();
        tiled.Clear(..);
        for (int row = 0; row < Size; row++)
        {
            tiled.Add([row], [40], 1);
            for (int column = first[row]; column < row; column++)
            {
                tiled.Add([column, row], [0, 0, dense[row, column] = dense[column, row] = random.NextDouble() - 0.5, 0], 2);
            }
        }

        double[] load = [.. first.Select(_ => random.NextDouble())];
        Vector<double> expected = dense.Cholesky().Solve(Vector<double>.Build.DenseOfArray([.. load]));
        tiled.Factor(..4, ..5);
        tiled.Factor(4.., ..5);
        tiled.Factor(5.., 5.., isFresh: false);
        tiled.Forward(load, .., ..5);
        tiled.Forward(load, 5.., 5..);
        tiled.Back(load, 5..);
        tiled.Back(load, ..5);
        Assert.True((Vector<double>.Build.DenseOfArray(load) - expected).InfinityNorm() < 1e-14);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_distorted_patch_in_any_plane_passes_the_patch_test(int seed)
    {
        var random = new Random(seed);
        double Any() => random.NextDouble() - 0.5;
        Vector3D ex = new Vector3D(1, Any(), Any()).Direction,
            normal = ex.Cross(new(Any(), 1, Any())).Direction,
            ey = normal.Cross(ex);
        Vector3D slide = new(Any(), Any(), Any()),
            spin = new(Any(), Any(), Any());
        double[] e = [.. Enumerable.Range(0, 6).Select(_ => 1e-4 * Any())];
        var model = new ShellModel();
        var nodes = new Anchor[3, 3];
        List<double> unknowns = [];
        foreach (int i in Enumerable.Range(0, 9))
        {
            (double x, double y) = (10 * (i / 3) + 5 * Any(), 10 * (i % 3) + 5 * Any());
            nodes[i / 3, i % 3] = model.AddNode(x * ex + y * ey, turnsInPlan: true);

            // Constant strains and curvatures, on a rigid-body motion.
            (double slopeX, double slopeY) = (-e[3] * x - e[5] * y / 2, -e[4] * y - e[5] * x / 2);
            Vector3D move = (e[0] * x + e[2] * y / 2) * ex + (e[1] * y + e[2] * x / 2) * ey + (slopeX * x + slopeY * y) / 2 * normal;
            move += slide + spin.Cross(x * ex + y * ey);
            Vector3D turn = spin + slopeY * ex - slopeX * ey;
            unknowns.AddRange([move.X, move.Y, move.Z, turn.X, turn.Y, turn.Z]);
        }

        ShellPart[] cells = [.. Enumerable.Range(0, 4).Select(i => model.AddShell(Corners(nodes, i / 2, i % 2), Steel))];
        double[] strains = model.Strains([.. unknowns]),
            forces = new double[model.Size],
            own = new double[24];
        foreach (ShellPart cell in cells)
        {
            ShellEnergy.Linearise(cell, strains, own, new double[24 * 24]);
            cell.Equations.Zip(own).ToList().ForEach(pair => forces[pair.First] += pair.Second);
        }

        Assert.All(forces[24..30], force => Assert.Equal(0, force, 1e-7));
        Assert.All(cells.SelectMany(cell => cell.Points.Take(4)), point =>
        {
            Check.Close(PlateLaw.Principal(e, 0.5).Least, PlateLaw.Principal(strains.AsSpan(point.Strain), 0.5).Least, 1e-7);
            Check.Close(PlateLaw.Principal(e, -3).Greatest, PlateLaw.Principal(strains.AsSpan(point.Strain), -3).Greatest, 1e-7);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_level_slab_solved_from_both_ends_moves_as_a_dense_solution_of_general_shells_does(int seed)
    {
        const int Rows = 9,
            Columns = 3;
        var random = new Random(seed);
        double Any() => random.NextDouble() - 0.5;
        Vector3D[] places =
        [
            .. Enumerable
                .Range(0, Rows * Columns)
                .Select(i => new Vector3D(10 * (i / Columns) + 4 * Any(), 10 * (i % Columns) + 4 * Any(), 0)),
        ];
        ShellModel Build(bool turnsInPlan)
        {
            var model = new ShellModel();
            var nodes = new Anchor[Rows, Columns];
            foreach ((int i, Vector3D place) in places.Index())
            {
                nodes[i / Columns, i % Columns] = model.AddNode(place, turnsInPlan);
            }

            for (int i = 0; i < (Rows - 1) * (Columns - 1); i++)
            {
                Assert.Equal(!turnsInPlan, model.AddShell(Corners(nodes, i / (Columns - 1), i % (Columns - 1)), Slab(0.04)).IsLevel);
            }

            foreach (Anchor node in nodes)
            {
                Array.ForEach([Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ], axis => model.AddSpring(node, new SpringLaw(10), axis));
            }

            return model;
        }

        (ShellModel level, ShellModel general) = (Build(false), Build(true));
        double[] state = [.. Enumerable.Range(0, level.Size).Select(_ => 1e-3 * Any())],
            load = [.. state.Select(_ => Any())];
        double[] strains = general.Strains([
            .. Enumerable.Range(0, general.Size).Select(i => i % 6 == 5 || i >= 6 * places.Length ? 0 : state[i - i / 6]),
        ]);
        Matrix<double> tangent = Matrix<double>.Build.Dense(general.Size, general.Size);
        Vector<double> unbalanced = Vector<double>.Build.Dense(5 * places.Length, i => load[i]);
        foreach (ShellPart part in general.Parts)
        {
            double[] forces = new double[24],
                block = new double[24 * 24];
            ShellEnergy.Linearise(part, strains, forces, block);
            (int Place, int Equation)[] kept =
            [
                .. part.Equations.Index().Where(one => one.Item % 6 < 5).Select(one => (one.Index, one.Item - one.Item / 6)),
            ];
            foreach ((int i, int row) in kept)
            {
                unbalanced[row] -= forces[i];
                Array.ForEach(kept, other =>
                    tangent[row, other.Equation] += block[Math.Max(i, other.Place) * part.Stride + Math.Min(i, other.Place)]
                );
            }
        }

        Vector<double> expected = tangent.SubMatrix(0, unbalanced.Count, 0, unbalanced.Count).Cholesky().Solve(unbalanced);
        double[] Solved(int threads)
        {
            var equations = new TangentEquations(level, threads);
            double[] movements = new double[level.Size];
            return equations.While(() =>
            {
                equations.Linearise(level.Strains(state), load, load, 0);
                Check.Close(expected * unbalanced, equations.Gain, 1e-8);
                equations.Solve(movements, new double[strains.Length]);
                return movements;
            });
        }

        Assert.True(
            (Vector<double>.Build.DenseOfArray(Solved(1)[..expected.Count]) - expected).InfinityNorm() < 1e-8 * expected.InfinityNorm()
        );
        Assert.Equal(Solved(1), Solved(1000));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_tangent_is_the_slope_of_the_stresses(int seed)
    {
        var random = new Random(seed);
        foreach (PlateLaw law in new PlateLaw[] { Steel, Slab(0.04), new ShearPanel(Slab(0.04)) })
        {
            double[] strain = [.. Enumerable.Range(0, 6).Select(i => (random.NextDouble() - 0.5) * (i < 3 ? 6e-3 : 1e-3))],
                tangent = new double[36];
            law.Respond(strain, new double[6], tangent);
            double[] change = [.. strain.Select(value => value * (random.NextDouble() - 0.5))];
            double[] stress = law.Stresses([.. strain.Zip(change, (value, by) => value + 0.7 * by)]);
            Check.Close(stress.Zip(change, (value, by) => value * by).Sum(), law.Slope(strain, change, 0.7), 1e-9);
            for (int i = 0; i < 36; i++)
            {
                double At(double step) => law.Stresses([.. strain.Select((value, j) => j == i % 6 ? value + step : value)])[i / 6];
                Assert.Equal((At(1e-9) - At(-1e-9)) / 2e-9, tangent[i], 1e-5 * tangent.Max());
            }
        }
    }

    [Fact]
    public void A_square_plate_deflects_as_Timoshenko_found()
    {
        const double Side = 100,
            Pressure = 1e-4,
            Rigidity = 29_000 / (12 * (1 - 0.3 * 0.3));
        (ShellModel model, Anchor centre, double[] load) = Square(Side, 20, Steel);
        ShellState state = new EnergySolver(model).Settle(new double[model.Size], [.. load.Select(force => Pressure * force)]);
        Check.Close(0.00406 * Pressure * Math.Pow(Side, 4) / Rigidity, centre.Sag(state.Unknowns), 0.01);
    }

    [Fact]
    public void A_square_slab_carries_Johansens_load()
    {
        // 24 m / a² for a simply supported slab with its corners held down, where m = T (d - T / 2 fc) for each mat, and the other mat
        // helps.
        const double Side = 240,
            Pull = 0.02 * 60;
        double moment = Pull * 6.5 + Pull * 1.5 - Math.Pow(2 * Pull, 2) / (2 * 4);
        static double On(int cells)
        {
            (ShellModel model, Anchor centre, double[] load) = Square(Side, cells, Slab(0.02));
            double[] nothing = new double[model.Size];
            var solver = new EnergySolver(model);
            ShellState rest = solver.Settle(nothing, nothing, scale: 1);
            double[] shape = solver.Tangent(rest, load);
            var path = new ShellPath(solver, rest, nothing, load, shape);
            return path.At(path.WorkOf(shape) * Side / 10 / centre.Sag(shape)).Factor;
        }

        // The yield lines cross the cells, which adds strength in proportion to their size.
        (double coarse, double fine) = (On(14), On(28));
        Check.Close(24 * moment / (Side * Side), 2 * fine - coarse, 0.04);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.05)]
    [InlineData(0.09)]
    public void A_strip_is_as_strong_as_its_section(double area)
    {
        SlabBars[] bars = [new(area, 6.5, new Rebar(60, 60))];
        double section = DeckSlab.LawOf(new(12, 8, new(4), [.. bars])).Positive.Peak;
        double strip = SlabLaws.Capacity(SlabLaws.Layers(8, new(4), [], bars, Weakening.None), 1);
        Check.Close(section, strip, 0.015);
        Check.Close(60 * area * (6.5 - 60 * area / (2 * 0.85 * 4)), strip, 0.025);
    }

    [Fact]
    public void A_hinged_beam_is_elastic_until_both_hinges_turn()
    {
        const double Length = 100,
            Rigidity = 1e7,
            Moment = 500;
        var model = new ShellModel();
        Anchor near = model.AddNode(default),
            far = model.AddNode(Length * Vector3D.UnitX);
        Anchor ground = near with { Freedoms = [] },
            guided = far with { Freedoms = [far.Freedoms[2]] };
        model.AddHingedBeam(
            ground,
            guided,
            [model.AddUnknown(), model.AddUnknown()],
            Rigidity,
            RisingLaw.Plastic(1e10, Moment, Moment, 1e-12)
        );
        double[] load = new double[model.Size],
            nothing = new double[model.Size];
        guided.Bear(load, 1);
        var solver = new EnergySolver(model);
        ShellState rest = solver.Settle(nothing, nothing, scale: 1);
        var path = new ShellPath(solver, rest, nothing, load, solver.Tangent(rest, load));
        Check.Close(0.01 * 12 * Rigidity / Math.Pow(Length, 3), path.At(0.01).Factor, 1e-3);
        Check.Close(2 * Moment / Length, path.At(1).Factor, 1e-3);
    }

    private static ConcreteLayers Slab(double area)
    {
        SlabBars[] mats = [new(area, 1.5, Grades.Grade60), new(area, 6.5, Grades.Grade60)];
        return SlabLaws.Layers(8, new(4), mats, mats, Weakening.None);
    }

    private static Anchor[] Corners(Anchor[,] nodes, int i, int j) => [nodes[i, j], nodes[i + 1, j], nodes[i + 1, j + 1], nodes[i, j + 1]];

    // Simply supported and free in its plane, under a unit pressure.
    private static (ShellModel Model, Anchor Centre, double[] Load) Square(double side, int cells, PlateLaw law)
    {
        var model = new ShellModel();
        var nodes = new Anchor[cells + 1, cells + 1];
        (int I, int J)[] grid = [.. from i in Enumerable.Range(0, cells + 1) from j in Enumerable.Range(0, cells + 1) select (i, j)];
        foreach ((int i, int j) in grid)
        {
            // An edge neither drops nor turns along itself.
            Anchor node = model.AddNode(side / cells * new Vector3D(i, j, 0));
            (bool endsX, bool endsY) = (i % cells == 0, j % cells == 0);
            nodes[i, j] = node with
            {
                Freedoms =
                [
                    .. node.Freedoms.Where(
                        (_, k) =>
                            !(
                                k == 2 ? endsX || endsY
                                : k == 3 ? endsX
                                : k == 4 && endsY
                            )
                    ),
                ],
            };
        }

        double[] load = new double[model.Size];
        foreach ((int i, int j) in grid.Where(at => at.I < cells && at.J < cells))
        {
            model.AddShell(Corners(nodes, i, j), law);
            Array.ForEach(Corners(nodes, i, j), corner => corner.Bear(load, Math.Pow(side / cells, 2) / 4));
        }

        model.AddSpring(nodes[0, 0], Rigid, Vector3D.UnitX);
        model.AddSpring(nodes[0, 0], Rigid, Vector3D.UnitY);
        model.AddSpring(nodes[0, 1], Rigid, Vector3D.UnitX);
        return (model, nodes[cells / 2, cells / 2], load);
    }
}
