using Taktwise.Search;

namespace Taktwise.Planning;

/// <summary>
/// One search for the fewest moves that meet a cycle time and a headcount: its best plan, and its bound.
/// </summary>
internal sealed class MoveSearch(Baseline today, Fraction? cycle, int operators, int mostMoves, Budget budget)
{
    private const int MostAnnealingEffort = 32;
    private const long NodesPerEffort = 1000;
    private const long StepsPerEffort = 300_000;
    private const long CellsPerEffort = 3_000_000;

    public Baseline Today => today;

    public Budget Budget => budget;

    /// <summary>In ticks; null for any.</summary>
    public Fraction? Cycle { get; } = cycle / today.Problem.Tick;

    public int Operators => operators;

    /// <summary>Whether any plan will do, however many moves below the limit it has.</summary>
    public bool TakesAny { get; init; }

    public MovePlan? Best { get; private set; }

    /// <summary>No plan has fewer moves.</summary>
    public int Bound { get; private set; }

    /// <summary>A plan with this many moves, or more, is no gain.</summary>
    public int TooMany => Best?.Count ?? (mostMoves + 1);

    public bool IsProved => Bound >= TooMany;

    public bool IsDone => IsProved || (TakesAny && Best is not null);

    /// <summary>Records a proof that no plan has fewer moves.</summary>
    public void RaiseBound(int moves) => Bound = Math.Max(Bound, Math.Min(moves, TooMany));

    /// <summary>
    /// Keeps a plan that meets the target and is the best so far. False if it does not meet the target.
    /// </summary>
    public bool Offer(MovePlan? plan)
    {
        if (
            plan is null
            || plan.Balance.Operators > operators
            || (cycle is { } most && plan.Balance.ExactCycleTime > most)
        )
            return false;
        if (plan.Count < Bound)
            throw new InvalidOperationException("The search proved a bound that one of its own plans beats.");
        if (plan.Count < TooMany || (plan.Count == TooMany && plan.Balance.Operators < Best?.Balance.Operators))
            Best = plan;
        return true;
    }

    /// <summary>
    /// Lets annealing, the relaxation and the exact search take turns, which grow longer up to a point.
    /// </summary>
    /// <param name="random">Steers the annealing.</param>
    /// <param name="near">A plan for a target much like this one.</param>
    public MoveSearch Run(SplitMix random, MovePlan? near)
    {
        var hasRoster = today.Problem.Roster is not null;
        var prover = hasRoster ? null : new MoveProver(this);
        var crewProver = hasRoster ? new CrewMoveProver(this) : null;
        var relaxation = hasRoster ? null : MoveRelaxation.For(this);
        for (var round = 0; !IsDone && !budget.IsOver; round++)
        {
            var effort = 1 << Math.Min(round / 2, 20);
            var start = round % 2 == 0 ? Best ?? near : null;
            new MoveAnnealer(this, random, start).Run(Math.Min(effort, MostAnnealingEffort));
            if (round % 2 == 0 && TakesAny)
                continue;
            relaxation?.Run(CellsPerEffort * Math.Min(effort, MostAnnealingEffort));

            // The exact search starts afresh each time, so every eighth round it is allowed twice as much, and in the
            // end little again.
            var mostEffort = 16 << (round / 8 % 16);
            prover?.Run(NodesPerEffort * Math.Min(effort, mostEffort));
            crewProver?.Run(StepsPerEffort * Math.Min(effort, mostEffort));
        }

        return this;
    }
}
