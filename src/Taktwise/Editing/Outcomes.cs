using Taktwise.Planning;

namespace Taktwise.Editing;

/// <summary>Makes drafts of a study's answers, each with no more proof than holds for its own line.</summary>
internal static class Outcomes
{
    /// <summary>The line with another takt time and headcount. A takt time that stays is still exactly its working time over its demand.</summary>
    public static Line Retarget(Line line, decimal? takt, int? operators)
    {
        var same = takt == line.CycleLimit?.ToDecimal();
        line = same && operators == line.Operators ? line : line with { Operators = operators, Objective = null };
        return same ? line : KeepLevels(line with { CycleTime = takt, Horizon = null, Demand = null }, line);
    }

    /// <summary>A solve that knew nothing of pins, of a line that was made from <paramref name="source"/>.</summary>
    public static Draft Of(SolveResult result, Line source) => new Draft(KeepLevels(result.Line, source)).With(result);

    /// <summary>One level of demand. Under a common order, only the bound of the free solve is a proof.</summary>
    public static Draft Of(ScenarioResult result, int level)
    {
        var free = new Draft(result.Free[level].Line).With(result.Free[level]);
        return result.Order.Count == 0 ? free : free.With(PlaceLists.Of(result.Results[level].Balance));
    }

    /// <summary>The fewest moves say nothing of the best balance, so there is no proof.</summary>
    public static Draft Of(Balance rebalanced, IReadOnlyList<string> pinned) =>
        new(rebalanced.Line) { Places = PlaceLists.Of(rebalanced), Pinned = pinned };

    /// <summary>Levels of demand lean on the line's working time, and keep it when the line drops it.</summary>
    private static Line KeepLevels(Line line, Line source) =>
        line.Horizon == source.Horizon || line.Scenarios.Count == 0
            ? line
            : line with
            {
                Scenarios =
                [
                    .. line.Scenarios.Select(level => level with { Horizon = level.Horizon ?? source.Horizon }),
                ],
            };
}
