using Taktwise.Planning;

namespace Taktwise.Editing;

/// <summary>Moves one task by hand, choosing its leg and turn. The stations keep their workers and replicas.</summary>
internal sealed class Mover
{
    private readonly Line line;
    private readonly MoveJudge judge;
    private readonly WorkTask task;
    private readonly TaskPlace? now;
    private readonly TaskPlace[] others;
    private readonly Dictionary<string, WorkTask> tasks;
    private readonly Lazy<HashSet<Breach>> brokenAnyway;

    public Mover(Balance balance, string id)
    {
        line = balance.Line;
        judge = new(balance);
        tasks = line.Tasks.ToDictionary(each => each.Id);
        task = tasks[id];
        now = Array.Find(PlaceLists.Of(balance), place => place.Task == id);
        others = Crews.Without(balance, id);

        // A pinned worker whom the task leaves idle is the move's doing.
        brokenAnyway = new(() =>
            new(
                judge.Measure(others).Breaches.Where(breach => breach.Worker is null || judge.Broken.Contains(breach)),
                Breach.Sameness
            )
        );
    }

    private Leg?[] Legs =>
        line.Layout != Layout.U ? [null]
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
            var moved = Crews.Manned(
                new(task.Id, destination.Position) { Side = destination.Side, Leg = leg },
                now,
                others
            );

            // Only where sides wait for each other does the turn change the time needed.
            for (var turn = mates.Length; turn >= (line.IsSided ? 0 : mates.Length); turn--)
                yield return
                [
                    .. there[false],
                    .. PlaceLists.InWorkingOrder([.. mates[..turn], moved, .. mates[turn..]], tasks),
                ];
        }
    }

    private (Fit Fit, int Broken, decimal Need) Judge(TaskPlace[] way, Destination destination) =>
        judge.Judge(way, destination, brokenAnyway.Value);
}
