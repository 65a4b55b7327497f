using System.Runtime.CompilerServices;
using Taktwise.Search;

namespace Taktwise;

/// <summary>Finds what the same headcount could do if the solver could choose more replicas.</summary>
internal static class ParallelStations
{
    // It runs while an answer is worded, so it must be over in a moment.
    private const int MostTasks = 300;
    private const int MostReplicas = 8;
    private const long StepsEach = 900_000;
    private static readonly SolveOptions Brief = new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(1) };

    // A screen words the same balance each time that it is drawn.
    private static readonly ConditionalWeakTable<Balance, StrongBox<Balance?>> Known = [];

    /// <summary>A checked balance with a shorter cycle, whose line allows its replicas. Null if none was found.</summary>
    public static Balance? Faster(Balance balance) => Known.GetValue(balance, given => new(Search(given))).Value;

    private static Balance? Search(Balance balance)
    {
        var line = balance.Line;
        if (line.IsSided || line.Tasks.Count > MostTasks)
            return null;
        using var clock = new Run(line, Brief.Settings, default);

        // One more than now, and as many as would bring the longest task down to an even share of the work.
        var now = line.MaxReplicas ?? balance.Stations.Max(station => station.Replicas);
        var share = WorkContent.Of(line) / line.Operators!.Value;
        var enough = (int)Fraction.Min(line.Tasks.Max(task => task.LongestTime) / share, MostReplicas).Ceiling();
        var best = balance;
        foreach (
            var most in new[] { now + 1, enough }.Where(most => most > now && most <= Limits.ChosenReplicas).Distinct()
        )
        {
            using var run = clock.Aside(line with { ReplicateAbove = null, MaxReplicas = most });
            new Engine(run).Search(steps => steps > StepsEach);
            if (run.Standing.Best?.Balance is { } found && found.ExactCycleTime < best.ExactCycleTime)
                best = found;
        }

        return best == balance ? null : best;
    }
}
