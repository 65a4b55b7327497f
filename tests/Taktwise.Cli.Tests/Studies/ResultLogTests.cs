namespace Taktwise.Cli.Tests.Studies;

public class ResultLogTests : CommandTest
{
    [Fact]
    public void A_summary_passes_over_blank_rows_and_warns_of_a_last_row_without_its_line_end()
    {
        Run("bench", SaveLine(), "--seeds", "1-2", "--output", At("study.csv")).Succeeds();
        Save("study.csv", File.ReadAllText(At("study.csv")).TrimEnd().Replace("\n", "\n,,,\n"));

        var summary = Run("bench", "--summary", At("study.csv")).Succeeds();

        Assert.Contains("the last row has no line end", summary.Error);
        Assert.Matches(@"auto +1 ", summary.Out);
    }
}
