using System.Numerics;

namespace Taktwise.Search;

/// <summary>
/// Loads of one station, straight or U. It takes or passes each job that is within reach, in an order that keeps the
/// arcs, and gives a load up as soon as a knapsack over the jobs to come shows that it cannot reach the least value.
/// </summary>
internal sealed class StationCrewLoads(CrewTrial trial) : CrewLoads(trial)
{
    private const int GridBits = 8;
    private const int StepsToBegin = 40;

    private readonly CrewStation station = new(trial);
    private readonly int model = trial.Problem.HeaviestModel;
    private readonly List<int> passed = [];
    private readonly ulong[] reached = new ulong[trial.Problem.Words];
    private readonly Entry[] entries = new Entry[2 * trial.Problem.Count];

    // From each entry on: the time of all, and the most value in each room, on a grid of 2^shift ticks.
    private readonly long[] timeFrom = new long[(2 * trial.Problem.Count) + 1];
    private long[] valueFrom = [];
    private int count;
    private int shift;
    private int cells;
    private int replicas;
    private bool isPlain;

    protected override bool Build(Post post, bool isFromEnd)
    {
        station.Man(post, Left);
        isPlain = station.IsPlain;
        replicas = post.Operators;
        count = 0;
        Gather(isFromEnd ? Problem.Order.Reverse : Problem.Order, 0, post.Position);
        if (Problem.IsU)
            Gather(Problem.Order.Reverse, 1, post.Position);
        FillKnapsacks();
        Fill(0, station.Capacity, 0, long.MaxValue);
        return true;
    }

    private void Gather(Precedence order, int leg, int position)
    {
        Array.Clear(reached);
        var jobs = station.Jobs;
        for (var place = 0; place < Problem.Count; place++)
        {
            var job = order.InOrder(place);
            if (!station.Eligible.Has(job) || !IsWithinReach(job, order))
                continue;
            reached.Add(job);
            var isDue = !Problem.IsU && Problem.Floor.Deadlines.ByJob[job] == position;
            entries[count++] = new(job, leg, jobs[job].Times[model], Values[job], order.Previous[job], isDue);
        }

        Steps += StepsToBegin + Problem.Count;
    }

    // Whether the job fits along with all that it still waits for.
    private bool IsWithinReach(int job, Precedence order)
    {
        foreach (var before in order.Previous[job])
        {
            if (Left.Has(before) && !reached.Has(before))
                return false;
        }

        var jobs = station.Jobs;
        var time = jobs[job].Times[model];
        for (var word = 0; word < reached.Length; word++)
        {
            for (var rest = order.Earlier[job][word] & reached[word]; rest != 0; rest &= rest - 1)
                time += jobs[(word << 6) + BitOperations.TrailingZeroCount(rest)].Times[model];
        }

        return time <= station.Capacity;
    }

    // Rounding times down to the grid lets every true load through.
    private void FillKnapsacks()
    {
        shift = Math.Max(0, BitOperations.Log2((ulong)station.Capacity) + 1 - GridBits);
        cells = (int)(station.Capacity >> shift) + 1;
        if (valueFrom.Length < (count + 1) * cells)
            valueFrom = new long[2 * (count + 1) * cells];
        valueFrom.AsSpan(count * cells, cells).Clear();
        timeFrom[count] = 0;
        for (var entry = count - 1; entry >= 0; entry--)
        {
            var row = valueFrom.AsSpan(entry * cells, cells);
            var next = valueFrom.AsSpan((entry + 1) * cells, cells);
            var time = (int)(entries[entry].Time >> shift);
            var value = entries[entry].Value;
            next.CopyTo(row);
            for (var room = time; room < row.Length; room++)
                row[room] = Math.Max(row[room], next[room - time] + value);
            timeFrom[entry] = timeFrom[entry + 1] + entries[entry].Time;
        }

        Steps += count * (1 + (cells >> 3));
    }

    private void Fill(int next, long room, long value, long shortestPassed)
    {
        var mark = passed.Count;
        for (; next < count && !IsCut; next++)
        {
            Step();
            var isNeverFull = isPlain && shortestPassed <= room - timeFrom[next];
            if (isNeverFull || value + valueFrom[(next * cells) + (int)(room >> shift)] < LeastValue)
                break;
            ref readonly var entry = ref entries[next];
            if (entry.Time <= room && IsFree(entry))
            {
                Add(entry);
                Fill(next + 1, room - entry.Time, value + entry.Value, shortestPassed);
                Remove(entry);
                if (IsFullOnly && Loose.Has(entry.Job))
                {
                    passed.Add(next);

                    // On a U the job may yet be taken on the other leg.
                    shortestPassed = Problem.IsU ? shortestPassed : Math.Min(shortestPassed, entry.Time);
                }
            }

            if (entry.IsDue)
                break;
        }

        if (next == count && !IsCut && Size > 0 && value >= LeastValue && IsFull(room) && IsWhole(replicas))
            Take(JobSlots.AsSpan(0, Size), value);
        passed.RemoveRange(mark, passed.Count - mark);
    }

    private bool IsFree(in Entry entry) =>
        Left.Has(entry.Job) && AreAllPlaced(entry.WaitsFor) && (isPlain || station.Fits(entry.Job, entry.Leg));

    private void Add(in Entry entry)
    {
        Push(entry.Job, entry.Leg);
        if (isPlain)
            return;
        station.Add(entry.Job, entry.Leg);
        Steps += 2 + Problem.Models;
    }

    private void Remove(in Entry entry)
    {
        Pop();
        if (!isPlain)
            station.Remove(entry.Job, entry.Leg);
    }

    // Jackson's maximal load rule. It holds for any workers: the station that loses the job only gets lighter.
    private bool IsFull(long room)
    {
        for (var place = passed.Count - 1; place >= 0; place--)
        {
            ref readonly var entry = ref entries[passed[place]];
            if (entry.Time <= room && Left.Has(entry.Job) && (isPlain || station.Fits(entry.Job, entry.Leg)))
                return false;
        }

        return true;
    }

    /// <summary>A job on one leg. Its time is the first worker's on the heaviest model.</summary>
    private readonly record struct Entry(int Job, int Leg, long Time, long Value, int[] WaitsFor, bool IsDue);
}
