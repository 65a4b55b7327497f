using Taktwise.Planning;
using Taktwise.Testing;
using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Lines;

public class UtilisationRuleTests
{
    private static readonly SolveOptions Patient = new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(1) };

    [Theory]
    [InlineData(Layout.Straight)]
    [InlineData(Layout.U)]
    [InlineData(Layout.TwoSided)]
    public void Solving_and_rebalancing_agree_with_the_brute_force(Layout layout)
    {
        var bound = 0;
        for (var seed = 0; seed < 15; seed++)
        {
            var line = RandomLines.Make(seed, layout, Objective.Operators, Rules.Utilisation, 6);
            var best = Oracle.Best(line);
            bound += best == Oracle.Best(line with { Utilisation = null }) ? 0 : 1;

            Assert.Equal(best, Balancer.Solve(line, Patient).Value);
            if (best is null || Balancer.Solve(line with { Utilisation = null }, Patient).Found is not { } loose)
                continue;
            var moved = Planner.Rebalance(line, new() { Today = Today.Places(loose) }, Patient).Balance;
            Assert.InRange(moved.CycleTime, 0, line.Pace.Value.ToDecimal() * line.Utilisation.Value);
        }

        Assert.InRange(bound, 4, 15);
    }

    [Fact]
    public void The_published_methods_keep_it()
    {
        var line = LineOf("a=5 b=5<a c=4<b") with { CycleTime = 10, Utilisation = 0.8m };
        var methods = PublishedMethod.All.Where(method => method.Refusal(line) is null).ToList();

        Assert.NotEmpty(methods);
        Assert.All(methods, method => Assert.Equal(3, Balancer.Solve(line, Patient with { Method = method }).Value));
    }

    [Fact]
    public void A_way_out_is_a_cycle_time_that_can_be_typed_in_beside_it()
    {
        var line = LineOf("a=30 b=31") with { CycleTime = 60, Utilisation = 0.9m, Operators = 1, TimeUnit = "s" };

        var way = Balancer.Solve(line, Patient).WaysOut.Single(each => each.CycleTime is not null);

        Assert.Equal(("at a cycle time of 67.78 s", 60), (way.Change, way.Balance.Line.Takt));
        Assert.True(Balancer.Solve(line with { CycleTime = 67.78m }, Patient).HasBalance);
        Assert.False(Balancer.Solve(line with { CycleTime = 67.77m }, Patient).HasBalance);
    }

    [Fact]
    public void Efficiency_is_still_of_the_whole_takt() =>
        Assert.Equal(
            0.8,
            (LineOf("a=8") with { CycleTime = 10, Utilisation = 0.8m }).Evaluate("a").Metrics.LineEfficiency,
            9
        );
}
