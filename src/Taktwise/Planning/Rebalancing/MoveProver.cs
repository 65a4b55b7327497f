namespace Taktwise.Planning;

/// <summary>Tries every seating with 0 moves, then 1, and so on. Each count that fails raises the bound.</summary>
internal sealed class MoveProver
{
    /// <summary>The search recurses once for each task.</summary>
    private const int MostTasks = 1000;
    private const int Never = 1 << 20;
    private const int SequencerSteps = 20_000;

    private readonly Quest quest;
    private readonly Shop shop;
    private readonly Seating seating;
    private readonly Seat[] homes;
    private readonly (Seat Seat, int[][] LongestFirst)[] stations;
    private readonly Leg[] legs;
    private readonly int[] earliest;
    private readonly bool[] mayStay;
    private readonly int[] replicasToCome;
    private readonly List<int> closings = [];
    private readonly Intake intake;
    private long nodesLeft;
    private int limit;

    /// <summary>Set once a seating could be neither accepted nor ruled out. From then on failing proves nothing.</summary>
    private bool inDoubt;

    public MoveProver(Quest quest)
    {
        (this.quest, shop, seating) = (quest, quest.Shop, new(quest.Shop, quest.Cycle));
        var slots = shop.Positions.ToDictionary(position => position, position => seating.Insert(seating.Slots.Count, position));
        var count = shop.Order.Length;
        homes = [.. Enumerable.Range(0, count).Select(task => shop.Home[task] is { } home && slots.TryGetValue(home.Position, out var slot) && shop.Allows(task, home.Position, shop.HomeSide[task])
            ? new Seat(slot, shop.HomeSide[task], Leg.Front) : default)];
        stations =
        [
            .. shop.Order.Where(task => homes[task].Slot is not null).GroupBy(task => homes[task])
                .Select(tasks => (tasks.Key, shop.Busy[0].Select((_, m) => tasks.OrderByDescending(task => shop.Busy[task][m]).ToArray()).ToArray())),
        ];
        intake = new(quest);
        legs = shop.Line.Layout == Layout.U ? [Leg.Front, Leg.Back] : [Leg.Front];
        (earliest, mayStay, replicasToCome) = (new int[count], new bool[count], new int[count + 1]);
        for (var turn = count - 1; turn >= 0; turn--)
            replicasToCome[turn] = Math.Max(replicasToCome[turn + 1], shop.Replicas[shop.Order[turn]]);
    }

    public void Run(long nodes)
    {
        nodesLeft = nodes;
        if (limit == 0)
            quest.Bound = limit = Math.Max(quest.Bound, Math.Min(MovesToCome(0), quest.TooMany));
        while (shop.Order.Length <= MostTasks && !quest.IsDone && limit < quest.TooMany)
        {
            if (Search(0, 0) || nodesLeft < 0)
                return;
            limit++;
            if (!inDoubt)
                quest.Bound = limit;
        }
    }

    private bool Search(int turn, int moves)
    {
        if ((--nodesLeft & 63) == 0 && quest.Budget.IsOver)
            nodesLeft = -1;
        if (nodesLeft < 0 || moves + MovesToCome(turn) > limit)
            return false;
        if (turn == shop.Order.Length)
            return Accept();
        var task = shop.Order[turn];
        var home = homes[task];
        if (home.Slot is not null && Try(turn, moves, home.Slot, home.Side))
            return true;
        if (shop.Pinned[task] || moves == limit)
            return false;
        for (var rank = 0; rank <= seating.Slots.Count && nodesLeft >= 0; rank++)
        {
            for (var side = 0; side < shop.Sides; side++)
            {
                if (rank < seating.Slots.Count && (seating.Slots[rank] != home.Slot || side != home.Side) && Try(turn, moves + 1, seating.Slots[rank], side))
                    return true;
                if (shop.HasFixedPositions)
                    continue;
                var found = Try(turn, moves + 1, seating.Insert(rank, 0), side);
                seating.Remove(rank);
                if (found)
                    return true;
            }
        }

        return false;
    }

