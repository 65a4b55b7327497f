namespace Taktwise.Planning;

// The steps that annealing tries: which task goes where, and what it drags along.
internal sealed partial class MoveAnnealer
{
    private bool Propose()
    {
        var task = random.Next(shop.Order.Length);
        for (var tries = random.Next(2) * 8; tries > 0 && !IsRestless(task); tries--)
            task = random.Next(shop.Order.Length);
        var from = seating.Seats[task];
        var to = Destination(task, from);
        if (to == from)
            return false;
        var partner = to.Tasks.Count > 0 && random.Next(2) == 0 ? to.Tasks[random.Next(to.Tasks.Count)] : -1;
        if (!Drag(task, to))
            return false;
        return partner < 0 || Drag(partner, random.Next(2) == 0 ? from : Destination(partner, seating.Seats[partner]));
    }

    /// <summary>Whether the task has moved already, so that moving it on is free, or its position breaks a rule.</summary>
    private bool IsRestless(int task) => seating.Seats[task] is var seat && (!shop.IsHome(task, seat.Slot.Position, seat.Side) || costs[seat.Slot.Rank].Faults > 0);

    /// <summary>A position that the task can take without dragging another along, if it has a choice.</summary>
    private Seat WithinReach(int task, Seat from)
    {
        var (first, last) = (0, seating.Slots.Count - 1);
        foreach (var other in from.Leg == Leg.Front ? shop.Index.Before[task] : shop.After[task])
            first = seating.Seats[other].Leg == from.Leg ? Math.Max(first, seating.Seats[other].Slot.Rank) : first;
        foreach (var other in from.Leg == Leg.Front ? shop.After[task] : shop.Index.Before[task])
            last = seating.Seats[other].Leg == from.Leg ? Math.Min(last, seating.Seats[other].Slot.Rank) : last;
        var to = from;
        for (var tries = 0; tries < 4 && (to == from || to.Tasks.Count == 0); tries++)
            to = new(seating.Slots[random.Next(first, Math.Max(first, last) + 1)], random.Next(shop.Sides), from.Leg);
        return to;
    }

    private Seat Destination(int task, Seat from)
    {
        var leg = shop.Line.Layout == Layout.U && random.Next(4) == 0 ? 1 - from.Leg : from.Leg;
        var kind = random.Next(10);
        if (kind < 3 && shop.Home[task] is { } home && slots.TryGetValue(home.Position, out var slot) && (slot != from.Slot || shop.HomeSide[task] != from.Side))
            return new(slot, shop.HomeSide[task], leg);

        if (leg == from.Leg && random.Next(10) < 6)
            return WithinReach(task, from);

        // Mostly to where another task is, since an empty position costs an operator.
        var other = seating.Seats[shop.Order[kind < 5 ? random.Next(shop.Order.Length) : Math.Clamp(shop.Turn[task] + random.Next(-15, 16), 0, shop.Order.Length - 1)]];
        return kind < 8 ? other : new(seating.Slots[Math.Clamp(from.Slot.Rank + random.Next(-4, 5), 0, seating.Slots.Count - 1)], random.Next(shop.Sides), leg);
    }

    private bool Drag(int task, Seat to)
    {
        if (undo.Count >= MostDragged)
            return false;
        var (from, seats) = (seating.Seats[task], seating.Seats);
        undo.Add((task, from));
        seating.Put(task, to);
        foreach (var other in shop.Index.Before[task])
        {
            if (seats[other].Flow > to.Flow && !Drag(other, to with { Side = seats[other].Side }))
                return false;
        }

        foreach (var other in shop.After[task])
        {
            if (seats[other].Flow < to.Flow && !Drag(other, to with { Side = seats[other].Side }))
                return false;
        }

        foreach (var other in shop.Together[task])
        {
            if (seats[other].Tasks != to.Tasks && !Drag(other, to))
                return false;
        }

        foreach (var other in shop.Synchronous[task])
        {
            if (seats[other].Slot != to.Slot && !Drag(other, to with { Side = seats[other].Side }))
                return false;
        }

        return true;
    }
}
