using System.Collections;

namespace Taktwise.CpSat;

/// <summary>Rules out positions that leave no room for the work before a task, or after it.</summary>
internal sealed class PositionRanges
{
    // The closure is quadratic in the tasks.
    private const int MostTasks = 1500;

    private readonly long[] head,
        tail;
    private readonly bool isU;
    private readonly int positions;

    public PositionRanges(ModelScope scope, int positions)
    {
        isU = scope.Line.Layout == Layout.U;
        this.positions = positions;
        var ticks = scope.Ticks;
        var before = scope.Ticks.Index.Before;
        head = new long[before.Length];
        tail = new long[before.Length];
        var room =
            scope.Capacity(ticks.Fastest * ticks.Replicas.Max(), ticks.Least) * Math.Max(1, scope.Line.SideNames.Count);
        if (before.Length > MostTasks || room <= 0)
            return;
        var upTo = new BitArray[before.Length];
        foreach (var task in Graph.Order(before))
            upTo[task] = before[task]
                .Aggregate(new BitArray(before.Length) { [task] = true }, (all, other) => all.Or(upTo[other]));
        var tasks = Enumerable.Range(0, before.Length).ToArray();
        foreach (var task in tasks)
        {
            head[task] = Positions(Array.FindAll(tasks, other => upTo[task][other]));
            tail[task] = Positions(Array.FindAll(tasks, other => upTo[other][task]));
        }

        long Positions(int[] work) => (ticks.Least.Busy.Max(row => work.Sum(task => row[task])) + room - 1) / room;
    }

    public bool Allow(int task, int position, Leg leg) =>
        isU
            ? position >= (leg == Leg.Front ? head : tail)[task]
            : position >= head[task] && positions + 1 - position >= tail[task];
}
