using Taktwise.Planning;

namespace Taktwise.Editing;

/// <summary>Moves one task by hand, choosing its leg and turn. Only the evaluator says what a move breaks.</summary>
internal sealed class Mover
{
    private readonly Line unpaced;
    private readonly decimal cycle;
    private readonly WorkTask task;
    private readonly TaskPlace? now;
    private readonly TaskPlace[] others;
    private readonly Dictionary<string, WorkTask> tasks;
    private readonly LineIndex index;
    private readonly Dictionary<Berth, decimal> needs;
    private readonly Lazy<HashSet<Breach>> brokenAnyway;

    public Mover(Balance balance, string id)
    {
        var (line, places) = (balance.Line, Seats.Of(balance));
        (unpaced, cycle) = (line with { CycleTime = null, Horizon = null }, line.CycleLimit?.ToDecimal() ?? balance.CycleTime);
        (tasks, index) = (line.Tasks.ToDictionary(each => each.Id), new(unpaced));
        (task, now, others) = (tasks[id], Array.Find(places, place => place.Task == id), [.. places.Where(place => place.Task != id)]);
        needs = balance.Stations.ToDictionary(Berth.Of, station => station.CycleTime);
        brokenAnyway = new(() => new(Measure(others).Breaches, Breach.Sameness));
    }

    private Leg?[] Legs => unpaced.Layout != Layout.U ? [null] : now?.Leg == Leg.Back ? [Leg.Back, Leg.Front] : [Leg.Front, Leg.Back];

    /// <summary>Every task's place after the move, which is made even if it breaks rules.</summary>
    public TaskPlace[] To(Berth berth) => Ways(berth, Legs).MinBy(way => Judge(way, berth))!;

    public TaskPlace[] ToOtherLeg() => Ways(Berth.Of(now!), [Legs[^1]]).First();

    /// <summary>How the task would fare at each of these stations.</summary>
    public Dictionary<Berth, Fit> Fits(IEnumerable<Berth> berths, CancellationToken cancellation = default)
    {
        // Most stations are ruled out by precedence alone, which needs no measuring.
        var earliest = others.Where(place => task.After.Contains(place.Task)).Select(place => Flow(place.Position, place.Leg)).Append(long.MinValue).Max();
        var latest = others.Where(place => tasks[place.Task].After.Contains(task.Id)).Select(place => Flow(place.Position, place.Leg)).Append(long.MaxValue).Min();
        return berths.ToDictionary(berth => berth, berth =>
        {
            var best = Fit.Breaks;
            foreach (var way in Ways(berth, Legs.Where(leg => Flow(berth.Position, leg) is var flow && flow >= earliest && flow <= latest)))
            {
                cancellation.ThrowIfCancellationRequested();
                best = (Fit)Math.Min((int)best, (int)Judge(way, berth).Fit);
                if (best == Fit.Fits)
                    break;
            }

            return best;
        });
    }

    /// <summary>Rises along the product's way: out by the front legs, home by the back legs.</summary>
    private static long Flow(int position, Leg? leg) => leg == Leg.Back ? uint.MaxValue - position : position;

    private IEnumerable<TaskPlace[]> Ways(Berth berth, IEnumerable<Leg?> legs)
    {
        foreach (var leg in legs)
        {
            var there = others.ToLookup(place => Berth.Of(place) == berth && place.Leg == leg);
            TaskPlace[] mates = [.. there[true]];
            var moved = new TaskPlace(task.Id, berth.Position) { Side = berth.Side, Leg = leg };

            // Only where sides wait for each other does the turn change the time needed.
            for (var turn = mates.Length; turn >= (unpaced.IsSided ? 0 : mates.Length); turn--)
                yield return [.. there[false], .. Seats.InWorkingOrder([.. mates[..turn], moved, .. mates[turn..]], tasks)];
        }
    }

    private (Fit Fit, int Broken, decimal Need) Judge(TaskPlace[] way, Berth berth)
    {
        var balance = Measure(way);
        var broken = balance.Breaches.Count(breach => !brokenAnyway.Value.Contains(breach));

        // The station that the task leaves counts too if it gets slower, as when it loses a replica.
        var need = balance.Stations.Where(station => station.Position == berth.Position || station.CycleTime > needs.GetValueOrDefault(Berth.Of(station))).Max(station => station.CycleTime);
        return (broken > 0 ? Fit.Breaks : need > cycle ? Fit.Overloads : Fit.Fits, broken, need);
    }

    private Balance Measure(TaskPlace[] places) => Evaluator.Evaluate(index, new(
    [
        .. places.GroupBy(Berth.Of).Select(station => new AssignedStation(
            station.Key.Position,
            Math.Max(0, unpaced.SideNames.ToList().IndexOf(station.Key.Side!)),
            [.. station.OrderBy(place => place.Leg).Select(place => new AssignedTask(index.Indexes([place.Task])[0], place.Leg ?? Leg.Front))])),
    ]));
}
