using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Evaluation;

public class BreachTests
{
    [Fact]
    public void Each_breach_has_its_rule_tasks_station_and_amount()
    {
        var line = LineOf("a=4 b=7 c=1") with
        {
            CycleTime = 10,
            Operators = 1,
            Apart =
            [
                ["a", "b"],
            ],
            Together =
            [
                ["b", "c"],
            ],
        };

        var balance = line.Evaluate("c", "a b");

        Assert.Equal(
            [
                ("together", "group-split", "b c", null, 1m),
                ("apart", "group-shares-station", "a b", 2, 1m),
                ("cycleTime", "overload", "a b", 2, 1m),
                ("operators", "too-many-operators", "", (int?)null, (decimal?)1m),
            ],
            balance.Breaches.Select(each =>
                (each.Rule, each.Code, string.Join(' ', each.Tasks), each.Position, each.Amount)
            )
        );
        Assert.Equal(balance.BrokenRules, balance.Breaches.Select(each => each.Message));
    }

    [Fact]
    public void A_breach_of_a_limit_is_the_same_until_its_amount_changes()
    {
        WorkTask Weighing(string id, decimal weight) =>
            new(id, 1) { Quantities = new Dictionary<string, decimal> { ["kg"] = weight } };
        var line = new Line
        {
            Tasks = [Weighing("a", 7), Weighing("b", 0), Weighing("c", 1)],
            Limits = new Dictionary<string, decimal> { ["kg"] = 5 },
        };

        var alone = Assert.Single(line.Evaluate("a", "b c").Breaches);

        Assert.Equal(("kg", 2m), (alone.Quantity, alone.Amount));
        Assert.Equal(alone, Assert.Single(line.Evaluate("a b", "c").Breaches), Breach.Sameness);
        Assert.NotEqual(alone, Assert.Single(line.Evaluate("a c", "b").Breaches), Breach.Sameness);
    }
}
