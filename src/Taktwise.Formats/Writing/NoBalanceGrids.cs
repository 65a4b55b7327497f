using Taktwise.Planning;

namespace Taktwise.Formats.Writing;

/// <summary>The sheets of a result without a balance: its ways out and its nearest assignment.</summary>
internal static class NoBalanceGrids
{
    private const string WaysOutSheet = "Ways out";
    private const string BrokenRulesSheet = "Nearest, broken rules";
    private const string NearestSheet = "Nearest, not a balance";

    /// <summary>These describe no line, though their headers look as if they did.</summary>
    public static readonly string[] Names = [WaysOutSheet, BrokenRulesSheet, NearestSheet];

    public static IEnumerable<Grid> Of(SolveResult result)
    {
        if (result.WaysOut.Count > 0)
            yield return WaysOut(result.WaysOut);
        if (result.Nearest is not { } nearest)
            yield break;
        yield return ResultGrids.BrokenRules(nearest) with
        {
            Name = BrokenRulesSheet,
        };
        yield return ResultGrids.Loads(nearest).Trimmed() with
        {
            Name = NearestSheet,
        };
    }

    /// <summary>The stations of each way's balance, one way below the other.</summary>
    private static Grid WaysOut(IReadOnlyList<WayOut> ways)
    {
        var changes = ways.SelectMany(way => way.Balance.Stations.Select(_ => NoBalanceWording.Title(way))).ToList();
        var loads = ways.SelectMany(way => ResultGrids.Loads(way.Balance).Columns.Index())
            .GroupBy(column => column.Index, column => column.Item)
            .Select(same => same.First() with { Values = [.. same.SelectMany(column => column.Values)] });
        List<GridColumn> columns = [GridColumn.Of("Change", changes, CellValues.Text), .. loads];
        return new Grid(WaysOutSheet, columns, changes.Count).Trimmed();
    }
}
