using Taktwise.Methods.EquipmentAndSpeed;

namespace Taktwise.Tests.Methods.EquipmentAndSpeed;

public class OutputMethodsTests
{
    [Fact]
    public void The_ideal_output_is_the_period_times_the_speed_over_the_work() =>
        Assert.Equal(40, OutputMethods.IdealUnits(30, 23, 17));

    [Theory]
    [InlineData("largest-candidate")]
    [InlineData("kilbridge-wester")]
    [InlineData("rpw")]
    [InlineData("reverse-rpw")]
    [InlineData("penalty-ga")]
    public void Equipment_and_speed_decide_where_tasks_go(string method)
    {
        var line = new Line
        {
            Tasks = [new("a", 4) { Needs = ["press"] }, new("b", 4), new("c", 4) { After = ["b"] }],
            Stations = [new(), new() { Equipment = ["press"], Speed = 2 }],
        };

        var balance = Cases.Solve(line, method).Balance;

        Assert.Equal((4m, "b"), (balance.CycleTime, balance.Stations[0].Tasks.Single().Task.Id));
    }

    [Fact]
    public void The_reverse_rule_fills_the_last_station_first()
    {
        var line = Cases.Parse("a:3 b:1:a c:3:b") with { Operators = 2 };

        Assert.Equal("a b | c", Cases.Stations(Cases.Solve(line, "rpw").Balance));
        Assert.Equal("a | b c", Cases.Stations(Cases.Solve(line, "reverse-rpw").Balance));
    }

    [Fact]
    public void Output_is_counted_in_whole_units_of_the_period()
    {
        // One unit in 7 leaves a station room for everything but the last task.
        var line = Cases.Parse("a:2 b:2:a c:2:b d:2:c") with { Operators = 2 };

        Assert.Equal(6, Cases.Solve(line, "rpw", "period=7").Value);
        Assert.Equal(4, Cases.Solve(line, "rpw", "period=8").Value);
    }
}
