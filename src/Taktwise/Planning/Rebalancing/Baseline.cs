using Taktwise.Search;

namespace Taktwise.Planning;

/// <summary>Today's assignment in the search's terms, with a job for each task.</summary>
internal sealed class Baseline
{
    private readonly Station?[] homes;
    private readonly Station?[] workerHomes;

    public Baseline(Balance today, IReadOnlyList<string> pinned)
    {
        Balance = today;
        Line = today.Line;
        workerHomes =
        [
            .. Line.Workers.Select(worker =>
                today.Stations.FirstOrDefault(station => station.Workers.Contains(worker))
            ),
        ];
        Index = new LineIndex(Line);
        Problem = new ProblemCompiler(Line).ByTask();
        Assignment = Assignments.Of(Index, today);
        Sides = Math.Max(1, Line.SideNames.Count);
        homes = new Station?[Problem.Count];
        HomeSides = new int[Problem.Count];
        var turns = new long[Problem.Count];
        var placed = today
            .Stations.SelectMany(station => station.Tasks.Select(task => (Station: station, Task: task)))
            .OrderBy(entry =>
                entry.Task.Leg == Leg.Back ? long.MaxValue - entry.Station.Position : entry.Station.Position
            )
            .ThenBy(entry => entry.Task.Start);
        foreach (var (turn, (station, entry)) in placed.Index())
        {
            var job = JobOf(entry.Task.Id);
            homes[job] = station;
            HomeSides[job] = SideOf(station);
            turns[Problem.Jobs[job].Tasks[0]] = turn;
        }

        IsPinned = new bool[Problem.Count];
        foreach (var id in pinned)
        {
            if (!Line.Tasks.Any(task => task.Id == id) || homes[JobOf(id)] is null)
                throw new LineException(
                    FaultCode.BadPin,
                    $"Task {id:task} cannot be pinned: today's assignment has no such task."
                );
            IsPinned[JobOf(id)] = true;
        }

        Order = Array.ConvertAll(Today.InFileOrder(Index, task => turns[task]), task => Problem.JobOf[task]);
        Positions = [.. Line.Stations.Count > 0 ? Enumerable.Range(1, Line.Stations.Count) : Landmarks(today)];
    }

    public Balance Balance { get; }

    public Line Line { get; }

    public LineIndex Index { get; }

    public Problem Problem { get; }

    public Assignment Assignment { get; }

    public int Sides { get; }

    /// <summary>Whether a position's number means something, so that stations cannot be renumbered.</summary>
    public bool HasFixedPositions => Problem.Floor.IsBinding;

    /// <summary>The positions, from 1 and rising, that the searches start with.</summary>
    public int[] Positions { get; }

    /// <summary>By job.</summary>
    public int[] HomeSides { get; }

    /// <summary>By job.</summary>
    public bool[] IsPinned { get; }

    /// <summary>The jobs in an order that keeps precedence, and today's order where it can.</summary>
    public int[] Order { get; }

    public int JobOf(string id) => Problem.JobOf[Index.Indexes([id])[0]];

    /// <summary>The job's station today, if it has one.</summary>
    public Station? Home(int job) => homes[job];

    /// <summary>The worker's station today, if they have one.</summary>
    public Station? WorkerHome(int worker) => workerHomes[worker];

    public bool IsWorkerHome(int worker, int position, int side) =>
        workerHomes[worker] is { } home && home.Position == position && SideOf(home) == side;

    public int SideOf(Station station) => Math.Max(0, Line.SideNames.ToList().IndexOf(station.Side!));

    public bool IsHome(int job, int position, int side) => homes[job]?.Position == position && HomeSides[job] == side;

    /// <summary>The floor's kind of a position, which is 0 for a new one.</summary>
    public int KindOf(int position) => Problem.Floor.KindOf(Math.Clamp(position - 1, 0, Problem.Floor.Positions - 1));

    /// <summary>Whether the job has a station today that is on the line, and that its own rules allow.</summary>
    public bool MayStay(int job) =>
        homes[job] is { } home
        && Array.BinarySearch(Positions, home.Position) >= 0
        && Problem.Floor.Allowed[KindOf(home.Position)].Has(job)
        && (Problem.Jobs[job].Side < 0 || Problem.Jobs[job].Side == HomeSides[job]);

    /// <summary>
    /// Today's positions. Where tasks name positions, also those and enough after each for every task to have its own.
    /// </summary>
    private IEnumerable<int> Landmarks(Balance today)
    {
        var known = today.Stations.Select(station => station.Position).Concat(Floor.Named(Line)).Distinct();
        var steps = Enumerable.Range(0, Line.Tasks.Count + 1);
        var all = HasFixedPositions
            ? known.Append(0).SelectMany(position => steps.Select(step => unchecked(position + step)))
            : known;
        return all.Where(position => position > 0).Distinct().Order();
    }
}
