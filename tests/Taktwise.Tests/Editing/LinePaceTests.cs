using Taktwise.Editing;

namespace Taktwise.Tests.Editing;

public class LinePaceTests
{
    private static readonly Line Mixed = new()
    {
        Horizon = 900,
        Models = [new("X", 20), new("Y", 10)],
        Scenarios =
        [
            new("Peak")
            {
                Mix = new Dictionary<string, decimal> { ["X"] = 30, ["Y"] = 15 },
            },
        ],
        Tasks = [new("1", 30), new("2", new TaskTime(new Dictionary<string, decimal> { ["X"] = 15, ["Y"] = 45 }))],
    };

    [Fact]
    public void Shifts_give_the_working_time_and_an_unrounded_takt()
    {
        var shifts = Mixed with
        {
            TimeUnit = "s",
            Shifts = 2,
            ShiftMinutes = 480,
            BreakMinutes = 30,
            Availability = 0.85m,
        };

        var line = LinePace.WithShiftTakt(shifts, 700);

        Assert.Empty(LineValidator.Check(line));
        Assert.Equal(new Fraction(45_900, 700), line.CycleLimit);
        Assert.Equal(1020, LinePace.Takt(line, line.Scenarios[0]));
        Assert.Empty(LineValidator.Check(LinePace.WithUnit(line.Unpaced(), "h")));
    }

    [Fact]
    public void The_fewest_operators_follow_the_capacity_rule()
    {
        Assert.Equal("3", LinePace.FewestOperators(Mixed, LinePace.Takt(Mixed)));
        Assert.Equal(
            "2",
            LinePace.FewestOperators(Mixed with { Capacity = CapacityRule.Average }, LinePace.Takt(Mixed))
        );
    }

    [Fact]
    public void A_working_time_without_a_demand_is_no_takt_yet()
    {
        Assert.Null(LinePace.Takt(Mixed with { Models = [] }));
        Assert.False(LinePace.IsSet(Mixed with { Models = [] }));
    }

    [Fact]
    public void Another_goal_keeps_the_takt_as_a_target_and_the_first_goal_is_held_to_it_again()
    {
        var line = LinePace.Ask(Mixed, Objective.Cycle, Mixed with { Operators = 4 });

        Assert.Null(line.CycleLimit);
        Assert.Equal((30, 4, 20), (LinePace.Takt(line), line.Operators, LinePace.Takt(line, line.Scenarios[0])));
        Assert.Equal(30, LinePace.Ask(line, Objective.Operators, line).CycleLimit);
    }

    [Fact]
    public void Models_carry_through_times_and_levels()
    {
        var added = LineModels.Add(LineModels.Rename(Mixed, 1, "Deluxe"));
        var last = LineModels.Remove(LineModels.Remove(LineModels.Remove(added, 2), 0), 0);

        Assert.Empty(LineValidator.Check(added).Concat(LineValidator.Check(last)));
        Assert.Equal((15m, 30), (added.Tasks[1].Time.For("Model"), LinePace.Takt(added)));
        Assert.Equal((45m, 10m, 15m), (last.Tasks[1].Time.Longest, last.Demand, last.Scenarios[0].Demand));
        Assert.Throws<LineException>(() => LineModels.Rename(Mixed, 1, "X"));
    }
}
