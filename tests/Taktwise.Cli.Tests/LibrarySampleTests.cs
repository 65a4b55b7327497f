using System.Text.RegularExpressions;
using Taktwise.Formats;

namespace Taktwise.Cli.Tests;

public class LibrarySampleTests : CommandTest
{
    [Fact]
    public void The_manuals_code_is_the_code_that_is_compiled_here()
    {
        var source = Unindented(File.ReadAllText(Path.Join(AppContext.BaseDirectory, "LibrarySample.cs")));
        var blocks = Regex.Matches(Page("library.md"), "```csharp(.*?)```", RegexOptions.Singleline);

        Assert.Equal(2, blocks.Count);
        Assert.All(blocks, block => Assert.Contains(Unindented(block.Groups[1].Value), source));
    }

    [Fact]
    public async Task The_first_sample_prints_what_the_manual_shows()
    {
        using var output = new StringWriter();

        await LibrarySample.BalanceInCode(output, CancellationToken.None);

        Assert.Contains($"```text {Unindented(output.ToString())} ```", Unindented(Page("library.md")));
    }

    [Fact]
    public void The_second_sample_writes_a_workbook_and_a_report()
    {
        LibrarySample.BalanceAFile(Example("desk-fan.csv"), Folder);

        Assert.All(LineFile.Read(At("balance.xlsx")).Tasks, task => Assert.NotNull(task.CurrentStation));
        Assert.Contains("Unpack base", File.ReadAllText(At("report.html")));
    }

    private static string Unindented(string text) => Regex.Replace(text, @"\s+", " ").Trim();
}
