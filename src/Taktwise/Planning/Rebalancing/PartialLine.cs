using Taktwise.Search;

namespace Taktwise.Planning;

/// <summary>A position in the exact search for few moves.</summary>
/// <param name="number">Its number today, or 0 if it is new.</param>
/// <param name="stations">By side.</param>
internal sealed class OpenPosition(int number, StationLoad[] stations)
{
    public int Number => number;

    public StationLoad[] Stations => stations;

    /// <summary>Its place in the line, from 0.</summary>
    public int Rank { get; set; }
}

/// <summary>Where the exact search has put a job. A job that it has not put anywhere has no position.</summary>
internal readonly record struct Posting(OpenPosition Position, int Side, int Leg)
{
    /// <summary>Rises along the product's way.</summary>
    public int Flow => Leg == 1 ? int.MaxValue - Position.Rank : Position.Rank;

    public StationLoad Station => Position.Stations[Side];
}

/// <summary>
/// The jobs that the exact search has placed so far, on a line in which it can open a position anywhere.
/// </summary>
internal sealed class PartialLine
{
    private readonly Baseline today;
    private readonly Problem problem;
    private readonly long[][] capacities;

    public PartialLine(Baseline today, Fraction? cycle)
    {
        this.today = today;
        problem = today.Problem;
        capacities =
        [
            .. Enumerable.Range(0, problem.Floor.Speeds.Length).Select(kind => problem.Capacities(kind, cycle)),
        ];
        Postings = new Posting[problem.Count];
        foreach (var number in today.Positions)
            Open(Positions.Count, number);
    }

    public List<OpenPosition> Positions { get; } = [];

    /// <summary>By job.</summary>
    public Posting[] Postings { get; }

    public int Operators { get; private set; }

    /// <summary>The most that any station without replicas holds.</summary>
    public long LargestCapacity => capacities.Max(levels => levels[0]);

    public long Capacity(StationLoad station, int level) => capacities[station.Kind][level];

    public OpenPosition Open(int rank, int number)
    {
        var stations = new StationLoad[today.Sides];
        for (var side = 0; side < stations.Length; side++)
            stations[side] = new StationLoad(problem, problem.Loads, today.KindOf(number), side);
        Positions.Insert(rank, new(number, stations));
        Renumber(rank);
        return Positions[rank];
    }

    public void Close(int rank)
    {
        Positions.RemoveAt(rank);
        Renumber(rank);
    }

    public void Put(int job, Posting posting)
    {
        Operators -= posting.Station.Operators;
        posting.Station.Add(job, posting.Leg);
        Operators += posting.Station.Operators;
        Postings[job] = posting;
    }

    public void Lift(int job)
    {
        var posting = Postings[job];
        Operators -= posting.Station.Operators;
        posting.Station.Remove(job, posting.Leg);
        Operators += posting.Station.Operators;
        Postings[job] = default;
    }

    /// <summary>Whether the job is with those of its together and synchronous mates that are placed.</summary>
    public bool IsWithMates(int job)
    {
        var own = Postings[job];
        foreach (var mate in problem.Jobs[job].Together)
        {
            if (Postings[mate].Position is not null && Postings[mate].Station != own.Station)
                return false;
        }

        foreach (var mate in problem.Jobs[job].Synchronous)
        {
            if (Postings[mate].Position is { } position && position != own.Position)
                return false;
        }

        return true;
    }

    /// <summary>The whole line, once every job is placed. A sided line is yet to be given its working order.</summary>
    public Allocation ToAllocation()
    {
        var allocation = new Allocation(problem, [.. Positions.Select(position => Math.Max(0, position.Number - 1))]);
        for (var job = 0; job < Postings.Length; job++)
        {
            var (position, side, leg) = Postings[job];
            allocation.Places[job] = allocation.PlaceAt(allocation.StageOf(position.Rank, leg), side);
            allocation.Add(job, allocation.Places[job]);
        }

        return allocation;
    }

    private void Renumber(int from)
    {
        for (var rank = from; rank < Positions.Count; rank++)
            Positions[rank].Rank = rank;
    }
}
