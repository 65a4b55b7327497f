using System.Numerics;

namespace Taktwise.Planning;

/// <summary>The 0-1 knapsack problem, by dynamic programming over the capacity.</summary>
internal sealed class Knapsack
{
    private readonly List<(int Item, int Weight, double Profit)> items = [];
    private double[] table = [];

    /// <summary>The cells filled so far.</summary>
    public long Cells { get; private set; }

    /// <summary>Offers an item to the next <see cref="Solve"/>.</summary>
    public void Add(int item, int weight, double profit)
    {
        if (profit > 0)
            items.Add((item, weight, profit));
    }

    /// <summary>The most profit that fits. The items are then forgotten.</summary>
    /// <param name="capacity">The most weight.</param>
    /// <param name="chosen">Gets the items that give it.</param>
    public double Solve(int capacity, List<int> chosen)
    {
        items.RemoveAll(item => item.Weight > capacity);
        var width = capacity + 1;
        if (table.Length < (items.Count + 1) * width)
            table = new double[2 * (items.Count + 1) * width];
        Cells += (items.Count + 1L) * width;

        // Entry c of row k is the most profit of the first k items within a weight of c.
        Array.Clear(table, 0, width);
        for (var row = 0; row < items.Count; row++)
            Fill(
                table.AsSpan(row * width, width),
                table.AsSpan((row + 1) * width, width),
                items[row].Weight,
                items[row].Profit
            );

        chosen.Clear();
        var best = table[(items.Count * width) + capacity];
        for (var row = items.Count; row > 0; row--)
        {
            if (table[(row * width) + capacity] == table[((row - 1) * width) + capacity])
                continue;
            chosen.Add(items[row - 1].Item);
            capacity -= items[row - 1].Weight;
        }

        items.Clear();
        return best;
    }

    private static void Fill(ReadOnlySpan<double> without, Span<double> with, int weight, double profit)
    {
        without[..weight].CopyTo(with);
        var room = weight;
        for (; room + Vector<double>.Count <= with.Length; room += Vector<double>.Count)
        {
            var taken = new Vector<double>(without[(room - weight)..]) + new Vector<double>(profit);
            Vector.MaxNative(new Vector<double>(without[room..]), taken).CopyTo(with[room..]);
        }

        for (; room < with.Length; room++)
            with[room] = Math.Max(without[room], without[room - weight] + profit);
    }
}
