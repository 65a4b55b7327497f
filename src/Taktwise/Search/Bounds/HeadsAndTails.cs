using System.Numerics;

namespace Taktwise.Search;

/// <summary>
/// Johnson's heads and tails: a plain straight line is one machine whose time is cut into stations.
/// A job's tail is the time that must pass after it.
/// Any balance is a schedule of that machine, and doing the longest tails first is the machine's best.
/// </summary>
internal static class HeadsAndTails
{
    private const int MostJobs = 1500;

    // So that the stations of the longest line add up within a long.
    private const long LargestCapacity = 1L << 48;

    public static bool Apply(Trial trial) =>
        trial.Problem is { IsPlain: true, IsU: false, Count: <= MostJobs }
        && !trial.IsHopeless
        && trial.Largest[0] is > 0 and < LargestCapacity;

    public static int[] StationsNeeded(Trial trial, Precedence order)
    {
        var times = trial.Times;
        var capacity = trial.Largest[0];
        var packingBounds = trial.PackingBounds;
        var tails = new long[times.Length];
        var needed = new int[times.Length];
        var byTail = new List<int>();
        for (var place = times.Length - 1; place >= 0; place--)
        {
            var job = order.InOrder(place);
            var later = order.Later[job];
            var weight = Vector<int>.Zero;
            long tail = 0,
                work = 0;
            foreach (var other in byTail)
            {
                if (!later.Has(other))
                    continue;
                work += times[other];
                tail = Math.Max(tail, work + tails[other]);
                weight += packingBounds.Blocks > 0 ? packingBounds.Weights[other * packingBounds.Blocks] : default;
            }

            // The successors fill so many whole stations on each packing bound, by themselves or with this job.
            for (var lane = 0; lane < Math.Min(Vector<int>.Count, packingBounds.All.Count); lane++)
            {
                var full = packingBounds.PerOperator[0][lane];
                var own = packingBounds.Weights[job * packingBounds.Blocks][lane];
                if (weight[lane] > 0)
                    tail = Math.Max(
                        tail,
                        Math.Max(((weight[lane] - 1) / full * capacity) + 1, (weight[lane] + own - 1) / full * capacity)
                    );
            }

            // A job cannot straddle two stations.
            if ((tail % capacity) + times[job] > capacity)
                tail += capacity - (tail % capacity);
            tails[job] = tail;
            needed[job] = (int)Math.Max(1, (tail + times[job] + capacity - 1) / capacity);
            var index = byTail.FindIndex(other => tails[other] <= tail);
            byTail.Insert(index < 0 ? byTail.Count : index, job);
        }

        return needed;
    }

    /// <summary>The jobs that must keep so many stations from each end need room between those stations.</summary>
    public static int Bound(Direction forward, Direction backward)
    {
        var tails = forward.StationsNeeded;
        var heads = backward.StationsNeeded;
        var times = forward.Trial.Times;
        var capacity = forward.Trial.Largest[0];
        var byTail = Ranking.By(times.Length, job => tails[job]);
        long bound = 1;
        foreach (var head in heads.Distinct())
        {
            long work = 0;
            for (var place = byTail.Length - 1; place >= 0; place--)
            {
                var job = byTail[place];
                if (heads[job] < head)
                    continue;
                work += times[job];
                bound = Math.Max(bound, head - 1 + tails[job] - 1 + Math.Max(1, (work + capacity - 1) / capacity));
            }
        }

        return (int)bound;
    }
}
