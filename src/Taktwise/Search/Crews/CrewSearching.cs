namespace Taktwise.Search;

/// <summary>
/// Keeps a <see cref="CrewSearch"/> going on the trial that would just beat the best balance.
/// A bold one tries trials nearer to the bound instead, each for a while: it gains more when it finds a balance, and
/// raises the bound when it refutes one.
/// </summary>
internal sealed class CrewSearching(CrewGoal goal, bool isBold, MemoryPlan memory) : Activity
{
    private const int TurnsLeftToBounding = 6;
    private const long FirstStepsPerJobAndWorker = 12_000;
    private const double AllowanceGrowth = 1.4;

    // A gap that stays wide is the bound's fault after all.
    private const int FailuresWhileWide = 4;
    private const int TurnsPerFailure = 25;
    private const int MostJobs = 150;
    private const int MostSidedJobs = 20;

    // The relaxation's bound is seldom further than this below the best value, so a wider gap is the balance's fault.
    private const double UsualGap = 0.2;

    // Of the way from the bound to the best balance: the next after a failure, and the one before after a success.
    private static readonly double[] Shares = [0.5, 0.75, 0.9, 0.25];

    private readonly Lock gate = new();
    private CrewSearch? search;
    private long spent;
    private int failures;
    private int turns;
    private int caution;

    /// <summary>While the gap is wide, beating the best balance by a tick gains little.</summary>
    public override double Share
    {
        get
        {
            var share = isBold ? (IsGapWide ? 2 : 0.6 / (1 + failures)) : (IsGapWide ? 0.1 : 2);
            return goal.Problem.Count > (goal.Problem.IsSided ? MostSidedJobs : MostJobs) ? share / 20 : share;
        }
    }

    public override bool IsShared => true;

    private double Reach => 1 + (UsualGap * (1 + (failures / 2.0)));

    private bool IsGapWide =>
        goal.IsOnCycle
        && goal.Run.Standing is var standing
        && !(standing.Best?.Value.ToDouble() <= standing.Bound.ToDouble() * (1 + (1.5 * UsualGap)))
        && (isBold ? failures : turns / TurnsPerFailure) < FailuresWhileWide;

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
                caution = (caution + 1) % Shares.Length;
            }
            else if (search is { HasStopped: true })
            {
                caution = Math.Max(0, caution - 1);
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

        var trial = goal.Between(standing.Best is null ? 1 : Shares[caution]);
        var reach = standing.Bound * (decimal)Math.Round(Math.Min(Reach, 1e6), 3);
        if (goal.IsOnCycle && reach > 0L && reach < goal.ValueOf(trial))
            trial = goal.At(reach);
        return goal.ValueOf(trial) < goal.Wanted && !goal.IsSettled(trial) ? trial : null;
    }
}
