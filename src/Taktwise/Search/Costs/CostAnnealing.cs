namespace Taktwise.Search;

/// <summary>
/// Anneals for the cheapest tools, in ever longer rounds. Each round has a headcount: the fewest known, or as many more
/// as the tools that they might save could pay for.
/// </summary>
internal sealed class CostAnnealing(CostGoal goal, Func<bool> isEnough) : Activity
{
    private const int StepsPerMove = 60;
    private const int RoundsPerDoubling = 6;
    private const int MostDoublings = 3;

    private readonly SplitMix random = new(goal.Run.Settings.Seed);
    private int round;

    public override double Share => 2;

    public override long Work()
    {
        if (goal.Leanest is not { } leanest)
            return 0;
        var run = goal.Run;
        var best = run.Standing.Best!;
        var operators = Headcount(leanest.Balance.Operators, best.Balance.Operators);
        var start = best.Balance.Operators <= operators ? best : leanest;
        var allocation = Allocator.From(goal.Problem, start.Assignment, operators, random);
        var annealer = new TallyAnnealer(allocation, Tally.Cost, new Dictionary<Tally, double>(), random)
        {
            MostOperators = operators,
            ToBeat = (double)goal.ToBeat,
        };
        void Offer(Assignment found)
        {
            if (run.Keeps(found))
                run.Offer(found);
            annealer.ToBeat = (double)goal.ToBeat;
        }

        var moves = (TallyAnnealer.MovesFor(goal.Problem) / 4) << Math.Min(MostDoublings, round++ / RoundsPerDoubling);
        annealer.Anneal(moves, 0.2 + (0.5 * random.Unit()), () => run.IsOver || isEnough() ? 1 : 0, Offer);
        return StepsPerMove * moves;
    }

    // Every other round stays with the best balance's, and the rest look a little to either side of it.
    private int Headcount(int fewest, int ofBest)
    {
        var affordable = Math.Ceiling((goal.ToBeat - goal.ToolsFor(null)) / goal.Labour) - 1;
        var most = (int)Math.Min(affordable, goal.Run.Line.Headcount ?? goal.Problem.MostOperators);
        var wanted = round % 2 == 0 ? ofBest : ofBest - 1 + random.Below(4);
        return Math.Max(fewest, Math.Min(wanted, most));
    }
}
