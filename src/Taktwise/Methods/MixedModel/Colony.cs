using Taktwise.Methods.Construction;

namespace Taktwise.Methods.MixedModel;

/// <summary>
/// What all the ant methods share: the pheromone table, the choice of a job, and the loop over sub-colonies.
/// </summary>
internal sealed class Colony
{
    private readonly PublishedRun attempt;
    private readonly int jobs;
    private readonly double alpha,
        rho,
        exploit,
        explore,
        topPriority;
    private readonly double[][] priorities;
    private readonly double[] wheel,
        laid,
        fresh,
        powered;

    // Most paths are never walked. They share one level, so only the others are updated.
    private readonly List<int> walked = [];
    private double untouched,
        untouchedPowered;
    private double[] priority;

    public Colony(PublishedRun attempt)
    {
        this.attempt = attempt;
        jobs = attempt.Problem.Jobs;
        alpha = attempt.Number("alpha");
        rho = attempt.Number("rho");
        exploit = attempt.Number("r1");
        explore = attempt.Number("r1") + attempt.Number("r2");
        if (explore > 1 + 1e-9)
            throw new LineException(FaultCode.BadOption, $"r1 and r2 add up to more than 1. Lower one of them.");
        var beta = attempt.Number("beta");
        priorities = Array.ConvertAll(StaticRules.Of(attempt.Problem), rule =>
            Array.ConvertAll(StaticRules.Ranks(rule), rank => Math.Pow(rank, beta))
        );
        priority = priorities[0];
        topPriority = Math.Pow(jobs, beta);
        untouched = attempt.Number("tau0");
        var paths = (jobs + 1) * jobs;
        wheel = new double[jobs];
        laid = new double[paths];
        fresh = new double[paths];
        powered = new double[paths];
        untouchedPowered = Math.Pow(untouched, alpha);
    }

    /// <summary>Whether the walking ant favours the jobs that have just become available.</summary>
    public bool FavoursFresh { get; private set; }

    /// <summary>Sends out every ant. <paramref name="walk"/> builds one balance and lays its trail.</summary>
    public void Send(IncumbentPlan incumbent, Action walk)
    {
        var ants = attempt.Whole("ants");
        var related = attempt.Number("related");
        for (var left = attempt.Whole("colonies"); left > 0; left--)
        {
            for (var ant = 0; ant < ants; ant++)
            {
                priority = priorities[attempt.Dice.Below(priorities.Length)];
                FavoursFresh = attempt.Dice.Chance(related);
                walk();
                if (incumbent.IsOver)
                    return;
            }

            if (incumbent.Best is null)
                return;
            Evaporate();
        }
    }

    /// <summary>
    /// Weighs the kth candidate. <paramref name="from"/> is a station or the previous job; a dynamic rule makes a job
    /// urgent.
    /// </summary>
    public void Weigh(int k, int from, int job, bool isUrgent)
    {
        var trail = powered[(from * jobs) + job];
        wheel[k] = (trail > 0 ? trail : untouchedPowered) * (isUrgent ? topPriority : priority[job]);
    }

    /// <summary>Equation 4.30: the index of one of the weighed candidates.</summary>
    public int Choose(int count)
    {
        var draw = attempt.Dice.Unit();
        if (draw >= exploit)
            return draw < explore ? attempt.Dice.Roulette(wheel.AsSpan(0, count)) : attempt.Dice.Below(count);
        var best = 0;
        for (var k = 1; k < count; k++)
            best = wheel[k] > wheel[best] ? k : best;
        return best;
    }

    /// <summary>Lays pheromone that the next sub-colony will sense.</summary>
    public void Lay(int from, int job, double amount)
    {
        var path = (from * jobs) + job;
        if (amount <= 0)
            return;
        if (fresh[path] == 0 && powered[path] == 0)
            walked.Add(path);
        fresh[path] += amount;
    }

    private void Evaporate()
    {
        untouched = Math.Max(untouched * (1 - rho), 1e-25);
        untouchedPowered = Math.Pow(untouched, alpha);
        foreach (var path in walked)
        {
            laid[path] = (laid[path] * (1 - rho)) + fresh[path];
            fresh[path] = 0;
            powered[path] = Math.Pow(untouched + laid[path], alpha);
        }
    }
}
