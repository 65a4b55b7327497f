namespace Taktwise.Planning;

/// <summary>What the balances of a line's scenarios must have in common.</summary>
public sealed record ScenarioOptions
{
    /// <summary>
    /// Whether all scenarios share one order of tasks, so that equipment stays put and only the operators' shares
    /// change.
    /// </summary>
    public bool KeepOrder { get; init; }
}
