using System.Numerics;

namespace Taktwise.Search;

/// <summary>Tells whether a few jobs of a straight line have a working order within so much set-up time.</summary>
internal sealed class OrderFinder(Problem problem)
{
    private const int MostJobs = 10;
    private const int MostSteps = 300;

    private readonly SetupTable table = problem.Setups!;
    private readonly int[] before = new int[MostJobs];

    // By job of the set, the least set-up that can lead to it.
    private readonly long[] leastInto = new long[MostJobs];
    private readonly ulong[] sets = new ulong[problem.Words << SlotBits(problem)];
    private readonly (long Spare, bool MayFit)[] answers = new (long, bool)[1 << SlotBits(problem)];
    private List<int> jobs = [];
    private long end;

    /// <summary>See <see cref="LoadBuilder.Steps"/>.</summary>
    public long Steps { get; private set; }

    /// <summary>False only if it is certain that they have none.</summary>
    public bool MayFit(List<int> members, ulong[] set, long spare)
    {
        if (members.Count > MostJobs || spare >= table.Largest * members.Count)
            return true;

        // Pricing meets the same sets again and again.
        ulong hash = 0;
        foreach (var word in set)
            hash = SplitMix.Mix(hash ^ word);
        var slot = (int)(hash >> (64 - SlotBits(problem)));
        var known = sets.AsSpan(slot * set.Length, set.Length);
        Steps += 2;
        if (answers[slot].Spare != spare || !known.SequenceEqual(set))
        {
            set.CopyTo(known);
            answers[slot] = (spare, Search(members, spare));
        }

        return answers[slot].MayFit;
    }

    // Small lines are solved by the thousand, and must not each clear a large table.
    private static int SlotBits(Problem problem) => Math.Min(18, 4 + (problem.Count / 3));

    private bool Search(List<int> members, long spare)
    {
        jobs = members;
        long least = 0;
        for (var to = 0; to < jobs.Count; to++)
        {
            before[to] = 0;
            leastInto[to] = table.Largest;
            for (var from = 0; from < jobs.Count; from++)
            {
                before[to] |= problem.Order.Earlier[jobs[to]].Has(jobs[from]) ? 1 << from : 0;
                if (from != to && !problem.Order.Later[jobs[to]].Has(jobs[from]))
                    leastInto[to] = Math.Min(leastInto[to], table.Forward(jobs[from], jobs[to]));
            }

            least += leastInto[to];
        }

        Steps += jobs.Count * jobs.Count / 2;
        end = Steps + MostSteps;
        for (var first = 0; first < jobs.Count; first++)
        {
            var left = ((1 << jobs.Count) - 1) ^ (1 << first);
            if (before[first] == 0 && Finishes(first, first, left, spare - least + leastInto[first]))
                return true;
        }

        return false;
    }

    // The spare time already allows for the least set-up into each job that is left.
    private bool Finishes(int first, int last, int left, long spare)
    {
        if (spare < 0 || left == 0)
            return spare >= table.Back(jobs[last], jobs[first]);
        for (var rest = left; rest != 0; rest &= rest - 1)
        {
            var next = BitOperations.TrailingZeroCount(rest);
            var more = table.Forward(jobs[last], jobs[next]) - leastInto[next];
            if (++Steps > end || ((before[next] & left) == 0 && Finishes(first, next, left ^ (1 << next), spare - more)))
                return true;
        }

        return false;
    }
}
