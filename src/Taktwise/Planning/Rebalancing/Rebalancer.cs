namespace Taktwise.Planning;

/// <summary>Settles the cycle time and headcount to meet, and then the fewest moves that meet them.</summary>
internal sealed class Rebalancer(Balance today, RebalanceOptions options, Budget budget)
{
    private readonly Shop shop = new(today, options.Pinned);
    private readonly Random random = new(budget.Options.Seed);
    private readonly int mostMoves = Math.Min(options.MaxMoves ?? int.MaxValue, today.Line.Tasks.Count);
    private readonly decimal tolerance = today.Line.CycleLimit is null && options.MaxMoves is null ? options.CycleTolerance : 0;
    private Fraction? cycle = today.Line.CycleLimit;
    private int operators = today.Line.Operators ?? (today.Line.CycleLimit is null ? today.Operators : int.MaxValue);
    private int? fewestOperators;
    private Fraction? shortest;

    public RebalanceResult Run()
    {
        var line = today.Line;
        Objective? first = cycle is null ? Objective.Cycle : options.MaxMoves is null ? null
            : line.Goal == Objective.Operators || line.Operators is null ? Objective.Operators : Objective.Cycle;
        var asToday = Plan.Of(shop, Plan.AssignmentOf(shop, today));
        if (first is null && asToday is not null)
            return Result(SolveStatus.Optimal, asToday, 0, first, true);

        // A fresh balance is a fallback, a bound, and the quickest proof that there is none.
        var fresh = budget.Solve(FreshLine(first ?? Objective.Operators), first is null ? 0.15 : 0.35, polish: false);
        if (fresh.Status == SolveStatus.Infeasible)
            return Result(SolveStatus.Infeasible, null, 0, first, false, fresh.Reason);
        fewestOperators = first is null ? fresh.Found?.Operators : null;
        Plan?[] known = [asToday, fresh.HasBalance ? Plan.Of(shop, Plan.AssignmentOf(shop, fresh.Balance)) : null];
        var (best, isFirstProved) = first is { } goal ? Tighten(goal, fresh, known) : (null, true);
        if (best is not null && line.CycleLimit is null && options.MaxMoves is null)
            (shortest, cycle) = (cycle, cycle!.Value * (1 + tolerance));
        var quest = Ask(first is null || tolerance > 0 ? budget.Part(0.85) : budget, false, [.. known, best]);
        if (best is not null || first is null || !isFirstProved)
            quest.Run(random, null);
        else
            quest.Bound = quest.TooMany;
        if (quest.Best is not null)
        {
            var plan = first is null ? Thin(quest.Best) : tolerance > 0 ? Quicken(quest.Best) : quest.Best;
            var isProved = isFirstProved && quest.Bound >= plan.Moves.Length;
            return Result(isProved ? SolveStatus.Optimal : SolveStatus.Feasible, plan, Math.Min(quest.Bound, plan.Moves.Length), first, isFirstProved);
        }

        var limits = (options.MaxMoves is { } most ? $" within {Wording.Count(most, "move")}" : "") + (options.Pinned.Count > 0 ? " with the pinned tasks in place" : "");
        return quest.IsProved
            ? Result(SolveStatus.Infeasible, null, quest.Bound, first, false, $"No balance keeps every rule{limits}. Allow more moves, pin fewer tasks or ease the target.")
            : Result(SolveStatus.Unknown, null, quest.Bound, first, false, $"The search stopped before it found a balance{limits} or proved that there is none. Give it more time.");
    }

    /// <summary>Asks for a better line again and again, and leaves the target at the best one found.</summary>
    private (Plan? Best, bool IsProved) Tighten(Objective goal, SolveResult fresh, Plan?[] known)
    {
        Fraction Value(Balance balance) => goal == Objective.Cycle ? balance.ExactCycleTime : balance.Operators;
        var (part, best) = (budget.Part(0.65), known.Where(plan => Ask(budget, true, [plan]).Best is not null).MinBy(plan => Value(plan!.Balance)));
        var proved = false;
        while (true)
        {
            if (best is not null)
            {
                var value = Value(best.Balance);
                proved = value == 0 || (fresh.Status == SolveStatus.Optimal && value == Value(fresh.Balance));

                // With no limit on moves in its way, the engine's balance is the better guess.
                if (proved || (best == known[1] && best.Moves.Length > 0))
                    break;
                (cycle, operators) = goal == Objective.Cycle ? (shop.Below(value), operators) : (cycle, best.Balance.Operators - 1);
            }

            var quest = Ask(part, true, []).Run(random, best);
            if (quest.Best is null)
            {
                proved = quest.IsProved;
                break;
            }

            best = quest.Best;
        }

        if (best is not null)
            (cycle, operators) = goal == Objective.Cycle ? (best.Balance.ExactCycleTime, operators) : (cycle, best.Balance.Operators);
        return (best, proved);
    }

    /// <summary>Among plans with no more moves, looks briefly for one with fewer operators.</summary>
    private Plan Thin(Plan plan)
    {
        var part = budget.Part(0.3);
        while (plan.Balance.Operators > (fewestOperators ?? 1)
            && new Quest(shop, cycle, plan.Balance.Operators - 1, plan.Moves.Length, part) { TakesAny = true }.Run(random, plan).Best is { } leaner)
        {
            plan = leaner;
        }

        return plan;
    }

    /// <summary>Among plans with no more moves, looks briefly for one with a shorter cycle.</summary>
    private Plan Quicken(Plan plan)
    {
        var part = budget.Part(0.3);
        while (plan.Balance.ExactCycleTime > (shortest ?? 0)
            && new Quest(shop, shop.Below(plan.Balance.ExactCycleTime), operators, plan.Moves.Length, part) { TakesAny = true }.Run(random, plan).Best is { } quicker)
        {
            plan = quicker;
        }

        return plan;
    }

    private Quest Ask(Budget time, bool any, Plan?[] known)
    {
        var quest = new Quest(shop, cycle, operators, mostMoves, time) { TakesAny = any };
        foreach (var plan in known)
            quest.Offer(plan);
        return quest;
    }

    /// <summary>Pins become rules only where positions keep their numbers; elsewhere such a rule would forbid too much.</summary>
    private Line FreshLine(Objective goal) => today.Line with
    {
        Objective = goal,
        Operators = operators == int.MaxValue ? null : operators,
        Tasks =
        [
            .. today.Line.Tasks.Select((task, k) =>
                shop.HasFixedPositions && shop.Pinned[k] && shop.Home[k] is { } home && shop.Positions.Contains(home.Position) && shop.Allows(k, home.Position, shop.HomeSide[k])
                    ? task with { Stations = [home.Position], Side = home.Side ?? task.Side } : task),
        ],
    };

    private RebalanceResult Result(SolveStatus status, Plan? plan, int bound, Objective? first, bool isFirstProved, string? reason = null) => new()
    {
        Status = status,
        Today = today,
        Balance = plan?.Balance,
        Moves = plan?.Moves ?? [],
        MovesBound = bound,
        FormerPositions = plan?.Former ?? [],
        Reason = reason,
        First = first,
        IsFirstProved = isFirstProved,
        ShortestCycleTime = plan is null || shortest is null ? null : Fraction.Min(shortest.Value, plan.Balance.ExactCycleTime).ToDecimal(),
        Tolerance = tolerance,
        FewestOperators = fewestOperators,
    };
}
