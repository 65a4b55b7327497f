using Taktwise.Formats.Json;
using Taktwise.Planning;

namespace Taktwise.Formats;

public static partial class PlanFile
{
    /// <summary>Each absence with its cost and moves, the training, and today's balance under a result's keys.</summary>
    public static string ToJson(AbsenceReport report)
    {
        ArgumentNullException.ThrowIfNull(report);
        return Start(report.Today.Line)
            .Rows("absences", report.Absences.Select(Absent), evenIfEmpty: true)
            .Raw("training", report.Training is { } training ? Advice(training, report.IsTrainingProved) : "null")
            .With(report.Today)
            .OnRows();
    }

    private static string Absent(Absence absence)
    {
        var result = absence.Rebalancing;
        return new JsonText()
            .Add("worker", absence.Worker.Id)
            .Add("status", Keywords.Statuses[(int)result.Status])
            .Add("reason", result.Reason)
            .Raw("cycleTime", JsonResultWriter.OrNull(result.Balance?.CycleTime))
            .Raw("outputLost", JsonResultWriter.OrNull(JsonResultWriter.Rounded(result.OutputLost)))
            .Raw("soleTasks", JsonText.List(absence.SoleTasks.Select(task => JsonText.Quote(task.Id))))
            .Raw("moves", JsonText.List(result.Moves.Select(move => Moved(move.Task.Id, move.From, move.To))))
            .Raw(
                "workerMoves",
                JsonText.List(result.WorkerMoves.Select(move => Moved(move.Worker.Id, move.From, move.To)))
            )
            .OnOneRow();
    }

    private static string Advice(Training training, bool isProved)
    {
        var lost = training.OutputLost.Select(entry =>
            new JsonText().Add("worker", entry.Key).Add("outputLost", JsonResultWriter.Rounded(entry.Value)).OnOneRow()
        );
        return new JsonText()
            .Add("worker", training.Worker.Id)
            .Add("skill", training.Skill)
            .Add("task", training.Task?.Id)
            .Raw("proved", isProved ? "true" : "false")
            .Raw("absences", JsonText.List(lost))
            .OnOneRow();
    }
}
