using Taktwise.Planning;

namespace Taktwise.Tests.Planning;

public class EvaluateTests
{
    private static readonly Line Lamp = new()
    {
        CycleTime = 30,
        Tasks =
        [
            new("base", 12) { CurrentStation = 1 },
            new("stem", 20) { After = ["base"], CurrentStation = 2 },
            new("cable", 10) { After = ["stem"], CurrentStation = 2 },
            new("shade", 18) { After = ["cable"], CurrentStation = 1 },
        ],
    };

    [Fact]
    public void A_broken_rule_is_named_and_the_best_balances_stand_beside_it()
    {
        var review = Planner.Evaluate(Lamp);
        Assert.Contains("Task shade (station 1) must come after task cable", Assert.Single(review.BrokenRules));
        Assert.Equal((32m, 3), (review.ShortestCycle.Balance.CycleTime, review.FewestOperators.Balance.Operators));
    }

    [Fact]
    public void On_a_U_line_a_late_task_is_on_the_back_leg()
    {
        var today = Planner.Measure(Lamp with { Layout = Layout.U });
        Assert.Empty(today.BrokenRules);
        Assert.Equal(Leg.Back, today.Stations[0].Tasks[1].Leg);
    }

    [Fact]
    public void An_open_task_mans_a_second_side_only_when_the_first_is_full()
    {
        var line = new Line
        {
            Layout = Layout.TwoSided,
            CycleTime = 10,
            Tasks = [new("a", 6) { CurrentStation = 1 }, new("b", 6) { CurrentStation = 1 }],
        };
        Assert.Equal(
            (2, 1),
            (Planner.Measure(line).Operators, Planner.Measure(line with { CycleTime = 12 }).Operators)
        );
    }

    [Fact]
    public void A_task_that_the_line_lacks_is_refused() =>
        Assert.Contains(
            "task plug",
            Assert.Throws<LineException>(() => Planner.Measure(Lamp, [new("plug", 1)])).Message
        );
}
