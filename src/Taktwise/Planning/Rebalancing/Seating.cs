using System.Runtime.InteropServices;

namespace Taktwise.Planning;

/// <summary>A position in a search. <c>Position</c> is its number today, or 0 if it is new; <c>Rank</c> is its place in the line.</summary>
internal sealed class Slot(int position, int sides, double speed)
{
    public int Position => position;

    public double Speed => speed;

    public int Rank { get; set; }

    /// <summary>The tasks of each side.</summary>
    public List<int>[] Tasks { get; } = [.. Enumerable.Range(0, sides).Select(_ => new List<int>())];
}

internal readonly record struct Seat(Slot Slot, int Side, Leg Leg)
{
    /// <summary>Rises along the product's way.</summary>
    public int Flow => Leg == Leg.Back ? int.MaxValue - Slot.Rank : Slot.Rank;

    public List<int> Tasks => Slot.Tasks[Side];
}

/// <summary>The seats that a search has given the tasks so far, and what each station then needs.</summary>
internal sealed class Seating(Shop shop, double cycle)
{
    private readonly double[] sums = new double[2 * shop.Busy[0].Length];
    private readonly Sequencer sequencer = new(shop);

    public List<Slot> Slots { get; } = [];

    /// <summary>By task. A task with no seat has no slot.</summary>
    public Seat[] Seats { get; } = new Seat[shop.Order.Length];

    public Slot Insert(int rank, int position)
    {
        Slots.Insert(rank, new(position, shop.Sides, shop.Speed(position)));
        Renumber(rank);
        return Slots[rank];
    }

    public void Remove(int rank)
    {
        Slots.RemoveAt(rank);
        Renumber(rank);
    }

    public void Put(int task, Seat seat)
    {
        if (Seats[task].Slot is not null)
            Seats[task].Tasks.Remove(task);
        Seats[task] = seat;
        if (seat.Slot is not null)
            seat.Tasks.Add(task);
    }

    public int Operators(List<int> tasks)
    {
        var replicas = 0;
        foreach (var task in tasks)
            replicas = Math.Max(replicas, shop.Replicas[task]);
        return replicas;
    }

    /// <summary>The work, at speed 1, that fits into one cycle.</summary>
    public double Room(Slot slot, int replicas) => cycle * slot.Speed * replicas * Shop.Slack;

    /// <summary>The work beyond the station's room, leaving aside waits for other sides.</summary>
    public double Excess(Slot slot, List<int> tasks, int replicas)
    {
        Array.Clear(sums);
        var (models, longest) = (sums.Length / 2, 0.0);
        foreach (var task in CollectionsMarshal.AsSpan(tasks))
        {
            var (busy, whole, offset) = (shop.Busy[task], shop.Whole[task], Seats[task].Leg == Leg.Back ? models : 0);
            for (var m = 0; m < models; m++)
            {
                sums[offset + m] += busy[m];
                longest = Math.Max(longest, whole[m]);
            }
        }

        var (front, back) = (0.0, 0.0);
        for (var m = 0; m < models; m++)
            (front, back) = (Math.Max(front, sums[m]), Math.Max(back, sums[models + m]));
        return Math.Max(0, Math.Max(front + back, longest) + Margin(slot) - Room(slot, replicas));
    }

    /// <summary>The best timetable that was found for a position of a sided line.</summary>
    public Timetable Timetable(Slot slot, int steps) => sequencer.Fit(Seats, slot, Room(slot, 1) - Margin(slot), steps);

    /// <summary>Counts the station's breaches of rules other than time and precedence. Seating more tasks never lowers it.</summary>
    public int Breaches(Slot slot, int side)
    {
        var (tasks, line, count) = (slot.Tasks[side], shop.Line, 0);
        foreach (var task in CollectionsMarshal.AsSpan(tasks))
        {
            count += shop.Allows(task, slot.Position, side) ? 0 : 1;
            foreach (var mate in shop.Apart[task])
                count += Seats[mate].Slot == slot && Seats[mate].Side == side ? 1 : 0;
            foreach (var mate in shop.Together[task])
                count += Seats[mate].Slot is { } other && (other != slot || Seats[mate].Side != side) ? 1 : 0;
            foreach (var mate in shop.Synchronous[task])
                count += Seats[mate].Slot is { } other && (other != slot || Seats[mate].Side == side) ? 1 : 0;
        }

        return line.Limits.Count == 0 && line.MaxEquipmentKinds is null ? count : count + OverCaps(tasks);
    }

    public Assignment ToAssignment(int steps)
    {
        var stations = new List<AssignedStation>();
        foreach (var (k, slot) in Slots.Where(slot => slot.Tasks.Any(tasks => tasks.Count > 0)).Index())
        {
            var order = shop.Line.IsSided ? Timetable(slot, steps).Order : [.. slot.Tasks[0].OrderBy(task => (Seats[task].Leg, shop.Turn[task]))];
            stations.AddRange(order.GroupBy(task => Seats[task].Side).Select(side =>
                new AssignedStation(shop.HasFixedPositions ? slot.Position : k + 1, side.Key, [.. side.Select(task => new AssignedTask(task, Seats[task].Leg))])));
        }

        return new(stations);
    }

    private int OverCaps(List<int> tasks) =>
        shop.Line.Limits.Count(limit => tasks.Sum(task => shop.Line.Tasks[task].Quantities.GetValueOrDefault(limit.Key)) > limit.Value)
        + (shop.Line.MaxEquipmentKinds is { } most ? Math.Max(0, tasks.SelectMany(task => shop.Line.Tasks[task].Needs).Distinct().Count() - most) : 0);

    private double Margin(Slot slot)
    {
        if (shop.Margin is not { } margin)
            return 0;
        var variance = 0L;
        foreach (var tasks in slot.Tasks)
        {
            foreach (var task in tasks)
                variance += margin.Variances[task];
        }

        return SafetyMargin.Grains(variance) * (double)margin.Grain;
    }

    private void Renumber(int from)
    {
        for (var rank = from; rank < Slots.Count; rank++)
            Slots[rank].Rank = rank;
    }
}
