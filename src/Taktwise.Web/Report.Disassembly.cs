using Taktwise.Disassembly;
using Taktwise.Web.Components;

namespace Taktwise.Web;

public static partial class Report
{
    /// <summary>
    /// One HTML page: the station loads, the chosen sequence on the product's graph, and the runners-up.
    /// </summary>
    public static string ToHtml(DisassemblyResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return "<!DOCTYPE html>\n" + Render<DisassemblyPage>(new() { [nameof(DisassemblyPage.Result)] = result });
    }
}
