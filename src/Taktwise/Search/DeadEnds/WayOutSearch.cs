namespace Taktwise.Search;

/// <summary>
/// Looks for the least longer cycle, the fewest more operators and the fewest more stations that give a line a balance.
/// </summary>
internal sealed class WayOutSearch(Run run)
{
    private const long Steps = 10_000_000;
    private const long StepsPerTask = 100_000;
    private const int MostMoreStations = 32;
    private const int CycleDecimals = 4;

    private readonly Line line = run.Line with { Objective = run.Line.Goal };

    /// <summary>
    /// Finds the ways out and the nearest assignment within the run's time. A true balance that turns up is offered to
    /// it.
    /// </summary>
    public static DeadEnd Explore(Run run)
    {
        try
        {
            var search = new WayOutSearch(run);
            var slower = search.Slower();
            var larger = search.MoreOperators() ?? search.MoreStations();
            WayOut[] ways = [.. new[] { slower, larger }.OfType<WayOut>().OrderBy(search.Cost)];
            return new(run.Standing.Best is null ? NearestSearch.Find(run, slower?.Balance) : null, ways);
        }
        catch (LineException)
        {
            // A line can be plainly infeasible and also too finely divided to search.
            return new(null, []);
        }
    }

    // The share of output that is lost, or of people that is added.
    private double Cost(WayOut way) =>
        way.CycleTime is { } cycle
            ? 1 - (line.Pace!.Value / cycle).ToDouble()
            : (double)Math.Max(way.MoreOperators, way.MoreStations) / way.Balance.Operators;

    private WayOut? Slower()
    {
        if (line.Pace is not { } pace)
            return null;
        var everyone =
            line.Stations.Count > 0 ? (int?)null : Enumerable.Range(0, line.Tasks.Count).Sum(run.Index.MostReplicas);
        var unpaced = line.Unpaced() with { Objective = Objective.Cycle, Operators = line.Operators ?? everyone };
        if (Solve(unpaced, run.Start, share: 0.35) is not { } found || IsBalance(found))
            return null;

        var cycle = line.CycleTimeFor(found.Balance.ExactCycleTime, CycleDecimals);
        var balance = Best(line.Unpaced() with { CycleTime = cycle }, found);

        // Rounded up, so that the figure can be typed in.
        var shown = Wording.ExactTime(line, Digits.Up(cycle));
        return cycle <= pace ? null : new($"at a cycle time of {shown}", balance) { CycleTime = cycle };
    }

    private WayOut? MoreOperators() =>
        line.Operators is not null && Solve(Unstaffed(line), run.Start, share: 0.45) is { } found
            ? Larger(found)
            : null;

    private WayOut? MoreStations()
    {
        for (var more = 1; line.Stations.Count > 0 && more <= MostMoreStations; more = more < 4 ? more + 1 : 2 * more)
        {
            if (Solve(Unstaffed(Lengthened(more)), run.Start, share: 0.3) is { } found)
                return Larger(found);
        }

        return null;
    }

    private Line Lengthened(int more) =>
        line with
        {
            Stations = [.. line.Stations, .. Enumerable.Repeat(new StationSite(), more)],
        };

    // A line without a cycle time gets one that any station can meet.
    private static Line Unstaffed(Line line) =>
        line with
        {
            Operators = null,
            Objective = Objective.Operators,
            CycleTime = line.CycleLimit is null ? decimal.MaxValue : line.CycleTime,
        };

    private WayOut? Larger(Incumbent found)
    {
        if (IsBalance(found))
            return null;
        var operators = Math.Max(0, found.Balance.Operators - line.Operators ?? 0);
        var stations =
            line.Stations.Count == 0 ? 0 : Math.Max(0, found.Balance.Stations[^1].Position - line.Stations.Count);
        string?[] parts =
        [
            stations > 0 ? Wording.Count(stations, "more station") : null,
            operators > 0 ? Wording.Count(operators, "more operator") : null,
        ];
        var changed = Lengthened(stations) with { Operators = line.Operators + operators };
        return new($"with {Wording.List(parts.OfType<string>())}", Best(changed, found))
        {
            MoreOperators = operators,
            MoreStations = stations,
        };
    }

    // A search that ran out of time may have missed a balance that an easier question then finds.
    private bool IsBalance(Incumbent found)
    {
        var isBalance = Evaluator.Evaluate(run.Index, found.Assignment).BrokenRules.Count == 0;
        if (isBalance)
            run.Offer(found.Assignment);
        return isBalance;
    }

    /// <summary>A balance of the changed line that is good in the line's own objective too.</summary>
    private Balance Best(Line changed, Incumbent found)
    {
        // With no objective of its own, a line keeps choosing one by what it is given.
        changed = changed with { Objective = run.Line.Objective };
        var isSolved = found.Balance.Line.Goal == changed.Goal;
        return Solve(changed, found.Assignment, isSolved ? 0 : 0.2, isValid: true)!.Balance;
    }

    private Incumbent? Solve(Line eased, Assignment? start, double share, bool isValid = false)
    {
        using var aside = run.Aside(eased, share);
        aside.Start = start;
        if (isValid)
            aside.Offer(start!);
        if (aside.HasTimeToSetUp && Infeasibility.Obvious(aside.Index) is null)
            new Engine(aside).Search(steps => steps > Steps + (StepsPerTask * eased.Tasks.Count));
        return aside.Standing.Best;
    }
}
