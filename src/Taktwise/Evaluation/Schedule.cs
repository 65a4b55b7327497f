using System.Numerics;

namespace Taktwise;

/// <summary>
/// The earliest start of every task on a sided line, at speed 1: all the sides of a position share one speed.
/// </summary>
internal sealed class Schedule
{
    private readonly BigInteger[] starts;
    private readonly BigInteger[] whole;

    // From a task's start until its operator is ready for the next.
    private readonly BigInteger[] busy;

    /// <summary>
    /// Schedules the tasks with the durations that <paramref name="measure"/> makes of their times per model.
    /// </summary>
    public Schedule(Placement placement, Func<long[], BigInteger> measure)
    {
        var staff = placement.Index.Workforce;
        whole = new BigInteger[placement.Index.Whole.Length];
        busy = new BigInteger[whole.Length];
        for (var task = 0; task < whole.Length; task++)
        {
            var worker = placement[task]?.Station.Slowest.Worker ?? Workforce.Anyone;
            whole[task] = measure(staff.Whole(worker, task)) * staff.Factor(worker, task);
            busy[task] = measure(staff.Busy(worker, task)) * staff.Factor(worker, task);
            if (placement[task] is { Station.After: [_, ..] after, Turn: var turn })
                busy[task] +=
                    measure([.. Enumerable.Repeat(after[turn].Total, placement.Index.Weights.Length)]) * staff.Scale;
        }

        var waits = Waits(placement);

        // Tasks that wait for one another in a ring must start together, which works only if none of those waits takes
        // time.
        var ring = Graph.Components(Array.ConvertAll(waits, list => list.ConvertAll(wait => wait.Task)));
        var ringStarts = new BigInteger[waits.Length];
        var stuck = new SortedSet<int>();
        foreach (var task in Enumerable.Range(0, waits.Length).OrderBy(task => ring[task]))
        {
            foreach (var (other, time) in waits[task])
            {
                if (ring[other] != ring[task])
                    ringStarts[ring[task]] = BigInteger.Max(ringStarts[ring[task]], ringStarts[ring[other]] + time);
                else if (!time.IsZero)
                    stuck.Add(ring[task]);
            }
        }

        starts = Array.ConvertAll(ring, number => ringStarts[number]);
        if (stuck.Count > 0)
            Deadlocks =
            [
                .. Enumerable
                    .Range(0, ring.Length)
                    .Where(task => stuck.Contains(ring[task]))
                    .GroupBy(task => ring[task], (_, tasks) => tasks.ToArray()),
            ];
    }

    /// <summary>Groups of tasks that wait for one another, so that none can start.</summary>
    public IReadOnlyList<int[]> Deadlocks { get; } = [];

    public BigInteger Start(int task) => starts[task];

    public BigInteger Finish(int task) => starts[task] + whole[task];

    /// <summary>When its tasks are finished and its operator is ready for the next unit.</summary>
    public BigInteger LatestFinish(Workload station) =>
        station.Assigned.Tasks.Max(entry => starts[entry.Task] + BigInteger.Max(whole[entry.Task], busy[entry.Task]));

    /// <summary>For each task, the tasks whose start it must follow, and by how long.</summary>
    private List<(int Task, BigInteger Time)>[] Waits(Placement placement)
    {
        var index = placement.Index;
        var waits = new List<(int Task, BigInteger Time)>[whole.Length];
        for (var task = 0; task < waits.Length; task++)
        {
            waits[task] = [];
            if (placement[task] is not { } spot)
                continue;
            if (spot.Turn > 0 && spot.Station.Assigned.Tasks[spot.Turn - 1].Task is var previous)
                waits[task].Add((previous, busy[previous]));
            foreach (var before in index.Before[task])
            {
                if (placement[before]?.Position == spot.Position)
                    waits[task].Add((before, whole[before]));
            }
        }

        foreach (
            var pair in index.Line.Synchronous.Select(index.Indexes).Where(pair => placement.Face(pair[0], pair[1]))
        )
        {
            waits[pair[0]].Add((pair[1], 0));
            waits[pair[1]].Add((pair[0], 0));
        }

        return waits;
    }
}
