namespace Taktwise.CpSat.Staffing;

/// <summary>
/// One run from an empty roster. It anneals away the overload at an output that it aims at, and aims higher whenever
/// there is none. It finds plans and proves nothing.
/// </summary>
internal sealed class OutputAnnealing
{
    private const int StepsPerNode = 10;
    private const int Looks = 50;
    private const double Hottest = 0.18;
    private const double Coldest = 0.09;
    private const double GuideWeight = 3;

    /// <summary>What an operation with nobody costs beyond its work, in people.</summary>
    private const double Unmanned = 0.5;

    /// <summary>The part of the way from the best output to the most that is aimed at next.</summary>
    private const double Stride = 0.1;

    // An operation's weight rises while its group is overloaded, or the overload would settle in one small group.
    private const double WeightRise = 0.15;
    private const double WeightDecay = 0.001;

    private readonly Roster roster;
    private readonly RosterAnnealer annealer;
    private readonly ShareTree groups;
    private readonly double[] weights;
    private double target;

    /// <param name="roster">The people, with no work.</param>
    /// <param name="prices">They show where each person is worth most.</param>
    /// <param name="random">The source of its moves.</param>
    public OutputAnnealing(Roster roster, PriceBound prices, Random random)
    {
        this.roster = roster;
        groups = new(roster);
        weights = Array.ConvertAll(roster.Crews, _ => 1.0);
        annealer = new(roster, random, Cost) { Guide = (prices, GuideWeight) };
    }

    /// <summary>The best roster that it met, if any had every operation manned.</summary>
    /// <param name="known">An output that is known to be within reach, or that is the least of any use.</param>
    /// <param name="enough">The output at which to stop.</param>
    /// <param name="steps">The length of the run.</param>
    /// <param name="clock">It cools faster if this would cut it short.</param>
    public (Roster? Roster, double Output) Run(double known, double enough, long steps, StaffClock clock)
    {
        (Roster? Roster, double Output) best = (null, 0);
        var (progress, looks, done) = (0.0, 0, 0L);
        while (progress < 1 && best.Output < enough * (1 - 1e-11))
        {
            var reached = Math.Max(best.Output, known);
            var stride = Math.Max(Stride * (enough - reached) * (1 - progress), 1e-5 * enough);
            target = Math.Min(enough * (1 - 1e-12), reached + stride);
            Reweigh();
            annealer.Step(StepsPerNode * groups.NodeCount, Hottest * Math.Pow(Coldest / Hottest, progress));
            done += StepsPerNode * groups.NodeCount;
            progress = Math.Max((double)done / steps, clock.Used);
            if (!annealer.CostsNothing && progress * Looks < looks + 1)
                continue;
            looks = (int)(progress * Looks);
            if (roster.Output() is var output && output > best.Output)
                best = (roster.Copy(), output);
        }

        return best;
    }

    private double Cost(ShareTree tree)
    {
        var overload = tree.IsUnmanned
            ? Unmanned + (target * roster.Problem.Quickest[tree.Nodes[0]])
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
