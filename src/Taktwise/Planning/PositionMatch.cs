namespace Taktwise.Planning;

/// <summary>Tells which of a new balance's positions are old ones under another number.</summary>
internal static class PositionMatch
{
    /// <summary>Whether a position's number means a place on the floor, so that it is never renumbered.</summary>
    public static bool AreFixed(Line line) => line.Stations.Count > 0 || Search.Floor.Named(line).Any();

    /// <summary>
    /// The order-keeping match of new to old positions under which the most weight stays: a heaviest rising chain, by a
    /// Fenwick tree.
    /// </summary>
    /// <param name="tasks">Each task's two positions, and what it is worth that it stays.</param>
    /// <param name="positions">The old positions, rising.</param>
    public static Dictionary<int, int> Of(IEnumerable<(int New, int Old, long Weight)> tasks, int[] positions)
    {
        var pairs = tasks
            .AggregateBy(task => (task.New, task.Old), 0L, (sum, task) => sum + task.Weight)
            .OrderBy(pair => pair.Key.New)
            .ThenByDescending(pair => pair.Key.Old);
        var tree = new Link?[positions.Length + 1];
        foreach (var ((position, old), weight) in pairs)
        {
            var rank = Array.BinarySearch(positions, old);
            var before = Heaviest(rank);
            var link = new Link(position, old, weight + (before?.Weight ?? 0), before);
            for (var k = rank + 1; k < tree.Length; k += k & -k)
                tree[k] = tree[k]?.Weight >= link.Weight ? tree[k] : link;
        }

        var former = new Dictionary<int, int>();
        for (var link = Heaviest(positions.Length); link is not null; link = link.Before)
            former[link.New] = link.Old;
        return former;

        Link? Heaviest(int below)
        {
            Link? best = null;
            for (var k = below; k > 0; k -= k & -k)
                best = tree[k]?.Weight > (best?.Weight ?? 0) ? tree[k] : best;
            return best;
        }
    }

    private sealed record Link(int New, int Old, long Weight, Link? Before);
}
