namespace Taktwise.Search;

/// <summary>
/// The operators that the jobs' windows call for. The jobs that cannot leave a stretch of positions need so many
/// stations there, by each model's work, each limit and each side; stretches that do not overlap add up. The jobs that
/// need a tool must likewise fit the positions that have it.
/// </summary>
internal sealed class WindowBound
{
    public const int Impossible = int.MaxValue / 2;

    private readonly Problem problem;
    private readonly int sides;
    private readonly Trial trial;
    private readonly Windows windows;

    // What the jobs and positions so far add up to.
    private readonly long[] work;
    private readonly long[] sideWork;
    private readonly long[] quantities;
    private bool hasJobs;
    private bool isEndless;
    private int positions;
    private long room;
    private long mostPerOperator;

    private WindowBound(Trial trial, Windows windows)
    {
        this.trial = trial;
        this.windows = windows;
        problem = trial.Problem;
        sides = Math.Max(1, problem.Line.SideNames.Count);
        work = new long[problem.Models];
        sideWork = new long[sides];
        quantities = new long[problem.Limits.Length];
    }

    /// <summary>A proved limit on the operators needed; <see cref="Impossible"/> when none will do.</summary>
    public static int Of(Trial trial, Windows windows)
    {
        var bound = new WindowBound(trial, windows);
        return windows.IsContradictory ? Impossible : Math.Max(bound.ByStretches(), bound.ByTools());
    }

    private static long Ceiling(long amount, long each) =>
        amount == 0 ? 0
        : each == 0 ? Impossible
        : (amount + each - 1) / each;

    private int ByStretches()
    {
        var byFirstPosition = Enumerable.Range(0, problem.Count).ToLookup(windows.FirstPosition);
        var lastPositions = Enumerable.Range(0, problem.Count).Select(windows.LastPosition).ToArray();

        // Entry p is the operators that the positions before p need.
        var needed = new int[windows.Positions + 1];
        for (var last = 0; last < windows.Positions; last++)
        {
            Clear();
            for (var first = last; first >= 0; first--)
            {
                AddPosition(first);
                foreach (var job in byFirstPosition[first])
                {
                    if (lastPositions[job] <= last)
                        AddJob(job);
                }

                needed[last + 1] = Math.Max(needed[last + 1], Math.Min(Impossible, needed[first] + Operators()));
            }
        }

        return needed[^1];
    }

    private int ByTools()
    {
        var line = problem.Line;
        var most = 0;
        var users =
            line.Stations.Count == 0
                ? []
                : line
                    .Tasks.Index()
                    .SelectMany(task => task.Item.Needs, (task, tool) => (Tool: tool, Job: problem.JobOf[task.Index]))
                    .Distinct()
                    .GroupBy(use => use.Tool, use => use.Job);
        foreach (var tool in users)
        {
            Clear();
            for (var position = 0; position < windows.Positions; position++)
            {
                if (line.Stations[position].Equipment.Contains(tool.Key))
                    AddPosition(position);
            }

            foreach (var job in tool)
                AddJob(job);
            most = Math.Max(most, Operators());
        }

        return most;
    }

    private void Clear()
    {
        Array.Clear(work);
        Array.Clear(sideWork);
        Array.Clear(quantities);
        hasJobs = false;
        isEndless = false;
        positions = 0;
        room = 0;
        mostPerOperator = 0;
    }

    private void AddPosition(int position)
    {
        var levels = problem.ReplicaLevels;
        var kind = windows.KindOf(position);
        positions++;
        isEndless |= problem.Floor.IsOpenEnded && position == windows.Positions - 1;
        room = Math.Min(problem.TotalSpan, room + trial.Capacity(kind, levels.Length - 1));
        for (var level = 0; level < levels.Length; level++)
            mostPerOperator = Math.Max(mostPerOperator, Ceiling(trial.Capacity(kind, level), levels[level]));
    }

    private void AddJob(int index)
    {
        var job = problem.Jobs[index];
        hasJobs = true;
        for (var model = 0; model < work.Length; model++)
            work[model] += job.Times[model];
        for (var quantity = 0; quantity < quantities.Length; quantity++)
            quantities[quantity] += job.Quantities[quantity];
        if (job.Side >= 0)
            sideWork[job.Side] += job.Times[0];
    }

    private int Operators()
    {
        long stations = hasJobs ? 1 : 0;
        for (var quantity = 0; quantity < quantities.Length; quantity++)
            stations = Math.Max(stations, Ceiling(quantities[quantity], problem.Limits[quantity]));
        if (!isEndless && (stations > positions * sides || work.Largest() > room * sides || sideWork.Largest() > room))
            return Impossible;

        long bySides = 0;
        foreach (var own in sideWork)
            bySides += Ceiling(own, mostPerOperator);
        var byWork = Ceiling(work.Largest(), mostPerOperator);
        return (int)Math.Min(Impossible, Math.Max(stations, Math.Max(byWork, bySides)));
    }
}
