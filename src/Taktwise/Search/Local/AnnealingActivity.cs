namespace Taktwise.Search;

/// <summary>
/// The search over whole assignments: each thread that joins it goes on with a <see cref="LocalSearch"/>.
/// </summary>
internal sealed class AnnealingActivity(Goal goal) : Activity
{
    // Beams finish most lines without tied positions sooner than annealing could start.
    private const int TurnsLeftToBeams = 8;
    private const int FewTiedJobs = 40;
    private const int StepsPerJob = 400;
    private const int MostSlices = 20;

    private readonly Lock gate = new();
    private readonly Stack<LocalSearch> idle = [];
    private int searches;
    private int turns;
    private volatile Incumbent? ownBest;

    /// <summary>
    /// Least on plain lines, where the beams are far better; most while the best balance is its own, or there is none.
    /// </summary>
    public override double Share
    {
        get
        {
            var best = goal.Run.Standing.Best;
            if (goal.Problem.IsPlain)
                return 0.02;
            if (best is null)
                return IsHard ? 4 : 0.5;
            if (ReferenceEquals(best, ownBest))
                return IsHard ? 16 : 2;
            return IsHard ? 2 : 0.5;
        }
    }

    public override bool IsShared => true;

    private bool IsTied => goal.Problem.Floor.IsBinding && goal.Problem.Count > FewTiedJobs;

    private bool IsHard => goal.Problem.IsLarge || IsTied;

    public override long Work()
    {
        LocalSearch? search;
        lock (gate)
        {
            if ((turns++ < TurnsLeftToBeams && !IsTied) || !goal.Run.HasTimeToSetUp)
                return 0;
            if (!idle.TryPop(out search))
                search = new LocalSearch(goal, ((long)goal.Run.Settings.Seed << 16) + searches++);
        }

        var steps = search.Advance(Math.Clamp((long)StepsPerJob * goal.Problem.Count, Slice, MostSlices * Slice));
        if (goal.Run.Standing.Best is { } best && best.Value == search.Found)
            ownBest = best;
        lock (gate)
            idle.Push(search);
        return steps;
    }
}
