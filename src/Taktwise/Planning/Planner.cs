namespace Taktwise.Planning;

/// <summary>Answers the questions of someone who already has a line.</summary>
public static partial class Planner
{
    /// <summary>
    /// Measures an assignment without searching. It may break rules: <see cref="Balance.BrokenRules"/> lists them.
    /// </summary>
    /// <param name="line">The tasks and rules.</param>
    /// <param name="today">Where each task is done. When absent, at its <see cref="WorkTask.CurrentStation"/>.</param>
    /// <exception cref="LineException">The line has faults, or the places do not fit it.</exception>
    public static Balance Measure(Line line, IReadOnlyList<TaskPlace>? today = null) => Today.Measure(line, today);

    /// <summary>
    /// Scores today's assignment, lists the rules that it breaks, and finds what the best balances would gain.
    /// </summary>
    /// <param name="line">The tasks and rules.</param>
    /// <param name="today">Where each task is done. When absent, at its <see cref="WorkTask.CurrentStation"/>.</param>
    /// <param name="options">How to search. The two searches share the time limit.</param>
    /// <param name="cancellation">Stops the searches early, with the best balances so far.</param>
    /// <exception cref="LineException">The line has faults, or the places do not fit it.</exception>
    public static Review Evaluate(
        Line line,
        IReadOnlyList<TaskPlace>? today = null,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        var balance = Today.Measure(line, today);
        var budget = new Budget(options ?? new(), cancellation);
        var start = budget.StartFrom(balance);
        var shortest = budget.Solve(
            WithHeadcount(line, Math.Max(1, Math.Min(balance.Operators, line.Headcount ?? int.MaxValue))),
            0.5,
            start: start
        );

        // Rounded up, so that today's own assignment still fits.
        var achieved = line.CycleTimeFor(
            Fraction.Max(balance.ExactCycleTime, new(1, LineIndex.Billion)),
            Limits.Decimals
        );
        var paced = line.CycleLimit is null ? line with { CycleTime = achieved, PaceIsNoTakt = true } : line;
        return new(
            balance,
            shortest,
            budget.Solve(paced with { Operators = null, Objective = Objective.Operators }, 1, start: start)
        );
    }

    internal static Line WithHeadcount(Line line, int operators) =>
        line.Unpaced() with
        {
            Operators = operators,
            Objective = Objective.Cycle,
            Spend = null,
        };
}
