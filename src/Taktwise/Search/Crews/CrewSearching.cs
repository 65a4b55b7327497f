namespace Taktwise.Search;

/// <summary>
/// Keeps a <see cref="CrewSearch"/> going on the trial that would just beat the best balance.
/// A bold one tries trials nearer to the bound instead, each for a while: it gains more when it finds a balance, and
/// raises the bound when it refutes one.
/// </summary>
internal sealed class CrewSearching(CrewGoal goal, bool isBold, MemoryPlan memory) : Activity
{
    private const int TurnsLeftToBounding = 6;
    private const long FirstStepsPerJobAndWorker = 3_000;
    private const double AllowanceGrowth = 1.5;
    private const int MostJobs = 150;
    private const int MostSidedJobs = 20;

    // Of the way from the bound to the best balance, in turn while they fail.
    private static readonly double[] Shares = [0.5, 0.8, 0.25, 0.93];

    private readonly Lock gate = new();
    private CrewSearch? search;
    private long spent;
    private int failures;
    private int turns;

    public override double Share =>
        (isBold ? Tune.Get("B", 0.5) / (1 + (failures / 4.0)) : 2)
        * (goal.Problem.Count > (goal.Problem.IsSided ? MostSidedJobs : MostJobs) ? 0.05 : 1);

    public override bool IsShared => true;

    private double Allowance =>
        FirstStepsPerJobAndWorker
        * goal.Problem.Count
        * goal.Problem.Roster!.Kinds.Length
        * Math.Pow(AllowanceGrowth, failures);

    public override long Work()
    {
        if (Choose() is not { } chosen)
            return 0;
        var steps = chosen.Advance(Slice);
        Interlocked.Add(ref spent, steps);
        if (chosen.HasRefuted)
            goal.Refute(chosen.Trial);
        return steps;
    }

    private CrewSearch? Choose()
    {
        lock (gate)
        {
            if (++turns <= TurnsLeftToBounding)
                return null;
            var hasFailed = isBold && search is not null && (search.HasStopped || spent > Allowance);
            if (search is not null && !goal.IsSettled(search.Trial))
            {
                if (!hasFailed)
                    return search.HasStopped ? null : search;
                failures++;
            }

            memory.Release(search?.Bytes ?? 0);
            spent = 0;
            search = Next() is { } trial
                ? new(goal.Run, trial, goal.Prices) { MostBytes = memory.ForProof(isBold) }
                : null;
            return search;
        }
    }

    private CrewTrial? Next()
    {
        var standing = goal.Run.Standing;
        if (!isBold)
            return goal.At(goal.Wanted);

        // Without a balance, what is wanted says nothing of where the best one lies.
        var trial = standing.Best is null
            ? goal.At(Fraction.Min(goal.Wanted, standing.Bound * new Fraction(5 + failures, 4)))
            : goal.Between(Shares[failures % Shares.Length]);
        return goal.ValueOf(trial) < goal.Wanted && !goal.IsSettled(trial) ? trial : null;
    }
}
