using System.Numerics;

namespace Taktwise.Generation;

/// <summary>A random precedence graph without redundant arcs. Every task's predecessors have lower indexes.</summary>
internal sealed record RandomPrecedence(int[][] Predecessors, double OrderStrength)
{
    private const double CloseEnough = 0.005;
    private const int Bisections = 14;

    /// <summary>Draws graphs, bisecting on how loose they are, and keeps the one nearest the order strength.</summary>
    public static RandomPrecedence Near(double orderStrength, int tasks, Random random)
    {
        var ancestors = NoAncestors(tasks);
        if (orderStrength is 0 or 1 || tasks == 1)
            return Draw(1 - orderStrength, ancestors, random);

        // Small graphs vary more from draw to draw, and are cheap to draw again.
        var rounds = Math.Clamp(20_000 / tasks, 3, 100);
        RandomPrecedence? best = null;
        for (var round = 0; round < rounds; round++)
        {
            var tight = 0.0;
            var loose = 1.0;
            for (var step = 0; step < Bisections; step++)
            {
                var looseness = (tight + loose) / 2;
                var graph = Draw(looseness, ancestors, random);
                if (Miss(graph) <= CloseEnough)
                    return graph;
                if (best is null || Miss(graph) < Miss(best))
                    best = graph;
                (tight, loose) = graph.OrderStrength > orderStrength ? (looseness, loose) : (tight, looseness);
            }
        }

        return best!;

        double Miss(RandomPrecedence graph) => Math.Abs(graph.OrderStrength - orderStrength);
    }

    /// <summary>The graph in which each task follows the earlier ones that are picked for it.</summary>
    public static RandomPrecedence Of(int tasks, Func<int, List<int>> pick)
    {
        var ancestors = NoAncestors(tasks);
        var predecessors = new int[tasks][];
        for (var task = 0; task < tasks; task++)
            predecessors[task] = Link(task, pick(task), ancestors);
        return new(predecessors, Strength(ancestors));
    }

    private static ulong[][] NoAncestors(int tasks) =>
        [.. Enumerable.Range(0, tasks).Select(task => new ulong[(task / 64) + 1])];

    private static double Strength(ulong[][] ancestors)
    {
        var tasks = ancestors.Length;
        long orderedPairs = 0;
        foreach (var own in ancestors)
        {
            foreach (var word in own)
                orderedPairs += BitOperations.PopCount(word);
        }

        return tasks == 1 ? 0 : orderedPairs / (tasks * (tasks - 1.0) / 2);
    }

    /// <summary>
    /// Each task follows up to three of the tasks just before it. Looseness from 0 to a half widens that window
    /// from one task (a chain) to all; from a half to 1 it drops more and more arcs.
    /// </summary>
    private static RandomPrecedence Draw(double looseness, ulong[][] ancestors, Random random)
    {
        var tasks = ancestors.Length;
        var window = Math.Pow(tasks, Math.Min(1, 2 * looseness));
        var reach = (int)Math.Ceiling(window);
        var keep = 2 - (2 * looseness);
        var predecessors = new int[tasks][];
        var hasSuccessor = new bool[tasks];
        var picks = new List<int>();
        for (var task = 0; task < tasks; task++)
        {
            picks.Clear();
            // Parts flow into one product, so no task leaves the window without a successor.
            if (task >= reach && !hasSuccessor[task - reach])
                picks.Add(task - reach);
            var wanted = random.NextDouble() switch
            {
                < 0.5 => 1,
                < 0.85 => 2,
                _ => 3,
            };
            for (var pick = picks.Count; pick < wanted; pick++)
            {
                var earlier = task - 1 - (int)(random.NextDouble() * window);
                if (earlier >= 0 && random.NextDouble() < keep)
                    picks.Add(earlier);
            }

            predecessors[task] = Link(task, picks, ancestors);
            foreach (var earlier in predecessors[task])
                hasSuccessor[earlier] = true;
        }

        return new(predecessors, Strength(ancestors));
    }

    /// <summary>Fills the task's ancestors, and returns the picks that no later pick already implies.</summary>
    private static int[] Link(int task, List<int> picks, ulong[][] ancestors)
    {
        var own = ancestors[task];
        Array.Clear(own);
        picks.Sort();
        for (var i = picks.Count - 1; i >= 0; i--)
        {
            var word = picks[i] / 64;
            var bit = 1UL << (picks[i] % 64);
            if ((own[word] & bit) != 0)
            {
                picks.RemoveAt(i);
                continue;
            }

            own[word] |= bit;
            var inherited = ancestors[picks[i]];
            for (var w = 0; w < inherited.Length; w++)
                own[w] |= inherited[w];
        }

        return [.. picks];
    }
}
