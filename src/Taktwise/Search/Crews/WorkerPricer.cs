using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Taktwise.Search;

/// <summary>
/// An upper limit on the value of any load that one kind of worker can take: a knapsack on the heaviest model.
/// On a straight line a load also holds every job between two of its own, which Borba and Ritt call continuity.
/// </summary>
internal sealed class WorkerPricer
{
    private const int GridBits = 20;
    private const int MostJobsBranched = 256;
    private const int MostBranches = 1500;
    private const int RestsAfterCut = 12;
    private const int MostSortedByInsertion = 64;

    private readonly Precedence? order;
    private readonly ulong[] able;
    private readonly int[] times;
    private readonly int capacity;
    private readonly bool isFractional;
    private readonly int[] items;
    private readonly double[] keys;
    private readonly bool[]?[] pairs;
    private readonly Vector256<ulong>[] later = [];
    private readonly Vector256<ulong>[] earlier = [];
    private int[] prices = [];
    private int count;
    private int branches;
    private int rests;
    private bool isLastFractional;
    private long best;
    private Vector256<ulong> bestLoad;

    /// <param name="trial">The question.</param>
    /// <param name="kind">The kind of worker.</param>
    /// <param name="speed">No lower than the station's.</param>
    public WorkerPricer(CrewTrial trial, int kind, Fraction speed)
    {
        var problem = trial.Problem;
        var worker = trial.Roster.Kinds[kind];
        var own = trial.Capacity(kind, speed);
        var shared = trial.Capacity(kind, speed * problem.ReplicaLevels[^1]);
        isFractional = problem.ReplicaLevels[^1] > 1 || problem.Count > MostJobsBranched;

        // Rounding times down to a grid lets every true load through. A replica's share need not be whole ticks.
        var shift = Math.Max(0, BitOperations.Log2((ulong)shared) + 1 - GridBits);
        capacity = (int)(own >> shift) + (problem.ReplicaLevels[^1] > 1 ? 1 : 0);
        able = [.. worker.Able];
        if (worker.IsPinned)
            able.IntersectWith(problem.Floor.Allowed[problem.Floor.KindOf(worker.PinnedPosition)]);
        times = new int[problem.Count];
        for (var job = 0; job < times.Length; job++)
        {
            if (worker.Jobs[job].Span + worker.Margin(worker.Jobs[job].Variance) > shared)
                able.Remove(job);
            times[job] = able.Has(job) ? (int)(worker.Jobs[job].Times[problem.HeaviestModel] >> shift) : capacity + 1;
        }

        items = new int[times.Length];
        keys = new double[times.Length];
        pairs = new bool[times.Length][];
        if (isFractional || problem.Line.Layout != Layout.Straight)
            return;
        order = problem.Order;
        later = Array.ConvertAll(order.Later, Wide);
        earlier = Array.ConvertAll(order.Earlier, Wide);
    }

    /// <summary>The jobs that the worker could do in time.</summary>
    public ulong[] Able => able;

    /// <summary>See <see cref="LoadBuilder.Steps"/>.</summary>
    public long Steps { get; private set; }

    /// <summary>Turns to other jobs. Those between two of them must be among them.</summary>
    public void Begin(ulong[] left)
    {
        count = 0;
        for (var word = 0; word < left.Length; word++)
        {
            for (var rest = left[word] & able[word]; rest != 0; rest &= rest - 1)
                items[count++] = (word << 6) + BitOperations.TrailingZeroCount(rest);
        }

        if (!isFractional)
            bestLoad &= Wide(left);
    }

    /// <param name="jobPrices">From 0 to 2^20, so that doubles put their ratios to the times in the exact order.</param>
    public long Price(int[] jobPrices)
    {
        prices = jobPrices;
        SortByDensity();
        var choices = items.AsSpan(0, count);
        isLastFractional = true;
        if (isFractional || rests-- > 0)
            return Dantzig(choices, capacity);

        // The last best load is usually still a good one.
        best = 0;
        for (var word = 0; word < Vector256<ulong>.Count; word++)
        {
            for (var rest = bestLoad[word]; rest != 0; rest &= rest - 1)
                best += prices[(word << 6) + BitOperations.TrailingZeroCount(rest)];
        }

        branches = 0;
        Branch(choices, default, default, default, capacity, 0);
        Steps += branches * (2 + (count >> 4));
        isLastFractional = branches > MostBranches;
        rests = isLastFractional ? RestsAfterCut : 0;
        return isLastFractional ? Dantzig(choices, capacity) : best;
    }

