using System.Numerics;

namespace Taktwise.Search;

/// <summary>
/// The jobs that might join the next station, as a forest in preorder: each stands under the last job that it waits
/// for. Taking an entry leads to the next one, and passing it over leads to <see cref="Skip"/>. Sums over the forest
/// tell, before any load is built, which loads are out of reach.
/// </summary>
internal sealed class Candidates
{
    private readonly Frontier frontier;
    private readonly long[] times;
    private readonly long[] longestChain;
    private readonly long[] directSum;
    private readonly int[] met;
    private readonly int[] touched;
    private readonly long[] roots;
    private int touchedCount;
    private long capacity;
    private ulong[]? allowed;

    public Candidates(Frontier frontier, long[] times)
    {
        (this.frontier, this.times) = (frontier, times);
        var (count, most) = (times.Length, times.Length * frontier.Orders.Length);
        (longestChain, directSum, met, touched, roots) = (new long[count], new long[count], new int[count], new int[count], new long[count]);
        (Jobs, Skip, Conditions) = (new int[most], new int[most], new int[most][]);
    }

    public int Count { get; private set; }

    /// <summary>The entries from here on are on the back leg.</summary>
    public int FirstOnBack { get; private set; }

    public int[] Jobs { get; }

    /// <summary>For each entry, the first one that does not stand under it.</summary>
    public int[] Skip { get; }

    /// <summary>For each entry, the jobs that must be placed first; empty where its place in the forest ensures that.</summary>
    public int[][] Conditions { get; }

    /// <param name="room">No job comes in that needs more than this with the jobs it waits for.</param>
    /// <param name="ranks">Lower ranks come first.</param>
    /// <param name="only">The jobs that the station can take, if not all.</param>
    public void Gather(long room, int[] ranks, ulong[]? only)
    {
        (capacity, allowed, Count) = (room, only, 0);
        for (var leg = 0; leg < frontier.Orders.Length; leg++)
        {
            var (free, placed, count) = (frontier.Free[leg], frontier.Placed, 0);
            for (var word = 0; word < free.Length; word++)
            {
                for (var rest = free[word] & ~placed[word]; rest != 0; rest &= rest - 1)
                {
                    var job = (word << 6) + BitOperations.TrailingZeroCount(rest);
                    roots[count++] = ((long)ranks[job] << 32) | (uint)job;
                }
            }

            roots.AsSpan(0, count).Sort();
            for (var root = 0; root < count; root++)
                Visit((int)roots[root], leg, times[(int)roots[root]]);
            while (touchedCount > 0)
                met[touched[--touchedCount]] = 0;
            FirstOnBack = leg == 0 ? Count : FirstOnBack;
        }
    }

    private void Visit(int job, int leg, long need)
    {
        if (need > capacity || allowed?.Has(job) == false)
            return;
        var (entry, order, waiting) = (Count++, frontier.Orders[leg], frontier.Waiting[leg]);
        Jobs[entry] = job;
        Conditions[entry] = waiting[job] > 1 ? order.Previous[job] : [];
        foreach (var next in order.Next[job])
        {
            if (met[next]++ == 0)
                (touched[touchedCount++], longestChain[next], directSum[next]) = (next, 0, 0);
            longestChain[next] = Math.Max(longestChain[next], need);
            directSum[next] += times[job];
            if (met[next] == waiting[next] && !frontier.Placed.Has(next))
                Visit(next, leg, Math.Max(longestChain[next], directSum[next]) + times[next]);
        }

        Skip[entry] = Count;
    }
}
