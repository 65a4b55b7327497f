namespace Taktwise.Testing;

/// <summary>Tries every working order of the stations at one position of a sided line.</summary>
internal sealed class Timetables(decimal[] whole, decimal[] busy, int[] before, int[] synchronous, int[][] members)
{
    private readonly Dictionary<string, decimal?> known = [];

    /// <summary>The earliest that all the stations can finish, or null when no order works.</summary>
    public decimal? Shortest(int[] stations)
    {
        var key = string.Join(',', stations.Order());
        if (known.TryGetValue(key, out var best))
            return best;
        var all = stations.Sum();
        var waits = new List<(int First, int Then, decimal Gap)>();
        foreach (var task in members[all])
            waits.AddRange(members[before[task] & all].Select(first => (first, task, whole[first])));
        foreach (var pair in synchronous.Where(pair => (pair & all) != 0).Select(pair => members[pair]))
            waits.AddRange([(pair[0], pair[1], 0), (pair[1], pair[0], 0)]);
        Try(0, stations[0], -1);
        return known[key] = best;

        void Try(int station, int left, int previous)
        {
            if (left == 0 && station + 1 < stations.Length)
                Try(station + 1, stations[station + 1], -1);
            else if (left == 0 && Finish(all, waits) is { } finish && !(finish >= best))
                best = finish;
            foreach (var task in members[left])
            {
                if ((before[task] & left) != 0)
                    continue;
                waits.Add(previous < 0 ? (task, task, 0) : (previous, task, busy[previous]));
                Try(station, left & ~(1 << task), task);
                waits.RemoveAt(waits.Count - 1);
            }
        }
    }

    // Pushes starts later until every wait holds. If that never ends, the order is impossible.
    private decimal? Finish(int all, List<(int First, int Then, decimal Gap)> waits)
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
            return finish;
        }

        return null;
    }
}
