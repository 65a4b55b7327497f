namespace Taktwise.Disassembly;

/// <summary>
/// One product's way down the line: it follows the best plan, and after each failure that failure's decision.
/// </summary>
internal sealed record Trip(DisassemblyResult Result)
{
    /// <summary>The trip before the latest failure; null if nothing has failed.</summary>
    public Trip? Before { get; private init; }

    /// <summary>The decision on the latest failure.</summary>
    public Recovery? Decision { get; private init; }

    /// <summary>What was done or failed, in order.</summary>
    public IReadOnlyList<DisassemblyStep> Spent { get; private init; } = [];

    public IReadOnlyList<DisassemblyStep> Failed => Situation.Failed;

    /// <summary>The steps that remain, with the figures of the whole trip.</summary>
    public DisassemblyPlan Plan => Decision?.Plan ?? Result.Plans[0];

    private Situation Situation { get; init; } = Situation.Start;

    /// <summary>The remaining steps before this one succeed, and it fails.</summary>
    public Trip Fail(int turn)
    {
        var situation = Situation.Failing(Plan, turn);
        return this with
        {
            Before = this,
            Situation = situation,
            Spent = [.. Spent, .. Plan.Steps.Take(turn + 1)],
            Decision = Recoveries.Decide(Result.Problem, situation, Result.Plans[0]),
        };
    }
}
