namespace Taktwise.Planning;

/// <summary>
/// A lower limit on moves from the work that must go somewhere. A station that takes no task in holds at most what it has;
/// one that does holds at most a full cycle, and costs a move. So a full line must spread a closed station's work widely.
/// </summary>
internal sealed class Intake(Quest quest)
{
    /// <summary>Sums of many times carry more rounding than one station's.</summary>
    private const double Slack = 1 + 1e-8;

    private readonly Shop shop = quest.Shop;
    private readonly double room = quest.Cycle * quest.Shop.Positions.Select(quest.Shop.Speed).DefaultIfEmpty(1).Max();
    private readonly bool applies = double.IsFinite(quest.Cycle) && quest.Shop.Replicas.All(replicas => replicas == 1);
    private double[] held = [];

    /// <summary>The fewest stations that must take in one of the tasks from <paramref name="turn"/> on, which have no seat yet.</summary>
    public int Fewest(Seating seating, Seat[] homes, bool[] mayStay, int turn)
    {
        var (fewest, count) = (0, seating.Slots.Count * shop.Sides);
        if (held.Length < count)
            held = new double[2 * count];
        for (var model = 0; applies && model < shop.Busy[0].Length; model++)
        {
            var (loads, work) = (new ArraySegment<double>(held, 0, count), 0.0);
            loads.AsSpan().Clear();
            for (var task = 0; task < homes.Length; task++)
            {
                work += shop.Busy[task][model];
                if ((shop.Turn[task] < turn ? seating.Seats[task] : mayStay[task] ? homes[task] : default) is { Slot: not null } seat)
                    held[(seat.Slot.Rank * shop.Sides) + seat.Side] += shop.Busy[task][model];
            }

            fewest = Math.Max(fewest, Takers(loads, work));
        }

        return fewest;
    }

    /// <summary>Keeps the fullest stations as they are, and lets the emptiest take in first.</summary>
    private int Takers(Span<double> loads, double work)
    {
        loads.Sort();
        var kept = loads[Math.Max(0, loads.Length - quest.Operators)..];
        var (capacity, unopened, takers) = (0.0, quest.Operators - kept.Length, 0);
        foreach (var load in kept)
            capacity += Math.Min(load, room);
        for (; capacity * Slack < work && takers < Math.Min(quest.Operators, shop.Order.Length); takers++)
            capacity += takers < unopened ? room : Math.Max(0, room - kept[takers - unopened]);
        return takers;
    }
}
