namespace Taktwise.Planning;

/// <summary>A checked balance, with its positions matched to today's and the moves that this leaves.</summary>
internal sealed record MovePlan(
    Assignment Assignment,
    Balance Balance,
    Dictionary<int, int> Former,
    Move[] Moves,
    WorkerMove[] WorkerMoves
)
{
    /// <summary>The moves of tasks and workers together.</summary>
    public int Count => Moves.Length + WorkerMoves.Length;

    /// <summary>Null if the balance breaks a rule or moves a pinned task.</summary>
    public static MovePlan? Of(Baseline today, Assignment assignment)
    {
        var balance = Evaluator.Evaluate(today.Index, assignment);
        if (balance.BrokenRules.Count > 0)
            return null;
        var placed = balance
            .Stations.SelectMany(
                station => station.Tasks,
                (station, entry) => (Station: station, entry.Task, Job: today.JobOf(entry.Task.Id))
            )
            .ToArray();

        var workers = WorkerMove.Pair(today.Balance, balance);
        var sameSide = workers.FindAll(move => move.From is { } from && from.Side == move.To.Side);

        // One pinned task outweighs all the others.
        var staying = placed
            .Where(entry =>
                today.Home(entry.Job) is not null && today.HomeSides[entry.Job] == today.SideOf(entry.Station)
            )
            .Select(entry =>
                (
                    entry.Station.Position,
                    today.Home(entry.Job)!.Position,
                    today.IsPinned[entry.Job] ? placed.Length + workers.Count + 1L : 1
                )
            );
        var former = today.HasFixedPositions
            ? balance.Stations.Select(station => station.Position).Distinct().ToDictionary(position => position)
            : PositionMatch.Of(
                staying.Concat(sameSide.Select(move => (move.To.Position, move.From!.Position, 1L))),
                today.Positions
            );
        var moved = Array.FindAll(placed, entry =>
            !today.IsHome(entry.Job, former.GetValueOrDefault(entry.Station.Position), today.SideOf(entry.Station))
        );
        return moved.Any(entry => today.IsPinned[entry.Job])
            ? null
            : new(
                assignment,
                balance,
                former,
                Array.ConvertAll(moved, entry => new Move(entry.Task, today.Home(entry.Job), entry.Station)),
                [
                    .. workers.Except(
                        sameSide.Where(move => former.GetValueOrDefault(move.To.Position) == move.From!.Position)
                    ),
                ]
            );
    }
}
