namespace Taktwise.Search;

/// <summary>Prices of the jobs that a state has left, and what its workers could do at those prices.</summary>
/// <param name="Prices">By job.</param>
/// <param name="Worths">By speed level and kind of worker, the most that one load can be worth.</param>
/// <param name="Total">The price of all the jobs.</param>
/// <param name="Most">The most that the free workers can do between them.</param>
internal sealed record Valuation(int[] Prices, long[] Worths, long Total, long Most)
{
    public bool Refutes => Total > Most;

    /// <summary>How full the rest of the line must be.</summary>
    public double Tightness => Total / (Most + 1.0);
}

/// <summary>
/// The Lagrangian relaxation in which a job may be done any number of times: each worker takes their most valuable load.
/// If those are together worth less than the jobs, there is no balance. Prices rise on the jobs that nobody takes, by
/// multiplicative subgradient steps in floating point; the proof is in whole numbers.
/// </summary>
internal sealed class CrewRelaxation
{
    private const int HighestPrice = 1 << 20;
    private const float LowestPrice = 64;
    private const float Momentum = 0.5f;
    private const float SteepestFall = -4;
    private const int MostSpeedLevels = 4;

    // A state that is still this loose after a few rounds will not be refuted by more.
    private const int RoundsToSeeSlack = 3;
    private const double Slack = 0.6;

    private readonly Problem problem;
    private readonly int kinds;

    // By speed level, rising: the most operators that can work at it or faster, and a pricer for each kind.
    private readonly int[] seats;
    private readonly WorkerPricer[] pricers;
    private readonly int[] chosen;
    private readonly long[] gains;
    private readonly float[] weights;
    private readonly float[] cover;
    private readonly float[] trend;
    private long steps;

    public CrewRelaxation(CrewTrial trial)
    {
        problem = trial.Problem;
        kinds = trial.Roster.Kinds.Length;
        var floor = problem.Floor;
        var all = floor.Speeds.Distinct().Order().ToArray();
        var levels = Math.Min(MostSpeedLevels, all.Length);
        var speeds = Enumerable.Range(1, levels).Select(level => all[(level * all.Length / levels) - 1]).ToArray();
        var perPosition = Math.Max(1, problem.Line.SideNames.Count) * problem.ReplicaLevels[^1];
        int Faster(int level) =>
            Enumerable
                .Range(0, floor.Positions)
                .Count(at => level == 0 || floor.Speeds[floor.KindOf(at)] > speeds[level - 1]);
        seats = [.. speeds.Select((_, level) => floor.IsOpenEnded ? int.MaxValue : Faster(level) * perPosition)];
        pricers =
        [
            .. speeds.SelectMany(speed => trial.Roster.Kinds.Select((_, kind) => new WorkerPricer(trial, kind, speed))),
        ];
        chosen = new int[pricers.Length];
        gains = new long[kinds];
        weights = new float[problem.Count];
        cover = new float[problem.Count];
        trend = new float[problem.Count];
        steps = 4L * pricers.Length * problem.Count;
    }

    /// <summary>See <see cref="LoadBuilder.Steps"/>.</summary>
    public long Steps => steps + pricers.Sum(pricer => pricer.Steps);

    /// <summary>Each job at its quickest worker's time.</summary>
    public static int[] FirstPrices(Problem problem)
    {
        var times = new double[problem.Count];
        Array.Fill(times, double.MaxValue);
        foreach (var kind in problem.Roster!.Kinds)
        {
            var tick = kind.Tick.ToDouble();
            foreach (var job in kind.Able.Jobs())
                times[job] = Math.Min(times[job], kind.Jobs[job].Times[problem.HeaviestModel] * tick);
        }

        var longest = Math.Max(double.Epsilon, times.Max());
        return Array.ConvertAll(times, time => (int)(time / longest * HighestPrice));
    }

