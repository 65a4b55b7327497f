namespace Taktwise.Search;

/// <summary>
/// Solves a few neighbouring positions again, as a line of their own, with all other tasks where they are.
/// The beams and the exact search fill stations to the tick, which annealing does only by luck.
/// </summary>
/// <param name="run">The solve that this serves.</param>
/// <param name="allocation">The assignment to mend. It is left as it is.</param>
/// <param name="cycle">The cycle time to fit, in ticks.</param>
/// <param name="random">Chooses the stretches.</param>
internal sealed class StretchSolver(Run run, Allocation allocation, Fraction cycle, SplitMix random)
{
    private const int MostFaults = 6;
    private const int FewestJobs = 15;
    private const int MostJobs = 60;
    private const long StepsPerStretch = 1_000_000;
    private const long StepsToSetUpTask = 3_000;

    private readonly Line line = run.Line;

    // By the allocation's position.
    private readonly List<AssignedStation>[] positions =
    [
        .. allocation.Positions.Select(_ => new List<AssignedStation>()),
    ];

    public long Steps { get; private set; }

    /// <summary>
    /// Tries stretches around the stations at fault, in turn, until all are mended or the steps are spent.
    /// </summary>
    /// <returns>The whole assignment, if any stretch was mended.</returns>
    public Assignment? Mend(IReadOnlyList<int> atFault, long allowance)
    {
        var faults = atFault.Select(station => station / allocation.Sides).Distinct().ToList();
        if (faults.Count is 0 or > MostFaults || allowance < StepsPerStretch / 4)
            return null;
        foreach (var (index, station) in allocation.Stations.Index().Where(entry => entry.Item.Count > 0))
        {
            var (position, side) = Math.DivRem(index, allocation.Sides);
            positions[position]
                .Add(
                    new(allocation.Positions[position] + 1, side, allocation.InWorkingOrder(station))
                    {
                        Replicas = station.Operators,
                    }
                );
        }

        var before = faults.Count;
        while (faults.Count > 0 && Steps < allowance && !run.IsOver)
        {
            var (first, last) = Around(faults[random.Below(faults.Count)]);
            if (Solve(first, last, Math.Min(StepsPerStretch, allowance)))
                faults.RemoveAll(position => position >= first && position <= last);
        }

        return faults.Count == before ? null : new([.. positions.SelectMany(stations => stations)]);
    }

    private int TasksAt(int position) => positions[position].Sum(station => station.Tasks.Count);

    private (int First, int Last) Around(int position)
    {
        var wanted = FewestJobs + random.Below(MostJobs - FewestJobs);
        var first = position;
        var last = position;
        var tasks = TasksAt(position);
        while (tasks < wanted && last - first + 1 < positions.Length)
        {
            var goesBack = first > 0 && (last == positions.Length - 1 || random.Below(2) == 0);
            tasks += TasksAt(goesBack ? --first : ++last);
        }

        return (first, last);
    }

    private bool Solve(int first, int last, long allowance)
    {
        var stretch = new Stretch(line, positions, allocation.Positions, first, last);
        Steps += line.Tasks.Count + (StepsToSetUpTask * stretch.Tasks.Length);
        if (
            stretch.Tasks.Length > 2 * MostJobs
            || stretch.AsLine(cycle * allocation.Problem.Tick, run.Index) is not { } part
        )
            return false;

        using var aside = run.Aside(part.WithoutStraySetups(), threads: 1);
        long taken = 0;
        new Engine(aside) { Anneals = false }.Search(steps =>
            (taken = steps) > allowance || aside.Standing.Best is not null
        );
        Steps += taken;
        return aside.Standing.Best is { } found && stretch.Replace(found.Assignment);
    }
}
