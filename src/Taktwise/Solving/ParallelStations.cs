using System.Runtime.CompilerServices;
using Taktwise.Search;

namespace Taktwise;

/// <summary>Finds what the same headcount could do if the stations of long tasks were replicated.</summary>
internal static class ParallelStations
{
    // It runs while an answer is worded, so it must be over in a moment.
    private const int MostTasks = 300;
    private const int MostThresholds = 6;
    private const long StepsEach = 300_000;

    private static readonly SolveOptions Brief = new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(1) };

    // A screen words the same balance each time that it is drawn.
    private static readonly ConditionalWeakTable<Balance, StrongBox<Balance?>> Known = [];

    /// <summary>A checked balance with a shorter cycle, whose line has the threshold. Null if none was found.</summary>
    public static Balance? Faster(Balance balance) => Known.GetValue(balance, given => new(Search(given))).Value;

    private static Balance? Search(Balance balance)
    {
        var line = balance.Line;
        if (line.IsSided || line.Tasks.Count > MostTasks)
            return null;
        using var clock = new Run(line, Brief.Settings, default);
        var best = balance;
        foreach (var above in Thresholds(line))
        {
            var replicated = line with { ReplicateAbove = above };
            if (LineValidator.Check(replicated).Count > 0)
                continue;
            using var run = clock.Aside(replicated);
            new Engine(run).Search(steps => steps > StepsEach);
            if (run.Standing.Best?.Balance is { } found && found.ExactCycleTime < best.ExactCycleTime)
                best = found;
        }

        return best == balance ? null : best;
    }

    /// <summary>
    /// The thresholds at which a task gets one more replica, from the highest down to an even share of the work.
    /// </summary>
    private static IEnumerable<decimal> Thresholds(Line line)
    {
        var operators = line.Operators!.Value;
        var share = WorkContent.Of(line) / operators;
        var longest = line.Tasks.Max(task => task.LongestTime);
        var all = (
            from task in line.Tasks
            from replicas in Enumerable.Range(1, Math.Min(operators, MostTasks))
            let above = Digits.Up((Fraction)task.LongestTime / replicas)
            where
                above > 0
                && above < (line.ReplicateAbove ?? longest)
                && (above >= share || replicas == 2 && task.LongestTime == longest)
            select above
        )
            .Distinct()
            .OrderDescending()
            .ToList();
        return all.Count <= MostThresholds
            ? all
            : Enumerable.Range(0, MostThresholds).Select(k => all[k * (all.Count - 1) / (MostThresholds - 1)]);
    }
}
