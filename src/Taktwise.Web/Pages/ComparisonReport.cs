using Taktwise.Methods;
using Taktwise.Web.Components;

namespace Taktwise.Web;

/// <summary>The page that compares methods on one line.</summary>
internal static class ComparisonReport
{
    public static string ToHtml(Comparison comparison) =>
        "<!DOCTYPE html>\n" + Report.Render<ComparisonPage>(new() { [nameof(ComparisonPage.Content)] = comparison });
}
