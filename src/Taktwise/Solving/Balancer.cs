namespace Taktwise;

/// <summary>Balances lines.</summary>
public static class Balancer
{
    /// <summary>Finds the best balance of a line, and proves it where time allows.</summary>
    /// <param name="line">The tasks, rules and objective.</param>
    /// <param name="options">The time limit, threads and method.</param>
    /// <param name="cancellation">Stops the search early. The result then holds the best balance so far; nothing is thrown.</param>
    /// <exception cref="LineException">The line has faults, or has neither a cycle time nor a number of operators.</exception>
    public static Task<SolveResult> SolveAsync(Line line, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Task.Factory.StartNew(
            () => Solve(line, options, cancellation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <inheritdoc cref="SolveAsync"/>
    public static SolveResult Solve(Line line, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(line);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.TimeLimit, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MemoryLimit);
        using var run = new Run(line, options, cancellation);
        var errors = LineValidator.Check(line);
        if (errors.Count == 0)
            errors = GoalValidator.Check(line);
        if (errors.Count > 0)
            throw new LineException(errors);

        if (Infeasibility.Obvious(run.Index) is { } reason)
            run.ProveInfeasible(reason);
        else
            options.Method.Search(run);
        if (run.Standing is { IsInfeasible: true, Reason: null })
            run.ProveInfeasible(Infeasibility.Explain(line, eased => IsFeasible(eased, run, options.Method)));

        var standing = run.Standing;
        return new SolveResult
        {
            Line = line,
            Status = standing.IsInfeasible ? SolveStatus.Infeasible
                : standing.Best is null ? SolveStatus.Unknown
                : standing.IsProved ? SolveStatus.Optimal
                : SolveStatus.Feasible,
            Found = standing.Best?.Balance,
            Value = standing.Best?.Value.ToDouble(),
            Bound = standing.Bound.ToDouble(),
            Reason = standing is { Best: null, IsInfeasible: false } ? WhyUnknown(run) : standing.Reason,
            Method = options.Method.Name,
            Seed = options.Seed,
            Elapsed = run.Elapsed,
        };
    }

    private static string WhyUnknown(Run run) => run.Options.Method is PublishedMethod method && !run.IsOver
        ? $"The method {method.Name} ran to its end without a balance that keeps every rule, so more time will not help it. Try auto."
        : "The search stopped before it found a balance or proved that there is none. Give it more time.";

    private static bool? IsFeasible(Line line, Run parent, Method method)
    {
        using var run = parent.Aside(line);
        if (run.IsOver)
            return null;
        method.FindAny(run);
        return run.Standing.IsInfeasible ? false : run.Standing.Best is null ? null : true;
    }
}
