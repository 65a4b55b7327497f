namespace Taktwise.Planning;

/// <summary>Mans the stations of an assignment: with those who were named, and else with whoever suits best.</summary>
/// <param name="index">The line.</param>
/// <param name="places">By task.</param>
/// <param name="areReplicasOpen">Whether a station has the fewest replicas that keep the cycle time, unless told.</param>
internal sealed class TodayCrews(LineIndex index, IReadOnlyList<TaskPlace?> places, bool areReplicasOpen)
{
    private readonly Line line = index.Line;
    private readonly Workforce staff = index.Workforce;

    /// <summary>The assignment with its workers, or with its replicas where the line lets them be chosen.</summary>
    /// <exception cref="LineException">A place names a worker whom the line lacks.</exception>
    public Assignment Man(Assignment assignment)
    {
        if (line.Workers.Count == 0)
            return line.MaxReplicas is null ? assignment : new([.. assignment.Stations.Select(WithReplicas)]);
        var stations = assignment.Stations.OrderBy(station => (station.Position, station.Side)).ToArray();
        var crews = Array.ConvertAll(stations, Named);
        var free = Enumerable.Range(0, line.Workers.Count).Except(crews.SelectMany(crew => crew)).ToList();

        // Where the places name people, they say more recently who stands where than the line does.
        var usesCurrent = crews.All(crew => crew.Count == 0);
        int? Home(int worker) =>
            (usesCurrent ? line.Workers[worker].CurrentStation : null)
            ?? (line.Workers[worker].Absent ? null : line.Workers[worker].Station);
        foreach (var position in free.GroupBy(Home).Where(group => group.Key is not null).ToList())
        {
            var here = Enumerable.Range(0, stations.Length).Where(k => stations[k].Position == position.Key).ToList();
            var left = position.ToList();
            Match(stations, crews, here, left);
            if (!line.IsSided && here.Count > 0)
                crews[here[0]].AddRange(left);
            free.RemoveAll(worker => here.Exists(k => crews[k].Contains(worker)));
        }

        free.RemoveAll(worker => line.Workers[worker].Absent);
        Match(stations, crews, [.. Enumerable.Range(0, stations.Length)], free);
        return new([.. stations.Select((station, k) => station with { Workers = crews[k] })]);
    }

    private AssignedStation WithReplicas(AssignedStation station) =>
        station with
        {
            Replicas = station.Tasks.Max(entry => places[entry.Task]?.Replicas) ?? Needed(station),
        };

    private int Needed(AssignedStation station)
    {
        var alone = new Workload(index, station);
        if (!areReplicasOpen || line is not { MaxReplicas: { } most, CycleLimit: { } cycle })
            return alone.CalledFor;
        return (int)Fraction.Max(1, Fraction.Min(alone.Need() / cycle, most)).Ceiling();
    }

    private List<int> Named(AssignedStation station) =>
        [.. station.Tasks.SelectMany(entry => places[entry.Task]?.Workers ?? []).Distinct().Select(IndexOf)];

    private int IndexOf(string id) =>
        staff.IndexOf(id)
        ?? throw new LineException(
            FaultCode.UnknownWorker,
            $"Today's assignment has worker {id:worker}, whom the line lacks. Remove them there, or add them to the line."
        );

    /// <summary>Fills the vacancies of some stations from the free workers, and takes those off that list.</summary>
    private void Match(AssignedStation[] stations, List<int>[] crews, List<int> among, List<int> free)
    {
        int Vacancies(int k) =>
            line.MaxReplicas is null ? new Workload(index, stations[k]).CalledFor - crews[k].Count
            : crews[k].Count == 0 ? WithReplicas(stations[k]).Replicas
            : 0;
        var seats = among.SelectMany(k => Enumerable.Repeat(k, Math.Clamp(Vacancies(k), 0, free.Count))).ToArray();
        var costs = Array.ConvertAll(seats, k => free.Select(worker => Cost(stations[k], worker)).ToArray());
        var chosen = Search.BottleneckMatching.Of(costs, free.Count);
        for (var seat = 0; seat < seats.Length; seat++)
        {
            if (chosen[seat] >= 0)
                crews[seats[seat]].Add(free[chosen[seat]]);
        }

        var seated = chosen.Where(place => place >= 0).Select(place => free[place]).ToHashSet();
        free.RemoveAll(seated.Contains);
    }

    // Each task that the worker cannot do, and the wrong side, outweighs any time.
    private double Cost(AssignedStation station, int worker)
    {
        var work = new Workload(index, station with { Workers = [worker] });
        var faults = station.Tasks.Count(entry => !staff.Can(worker, entry.Task));
        faults += line.IsSided && line.Workers[worker].Side is { } side && side != work.Side ? 1 : 0;
        return faults > 0 ? 1e20 * faults : work.Need().ToDouble();
    }
}
