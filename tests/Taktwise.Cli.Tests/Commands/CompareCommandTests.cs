namespace Taktwise.Cli.Tests.Commands;

public class CompareCommandTests : CommandTest
{
    [Fact]
    public void Auto_and_the_methods_that_handle_the_line_are_compared()
    {
        var text = Run(
                "compare",
                SaveLine("'cycleTime': 10, 'layout': 'u',"),
                "--set",
                "colonies=2",
                "--output",
                At("table.csv")
            )
            .Succeeds()
            .Out;

        Assert.Matches(@"u-antbal colonies=2 +optimal +2 +0\.0%", text);
        Assert.Equal(
            ["method", "auto", "u-antbal colonies=2"],
            File.ReadAllLines(At("table.csv")).Select(row => row.Split(',')[0])
        );
    }

    [Fact]
    public void The_page_plots_each_method_and_keeps_the_users_text_as_text()
    {
        Run(
                "compare",
                SaveLine("'cycleTime': 10, 'name': '<script>',"),
                "--methods",
                "hoffmann,comsoal",
                "--output",
                At("page.html")
            )
            .Succeeds();

        var page = File.ReadAllText(At("page.html"));
        Assert.Equal(2, page.Split("<circle").Length - 1);
        Assert.DoesNotContain("<script>", page);
        Assert.DoesNotContain("NaN", page);
    }

    [Fact]
    public void The_JSON_holds_each_methods_whole_result()
    {
        var outcome = Run("compare", SaveLine(), "--methods", "auto,hoffmann", "--format", "json", "-o", At("all.json"))
            .Succeeds();

        Assert.Equal(
            [("auto", 2), ("hoffmann", 2)],
            outcome
                .Json["results"]
                .AsArray()
                .Select(result => ((string)result["method"], result["stations"].AsArray().Count))
        );
        Assert.Equal(outcome.Out.Trim(), File.ReadAllText(At("all.json")).Trim());
    }

    [Fact]
    public void A_named_method_that_cannot_take_the_line_is_refused_before_any_runs() =>
        Run("compare", SaveLine(), "--methods", "auto,u-antbal")
            .IsRefused("u-antbal does not handle the straight layout");

    [Fact]
    public void An_infeasible_line_is_reported_with_its_reason()
    {
        var outcome = Run(
            "compare",
            SaveLine("'cycleTime': 5,"),
            "--methods",
            "hoffmann",
            "--output",
            At("page.html"),
            "--output",
            At("table.csv")
        );

        Assert.Equal(1, outcome.Status);
        Assert.Contains("It is proved that no balance keeps every rule.", outcome.Out);
    }
}
