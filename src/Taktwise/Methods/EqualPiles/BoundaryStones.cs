using Taktwise.Methods.Construction;
using Taktwise.Search;

namespace Taktwise.Methods.EqualPiles;

/// <summary>
/// Builds or completes a grouping: labels order the jobs, and evenly spaced labels seed the stations.
/// </summary>
internal sealed class BoundaryStones
{
    private readonly MethodProblem problem;
    private readonly Grouping grouping;
    private readonly SplitMix dice;
    private readonly int[] labels,
        earliest,
        latest,
        shuffled;
    private readonly double[] stones,
        seedLabels;
    private readonly double gap;
    private readonly Stack<int> open = new();

    public BoundaryStones(MethodProblem problem, Grouping grouping, int stations, SplitMix dice)
    {
        this.problem = problem;
        this.grouping = grouping;
        this.dice = dice;
        labels = Labels(problem);
        stones = Stones(labels, stations);
        seedLabels = new double[stations];
        gap = (labels.Max() - labels.Min()) / (double)stations;
        earliest = new int[problem.Jobs];
        latest = new int[problem.Jobs];
        shuffled = problem.Each(job => job);
    }

    /// <summary>Equations 1 and 2.</summary>
    public static int[] Labels(MethodProblem problem)
    {
        var before = SuccessorTotals.Along(problem, problem.Before).Count;
        var after = SuccessorTotals.Along(problem, problem.After).Count;
        return problem.Each(job =>
            before[job]
            - after[job]
            + problem.After[job].Select(other => before[other] - after[other]).DefaultIfEmpty(problem.Jobs).Max()
        );
    }

    /// <summary>Equations 3 to 5.</summary>
    public static double[] Stones(int[] labels, int stations)
    {
        var least = labels.Min();
        var most = labels.Max();
        return [.. Enumerable.Range(0, stations).Select(k => least + ((most - least) * (double)k / stations))];
    }

    public void Start()
    {
        grouping.Clear(stones.Length);
        Array.Clear(earliest);
        Array.Fill(latest, stones.Length - 1);
    }

    /// <summary>Puts a job at a station, unless it has one or that would break precedence or zoning.</summary>
    public bool Pin(int job, int station)
    {
        if (!IsOpen(job, station))
            return false;
        grouping.Add(job, station);
        Narrow(job, station, problem.After, earliest, 1);
        Narrow(job, station, problem.Before, latest, -1);
        return true;
    }

    /// <summary>Steps 4 and 5. False when zoning leaves some job no station.</summary>
    public bool Complete()
    {
        dice.Shuffle(shuffled.AsSpan());
        for (var station = 0; station < stones.Length; station++)
            Seed(station);
        foreach (var job in shuffled)
        {
            if (grouping.Seats[job] >= 0)
                continue;
            var station = stones.Length - 1;
            while (station > 0 && seedLabels[station] > labels[job])
                station--;
            if (station + 1 < stones.Length && grouping.MeanLoad(station + 1) < grouping.MeanLoad(station))
                station++;
            if (!PinNear(job, Math.Clamp(station, earliest[job], latest[job])))
                return false;
        }

        return !problem.IsTorn;
    }

    private bool IsOpen(int job, int station) =>
        grouping.Seats[job] < 0
        && earliest[job] <= station
        && station <= latest[job]
        && !grouping.Clashes(job, station);

    // Any label within half a gap of the stone is close enough; the shuffle chooses among them.
    private void Seed(int station)
    {
        seedLabels[station] = stones[station];
        if (grouping.Jobs(station).Count > 0)
            return;
        var seed = -1;
        var nearest = double.MaxValue;
        foreach (var job in shuffled)
        {
            var distance = Math.Max(Math.Abs(labels[job] - stones[station]), station == 0 ? 0 : gap / 2);
            if (distance < nearest && IsOpen(job, station))
            {
                seed = job;
                nearest = distance;
            }
        }

        if (seed >= 0 && Pin(seed, station))
            seedLabels[station] = labels[seed];
    }

    private bool PinNear(int job, int station)
    {
        for (var away = 0; away <= latest[job] - earliest[job]; away++)
        {
            if (Pin(job, station + away) || Pin(job, station - away))
                return true;
        }

        return false;
    }

    private void Narrow(int job, int station, int[][] arcs, int[] limits, int sign)
    {
        open.Push(job);
        while (open.TryPop(out var next))
        {
            foreach (var other in arcs[next])
            {
                if (sign * limits[other] >= sign * station)
                    continue;
                limits[other] = station;
                open.Push(other);
            }
        }
    }
}
