namespace Taktwise.Cli.Tests.Commands;

public class PlanningCommandTests : CommandTest
{
    private static readonly string Pump = Example("pump-existing-line.json");

    [Fact]
    public void Evaluate_lists_the_rules_that_a_saved_result_breaks_under_a_new_cycle()
    {
        Run("solve", SaveLine(), "-o", At("saved.json")).Succeeds();
        Assert.Empty(Run("evaluate", SaveLine(), "--from", At("saved.json"), "--format", "json").Succeeds().Json["brokenRules"].AsArray());
        var tighter = Run("evaluate", SaveLine(), "--from", At("saved.json"), "--cycle", "8", "-o", At("page.html"));
        Assert.Equal(1, tighter.Status);
        Assert.Contains("takes 10 against a cycle of 8", tighter.Out);
        Assert.Contains("takes 10 against a cycle of 8", File.ReadAllText(At("page.html")));
    }

    [Fact]
    public void Evaluate_needs_an_assignment()
    {
        Run("evaluate", SaveLine()).IsRefused("No task says where it is done today");
        Run("evaluate", SaveLine(), "--from", Save("other.json", "[1]")).IsRefused("not a saved result");
    }

    [Fact]
    public void Simulate_reports_shares_that_add_up()
    {
        var json = Run("simulate", Pump, "--variation", "10%", "--reject", "140=3%@60", "--breakdown", "1=3600/240", "--units", "200", "--format", "json", "-o", At("page.html")).Succeeds().Json;
        Assert.All(json["stations"].AsArray(), station => Assert.Equal(1, new[] { "busy", "blocked", "starved", "down" }.Sum(key => (double)station[key]["mean"]), 1e-6));
        Assert.Contains("Where the time goes", File.ReadAllText(At("page.html")));
    }

    [Theory]
    [InlineData("--reject", "140", "--reject takes")]
    [InlineData("--reject", "140=3", "from 0 to 0.9")]
    [InlineData("--breakdown", "9=100/5", "nobody works there")]
    [InlineData("--sequence", "X", "model 'X'")]
    public void Simulate_refuses_conditions_that_do_not_fit_the_line(string option, string value, string words) => Run("simulate", Pump, option, value).IsRefused(words);
}
