using Taktwise.Editing;

namespace Taktwise.Tests.Editing;

public class LineGoalsTests
{
    private static readonly Line Lamp = new()
    {
        Tasks = [new("a", 1)],
        CycleTime = 36,
        TimeUnit = "s",
    };

    [Fact]
    public void Goals_are_moved_and_switched_and_the_usual_order_is_not_written_down()
    {
        var line = LineGoals.Move(Lamp with { SecondaryGoals = ["Tools", "even"] }, SecondaryGoal.Even, -1);

        Assert.Equal(["even", "tools", "cycle"], LineGoals.Switch(line, SecondaryGoal.Cycle, true).SecondaryGoals);
        line = LineGoals.Switch(line, SecondaryGoal.Even, false);
        Assert.Equal(["tools"], LineGoals.Switch(line, SecondaryGoal.Tools, false).SecondaryGoals);
        var moved = LineGoals.Move(Lamp, SecondaryGoal.Tools, 1);
        Assert.NotEmpty(moved.SecondaryGoals);
        Assert.Empty(LineGoals.Move(moved, SecondaryGoal.Tools, -1).SecondaryGoals);
    }

    [Fact]
    public void Least_cost_keeps_the_takt_and_values_a_balance_by_hand_at_its_cost()
    {
        var line = LinePace.Ask(Lamp, Objective.Cost, Lamp);
        var priced = new Draft(line with { LabourCost = 25 }) { Places = [new("a", 1)] };

        Assert.True(LinePace.LacksPrice(line));
        Assert.True(LinePace.IsSet(priced.Line));
        Assert.Equal(0.25, Proof.Result(priced.Measure(), null).Value);
    }
}
