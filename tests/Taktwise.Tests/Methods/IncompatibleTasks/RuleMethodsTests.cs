using Taktwise.Methods.Construction;
using Taktwise.Methods.IncompatibleTasks;

namespace Taktwise.Tests.Methods.IncompatibleTasks;

public class RuleMethodsTests
{
    // Task 1 takes 4, and its four successors 12. At a cycle of 6 its stations run from 1 to 6 + 1 - 3 = 4.
    [Theory]
    [InlineData(1, 4)]
    [InlineData(2, 2)]
    [InlineData(3, 4)]
    [InlineData(4, 16)]
    [InlineData(5, 3.2)]
    [InlineData(6, -4)]
    [InlineData(7, -0.8)]
    [InlineData(8, 1)]
    [InlineData(9, -1)]
    [InlineData(10, -3)]
    [InlineData(11, 4.0 / 3)]
    [InlineData(12, 8)]
    [InlineData(13, -1)]
    public void Each_rule_follows_its_formula(int rule, double value) =>
        Assert.Equal(
            value,
            new PriorityRules(new MethodProblem(Cases.Rekiek with { CycleTime = 6 })).Values(rule)[0],
            9
        );

    [Fact]
    public void A_rule_passes_over_an_incompatible_task()
    {
        var line = Cases.Rekiek with { CycleTime = 7 };

        Assert.Equal("1 2 | 3 4 5 | 6", Cases.Stations(Cases.Solve(line, "positional-weight").Balance));
        Assert.Equal(
            "1 3 | 2 4 5 | 6",
            Cases.Stations(
                Cases
                    .Solve(
                        line with
                        {
                            Apart =
                            [
                                ["1", "2"],
                            ],
                        },
                        "positional-weight"
                    )
                    .Balance
            )
        );
    }

    [Fact]
    public void Of_balances_with_the_fewest_stations_the_shortest_cycle_is_kept()
    {
        var line = Cases.Parse("a:5 b:5 c:3 d:3") with { CycleTime = 10 };

        Assert.Equal(10, Cases.Solve(line, "longest-time").Balance.CycleTime);
        Assert.Equal(8, Cases.Solve(line, "longest-time", "tighten=yes").Balance.CycleTime);
        Assert.Equal(8, Cases.Solve(line, "grasp").Balance.CycleTime);
    }

    [Fact]
    public void Negative_values_are_shifted_before_a_weighted_draw() =>
        Assert.Equal([1.0, 3, 4], Grasp.Chances([-4, -2, -1]));

    [Fact]
    public void Homogeneity_lowers_the_crossover_rate_and_raises_the_mutation_rate()
    {
        Assert.Equal(
            1.0 / 3,
            RuleGa.Homogeneity([
                [1, 2],
                [1, 2],
                [1, 3],
            ]),
            9
        );
        Assert.Equal((1, 0.05), RuleGa.Rates(0, 0.5, 0.05));
        Assert.Equal((0.5, 1), RuleGa.Rates(1, 0.5, 0.05));
    }
}
