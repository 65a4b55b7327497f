namespace Taktwise.Planning;

/// <summary>One worker who takes another station than today's.</summary>
public sealed class WorkerMove
{
    internal WorkerMove(Worker worker, Station? from, Station to)
    {
        Worker = worker;
        From = from;
        To = to;
    }

    /// <summary>The worker.</summary>
    public Worker Worker { get; }

    /// <summary>Their station in today's assignment; null for one who has none.</summary>
    public Station? From { get; }

    /// <summary>Their station in the new balance.</summary>
    public Station To { get; }

    /// <summary>Every worker of the later balance, with their station in each.</summary>
    internal static List<WorkerMove> Pair(Balance before, Balance after)
    {
        var was = new Dictionary<string, Station>();
        foreach (var station in before.Stations)
        {
            foreach (var worker in station.Workers)
                was.TryAdd(worker.Id, station);
        }

        return
        [
            .. after.Stations.SelectMany(
                station => station.Workers,
                (station, worker) => new WorkerMove(worker, was.GetValueOrDefault(worker.Id), station)
            ),
        ];
    }
}
