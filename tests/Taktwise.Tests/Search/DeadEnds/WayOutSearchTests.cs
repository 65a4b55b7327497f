using Taktwise.Testing;

namespace Taktwise.Tests.Search.DeadEnds;

public class WayOutSearchTests
{
    private static readonly Line Chain = new()
    {
        TimeUnit = "s",
        CycleTime = 10,
        Tasks = [new("a", 6), new("b", 5.5m) { After = ["a"] }, new("c", 6) { After = ["b"] }],
    };

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void The_ways_out_of_an_infeasible_line_are_the_least_by_brute_force(Layout layout)
    {
        var ways = 0;
        var lines = RuleMixes
            .Of(layout, Objective.Operators, 1)
            .Where((_, place) => place % 2 == 0)
            .Select(line => line with { Operators = 2 });
        foreach (
            var line in lines.Where(line => !RuleMixes.HasInstantSynchronousTask(line) && Oracle.Best(line) is null)
        )
        {
            var result = Balancer.Solve(line, RuleMixes.OneThread);

            Assert.False(result.HasBalance);
            Assert.NotEmpty(result.Nearest.BrokenRules);
            Assert.Equal(line.Tasks.Count, result.Nearest.Stations.Sum(station => station.Tasks.Count));
            Assert.All(result.WaysOut, way => Assert.Empty(way.Balance.BrokenRules));
            var cycle = Oracle.Best(line with { CycleTime = null, Horizon = null, Objective = Objective.Cycle });
            var slower = result.WaysOut.SingleOrDefault(way => way.CycleTime is not null);
            Assert.Equal((cycle / (double)(line.Utilisation ?? 1)) ?? -1, (double?)slower?.CycleTime ?? -1, 1e-4);
            var operators = Oracle.Best(line with { Operators = null });
            Assert.Equal(
                operators - 2,
                result.WaysOut.SingleOrDefault(way => way is { MoreOperators: > 0, MoreStations: 0 })?.MoreOperators
            );
            ways += result.WaysOut.Count;
        }

        Assert.True(ways > 40, $"{ways}");
    }

    [Fact]
    public void The_cheaper_way_comes_first_and_the_nearest_has_the_least_overload()
    {
        var result = Balancer.Solve(Chain with { Operators = 2 }, RuleMixes.OneThread);

        Assert.Equal(["at a cycle time of 11.5 s", "with 1 more operator"], result.WaysOut.Select(way => way.Change));
        Assert.Contains("takes 11.5 s against a cycle of 10 s", Assert.Single(result.Nearest.BrokenRules));
        Assert.Equal(
            "with 1 more operator",
            Balancer.Solve(Chain with { Operators = 2, CycleTime = 6 }, RuleMixes.OneThread).WaysOut[0].Change
        );
    }

    [Fact]
    public void A_line_with_too_few_positions_is_offered_one_more()
    {
        var result = Balancer.Solve(Chain with { Stations = [new(), new()] }, RuleMixes.OneThread);

        var way = result.WaysOut.Single(way => way.MoreStations > 0);
        Assert.Equal(("with 1 more station", 3), (way.Change, way.Balance.Line.Stations.Count));
    }

    [Fact]
    public void Rules_that_contradict_have_no_way_out_and_a_nearest_that_breaks_one()
    {
        var result = Balancer.Solve(
            Chain with
            {
                CycleTime = 12,
                Together =
                [
                    ["a", "b"],
                ],
                Apart =
                [
                    ["a", "b"],
                ],
            },
            RuleMixes.OneThread
        );

        Assert.Empty(result.WaysOut);
        Assert.StartsWith("Tasks a and b must", Assert.Single(result.Nearest.BrokenRules));
    }

    [Fact]
    public void A_line_with_a_balance_has_neither()
    {
        var result = Balancer.Solve(Chain, RuleMixes.OneThread);

        Assert.Equal((null, 0), (result.Nearest, result.WaysOut.Count));
    }
}
