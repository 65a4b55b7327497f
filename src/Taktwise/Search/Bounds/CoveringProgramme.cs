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
        inverse = new double[rows * rows];
        amounts = new double[rows];
        direction = new double[rows];
        Prices = Array.ConvertAll(costsAlone, cost => (double)cost);
        costs = Array.ConvertAll(costsAlone, cost => (double)cost);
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

    /// <summary>
    /// Replaces a pattern that is taken less than no times, or else brings in the one that saves the most.
    /// </summary>
    /// <returns>False when there is neither.</returns>
    public bool Improve()
    {
        var lowest = 0;
        for (var row = 1; row < rows; row++)
            lowest = amounts[row] < amounts[lowest] ? row : lowest;
        if (rows > 0 && amounts[lowest] < -Tolerance)
            return Replace(lowest);
        var saving = Tolerance;
        var best = (Pattern?)null;
        var surplus = -1;
        for (var row = 0; row < rows; row++)
        {
            if (-Prices[row] > saving)
            {
                saving = -Prices[row];
                surplus = row;
            }
        }

        for (var index = 0; index < patterns.Count && surplus < 0; index++)
        {
            if (Saving(patterns[index]) is var worth && worth > saving)
            {
                saving = worth;
                best = patterns[index];
            }
        }

        Steps += rows;
        if (best is null && surplus < 0)
            return false;
        Aim(best, surplus);
        var leaving = -1;
        var amount = double.MaxValue;
        for (var row = 0; row < rows; row++)
        {
            if (direction[row] > Tolerance && amounts[row] / direction[row] < amount)
            {
                leaving = row;
                amount = amounts[row] / direction[row];
            }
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
        var ratio = double.MaxValue;
        var saving = 0.0;
        var best = (Pattern?)null;
        var surplus = -1;
        void Consider(double lift, double worth, Pattern? pattern, int row)
        {
            if ((1e-9 - Math.Min(0, worth)) / lift < ratio)
            {
                ratio = (1e-9 - Math.Min(0, worth)) / lift;
                saving = worth;
                best = pattern;
                surplus = row;
            }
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
        amounts[leaving] = amount;
        costs[leaving] = cost;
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
