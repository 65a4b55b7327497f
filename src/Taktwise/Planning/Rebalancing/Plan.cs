namespace Taktwise.Planning;

/// <summary>A checked balance, with its positions matched to today's and the moves that this leaves.</summary>
internal sealed record Plan(Balance Balance, Dictionary<int, int> Former, Move[] Moves)
{
    /// <summary>Null if the balance breaks a rule or moves a pinned task.</summary>
    public static Plan? Of(Shop shop, Assignment assignment)
    {
        var balance = Evaluator.Evaluate(shop.Line, assignment);
        if (balance.BrokenRules.Count > 0)
            return null;
        var seats = balance.Stations.SelectMany(station => station.Tasks.Select(placed => (Station: station, Task: shop.IndexOf(placed.Task.Id)))).ToArray();
        var former = shop.HasFixedPositions ? balance.Stations.Select(station => station.Position).Distinct().ToDictionary(position => position) : Match(shop, seats);
        var moved = Array.FindAll(seats, seat => !shop.IsHome(seat.Task, former.GetValueOrDefault(seat.Station.Position), shop.SideOf(seat.Station)));
        return moved.Any(seat => shop.Pinned[seat.Task]) ? null
            : new(balance, former, Array.ConvertAll(moved, seat => new Move(shop.Line.Tasks[seat.Task], shop.Home[seat.Task], seat.Station)));
    }

    public static Assignment AssignmentOf(Shop shop, Balance balance) => new(
    [
        .. balance.Stations.Select(station => new AssignedStation(
            station.Position, shop.SideOf(station), [.. station.Tasks.Select(placed => new AssignedTask(shop.IndexOf(placed.Task.Id), placed.Leg ?? Leg.Front))])),
    ]);

    private static Dictionary<int, int> Match(Shop shop, (Station Station, int Task)[] seats) => PositionMatch.Of(
        seats.Where(seat => shop.Home[seat.Task] is not null && shop.HomeSide[seat.Task] == shop.SideOf(seat.Station))
            .Select(seat => (seat.Station.Position, shop.Home[seat.Task]!.Position, shop.Pinned[seat.Task] ? seats.Length + 1L : 1)),
        shop.Positions);
}
