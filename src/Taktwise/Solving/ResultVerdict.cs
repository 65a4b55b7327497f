using static Taktwise.Wording;

namespace Taktwise;

/// <summary>The one plain sentence on whether a result is proved.</summary>
internal static class ResultVerdict
{
    public static string Of(SolveResult result)
    {
        if (result.Status == SolveStatus.Infeasible)
            return "It is proved that no balance keeps every rule.";
        if (result.Status == SolveStatus.Unknown)
            return result.Reason ?? "No balance was found.";
        var line = result.Line;
        var balance = result.Balance;
        var proved = result.Status == SolveStatus.Optimal;

        // Rounded down, so that what is printed is still a bound.
        var bound = Math.Round((decimal)result.Bound, 4, MidpointRounding.ToZero);
        return result.Objective switch
        {
            Objective.Operators when proved =>
                $"Proved optimal: no balance can do with fewer than {Count(balance.Operators, "operator")}.",
            Objective.Operators => $"Not proved optimal: this balance has {Count(balance.Operators, "operator")}, "
                + $"and none can have fewer than {Number(Math.Ceiling(bound))}.",
            Objective.Cycle when proved =>
                $"Proved optimal: no balance has a cycle time shorter than {Time(line, balance.CycleTime)}.",
            Objective.Cycle => $"Not proved optimal: this balance has a cycle time of {Time(line, balance.CycleTime)}, "
                + $"and none can go below {Time(line, bound)}.",
            _ when proved => $"Proved optimal: no balance spreads the work more evenly "
                + $"over {Count(line.Operators ?? balance.Operators, "operator")}.",
            _ => $"Not proved optimal: this balance has an equal-piles index of "
                + $"{Number((decimal)balance.Metrics.EqualPilesIndex)}, "
                + $"and none can go below {Number(bound)}.",
        };
    }
}
