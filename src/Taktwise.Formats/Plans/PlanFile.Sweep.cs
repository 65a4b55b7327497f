using Taktwise.Formats.Json;
using Taktwise.Planning;

namespace Taktwise.Formats;

public static partial class PlanFile
{
    /// <summary>Each point with its efficiency and its whole result.</summary>
    public static string ToJson(SweepResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Start(result.Line)
            .WithTakt(result.Line, null)
            .Add("fewestForTakt", result.FewestForTakt?.Operators)
            .Rows(
                "points",
                result.Points.Select(point =>
                    new JsonText()
                        .Add("layout", Keywords.Layouts[(int)point.Result.Line.Layout])
                        .Add("operators", point.Operators)
                        .Raw("efficiency", JsonResultWriter.OrNull(JsonResultWriter.Rounded(point.Efficiency)))
                        .Raw("efficient", point.IsEfficient ? "true" : "false")
                        .Raw("result", Nested(point.Result, "    "))
                        .OnOneRow()
                )
            )
            .OnRows();
    }

    /// <summary>Each scenario with its whole result, and the common order if there is one.</summary>
    public static string ToJson(ScenarioResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Start(result.Line)
            .Add("order", result.Order.Select(task => task.Id).ToList())
            .Rows(
                "scenarios",
                result.Line.Scenarios.Zip(result.Results, (scenario, each) =>
                    new JsonText().Add("name", scenario.Name).Raw("result", Nested(each, "    ")).OnOneRow()
                )
            )
            .OnRows();
    }
}
