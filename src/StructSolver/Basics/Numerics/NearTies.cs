namespace StructSolver.Basics.Numerics;

/// <summary>Keeps equals together, so that neither rounding nor the order of a list chooses among them.</summary>
internal static class NearTies
{
    /// <summary>Sets of items, the least first, whose measures lie within a share of the set's least. Each keeps the given order.</summary>
    public static IEnumerable<T[]> Rising<T>(this IEnumerable<T> items, Func<T, double> measure, double share)
    {
        T[] all = [.. items];
        (double[] measures, int[] order) = (Array.ConvertAll(all, measure.Invoke), [.. Enumerable.Range(0, all.Length)]);
        Array.Sort(measures, order);
        for (int start = 0, end = 1; start < all.Length; start = end++)
        {
            double bound = measures[start] + share * Math.Abs(measures[start]);
            while (end < all.Length && (measures[end] <= bound || measures[end].Equals(measures[start])))
            {
                end++;
            }

            Array.Sort(order, start, end - start);
            yield return Array.ConvertAll(order[start..end], index => all[index]);
        }
    }

    public static T[] AllLeast<T>(this IEnumerable<T> items, Func<T, double> measure, double share) =>
        items.Rising(measure, share).FirstOrDefault([]);

    /// <summary>Those at the least distance, to a thousandth of an inch.</summary>
    public static T[] AllNearest<T>(this IEnumerable<T> items, Func<T, double> distance) =>
        items.AllLeast(item => Math.Round(Math.Abs(distance(item)), 3), 0);
}
