namespace Taktwise.Search;

/// <summary>
/// How far tasks are from where the line lists them. A task's home is the stage that would do it if every stage kept
/// its amount of work and took the tasks as listed. It strays by each stage beyond the first that it is from there.
/// </summary>
internal sealed class ListedOrder(Line line)
{
    private readonly double[] work =
    [
        .. line.Tasks.Select(task => line.Mix.Sum(model => (double)model.Demand * (double)task.BusyTime(model.Id))),
    ];
    private readonly int[] homes = new int[line.Tasks.Count];

    // By stage, how many before it have tasks.
    private int[] ranks = [];

    /// <summary>A list that has a task before its predecessor is no order of work.</summary>
    public static bool IsMeant(LineIndex index) =>
        index.Before.Index().All(task => Array.TrueForAll(task.Item, before => before < task.Index));

    public int Strays(Assignment assignment)
    {
        int[] positions = [.. assignment.Stations.Select(station => station.Position).Distinct().Order()];
        var stageOf = new int[homes.Length];
        foreach (var station in assignment.Stations)
        {
            var position = Array.BinarySearch(positions, station.Position);
            foreach (var (task, leg) in station.Tasks)
                stageOf[task] = leg == Leg.Back ? (2 * positions.Length) - 1 - position : position;
        }

        FindHomes(2 * positions.Length, task => stageOf[task]);
        return stageOf.Select((stage, task) => Strays(task, stage)).Sum();
    }

    /// <summary>With the homes that were found last.</summary>
    public int Strays(int task, int stage) => Math.Max(0, Math.Abs(ranks[stage] - homes[task]) - 1);

    /// <param name="stages">How many there are; see <see cref="Place.Stage"/>.</param>
    /// <param name="stageOf">By task.</param>
    public void FindHomes(int stages, Func<int, int> stageOf)
    {
        var loads = new double?[stages];
        for (var task = 0; task < homes.Length; task++)
            loads[stageOf(task)] = (loads[stageOf(task)] ?? 0) + work[task];
        ranks = new int[stages];
        var ends = new List<double>();
        double done = 0;
        for (var stage = 0; stage < stages; stage++)
        {
            ranks[stage] = ends.Count;
            if (loads[stage] is { } load)
                ends.Add(done += load);
        }

        done = 0;
        var home = 0;
        for (var task = 0; task < homes.Length; task++)
        {
            while (home < ends.Count - 1 && ends[home] < done + (work[task] / 2))
                home++;
            homes[task] = home;
            done += work[task];
        }
    }
}
