namespace StructSolver.Tests.Basics.Numerics;

public sealed class SpareArraysTests
{
    [Fact]
    public void Arrays_in_use_never_overlap()
    {
        SpareArrays.Keep(SpareArrays.Take(13));
        ArraySegment<double>[] taken = [SpareArrays.Take(13), SpareArrays.Take(12), SpareArrays.Take(1_000)];
        Assert.Equal([13, 12, 1_000], taken.Select(one => one.Count));
        Assert.Distinct(taken.Select(one => (object)one.Array), ReferenceEqualityComparer.Instance);
    }

    [Fact]
    public void Scratch_lends_an_array_again_only_once_its_work_has_ended_and_then_clears_it()
    {
        double[] first;
        using (var outer = Scratch.Begin())
        {
            Array.Fill(first = outer.Zeros<double>(7), 1);
            using var inner = Scratch.Begin();
            Assert.NotSame(first, inner.Zeros<double>(7));
            Assert.NotSame(first, outer.Zeros<double>(7));
        }

        using var next = Scratch.Begin();
        Assert.Same(first, next.Zeros<double>(7));
        Assert.Equal(new double[7], first);
    }
}
