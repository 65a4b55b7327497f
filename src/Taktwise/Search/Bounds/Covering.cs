using System.Numerics;

namespace Taktwise.Search;

/// <summary>A possible station: the rows that it covers, once for each time it does, and its operators.</summary>
internal sealed record Pattern(int[] Rows, int Cost);

/// <summary>
/// The linear programme that covers each row's demand with the cheapest mix of patterns, by the revised simplex method.
/// It works in floating point and proves nothing: its prices only suggest weights, which a pricer checks exactly.
/// </summary>
internal sealed class Covering
{
    private const double Tolerance = 1e-7;

    private readonly int rows;
    private readonly List<Pattern> patterns = [];

    // Column i of the basis's inverse starts at i * rows.
    private readonly double[] inverse;
    private readonly double[] amounts;
    private readonly double[] costs;
    private readonly double[] direction;

    public Covering(int[] demands, int[] costsAlone)
    {
        rows = demands.Length;
        (inverse, amounts, direction) = (new double[rows * rows], new double[rows], new double[rows]);
        (Prices, costs) = (Array.ConvertAll(costsAlone, cost => (double)cost), Array.ConvertAll(costsAlone, cost => (double)cost));
        var dice = new Dice(rows);
        for (var row = 0; row < rows; row++)
        {
            // Slightly unequal demands keep the method from circling among equal solutions.
            (inverse[(row * rows) + row], amounts[row]) = (1, demands[row] + (1e-5 * dice.Unit()));
            patterns.Add(new Pattern([row], costsAlone[row]));
        }
    }

    public double[] Prices { get; }

    public double Cost => amounts.Zip(costs, (amount, cost) => amount * cost).Sum();

    public long Steps { get; private set; }

    public void Add(IEnumerable<Pattern> more) => patterns.AddRange(more);

    /// <summary>Brings in the pattern that saves the most.</summary>
    /// <returns>False when none saves anything.</returns>
    public bool Improve()
    {
        var (saving, best, surplus) = (Tolerance, (Pattern?)null, -1);
        for (var row = 0; row < rows; row++)
        {
            if (-Prices[row] > saving)
                (saving, surplus) = (-Prices[row], row);
        }

        for (var index = 0; index < patterns.Count && surplus < 0; index++)
        {
            var worth = (double)-patterns[index].Cost;
            foreach (var row in patterns[index].Rows)
                worth += Prices[row];
            if (worth > saving)
                (saving, best) = (worth, patterns[index]);
        }

        Steps += (patterns.Count / 2) + rows;
        if (best is null && surplus < 0)
            return false;
        Array.Clear(direction);
        foreach (var row in best?.Rows ?? [surplus])
            AddTo(direction, Column(row), best is null ? -1 : 1);
        return Pivot(best?.Cost ?? 0, saving);
    }

    private static void AddTo(Span<double> sum, ReadOnlySpan<double> part, double factor)
    {
        var index = 0;
        for (; index + Vector<double>.Count <= sum.Length; index += Vector<double>.Count)
            (new Vector<double>(sum[index..]) + (new Vector<double>(part[index..]) * factor)).CopyTo(sum[index..]);
        for (; index < sum.Length; index++)
            sum[index] += part[index] * factor;
    }

    private Span<double> Column(int row) => inverse.AsSpan(row * rows, rows);

    private bool Pivot(int cost, double saving)
    {
        var (leaving, amount) = (-1, double.MaxValue);
        for (var row = 0; row < rows; row++)
        {
            if (direction[row] > Tolerance && amounts[row] / direction[row] < amount)
                (leaving, amount) = (row, Math.Max(0, amounts[row] / direction[row]));
        }

        if (leaving < 0)
            return false;
        AddTo(amounts, direction, -amount);
        (amounts[leaving], costs[leaving]) = (amount, cost);
        for (var row = 0; row < rows; row++)
        {
            var column = Column(row);
            var factor = column[leaving] / direction[leaving];
            if (Math.Abs(factor) < 1e-13)
                continue;
            AddTo(column, direction, -factor);
            column[leaving] = factor;
            Prices[row] -= saving * factor;
            Steps += 1 + (rows >> 5);
        }

        return true;
    }
}
