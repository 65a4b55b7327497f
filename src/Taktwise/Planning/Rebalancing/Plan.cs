namespace Taktwise.Planning;

/// <summary>A checked balance, with its positions matched to today's and the moves that this leaves.</summary>
internal sealed record Plan(Balance Balance, Dictionary<int, int> Former, Move[] Moves)
{
    /// <summary>Null if the balance breaks a rule or moves a pinned task.</summary>
    public static Plan? Of(Shop shop, Assignment assignment)
    {
        var balance = Evaluator.Evaluate(shop.Line, assignment);
        if (balance.Violations.Count > 0)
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

    /// <summary>The order-keeping match of new to old positions under which most tasks stay: a heaviest rising chain, by a Fenwick tree.</summary>
    private static Dictionary<int, int> Match(Shop shop, (Station Station, int Task)[] seats)
    {
        var pairs = seats.Where(seat => shop.Home[seat.Task] is not null && shop.HomeSide[seat.Task] == shop.SideOf(seat.Station))
            .AggregateBy(seat => (New: seat.Station.Position, Old: shop.Home[seat.Task]!.Position), 0L, (sum, seat) => sum + (shop.Pinned[seat.Task] ? seats.Length + 1 : 1))
            .OrderBy(pair => pair.Key.New).ThenByDescending(pair => pair.Key.Old);
        var tree = new Link?[shop.Positions.Length + 1];
        foreach (var ((position, old), weight) in pairs)
        {
            var rank = Array.BinarySearch(shop.Positions, old);
            var before = Heaviest(rank);
            var link = new Link(position, old, weight + (before?.Weight ?? 0), before);
            for (var k = rank + 1; k < tree.Length; k += k & -k)
                tree[k] = tree[k]?.Weight >= link.Weight ? tree[k] : link;
        }

        var former = new Dictionary<int, int>();
        for (var link = Heaviest(shop.Positions.Length); link is not null; link = link.Before)
            former[link.New] = link.Old;
        return former;

        Link? Heaviest(int below)
        {
            Link? best = null;
            for (var k = below; k > 0; k -= k & -k)
                best = tree[k]?.Weight > (best?.Weight ?? 0) ? tree[k] : best;
            return best;
        }
    }

    private sealed record Link(int New, int Old, long Weight, Link? Before);
}
