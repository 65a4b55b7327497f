namespace Taktwise.Planning;

/// <summary>One search for the fewest moves that meet a cycle time and a headcount: its best plan, and its bound.</summary>
internal sealed class Quest(Shop shop, Fraction? cycle, int operators, int mostMoves, Budget budget)
{
    public Shop Shop => shop;

    public Budget Budget => budget;

    public double Cycle { get; } = cycle?.ToDouble() ?? double.PositiveInfinity;

    public int Operators => operators;

    /// <summary>Whether any plan will do, however many moves below the limit it has.</summary>
    public bool TakesAny { get; init; }

    public Plan? Best { get; private set; }

    /// <summary>No plan has fewer moves.</summary>
    public int Bound { get; set; }

    /// <summary>A plan with this many moves, or more, is no gain.</summary>
    public int TooMany => Best?.Moves.Length ?? (mostMoves + 1);

    public bool IsProved => Bound >= TooMany;

    public bool IsDone => IsProved || (TakesAny && Best is not null);

    /// <summary>Keeps a plan that meets the target and is the best so far. False if it does not meet the target.</summary>
    public bool Offer(Plan? plan)
    {
        if (plan is null || plan.Balance.Operators > operators || (cycle is { } most && plan.Balance.ExactCycleTime > most))
            return false;
        if (plan.Moves.Length < TooMany || (plan.Moves.Length == TooMany && plan.Balance.Operators < Best?.Balance.Operators))
            Best = plan;
        return true;
    }

    /// <summary>Lets annealing and the exact search take turns, each twice as long as the last, up to a point.</summary>
    public Quest Run(Random random, Plan? near)
    {
        var prover = new MoveProver(this);
        for (var round = 0; !IsDone && !budget.IsOver; round++)
        {
            var effort = 1 << Math.Min(round / 2, 20);
            new MoveAnnealer(this, random, round % 2 == 0 ? Best ?? near : null).Run(shop.Order.Length * 50L * Math.Min(effort, 32));
            if (round % 2 == 1 || !TakesAny)
                prover.Run(1000L * Math.Min(effort, 16 << (round / 8 % 16)));
        }

        return this;
    }
}
