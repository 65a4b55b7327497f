namespace Taktwise.Planning;

/// <summary>
/// Looks for one order of tasks under which all scenarios together need the fewest operators. It tries the orders of
/// the scenarios' own balances, then shuffles the best within one scenario's stations, which costs that scenario
/// nothing unless it has changeovers.
/// </summary>
internal sealed class CommonOrder(Line line, SolveResult[] free, Budget budget)
{
    private const int MostShuffles = 300;
    private const long Missing = 1L << 32;

    private readonly LineIndex index = new(line);
    private readonly Random random = new(budget.Options.Seed);

    public ScenarioResult Find()
    {
        var starts = free.Where(result => result.HasBalance)
            .Select(result => OrderOf(result.Balance, shuffle: false))
            .DefaultIfEmpty(Today.InFileOrder(index))
            .ToArray();
        var best = starts.Select(order => Try(order, 0.5 / starts.Length)).MinBy(trial => Cost(trial.Results));
        for (var round = 0; round < MostShuffles && Cost(best.Results) > Cost(free) && !budget.IsOver; round++)
        {
            if (
                (round % 5 == 4 ? free : best.Results)[random.Next(free.Length)].Found is { } balance
                && Try(OrderOf(balance, shuffle: true), 0.2) is var trial
                && Cost(trial.Results) <= Cost(best.Results)
            )
                best = trial;
        }

        return new(line, [.. best.Results.Select(Restate)], free, [.. best.Order.Select(task => line.Tasks[task])]);
    }

    private static long Cost(SolveResult[] results) => results.Sum(result => result.Found?.Operators ?? Missing);

    private (int[] Order, SolveResult[] Results) Try(int[] order, double share)
    {
        var tasks = line.Tasks.ToArray();
        foreach (var (before, task) in order.Zip(order.Skip(1)))
            tasks[task] = tasks[task] with { After = [tasks[before].Id] };
        return (
            order,
            Array.ConvertAll(free, result =>
                budget.Solve(
                    result.Line with
                    {
                        Tasks = tasks,
                    },
                    share / free.Length,
                    polish: false,
                    explain: false,
                    start: []
                )
            )
        );
    }

    private int[] OrderOf(Balance balance, bool shuffle)
    {
        var keys = new long[line.Tasks.Count];
        foreach (var station in balance.Stations)
        {
            foreach (var (turn, placed) in station.Tasks.Index())
                keys[index.Indexes([placed.Task.Id])[0]] =
                    ((placed.Leg == Leg.Back ? (1L << 32) - station.Position : station.Position) << 24)
                    + (shuffle ? random.Next(1 << 24) : turn);
        }

        return Today.InFileOrder(index, task => keys[task]);
    }

    /// <summary>
    /// Judges a balance of the chain against the real line. Only the free search's proofs hold for every order.
    /// </summary>
    private SolveResult Restate(SolveResult chained, int scenario)
    {
        var loose = free[scenario];
        if (loose.Status == SolveStatus.Infeasible)
            return loose;
        var balance = chained.Found is { } found ? Planner.Measure(loose.Line, Today.Places(found)) : null;
        return new()
        {
            Line = loose.Line,
            Status =
                balance is null ? SolveStatus.Unknown
                : balance.Operators <= loose.Bound ? SolveStatus.Optimal
                : SolveStatus.Feasible,
            Found = balance,
            Value = balance?.Operators,
            Bound = loose.Bound,
            Reason = balance is null ? "No order was found that suits this scenario as well as the others." : null,
            Method = loose.Method,
            Seed = loose.Seed,
            Elapsed = budget.Elapsed,
        };
    }
}
