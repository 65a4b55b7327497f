namespace Taktwise.Methods.Construction;

/// <summary>
/// Jobs at the stations of a straight line, for the methods that move them about. A job with seat -1 has no station.
/// </summary>
internal sealed class Grouping(MethodProblem problem)
{
    private readonly List<Bin> bins = [];

    public int[] Seats { get; } = problem.Each(_ => -1);

    /// <summary>The stations, empty ones included.</summary>
    public int Count { get; private set; }

    public List<int> Jobs(int station) => bins[station].Jobs;

    public long[] Loads(int station) => bins[station].Loads;

    public double MeanLoad(int station)
    {
        var loads = Loads(station);
        var mean = 0.0;
        for (var m = 0; m < loads.Length; m++)
            mean += problem.Shares[m] * loads[m];
        return mean;
    }

    public long Peak(int station)
    {
        var peak = 0L;
        foreach (var load in Loads(station))
            peak = Math.Max(peak, load);
        return peak;
    }

    /// <summary>0 for an empty station.</summary>
    public int Replicas(int station) => bins[station].Widest < 0 ? 0 : problem.Replicas[bins[station].Widest];

    public int Operators()
    {
        var operators = 0;
        for (var station = 0; station < Count; station++)
            operators += Replicas(station);
        return operators;
    }

    public void Clear(int stations)
    {
        Array.Fill(Seats, -1);
        for (Count = 0; Count < stations; Count++)
            Spare();
    }

    /// <summary>Takes these seats, on at least this many stations.</summary>
    public void Take(int[] seats, int stations = 0)
    {
        Clear(Math.Max(stations, seats.Max() + 1));
        for (var job = 0; job < seats.Length; job++)
        {
            if (seats[job] >= 0)
                Add(job, seats[job]);
        }
    }

    public void Add(int job, int station)
    {
        var bin = bins[Seats[job] = station];
        bin.Jobs.Add(job);
        for (var m = 0; m < bin.Loads.Length; m++)
            bin.Loads[m] += problem.Time(job, m);
        Widen(bin, job);
    }

    public void Remove(int job)
    {
        var bin = bins[Seats[job]];
        Seats[job] = -1;
        bin.Jobs.Remove(job);
        for (var m = 0; m < bin.Loads.Length; m++)
            bin.Loads[m] -= problem.Time(job, m);
        if (bin.Widest != job)
            return;
        bin.Widest = -1;
        foreach (var other in bin.Jobs)
            Widen(bin, other);
    }

    public void Move(int job, int station)
    {
        Remove(job);
        Add(job, station);
    }

    public void Empty(int station)
    {
        while (Jobs(station).Count > 0)
            Remove(Jobs(station)[^1]);
    }

    /// <summary>Opens an empty station, and moves the later ones down the line.</summary>
    public void Insert(int station)
    {
        var spare = Spare();
        bins.RemoveAt(Count++);
        bins.Insert(station, spare);
        for (var later = station + 1; later < Count; later++)
            Renumber(later);
    }

    public void DropEmptyStations()
    {
        var kept = 0;
        for (var station = 0; station < Count; station++)
        {
            if (Jobs(station).Count == 0)
                continue;
            (bins[kept], bins[station]) = (bins[station], bins[kept]);
            Renumber(kept++);
        }

        Count = kept;
    }

    public bool IsOverloaded(int station) =>
        bins[station].Widest >= 0 && Peak(station) > problem.Capacity[bins[station].Widest];

    /// <summary>Whether the station has time for one more job, with any replicas that the job brings.</summary>
    public bool HasRoom(int job, int station)
    {
        var bin = bins[station];
        var room = Math.Max(problem.Capacity[job], bin.Widest < 0 ? 0 : problem.Capacity[bin.Widest]);
        for (var m = 0; m < bin.Loads.Length; m++)
        {
            if (bin.Loads[m] + problem.Time(job, m) > room)
                return false;
        }

        return true;
    }

    public bool Clashes(int job, int station)
    {
        foreach (var other in problem.Apart[job])
        {
            if (Seats[other] == station)
                return true;
        }

        return false;
    }

    /// <summary>The last station of a direct predecessor.</summary>
    public int Earliest(int job)
    {
        var earliest = 0;
        foreach (var other in problem.Before[job])
            earliest = Math.Max(earliest, Seats[other]);
        return earliest;
    }

    /// <summary>The first station of a direct successor. All of them must have one.</summary>
    public int Latest(int job)
    {
        var latest = Count - 1;
        foreach (var other in problem.After[job])
            latest = Math.Min(latest, Seats[other]);
        return latest;
    }

    /// <summary>Whether precedence and zoning let the job be at this station.</summary>
    public bool Allows(int job, int station) =>
        Earliest(job) <= station && station <= Latest(job) && !Clashes(job, station);

    /// <summary>Exchanges two jobs of different stations if precedence and zoning allow it.</summary>
    public bool Swap(int one, int other)
    {
        var first = Seats[one];
        var second = Seats[other];
        Seats[one] = second;
        Seats[other] = first;
        var allowed = first != second && Allows(one, second) && Allows(other, first);
        Seats[one] = first;
        Seats[other] = second;
        if (allowed)
        {
            Move(one, second);
            Move(other, first);
        }

        return allowed;
    }

    private void Widen(Bin bin, int job)
    {
        if (bin.Widest < 0 || problem.Replicas[job] > problem.Replicas[bin.Widest])
            bin.Widest = job;
    }

    private void Renumber(int station)
    {
        foreach (var job in Jobs(station))
            Seats[job] = station;
    }

    /// <summary>The bin after the last station, emptied.</summary>
    private Bin Spare()
    {
        if (Count == bins.Count)
            bins.Add(new([], new long[problem.Models]));
        var bin = bins[Count];
        bin.Jobs.Clear();
        Array.Clear(bin.Loads);
        bin.Widest = -1;
        return bin;
    }

    private sealed record Bin(List<int> Jobs, long[] Loads)
    {
        /// <summary>The job that sets the replicas.</summary>
        public int Widest { get; set; }
    }
}
