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
    private readonly Dictionary<Destination, decimal> needs;
    private readonly Lazy<HashSet<Breach>> brokenAnyway;

    public Mover(Balance balance, string id)
    {
        var line = balance.Line;
        var places = PlaceLists.Of(balance);
        unpaced = line.Unpaced();
        cycle = line.CycleLimit?.ToDecimal() ?? balance.CycleTime;
        tasks = line.Tasks.ToDictionary(each => each.Id);
        index = new(unpaced);
        task = tasks[id];
        now = Array.Find(places, place => place.Task == id);
        others = [.. places.Where(place => place.Task != id)];
        needs = balance.Stations.ToDictionary(Destination.Of, station => station.CycleTime);
        brokenAnyway = new(() => new(Measure(others).Breaches, Breach.Sameness));
    }

    private Leg?[] Legs =>
        unpaced.Layout != Layout.U ? [null]
        : now?.Leg == Leg.Back ? [Leg.Back, Leg.Front]
        : [Leg.Front, Leg.Back];

    /// <summary>Every task's place after the move, which is made even if it breaks rules.</summary>
    public TaskPlace[] To(Destination destination) => Ways(destination, Legs).MinBy(way => Judge(way, destination))!;

    public TaskPlace[] ToOtherLeg() => Ways(Destination.Of(now!), [Legs[^1]]).First();

    /// <summary>How the task would fare at each of these stations.</summary>
    public Dictionary<Destination, Fit> Fits(
        IEnumerable<Destination> destinations,
        CancellationToken cancellation = default
    )
    {
        // Most stations are ruled out by precedence alone, which needs no measuring.
        var earliest = others
            .Where(place => task.After.Contains(place.Task))
            .Select(place => Flow(place.Position, place.Leg))
            .Append(long.MinValue)
            .Max();
        var latest = others
            .Where(place => tasks[place.Task].After.Contains(task.Id))
            .Select(place => Flow(place.Position, place.Leg))
            .Append(long.MaxValue)
            .Min();
        return destinations.ToDictionary(
            destination => destination,
            destination =>
            {
                var best = Fit.Breaks;
                foreach (
                    var way in Ways(
                        destination,
                        Legs.Where(leg =>
                            Flow(destination.Position, leg) is var flow && flow >= earliest && flow <= latest
                        )
                    )
                )
                {
                    cancellation.ThrowIfCancellationRequested();
                    best = (Fit)Math.Min((int)best, (int)Judge(way, destination).Fit);
                    if (best == Fit.Fits)
                        break;
                }

                return best;
            }
        );
    }

    /// <summary>Rises along the product's way: out by the front legs, home by the back legs.</summary>
    private static long Flow(int position, Leg? leg) => leg == Leg.Back ? uint.MaxValue - position : position;

    private IEnumerable<TaskPlace[]> Ways(Destination destination, IEnumerable<Leg?> legs)
    {
        foreach (var leg in legs)
        {
            var there = others.ToLookup(place => Destination.Of(place) == destination && place.Leg == leg);
            TaskPlace[] mates = [.. there[true]];
            var moved = new TaskPlace(task.Id, destination.Position) { Side = destination.Side, Leg = leg };

            // Only where sides wait for each other does the turn change the time needed.
            for (var turn = mates.Length; turn >= (unpaced.IsSided ? 0 : mates.Length); turn--)
                yield return
                [
                    .. there[false],
                    .. PlaceLists.InWorkingOrder([.. mates[..turn], moved, .. mates[turn..]], tasks),
                ];
        }
    }

    private (Fit Fit, int Broken, decimal Need) Judge(TaskPlace[] way, Destination destination)
    {
        var balance = Measure(way);
        var broken = balance.Breaches.Count(breach => !brokenAnyway.Value.Contains(breach));

        // The station that the task leaves counts too if it gets slower, as when it loses a replica.
        var need = balance
            .Stations.Where(station =>
                station.Position == destination.Position
                || station.CycleTime > needs.GetValueOrDefault(Destination.Of(station))
            )
            .Max(station => station.CycleTime);
        return (
            broken > 0 ? Fit.Breaks
            : need > cycle ? Fit.Overloads
            : Fit.Fits,
            broken,
            need
        );
    }

    private Balance Measure(TaskPlace[] places) =>
        Evaluator.Evaluate(
            index,
            new([
                .. places
                    .GroupBy(Destination.Of)
                    .Select(station => new AssignedStation(
                        station.Key.Position,
                        Math.Max(0, unpaced.SideNames.ToList().IndexOf(station.Key.Side!)),
                        [
                            .. station
                                .OrderBy(place => place.Leg)
                                .Select(place => new AssignedTask(
                                    index.Indexes([place.Task])[0],
                                    place.Leg ?? Leg.Front
                                )),
                        ]
                    )),
            ])
        );
}
