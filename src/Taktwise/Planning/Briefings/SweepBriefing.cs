namespace Taktwise.Planning;

internal static class SweepBriefing
{
    public static Briefing Of(SweepResult sweep)
    {
        var line = sweep.Line;
        static string Name(SweepPoint point) =>
            point.Result.Line.Layout switch
            {
                Layout.U => "U",
                Layout.TwoSided => "Two-sided",
                Layout.MultiSided => "Multi-sided",
                _ => "Straight",
            };
        List<BriefingPart> parts =
        [
            new TablePart(
                "Headcount and output",
                ["Layout", "Operators", "Cycle time", "Output per hour", "Efficiency", "Proof"],
                [
                    .. sweep.Points.Select(point =>
                        new[]
                        {
                            Name(point),
                            Wording.Number(point.Operators),
                            Briefing.Time(line, point.Result.Value),
                            Briefing.Number(point.Result.Found?.Metrics.OutputPerHour),
                            (point.IsEfficient ? "* " : "") + Briefing.Percent(point.Efficiency),
                            Briefing.Proof(point.Result.Status),
                        }
                    ),
                ],
                1,
                "* No less efficient than with one operator more or fewer."
            ),
        ];
        var found = sweep.Points.Where(point => point.Result.HasBalance).ToList();
        void Chart(string title, string note, Func<SweepPoint, double?> value)
        {
            if (found.Count > 0 && found.All(point => value(point) is not null))
                parts.Add(
                    new CurvesPart(
                        title,
                        note,
                        [
                            .. found.GroupBy(Name, (name, points) =>
                                (
                                    name,
                                    points
                                        .Select(point => (point.Operators, value(point)!.Value, point.IsEfficient))
                                        .ToArray()
                                )
                            ),
                        ]
                    )
                );
        }

        Chart("Efficiency", "Work over headcount times cycle time, in percent.", point => point.Efficiency * 100);
        Chart("Output", "Units per hour.", point => point.Result.Balance.Metrics.OutputPerHour);
        Chart(
            "Shortest cycle time",
            line.TimeUnit is null ? "In the line's unit." : $"Time unit: {line.TimeUnit}.",
            point => point.Result.Value
        );
        var verdict = found.MaxBy(point => (point.Efficiency, point.Operators)) is not { } best
            ? $"No headcount in the range has a balance. {Shortfall(sweep.Points[^1])}"
            : $"The most efficient point is {Wording.Count(best.Operators, "operator")} ({Name(best)}), at {Briefing.Percent(best.Efficiency)} and a cycle time of {Briefing.Time(line, best.Result.Value)}.";
        var missing = sweep.Points.LastOrDefault(point =>
            point.Result is { WaysOut.Count: > 0 } or { Nearest: not null }
        );
        if (found.Count > 0 && missing is not null)
            verdict += $"\n{Shortfall(missing)}";
        return Summarise("Sweep", line, [.. sweep.Points.Select(point => point.Result)], verdict, parts);
    }

    public static Briefing Of(ScenarioResult result)
    {
        var line = result.Line;
        var ordered = result.Order.Count > 0;
        var named = line.Scenarios.Zip(result.Results, result.Free).ToList();
        string[] headings = ["Scenario", "Cycle time", "Operators", "Efficiency", "Proof", "In any order"];
        var columns = ordered ? 6 : 5;
        List<BriefingPart> parts =
        [
            new TablePart(
                "Scenarios",
                headings[..columns],
                [
                    .. named.Select(each =>
                        new[]
                        {
                            each.First.Name,
                            Briefing.Time(line, each.Second.Line.CycleLimit!.Value.ToDouble()),
                            Briefing.Number(each.Second.Value),
                            Briefing.Percent(each.Second.Found?.Metrics.LineEfficiency),
                            Briefing.Proof(each.Second.Status),
                            Briefing.Number(each.Third.Value),
                        }[..columns]
                    ),
                ],
                1
            ),
        ];
        var places = result
            .Results.Select(each =>
                (each.Found?.Stations ?? [])
                    .SelectMany(station =>
                        station.Tasks.Select(placed =>
                            KeyValuePair.Create(
                                placed.Task.Id,
                                Briefing.Label(station) + (placed.Leg == Leg.Back ? " back" : "")
                            )
                        )
                    )
                    .ToDictionary()
            )
            .ToList();
        parts.Add(
            new TablePart(
                ordered ? "The common order, and each task's station" : "Each task's station",
                ["Task", .. line.Scenarios.Select(scenario => scenario.Name)],
                [
                    .. (ordered ? result.Order : line.Tasks).Select(task =>
                        (string[])
                            [Briefing.Label(task), .. places.Select(place => place.GetValueOrDefault(task.Id, "-"))]
                    ),
                ],
                named.Count + 1
            )
        );
        parts.AddRange(
            named
                .Where(each => each.Second.HasBalance)
                .Select(each => new BalancePart(each.First.Name, each.Second.Balance, PageOnly: true))
        );
        var verdict = string.Join('\n', named.Select(each => $"{each.First.Name}: {Headcount(each.Second)}"));
        return Summarise("Demand scenarios", line, [.. result.Results], verdict, parts);
    }

    private static string Shortfall(SweepPoint point) =>
        $"With {Wording.Count(point.Operators, "operator")}: {NoBalanceWording.Account(point.Result)}";

    private static string Headcount(SolveResult result) =>
        result.Found is { } balance
            ? $"{Wording.Count(balance.Operators, "operator")}."
            : NoBalanceWording.Account(result);

    private static Briefing Summarise(
        string kind,
        Line line,
        SolveResult[] results,
        string verdict,
        List<BriefingPart> parts
    )
    {
        var open = results.Count(result => result.Status is SolveStatus.Feasible or SolveStatus.Unknown);
        return !results.Any(result => result.HasBalance)
                ? new(kind, line, SolveStatus.Infeasible, "No balance", verdict, parts)
            : open == 0 ? new(kind, line, SolveStatus.Optimal, "Proved", verdict, parts)
            : new(
                kind,
                line,
                SolveStatus.Feasible,
                "Not proved",
                $"{verdict}\nNot proved best: {open} of {results.Length}.",
                parts
            );
    }
}
