using Taktwise.Formats.Json;
using Taktwise.Planning;

namespace Taktwise.Formats;

public static partial class PlanFile
{
    /// <summary>The moves, and the new balance under the keys that a result has for it.</summary>
    public static string ToJson(RebalanceResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Start(result.Today.Line)
            .Add("status", Keywords.Statuses[(int)result.Status])
            .Add("reason", result.Reason)
            .Add("movesBound", result.MovesBound)
            .Add("shortestCycleTime", result.ShortestCycleTime)
            .Rows("moves", result.Moves.Select(move => Moved(move.Task.Id, move.From, move.To)), evenIfEmpty: true)
            .Rows(
                "workerMoves",
                result.WorkerMoves.Select(move => Moved(move.Worker.Id, move.From, move.To)),
                evenIfEmpty: result.Today.Line.Workers.Count > 0
            )
            .Add("outputLost", JsonResultWriter.Rounded(result.OutputLost))
            .Rows(
                "formerPositions",
                result
                    .FormerPositions.OrderBy(pair => pair.Key)
                    .Select(pair => new JsonText().Add("position", pair.Key).Add("today", pair.Value).OnOneRow()),
                evenIfEmpty: true
            )
            .WithTakt(result.Today.Line, result.Balance)
            .With(result.Balance)
            .WithWaysOut(result.WaysOut)
            .WithNearest(result.Nearest)
            .OnRows();
    }

    private static string Moved(string id, Station? from, Station to) =>
        new JsonText()
            .Add("id", id)
            .Raw("from", from is null ? "null" : JsonResultWriter.Place(from).OnOneRow())
            .Raw("to", JsonResultWriter.Place(to).OnOneRow())
            .OnOneRow();
}
