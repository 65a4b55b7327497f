using Taktwise.Formats.Json;
using Taktwise.Planning;

namespace Taktwise.Formats.Writing;

/// <summary>The first sheet of a result: what was found, what is proved, and the measures.</summary>
internal static class SummaryGrid
{
    public static Grid Of(SolveResult result)
    {
        var line = result.Line;
        static decimal? Round(double? value) =>
            JsonResultWriter.Rounded(value) is { } number ? Math.Round(number, 4) : null;
        List<(string Measure, object? Value)> rows =
        [
            ("Line", CellValues.Text(line.Name)),
            ("Status", Keywords.Statuses[(int)result.Status]),
            ("Verdict", ResultVerdict.Of(result)),
            ("Against the takt", CellValues.Text(TaktCheck.Of(result.Found)?.Sentence)),
            ("Headcount", CellValues.Text(SpareOperators.Explain(result.Found))),
            ("Reason", CellValues.Text(result.Reason?.ReplaceLineEndings(" "))),
            ("Ways out", CellValues.Text(NoBalanceWording.WaysOut(result.WaysOut))),
            ("Nearest assignment", result.Nearest is null ? null : NoBalanceWording.Nearest(result.Nearest)),
            ("Objective", Keywords.Objectives[(int)result.Objective]),
            ("Value", JsonResultWriter.Rounded(result.Value)),
            (
                "Proved lower limit",
                result is { Status: SolveStatus.Infeasible } or { IsByHand: true, Bound: <= 0 }
                    ? null
                    : JsonResultWriter.Bound(result)
            ),
            .. MeasureRows(result),
            ("Bottleneck's name", CellValues.Text(result.Found?.Metrics.Bottleneck.Name)),
            ("Method", result.Method),
            ("Seed", result.IsByHand ? null : result.Seed),
            ("Seconds", result.IsByHand ? null : Round(result.Elapsed.TotalSeconds)),
        ];
        rows.RemoveAll(row => row.Value is null);
        return new(
            "Summary",
            [
                GridColumn.Of("Measure", rows, row => CellValues.Text(row.Measure)),
                GridColumn.Of("Result", rows, row => row.Value),
            ],
            rows.Count
        );
    }

    private static List<(string Measure, object? Value)> MeasureRows(SolveResult result)
    {
        if (result.Found is { } balance)
            return [.. MeasureList.Of(balance).Select(measure => Row(measure, measure.Value(balance)))];

        // The takt time is the line's own, so it is known without a balance.
        return [Row(MeasureList.TaktTime, result.Line.Takt?.ToDouble())];

        // The unit goes with the name, so that the cell stays a number.
        (string, object?) Row(Measure measure, double? value) =>
            (
                measure.Unit(result.Line) is { } unit ? $"{measure.Name} ({unit})" : measure.Name,
                value is { } number ? JsonResultWriter.Rounded(measure.Rounded(number)) : null
            );
    }
}
