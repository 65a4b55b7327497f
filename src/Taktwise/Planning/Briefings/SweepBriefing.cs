namespace Taktwise.Planning;

internal static class SweepBriefing
{
    public static Briefing Of(SweepResult sweep)
    {
        var line = sweep.Line;
        var takt = line.Takt;
        List<BriefingPart> parts =
        [
            new TablePart(
                "Headcount and output",
                Present(
                    "Layout",
                    "Operators",
                    "Cycle time",
                    "Output per hour",
                    takt is null ? null : "Takt",
                    "Efficiency",
                    "Proof"
                ),
                [
                    .. sweep.Points.Select(point =>
                        Present(
                            Name(point),
                            Wording.Number(point.Operators)
                                + (
                                    point.Result.Found?.Operators is { } used && used < point.Operators
                                        ? $" ({used} used)"
                                        : ""
                                ),
                            MeasureList.CycleTime.Text(point.Result.Found),
                            Briefing.Number(point.Result.Found?.Metrics.OutputPerHour),
                            takt is null ? null : SweepTakt.Cell(sweep, point),
                            (point.IsEfficient ? "* " : "") + Briefing.Percent(point.Efficiency),
                            Briefing.Proof(point.Result.Status)
                        )
                    ),
                ],
                1,
                SweepTakt.Key(line)
                    + "Efficiency is at the achieved cycle, over the whole headcount"
                    + (line.Workers.Count > 0 ? " and in the workers' own times. " : ". ")
                    + (
                        sweep.Points.Any(point => point.Result.Line.HasChangeovers)
                            ? "Set-up and walking are not counted as work. "
                            : ""
                    )
                    + "* No less efficient than with one operator more or fewer."
            ),
        ];
        var found = sweep.Points.Where(point => point.Result.HasBalance).ToList();
        void Chart(string title, string note, Func<SweepPoint, double?> value, Fraction? wanted = null)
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
                    {
                        Takt = wanted?.ToDouble(),
                    }
                );
        }

        Chart("Efficiency", "Work over headcount times cycle time, in percent.", point => point.Efficiency * 100);
        Chart(
            "Output",
            "Units per hour.",
            point => point.Result.Balance.Metrics.OutputPerHour,
            (Fraction)3600 / TimeUnit.SecondsIn(line.TimeUnit) / takt
        );
        Chart(
            "Shortest cycle time",
            line.TimeUnit is null ? "In the line's unit." : $"Time unit: {line.TimeUnit}.",
            point => point.Result.Value,
            takt
        );
        parts.AddRange(Whereabouts.Tables(line, found.Select(point => (Column(sweep, point), point.Result.Found))));
        var verdict = found.MaxBy(point => (point.Efficiency, point.Operators)) is not { } best
            ? $"No headcount in the range has a balance. {Shortfall(sweep.Points[^1])}"
            : MostEfficient(best);
        if (SweepTakt.Lead(sweep) is { } lead)
            verdict = $"{lead}\n{verdict}";
        if (found.LastOrDefault() is { } largest && SpareOperators.Explain(largest.Result.Balance) is { } spare)
            verdict += $"\n{spare}";
        var missing = sweep.Points.LastOrDefault(point =>
            point.Result is { WaysOut.Count: > 0 } or { Nearest: not null }
        );
        if (found.Count > 0 && missing is not null)
            verdict += $"\n{Shortfall(missing)}";
        if (sweep.IsCutShort)
            verdict += $"\nThe sweep ends at the {Wording.Count(line.Present, "worker")} present.";
        var briefing = Summarise("Sweep", line, [.. sweep.Points.Select(point => point.Result)], verdict, parts);
        return found.Count > 0 && found.TrueForAll(point => point.Takt is { IsMet: false })
            ? briefing with
            {
                Tone = SolveStatus.Infeasible,
                Badge = "Takt missed",
            }
            : briefing;
    }

    public static Briefing Of(ScenarioResult result)
    {
        var line = result.Line;
        var ordered = result.Order.Count > 0;
        var named = line.Scenarios.Zip(result.Results, result.Free).ToList();
        string[] headings =
        [
            "Scenario",
            MeasureList.TaktTime.Name,
            "Operators",
            "Cycle time",
            MeasureList.TaktEfficiency.Name,
            "At achieved cycle",
            "Proof",
            "In any order",
        ];
        var columns = headings.Length - (ordered ? 0 : 1);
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
                            Wording.Time(line, each.Second.Line.Takt!.Value),
                            Briefing.Number(each.Second.Value),
                            MeasureList.CycleTime.Text(each.Second.Found),
                            MeasureList.TaktEfficiency.Text(each.Second.Found),
                            MeasureList.AchievedEfficiency.Text(each.Second.Found),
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
        parts.AddRange(Whereabouts.Tables(line, named.Select(each => (each.First.Name, each.Second.Found))));
        parts.AddRange(
            named
                .Where(each => each.Second.HasBalance)
                .Select(each => new BalancePart(each.First.Name, each.Second.Balance, PageOnly: true))
        );
        var verdict = string.Join('\n', named.Select(each => $"{each.First.Name}: {Headcount(each.Second)}"));
        return Summarise("Demand scenarios", line, [.. result.Results], verdict, parts);
    }

    public static string Name(SweepPoint point) =>
        point.Result.Line.Layout switch
        {
            Layout.U => "U",
            Layout.TwoSided => "Two-sided",
            Layout.MultiSided => "Multi-sided",
            _ => "Straight",
        };

    private static string Column(SweepResult sweep, SweepPoint point) =>
        sweep.Points[0].Result.Line.Layout == sweep.Points[^1].Result.Line.Layout
            ? $"With {point.Operators}"
            : $"{Name(point)} {point.Operators}";

    private static string MostEfficient(SweepPoint point) =>
        $"The most efficient point is {Wording.Count(point.Operators, "operator")} ({Name(point)}), "
        + $"at {Briefing.Percent(point.Efficiency)} "
        + $"and a cycle time of {MeasureList.CycleTime.Text(point.Result.Balance)}"
        + (point.Takt is { IsMet: false } ? ", which misses the takt." : ".");

    private static string[] Present(params string?[] cells) => [.. cells.OfType<string>()];

    private static string Shortfall(SweepPoint point) =>
        $"With {Wording.Count(point.Operators, "operator")}: {NoBalanceWording.Account(point.Result)}";

    private static string Headcount(SolveResult result) =>
        result.Found is { } balance
            ? $"{Wording.Count(balance.Operators, "operator")}. {TaktCheck.Of(balance)!.Sentence}"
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
