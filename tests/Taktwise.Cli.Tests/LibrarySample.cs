using Taktwise.CpSat;
using Taktwise.Formats;
using Taktwise.Web;

namespace Taktwise.Cli.Tests;

/// <summary>The code of docs/library.md.</summary>
internal static class LibrarySample
{
    public static async Task BalanceInCode(TextWriter output, CancellationToken cancellation)
    {
        var line = new Line
        {
            TimeUnit = "s",
            CycleTime = 45,
            Tasks =
            [
                new("motor", 28) { Name = "Mount motor" },
                new("wires", 16.5m) { After = ["motor"] },
                new("blade", 12) { After = ["wires"] },
                new("test", 30) { After = ["blade"] },
            ],
            Apart = [["wires", "test"]],
        };

        var result = await Balancer.SolveAsync(line, new() { TimeLimit = TimeSpan.FromSeconds(10) }, cancellation);
        if (!result.HasBalance)
        {
            output.WriteLine($"{result.Status}: {result.Reason}");
            return;
        }

        output.WriteLine($"{result.Status}: {result.Balance.Operators} operators");
        foreach (var station in result.Balance.Stations)
            output.WriteLine($"{station.Position}: {string.Join(", ", station.Tasks)}");
    }

    public static void BalanceAFile(string table, string folder)
    {
        var line = LineFile.Read(table) with { CycleTime = 45, Layout = Layout.U };
        var result = Balancer.Solve(line, new() { Method = CpSatMethods.Auto });
        ResultFile.Write(result, Path.Join(folder, "balance.xlsx"));
        File.WriteAllText(Path.Join(folder, "report.html"), Report.ToHtml(result));
    }
}
