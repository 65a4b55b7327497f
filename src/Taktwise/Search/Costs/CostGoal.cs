namespace Taktwise.Search;

/// <summary>What the searches for the least cost share. They count an hour's cost, an exact decimal.</summary>
internal sealed class CostGoal
{
    private readonly LeastOperators least;
    private readonly int[] allJobs;
    private readonly Fraction hours;
    private volatile int fewestOperators;
    private volatile Incumbent? leanest;

    /// <param name="run">Its line has a cycle time and prices.</param>
    /// <param name="problem">The line, with a roster.</param>
    public CostGoal(Run run, Problem problem)
    {
        Run = run;
        Problem = problem;
        Tools = JobLabels.Tools(problem);
        Prices = Array.ConvertAll(Tools.Names, run.Line.ToolCosts.GetValueOrDefault);
        Labour = run.Line.LabourCost!.Value;
        least = new(problem);
        allJobs = [.. Enumerable.Range(0, problem.Count)];
        hours = RelatedWork.Hours(run.Line, run.Line.Pace!.Value)!.Value;
    }

    public Run Run { get; }

    public Problem Problem { get; }

    public JobLabels Tools { get; }

    /// <summary>By tool.</summary>
    public decimal[] Prices { get; }

    public decimal Labour { get; }

    /// <summary>The balance with the fewest operators so far.</summary>
    public Incumbent? Leanest => leanest;

    /// <summary>The cost of the best balance, once there is one.</summary>
    public decimal ToBeat => RelatedWork.CostPerHour(Run.Standing.Best!.Balance);

    /// <param name="isEnough">Whether the caller wants its threads back.</param>
    public List<Activity> Activities(Func<bool> isEnough) =>
        [new CostOfLabour(this, isEnough), new CostProof(this, isEnough), new CostAnnealing(this, isEnough)];

    /// <summary>Takes in what is known of the fewest operators.</summary>
    public void Learn(Standing headcount)
    {
        if (headcount.Best is { } found)
        {
            Run.Offer(found.Assignment);
            leanest = found;
        }

        if (headcount.IsInfeasible)
        {
            Run.ProveInfeasible(headcount.Reason);
            return;
        }

        fewestOperators = Math.Max(fewestOperators, (int)headcount.Bound.Ceiling());
        RaiseBound((Labour * OperatorsFor(null, 0)) + ToolsFor(null));
    }

    public void RaiseBound(decimal perHour) => Run.RaiseBound(hours * perHour);

    /// <summary>The fewest operators for the jobs that are left, or for all, after so many have been used.</summary>
    public int OperatorsFor(ulong[]? left, int used) => Math.Max(least.For(allJobs, left), fewestOperators - used);

    /// <summary>The least that the tools of the jobs that are left, or of all, can cost.</summary>
    public decimal ToolsFor(ulong[]? left)
    {
        decimal cost = 0;
        for (var tool = 0; tool < Prices.Length; tool++)
            cost += Prices[tool] == 0 ? 0 : Prices[tool] * least.For(Tools.Jobs[tool], left);
        return cost;
    }
}
