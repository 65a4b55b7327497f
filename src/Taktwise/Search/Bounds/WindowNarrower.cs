using System.Numerics;

namespace Taktwise.Search;

/// <summary>
/// Narrows the jobs' windows by what fits at one cycle time. Every rule here drops only stages that no balance uses,
/// taking each station at its most replicas and leaving out waits, which can only make a station fuller.
/// </summary>
internal sealed class WindowNarrower
{
    // A pass is quadratic in the jobs, and in the positions.
    private const int MostJobs = 2000;
    private const int MostPositions = 400;
    private const int MostPasses = 8;

    private readonly Problem problem;
    private readonly Windows windows;
    private readonly LoadTable table;
    private readonly int sides;
    private readonly long[] capacities;
    private readonly Vector<double>[] work;

    private WindowNarrower(Trial trial, Windows windows)
    {
        problem = trial.Problem;
        this.windows = windows;
        table = problem.Loads;
        sides = Math.Max(1, problem.Line.SideNames.Count);
        capacities = new long[windows.Positions];
        for (var position = 0; position < capacities.Length; position++)
            capacities[position] = trial.Capacity(windows.KindOf(position), problem.ReplicaLevels.Length - 1);
        work = new Vector<double>[windows.Stages * table.Blocks];
    }

    /// <summary>
    /// The windows at a trial's cycle time; null where positions do not matter, or the line is too long.
    /// </summary>
    public static Windows? Of(Trial trial)
    {
        var problem = trial.Problem;
        var floor = problem.Floor;
        if (!floor.IsBinding || trial.IsHopeless || problem.Count > MostJobs || floor.Positions > MostPositions)
            return null;

        // The rooms of all stages must add up exactly in a double.
        if (problem.TotalSpan > Limits.Ticks / (4 * MostPositions))
            return null;
        var windows = new Windows(problem, [.. Enumerable.Range(0, floor.Positions).Select(floor.KindOf)]);
        var narrower = new WindowNarrower(trial, windows);
        long before = -1;
        for (var pass = 0; pass < MostPasses && before != windows.Narrowings && !windows.IsContradictory; pass++)
        {
            before = windows.Narrowings;
            narrower.ByWork(problem.Order);
            narrower.ByWork(problem.Order.Reverse);
            narrower.ByFixedJobs();
        }

        return windows;
    }

    // The last position of an open-ended floor stands for any number of them.
    private bool IsEndless(int position) => problem.Floor.IsOpenEnded && position == capacities.Length - 1;

    /// <summary>
    /// Patterson and Albracht's earliest station, from every stage: a job, with those of its predecessors that cannot
    /// come before some stage, must fit between that stage and its own, on every model.
    /// </summary>
    private void ByWork(Precedence order)
    {
        var blocks = table.Blocks;
        int Mirror(int stage) => order.IsReversed ? windows.Stages - 1 - stage : stage;
        int Earliest(int job) => Mirror(order.IsReversed ? windows.Last(job) : windows.First(job));

        // Entry s is the room of the stages before s. All the jobs fit an endless one.
        var rooms = new long[windows.Stages + 1];
        for (var stage = 0; stage < windows.Stages; stage++)
        {
            var position = windows.PositionOf(Mirror(stage));
            var room = IsEndless(position)
                ? problem.TotalSpan
                : Math.Min(problem.TotalSpan, capacities[position] * sides);
            rooms[stage + 1] = rooms[stage] + room;
        }

        for (var turn = 0; turn < problem.Count && !windows.IsContradictory; turn++)
        {
            var job = order.InOrder(turn);
            var earliest = Earliest(job);
            Array.Clear(work, 0, (earliest + 1) * blocks);
            AddWork(job, earliest);
            foreach (var before in order.Earlier[job].Jobs())
                AddWork(before, Earliest(before));

            var needed = NeededRoom(rooms, earliest);
            while (earliest < windows.Stages && rooms[earliest + 1] < needed)
                earliest++;
            windows.Narrow(job, order.IsReversed ? 0 : earliest, order.IsReversed ? Mirror(earliest) : windows.Stages);
        }
    }

    private void AddWork(int job, int stage)
    {
        for (var block = 0; block < table.Blocks; block++)
            work[(stage * table.Blocks) + block] += table.Times[(job * table.Blocks) + block];
    }

    // The most, over the stages and models, of the room before a stage and the work that cannot come before it.
    private long NeededRoom(long[] rooms, int lastStage)
    {
        var needed = Vector<double>.Zero;
        for (var block = 0; block < table.Blocks; block++)
        {
            var sum = Vector<double>.Zero;
            for (var stage = lastStage; stage >= 0; stage--)
            {
                sum += work[(stage * table.Blocks) + block];
                needed = Vector.MaxNative(needed, sum + new Vector<double>(rooms[stage]));
            }
        }

        return (long)LoadTable.Largest(needed);
    }

    /// <summary>
    /// A job cannot join a station whose fixed jobs leave it no room or bar it. On a U all count as on one leg,
    /// which never makes the peak higher.
    /// </summary>
    private void ByFixedJobs()
    {
        var stations = new StationLoad[capacities.Length * sides];
        for (var station = 0; station < stations.Length; station++)
            stations[station] = new StationLoad(problem, table, windows.KindOf(station / sides), station % sides);
        var isFixed = new bool[problem.Count];
        bool Fits(int job, int stage)
        {
            var position = windows.PositionOf(stage);
            if (!windows.Has(job, stage))
                return false;
            if (IsEndless(position))
                return true;
            foreach (var station in stations.AsSpan(position * sides, sides))
            {
                station.Add(job, 0);
                var fits = station.Breaches == 0 && station.Need <= capacities[position];
                station.Remove(job, 0);
                if (fits)
                    return true;
            }

            return false;
        }

        var hasGrown = true;
        while (hasGrown && !windows.IsContradictory)
        {
            hasGrown = false;
            for (var job = 0; job < problem.Count; job++)
            {
                if (isFixed[job])
                    continue;
                var earliest = windows.First(job);
                var latest = windows.Last(job);
                while (earliest <= latest && !Fits(job, earliest))
                    earliest++;
                while (earliest < latest && !Fits(job, latest))
                    latest--;
                windows.Narrow(job, earliest, latest);

                var position = windows.FirstPosition(job);
                var side = sides == 1 ? 0 : problem.Jobs[job].Side;
                if (side < 0 || position != windows.LastPosition(job) || IsEndless(position))
                    continue;
                stations[(position * sides) + side].Add(job, 0);
                isFixed[job] = true;
                hasGrown = true;
            }
        }
    }
}
