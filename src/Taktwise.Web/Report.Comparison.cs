using Taktwise.Web.Components;

namespace Taktwise.Web;

public static partial class Report
{
    /// <summary>One HTML page: the methods' results side by side, and how each improved over time.</summary>
    public static string ToHtml(MethodComparison comparison)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        return "<!DOCTYPE html>\n" + Render<ComparisonPage>(new() { [nameof(ComparisonPage.Content)] = comparison });
    }
}
