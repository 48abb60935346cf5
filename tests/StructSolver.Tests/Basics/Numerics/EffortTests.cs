namespace StructSolver.Tests.Basics.Numerics;

public sealed class EffortTests
{
    [Fact]
    public void Nested_work_keeps_its_order_and_to_its_count_of_threads()
    {
        (var effort, int[] digits, int working) = (new Effort(3), [.. Enumerable.Range(0, 10)], 0);
        (int Number, int Working)[] found =
        [
            .. effort.Map(digits, tens => effort.Map(digits, units => Work(10 * tens + units))).SelectMany(some => some),
        ];
        Assert.Equal(Enumerable.Range(0, 100), found.Select(one => one.Number));
        Assert.InRange(found.Max(one => one.Working), 1, 3);

        (int, int) Work(int number)
        {
            int now = Interlocked.Increment(ref working);
            Thread.Sleep(1);
            Interlocked.Decrement(ref working);
            return (number, now);
        }
    }

    [Fact]
    public void Of_several_failures_the_first_in_order_is_seen() =>
        Assert.Equal(
            "2",
            Assert
                .Throws<InvalidOperationException>(() =>
                    new Effort(4).Map([0, 1, 2, 3, 4, 5], item => item < 2 ? item : throw new InvalidOperationException($"{item}"))
                )
                .Message
        );
}
