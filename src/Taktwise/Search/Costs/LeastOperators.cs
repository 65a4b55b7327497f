namespace Taktwise.Search;

/// <summary>A bound on the operators who share in some jobs, and so on the copies of those jobs' tool.</summary>
internal sealed class LeastOperators
{
    // Sums of doubles may come out a shade above a whole number.
    private const double Rounding = 1e-7;

    private readonly Job[] jobs;

    // By job, the part of one operator's cycle that it takes at least.
    private readonly double[] shares;

    public LeastOperators(Problem problem)
    {
        jobs = problem.Jobs;
        var capacity = (problem.Line.CycleLimit?.ToDouble() ?? 0) * problem.Floor.Paces.Max();
        double Work(int job) =>
            problem.Roster is not { IsNamed: true } roster
                ? jobs[job].Work * problem.Tick.ToDouble()
                : roster
                    .Kinds.Where(kind => kind.Able.Has(job))
                    .Select(kind => kind.Jobs[job].Work * kind.Tick.ToDouble())
                    .DefaultIfEmpty()
                    .Min();
        shares = [.. Enumerable.Range(0, jobs.Length).Select(job => capacity > 0 ? Work(job) / capacity : 0)];
    }

    /// <param name="some">The jobs.</param>
    /// <param name="among">If given, only those in this set count.</param>
    public int For(int[] some, ulong[]? among = null)
    {
        double sum = 0;
        var replicas = 0;
        foreach (var job in some)
        {
            if (among?.Has(job) == false)
                continue;
            sum += shares[job];
            replicas = Math.Max(replicas, jobs[job].Replicas);
        }

        return Math.Max(replicas, (int)Math.Ceiling(sum - Rounding));
    }
}
