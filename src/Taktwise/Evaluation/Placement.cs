namespace Taktwise;

/// <summary>An assignment, looked up by task.</summary>
internal sealed class Placement
{
    private readonly TaskTurn?[] spots;

    public Placement(LineIndex index, Assignment assignment)
    {
        Index = index;
        Stations =
        [
            .. assignment
                .Stations.Where(station => station.Tasks.Count > 0)
                .OrderBy(station => station.Position)
                .ThenBy(station => station.Side)
                .Select(station => new Workload(Index, station)),
        ];
        spots = new TaskTurn?[index.Line.Tasks.Count];
        foreach (var station in Stations)
        {
            for (var turn = 0; turn < station.Assigned.Tasks.Count; turn++)
            {
                var (task, leg) = station.Assigned.Tasks[turn];
                if (spots[task] is null)
                    spots[task] = new(station, turn, leg);
                else
                    Repeated.Add(task);
            }
        }
    }

    public LineIndex Index { get; }

    /// <summary>The manned stations, by position and then by side.</summary>
    public Workload[] Stations { get; }

    /// <summary>The tasks that are assigned more than once.</summary>
    public SortedSet<int> Repeated { get; } = [];

    /// <summary>Whether every task is assigned exactly once.</summary>
    public bool IsComplete => Repeated.Count == 0 && Array.TrueForAll(spots, spot => spot is not null);

    /// <summary>Where the task is first assigned, or null if it is left out.</summary>
    public TaskTurn? this[int task] => spots[task];

    /// <summary>Whether two tasks are on different sides of one position.</summary>
    public bool Face(int a, int b) =>
        spots[a] is { } here
        && spots[b] is { } there
        && here.Position == there.Position
        && here.Station != there.Station;

    /// <summary>The stations that hold these tasks.</summary>
    public IEnumerable<IGrouping<Workload, int>> StationsOf(IReadOnlyList<string> ids) =>
        Index.Indexes(ids).Where(task => spots[task] is not null).GroupBy(task => spots[task]!.Value.Station);

    /// <summary>A task's station, and its turn there from 0.</summary>
    internal readonly record struct TaskTurn(Workload Station, int Turn, Leg Leg)
    {
        public int Position => Station.Assigned.Position;

        /// <summary>Rises along the product's way: out by the front legs, home by the back legs.</summary>
        public (Leg, int) Flow => (Leg, Leg == Leg.Back ? -Position : Position);
    }
}
