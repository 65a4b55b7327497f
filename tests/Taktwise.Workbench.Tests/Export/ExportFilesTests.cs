using System.Text;
using Taktwise.Editing;
using Taktwise.Workbench.Export;
using Taktwise.Workbench.Storage;
using Taktwise.Workbench.Tests.Decide;

namespace Taktwise.Workbench.Tests.Export;

public class ExportFilesTests
{
    private static readonly Line Line = new() { CycleTime = 5, Tasks = [new("a", 4), new("b", 4)] };

    [Theory]
    [InlineData("Desk fan Base", "desk-fan-base-line.csv")]
    [InlineData("../..\\x\r\n\"; 扇 😀", "x-扇-line.csv")]
    [InlineData("", "line.csv")]
    public void A_files_name_keeps_only_letters_and_digits(string subject, string name) =>
        Assert.Equal(name, Downloads.FileName(subject, "line.csv"));

    [Fact]
    public void A_solves_report_is_drawn_from_its_draft() =>
        Assert.Contains("fewer than 2 operators", ReportOf(DecideTest.Solved(Line)));

    [Fact]
    public void The_balance_that_a_failed_solve_left_in_place_is_not_its_report()
    {
        var tight = DecideTest.Solved(Line).With(Line with { Operators = 1 });

        var failed = tight.With(Balancer.Solve(tight.Line));

        var report = ReportOf(failed);

        Assert.Contains("no balance keeps every rule", report);
        Assert.DoesNotContain("id=\"yamazumi\"", report);
        Assert.Contains("\"status\": \"infeasible\"", ReportOf(failed, ExportFiles.Json));
    }

    private static string ReportOf(Draft draft, string name = ExportFiles.Page)
    {
        using var content = new MemoryStream();
        ExportFiles.Of(new RunRecord("Solve", "", draft)).Single(file => file.Name == name).Prepare()(content);
        return Encoding.UTF8.GetString(content.ToArray());
    }
}
