using Taktwise.Disassembly;
using Taktwise.Formats;
using Taktwise.Planning;

namespace Taktwise.Release.Tests.Stored;

public class StoredResultTests
{
    [Theory]
    [InlineData("straight", 4, 29, "10@1, 20@1, 30@2, 40@3, 50@3, 60@3")]
    [InlineData("u", 2, 10, "1@1Front, 3@1Back, 2@2Front")]
    [InlineData("two-sided", 3, 10, "frame@1left, lift left@1left, lift right@1right, seat@2right")]
    [InlineData("multi-sided", 3, 8, "door@1left, mirror@1left, step@1right, tank@1under")]
    public void A_result_of_the_first_release_opens_as_the_same_balance(
        string name,
        int operators,
        int cycleTime,
        string assignment
    )
    {
        var places = PlanFile.ReadPlaces(Checkout.Fixture($"{name}.result.json"));
        var balance = Planner.Measure(FirstLines.ByName[name], places);

        Assert.Equal(
            assignment,
            string.Join(", ", places.Select(place => $"{place.Task}@{place.Position}{place.Side}{place.Leg}"))
        );
        Assert.Empty(balance.BrokenRules);
        Assert.Equal((operators, cycleTime), (balance.Operators, balance.CycleTime));
    }

    [Theory]
    [InlineData("straight", 4)]
    [InlineData("u", 2)]
    [InlineData("two-sided", 3)]
    [InlineData("multi-sided", 8)]
    public void A_line_of_the_first_release_keeps_its_optimum(string name, double value)
    {
        var result = Balancer.Solve(
            FirstLines.ByName[name],
            new() { Polish = false, TimeLimit = TimeSpan.FromMinutes(1) }
        );

        Assert.Equal((SolveStatus.Optimal, value), (result.Status, result.Value));
    }

    [Theory]
    [InlineData("disassembly-graph", 104, "open@1, unscrew@2")]
    [InlineData("disassembly-matrix", 0.25, "a@1, c@2")]
    public void A_disassembly_line_of_the_first_release_keeps_its_best_plan(string name, double imbalance, string steps)
    {
        var plan = Disassembler.Solve(FirstLines.ByName[name]).Plans[0];

        Assert.Equal(
            (imbalance, steps),
            (plan.Imbalance, string.Join(", ", plan.Steps.Select(step => $"{step.Task.Id}@{step.Station}")))
        );
    }
}
