namespace Taktwise.Search;

/// <summary>
/// Finds the jobs that break the triangle inequality: going from one job to another by way of such a one can be quicker
/// than going straight, so a station may get fuller by losing it.
/// </summary>
internal static class Shortcuts
{
    // The test is cubic in the jobs.
    private const int MostJobsTested = 400;

    public static ulong[] Of(Problem problem)
    {
        var shortcuts = new ulong[problem.Words];

        // Changing tools, turning and walking each keep the inequality.
        if (problem.Setups is not { } table || problem.Line.Setups.Count == 0)
            return shortcuts;
        for (var job = 0; job < problem.Count; job++)
        {
            var time = LeastTime(problem, job);
            if (time < table.Largest && (problem.Count > MostJobsTested || IsShortcut(problem, job, time)))
                shortcuts.Add(job);
        }

        return shortcuts;
    }

    // In the table's unit, rounded down.
    private static long LeastTime(Problem problem, int job)
    {
        var least = long.MaxValue;
        foreach (var kind in problem.Roster!.Kinds)
        {
            foreach (var time in kind.Able.Has(job) ? kind.Jobs[job].Times : [])
                least = Math.Min(least, time / kind.SetupTick);
        }

        return least;
    }

    private static bool IsShortcut(Problem problem, int job, long time)
    {
        var table = problem.Setups!;
        var later = problem.Order.Later;
        for (var from = 0; from < problem.Count; from++)
        {
            var comesBefore = CanFollow(problem, from, job);
            var mayEnd = from != job && !later[from].Has(job);
            var forward = table.Forward(from, job) + time;
            var back = table.Back(from, job) + time;
            if (!(comesBefore && forward < table.Largest) && !(mayEnd && back < table.Largest))
                continue;
            for (var to = 0; to < problem.Count; to++)
            {
                // The job lies between the two, ends the order after one, or starts it before the other.
                var isBetween =
                    table.Forward(from, to) > forward + table.Forward(job, to) && from != to && !later[to].Has(from);
                var straight = later[from].Has(to) ? 0 : table.Back(from, to);
                if (
                    (isBetween && comesBefore && CanFollow(problem, job, to))
                    || (straight > forward + table.Back(job, to) && comesBefore && to != job && !later[job].Has(to))
                    || (straight > back + table.Forward(job, to) && mayEnd && CanFollow(problem, job, to))
                )
                    return true;
            }
        }

        return false;
    }

    /// <summary>On a straight line, a job between the two in precedence would be between them in the station too.</summary>
    public static bool CanFollow(Problem problem, int from, int to) =>
        from != to
        && !problem.Order.Later[to].Has(from)
        && (
            problem.Line.Layout != Layout.Straight
            || !problem.Order.Later[from].Has(to)
            || problem.Order.Next[from].Contains(to)
        );
}
