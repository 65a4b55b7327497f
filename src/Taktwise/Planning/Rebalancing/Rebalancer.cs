using Taktwise.Search;

namespace Taktwise.Planning;

/// <summary>Settles the cycle time and headcount to meet, and then the fewest moves that meet them.</summary>
internal sealed class Rebalancer(Balance today, RebalanceOptions options, Budget budget)
{
    private readonly Baseline baseline = new(today, options.Pinned);
    private readonly SplitMix random = new(budget.Options.Seed);
    private readonly int mostMoves = Math.Min(
        options.MaxMoves ?? int.MaxValue,
        today.Line.Tasks.Count + today.Line.Workers.Count
    );
    private decimal tolerance = today.Line.CycleLimit is null && options.MaxMoves is null ? options.CycleTolerance : 0;
    private Fraction? cycle = today.Line.CycleLimit;
    private int operators = Math.Min(
        today.Line.Operators ?? (today.Line.CycleLimit is null ? today.Operators : int.MaxValue),
        today.Line.Headcount ?? int.MaxValue
    );
    private int? fewestOperators;
    private Fraction? shortest;

    private bool HasAbsence => today.Stations.Any(station => station.Workers.Any(worker => worker.Absent));

    /// <summary>Where an absence puts the cycle time out of reach, the line slows down instead, if it may.</summary>
    public static RebalanceResult Answer(Balance today, RebalanceOptions options, Budget budget)
    {
        var rebalancer = new Rebalancer(today, options, budget);
        if (options.KeepsCycleTime || today.Line.CycleLimit is null || !rebalancer.HasAbsence)
            return rebalancer.Run();
        var paced = today.Line with { Objective = Objective.Operators };
        if (budget.Solve(paced, 0.25, polish: false, explain: false, start: budget.StartFrom(today)).Found is { } found)
        {
            var result = new Rebalancer(
                today,
                options,
                options.MaxMoves is null && options.Pinned.Count == 0 ? budget : budget.Part(0.5)
            )
            {
                Known = found,
            }.Run();
            if (result.Balance is not null)
                return result;
        }

        var unpaced = Planner.WithHeadcount(today.Line, Math.Max(1, today.Line.Headcount!.Value));
        return new Rebalancer(Today.Measure(unpaced, Today.Places(today)), options, budget).Run();
    }

    private Balance? Known { get; init; }

    private RebalanceResult Run()
    {
        var line = today.Line;
        if (line.Headcount == 0)
            return Result(SolveStatus.Infeasible, null, 0, null, false, Infeasibility.Obvious(line));
        Objective? first =
            cycle is null ? Objective.Cycle
            : options.MaxMoves is null ? null
            : line.Goal == Objective.Operators || line.Operators is null ? Objective.Operators
            : Objective.Cycle;
        var asToday = MovePlan.Of(baseline, baseline.Assignment);
        if (first is null && asToday is not null)
            return Result(SolveStatus.Optimal, asToday, 0, first, true);

        // A fresh balance is a fallback, a bound, and the quickest proof that there is none.
        SolveResult Fresh(double share) =>
            budget.Solve(
                FreshLine(first ?? Objective.Operators),
                share,
                polish: false,
                start: budget.StartFrom(Known ?? today)
            );
        var fresh = Fresh(first is null ? 0.15 : 0.35);
        if (fresh.Status == SolveStatus.Infeasible)
        {
            // With no moves to seek, the rest of the time goes to cheaper ways out and a shorter reason.
            fresh = Fresh(1) is { Status: SolveStatus.Infeasible } fuller ? fuller : fresh;
            return Result(SolveStatus.Infeasible, null, 0, first, false, fresh.Reason, fresh);
        }

        fewestOperators = first is null ? fresh.Found?.Operators : null;

        // Covering for someone is no reason to upset the line for more output than it has today.
        var usual = Fraction.Max(today.ExactCycleTime, line.Takt * (line.Utilisation ?? 1) ?? 0L);
        if (HasAbsence && cycle is null && options.MaxMoves is null && fresh.Found?.ExactCycleTime <= usual)
        {
            cycle = usual;
            first = null;
            tolerance = 0;
        }

        MovePlan?[] known =
        [
            asToday,
            fresh.HasBalance ? MovePlan.Of(baseline, Assignments.Of(baseline.Index, fresh.Balance)) : null,
        ];
        var (best, isFirstProved) = first is { } goal ? Tighten(goal, fresh, known) : (null, true);
        if (best is not null && line.CycleLimit is null && options.MaxMoves is null)
        {
            shortest = cycle;
            cycle = cycle!.Value * (1 + tolerance);
        }
        var search = Ask(first is null || tolerance > 0 ? budget.Part(0.85) : budget, false, [.. known, best]);
        if (best is not null || first is null || !isFirstProved)
            search.Run(random, null);
        else
            search.RaiseBound(search.TooMany);
        if (search.Best is not null)
        {
            var plan =
                first is null ? Quicken(Thin(search.Best), share: 0.1)
                : tolerance > 0 ? Quicken(search.Best, share: 0.3)
                : search.Best;
            var isProved = isFirstProved && search.Bound >= plan.Count;
            return Result(
                isProved ? SolveStatus.Optimal : SolveStatus.Feasible,
                NamedPositions.Keep(plan, today),
                Math.Min(search.Bound, plan.Count),
                first,
                isFirstProved
            );
        }

        var limits =
            (options.MaxMoves is { } most ? $" within {Wording.Count(most, "move")}" : "")
            + (options.Pinned.Count > 0 ? " with the pinned tasks in place" : "");
        return search.IsProved
            ? Result(
                SolveStatus.Infeasible,
                null,
                search.Bound,
                first,
                false,
                $"No balance keeps every rule{limits}. Allow more moves, pin fewer tasks or ease the target."
            )
            : Result(
                SolveStatus.Unknown,
                null,
                search.Bound,
                first,
                false,
                $"The search stopped before it found a balance{limits} or proved that there is none. "
                    + $"Give it more time.",
                fresh
            );
    }

