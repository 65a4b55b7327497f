using Taktwise.Formats.Json;
using Taktwise.Formats.Writing;
using Taktwise.Methods;

namespace Taktwise.Formats;

public static partial class PlanFile
{
    /// <summary>The best bound, and each method's whole result, the best first.</summary>
    public static string ToJson(MethodComparison comparison)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        return Start(comparison.Line)
            .Add("bestBound", JsonResultWriter.Rounded(comparison.Bound))
            .Rows("results", comparison.Results.Select(result => Nested(result, "    ")))
            .OnRows();
    }

    internal static Action<Stream> Csv(MethodComparison comparison)
    {
        var results = comparison.Results.ToArray();
        return CsvTableWriter.Content([
            GridColumn.Of("method", results, comparison.NameOf),
            GridColumn.Of("status", results, result => Keywords.Statuses[(int)result.Status]),
            GridColumn.Of("objective", results, result => MethodScope.NameOf(result.Objective)),
            Numbers("value", result => result.Value),
            Numbers("best_bound", result => result.HasBalance ? comparison.Bound : null),
            Numbers("gap", comparison.Gap),
            Numbers("operators", result => result.Found?.Operators),
            Numbers("cycle_time", result => (double?)result.Found?.CycleTime),
            Numbers("smoothness_index", result => result.Found?.Metrics.SmoothnessIndex),
            Numbers("seconds", result => result.Elapsed.TotalSeconds),
        ]);

        GridColumn Numbers(string title, Func<SolveResult, double?> number) =>
            GridColumn.Of(title, results, result => number(result) is { } value ? Math.Round((decimal)value, 6) : null);
    }
}
