namespace Taktwise.CpSat.Staffing;

/// <summary>Makes a lineup simpler to run at no cost in output: fewer slivers, shares, machines and steps.</summary>
internal static class LineupTidying
{
    /// <summary>A share that takes less of a person's time than this is hardly worth the change of machine.</summary>
    public const double Sliver = 0.1;

    private const int Stages = 100;
    private const int StepsPerNode = 20;
    private const double Hottest = 0.5;
    private const double Coldest = 0.02;
    private const double SliverCost = 5;
    private const double PlaceCost = 0.1;

    public static Lineup Tidy(Lineup lineup, double output, Random random, StaffClock clock)
    {
        var best = lineup;
        lineup = lineup.Copy();
        var annealer = new LineupAnnealer(lineup, random, tree => Price(lineup, tree, output));
        var least = annealer.Cost;
        for (var stage = 0; stage < Stages && !clock.IsOver; stage++)
        {
            var temperature = Hottest * Math.Pow(Coldest / Hottest, Math.Max((double)stage / Stages, clock.Used));
            for (var node = 0; node < lineup.Problem.Count + lineup.People.Length && !clock.IsOver; node++)
                annealer.Step(StepsPerNode, temperature);
            if (annealer.Cost < least)
                (best, least) = (lineup.Copy(), annealer.Cost);
        }

        return best;
    }

    private static double Price(Lineup lineup, ShareTree tree, double output)
    {
        if (tree.IsUnmanned || tree.Overload(output) > 0)
            return double.PositiveInfinity;
        var problem = lineup.Problem;
        var cost = 0.0;
        var isShared = false;
        foreach (var node in tree.Nodes)
        {
            if (node < problem.Count)
            {
                isShared |= lineup.Crews[node].Count > 1;
                continue;
            }

            var ops = lineup.OperationsOf(node - problem.Count);
            cost += ops.Length + problem.MachineTypes(ops);
            foreach (var op in ops)
                cost += PlaceCost * Math.Abs(op - ops[0]);
        }

        if (!isShared)
            return cost;
        foreach (var (person, op, share) in tree.Shares(tree.MostOutput()))
        {
            var load = share * output * lineup.People[person].Times[op];
            if (lineup.Crews[op].Count > 1 && load < Sliver)
                cost += SliverCost * (1 - (load / Sliver / 2));
        }

        return cost;
    }
}
