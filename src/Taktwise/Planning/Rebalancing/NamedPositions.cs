namespace Taktwise.Planning;

/// <summary>Keeps each station of a rebalanced line under the name that it has today.</summary>
internal static class NamedPositions
{
    /// <summary>
    /// The same plan in today's numbers: a station that closes leaves its position vacant.
    /// One that opens between two others has no name, and moves the later ones up together with theirs.
    /// </summary>
    public static MovePlan Keep(MovePlan plan, Balance today)
    {
        var names = today.Line.StationNames.ToList();
        if (names.Count == 0 || PositionMatch.AreFixed(today.Line))
            return plan;
        var manned = today.Stations.Select(station => station.Position).ToHashSet();
        var numbers = new Dictionary<int, int>();
        var opened = 0;
        var last = 0;
        foreach (var position in plan.Balance.Stations.Select(station => station.Position).Distinct())
        {
            var stays = plan.Former.TryGetValue(position, out var former);
            last = stays ? former + opened : last + 1;
            numbers[position] = last;
            if (stays || !manned.Contains(last - opened))
                continue;
            opened++;
            if (last <= names.Count)
                names.Insert(last - 1, "");
        }

        var assignment = new Assignment([
            .. plan
                .Assignment.Stations.Where(station => station.Tasks.Count > 0)
                .Select(station => station with { Position = numbers[station.Position] }),
        ]);
        var balance = Evaluator.Evaluate(new LineIndex(today.Line with { StationNames = names }), assignment);
        var stations = balance.Stations.ToDictionary(station => (station.Position, station.Side));
        return new(
            assignment,
            balance,
            plan.Former.ToDictionary(pair => numbers[pair.Key], pair => pair.Value),
            Array.ConvertAll(plan.Moves, move => new Move(
                move.Task,
                move.From,
                stations[(numbers[move.To.Position], move.To.Side)]
            )),
            Array.ConvertAll(plan.WorkerMoves, move => new WorkerMove(
                move.Worker,
                move.From,
                stations[(numbers[move.To.Position], move.To.Side)]
            ))
        );
    }
}
