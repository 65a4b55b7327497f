namespace Taktwise.CpSat.Staffing;

/// <summary>
/// A limit on output from a price for each operation. A piece earns the sum of the prices, and nobody earns more than
/// on the pattern that pays them best. That holds for any prices, so the solver that chose them need not be trusted.
/// </summary>
internal sealed class PriceBound
{
    private readonly double[] prices;
    private readonly double ceiling;
    private readonly Dictionary<PersonKind, double> most;

    /// <param name="problem">A line on which someone can do each operation.</param>
    /// <param name="prices">None negative, and not all 0.</param>
    /// <param name="ceiling">The most output that matters. Nobody need do more pieces of an operation.</param>
    public PriceBound(StaffProblem problem, double[] prices, double ceiling)
    {
        var total = prices.Sum();
        (this.prices, this.ceiling) = (Array.ConvertAll(prices, price => price / total), ceiling);
        Priced = [.. Enumerable.Range(0, prices.Length).Where(op => prices[op] > 0)];
        Earnings Best(PersonKind kind, int k)
        {
            var patterns = problem.Patterns?[k] ?? kind.Able.Select(op => new[] { op });
            var cap = problem.Patterns is null ? double.PositiveInfinity : ceiling;
            var pieces = new double[problem.MostEach];
            var best = patterns.MaxBy(ops => Earn(kind, ops, cap, pieces)) ?? [];
            return new(kind, best, pieces, Earn(kind, best, cap, pieces));
        }

        Earners = [.. problem.Kinds.Select(Best).OrderByDescending(earnings => earnings.Amount)];
        most = Earners.ToDictionary(earner => earner.Kind, earner => earner.Amount);
    }

    /// <summary>They add up to 1.</summary>
    public IReadOnlyList<double> Prices => prices;

    /// <summary>The operations that set the limit.</summary>
    public int[] Priced { get; }

    /// <summary>The best that one person of each kind can do, from the best paid.</summary>
    public Earnings[] Earners { get; }

    /// <summary>If this is below the ceiling, no plan with so many people makes more.</summary>
    public double Output(int people)
    {
        var output = 0.0;
        foreach (var earner in Earners)
        {
            var count = earner.Kind.CountAmong(people);
            output += count * earner.Amount;
            people -= count;
        }

        return output;
    }

    /// <summary>What a person forgoes with these operations, as a share of what the best paid earns.</summary>
    public double Loss(PersonKind kind, ReadOnlySpan<int> ops) =>
        (most[kind] - Earn(kind, ops, ceiling, stackalloc double[ops.Length])) / Earners[0].Amount;

    // The time goes to the operations that pay best for it.
    private double Earn(PersonKind kind, ReadOnlySpan<int> ops, double cap, Span<double> pieces)
    {
        pieces.Clear();
        var (time, amount) = (1.0, 0.0);
        for (var turn = 0; turn < ops.Length && time > 0; turn++)
        {
            var (next, pay) = (0, -1.0);
            for (var k = 0; k < ops.Length; k++)
            {
                if (pieces[k] == 0 && prices[ops[k]] / kind.Times[ops[k]] > pay)
                    (next, pay) = (k, prices[ops[k]] / kind.Times[ops[k]]);
            }

            pieces[next] = Math.Min(cap, time / kind.Times[ops[next]]);
            time -= pieces[next] * kind.Times[ops[next]];
            amount += pieces[next] * prices[ops[next]];
        }

        return amount;
    }
}

/// <summary>The pieces of some operations that one person does in a period, and their worth in whole pieces.</summary>
internal sealed record Earnings(PersonKind Kind, int[] Ops, double[] Pieces, double Amount);
