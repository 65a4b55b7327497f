using System.Numerics;

namespace Taktwise.Methods.Construction;

/// <summary>
/// A line in whole ticks. A job is a task, or a together group with every task that must come between its members.
/// </summary>
internal sealed class MethodProblem
{
    private const long MostTicks = 1L << 52;

    private readonly LineIndex index;

    public MethodProblem(Line line)
    {
        index = new(line);
        (JobOf, Tasks) = Merge(index);
        Jobs = Tasks.Length;
        Models = line.Mix.Count;
        var tick = Math.Max(
            1,
            (long)
                index
                    .Whole.SelectMany(times => times)
                    .Aggregate(BigInteger.Zero, (common, time) => BigInteger.GreatestCommonDivisor(common, time))
        );
        if (index.Whole.Sum(times => (double)(times.Max() / tick)) > MostTicks)
            throw new LineException(
                FaultCode.TooManyDecimals,
                $"The task times have too many digits for the published methods. Round them, or use auto."
            );
        Tick = new(tick, LineIndex.Billion);
        var demand = line.Mix.Sum(model => (double)model.Demand);
        Shares = [.. line.Mix.Select(model => (double)model.Demand / demand)];
        Times =
        [
            .. Tasks.SelectMany(tasks =>
                Enumerable.Range(0, Models).Select(m => tasks.Sum(task => index.Whole[task][m] / tick))
            ),
        ];
        Longest = Array.ConvertAll(Tasks, tasks => tasks.Sum(task => index.Whole[task].Max() / tick));
        Mean = Each(job => Enumerable.Range(0, Models).Sum(m => Shares[m] * Time(job, m)));
        Work = Enumerable.Range(0, Models).Max(m => Each(job => Time(job, m)).Sum());
        MeanWork = Mean.Sum();
        Replicas = Array.ConvertAll(Tasks, tasks => tasks.Max(index.Replicas));
        Before = Each(job =>
            Tasks[job]
                .SelectMany(task => index.Before[task])
                .Select(task => JobOf[task])
                .Where(other => other != job)
                .Distinct()
                .ToArray()
        );
        var after = Enumerable
            .Range(0, Jobs)
            .SelectMany(job => Before[job], (job, other) => (job, other))
            .ToLookup(arc => arc.other, arc => arc.job);
        After = Each(job => after[job].ToArray());
        Order = Graph.Order(Before);

        var apart = Each(_ => new HashSet<int>());
        foreach (var group in line.Apart.Select(JobsOf))
        {
            IsTorn |= group.Distinct().Count() < group.Length;
            foreach (var job in group)
                apart[job].UnionWith(group.Where(other => other != job));
        }

        Apart = Array.ConvertAll(apart, others => others.ToArray());
        Capacity = new long[Jobs];
        SetCycle(line.CycleLimit is { } cycle ? cycle / Tick : Work);
    }

    public Line Line => index.Line;

    public int Jobs { get; }

    public int Models { get; }

    /// <summary>Each job's tasks, in working order.</summary>
    public int[][] Tasks { get; }

    public int[] JobOf { get; }

    /// <summary>One tick, in the line's unit.</summary>
    public Fraction Tick { get; }

    /// <summary>A row of models for each job.</summary>
    public long[] Times { get; }

    /// <summary>Each job's time when every task takes its longest.</summary>
    public long[] Longest { get; }

    /// <summary>Each job's demand-weighted time.</summary>
    public double[] Mean { get; }

    public double[] Shares { get; }

    /// <summary>The total time of the heaviest model.</summary>
    public long Work { get; }

    public double MeanWork { get; }

    public int[] Replicas { get; }

    public int[][] Before { get; }

    public int[][] After { get; }

    public int[][] Apart { get; }

    /// <summary>Whether a job holds tasks that must be apart, so that no plan of jobs is valid.</summary>
    public bool IsTorn { get; }

    /// <summary>The jobs, each after its predecessors.</summary>
    public int[] Order { get; }

    public double Cycle { get; private set; }

    /// <summary>What a station with each job's replicas can hold. A station holds the most of its jobs'.</summary>
    public long[] Capacity { get; }

    public long Time(int job, int model) => Times[(job * Models) + model];

    public T[] Each<T>(Func<int, T> value) => [.. Enumerable.Range(0, Jobs).Select(value)];

    public int[] JobsOf(IReadOnlyList<string> ids) => Array.ConvertAll(index.Indexes(ids), task => JobOf[task]);

    public string Label(int job) => string.Join('+', Tasks[job].Select(task => Line.Tasks[task].Id));

    /// <summary>Ticks in the line's unit.</summary>
    public double Units(double ticks) => ticks * Tick.ToDouble();

    public void SetCycle(Fraction ticks)
    {
        Cycle = ticks.ToDouble();
        for (var job = 0; job < Jobs; job++)
            Capacity[job] = (long)BigInteger.Min(ticks.Numerator * Replicas[job] / ticks.Denominator, MostTicks);
    }

    // A ring through each group makes it one component with whatever lies between its members.
    // Jobs keep the file's order, which breaks ties.
    private static (int[] JobOf, int[][] Tasks) Merge(LineIndex index)
    {
        var arcs = Array.ConvertAll(index.Before, before => before.ToList());
        foreach (var group in index.Line.Together.Select(index.Indexes))
        {
            for (var k = 0; k < group.Length; k++)
                arcs[group[k]].Add(group[(k + 1) % group.Length]);
        }

        var component = Graph.Components(arcs);
        var rank = Graph.Components(index.Before);
        int[][] tasks =
        [
            .. Enumerable
                .Range(0, arcs.Length)
                .GroupBy(task => component[task], (_, members) => members.OrderBy(task => rank[task]).ToArray()),
        ];
        var jobOf = new int[arcs.Length];
        for (var job = 0; job < tasks.Length; job++)
        {
            foreach (var task in tasks[job])
                jobOf[task] = job;
        }

        return (jobOf, tasks);
    }
}
