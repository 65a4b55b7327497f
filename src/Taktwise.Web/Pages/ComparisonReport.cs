using Taktwise.Methods;
using Taktwise.Web.Components;

namespace Taktwise.Web;

/// <summary>The page of <c>taktwise compare</c>.</summary>
internal static class ComparisonReport
{
    public static string ToHtml(Comparison comparison) =>
        "<!DOCTYPE html>\n" + Report.Render<ComparisonPage>(new() { [nameof(ComparisonPage.Content)] = comparison });
}
