namespace Taktwise.Search;

/// <summary>Mans an allocation whose jobs are placed: the pinned, then those of a start, then whoever suits best.</summary>
internal static class FirstCrews
{
    /// <param name="allocation">Its stations have nobody yet.</param>
    /// <param name="start">It may name workers who are absent, or pinned elsewhere.</param>
    /// <param name="indexOf">The allocation's position for each of the start's.</param>
    public static void Man(Allocation allocation, Assignment? start, Func<int, int> indexOf)
    {
        var manning = allocation.Manning!;
        var roster = manning.Roster;
        var free = roster.Workers.ToList();
        bool Seat(int worker, int station)
        {
            var isSeated = free.Contains(worker) && manning.HasRoom(station) && manning.MayStand(worker, station);
            if (isSeated && free.Remove(worker))
                manning.Move(worker, station);
            return isSeated;
        }

        var given = (start?.Stations ?? [])
            .Select(station => (Index: (indexOf(station.Position) * allocation.Sides) + station.Side, Station: station))
            .ToList();
        var homes = given.SelectMany(entry => entry.Station.Workers, (entry, worker) => (worker, entry.Index)).ToList();
        var pinned = roster.Kinds.Where(kind => kind.IsPinned).OrderBy(kind => kind.PinnedSide < 0);
        foreach (var worker in pinned.Select(kind => kind.Members[0]))
        {
            var stations = Enumerable.Range(0, allocation.Stations.Length);
            var homeFirst = stations.OrderBy(station => !homes.Contains((worker, station)));
            manning.HasUnseatedPin |= !homeFirst.Any(station => Seat(worker, station));
        }

        foreach (var (worker, station) in homes)
            Seat(worker, station);
        if (roster.IsNamed)
        {
            Match(allocation, free);
        }
        else
        {
            // Each station has one operator even while it has no jobs, so that it can take some.
            var extra = given.SelectMany(entry => Enumerable.Repeat(entry.Index, entry.Station.Replicas - 1));
            var manned = Enumerable
                .Range(0, allocation.Stations.Length)
                .OrderBy(k => allocation.Stations[k].Count == 0);
            foreach (var station in manned.Concat(extra).TakeWhile(_ => free.Count > 0))
                Seat(free[^1], station);
        }

        manning.Keep();
    }

    // The busiest stations are served first, since there may be too few workers for all.
    private static void Match(Allocation allocation, List<int> free)
    {
        var manning = allocation.Manning!;
        var stations = allocation.Stations;
        int Vacancies(int station) => Math.Max(1, stations[station].Operators) - manning.At(station).Count;
        var seats = Ranking
            .By(stations.Length, station => -stations[station].Work - stations[station].Count)
            .SelectMany(station => Enumerable.Repeat(station, Math.Max(0, Vacancies(station))))
            .Take(free.Count)
            .ToArray();
        var costs = Array.ConvertAll(seats, seat => free.Select(worker => Cost(allocation, seat, worker)).ToArray());
        foreach (var (seat, place) in BottleneckMatching.Of(costs, free.Count).Index())
        {
            if (manning.MayStand(free[place], seats[seat]))
                manning.Move(free[place], seats[seat]);
        }
    }

    // A job that the worker cannot do outweighs any time.
    private static double Cost(Allocation allocation, int station, int worker)
    {
        var crew = allocation.Manning!.Alone(worker);
        double cost = 0;
        foreach (var job in allocation.Stations[station].Jobs)
            cost += crew.Able.Has(job) ? crew.Table.Work[job] : allocation.Problem.TotalSpan + 1.0;
        return cost;
    }
}
