namespace Taktwise.Search;

/// <summary>
/// Sorting and summing on the way to the first balance. LINQ over numbers is compiled at run time, which takes longer
/// than most small lines do.
/// </summary>
internal static class Ranking
{
    /// <summary>The numbers below a count, by rising key and then by number.</summary>
    public static int[] By(int count, Func<int, double> key)
    {
        var order = new int[count];
        var keys = new double[count];
        for (var index = 0; index < count; index++)
        {
            order[index] = index;
            keys[index] = key(index);
        }
        Array.Sort(order, (a, b) => keys[a] < keys[b] ? -1
            : keys[a] > keys[b] ? 1
            : a - b);
        return order;
    }

    public static long Total(this long[] amounts)
    {
        long total = 0;
        foreach (var amount in amounts)
            total += amount;
        return total;
    }

    /// <summary>The first place of the largest amount.</summary>
    public static int PlaceOfLargest(this long[] amounts)
    {
        var largest = 0;
        for (var place = 1; place < amounts.Length; place++)
            largest = amounts[place] > amounts[largest] ? place : largest;
        return largest;
    }

    public static long Largest(this Span<long> amounts)
    {
        var largest = amounts[0];
        foreach (var amount in amounts)
            largest = Math.Max(largest, amount);
        return largest;
    }

    public static long Largest(this long[] amounts) => amounts[amounts.PlaceOfLargest()];
}
