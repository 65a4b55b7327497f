namespace Taktwise.Search;

/// <summary>Who stands at each station of an allocation. Someone at a station without jobs counts as no operator.</summary>
internal sealed class Manning
{
    /// <summary>The station of a worker who has none.</summary>
    public const int Bench = -1;

    private const int MostCrewsKept = 2000;

    private readonly Allocation allocation;
    private readonly Roster roster;
    private readonly List<int>[] members;
    private readonly int[] stationOf;
    private readonly Crew?[] lone;
    private readonly Dictionary<string, Crew> crews = [];
    private readonly List<(int Worker, int From)> moved = [];
    private readonly List<int> jobs = [];

    public Manning(Allocation allocation, Roster roster)
    {
        this.allocation = allocation;
        this.roster = roster;
        members = Array.ConvertAll(allocation.Stations, _ => new List<int>());
        stationOf = new int[roster.KindOf.Length];
        lone = new Crew[roster.Kinds.Length];
        Array.Fill(stationOf, Bench);
        for (var station = 0; station < members.Length; station++)
            Refresh(station);
    }

    public Roster Roster => roster;

    /// <summary>Whether more workers are pinned to some station than it has room for. No move mends that.</summary>
    public bool HasUnseatedPin { get; set; }

    /// <summary>Those who have moved since the last <see cref="Keep"/>.</summary>
    public IReadOnlyList<(int Worker, int From)> Moved => moved;

    public IReadOnlyList<int> At(int station) => members[station];

    public int StationOf(int worker) => stationOf[worker];

    public bool HasRoom(int station) => members[station].Count < allocation.Problem.ReplicaLevels[^1];

    public bool MayStand(int worker, int station)
    {
        var kind = roster.Kinds[roster.KindOf[worker]];
        return station == Bench
            ? !kind.IsPinned
            : kind.MayStand(allocation.Positions[station / allocation.Sides], station % allocation.Sides);
    }

    public Crew Alone(int worker) => lone[roster.KindOf[worker]] ??= new(allocation.Problem, [roster.KindOf[worker]]);

    /// <summary>No change of the jobs may be pending.</summary>
    public void Move(int worker, int station)
    {
        moved.Add((worker, stationOf[worker]));
        Put(worker, station);
    }

    public void Keep() => moved.Clear();

    public void Undo()
    {
        for (var last = moved.Count - 1; last >= 0; last--)
            Put(moved[last].Worker, moved[last].From);
        moved.Clear();
    }

    /// <summary>The workers that a station uses: those pinned to it first, and no more than its replicas.</summary>
    public int[] Working(int station) =>
        [.. members[station].OrderBy(worker => MayStand(worker, Bench)).Take(allocation.Stations[station].Operators)];

    private void Put(int worker, int station)
    {
        var from = stationOf[worker];
        stationOf[worker] = station;
        if (from != Bench)
        {
            members[from].Remove(worker);
            Refresh(from);
        }

        if (station != Bench)
        {
            members[station].Add(worker);
            Refresh(station);
        }
    }

    private void Refresh(int station)
    {
        var load = allocation.Stations[station];
        jobs.Clear();
        jobs.AddRange(load.Jobs);
        foreach (var job in jobs)
            allocation.Remove(job, allocation.Places[job]);
        load.Man(CrewOf(members[station]));
        foreach (var job in jobs)
            allocation.Add(job, allocation.Places[job]);
    }

    private Crew CrewOf(List<int> workers)
    {
        if (workers.Count == 1)
            return Alone(workers[0]);
        int[] kinds = workers.Count == 0 ? [] : [.. workers.Select(worker => roster.KindOf[worker]).Order()];
        var key = kinds.Length == 0 ? "" : string.Join(' ', kinds);
        if (crews.TryGetValue(key, out var known))
            return known;
        if (crews.Count == MostCrewsKept)
            crews.Clear();
        return crews[key] = new(allocation.Problem, kinds);
    }
}
