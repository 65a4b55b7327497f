namespace Taktwise.Planning;

/// <summary>A working order for one position, how far it overruns, and whether it is certain that every order overruns.</summary>
internal sealed record Timetable(int[] Order, double Excess, bool IsHopeless);

/// <summary>Orders the tasks of one position of a sided line: first as today, then in every order of rising starts.</summary>
internal sealed class Sequencer(Shop shop)
{
    private readonly double[] busy = Array.ConvertAll(shop.Busy, times => times.Max());
    private readonly double[] whole = Array.ConvertAll(shop.Whole, times => times.Max());
    private readonly double[] finish = new double[shop.Order.Length];
    private readonly List<int> order = [];

    // Synchronous tasks that take no time may overlap in ways that this search does not try.
    private readonly bool triesEveryOrder = shop.Line.Synchronous.Count == 0 || shop.Busy.All(times => times.Max() > 0);
    private Seat[] seats = [];
    private int[][] groups = [];
    private int[] best = [];
    private double shortest;
    private double room;
    private int stepsLeft;

    public Timetable Fit(Seat[] given, Slot slot, double limit, int steps)
    {
        best = [.. slot.Tasks.SelectMany(tasks => tasks).OrderBy(task => shop.Turn[task])];
        groups = [.. best.GroupBy(task => shop.StartGroup[task], (_, tasks) => tasks.ToArray())];
        (seats, room, shortest, stepsLeft) = (given, limit, double.PositiveInfinity, Math.Min(groups.Length + 1, 2000));
        foreach (var task in best)
            finish[task] = -1;
        Extend(new double[shop.Sides], 0, 0, asToday: true);
        stepsLeft = steps;
        Extend(new double[shop.Sides], 0, 0, asToday: false);
        var excess = double.IsInfinity(shortest) ? shop.MeanTime : Math.Max(0, shortest - room);
        return new(best, excess, excess > 0 && stepsLeft >= 0 && triesEveryOrder);
    }

    private void Extend(double[] free, double latestStart, double end, bool asToday)
    {
        if (end >= shortest || (shortest <= room && !double.IsInfinity(shortest)) || --stepsLeft < 0 || order.Count > 2000)
            return;
        if (order.Count == best.Length)
        {
            (best, shortest) = ([.. order], end);
            return;
        }

        var ready = groups.Where(group => finish[group[0]] < 0).Select(group => (Group: group, Start: Start(group, free))).Where(next => next.Start >= (asToday ? 0 : latestStart));
        foreach (var (group, start) in (asToday ? ready.Take(1) : ready.OrderBy(next => next.Start)).ToArray())
        {
            var (after, last) = ((double[])free.Clone(), end);
            foreach (var task in group)
                (after[seats[task].Side], finish[task], last) = (start + busy[task], start + whole[task], Math.Max(last, start + whole[task]));
            order.AddRange(group);
            Extend(after, start, last, asToday);
            order.RemoveRange(order.Count - group.Length, group.Length);
            foreach (var task in group)
                finish[task] = -1;
        }
    }

    /// <summary>The earliest start of tasks that start together, or -1 if they cannot come next.</summary>
    private double Start(int[] group, double[] free)
    {
        if (group.Length > 1 && group.DistinctBy(task => seats[task].Side).Count() < group.Length)
            return -1;
        var start = 0.0;
        foreach (var task in group)
        {
            start = Math.Max(start, free[seats[task].Side]);
            foreach (var before in shop.Index.Before[task])
            {
                if (seats[before].Slot != seats[task].Slot)
                    continue;
                if (finish[before] < 0)
                    return -1;
                start = Math.Max(start, finish[before]);
            }
        }

        return start;
    }
}
