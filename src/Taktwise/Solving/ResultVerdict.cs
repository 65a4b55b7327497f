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
        if (result.Status == SolveStatus.Optimal)
            return $"Proved optimal: {Proved(result)}.";

        if (result.Spending is { } spending)
            return spending.Sentence;

        // A bound of 0 says nothing.
        if (result is { IsByHand: true, Bound: <= 0 })
            return "This balance was made by hand and keeps every rule. No search has tried to better it.";
        var (value, bound) = Open(result);
        return $"Not proved optimal: this balance has {value}{(result.Bound > 0 ? $", and none can {bound}" : "")}.";
    }

    /// <summary>What a planner should know beside the proof: whether the takt is met, and who is not needed.</summary>
    public static IEnumerable<string> Findings(Balance? balance) =>
        new[] { TaktCheck.Of(balance)?.Sentence, SpareOperators.Explain(balance) }.OfType<string>();

    private static string Proved(SolveResult result)
    {
        var line = result.Line;
        var balance = result.Balance;
        var cycle = balance.ExactCycleTime;
        return result.Objective switch
        {
            Objective.Operators => $"no balance can do with fewer than {Count(balance.Operators, "operator")}",

            // A figure that was rounded up is no bound.
            Objective.Cycle when Digits.Nearest(cycle) > cycle =>
                $"no balance has a shorter cycle time than this one, at {Time(line, cycle)}",
            Objective.Cycle => $"no balance has a cycle time shorter than {Time(line, cycle)}",
            Objective.Cost => $"no balance costs less than this one, at {MeasureList.CostPerUnit.Text(balance)} a unit",
            _ => $"no balance spreads the work more evenly "
                + $"over {Count(line.PileCount ?? balance.Operators, "operator")}",
        };
    }

    private static (string Value, string Bound) Open(SolveResult result)
    {
        var balance = result.Balance;
        if (result.Objective == Objective.Operators)
            return (
                Count(balance.Operators, "operator"),
                $"have fewer than {Number((decimal)Math.Ceiling(result.Bound))}"
            );
        var isCycle = result.Objective == Objective.Cycle;
        var isCost = result.Objective == Objective.Cost;
        var exact =
            isCycle ? balance.ExactCycleTime
            : isCost ? RelatedWork.CostPerUnit(balance)!.Value
            : (decimal)balance.Metrics.EqualPilesIndex;

        // The bound is rounded down, so that it stays one. It must not read as the value, which would be a proof.
        var bound = Digits.Down((decimal)result.Bound);
        var value = Digits.Nearest(exact) > bound ? Digits.Nearest(exact) : Digits.Apart(exact, bound).First;
        return isCycle
                ? ($"a cycle time of {ExactTime(result.Line, value)}", $"go below {ExactTime(result.Line, bound)}")
            : isCost ? ($"a cost per unit of {Exact(value)}", $"go below {Exact(bound)}")
            : ($"an equal-piles index of {Exact(value)}", $"go below {Exact(bound)}");
    }
}
