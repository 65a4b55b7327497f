namespace Taktwise.Cli.Tests.Options;

public class ChangeoverOptionsTests : CommandTest
{
    private const string Table = """
        Id,Name,Time (UNIT),Predecessors,Hand tool,Turned,X (mm),Y (mm)
        a,Fit base,4,,driver,yes,0,0
        b,Tap in,6,a,mallet,,2000,400
        """;

    [Theory]
    [InlineData("s", "--tool-change", "0.1min", "toolChangeTime", "6")]
    [InlineData("min", "--tool-change", "2s", "toolChangeTime", "0.033334")]
    [InlineData("min", "--turn", "0.5", "turnTime", "0.5")]
    [InlineData("s", "--crossing", "2s", "crossingTime", "2")]
    [InlineData("min", "--walking-speed", "1.2m/s", "walkingSpeed", "72")]
    [InlineData("s", "--walking-speed", "3.6 km/h", "walkingSpeed", "1")]
    [InlineData("min", "--walking-speed", "70", "walkingSpeed", "70")]
    public void A_time_or_a_speed_is_put_in_the_lines_unit(
        string unit,
        string flag,
        string given,
        string key,
        string value
    ) => Assert.Equal(value, Run("convert", Sheet(unit), flag, given).Succeeds().Json[key].ToString());

    [Theory]
    [InlineData("such as 1.2m/s", "--walking-speed", "fast")]
    [InlineData("such as 1.2m/s", "--walking-speed", "-1")]
    [InlineData("a time of 0 or more", "--turn", "-2")]
    [InlineData("--setups and --no-setups contradict", "--setups", "m.csv", "--no-setups")]
    public void A_slip_is_refused(string words, params string[] options) =>
        Run(["convert", Sheet("s"), .. options]).IsRefused(words);

    [Theory]
    [InlineData("--tool-change", "no task has a tool")]
    [InlineData("--turn", "no task has an orientation")]
    [InlineData("--walking-speed", "no task has a place")]
    [InlineData("--crossing", "the line is not a U")]
    public void An_option_with_nothing_to_act_on_gets_a_warning(string flag, string why) =>
        Assert.Contains($"{flag} has no effect, since {why}", Run("convert", SaveLine(), flag, "2").Succeeds().Error);

    [Fact]
    public void Columns_without_a_time_are_pointed_out_unless_that_is_meant()
    {
        Assert.Contains("have tools and places, but", Run("convert", Sheet("s"), "--turn", "0").Error);
        Assert.DoesNotContain("The tasks have", Run("convert", Sheet("s"), "--no-setups").Error);
    }

    [Fact]
    public void The_stations_show_set_up_and_walking_between_their_tasks()
    {
        var run = Run("solve", Sheet("s"), "--cycle", "30", "--tool-change", "3", "--walking-speed", "1.2m/s")
            .Succeeds();

        Assert.Matches(@"Load +Set-up +Walk .* Then\s+1 +20 +6 +4 .* Fit base +set up 3, walk 2", run.Out);
        Assert.Contains("The longest walk between two tasks is 2.4 m, and takes 2 s.", run.Error);
    }

    private string Sheet(string unit) => Save("line.csv", Table.Replace("UNIT", unit));
}
