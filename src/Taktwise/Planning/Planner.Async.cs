namespace Taktwise.Planning;

public static partial class Planner
{
    /// <inheritdoc cref="Evaluate"/>
    public static Task<Review> EvaluateAsync(
        Line line,
        IReadOnlyList<TaskPlace>? today = null,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    ) => LongRunning.Start(() => Evaluate(line, today, options, cancellation));

    /// <inheritdoc cref="Rebalance"/>
    public static Task<RebalanceResult> RebalanceAsync(
        Line line,
        RebalanceOptions? rebalance = null,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    ) => LongRunning.Start(() => Rebalance(line, rebalance, options, cancellation));

    /// <inheritdoc cref="Sweep"/>
    public static Task<SweepResult> SweepAsync(
        Line line,
        SweepOptions sweep,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    ) => LongRunning.Start(() => Sweep(line, sweep, options, cancellation));

    /// <inheritdoc cref="BalanceScenarios"/>
    public static Task<ScenarioResult> BalanceScenariosAsync(
        Line line,
        ScenarioOptions? scenarios = null,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    ) => LongRunning.Start(() => BalanceScenarios(line, scenarios, options, cancellation));

    /// <inheritdoc cref="Equip"/>
    public static Task<EquipResult> EquipAsync(
        Line line,
        EquipOptions equip,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    ) => LongRunning.Start(() => Equip(line, equip, options, cancellation));
}
