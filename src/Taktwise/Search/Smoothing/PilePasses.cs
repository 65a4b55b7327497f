namespace Taktwise.Search;

/// <summary>
/// Runs ever wider equal-piles passes, from each end of the line in turn, until one leaves nothing out.
/// </summary>
internal sealed class PilePasses : Activity
{
    private readonly Lock gate = new();
    private readonly Run run;
    private readonly MemoryPlan memory;
    private readonly List<(Direction Direction, bool IsExact, bool IsExhaustive)> ways = [];
    private readonly Queue<(PileSearch Search, bool IsExact)> paused = [];
    private int passes;
    private int width = 1;
    private long mostBytes;

    public PilePasses(Run run, Problem problem, Problem? simplified, MemoryPlan memory)
    {
        this.run = run;
        this.memory = memory;
        var trial = TrialOf(problem);
        var sampled = simplified is null ? trial : TrialOf(simplified);
        foreach (var reversed in problem.Directions)
        {
            if (!problem.IsPlain || problem.IsLarge)
                ways.Add((sampled.Direction(reversed), sampled == trial, false));
            if (!problem.IsLarge)
                ways.Add((trial.Direction(reversed), true, true));
        }

        var work = problem.Jobs.Sum(job => job.Work);
        run.RaiseSmoothBound(Math.Sqrt(new PileBound(problem).Of(default, work, new ulong[problem.Words])));
    }

    public override double Share => 1;

    public override bool IsShared => true;

    /// <summary>The line's own cycle time, or one that holds all the jobs.</summary>
    public static Trial TrialOf(Problem problem) =>
        new(
            problem,
            problem.Line.CycleLimit / problem.Tick ?? problem.TotalSpan / problem.Floor.Speeds.Min(),
            keepTimes: true
        );

    public override long Work()
    {
        var (search, isExact) = Resume();
        var steps = search.Advance(Slice);
        lock (gate)
        {
            mostBytes = Math.Max(mostBytes, search.Bytes);
            if (!search.IsFinished && search.Bytes < 3 * memory.ForBeam)
            {
                paused.Enqueue((search, isExact));
                return steps;
            }
        }

        if (search.IsFinished && isExact)
            run.RaiseSmoothBound(search.Bound);
        memory.Release(search.Bytes);
        return steps;
    }

    private (PileSearch Search, bool IsExact) Resume()
    {
        lock (gate)
        {
            if (paused.TryDequeue(out var resumed))
                return resumed;
            var (direction, isExact, isExhaustive) = ways[passes++ % ways.Count];
            var builder = LoadBuilder.For(direction, () => run.IsOver, ((long)run.Settings.Seed << 20) + passes);
            if (passes > 2 * ways.Count)
                builder.Prefer(Array.ConvertAll(direction.Trial.Times, time => time * (1 + builder.Random.Unit())));
            var search = new PileSearch(run, builder, width, isExhaustive);
            if (passes % ways.Count == 0 && mostBytes < memory.ForBeam && width < 1 << 26)
                width *= 3;
            return (search, isExact);
        }
    }
}
