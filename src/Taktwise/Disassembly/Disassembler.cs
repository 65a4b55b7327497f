using System.Diagnostics;

namespace Taktwise.Disassembly;

/// <summary>Plans disassembly lines.</summary>
public static class Disassembler
{
    /// <inheritdoc cref="Solve"/>
    public static Task<DisassemblyResult> SolveAsync(
        Line line,
        DisassemblyOptions? options = null,
        CancellationToken cancellation = default
    ) => LongRunning.Start(() => Solve(line, options, cancellation));

    /// <summary>Picks the sequence, the ways and the stations, and proves them best where time allows.</summary>
    /// <param name="line">The tasks, with their alternatives in <see cref="Line.Disassembly"/>.</param>
    /// <param name="options">The goal and the time limit.</param>
    /// <param name="cancellation">Stops the search early. The result then holds the best plans so far.</param>
    /// <exception cref="LineException">The line has faults, or a rule that a disassembly plan cannot keep.</exception>
    public static DisassemblyResult Solve(
        Line line,
        DisassemblyOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(line);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfNegative(options.RunnersUp);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.TimeLimit, TimeSpan.Zero);
        var clock = Stopwatch.StartNew();
        line = line with { Disassembly = line.Disassembly ?? new() };
        var errors = LineValidator.Check(line);
        if (errors.Count == 0)
            errors = UnkeptRules.Of(line, options);
        if (errors.Count > 0)
            throw new LineException(errors);

        var problem = new DisassemblyProblem(line, options);
        var mayFail = problem.Product.Tasks.Any(task => task.FailureChance > 0);
        bool IsOver(double share) =>
            cancellation.IsCancellationRequested
            || clock.Elapsed.TotalSeconds >= options.TimeLimit.TotalSeconds * share;
        var bestPlans = problem.Search(Situation.Start, problem.FullDuty, options.RunnersUp + 1, _ =>
            IsOver(mayFail ? 0.7 : 0.9)
        );
        var plans = bestPlans.Entries.ConvertAll(entry =>
            PlanJudge.Measure(problem, Situation.Start, entry.Row, entry.Steps)
        );
        if (plans.Count > 0 && options.Goal != DisassemblyGoal.Imbalance)
            plans[0] = PlanJudge.Measure(problem, Situation.Start, bestPlans.Entries[0].Row, Level(problem, plans[0]));
        var result = new DisassemblyResult(problem)
        {
            Plans = plans,
            Status =
                plans.Count == 0
                    ? bestPlans.IsProved
                        ? SolveStatus.Infeasible
                        : SolveStatus.Unknown
                    : bestPlans.IsProved
                        ? SolveStatus.Optimal
                        : SolveStatus.Feasible,
            IsRankingProved = bestPlans.IsComplete,
            Bound =
                plans.Count == 0
                    ? null
                    : (
                        bestPlans.IsProved ? plans[0].Value(options.Goal) : problem.InUsersUnit(bestPlans.Bound)
                    ).ToDouble(),
        };
        if (mayFail && plans.Count > 0)
            result.Expected = Recoveries.Expect(problem, plans[0], () => IsOver(0.9));
        return result;
    }

    /// <summary>Evens out a plan's loads over the stations that it mans.</summary>
    private static IReadOnlyList<DisassemblyStep> Level(DisassemblyProblem problem, DisassemblyPlan plan)
    {
        if (plan.Stations < 2)
            return plan.Steps;
        var manned = plan.Steps.Select(step => step.Station).ToHashSet();
        var ways = plan
            .Steps.Select(step => step.Way with { Stations = [.. step.Way.Stations.Where(manned.Contains)] })
            .ToArray();
        var bestPlans = new BestPlans(1);
        var space = new ListedSpace(
            problem,
            Situation.Start,
            StoppingRule.Everything,
            [
                [.. ways.Select(way => new[] { way })],
            ]
        );
        new StationBeam(
            space,
            new(problem, DisassemblyGoal.Imbalance, manned.Max()),
            Situation.Start,
            bestPlans
        ).Search(work => work > 10 * Recoveries.Budget);
        if (
            bestPlans.Entries is not [var level]
            || PlanJudge.Measure(problem, Situation.Start, 0, level.Steps).ExactImbalance >= plan.ExactImbalance
        )
            return plan.Steps;
        return
        [
            .. level.Steps.Select(step => new DisassemblyStep(
                plan.Steps.First(old => old.Way.Task == step.Way.Task).Way,
                step.Station
            )),
        ];
    }
}
