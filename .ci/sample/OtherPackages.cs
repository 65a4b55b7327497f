using Taktwise;
using Taktwise.CpSat;
using Taktwise.Formats;
using Taktwise.Web;

/// <summary>Uses the two packages that the README's sample does not.</summary>
internal static class OtherPackages
{
    public static void Try()
    {
        var line = LineFile.Read("examples/desk-fan.json");
        var result = Balancer.Solve(
            line,
            new()
            {
                Method = CpSatMethods.CpSat,
                Polish = false,
                TimeLimit = TimeSpan.FromMinutes(1),
            }
        );
        Console.WriteLine(
            $"{result.Method}: {result.Status}, "
                + $"{(Report.ToHtml(result).Contains("<svg") ? "with" : "without")} a report"
        );
    }
}
