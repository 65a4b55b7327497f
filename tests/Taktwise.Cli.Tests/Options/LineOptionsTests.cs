using Taktwise.Formats;

namespace Taktwise.Cli.Tests.Options;

public class LineOptionsTests : CommandTest
{
    [Theory]
    [InlineData("s", "--available 7.5h --demand 600", 45, 1)]
    [InlineData("min", "--available 7h30m --demand 600", 3, 4)]
    [InlineData("min", "--available 450 --demand 700", 9, 14)]
    [InlineData("h", "--available 440min --demand 11", 2, 3)]
    [InlineData("TMU", "--available 1h --demand 100", 1000, 1)]
    [InlineData("min", "--cycle 40s", 2, 3)]
    [InlineData("s", "--cycle 1.5min", 90, 1)]
    [InlineData("beats", "--cycle 1.5min --time-unit s", 90, 1)]
    public void The_cycle_time_is_converted_exactly(string unit, string options, int numerator, int denominator) =>
        Assert.Equal(
            new Fraction(numerator, denominator),
            Changed($"'timeUnit': '{unit}', 'cycleTime': 10,", options).CycleLimit
        );

    [Fact]
    public void Seconds_are_assumed_aloud_for_a_line_with_no_unit()
    {
        var outcome = Run("convert", SaveLine(), "--available", "1h", "--demand", "100").Succeeds();

        Assert.Contains("taken as seconds", outcome.Error);
        Assert.Contains("36 s", outcome.Error);
    }

    [Fact]
    public void Either_part_of_the_cycle_time_may_come_from_the_file()
    {
        Assert.Equal(20, Changed("'horizon': 100, 'demand': 10,", "--demand 5").CycleLimit);
        Assert.Equal(30, Changed("'horizon': 100, 'demand': 10,", "--available 300").CycleLimit);
        Assert.Equal(
            60,
            Changed("'models': [{'id': 'A', 'demand': 2}, {'id': 'B', 'demand': 3}],", "--available 300").CycleLimit
        );
    }

    [Theory]
    [InlineData("--cycle 12", 12, null)]
    [InlineData("--operators 2", null, 2)]
    [InlineData("--cycle 12 --stations 2", 12, 2)]
    public void Cycle_or_operators_drop_what_the_file_aims_for(string options, int? cycle, int? operators)
    {
        var line = Changed("'horizon': 100, 'demand': 10, 'operators': 5,", options);

        Assert.Equal((cycle, operators, null, null), ((int?)line.CycleTime, line.Operators, line.Horizon, line.Demand));
    }

    [Fact]
    public void The_other_options_override_the_file()
    {
        var sided = Changed("", "--sides front,back,top --capacity average --objective smooth --operators 3");
        var folded = Changed("'layout': 'multi-sided', 'sides': ['x', 'y'],", "--layout U --replicate-above 6.5");

        Assert.Equal(
            (Layout.MultiSided, 3, CapacityRule.Average, Objective.Smooth),
            (sided.Layout, sided.Sides.Count, sided.Capacity, sided.Goal)
        );
        Assert.Equal((Layout.U, 0, 6.5m), (folded.Layout, folded.Sides.Count, folded.ReplicateAbove));
    }

    [Theory]
    [InlineData(
        "'objective': 'smooth', 'operators': 2,",
        "--cycle 10",
        "'smooth', needs a number of operators, and --cycle drops"
    )]
    [InlineData(
        "'objective': 'operators', 'cycleTime': 10,",
        "--operators 2",
        "'operators', needs a cycle time, and --operators drops"
    )]
    [InlineData("'timeUnit': 'beats',", "--available 1h --demand 5", "--time-unit")]
    [InlineData("", "--available 100", "add --demand")]
    [InlineData("", "--demand 100", "add --available")]
    [InlineData("", "--cycle 10 --demand 100", "one way")]
    [InlineData("", "--layout u --sides a,b", "multi-sided")]
    [InlineData("", "--cycle 1,5", "--cycle takes")]
    [InlineData("", "--cycle 0", "--cycle takes")]
    [InlineData("", "--cycle -3", "--cycle takes")]
    [InlineData("", "--cycle NaN", "--cycle takes")]
    [InlineData("", "--cycle 1e40", "--cycle takes")]
    [InlineData("", "--cycle 3fortnights", "--cycle takes")]
    [InlineData("", "--operators 2.5", "--operators takes")]
    [InlineData("", "--layout v", "straight, u, two-sided or multi-sided")]
    [InlineData("", "--threads 0", "--threads takes")]
    [InlineData("", "--time-limit -1", "--time-limit takes")]
    [InlineData("", "--memory-limit 500", "--memory-limit takes")]
    [InlineData("", "--memory-limit 999999999999999TB", "--memory-limit takes")]
    [InlineData("", "--method magic", "auto, cp-sat")]
    [InlineData("", "--format xml", "text or json")]
    [InlineData("", "--column time", "time=Minutes")]
    [InlineData("", "--rating 11", "--rating takes a rating from 30% to 200%")]
    [InlineData("", "--allowance much", "--allowance takes")]
    [InlineData("", "--rating 110", "--rating applies only to tables")]
    [InlineData("", "--chart timeline", "--output chart.svg")]
    public void Options_that_cannot_work_say_how_to_mend_them(string keys, string options, string words) =>
        Run(["solve", SaveLine(keys), .. options.Split(' ')]).IsRefused(words);

    private Line Changed(string keys, string options) =>
        LineFile.Read(Save("changed.json", Run(["convert", SaveLine(keys), .. options.Split(' ')]).Succeeds().Out));
}
