namespace Taktwise.Search;

/// <summary>
/// The set-up time, in ticks, that each job is likely to bring: half the mean of its few shortest on either side, among
/// the jobs that could be its neighbours. It guides the beams, and proves nothing.
/// </summary>
internal static class SetupEstimates
{
    private const int Neighbours = 4;

    public static double[] Of(Problem problem)
    {
        var table = problem.Setups!;
        var estimates = new double[problem.Count];
        var before = new List<long>();
        var after = new List<long>();
        var closing = new List<long>();
        for (var job = 0; job < estimates.Length; job++)
        {
            before.Clear();
            after.Clear();
            closing.Clear();
            for (var other = 0; other < estimates.Length; other++)
            {
                if (Shortcuts.CanFollow(problem, other, job))
                {
                    before.Add(table.Forward(other, job));
                    closing.Add(table.Back(job, other));
                }

                if (Shortcuts.CanFollow(problem, job, other))
                {
                    after.Add(table.Forward(job, other));
                    closing.Add(table.Back(other, job));
                }
            }

            estimates[job] = (Shortest(before) + Shortest(after) + (Shortest(closing) / 2)) / 2 * problem.SetupTick;
        }

        return estimates;
    }

    private static double Shortest(List<long> setups)
    {
        setups.Sort();
        return setups.Count == 0 ? 0 : setups.Take(Neighbours).Average();
    }
}
