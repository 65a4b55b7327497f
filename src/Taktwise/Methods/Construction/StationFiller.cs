namespace Taktwise.Methods.Construction;

/// <summary>Chooses one of the jobs that fit the open station.</summary>
internal delegate int Chooser(ReadOnlySpan<int> candidates);

/// <summary>
/// The construction that the methods share: fill a station until no job fits, then open the next. It allocates nothing
/// while it builds.
/// </summary>
internal sealed class StationFiller
{
    private readonly MethodProblem problem;
    private readonly bool isU;
    private readonly int models;
    private readonly int[][] before,
        after;
    private readonly int[] waitsAhead,
        waitsBehind,
        ready,
        candidates,
        barredAt,
        freedAt,
        sequence,
        beforeCounts,
        afterCounts;
    private readonly bool[] onBack;
    private readonly long[] front,
        back;
    private int readyCount;
    private long capacity,
        frontPeak,
        backPeak;

    /// <param name="problem">The jobs.</param>
    /// <param name="reversed">Whether to start from the last station.</param>
    public StationFiller(MethodProblem problem, bool reversed = false)
    {
        this.problem = problem;
        Reversed = reversed;
        isU = problem.Line.Layout == Layout.U;
        models = problem.Models;
        (before, after) = reversed ? (problem.After, problem.Before) : (problem.Before, problem.After);
        var jobs = problem.Jobs;
        waitsAhead = new int[jobs];
        waitsBehind = new int[jobs];
        ready = new int[jobs];
        candidates = new int[jobs];
        barredAt = new int[jobs];
        freedAt = new int[jobs];
        sequence = new int[jobs];
        Seats = new int[jobs];
        onBack = new bool[jobs];
        beforeCounts = problem.Each(job => before[job].Length);
        afterCounts = problem.Each(job => after[job].Length);
        front = new long[models];
        back = new long[models];
    }

    public bool Reversed { get; }

    /// <summary>The positions of an existing line. Without them, stations are alike and there is no last one.</summary>
    public Sites? Sites { get; init; }

    /// <summary>Called as each station is closed, while its loads can still be read.</summary>
    public Action? Closing { get; set; }

    public int[] Seats { get; }

    /// <summary>The open station, from 0; after a build, the number of stations.</summary>
    public int Station { get; private set; }

    /// <summary>The jobs placed so far.</summary>
    public int Step { get; private set; }

    public int Replicas { get; private set; }

    public int Operators { get; private set; }

    /// <summary>The heaviest load of any closed station.</summary>
    public long Peak { get; private set; }

    public long Load => frontPeak + backPeak;

    public ReadOnlySpan<long> Front => front;

    public ReadOnlySpan<long> Back => back;

    /// <summary>
    /// The position of the open station, counted in the direction of flow where the line has a last one.
    /// </summary>
    public int Position => Reversed && Sites is not null ? Sites.Count - 1 - Station : Station;

    /// <summary>The candidate with the highest weight; of equals, the first in the file.</summary>
    public static int Heaviest(ReadOnlySpan<int> candidates, double[] weights)
    {
        var best = candidates[0];
        foreach (var job in candidates)
        {
            if (weights[job] > weights[best] || (weights[job] == weights[best] && job < best))
                best = job;
        }

        return best;
    }

    /// <summary>Whether the last placement made this job available.</summary>
    public bool IsFresh(int job) => freedAt[job] == Step;

    /// <summary>False when some job can go nowhere.</summary>
    public bool Build(Chooser choose)
    {
        if (problem.IsTorn)
            return false;
        Reset();
        while (Step < problem.Jobs)
        {
            if (Station == Sites?.Count)
                return false;
            var first = Step;
            for (var count = Gather(); count > 0; count = Gather())
                Place(choose(candidates.AsSpan(0, count)));
            if (Step == first && Sites is null)
                return false;
            Close();
        }

        return true;
    }

    public Plan ToPlan()
    {
        var last = (Sites?.Count ?? Station) - 1;
        return isU ? new([.. Seats], null, [.. onBack])
            : Reversed ? new(Array.ConvertAll(Seats, seat => last - seat))
            : new([.. Seats], [.. sequence]);
    }

    private void Reset()
    {
        Station = 0;
        Step = 0;
        Operators = 0;
        Peak = 0;
        readyCount = 0;
        beforeCounts.CopyTo(waitsAhead, 0);
        afterCounts.CopyTo(waitsBehind, 0);
        Array.Fill(Seats, -1);
        Array.Fill(barredAt, -1);
        Array.Fill(freedAt, -1);
        for (var job = 0; job < Seats.Length; job++)
        {
            if (waitsAhead[job] == 0 || (isU && waitsBehind[job] == 0))
                ready[readyCount++] = job;
        }
    }

    private int Gather()
    {
        var count = 0;
        var station = Station;
        var capacities = problem.Capacity;
        var sites = Sites;
        foreach (var job in ready.AsSpan(0, readyCount))
        {
            if (barredAt[job] == station)
                continue;
            var room = sites is null ? Math.Max(capacity, capacities[job]) : sites.Room(Position, job);
            if (waitsAhead[job] == 0 && Fits(job, front, room - backPeak))
                onBack[job] = false;
            else if (isU && waitsBehind[job] == 0 && Fits(job, back, room - frontPeak))
                onBack[job] = true;
            else
                continue;
            candidates[count++] = job;
        }

        return count;
    }

    private bool Fits(int job, long[] leg, long room)
    {
        var times = problem.Times;
        var row = job * models;
        for (var m = 0; m < leg.Length; m++)
        {
            if (leg[m] + times[row + m] > room)
                return false;
        }

        return true;
    }

    private void Place(int job)
    {
        Seats[job] = Station;
        sequence[Step++] = job;
        ready[ready.AsSpan(0, readyCount).IndexOf(job)] = ready[--readyCount];
        capacity = Math.Max(capacity, problem.Capacity[job]);
        Replicas = Math.Max(Replicas, problem.Replicas[job]);
        foreach (var other in problem.Apart[job])
            barredAt[other] = Station;
        if (onBack[job])
            backPeak = Add(job, back, before[job], waitsBehind, waitsAhead);
        else
            frontPeak = Add(job, front, after[job], waitsAhead, waitsBehind);
    }

    private long Add(int job, long[] leg, int[] followers, int[] waits, int[] otherWaits)
    {
        foreach (var other in followers)
        {
            if (--waits[other] > 0 || Seats[other] >= 0)
                continue;
            freedAt[other] = Step;
            if (!isU || otherWaits[other] > 0)
                ready[readyCount++] = other;
        }

        var peak = 0L;
        for (var m = 0; m < leg.Length; m++)
            peak = Math.Max(peak, leg[m] += problem.Time(job, m));
        return peak;
    }

    private void Close()
    {
        Closing?.Invoke();
        Operators = Operators + Replicas;
        Peak = Math.Max(Peak, Load);
        Station = Station + 1;
        Replicas = 0;
        capacity = 0;
        frontPeak = 0;
        backPeak = 0;
        Array.Clear(front);
        Array.Clear(back);
    }
}
