namespace Taktwise.Search;

/// <summary>
/// Improves the secondary goals in order, each without giving up anything before it: fewer positions on a sided line,
/// the preferred groups, a shorter cycle, and then even loads. Each is a short search on the line with tighter rules.
/// </summary>
internal sealed class Polisher(Run run)
{
    private const long StepsPerTry = 6_000_000;
    private const long StepsPerGoal = 30_000_000;
    private const int MovesPerJob = 3000;
    private const long MostMoves = 600_000;
    private const int TasksJudged = 30_000;

    // The line, with what has been won so far as rules.
    private Line line = run.Line;
    private int? positions;
    private long steps;

    private Incumbent Best => run.Standing.Best!;

    public void Polish()
    {
        var objective = line.Goal;
        line = line with { Objective = objective };
        if (objective == Objective.Operators)
            line = line with { Operators = Best.Balance.Operators };
        else if (objective == Objective.Cycle)
            HoldCycle();
        if (line.IsSided)
            SavePositions();
        if (line.PreferTogether.Count > 0)
            MeetPreferences();
        if (objective == Objective.Operators)
        {
            Try(line with { Objective = Objective.Cycle }, positions, StepsPerGoal, isAnyEnough: false);
            HoldCycle();
        }

        if (objective != Objective.Smooth)
            EvenLoads();
    }

    private void HoldCycle() => line = line.WithCycleTime(Best.Balance.ExactCycleTime) ?? line;

    private void SavePositions()
    {
        steps = 0;
        while (steps < StepsPerGoal)
        {
            // Try for the fewest conceivable first: it is often within reach, and saves the steps between.
            var now = Best.Balance.Metrics.Positions;
            var fewest = 1 + ((Best.Balance.Operators - 1) / line.SideNames.Count);
            var tries = new[] { fewest, (fewest + now - 1) / 2, now - 1 }
                .Where(count => count >= fewest && count < now)
                .Distinct();
            if (!tries.Any(count => Try(line, count, StepsPerTry, isAnyEnough: true)))
                break;
        }

        positions = Best.Balance.Metrics.Positions;
    }

    private void MeetPreferences()
    {
        steps = 0;
        Line With(IEnumerable<IReadOnlyList<string>> groups) => line with { Together = [.. line.Together, .. groups] };
        (Incumbent? Of, Dictionary<string, int> Stations) known = (null, []);
        bool IsMet(IReadOnlyList<string> group)
        {
            if (!ReferenceEquals(known.Of, Best))
                known = (
                    Best,
                    Best.Balance.Stations.SelectMany(
                            (station, index) => station.Tasks.Select(task => (task.Task.Id, index))
                        )
                        .ToDictionary()
                );
            return group.All(id => known.Stations[id] == known.Stations[group[0]]);
        }

        if (!line.PreferTogether.All(IsMet) && line.PreferTogether.Count > 1)
            Try(With(line.PreferTogether), positions, StepsPerTry, isAnyEnough: true);
        var met = line.PreferTogether.ToLookup(IsMet);
        line = With(met[true]);
        foreach (var group in met[false])
        {
            if (IsMet(group) || (steps < StepsPerGoal && Try(With([group]), positions, StepsPerTry, isAnyEnough: true)))
                line = With([group]);
        }
    }

    private void EvenLoads()
    {
        // Simaria's measures judge lines with several models, legs or sides; equal piles judge the rest.
        var byIdleTime = line.Models.Count > 1 || line.Layout != Layout.Straight;
        double Unevenness(Metrics metrics) =>
            byIdleTime ? metrics.BalanceBetween + metrics.BalanceWithin : metrics.EqualPilesIndex;
        bool Approves(Assignment assignment)
        {
            if (!run.Keeps(assignment))
                return false;
            var found = run.Judge(assignment);
            var best = Best.Balance;
            if (
                found.Balance.Operators > best.Operators
                || found.Balance.ExactCycleTime > best.ExactCycleTime
                || (
                    found.Balance.Operators == best.Operators
                    && Unevenness(found.Balance.Metrics) >= Unevenness(best.Metrics)
                )
            )
                return false;
            run.Adopt(found);
            return true;
        }

        using var aside = run.Aside(line with { Objective = Objective.Smooth, Operators = Best.Balance.Operators });
        if (!aside.HasTimeToSetUp)
            return;
        aside.Offer(Best.Assignment);
        new Engine(aside) { MaxPositions = positions }.Search(taken => taken > 2 * StepsPerTry);
        Approves(aside.Standing.Best!.Assignment);
        using var clock = run.Aside(line);
        if (!clock.HasTimeToSetUp)
            return;
        var problem = new ProblemCompiler(line).Exact(null);
        var random = new SplitMix(run.Settings.Seed);
        if (byIdleTime)
        {
            new Leveller(problem, Best, random).Descend(1 + (TasksJudged / line.Tasks.Count), Approves, () =>
                clock.IsOver
            );
        }
        else if (!aside.Standing.IsProved)
        {
            var leveller = new Leveller(problem, Best, random);
            leveller.Anneal(Math.Min(MostMoves, (long)MovesPerJob * line.Tasks.Count), heat: 0.3, () => clock.IsOver);
            Approves(leveller.Result());
        }
    }

    /// <returns>
    /// Whether it found a balance of the tighter line that is as good in the main objective, and kept it.
    /// </returns>
    private bool Try(Line tighter, int? maxPositions, long allowance, bool isAnyEnough)
    {
        using var aside = run.Aside(tighter);
        if (!aside.HasTimeToSetUp || Infeasibility.Obvious(tighter) is not null)
            return false;
        if (!isAnyEnough)
            aside.Offer(Best.Assignment);
        var start = steps;
        var enough = Best.Value;
        new Engine(aside) { MaxPositions = maxPositions }.Search(taken =>
            (steps = start + taken) - start > allowance || (isAnyEnough && aside.Standing.Best?.Value <= enough)
        );
        if (aside.Standing.Best is not { } found)
            return false;
        var polished = run.Judge(found.Assignment);
        run.Adopt(polished);
        return ReferenceEquals(Best, polished);
    }
}
