namespace Taktwise.Planning;

/// <summary>
/// One round of annealing on the number of moves. Precedence always holds: a task drags along whatever it would overtake.
/// Other rules may break at a price, which rises while they are broken.
/// </summary>
internal sealed partial class MoveAnnealer
{
    private const int MostDragged = 10;
    private const int SequencerSteps = 30;

    private readonly Quest quest;
    private readonly Shop shop;
    private readonly Random random;
    private readonly Seating seating;
    private readonly Dictionary<int, Slot> slots = [];
    private readonly HashSet<List<int>> closed = [];
    private readonly List<(int Task, Seat Seat)> undo = [];
    private readonly List<(Slot Slot, Cost Cost)> touched = [];
    private readonly Cost[] costs;

    /// <summary>Starts from a plan, or else from today with the surplus stations marked for closing.</summary>
    public MoveAnnealer(Quest quest, Random random, Plan? start)
    {
        (this.quest, shop, this.random, seating) = (quest, quest.Shop, random, new(quest.Shop, quest.Cycle));
        foreach (var position in shop.Positions)
            slots[position] = seating.Insert(seating.Slots.Count, position);
        if (start is null || !SeatAs(start))
            SeatAsToday();
        for (var rank = seating.Slots.Count; rank >= 0 && !shop.HasFixedPositions; rank--)
            seating.Insert(rank, 0);
        Close();
        costs = [.. seating.Slots.Select(CostOf)];
    }

    public void Run(long steps)
    {
        var (total, price) = (costs.Aggregate((a, b) => a + b), 1.0);
        var (hottest, offered) = (0.12 + (0.25 * random.NextDouble()), (int.MaxValue, int.MaxValue));
        for (long step = 0; step < steps && !quest.IsDone; step++)
        {
            var keepsRules = Faults(total) < 1e-6;
            if (keepsRules && total.Moves <= quest.TooMany && (total.Moves, total.Operators).CompareTo(offered) < 0)
            {
                offered = (total.Moves, total.Operators);
                quest.Offer(Plan.Of(shop, seating.ToAssignment(SequencerSteps)));
            }

            if (step % 128 == 0)
            {
                if (quest.Budget.IsOver)
                    return;
                price = Math.Clamp(price * (keepsRules ? 0.9 : 1 + Math.Min(0.1, 4000.0 / steps)), 0.5, 50);
            }

            undo.Clear();
            touched.Clear();
            var next = total;
            if (Propose())
            {
                foreach (var (task, seat) in undo)
                    next = Touch(seating.Seats[task].Slot, Touch(seat.Slot, next));
                var rise = next.Moves - total.Moves + (0.05 * (next.Operators - total.Operators)) + (price * (Faults(next) - Faults(total)));
                if (rise <= 0 || random.NextDouble() < Math.Exp(-rise / (hottest * (1 - (0.6 * step / steps)))))
                {
                    total = next;
                    continue;
                }
            }

            for (var k = undo.Count - 1; k >= 0; k--)
                seating.Put(undo[k].Task, undo[k].Seat);
            foreach (var (slot, cost) in touched)
                costs[slot.Rank] = cost;
        }
    }

    private double Faults(Cost cost) => cost.Faults + (4.0 * Math.Max(0, cost.Operators - quest.Operators));

    private Cost Touch(Slot slot, Cost total)
    {
        foreach (var (other, _) in touched)
        {
            if (other == slot)
                return total;
        }

        var old = costs[slot.Rank];
        touched.Add((slot, old));
        return total + (costs[slot.Rank] = CostOf(slot)) + new Cost(-old.Moves, -old.Operators, -old.Faults);
    }

    private Cost CostOf(Slot slot)
    {
        var (moves, operators, faults) = (0, 0, 0.0);
        for (var side = 0; side < shop.Sides; side++)
        {
            var tasks = slot.Tasks[side];
            if (tasks.Count == 0)
                continue;
            var (replicas, isClosed) = (seating.Operators(tasks), closed.Contains(tasks));
            foreach (var task in tasks)
            {
                moves += shop.IsHome(task, slot.Position, side) ? 0 : 1;
                faults += isClosed ? 1 + (1.5 * shop.Whole[task].Max() / shop.MeanTime) : 0;
            }

            operators += isClosed ? 0 : replicas;
            faults += (2 * seating.Breaches(slot, side)) + Overrun(seating.Excess(slot, tasks, replicas));
        }

        // An overloaded position still pays for waits, lest overloading it be a way to avoid them.
        if (shop.Line.IsSided && operators > 0)
            faults += Overrun(seating.Timetable(slot, faults == 0 ? SequencerSteps : 0).Excess);
        return new(moves, operators, faults);
    }

    private double Overrun(double excess) => excess > 0 ? 0.1 + (excess / shop.MeanTime) : 0;

    private bool SeatAs(Plan plan)
    {
        if (plan.Former.Values.Any(position => !slots.ContainsKey(position)))
            return false;
        var rank = 0;
        foreach (var position in plan.Balance.Stations.GroupBy(station => station.Position))
        {
            var slot = plan.Former.TryGetValue(position.Key, out var former) ? slots[former] : seating.Insert(rank, 0);
            rank = slot.Rank + 1;
            foreach (var station in position)
            {
                foreach (var placed in station.Tasks)
                    seating.Put(shop.IndexOf(placed.Task.Id), new(slot, shop.SideOf(station), placed.Leg ?? Leg.Front));
            }
        }

        return true;
    }

    private void SeatAsToday()
    {
        foreach (var task in shop.Order)
        {
            var seat = new Seat(slots.GetValueOrDefault(shop.Home[task]?.Position ?? 0, seating.Slots[0]), shop.HomeSide[task], shop.HomeLeg[task]);
            foreach (var before in shop.Index.Before[task])
                seat = seating.Seats[before].Flow > seat.Flow ? seating.Seats[before] with { Side = seat.Side } : seat;
            seating.Put(task, seat);
        }
    }

    /// <summary>Marks stations with few tasks for closing. Counting operators alone would give no hint until one is empty.</summary>
    private void Close()
    {
        var manned = seating.Slots.SelectMany(slot => slot.Tasks).Where(tasks => tasks.Count > 0).ToList();
        var surplus = manned.Sum(seating.Operators) - quest.Operators;
        foreach (var tasks in manned.Where(tasks => !tasks.Any(task => shop.Pinned[task])).OrderBy(tasks => tasks.Count * (0.4 + random.NextDouble())).TakeWhile(_ => surplus > 0))
        {
            closed.Add(tasks);
            surplus -= seating.Operators(tasks);
        }
    }

    private readonly record struct Cost(int Moves, int Operators, double Faults)
    {
        public static Cost operator +(Cost a, Cost b) => new(a.Moves + b.Moves, a.Operators + b.Operators, a.Faults + b.Faults);
    }
}
