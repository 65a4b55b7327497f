using System.Collections;

namespace Taktwise.Web.Components;

/// <summary>A line's precedence by task index.</summary>
internal sealed class TaskGraph
{
    public TaskGraph(Line line)
    {
        Tasks = line.Tasks;
        IndexOf = Tasks.Index().ToDictionary(task => task.Item.Id, task => task.Index);
        Arcs = [.. Tasks.SelectMany((task, to) => task.After.Distinct().Select(id => (From: IndexOf[id], To: to)))];
        Depth = new int[Tasks.Count];
        var successors = Arcs.ToLookup(arc => arc.From, arc => arc.To);
        var waiting = Tasks.Select(task => task.After.Distinct().Count()).ToArray();
        Order = [.. Enumerable.Range(0, Tasks.Count).Where(task => waiting[task] == 0)];
        for (var next = 0; next < Order.Count; next++)
        {
            foreach (var successor in successors[Order[next]])
            {
                Depth[successor] = Depth[Order[next]] + 1;
                if (--waiting[successor] == 0)
                    Order.Add(successor);
            }
        }
    }

    public IReadOnlyList<WorkTask> Tasks { get; }

    public Dictionary<string, int> IndexOf { get; }

    public List<(int From, int To)> Arcs { get; }

    /// <summary>The number of arcs on the longest path to each task.</summary>
    public int[] Depth { get; }

    /// <summary>The most tasks at one depth.</summary>
    public int Breadth => Depth.CountBy(depth => depth).Max(layer => layer.Value);

    /// <summary>The tasks by depth, and so each after its predecessors.</summary>
    public List<int> Order { get; }

    /// <summary>The arcs that no longer path implies. Takes a bit for every pair of tasks.</summary>
    public List<(int From, int To)> DirectArcs()
    {
        var predecessors = Arcs.ToLookup(arc => arc.To, arc => arc.From);
        var ancestors = new BitArray[Tasks.Count];
        List<(int From, int To)> direct = [];
        foreach (var task in Order)
        {
            var reached = ancestors[task] = new(Tasks.Count);
            foreach (
                var predecessor in predecessors[task]
                    .OrderByDescending(predecessor => Depth[predecessor])
                    .Where(predecessor => !reached[predecessor])
            )
            {
                direct.Add((predecessor, task));
                reached.Or(ancestors[predecessor])[predecessor] = true;
            }
        }

        return direct;
    }
}
