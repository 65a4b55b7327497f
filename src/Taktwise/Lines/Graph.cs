namespace Taktwise;

/// <summary>Walks over tasks and their arcs, without recursion: a line may be one very long chain.</summary>
internal static class Graph
{
    /// <summary>
    /// Numbers the strongly connected components from 0 (Tarjan). No node has a lower number than one in its
    /// <paramref name="before"/> list, so the numbers of a graph without loops are a working order.
    /// </summary>
    public static int[] Components(IReadOnlyList<IReadOnlyList<int>> before)
    {
        var count = before.Count;
        int[] component = new int[count],
            seenAt = new int[count],
            lowest = new int[count],
            arcsDone = new int[count];
        Array.Fill(component, -1);
        Stack<int> path = new(),
            open = new();
        int clock = 0,
            components = 0;
        for (var root = 0; root < count; root++)
        {
            if (seenAt[root] == 0)
                Enter(root);
            while (path.TryPeek(out var node))
            {
                if (arcsDone[node] < before[node].Count)
                {
                    var other = before[node][arcsDone[node]++];
                    if (seenAt[other] == 0)
                        Enter(other);
                    else if (component[other] < 0)
                        lowest[node] = Math.Min(lowest[node], seenAt[other]);
                    continue;
                }

                path.Pop();
                if (lowest[node] < seenAt[node])
                {
                    lowest[path.Peek()] = Math.Min(lowest[path.Peek()], lowest[node]);
                    continue;
                }

                while (component[node] < 0)
                    component[open.Pop()] = components;
                components++;
            }
        }

        return component;

        void Enter(int node)
        {
            seenAt[node] = lowest[node] = ++clock;
            path.Push(node);
            open.Push(node);
        }
    }

    /// <summary>
    /// The nodes, each after those in its <paramref name="before"/> list. The graph must have no loop.
    /// </summary>
    public static int[] Order(IReadOnlyList<IReadOnlyList<int>> before)
    {
        var rank = Components(before);
        var order = new int[rank.Length];
        for (var node = 0; node < rank.Length; node++)
            order[rank[node]] = node;
        return order;
    }

    /// <summary>
    /// A short loop from each tangle: every node comes before the next, and the first is repeated at the end.
    /// </summary>
    public static IEnumerable<List<int>> Loops(IReadOnlyList<IReadOnlyList<int>> before)
    {
        var component = Components(before);
        var searched = new bool[before.Count];
        var reachedFrom = new int[before.Count];
        Array.Fill(reachedFrom, -1);
        var queue = new Queue<int>();
        for (var first = 0; first < before.Count; first++)
        {
            if (searched[component[first]])
                continue;
            searched[component[first]] = true;
            queue.Clear();
            queue.Enqueue(first);
            while (reachedFrom[first] < 0 && queue.TryDequeue(out var node))
            {
                foreach (
                    var other in before[node]
                        .Where(other => component[other] == component[node] && reachedFrom[other] < 0)
                )
                {
                    reachedFrom[other] = node;
                    queue.Enqueue(other);
                }
            }

            if (reachedFrom[first] < 0)
                continue;
            List<int> loop = [first];
            do loop.Add(reachedFrom[loop[^1]]);
            while (loop[^1] != first);
            yield return loop;
        }
    }
}
