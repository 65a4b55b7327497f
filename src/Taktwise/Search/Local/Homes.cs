namespace Taktwise.Search;

/// <summary>The stations that the jobs and workers have today, and the price of each one that takes another.</summary>
internal sealed class Homes
{
    private const int TriesForMovedJob = 8;
    private const double Rise = 1.2;
    private const double Fall = 0.97;
    private const double LeastPrice = 0.02;

    private readonly Allocation allocation;
    private readonly int[] stations;
    private readonly int[] workerStations;

    // By station, its workers who are not there today.
    private readonly int[] newcomers;

    /// <param name="allocation">The jobs as they are now.</param>
    /// <param name="stations">By job, its station today; -1 if it has none.</param>
    /// <param name="workerStations">The same by worker; empty on a line without workers.</param>
    public Homes(Allocation allocation, int[] stations, int[] workerStations)
    {
        this.workerStations = workerStations;
        newcomers = new int[workerStations.Length == 0 ? 0 : allocation.Stations.Length];
        this.allocation = allocation;
        this.stations = stations;
        for (var job = 0; job < stations.Length; job++)
            Moves += IsAway(job) ? 1 : 0;
        for (var station = 0; station < newcomers.Length; station++)
            newcomers[station] = allocation.Stations[station].Count == 0 ? 0 : Newcomers(station);
        Moves += newcomers.Sum();
    }

    /// <summary>In average jobs, as all penalties are.</summary>
    public double Price { get; private set; } = 1;

    public int Moves { get; private set; }

    /// <summary>An allocation with this many moves, or more, is no gain.</summary>
    public int TooMany { get; set; } = int.MaxValue;

    public bool IsGain => Moves < TooMany;

    /// <summary>
    /// Makes moves cheaper while rules are broken and dearer while they hold, to stay near the border between.
    /// </summary>
    public void Reprice(bool isFeasible) => Price = Math.Clamp(Price * (isFeasible ? Rise : Fall), LeastPrice, 1);

    public void Count(Change change)
    {
        Moves += MovesOf(change);
        foreach (var station in newcomers.Length == 0 ? [] : change.Stations)
            newcomers[station] = change.Empties(station) ? 0 : Newcomers(station);
    }

    /// <summary>
    /// Proposes mostly for jobs that have moved already, since those move on for nothing, or go home for a gain.
    /// </summary>
    public bool Propose(Neighbourhood neighbourhood, SplitMix random)
    {
        var job = random.Below(stations.Length);
        for (var tries = random.Below(2) * TriesForMovedJob; tries > 0 && !IsAway(job); tries--)
            job = random.Below(stations.Length);
        if (!IsAway(job) || stations[job] < 0 || random.Below(3) > 0)
            return neighbourhood.Propose(job);
        var (position, side) = Math.DivRem(stations[job], allocation.Sides);
        var leg = allocation.Problem.IsU ? random.Below(2) : 0;
        return neighbourhood.Propose(job, allocation.PlaceAt(allocation.StageOf(position, leg), side));
    }

    private bool IsAway(int job) => allocation.Places[job].Station != stations[job];

    public int MovesOf(Change change)
    {
        var moves = 0;
        foreach (ref readonly var relocation in change.Relocations)
        {
            var home = stations[relocation.Job];
            moves += (relocation.From.Station == home ? 1 : 0) - (relocation.To.Station == home ? 1 : 0);
        }

        foreach (var station in newcomers.Length == 0 ? [] : change.Stations)
            moves += (change.Empties(station) ? 0 : Newcomers(station)) - newcomers[station];
        return moves;
    }

    private int Newcomers(int station)
    {
        var workers = allocation.Manning!.At(station);
        var count = 0;
        for (var place = 0; place < workers.Count; place++)
            count += workerStations[workers[place]] == station ? 0 : 1;
        return count;
    }
}