    /// <summary>Asks for a better line again and again, and leaves the target at the best one found.</summary>
    private (MovePlan? Best, bool IsProved) Tighten(Objective goal, SolveResult fresh, MovePlan?[] known)
    {
        Fraction Value(Balance balance) => goal == Objective.Cycle ? balance.ExactCycleTime : balance.Operators;
        var part = budget.Part(0.65);
        var best = known.Where(plan => Ask(budget, true, [plan]).Best is not null).MinBy(plan => Value(plan!.Balance));
        var proved = false;
        while (true)
        {
            if (best is not null)
            {
                var value = Value(best.Balance);
                proved = value == 0 || (fresh.Status == SolveStatus.Optimal && value == Value(fresh.Balance));

                // With no limit on moves in its way, the engine's balance is the better guess.
                if (proved || (best == known[1] && best.Count > 0))
                    break;
                (cycle, operators) =
                    goal == Objective.Cycle ? (Below(value), operators) : (cycle, best.Balance.Operators - 1);
            }

            var search = Ask(part, true, []).Run(random, best);
            if (search.Best is null)
            {
                proved = search.IsProved;
                break;
            }

            best = search.Best;
        }

        if (best is not null)
            (cycle, operators) =
                goal == Objective.Cycle ? (best.Balance.ExactCycleTime, operators) : (cycle, best.Balance.Operators);
        return (best, proved);
    }

    /// <summary>Among plans with no more moves, looks briefly for one with fewer operators.</summary>
    private MovePlan Thin(MovePlan plan)
    {
        var part = budget.Part(0.3);
        while (
            plan.Balance.Operators > (fewestOperators ?? 1)
            && new MoveSearch(baseline, cycle, plan.Balance.Operators - 1, plan.Count, part) { TakesAny = true }
                .Run(random, plan)
                .Best
                is { } leaner
        )
        {
            plan = leaner;
        }

        return plan;
    }

    /// <summary>Among plans with no more moves, looks briefly for one with a shorter cycle.</summary>
    private MovePlan Quicken(MovePlan plan, double share)
    {
        var part = budget.Part(share);
        var headcount = shortest is null ? plan.Balance.Operators : operators;
        while (
            plan.Balance.ExactCycleTime > (shortest ?? 0)
            && new MoveSearch(baseline, Below(plan.Balance.ExactCycleTime), headcount, plan.Count, part)
            {
                TakesAny = true,
            }
                .Run(random, plan)
                .Best
                is { } quicker
        )
        {
            plan = quicker;
        }

        return plan;
    }

    private MoveSearch Ask(Budget time, bool any, MovePlan?[] known)
    {
        var search = new MoveSearch(baseline, cycle, operators, mostMoves, time) { TakesAny = any };
        foreach (var plan in known)
            search.Offer(plan);
        return search;
    }

    /// <summary>
    /// Pins become rules only where positions keep their numbers; elsewhere such a rule would forbid too much.
    /// </summary>
    private Line FreshLine(Objective goal) =>
        today.Line with
        {
            Objective = goal,
            Operators = operators == int.MaxValue ? null : operators,
            Tasks = [.. today.Line.Tasks.Select((task, index) => WithPin(task, baseline.Problem.JobOf[index]))],
        };

    private WorkTask WithPin(WorkTask task, int job) =>
        baseline.HasFixedPositions && baseline.IsPinned[job] && baseline.MayStay(job) && baseline.Home(job) is { } home
            ? task with
            {
                Stations = [home.Position],
                Side = home.Side ?? task.Side,
            }
            : task;

    /// <summary>The longest cycle time below this one that any station could need.</summary>
    private Fraction Below(Fraction time) => baseline.Problem.CycleBelow(time);

    private RebalanceResult Result(
        SolveStatus status,
        MovePlan? plan,
        int bound,
        Objective? first,
        bool isFirstProved,
        string? reason = null,
        SolveResult? fresh = null
    ) =>
        new()
        {
            Status = status,
            Today = today,
            Balance = plan?.Balance,
            Moves = plan?.Moves ?? [],
            WorkerMoves = plan?.WorkerMoves ?? [],
            OutputLost =
                plan is null || today.Line.Workers.Count == 0 ? null : OutputLoss.Of(today, plan.Balance.CycleTime),
            MovesBound = bound,
            FormerPositions = plan?.Former ?? [],
            Reason = reason,
            Nearest = fresh?.Nearest,
            WaysOut = fresh?.WaysOut ?? [],
            First = first,
            IsFirstProved = isFirstProved,
            ShortestCycleTime =
                plan is null || shortest is null
                    ? null
                    : Fraction.Min(shortest.Value, plan.Balance.ExactCycleTime).ToDecimal(),
            Tolerance = tolerance,
            FewestOperators = fewestOperators,
        };
}
