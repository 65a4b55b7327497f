namespace Taktwise.CpSat.Staffing;

/// <summary>
/// One run from an empty lineup. It anneals away the overload at an output that it aims at, and aims higher whenever
/// there is none. It finds plans and proves nothing.
/// </summary>
internal sealed class OutputAnnealing
{
    private const int StepsPerNode = 10;
    private const int Looks = 50;
    private const double Hottest = 0.18;
    private const double Coldest = 0.09;
    private const double Frozen = 0.003;

    /// <summary>The size that these suit. A longer line runs colder, or some group is always overloaded.</summary>
    private const double UsualNodes = 120;

    /// <summary>The last part of a run, in which it cools to <see cref="Frozen"/>.</summary>
    private const double Quench = 0.15;

    private const double GuideWeight = 3;
    private const double ExtraShare = 0.2;

    /// <summary>What an operation with nobody costs beyond its work, in people.</summary>
    private const double Unmanned = 0.5;

    /// <summary>The part of the way from the best output to the most that is aimed at next.</summary>
    private const double Stride = 0.1;

    /// <summary>The same, until the best is <see cref="Near"/> the most.</summary>
    private const double FarStride = 0.3;
    private const double Near = 0.9;

    // An operation's weight rises while its group is overloaded, or the overload would settle in one small group.
    private const double WeightRise = 0.15;
    private const double WeightDecay = 0.001;

    private readonly Lineup lineup;
    private readonly LineupAnnealer annealer;
    private readonly ShareTree groups;
    private readonly double[] weights;
    private double target;

    /// <param name="lineup">The people, with no work.</param>
    /// <param name="prices">They show where each person is worth most.</param>
    /// <param name="random">The source of its moves.</param>
    public OutputAnnealing(Lineup lineup, PriceBound prices, Random random)
    {
        this.lineup = lineup;
        groups = new(lineup);
        weights = Array.ConvertAll(lineup.Crews, _ => 1.0);

        // Shares that nobody needs would join everyone in one group, in which moves are slow and most make a ring.
        var usual = Math.Max(2, (lineup.Problem.Count / lineup.Headcount) + 1);
        annealer = new(lineup, random, Cost)
        {
            Guide = (kind, ops) =>
                (GuideWeight * prices.Loss(kind, ops)) + (ExtraShare * Math.Max(0, ops.Length - usual)),
        };
    }

    /// <summary>The best lineup that it met, if any had every operation manned.</summary>
    /// <param name="known">An output that is known to be within reach, or that is the least of any use.</param>
    /// <param name="enough">The output at which to stop.</param>
    /// <param name="steps">The length of the run.</param>
    /// <param name="clock">It cools faster if this would cut it short.</param>
    public (Lineup? Lineup, double Output) Run(double known, double enough, long steps, StaffClock clock)
    {
        (Lineup? Lineup, double Output) best = (null, 0);
        var (progress, looks, done) = (0.0, 0, 0L);
        while (progress < 1 && best.Output < enough * (1 - 1e-11))
        {
            var reached = Math.Max(best.Output, known);
            var stride = Math.Max(
                (reached < Near * enough ? FarStride : Stride) * (enough - reached) * (1 - progress),
                1e-5 * enough
            );
            target = Math.Min(enough * (1 - 1e-12), reached + stride);
            Reweigh();
            done += groups.NodeCount + annealer.Step(StepsPerNode * groups.NodeCount, Temperature(progress));
            progress = Math.Max((double)done / steps, clock.Used);
            if (!annealer.CostsNothing && progress * Looks < looks + 1)
                continue;
            looks = (int)(progress * Looks);
            if (lineup.Output() is var output && output > best.Output)
                best = (lineup.Copy(), output);
        }

        return best;
    }

    private double Temperature(double progress) =>
        Hottest
        * Math.Pow(Coldest / Hottest, progress)
        * Math.Pow(Frozen / Coldest, Math.Max(0, 1 - ((1 - progress) / Quench)))
        * Math.Min(1, UsualNodes / groups.NodeCount);

    private double Cost(ShareTree tree)
    {
        var overload = tree.IsUnmanned
            ? Unmanned + (target * lineup.Problem.Quickest[tree.Nodes[0]])
            : tree.Overload(target);
        if (overload <= 0)
            return 0;
        var (weight, operations) = (0.0, 0);
        foreach (var node in tree.Nodes)
        {
            if (node < weights.Length)
                (weight, operations) = (weight + weights[node], operations + 1);
        }

        return overload * weight / operations;
    }

    private void Reweigh()
    {
        groups.Reset();
        annealer.Urgent.Clear();
        for (var op = 0; op < weights.Length; op++)
        {
            weights[op] -= (weights[op] - 1) * WeightDecay;
            if (groups.IsWalked(op) || !groups.Walk(op) || Cost(groups) == 0)
                continue;
            foreach (var node in groups.Nodes)
            {
                if (node < weights.Length)
                    annealer.Urgent.Add(node);
            }
        }

        annealer.Urgent.ForEach(op => weights[op] += WeightRise);
        annealer.Reprice();
    }
}
