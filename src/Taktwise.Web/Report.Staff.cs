using Taktwise.Planning;

namespace Taktwise.Web;

public static partial class Report
{
    /// <summary>One HTML page: charts and tables of each person's load and each operation's capacity.</summary>
    public static string ToHtml(StaffResult result) =>
        Page(StaffBriefing.Of(result ?? throw new ArgumentNullException(nameof(result))));
}
