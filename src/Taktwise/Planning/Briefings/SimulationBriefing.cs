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
        string Spread(Estimate value, double by = 1) => Digits.Estimate(value.Mean * by, value.HalfWidth * by);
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
                $"{flow}; {options.Distribution.ToString().ToLowerInvariant()} times; "
                    + $"{options.Replications} runs of {Wording.Count(options.Units, "unit")}, "
                    + $"each after {options.WarmUp} to warm up. "
                    + $"Seed {Wording.Number(options.Seed)}. ± is a 95% confidence interval."
            )
        );
        parts.AddRange(StationParts(result));
        parts.Add(new BalancePart("The balance", balance, PageOnly: true));
        var verdict =
            $"The line makes {Spread(result.Throughput, scale)} units per {period}. "
            + $"The bottleneck is {Wording.Station(result.Bottleneck)}{MannedBy(result.Bottleneck)}; "
            + $"one more replica there{AsFastAs(result.Bottleneck)} gives "
            + $"{Briefing.Percent(result.ReplicaGain.Mean / result.Throughput.Mean)} more.";
        if (SimulatedTakt.Sentence(result) is { } takt)
            verdict += $"\n{takt}";
        verdict += Whereabouts.Missing(balance);
        if (!options.Paced && balance.Stations.Any(station => station.WorkerLoads.Distinct().Count() > 1))
            verdict +=
                "\nWorkers who share a station take units from one queue, so the faster do more. "
                + "The achieved cycle time has them take turns, as a paced line does.";
        if (
            options.Variation == 0
            && options.Distribution != TimeDistribution.Exponential
            && !line.Tasks.Any(task => task.StandardDeviation > 0)
        )
            verdict += "\nNo task has a standard deviation and no variation was given, so task times were fixed.";
        return SimulatedTakt.Check(result) is { IsMet: false }
            ? new("Simulation", line, SolveStatus.Infeasible, "Takt missed", verdict, parts)
            : new("Simulation", line, SolveStatus.Feasible, "Simulated", verdict, parts);
    }

    private static string MannedBy(Station station) =>
        station.Workers.Count == 0 ? "" : $", with {Wording.People(station.Workers)}";

    private static string AsFastAs(Station station) =>
        station.Tasks[0].DoneBy is { } slowest ? $", as fast as {slowest.Label}," : "";

    private static BriefingPart[] StationParts(SimulationResult result)
    {
        static string Share(Estimate value) => Digits.Estimate(value.Mean * 100, value.HalfWidth * 100, "%", most: 1);
        var hasMachines = result.Stations.Any(each => each.WaitingForMachine.Mean > 0);
        List<(TimeUse Use, Func<StationShares, Estimate> Of)> uses =
        [
            (TimeUse.Busy, each => each.OnTasks),
            (TimeUse.Setup, each => each.SettingUp),
            (TimeUse.Walking, each => each.Walking),
            (TimeUse.Machine, each => each.WaitingForMachine),
            (TimeUse.Down, each => each.Down),
            (TimeUse.Blocked, each => each.Blocked),
            (TimeUse.Starved, each => each.StarvedOfWork),
        ];
        uses.RemoveAll(each => each.Use == TimeUse.Machine && !hasMachines);
        uses.RemoveAll(each =>
            each.Use is TimeUse.Setup or TimeUse.Walking && result.Stations.All(shares => each.Of(shares).Mean == 0)
        );
        var note =
            (uses.Exists(each => each.Use is TimeUse.Setup or TimeUse.Walking) ? "Busy: on tasks alone. " : "")
            + (hasMachines ? "Machine: the operator waits for a task that runs by itself. " : "")
            + "Blocked: a finished unit cannot leave. Starved: there is nothing to work on.";
        var columns = uses.ConvertAll(each => (Title: each.Use.Title(), each.Of));
        if (result.Options.Paced)
            columns.Add(("Overruns", each => each.Overruns));
        var hasWorkers = result.Balance.Line.Workers.Count > 0;
        string[] Names(Station station) =>
            !hasWorkers
                ? [Briefing.Label(station)]
                : [Briefing.Label(station), station.Workers.Count == 0 ? "nobody" : Whereabouts.Names(station.Workers)];
        if (result.Stations.Any(each => each.Station.Workers.Count > 1))
            note += " Shares are the mean over a station's workers.";
        string[] headings = hasWorkers ? ["Station", "Worker"] : ["Station"];
        var bars = result.Stations.Select(each =>
            (string.Join(": ", Names(each.Station)), uses.Select(use => use.Of(each).Mean).ToArray())
        );
        var rows = result.Stations.Select(each =>
            Names(each.Station).Concat(columns.Select(column => Share(column.Of(each)))).ToArray()
        );
        return
        [
            new SharesPart("Where the time goes", note, [.. uses.Select(each => each.Use)], [.. bars]),
            new TablePart(
                "Stations",
                [.. headings, .. columns.Select(column => column.Title)],
                [.. rows],
                headings.Length,
                note
            ),
        ];
    }
}
