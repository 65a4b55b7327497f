using Taktwise.Planning;
using Taktwise.Search;

namespace Taktwise;

/// <summary>Balances lines.</summary>
public static class Balancer
{
    /// <summary>Finds the best balance of a line, and proves it where time allows.</summary>
    /// <param name="line">The tasks, rules and objective.</param>
    /// <param name="options">The time limit, threads and method.</param>
    /// <param name="cancellation">
    /// Stops the search early. The result then holds the best balance so far; nothing is thrown.
    /// </param>
    /// <exception cref="LineException">
    /// The line has faults, or has neither a cycle time nor a number of operators.
    /// </exception>
    public static Task<SolveResult> SolveAsync(
        Line line,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    ) => LongRunning.Start(() => Solve(line, options, cancellation));

    /// <inheritdoc cref="SolveAsync"/>
    public static SolveResult Solve(Line line, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(line);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.TimeLimit, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MemoryLimit);
        using var run = new Run(line, options.Settings, cancellation);
        var errors = LineValidator.Check(line);
        if (errors.Count == 0)
            errors = GoalValidator.Check(line);
        if (errors.Count > 0)
            throw new LineException(errors);

        TakeStart(run, options);
        if (Infeasibility.Obvious(run.Index) is { } reason)
            run.ProveInfeasible(reason);
        else
            options.Method.Search(run);
        if (run.Standing.IsInfeasible && options.Explains)
            ExplainInfeasible(run, options.Method);

        var standing = run.Standing;

        // A later and shorter cycle may have put the polished balance beyond what can be spent.
        var spent = run.Spent?.Value <= standing.Best?.Value * (1 + line.Spend) ? run.Spent : null;
        var chosen = spent ?? standing.Best;
        return new SolveResult
        {
            Line = line,
            Status =
                standing.IsInfeasible ? SolveStatus.Infeasible
                : standing.Best is null ? SolveStatus.Unknown
                : standing.IsProved && spent is null ? SolveStatus.Optimal
                : SolveStatus.Feasible,
            Found = chosen?.Balance,
            Spending = spent is null ? null : new(standing, spent),
            Value = chosen?.Value.ToDouble(),
            Bound = standing.Bound.ToDouble(),
            Reason = standing is { Best: null, IsInfeasible: false }
                ? WhyUnknown(run, options.Method)
                : standing.Reason,
            Nearest = standing.Best is null ? run.DeadEnd?.Nearest : null,
            WaysOut = standing.Best is null ? run.DeadEnd?.WaysOut ?? [] : [],
            Method = options.Method.Name,
            Seed = options.Seed,
            Elapsed = run.Elapsed,
        };
    }

    /// <summary>Solves a line by each method in turn, from no start, each with the whole time limit.</summary>
    /// <param name="line">The tasks, rules and objective.</param>
    /// <param name="methods">At least one.</param>
    /// <param name="options">The time limit, threads and seed.</param>
    /// <param name="cancellation">Stops the searches early, with the best balances so far.</param>
    /// <exception cref="LineException">The line has faults, or a method does not handle it.</exception>
    public static MethodComparison Compare(
        Line line,
        IReadOnlyList<Method> methods,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(methods);
        ArgumentOutOfRangeException.ThrowIfZero(methods.Count);
        var comparison = new MethodComparison(line);
        foreach (var method in methods)
            comparison.Add((options ?? new()) with { Method = method }, cancellation);
        return comparison;
    }

    private static void TakeStart(Run run, SolveOptions options)
    {
        if (!options.Method.TakesStart)
        {
            if (options.Start is { Count: > 0 })
                throw new LineException(
                    FaultCode.UnsupportedRule,
                    $"The method {options.Method.Name:method} does not handle a balance to start from. "
                        + $"Use auto, or give no start."
                );
            return;
        }

        run.Start = Today.Start(run.Index, options.Start);
        if (run.Start is { } start && Evaluator.Evaluate(run.Index, start).BrokenRules.Count == 0)
            run.Offer(start);
    }

    private static void ExplainInfeasible(Run run, Method method)
    {
        // The ways out are bounded in steps and the reason is not, so they go first.
        if (run.DeadEnd is null)
        {
            using var aside = run.Aside(run.Line, share: run.Standing.Reason is null ? 0.4 : 1);
            aside.Start = run.Start;
            SliceScheduler.OnDeepStack(() => run.DeadEnd = WayOutSearch.Explore(aside));
            if (aside.Standing.Best is not null)
                throw new InvalidOperationException("The search proved a line infeasible that has a balance.");
        }

        if (run.Standing.Reason is null)
            run.ProveInfeasible(Infeasibility.Explain(run.Line, eased => IsFeasible(eased, run, method)));
    }

    private static string WhyUnknown(Run run, Method method) =>
        method.MayGiveUp && !run.IsOver
            ? $"The method {method.Name} ran to its end without a balance that keeps every rule, "
                + $"so more time will not help it. Try auto."
            : "The search stopped before it found a balance or proved that there is none. Give it more time.";

    private static bool? IsFeasible(Line line, Run parent, Method method)
    {
        using var run = parent.Aside(line);
        if (run.IsOver)
            return null;
        method.FindAny(run);
        return run.Standing.IsInfeasible ? false
            : run.Standing.Best is null ? null
            : true;
    }
}
