namespace Taktwise.Testing;

/// <summary>Tries every working order of the stations at one position of a sided line.</summary>
internal sealed class Timetables(
    decimal[] whole,
    decimal[] busy,
    int[] before,
    int[] synchronous,
    int[][] members,
    WorkingOrders orders
)
{
    private readonly Dictionary<string, (decimal Finish, decimal[] Setups)[]> known = [];

    /// <summary>For each way in which the stations' set-up times can add up, the earliest that all can finish.</summary>
    public (decimal Finish, decimal[] Setups)[] Shortest(int[] stations)
    {
        var key = string.Join(',', stations);
        if (known.TryGetValue(key, out var ways))
            return ways;
        var found = new List<(decimal Finish, decimal[] Setups)>();
        var setups = new decimal[stations.Length];
        var ends = new (int First, int Last)[stations.Length];
        var all = stations.Sum();
        var waits = new List<(int First, int Then, decimal Gap)>();
        foreach (var task in members[all])
            waits.AddRange(members[before[task] & all].Select(first => (first, task, whole[first])));
        foreach (var pair in synchronous.Where(pair => (pair & all) != 0).Select(pair => members[pair]))
            waits.AddRange([(pair[0], pair[1], 0), (pair[1], pair[0], 0)]);
        Try(0, stations[0], -1);
        return known[key] = [.. found];

        void Try(int station, int left, int previous)
        {
            if (left == 0 && station + 1 < stations.Length)
                Try(station + 1, stations[station + 1], -1);
            else if (left == 0 && Finish(all, waits, ends) is { } finish)
                Keep(finish, [.. setups.Select((sum, k) => sum + orders.Back[ends[k].Last][ends[k].First])]);
            foreach (var task in members[left])
            {
                if ((before[task] & left) != 0)
                    continue;
                var setup = previous < 0 ? 0 : orders.Forward[previous][task];
                waits.Add(previous < 0 ? (task, task, 0) : (previous, task, busy[previous] + setup));
                ends[station] = (previous < 0 ? task : ends[station].First, task);
                setups[station] += setup;
                Try(station, left & ~(1 << task), task);
                setups[station] -= setup;
                waits.RemoveAt(waits.Count - 1);
            }
        }

        void Keep(decimal finish, decimal[] totals)
        {
            var same = found.FindIndex(way => way.Setups.SequenceEqual(totals));
            if (same < 0)
                found.Add((finish, totals));
            else if (finish < found[same].Finish)
                found[same] = (finish, totals);
        }
    }

    // Pushes starts later until every wait holds. If that never ends, the order is impossible.
    private decimal? Finish(int all, List<(int First, int Then, decimal Gap)> waits, (int First, int Last)[] ends)
    {
        Span<decimal> start = stackalloc decimal[whole.Length];
        for (var round = 0; round <= members[all].Length; round++)
        {
            var settled = true;
            foreach (var (first, then, gap) in waits)
            {
                if (start[then] < start[first] + gap)
                    (start[then], settled) = (start[first] + gap, false);
            }

            if (!settled)
                continue;
            var finish = 0m;
            foreach (var task in members[all])
                finish = Math.Max(finish, start[task] + whole[task]);
            foreach (var (first, last) in ends)
                finish = Math.Max(finish, start[last] + busy[last] + orders.Back[last][first]);
            return finish;
        }

        return null;
    }
}
