using Taktwise.Testing;

namespace Taktwise.Tests.Search.Polishing;

public class PolisherTests
{
    private static readonly SolveOptions Polished = RuleMixes.OneThread with { Polish = true };

    [Fact]
    public void With_the_fewest_operators_it_finds_the_shortest_cycle_and_then_the_evenest_loads()
    {
        foreach (var line in RuleMixes.Plain(Layout.Straight, Objective.Operators, 300))
        {
            var result = Balancer.Solve(line, Polished);
            Oracle.AssertSolved(line, result);
            if (result is not { HasBalance: true, Balance: var balance })
                continue;
            var staffed = line with { Operators = balance.Operators, Objective = Objective.Cycle };
            Assert.Equal(Oracle.Best(staffed)!.Value, (double)balance.CycleTime, 1e-9);
            if (balance.CycleTime > 0)
                Assert.Equal(
                    Oracle.Best(staffed with { CycleTime = balance.CycleTime, Objective = Objective.Smooth })!.Value,
                    balance.Metrics.EqualPilesIndex,
                    1e-6
                );
        }
    }

    [Theory]
    [MemberData(nameof(AutoMethodTests.LayoutsAndObjectives), MemberType = typeof(AutoMethodTests))]
    public void Polishing_keeps_every_rule_and_the_optimum(Layout layout, Objective objective)
    {
        foreach (
            var line in RuleMixes
                .Of(layout, objective, 1)
                .Where((line, place) => place % 4 == 0 && !RuleMixes.HasInstantSynchronousTask(line))
        )
            Oracle.AssertSolved(
                line,
                Balancer.Solve(
                    line with
                    {
                        PreferTogether =
                        [
                            ["t0", "t3"],
                            ["t1", "t2"],
                        ],
                    },
                    Polished
                )
            );
    }

    [Fact]
    public void A_sided_line_mans_both_sides_of_a_position_where_it_can()
    {
        var line = new Line
        {
            Layout = Layout.TwoSided,
            CycleTime = 5,
            Tasks = [.. Enumerable.Range(0, 8).Select(task => new WorkTask($"{task}", 5))],
        };
        Assert.Equal(4, Balancer.Solve(line, Polished).Balance.Metrics.Positions);
    }

    [Fact]
    public void A_preference_outranks_a_shorter_cycle_but_never_costs_an_operator()
    {
        var line = new Line { CycleTime = 10, Tasks = [new("a", 5), new("b", 5), new("c", 2), new("d", 2)] };
        var balance = Balancer
            .Solve(
                line with
                {
                    PreferTogether =
                    [
                        ["a", "b"],
                    ],
                },
                Polished
            )
            .Balance;
        Assert.Equal((2, 1, 10m), (balance.Operators, balance.Metrics.PreferencesMet, balance.CycleTime));
        balance = Balancer
            .Solve(
                line with
                {
                    CycleTime = 7,
                    PreferTogether =
                    [
                        ["c", "d"],
                    ],
                },
                Polished
            )
            .Balance;
        Assert.Equal((2, 0), (balance.Operators, balance.Metrics.PreferencesMet));
    }
}