    /// <summary>Adds how much of each job the last priced load does, for so many workers.</summary>
    public void Cover(float[] cover, int workers)
    {
        var room = capacity;
        for (var place = 0; isLastFractional && place < count && room > 0; place++)
        {
            var job = items[place];
            cover[job] += times[job] <= room ? workers : workers * (float)room / times[job];
            room -= times[job];
        }

        for (var word = 0; !isLastFractional && word < Vector256<ulong>.Count; word++)
        {
            for (var rest = bestLoad[word]; rest != 0; rest &= rest - 1)
                cover[(word << 6) + BitOperations.TrailingZeroCount(rest)] += workers;
        }
    }

    private static Vector256<ulong> Wide(ulong[] set)
    {
        Span<ulong> words = stackalloc ulong[Vector256<ulong>.Count];
        words.Clear();
        set.CopyTo(words);
        return Vector256.Create<ulong>(words);
    }

    private void SortByDensity()
    {
        for (var place = 0; place < count; place++)
            keys[place] =
                times[items[place]] == 0 ? double.MinValue : -(double)prices[items[place]] / times[items[place]];
        Steps += 4 + (2 * count);
        if (count > MostSortedByInsertion)
        {
            Array.Sort(keys, items, 0, count);
            return;
        }

        for (var sorted = 1; sorted < count; sorted++)
        {
            var key = keys[sorted];
            var job = items[sorted];
            var place = sorted;
            for (; place > 0 && keys[place - 1] > key; place--)
            {
                keys[place] = keys[place - 1];
                items[place] = items[place - 1];
            }

            keys[place] = key;
            items[place] = job;
        }
    }

    // Rounded up, because replicas share one load's value.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Dantzig(ReadOnlySpan<int> choices, int room)
    {
        long value = 0;
        foreach (var job in choices)
        {
            if (times[job] > room)
                return value + 1 + (long)((double)prices[job] * room / times[job]);
            room -= times[job];
            value += prices[job];
        }

        return value;
    }

    private void Branch(
        ReadOnlySpan<int> choices,
        Vector256<ulong> held,
        Vector256<ulong> afterAny,
        Vector256<ulong> beforeAny,
        int room,
        long value
    )
    {
        Span<int> next = stackalloc int[choices.Length];
        for (var place = 0; place < choices.Length && branches <= MostBranches; place++)
        {
            if (value + Dantzig(choices[place..], room) <= best)
                return;
            branches++;
            var job = choices[place];
            var with = held | Only(job);
            if (with == held)
                continue;
            var after = order is null ? default : afterAny | later[job];
            var before = order is null ? default : beforeAny | earlier[job];
            var between = Vector256.AndNot(after & before, with);
            var roomLeft = room - times[job];
            var worth = value + prices[job];
            if (between != default && !TakeAll(between, ref roomLeft, ref worth))
                continue;
            with |= between;
            if (worth > best)
            {
                best = worth;
                bestLoad = with;
            }

            var partners = pairs[job] ?? FindPartners(job);
            var kept = 0;
            foreach (var other in choices[(place + 1)..])
            {
                next[kept] = other;
                kept += times[other] <= roomLeft & partners[other] ? 1 : 0;
            }

            if (kept > 0)
                Branch(next[..kept], with, after, before, roomLeft, worth);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Only(int job) =>
        Vector256.Equals(Vector256<ulong>.Indices, Vector256.Create((ulong)(job >> 6))) & Vector256.Create(1UL << job);

    private bool TakeAll(Vector256<ulong> jobs, ref int room, ref long value)
    {
        for (var word = 0; word < able.Length; word++)
        {
            for (var rest = jobs[word]; rest != 0 && room >= 0; rest &= rest - 1)
            {
                var job = (word << 6) + BitOperations.TrailingZeroCount(rest);
                room -= times[job];
                value += prices[job];
            }
        }

        return room >= 0;
    }

    // The jobs that fit together with this one and all between the two.
    private bool[] FindPartners(int job)
    {
        var partners = new bool[times.Length];
        for (var other = 0; other < partners.Length; other++)
        {
            var room = capacity - times[job] - times[other];
            long value = 0;
            var between = order is null ? default : (later[job] & earlier[other]) | (later[other] & earlier[job]);
            partners[other] = TakeAll(between, ref room, ref value);
        }

        Steps += 2 * partners.Length;
        return pairs[job] = partners;
    }
}
