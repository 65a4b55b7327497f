namespace Taktwise.Planning;

internal static class AbsenceBriefing
{
    public static Briefing Of(AbsenceReport report)
    {
        var today = report.Today;
        var stops = report.Absences.Where(absence => absence.Rebalancing.Status == SolveStatus.Infeasible).ToList();
        var sole = report.Absences.Where(absence => absence.SoleTasks.Count > 0).ToList();
        List<BriefingPart> parts =
        [
            new TablePart(
                "Without each person",
                ["Absent", "Station", "Status", "Cycle time", "Output lost", "Tasks moved", "People moved"],
                [.. report.Absences.Select(absence => Row(today, absence))],
                3,
                "Each row keeps today's output if it can, and otherwise comes within 2% of the shortest cycle, "
                    + "with the fewest moves."
            ),
        ];
        if (sole.Count > 0)
        {
            var rows = sole.SelectMany(
                absence => absence.SoleTasks,
                (absence, task) => new[] { Briefing.Label(task), task.Skill ?? "-", absence.Worker.Label }
            );
            parts.Add(new TablePart("Tasks that only one person can do", ["Task", "Skill", "Who"], [.. rows], 3));
        }

        parts.Add(
            new BalancePart(
                report.IsTodayMade ? "With everyone present" : "Today",
                today,
                PageOnly: !report.IsTodayMade
            )
        );
        string?[] verdict =
        [
            report.IsTodayMade
                ? "No assignment that keeps every rule was given, so this starts from the balance below."
                : null,
            stops.Count > 0
                ? $"The line stops without {Wording.List(stops.Select(absence => absence.Worker.Label), "or without")}."
                : null,
            Worst(report, stops.Count > 0),
            sole.Count == 0 ? "Every task can be done by at least two of those present." : null,
            Advice(report),
        ];
        var isProved = report.Absences.All(absence =>
            absence.Rebalancing.Status is SolveStatus.Optimal or SolveStatus.Infeasible
        );
        return new(
            "Absences",
            today.Line,
            stops.Count > 0 ? SolveStatus.Infeasible
                : isProved ? SolveStatus.Optimal
                : SolveStatus.Feasible,
            stops.Count > 0 ? "Can stop the line"
                : isProved ? "Proved"
                : "Not proved",
            string.Join('\n', verdict.OfType<string>()),
            parts
        );
    }

    private static string[] Row(Balance today, Absence absence)
    {
        var result = absence.Rebalancing;
        var station = today.Stations.FirstOrDefault(own => own.Workers.Any(worker => worker.Id == absence.Worker.Id));
        var stops = result.Status == SolveStatus.Infeasible;
        string[] figures = result.Balance is { } balance
            ?
            [
                Wording.Time(today.Line, balance.ExactCycleTime),
                Briefing.Percent(result.OutputLost),
                Wording.Number(result.Moves.Count),
                Wording.Number(result.WorkerMoves.Count),
            ]
            : ["-", stops ? "all" : "-", "-", "-"];
        var status = stops ? "line stops" : Briefing.Proof(result.Status);
        return [absence.Worker.Label, station is null ? "none" : Briefing.Label(station), status, .. figures];
    }

    private static string? Worst(AbsenceReport report, bool hasStops)
    {
        var others = hasStops ? "other " : "";
        var open = report.Absences.Where(absence => absence.Rebalancing.Status == SolveStatus.Unknown).ToList();
        if (open.Count > 0)
            return $"No balance was found in time without {Wording.List(open.Select(absence => absence.Worker.Label), "or")}. Give it more time.";
        return report.Absences.FirstOrDefault(absence => absence.Rebalancing.Balance is not null) switch
        {
            null => null,
            { Rebalancing.OutputLost: > 0 } worst => $"The costliest {others}absence is {worst.Worker.Label}'s: "
                + $"{Briefing.Percent(worst.Rebalancing.OutputLost)} of the output.",
            _ => $"No {others}single absence costs any output.",
        };
    }

    private static string? Advice(AbsenceReport report)
    {
        if (report.Trainings == 0)
            return null;
        var tried =
            report.TrainingsTried < report.Trainings
                ? $" There was time to try {report.TrainingsTried} of the {report.Trainings} choices."
            : report.IsTrainingProved ? ""
            : " That is not proved.";
        if (report.Training is not { } training)
            return $"No single piece of training {(report.IsTrainingProved ? "saves" : "was found to save")} any output.{tried}";
        var subject = training.Skill ?? $"task {Briefing.Label(training.Task!)}";
        var effects = report
            .Absences.Where(absence => training.OutputLost.ContainsKey(absence.Worker.Id))
            .Take(3)
            .Select(absence =>
                $"the absence of {absence.Worker.Label} costs "
                + $"{Briefing.Percent(training.OutputLost[absence.Worker.Id])} instead of "
                + (absence.Rebalancing.OutputLost is { } lost ? Briefing.Percent(lost) : "stopping the line")
            );
        var more =
            training.OutputLost.Count > 3
                ? $"; and it eases {Wording.Count(training.OutputLost.Count - 3, "other absence")}"
                : "";
        return $"The training that helps most: {training.Worker.Label} learns {subject}. "
            + $"Then {string.Join("; ", effects)}{more}.{tried}";
    }
}
