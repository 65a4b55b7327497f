namespace Taktwise.CpSat.Staffing;

/// <summary>Anneals a lineup on a sum of costs over its groups. A move prices only those that it touches.</summary>
internal sealed class LineupAnnealer
{
    private readonly Random random;
    private readonly Func<ShareTree, double> price;
    private readonly LineupMoves moves;
    private readonly ShareTree tree;

    // A group's cost is kept at its root.
    private readonly double[] costs;
    private readonly List<int> oldRoots = [];
    private readonly List<(int Root, double Cost)> newRoots = [];
    private int costly;

    public LineupAnnealer(Lineup lineup, Random random, Func<ShareTree, double> price)
    {
        (this.random, this.price) = (random, price);
        moves = new(lineup, random);
        tree = new(lineup);
        costs = new double[tree.NodeCount];
        Reprice();
    }

    /// <summary>It steers the moves, and is no part of the <see cref="Cost"/>.</summary>
    public PersonCost? Guide { get; init; }

    /// <inheritdoc cref="LineupMoves.Urgent"/>
    public List<int> Urgent => moves.Urgent;

    public double Cost => costs.Sum();

    public bool CostsNothing => costly == 0;

    /// <summary>To be called when the prices have changed.</summary>
    public void Reprice()
    {
        Array.Clear(costs);
        tree.Reset();
        for (var node = 0; node < costs.Length; node++)
        {
            if (!tree.IsWalked(node) && tree.Walk(node))
                costs[tree.Nodes[0]] = price(tree);
        }

        costly = costs.Count(cost => cost > 0);
    }

    /// <summary>Tries so many moves, or fewer if the cost falls to nothing. Returns how many.</summary>
    public int Step(int steps, double temperature)
    {
        var step = 0;
        for (; step < steps && !CostsNothing; step++)
        {
            if (!moves.Try())
                continue;
            var allowed = -temperature * Math.Log(random.NextDouble());
            if (Guide is not null)
                allowed -= moves.Rise(Guide);
            if (Rise() <= allowed)
                Keep();
            else
                moves.Undo();
        }

        return step;
    }

    private double Rise()
    {
        var rise = 0.0;
        tree.Reset();
        oldRoots.Clear();
        newRoots.Clear();
        foreach (var touched in moves.Touched)
        {
            if (tree.IsWalked(touched))
                continue;
            if (!tree.Walk(touched) || price(tree) is not (< double.PositiveInfinity and var cost))
                return double.PositiveInfinity;
            rise += cost;
            if (cost > 0)
                newRoots.Add((tree.Nodes[0], cost));
            foreach (var node in tree.Nodes)
            {
                if (costs[node] == 0)
                    continue;
                rise -= costs[node];
                oldRoots.Add(node);
            }
        }

        return rise;
    }

    private void Keep()
    {
        foreach (var root in oldRoots)
            costs[root] = 0;
        foreach (var (root, cost) in newRoots)
            costs[root] = cost;
        costly += newRoots.Count - oldRoots.Count;
    }
}
