namespace StructSolver.Mechanics.Shells;

/// <summary>A model's equations about some state, solved from both of its ends at once. The numbers are the same on one thread or two.</summary>
internal sealed class TangentEquations
{
    private readonly ModelHalf near,
        far;
    private readonly int size,
        threads;

    // The halves share the unknowns from the cut to the reach.
    private readonly int cut,
        reach;

    public TangentEquations(ShellModel model, int threads)
    {
        (size, this.threads) = (model.Size, threads);

        int Reach(int from) =>
            Simd.Padded(
                model.Parts.Aggregate(from, (most, part) => part.Reach.Least < from ? Math.Max(most, part.Reach.Greatest + 1) : most)
            );
        cut = (size - Reach(size / 2) + size / 2) / 2 / Simd.Lanes * Simd.Lanes;
        reach = Reach(cut);
        (ModelHalf? one, ModelHalf? other) = (null, null);
        Partner.Share(
            threads,
            () => one = new([.. model.Parts.Where(part => part.Reach.Least < cut)], reach, reach - cut, equation => equation),
            () =>
                other = new([.. model.Parts.Where(part => part.Reach.Least >= cut)], size - cut, reach - cut, equation =>
                    size - 1 - equation
                )
        );
        (near, far) = (one!, other!);
    }

    /// <summary>Does some work with the equations, which hold their large matrices only meanwhile.</summary>
    public T While<T>(Func<T> work)
    {
        using TiledCholesky.Loan one = near.Matrix.Borrow(),
            other = far.Matrix.Borrow();
        return work();
    }

    /// <summary>The work of the growing load on its own movements.</summary>
    public double Flexibility => Product(half => half.Growing, half => half.Growing);

    /// <summary>The work of the growing load on the movements that would balance the model.</summary>
    public double Coupling => Product(half => half.Growing, half => half.Unbalanced);

    /// <summary>The work of the unbalanced forces on those movements.</summary>
    public double Gain => Product(half => half.Unbalanced, half => half.Unbalanced);

    /// <summary>Factors the tangent at some strains, under a fixed load and a multiple of a growing one.</summary>
    public void Linearise(double[] strains, double[] fixedLoad, double[] growing, double factor)
    {
        Partner.Share(threads, () => Eliminate(near), () => Eliminate(far));
        near.Matrix.AddMirrored(far.Matrix, (reach - cut) / Simd.Lanes);
        for (int i = cut; i < reach; i++)
        {
            near.Unbalanced[i] += far.Unbalanced[size - 1 - i];
            near.Growing[i] += far.Growing[size - 1 - i];
        }

        near.Eliminate(near.Own.., near.Own.., isFresh: false);

        void Eliminate(ModelHalf half)
        {
            Scatter(fixedLoad, half, half.Unbalanced);
            Scatter(growing, half, half.Growing);
            Simd.AddScaled(half.Unbalanced, factor, half.Growing);
            half.Eliminate(strains);
        }
    }

    /// <summary>Leaves a share of the unbalanced forces, and adds a multiple of the growing load to them.</summary>
    public void Combine(double share, double more)
    {
        foreach (ModelHalf half in (ModelHalf[])[near, far])
        {
            Simd.Scale(half.Unbalanced, share, half.Unbalanced);
            Simd.AddScaled(half.Unbalanced, more, half.Growing);
        }
    }

    /// <summary>Gives the movements that would balance the model, and their strains. It uses up the unbalanced forces.</summary>
    public void Solve(double[] movements, double[] change)
    {
        near.Matrix.Back(near.Unbalanced, near.Own..);
        for (int i = cut; i < reach; i++)
        {
            far.Unbalanced[size - 1 - i] = near.Unbalanced[i];
        }

        Partner.Share(threads, () => near.Move(change), () => far.Move(change));
        near.Unbalanced.CopyTo(movements, 0);
        far.Unbalanced.AsSpan(..(size - reach)).CopyTo(movements.AsSpan(reach));
        movements.AsSpan(reach).Reverse();
    }

    /// <summary>The rate at which the energy grows along a change of the strains, some way along it.</summary>
    public double Slope(double[] strains, double[] change, double step)
    {
        (double one, double other) = (0, 0);
        Partner.Share(threads, () => one = near.Slope(strains, change, step), () => other = far.Slope(strains, change, step));
        return one + other;
    }

    // The loads on the shared unknowns go to the near half.
    private void Scatter(double[] load, ModelHalf half, Span<double> own)
    {
        if (half == near)
        {
            load.AsSpan(..reach).CopyTo(own);
            return;
        }

        own[..(reach - cut)].Clear();
        load.AsSpan(reach..size).CopyTo(own[(reach - cut)..]);
        own.Reverse();
    }

    // Of two loads a and b, aᵀ K⁻¹ b = (L⁻¹ a)ᵀ (L⁻¹ b).
    private double Product(Func<ModelHalf, double[]> one, Func<ModelHalf, double[]> other) =>
        Simd.Dot(one(near), other(near)) + Simd.Dot(one(far).AsSpan(..(size - reach)), other(far));
}
