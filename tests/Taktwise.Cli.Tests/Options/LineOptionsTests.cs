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
        var outcome = Run("convert", SaveLine(), "--available", "1h", "--demand", "400").Succeeds();

        Assert.Contains("taken as seconds", outcome.Error);
        Assert.Contains("9 s", outcome.Error);
    }

    [Theory]
    [InlineData("--available 8h --demand 480")]
    [InlineData("--shift 8h --demand 480")]
    [InlineData("--cycle 1min")]
    public void Seconds_are_not_assumed_where_all_the_work_would_fit_one_station(string options)
    {
        Run(["solve", SaveLine(), .. options.Split(' ')]).IsRefused("--time-unit min");
        Run(["solve", SaveLine(), .. options.Split(' '), "--time-unit", "s"]).Succeeds();
    }

    [Fact]
    public void A_shift_pattern_is_kept_and_gives_the_takt()
    {
        const string Pattern = "--shift 8h --breaks 35min --shifts 2 --availability 90% --demand 801";

        var line = Changed("'timeUnit': 's', 'cycleTime': 10, 'operators': 5,", $"{Pattern} --utilisation 95%");

        Assert.Equal((480, 35, 2, 0.9m), (line.ShiftMinutes, line.BreakMinutes, line.Shifts, line.Availability));
        Assert.Equal((60, 57, null), (line.Takt, line.CycleLimit, line.Operators));
        Assert.Equal((60, 70), Paces(Changed("'timeUnit': 's',", $"{Pattern} --cycle 70")));
        Assert.Equal((30, 30), Paces(Changed("'timeUnit': 's', 'shiftMinutes': 450, 'demand': 1,", "--demand 900")));
        Assert.Equal((10, 10), Paces(Changed("'timeUnit': 's', 'cycleTime': 10,", "--shift 8h")));

        static (Fraction?, Fraction?) Paces(Line line) => (line.Takt, line.CycleLimit);
    }

    [Theory]
    [InlineData("--shift 8", "with its unit")]
    [InlineData("--breaks 30min", "add --shift")]
    [InlineData("--shift 8h --breaks 8h", "no time to work")]
    [InlineData("--shift 8h --available 7h", "one way")]
    [InlineData("--utilisation 90", "such as 90% or 0.9")]
    public void A_shift_pattern_or_a_share_that_cannot_be_meant_is_refused(string options, string words) =>
        Run(["solve", SaveLine("'timeUnit': 's', 'cycleTime': 10,"), .. options.Split(' ')]).IsRefused(words);

    [Theory]
    [InlineData("'cycleTime': 10,", "hour")]
    [InlineData("'horizon': 27000, 'demand': 2700,", "period")]
    [InlineData("'shiftMinutes': 450, 'demand': 2700,", "shift")]
    public void A_dropped_takt_is_reported_and_comes_back_from_the_workbook(string keys, string per)
    {
        var file = SaveLine($"'timeUnit': 's', {keys}");

        var first = Run("solve", file, "--operators", "1", "--output", At("result.xlsx")).Succeeds();
        var again = Run("solve", At("result.xlsx"), "--format", "json").Succeeds().Json;

        Assert.Contains("The takt of 10 s is missed by", first.Out);
        Assert.Equal((17, 10), ((int)again["cycleTime"], (int)again["takt"]["time"]));
        Assert.Equal((false, per), ((bool)again["takt"]["met"], (string)again["takt"]["per"]));
    }

    [Fact]
    public void An_instance_file_leaves_a_dropped_takt_out_and_refuses_a_utilisation()
    {
        Run("convert", SaveLine(), "--operators", "2", "--output", At("a.alb")).Succeeds();
        Run("convert", SaveLine(), "--utilisation", "0.9", "--output", At("b.alb")).IsRefused("\"utilisation\"");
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

        Assert.Equal((cycle, operators, null), ((int?)line.CycleLimit?.ToDecimal(), line.Operators, line.Horizon));
        Assert.Equal(10, line.Takt);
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
