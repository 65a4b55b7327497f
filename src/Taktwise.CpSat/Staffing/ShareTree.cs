namespace Taktwise.CpSat.Staffing;

/// <summary>
/// One group of people and operations that shares link together. A best plan needs no ring of shares, since moving
/// pieces round a ring one way or the other costs nothing. So a group is a tree, and its shares follow from its leaves.
/// Nodes are the operations, and then the people.
/// </summary>
internal sealed class ShareTree(Lineup lineup)
{
    private const int Halvings = 52;

    private readonly int operations = lineup.Problem.Count;
    private readonly int[] order = new int[lineup.Problem.Count + lineup.People.Length];
    private readonly int[] parents = new int[lineup.Problem.Count + lineup.People.Length];
    private readonly long[] seen = new long[lineup.Problem.Count + lineup.People.Length];

    // An operation's share that its children leave undone, or a person's time that theirs leave free.
    private readonly double[] left = new double[lineup.Problem.Count + lineup.People.Length];
    private long pass = 1;
    private int size;

    public ReadOnlySpan<int> Nodes => order.AsSpan(0, size);

    public int NodeCount => order.Length;

    /// <summary>Whether it is an operation that nobody has.</summary>
    public bool IsUnmanned => order[0] < operations;

    /// <summary>Forgets which nodes have been walked.</summary>
    public void Reset() => pass++;

    public bool IsWalked(int node) => seen[node] == pass;

    /// <summary>Becomes the group of this node, with a person at its root. False if the group has a ring.</summary>
    public bool Walk(int node)
    {
        if (node < operations && lineup.Crews[node].Count > 0)
            node = operations + lineup.Crews[node][0];
        size = 0;
        Reach(node, -1);
        for (var k = 0; k < size; k++)
        {
            node = order[k];
            if (node < operations)
            {
                foreach (var person in lineup.Crews[node])
                {
                    if (operations + person != parents[node] && !Reach(operations + person, node))
                        return false;
                }
            }
            else
            {
                foreach (var op in lineup.OperationsOf(node - operations))
                {
                    if (op != parents[node] && !Reach(op, node))
                        return false;
                }
            }
        }

        return true;
    }

    /// <summary>The working time that its people lack for this output. It is 0 just when they can make it.</summary>
    public double Overload(double output)
    {
        foreach (var node in Nodes)
            left[node] = 1;
        var overload = 0.0;
        for (var k = size - 1; k > 0; k--)
        {
            var (node, parent) = (order[k], parents[order[k]]);
            if (left[node] <= 0)
                overload -= node < operations ? 0 : left[node];
            else if (node < operations)
                left[parent] -= left[node] * output * Time(parent, node);
            else
                left[parent] -= left[node] / (output * Time(node, parent));
        }

        return overload + Math.Max(0, -left[order[0]]);
    }

    /// <summary>The most that a manned group can make.</summary>
    public double MostOutput()
    {
        var high = double.MaxValue;
        foreach (var node in Nodes)
        {
            if (node >= operations)
                continue;
            var alone = 0.0;
            foreach (var person in lineup.Crews[node])
                alone += 1 / lineup.People[person].Times[node];
            high = Math.Min(high, alone);
        }

        // Everyone could split their time evenly.
        var low = high / (lineup.Problem.MostEach + 1);
        for (var k = 0; k < Halvings; k++)
        {
            var middle = (low + high) / 2;
            (low, high) = Overload(middle) > 0 ? (low, middle) : (middle, high);
        }

        return low;
    }

    /// <summary>Each person's shares of their operations' pieces, at an output that the group can make.</summary>
    public List<(int Person, int Op, double Share)> Shares(double output)
    {
        Overload(output);
        List<(int, int, double)> shares = new(size);
        foreach (var node in Nodes[1..])
        {
            var (parent, spare) = (parents[node], Math.Max(0, left[node]));
            shares.Add(
                node < operations
                    ? (parent - operations, node, spare)
                    : (node - operations, parent, spare / (output * Time(node, parent)) / Math.Max(1, 1 - left[parent]))
            );
        }

        return shares;
    }

    private double Time(int node, int op) => lineup.People[node - operations].Times[op];

    private bool Reach(int node, int parent)
    {
        if (seen[node] == pass)
            return false;
        (seen[node], parents[node], order[size++]) = (pass, parent, node);
        return true;
    }
}
