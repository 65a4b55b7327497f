namespace Taktwise.Search;

/// <summary>
/// One thread's annealing on a goal, always at the target that would just beat the best balance.
/// Each round is longer than the last.
/// One that ends with few stations at fault is followed by an exact search on their neighbourhoods.
/// </summary>
internal sealed class LocalSearch(Goal goal, long seed)
{
    private const int StepsToSetUpJob = 200;
    private const int StepsToCopyJob = 10;
    private const long FirstMovesPerJob = 300;
    private const int MostDoublings = 20;
    private const int RoundsPerFreshStart = 4;
    private const double ResolvingShare = 0.05;

    // A round starts between the first two temperatures. The tighter the line, the colder it ends.
    private const double Hot = 0.3;
    private const double Warm = 0.15;
    private const double ColdPerSlack = 0.14;

    // A smaller headcount is first met at a cycle this much longer.
    // Working down from there keeps few stations at fault.
    private const decimal Leeway = 1.1m;

    private readonly SplitMix random = new(seed);
    private readonly Problem problem = goal.Problem;
    private readonly Run run = goal.Run;
    private Annealer? annealer;
    private Fraction? toBeat;
    private Fraction aim;
    private int rounds;
    private long stepsAtRoundStart;

    /// <summary>The last value that it found itself.</summary>
    public Fraction? Found { get; private set; }

    /// <summary>
    /// It keeps a cap on the manned positions only by having no more, and tied positions it cannot choose.
    /// </summary>
    public static bool Suits(Run run, Problem problem) => !KeepsItsPositions(problem) || run.Standing.Best is not null;

    /// <returns>The steps taken.</returns>
    public long Advance(long steps)
    {
        long taken = 0;
        if (annealer is null || annealer.IsCold)
            taken = NextRound();
        var search = annealer!;
        var start = search.Steps;
        if (run.Standing.Best?.Value is { } shared && !(shared >= toBeat))
            Beat(shared);

        // The evaluator costs as much as thousands of moves, so only the last of several gains is put to it.
        Assignment? best = null;
        while (search.Advance(start + steps - search.Steps))
        {
            var allocation = search.Allocation;
            var cycle = allocation.Cycle();
            var wanted = goal.Wanted(toBeat).Cycle;
            if (cycle > wanted)
            {
                Aim(Fraction.Max(wanted, problem.Cycles.Below(cycle)));
                continue;
            }

            var value = run.Line.Goal == Objective.Operators ? allocation.Operators : cycle * problem.Tick;
            best = allocation.ToAssignment();
            Found = value;
            taken += (long)StepsToCopyJob * problem.Count;
            if (value <= run.Standing.Bound)
                break;
            Beat(value);
        }

        if (best is not null)
            run.Offer(best);
        return taken + search.Steps - start;
    }

    private static bool KeepsItsPositions(Problem problem) =>
        problem.MaxPositions is not null && problem.Floor.IsBinding;

    private long NextRound()
    {
        long steps = 0;
        var best = run.Standing.Best;
        var hottest = best is null ? Hot : double.Lerp(Warm, Hot, random.Unit());
        if (annealer is null)
        {
            // Today's balance is worth repairing even where another has been found.
            steps += Restart(run.Start ?? best?.Assignment);
        }
        else if (Resolve(annealer, ref steps) is { } mended)
        {
            var reached = aim;
            steps += Restart(mended);
            Aim(reached);
            hottest = Warm;
        }
        else if (
            best is not null
            && (best.Value != Found || IsSparse(annealer.Allocation, best))
            && random.Below(2) == 0
        )
        {
            steps += Restart(best.Assignment);
        }
        else if (best is null && (rounds + 1) % RoundsPerFreshStart == 0)
        {
            // A start can be tangled in a way that no single change undoes.
            steps += Restart(null);
        }

        var moves = (FirstMovesPerJob * problem.Count) << Math.Min(rounds++, MostDoublings);
        annealer!.Heat(hottest, ColdPerSlack * annealer.Penalties.Slack, moves);
        stepsAtRoundStart = annealer.Steps;
        return steps;
    }

    // Vacant positions that mean nothing only keep neighbours apart.
    private bool IsSparse(Allocation allocation, Incumbent best) =>
        !problem.Floor.IsBinding && allocation.Stations.Length > best.Balance.Operators;

    private Assignment? Resolve(Annealer cooled, ref long steps)
    {
        if (cooled.Allocation.Operators > goal.Wanted(toBeat).Operators)
            return null;
        var solver = new StretchSolver(run, cooled.Allocation, aim, random);
        var mended = solver.Mend(cooled.AtFault, (long)(ResolvingShare * (cooled.Steps - stepsAtRoundStart)));
        steps += solver.Steps;
        return mended;
    }

    private long Restart(Assignment? start)
    {
        var best = run.Standing.Best?.Value;
        var allocation = KeepsItsPositions(problem)
            ? Allocator.Exactly(problem, start!, random)
            : Allocator.From(problem, start, Room(best), random);
        annealer = new Annealer(allocation, random);
        Beat(best);
        return (long)StepsToSetUpJob * problem.Count;
    }

    // Without a balance or a headcount, ever more stations are tried, since closing many takes long.
    private int Room(Fraction? best)
    {
        var operators = goal.Wanted(best).Operators;
        var isOpen = best is null && run.Line.Goal == Objective.Operators;
        var bound = run.Standing.Bound.ToDouble();
        return isOpen ? (int)Math.Min(operators, 2 + bound + (bound * (rounds + 1) / RoundsPerFreshStart)) : operators;
    }

    private void Beat(Fraction? value)
    {
        toBeat = value;
        var cycle = goal.Wanted(value).Cycle;
        Aim(run.Line.Goal == Objective.Operators ? cycle * Leeway : cycle);
    }

    private void Aim(Fraction cycle)
    {
        aim = cycle;
        annealer!.Aim(cycle, goal.Wanted(toBeat).Operators);
    }
}
