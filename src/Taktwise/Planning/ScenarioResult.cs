namespace Taktwise.Planning;

/// <summary>A balance for each of a line's scenarios.</summary>
public sealed class ScenarioResult
{
    internal ScenarioResult(
        Line line,
        IReadOnlyList<SolveResult> results,
        IReadOnlyList<SolveResult> free,
        IReadOnlyList<WorkTask> order
    )
    {
        Line = line;
        Results = results;
        Free = free;
        Order = order;
    }

    /// <summary>The line with its scenarios.</summary>
    public Line Line { get; }

    /// <summary>
    /// One result for each scenario, in their order. Under one order of tasks, optimal means that no other order does
    /// better.
    /// </summary>
    public IReadOnlyList<SolveResult> Results { get; }

    /// <summary>The order of tasks that all the balances keep; empty if none was asked for.</summary>
    public IReadOnlyList<WorkTask> Order { get; }

    /// <summary>The results with no order imposed.</summary>
    internal IReadOnlyList<SolveResult> Free { get; }
}
