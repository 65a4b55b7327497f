using System.Numerics;

namespace Taktwise.Search;

/// <summary>A possible station: the rows that it covers, once for each time it does, and its operators.</summary>
internal sealed record Pattern(int[] Rows, int Cost);

/// <summary>
/// The linear programme that covers each row's demand with the cheapest mix of patterns, by the revised simplex method.
/// It works in floating point and proves nothing: its prices only suggest weights, which a pricer checks exactly.
/// </summary>
internal sealed class CoveringProgramme
{
    private const double Tolerance = 1e-7;

    private readonly int rows;
    private readonly List<Pattern> patterns = [];

    // Column i of the basis's inverse starts at i * rows.
    private readonly double[] inverse;
    private readonly double[] amounts;
    private readonly double[] costs;
    private readonly double[] direction;

    public CoveringProgramme(int[] demands, int[] costsAlone)
    {
        rows = demands.Length;
        (inverse, amounts, direction) = (new double[rows * rows], new double[rows], new double[rows]);
        (Prices, costs) = (Array.ConvertAll(costsAlone, cost => (double)cost), Array.ConvertAll(costsAlone, cost => (double)cost));
        for (var row = 0; row < rows; row++)
        {
            inverse[(row * rows) + row] = 1;
            patterns.Add(new Pattern([row], costsAlone[row]));
        }

        Demand(demands);
    }

    public double[] Prices { get; }

    public double Cost
    {
        get
        {
            double cost = 0;
            for (var row = 0; row < rows; row++)
                cost += amounts[row] * costs[row];
            return cost;
        }
    }

    public long Steps { get; private set; }

    public void Add(List<Pattern> more)
    {
        // Old patterns that are far from paying only slow the scan; the pricer finds them again if that changes.
        if (patterns.Count > 16 * rows)
        {
            var kept = Ranking.By(patterns.Count, index => -Saving(patterns[index]))[..(10 * rows)];
            var best = Array.ConvertAll(kept, index => patterns[index]);
            patterns.Clear();
            patterns.AddRange(best);
        }

        patterns.AddRange(more);
    }

    /// <summary>Changes the demands. The prices stay as a start, which is far quicker than beginning again.</summary>
    public void Demand(int[] demands)
    {
        Array.Clear(amounts);
        var random = new SplitMix(rows);

        // Slightly unequal demands keep the method from circling among equal solutions.
        for (var row = 0; row < rows; row++)
            AddTo(amounts, Column(row), demands[row] + (1e-5 * random.Unit()));
        Steps += rows * (1 + (rows >> 5));
    }

    /// <summary>Replaces a pattern that is taken less than no times, or else brings in the one that saves the most.</summary>
    /// <returns>False when there is neither.</returns>
    public bool Improve()
    {
        var lowest = 0;
        for (var row = 1; row < rows; row++)
            lowest = amounts[row] < amounts[lowest] ? row : lowest;
        if (rows > 0 && amounts[lowest] < -Tolerance)
            return Replace(lowest);
        var (saving, best, surplus) = (Tolerance, (Pattern?)null, -1);
        for (var row = 0; row < rows; row++)
        {
            if (-Prices[row] > saving)
                (saving, surplus) = (-Prices[row], row);
        }

        for (var index = 0; index < patterns.Count && surplus < 0; index++)
        {
            if (Saving(patterns[index]) is var worth && worth > saving)
                (saving, best) = (worth, patterns[index]);
        }

        Steps += rows;
        if (best is null && surplus < 0)
            return false;
        Aim(best, surplus);
        var (leaving, amount) = (-1, double.MaxValue);
        for (var row = 0; row < rows; row++)
        {
            if (direction[row] > Tolerance && amounts[row] / direction[row] < amount)
                (leaving, amount) = (row, amounts[row] / direction[row]);
        }

        return leaving >= 0 && Pivot(leaving, best?.Cost ?? 0, saving);
    }

    private static void AddTo(Span<double> sum, ReadOnlySpan<double> part, double factor)
    {
        var index = 0;
        for (; index + Vector<double>.Count <= sum.Length; index += Vector<double>.Count)
            (new Vector<double>(sum[index..]) + (new Vector<double>(part[index..]) * factor)).CopyTo(sum[index..]);
        for (; index < sum.Length; index++)
            sum[index] += part[index] * factor;
    }

    private double Saving(Pattern pattern)
    {
        var worth = (double)-pattern.Cost;
        foreach (var row in pattern.Rows)
            worth += Prices[row];
        Steps += 1 + (pattern.Rows.Length >> 3);
        return worth;
    }

    private Span<double> Column(int row) => inverse.AsSpan(row * rows, rows);

    // The dual simplex step: the cheapest way to lift one row's amount to zero.
    private bool Replace(int leaving)
    {
        var (ratio, saving, best, surplus) = (double.MaxValue, 0.0, (Pattern?)null, -1);
        void Consider(double lift, double worth, Pattern? pattern, int row)
        {
            if ((1e-9 - Math.Min(0, worth)) / lift < ratio)
                (ratio, saving, best, surplus) = ((1e-9 - Math.Min(0, worth)) / lift, worth, pattern, row);
        }

        for (var row = 0; row < rows; row++)
        {
            if ((direction[row] = inverse[(row * rows) + leaving]) > 1e-6)
                Consider(direction[row], -Prices[row], null, row);
        }

        foreach (var pattern in patterns)
        {
            double lift = 0;
            foreach (var row in pattern.Rows)
                lift -= direction[row];
            if (lift > 1e-6)
                Consider(lift, Saving(pattern), pattern, -1);
        }

        Steps += rows + (patterns.Count >> 1);
        if (ratio == double.MaxValue)
            return false;
        Aim(best, surplus);
        return Pivot(leaving, best?.Cost ?? 0, saving);
    }

    // Works out what taking a pattern, or covering a row once too often, displaces.
    private void Aim(Pattern? pattern, int surplus)
    {
        Array.Clear(direction);
        foreach (var row in pattern?.Rows ?? [surplus])
            AddTo(direction, Column(row), pattern is null ? -1 : 1);
    }

    private bool Pivot(int leaving, int cost, double saving)
    {
        var amount = Math.Max(0, amounts[leaving] / direction[leaving]);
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
