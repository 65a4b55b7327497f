namespace Taktwise.Planning;

internal static class RebalanceBriefing
{
    public static Briefing Of(RebalanceResult result)
    {
        var (today, line) = (result.Today, result.Today.Line);
        if (result.Balance is not { } balance)
            return new("Rebalancing", line, result.Status, result.Status == SolveStatus.Infeasible ? "Impossible" : "None found", result.Reason!, [new BalancePart("Today", today)]);
        string Destination(Station station) => Briefing.Label(station)
            + (!result.FormerPositions.TryGetValue(station.Position, out var former) ? " (new)" : former == station.Position ? "" : $" (today's {former})");
        List<Part> parts = [];
        if (result.Moves.Count > 0)
        {
            parts.Add(new TablePart("Moves", ["Task", "From station", "To station"], [.. result.Moves.Select(move =>
                new[] { $"{move.Task.Id} {move.Task.Name}".TrimEnd(), move.From is null ? "none" : Briefing.Label(move.From), Destination(move.To) })], 3));
        }

        if (StationChanges(result, balance) is { Count: > 0 } changes)
            parts.Add(new SentencesPart("Stations", changes));
        parts.AddRange(Briefing.Compare(line, ("Today", today), ("After", balance)), new BalancePart("Today", today, PageOnly: true), new BalancePart("After", balance));
        var verdict = $"With {Wording.Count(result.Moves.Count, "move")} the line keeps every rule, with {Wording.Count(balance.Operators, "operator")} and a cycle time of {Wording.Time(line, balance.CycleTime)}.";
        if (result is { Tolerance: > 0, ShortestCycleTime: { } shortest })
        {
            verdict += $"\nThe shortest cycle {(result.IsFirstProved ? "possible" : "found, though not proved,")} is {Wording.Time(line, shortest)}."
                + $" Up to {Wording.Number(result.Tolerance * 100)}% more was allowed, to save moves.";
        }
        else if (result.First is { } first)
            verdict += $"\nIt is {(result.IsFirstProved ? "" : "not ")}proved that the moves allowed give no {(first == Objective.Cycle ? "shorter cycle" : "smaller headcount")}.";
        verdict += result.MovesBound >= result.Moves.Count ? "\nIt is proved that fewer moves cannot do this." : $"\nFewer moves may do this, but not fewer than {result.MovesBound}.";
        if (result.FewestOperators is { } fewest && fewest < balance.Operators)
            verdict += $"\nA fresh balance meets this cycle time with {Wording.Count(fewest, "operator")}. Give a headcount too, to trade moves for people.";
        return new("Rebalancing", line, result.Status, result.Status == SolveStatus.Optimal ? "Proved" : "Not proved", verdict, parts);
    }

    private static List<string> StationChanges(RebalanceResult result, Balance balance)
    {
        (int, string?) Former(Station station) => (result.FormerPositions.GetValueOrDefault(station.Position), station.Side);
        var (before, after) = (result.Today.Stations.Select(station => (station.Position, station.Side)).ToHashSet(), balance.Stations.Select(Former).ToHashSet());
        List<string> changes =
        [
            .. result.Today.Stations.Where(station => !after.Contains((station.Position, station.Side))).Select(station => $"Today's station {Briefing.Label(station)} closes."),
            .. balance.Stations.Where(station => !before.Contains(Former(station))).Select(station => $"Station {Briefing.Label(station)} opens."),
        ];
        var shifted = result.FormerPositions.Where(pair => pair.Key != pair.Value).OrderBy(pair => pair.Key).Select(pair => $"{pair.Value} becomes {pair.Key}").ToList();
        return shifted.Count == 0 ? changes : [.. changes, $"Positions are renumbered, which moves no task: {string.Join(", ", shifted)}."];
    }
}
