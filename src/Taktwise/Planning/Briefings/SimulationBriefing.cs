using Taktwise.Simulation;

namespace Taktwise.Planning;

internal static class SimulationBriefing
{
    public static Briefing Of(SimulationResult result)
    {
        var balance = result.Balance;
        var line = result.Balance.Line;
        var options = result.Options;
        var perHour = balance.Metrics.OutputPerHour * (double)balance.CycleTime;
        var scale = perHour ?? 1;
        var period = perHour is null ? line.TimeUnit ?? "unit of time" : "hour";
        string Spread(Estimate value, double by = 1) =>
            $"{Briefing.Number(value.Mean * by)} ± {Briefing.Number(value.HalfWidth * by)}";
        string Share(Estimate value) =>
            $"{Briefing.Percent(value.Mean)} ± {Briefing.Percent(value.HalfWidth).TrimEnd('%')}";
        var unit = line.TimeUnit is null ? "" : $" ({line.TimeUnit})";
        List<string[]> measures =
        [
            [$"Output per {period}", Spread(result.Throughput, scale)],
            ["Output at the achieved cycle time, with fixed times", Briefing.Number(scale / (double)balance.CycleTime)],
            ["Gain from one more replica at the bottleneck", Spread(result.ReplicaGain, scale)],
            ["Units in the line", Spread(result.WorkInProcess)],
            [$"Flow time{unit}", Spread(result.FlowTime)],
            .. result.ModelFlowTimes.Select(model => new[] { $"Flow time of {model.Key}{unit}", Spread(model.Value) }),
        ];
        List<BriefingPart> parts =
            balance.BrokenRules.Count > 0
                ? [new SentencesPart("Rules that this balance breaks", balance.BrokenRules)]
                : [];
        var flow = options.Paced ? "Paced flow" : $"Buffers of {Wording.Count(options.Buffer, "unit")}";
        parts.Add(
            new TablePart(
                "Measures",
                ["Measure", "Mean"],
                measures,
                1,
                $"{flow}; {options.Distribution.ToString().ToLowerInvariant()} times; {options.Replications} runs of {Wording.Count(options.Units, "unit")}, each after {options.WarmUp} to warm up. "
                    + $"Seed {Wording.Number(options.Seed)}. ± is a 95% confidence interval."
            )
        );
        parts.Add(
            new SharesPart(
                "Where the time goes",
                "Blocked: a finished unit cannot leave. Starved: there is nothing to work on.",
                ["Busy", "Down", "Blocked", "Starved"],
                [
                    .. result.Stations.Select(each =>
                        (
                            Briefing.Label(each.Station),
                            new[] { each.Busy.Mean, each.Down.Mean, each.Blocked.Mean, each.Starved.Mean }
                        )
                    ),
                ]
            )
        );
        var columns = options.Paced ? 6 : 5;
        string[] headings = ["Station", "Busy", "Blocked", "Starved", "Down", "Overruns"];
        parts.Add(
            new TablePart(
                "Stations",
                headings[..columns],
                [
                    .. result.Stations.Select(each =>
                        new[]
                        {
                            Briefing.Label(each.Station),
                            Share(each.Busy),
                            Share(each.Blocked),
                            Share(each.Starved),
                            Share(each.Down),
                            Share(each.Overruns),
                        }[..columns]
                    ),
                ],
                1
            )
        );
        parts.Add(new BalancePart("The balance", balance, PageOnly: true));
        var verdict =
            $"The line makes {Spread(result.Throughput, scale)} units per {period}. The bottleneck is station {Briefing.Label(result.Bottleneck)}; "
            + $"one more replica there gives {Briefing.Percent(result.ReplicaGain.Mean / result.Throughput.Mean)} more.";
        if (
            options.Variation == 0
            && options.Distribution != TimeDistribution.Exponential
            && !line.Tasks.Any(task => task.StandardDeviation > 0)
        )
            verdict += "\nNo task has a standard deviation and no variation was given, so task times were fixed.";
        return new("Simulation", line, SolveStatus.Feasible, "Simulated", verdict, parts);
    }
}