    private bool Try(int turn, int moves, Slot slot, int side)
    {
        var (task, from) = (shop.Order[turn], 0);
        foreach (var before in shop.Index.Before[task])
            from = Math.Max(from, seating.Seats[before].Flow);
        foreach (var leg in legs)
        {
            var seat = new Seat(slot, side, leg);
            if (seat.Flow < from)
                continue;
            seating.Put(task, seat);
            var found = seating.Excess(slot, seat.Tasks, Math.Max(seating.Operators(seat.Tasks), replicasToCome[turn + 1])) == 0
                && seating.Breaches(slot, side) == 0 && Search(turn + 1, moves);
            seating.Put(task, default);
            if (found)
                return true;
        }

        return false;
    }

    private bool Accept()
    {
        foreach (var slot in seating.Slots)
        {
            if (slot.Tasks.Any(tasks => tasks.Count > 0 && seating.Excess(slot, tasks, seating.Operators(tasks)) > 0))
                return false;
        }

        if (shop.Line.IsSided && seating.Slots.Any(slot => slot.Tasks.Any(tasks => tasks.Count > 0) && seating.Timetable(slot, SequencerSteps).IsHopeless))
            return false;
        nodesLeft -= shop.Order.Length;
        if (quest.Offer(Plan.Of(shop, seating.ToAssignment(SequencerSteps))))
            return true;
        inDoubt = true;
        return false;
    }

    /// <summary>A lower limit on the moves of the tasks without a seat: those overtaken, those that overfill, those of stations to close.</summary>
    private int MovesToCome(int turn)
    {
        var moves = 0;
        Array.Clear(mayStay);
        foreach (var task in shop.Order.AsSpan(turn))
        {
            earliest[task] = 0;
            foreach (var before in shop.Index.Before[task])
                earliest[task] = Math.Max(earliest[task], shop.Turn[before] < turn ? seating.Seats[before].Flow : earliest[before]);
            mayStay[task] = homes[task].Slot is not null && earliest[task] <= (homes[task] with { Leg = legs[^1] }).Flow;
            if (!mayStay[task] && shop.Pinned[task])
                return Never;
            moves += mayStay[task] ? 0 : 1;
        }

        closings.Clear();
        foreach (var (seat, longestFirst) in stations)
        {
            var (staying, leaving) = (0, 0);
            foreach (var task in longestFirst[0])
                staying += mayStay[task] ? 1 : 0;
            for (var m = 0; m < longestFirst.Length && staying > 0; m++)
                leaving = Math.Max(leaving, staying - MostThatFit(seat, longestFirst[m], m, turn));
            moves += leaving;
            if (seat.Tasks.Count == 0 && staying > leaving)
                closings.Add(staying - leaving);
        }

        var surplus = closings.Count - (long)quest.Operators;
        foreach (var slot in seating.Slots)
        {
            foreach (var tasks in slot.Tasks)
                surplus += seating.Operators(tasks);
        }

        if (surplus > closings.Count)
            return Never;
        closings.Sort();
        for (var k = 0; k < surplus; k++)
            moves += closings[k];
        return Math.Max(moves, intake.Fewest(seating, homes, mayStay, turn));
    }

    private int MostThatFit(Seat seat, int[] longestFirst, int model, int turn)
    {
        var (room, used, count) = (seating.Room(seat.Slot, Math.Max(seating.Operators(seat.Tasks), replicasToCome[turn])), 0.0, 0);
        foreach (var task in seat.Tasks)
            used += shop.Busy[task][model];
        for (var k = longestFirst.Length - 1; k >= 0; k--)
        {
            if (mayStay[longestFirst[k]] && (used += shop.Busy[longestFirst[k]][model]) <= room)
                count++;
        }

        return count;
    }
}
