namespace Taktwise.Editing;

/// <summary>
/// What a solve found out about a draft. <c>UnderPins</c> means that it holds only with the pinned tasks in place.
/// </summary>
internal sealed record Proof(
    SolveStatus Status,
    double Bound,
    string Method,
    int Seed,
    double Seconds,
    string? Reason,
    bool UnderPins
)
{
    /// <summary>
    /// What is left once the balance is changed: the bound, unless it rested on pins that may have moved.
    /// </summary>
    public Proof? BoundAlone() =>
        UnderPins || Status == SolveStatus.Unknown ? null
        : Status == SolveStatus.Infeasible ? this
        : this with { Status = SolveStatus.Feasible, Method = SolveResult.ByHand, Seconds = 0 };

    /// <summary>
    /// A balance as a result for the line without pins, claiming no more than is proved. Null if it breaks a rule.
    /// </summary>
    public static SolveResult? Result(Balance balance, Proof? proof)
    {
        if (balance.BrokenRules.Count > 0)
            return null;
        var solved = proof is { Status: SolveStatus.Optimal or SolveStatus.Feasible } ? proof : null;
        var bound = solved is { UnderPins: false } ? solved.Bound : 0;
        var value = balance.Line.Goal switch
        {
            Objective.Operators => balance.Operators,
            Objective.Cycle => balance.ExactCycleTime.ToDouble(),
            Objective.Cost => RelatedWork.CostPerUnit(balance)?.ToDouble() ?? 0,
            _ => balance.Metrics.EqualPilesIndex,
        };

        // Only a headcount is stored exactly, so only there can a balance made by hand be seen to meet its bound.
        var proved =
            solved is { UnderPins: false, Status: SolveStatus.Optimal }
            || (balance.Line.Goal == Objective.Operators && value == bound);
        return new SolveResult
        {
            Line = balance.Line,
            Status = proved ? SolveStatus.Optimal : SolveStatus.Feasible,
            Found = balance,
            Value = value,
            Bound = proved ? value : Math.Min(bound, value),
            Method = solved?.Method ?? SolveResult.ByHand,
            Seed = solved?.Seed ?? 1,
            Elapsed = TimeSpan.FromSeconds(solved?.Seconds ?? 0),
        };
    }
}
