using System.Numerics;

namespace Taktwise.Search;

/// <summary>
/// The jobs that might join the next station, as a forest in preorder: each stands under the last job that it waits
/// for. Taking an entry leads to the next one, and passing it over leads to <see cref="Skip"/>. Sums over the forest
/// tell, before any load is built, which loads are out of reach.
/// </summary>
internal sealed class Candidates
{
    private const int Plenty = 64;

    private readonly Frontier frontier;
    private readonly long[] times;
    private readonly long[] longestChain;
    private readonly long[] directSum;
    private readonly int[] met;
    private readonly int[] touched;
    private readonly int[] roots;
    private readonly ulong[] freeRanks;
    private int touchedCount;
    private long capacity;
    private ulong[]? allowed;

    public Candidates(Frontier frontier, long[] times)
    {
        this.frontier = frontier;
        this.times = times;
        var count = times.Length;
        var most = times.Length * frontier.Orders.Length;
        longestChain = new long[count];
        directSum = new long[count];
        met = new int[count];
        touched = new int[count];
        roots = new int[count];
        freeRanks = new ulong[frontier.Placed.Length];
        Jobs = new int[most];
        Skip = new int[most];
        Conditions = new int[most][];
    }

    public int Count { get; private set; }

    /// <summary>The free jobs that were looked at, as a measure of effort.</summary>
    public int Scanned { get; private set; }

    /// <summary>The entries from here on are on the back leg.</summary>
    public int FirstOnBack { get; private set; }

    public int[] Jobs { get; }

    /// <summary>For each entry, the first one that does not stand under it.</summary>
    public int[] Skip { get; }

    /// <summary>
    /// For each entry, the jobs that must be placed first; empty where its place in the forest ensures that.
    /// </summary>
    public int[][] Conditions { get; }

    /// <summary>
    /// Every how many of the free jobs to look at, so that there are still plenty, and several stations' worth.
    /// </summary>
    public static int Thinning(int jobs, long work, long room) =>
        (int)Math.Max(1, Math.Min(jobs / (2 * Plenty), work / 16 / Math.Max(1, room)));

    /// <param name="room">No job comes in that needs more than this with the jobs it waits for.</param>
    /// <param name="ranks">Each job's place in the order of trying, and the job at each place.</param>
    /// <param name="mayThin">Whether a sample will do when very many jobs are free.</param>
    /// <param name="only">The jobs that the station can take, if not all.</param>
    /// <param name="shuffle">If given, it draws the first jobs.</param>
    /// <returns>Whether none was left out.</returns>
    public bool Gather(
        long room,
        (int[] Of, int[] Jobs) ranks,
        bool mayThin,
        ulong[]? only = null,
        SplitMix? shuffle = null
    )
    {
        capacity = room;
        allowed = only;
        Count = 0;
        var isWhole = true;
        for (var leg = 0; leg < frontier.Orders.Length; leg++)
        {
            var free = frontier.Free[leg];
            var placed = frontier.Placed;
            var count = 0;
            for (var word = 0; word < free.Length; word++)
            {
                for (var rest = free[word] & ~placed[word]; rest != 0; rest &= rest - 1)
                    freeRanks.Add(ranks.Of[(word << 6) + BitOperations.TrailingZeroCount(rest)]);
            }

            long work = 0;
            foreach (var rank in freeRanks.Jobs())
                work += times[roots[count++] = ranks.Jobs[rank]];
            Array.Clear(freeRanks);
            var stride = mayThin ? Thinning(count, work, room) : 1;
            isWhole = isWhole && stride == 1;
            Scanned = count;
            for (var root = 0; root < count; root += root < Plenty ? 1 : stride)
            {
                var drawn = shuffle is null ? root : root + shuffle.Below(1 + shuffle.Below(count - root));
                (roots[root], roots[drawn]) = (roots[drawn], roots[root]);
                Visit(roots[root], leg, times[roots[root]]);
            }

            while (touchedCount > 0)
                met[touched[--touchedCount]] = 0;
            FirstOnBack = leg == 0 ? Count : FirstOnBack;
        }

        return isWhole;
    }

    private void Visit(int job, int leg, long need)
    {
        if (need > capacity || allowed?.Has(job) == false)
            return;
        var entry = Count++;
        var order = frontier.Orders[leg];
        var waiting = frontier.Waiting[leg];
        Jobs[entry] = job;
        Conditions[entry] = waiting[job] > 1 ? order.Previous[job] : [];
        foreach (var next in order.Next[job])
        {
            if (met[next]++ == 0)
            {
                touched[touchedCount++] = next;
                longestChain[next] = 0;
                directSum[next] = 0;
            }
            longestChain[next] = Math.Max(longestChain[next], need);
            directSum[next] += times[job];
            if (met[next] == waiting[next] && !frontier.Placed.Has(next))
                Visit(next, leg, Math.Max(longestChain[next], directSum[next]) + times[next]);
        }

        Skip[entry] = Count;
    }
}
