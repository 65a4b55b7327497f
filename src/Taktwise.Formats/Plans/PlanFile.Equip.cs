using Taktwise.Formats.Json;
using Taktwise.Planning;

namespace Taktwise.Formats;

public static partial class PlanFile
{
    /// <summary>The equipment at each position, and each product's output and whole result.</summary>
    public static string ToJson(EquipResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Start(result.Line)
            .Add("status", Keywords.Statuses[(int)result.Status])
            .Add("reason", result.Reason)
            .Add("period", result.Period)
            .Raw("output", JsonResultWriter.OrNull(JsonResultWriter.Rounded(result.Output)))
            .Rows(
                "placement",
                (result.Output is null ? [] : result.Line.Stations).Select(
                    (site, k) =>
                        new JsonText()
                            .Add("position", k + 1)
                            .Raw("equipment", JsonText.List(site.Equipment.Select(JsonText.Quote)))
                            .OnOneRow()
                ),
                evenIfEmpty: true
            )
            .Rows(
                "products",
                result.Products.Select(product =>
                    new JsonText()
                        .Add("model", product.Model.Id)
                        .Add("units", JsonResultWriter.Rounded(product.Units))
                        .Add("ideal", JsonResultWriter.Rounded(product.Ideal))
                        .Raw("result", Nested(product.Result, "    "))
                        .OnOneRow()
                ),
                evenIfEmpty: true
            )
            .OnRows();
    }
}
