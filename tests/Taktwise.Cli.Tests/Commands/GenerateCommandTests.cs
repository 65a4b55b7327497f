namespace Taktwise.Cli.Tests.Commands;

public class GenerateCommandTests : CommandTest
{
    [Theory]
    [InlineData("straight")]
    [InlineData("u")]
    [InlineData("two-sided")]
    [InlineData("multi-sided")]
    public void A_generated_line_pipes_into_solve(string layout)
    {
        Input = Run("generate", "--tasks", "10", "--models", "3", "--zoning", "4", "--layout", layout).Succeeds().Out;

        var stations = Run("solve", "-", "--format", "json", "--no-polish").Succeeds().Json["stations"].AsArray();

        Assert.Equal(10, stations.Sum(station => station["tasks"].AsArray().Count));
        Assert.Equal(layout.EndsWith("sided", StringComparison.Ordinal), stations[0]["side"] is not null);
    }

    [Fact]
    public void An_order_strength_out_of_reach_gets_a_warning() =>
        Assert.Contains("warning:", Run("generate", "--tasks", "2", "--order-strength", "0.5").Succeeds().Error);

    [Theory]
    [InlineData("--tasks", "0")]
    [InlineData("--tasks", "1000000")]
    [InlineData("--order-strength", "60")]
    [InlineData("--times", "long")]
    [InlineData("--sides", "a,a")]
    public void A_bad_value_is_refused_by_its_option(string option, string value) =>
        Run("generate", option, value).IsRefused($"{option} takes");

    [Fact]
    public void A_plants_line_comes_with_a_balance_that_keeps_every_rule()
    {
        var made = Run("generate", "--plant", "--tasks", "30").Succeeds();
        Input = made.Out;

        var today = Run("evaluate", "-", "--format", "json", "--time-limit", "0").Succeeds().Json;

        Assert.Equal(60, (int)made.Json["cycleTime"]);
        Assert.Equal(4, (int)today["operators"]);
        Assert.DoesNotContain("warning:", made.Error);
    }

    [Theory]
    [InlineData("--order-strength", "0.5")]
    [InlineData("--times", "short")]
    public void An_option_that_a_plants_line_cannot_follow_is_refused(string option, string value) =>
        Run("generate", "--plant", option, value).IsRefused($"{option} does not go with --plant");
}
