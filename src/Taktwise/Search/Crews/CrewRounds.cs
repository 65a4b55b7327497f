namespace Taktwise.Search;

/// <summary>One thread's annealing on a line with workers, in ever longer rounds. See <see cref="LocalSearch"/>.</summary>
internal sealed class CrewRounds(CrewGoal goal, long seed)
{
    private const int StepsToSetUpJob = 300;
    private const long FirstMovesPerJob = 300;
    private const int MostDoublings = 20;
    private const int RoundsPerFreshStart = 4;
    private const double Hot = 0.3;
    private const double Warm = 0.15;
    private const double ColdPerSlack = 0.14;

    private readonly SplitMix random = new(seed);
    private readonly Problem problem = goal.Problem;
    private readonly Run run = goal.Run;
    private Annealer? annealer;
    private Incumbent? toBeat;
    private int rounds;

    /// <summary>The last value that it found itself.</summary>
    public Fraction? Found { get; private set; }

    /// <returns>The steps taken.</returns>
    public long Advance(long steps)
    {
        var taken = annealer is null || annealer.IsCold ? NextRound() : 0;
        var search = annealer!;
        var start = search.Steps;
        if (!ReferenceEquals(run.Standing.Best, toBeat))
            Aim();

        // The evaluator costs as much as thousands of moves, so only the last of several gains is put to it.
        Assignment? best = null;
        while (search.Advance(start + steps - search.Steps))
        {
            var allocation = search.Allocation;
            best = allocation.ToAssignment();
            taken += 10L * problem.Count;
            var value = goal.IsOnCycle ? allocation.Cycle() * problem.Tick : allocation.Operators;
            if (value <= run.Standing.Bound || value == 0L)
                break;
            Aim(goal.At(goal.IsOnCycle ? problem.CycleBelow(value) : value - 1L));
        }

        if (best is not null && run.Keeps(best))
        {
            run.Offer(best);
            Found = run.Judge(best).Value;
        }

        return taken + search.Steps - start;
    }

    private long NextRound()
    {
        var best = run.Standing.Best;
        var steps = 0L;
        if (annealer is null)
            steps = Restart(run.Start ?? best?.Assignment);
        else if (best is not null && best.Value != Found && random.Below(2) == 0)
            steps = Restart(best.Assignment);
        else if (best is null && (rounds + 1) % RoundsPerFreshStart == 0)
            steps = Restart(null);
        Aim();
        var moves = (FirstMovesPerJob * problem.Count) << Math.Min(rounds++, MostDoublings);
        var hottest = best is null ? Hot : double.Lerp(Warm, Hot, random.Unit());
        annealer!.Heat(hottest, ColdPerSlack * annealer.Penalties.Slack, moves);
        return steps;
    }

    private long Restart(Assignment? start)
    {
        var allocation = problem is { MaxPositions: not null, Floor.IsBinding: true }
            ? Allocator.Exactly(problem, start!, random)
            : Allocator.From(problem, start, Math.Max(1, goal.At(goal.Wanted).Operators), random);
        annealer = new(allocation, random);
        return (long)StepsToSetUpJob * problem.Count;
    }

    private void Aim()
    {
        toBeat = run.Standing.Best;
        Aim(goal.At(goal.Wanted));
    }

    private void Aim(CrewTrial trial)
    {
        var cycle = trial.Cycle!.Value / problem.Tick;
        annealer!.Aim(trial.Cycle == run.Line.CycleLimit ? cycle : problem.ClearOfTies(cycle), trial.Operators);
    }
}