    /// <summary>The tightest valuation within so many rounds, whose steps shrink from the first to the last.</summary>
    public Valuation Tighten(CrewState state, int[] start, int rounds, double firstStep, double lastStep)
    {
        if (!Begin(state, start))
            return new(start, [], 1, 0);
        Valuation? best = null;
        var prices = new int[problem.Count];
        var worths = new long[pricers.Length];
        for (var round = 0; round < rounds && best is not { Refutes: true }; round++)
        {
            var total = Round(state.Left, prices);
            for (var entry = 0; entry < pricers.Length; entry++)
                worths[entry] = state.Free[entry % kinds] > 0 ? pricers[entry].Price(prices) : 0;
            var most = Most(worths, state.Free, state.OperatorsLeft);
            var tightness = total / (most + 1.0);
            if (best is null || total > most || tightness > best.Tightness)
                best = new([.. prices], [.. worths], total, most);
            if (round >= RoundsToSeeSlack && best.Tightness < Slack)
                break;
            var step = firstStep * Math.Pow(lastStep / firstStep, (double)round / rounds);
            Reprice(state.Left, (float)tightness, (float)step);
        }

        return best!;
    }

    /// <summary>
    /// The most that so many of the free workers can do. Each speed level adds its best gains over the one below, for as
    /// many workers as it has seats.
    /// </summary>
    public long Most(long[] worths, int[] free, int operators)
    {
        long most = 0;
        for (var level = 0; level < seats.Length; level++)
        {
            var surplus = -Math.Min(operators, seats[level]);
            var taken = chosen.AsSpan(level * kinds, kinds);
            for (var kind = 0; kind < kinds; kind++)
            {
                var entry = (level * kinds) + kind;
                gains[kind] = Math.Max(0, worths[entry] - (level == 0 ? 0 : worths[entry - kinds]));
                taken[kind] = free[kind];
                surplus += free[kind];
                most += gains[kind] * free[kind];
            }

            while (surplus > 0)
            {
                var weakest = Weakest(taken);
                var dropped = Math.Min(surplus, taken[weakest]);
                taken[weakest] -= dropped;
                surplus -= dropped;
                most -= gains[weakest] * dropped;
            }
        }

        return most;
    }

    private int Weakest(ReadOnlySpan<int> taken)
    {
        var weakest = -1;
        for (var kind = 0; kind < kinds; kind++)
        {
            if (taken[kind] > 0 && (weakest < 0 || gains[kind] < gains[weakest]))
                weakest = kind;
        }

        return weakest;
    }

    // False if there is a job that nobody who is free can do in time.
    private bool Begin(CrewState state, int[] start)
    {
        var able = new ulong[problem.Words];
        for (var entry = 0; entry < pricers.Length; entry++)
        {
            if (state.Free[entry % kinds] == 0)
                continue;
            pricers[entry].Begin(state.Left);
            able.UnionWith(pricers[entry].Able);
        }

        foreach (var job in state.Left.Jobs())
        {
            if (!able.Has(job))
                return false;
            weights[job] = Math.Max(LowestPrice, start[job]);
            trend[job] = 0;
        }

        return true;
    }

    private long Round(ulong[] left, int[] prices)
    {
        float highest = 0;
        foreach (var job in left.Jobs())
            highest = Math.Max(highest, weights[job]);
        long total = 0;
        foreach (var job in left.Jobs())
        {
            weights[job] = Math.Clamp(weights[job] * (HighestPrice / highest), LowestPrice, HighestPrice);
            prices[job] = (int)weights[job];
            total += prices[job];
            steps += 2;
        }

        return total;
    }

    private void Reprice(ulong[] left, float tightness, float step)
    {
        Array.Clear(cover);
        for (var kind = 0; kind < kinds; kind++)
        {
            var counted = 0;
            for (var entry = pricers.Length - kinds + kind; entry >= 0; entry -= kinds)
            {
                if (chosen[entry] > counted)
                    pricers[entry].Cover(cover, chosen[entry] - counted);
                counted = Math.Max(counted, chosen[entry]);
            }
        }

        foreach (var job in left.Jobs())
        {
            var shortfall = Math.Max(SteepestFall, 1 - (cover[job] * tightness));
            trend[job] = (Momentum * trend[job]) + ((1 - Momentum) * shortfall);
            weights[job] *= MathF.Exp(step * trend[job]);
        }
    }
}
