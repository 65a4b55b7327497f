namespace Taktwise.Search;

/// <summary>Anneals jobs and workers together, on each thread that joins it, at what would just beat the best balance.</summary>
internal sealed class CrewAnnealing(CrewGoal goal) : Activity
{
    private const int StepsPerJob = 400;
    private const int MostSlices = 20;
    private const int FewJobs = 15;

    private readonly Lock gate = new();
    private readonly Stack<CrewRounds> idle = [];
    private int searches;
    private volatile Incumbent? ownBest;

    /// <summary>Most while the best balance is its own, or there is none.</summary>
    public override double Share
    {
        get
        {
            var best = goal.Run.Standing.Best;
            var isLeading = best is null || ReferenceEquals(best, ownBest);
            return goal.Problem.Count <= FewJobs ? 0.1
                : goal.Problem.IsLarge ? 16
                : isLeading ? 1
                : 0.1;
        }
    }

    public override bool IsShared => true;

    public override long Work()
    {
        CrewRounds? rounds;
        lock (gate)
        {
            if (!goal.Run.HasTimeToSetUp || !LocalSearch.Suits(goal.Run, goal.Problem))
                return 0;
            if (!idle.TryPop(out rounds))
                rounds = new(goal, ((long)goal.Run.Settings.Seed << 16) + searches++);
        }

        var steps = rounds.Advance(Math.Clamp((long)StepsPerJob * goal.Problem.Count, Slice, MostSlices * Slice));
        if (goal.Run.Standing.Best is { } best && best.Value == rounds.Found)
            ownBest = best;
        lock (gate)
            idle.Push(rounds);
        return steps;
    }
}
