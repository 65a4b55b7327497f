namespace Taktwise.Search;

/// <summary>Finds the tasks that rules tie to each other.</summary>
internal static class Clusters
{
    /// <summary>
    /// Groups that overlap, with every task on a path between two of their members. The clusters come in an order that
    /// keeps the arcs; a task in no group is a cluster by itself.
    /// </summary>
    public static List<int[]> Of(IReadOnlyList<IReadOnlyList<int>> successors, IEnumerable<int[]> groups)
    {
        var count = successors.Count;
        var forward = new List<int>[count];
        var backward = new List<int>[count];
        for (var task = 0; task < count; task++)
        {
            forward[task] = [.. successors[task]];
            backward[task] = [];
        }
        foreach (var group in groups)
        {
            for (var place = 0; place < group.Length; place++)
                forward[group[place]].Add(group[(place + 1) % group.Length]);
        }

        for (var task = 0; task < count; task++)
            forward[task].ForEach(next => backward[next].Add(task));

        // Kosaraju's strong components: each group is a ring, so it and all between its members form one.
        var finished = new List<int>();
        var seen = new bool[count];
        for (var task = count - 1; task >= 0; task--)
            Walk(task, forward, seen, finished);
        Array.Clear(seen);
        var clusters = new List<int[]>();
        for (var place = count - 1; place >= 0; place--)
        {
            var cluster = new List<int>();
            Walk(finished[place], backward, seen, cluster);
            if (cluster.Count > 0)
                clusters.Add([.. cluster]);
        }

        return clusters;
    }

    /// <summary>Groups that overlap, joined, each in rising order.</summary>
    public static IEnumerable<int[]> Joined(int count, int[][] groups) =>
        groups.Length == 0
            ? []
            : Of([.. Enumerable.Repeat<int[]>([], count)], groups)
                .Where(cluster => cluster.Length > 1)
                .Select(cluster => cluster.Order().ToArray());

    private static void Walk(int start, List<int>[] arcs, bool[] seen, List<int> finished)
    {
        if (seen[start])
            return;
        seen[start] = true;
        var path = new Stack<(int Task, int Arc)>();
        path.Push((start, 0));
        while (path.TryPop(out var step))
        {
            if (step.Arc == arcs[step.Task].Count)
            {
                finished.Add(step.Task);
                continue;
            }

            path.Push((step.Task, step.Arc + 1));
            var next = arcs[step.Task][step.Arc];
            if (!seen[next])
            {
                seen[next] = true;
                path.Push((next, 0));
            }
        }
    }
}
