using Taktwise.Generation;
using Taktwise.Search;

namespace Taktwise.Tests.Search.Goals;

public class FirstBalanceTests
{
    [Theory]
    [MemberData(nameof(AutoMethodTests.LayoutsAndObjectives), MemberType = typeof(AutoMethodTests))]
    public void Whatever_it_builds_keeps_every_rule(Layout layout, Objective objective)
    {
        var built = 0;
        foreach (var line in RuleMixes.Of(layout, objective, 2))
        {
            var compiler = new ProblemCompiler(line);
            if (
                (compiler.Simplified(null) ?? compiler.Exact(null)) is not { IsContradictory: false } problem
                || FirstBalance.Of(problem) is not { } first
            )
                continue;
            Assert.Empty(Evaluator.Evaluate(line, first).BrokenRules);
            built++;
        }

        Assert.True(built > 20);
    }

    [Theory]
    [InlineData(Objective.Operators, 1.02)]
    [InlineData(Objective.Cycle, 1.15)]
    public void A_long_line_has_a_good_balance_with_no_time_to_search(Objective objective, double mostOverBound)
    {
        var line = LineGenerator.Generate(new() { Tasks = 2000 }).Line;
        var result = Balancer.Solve(
            objective == Objective.Cycle ? line with { CycleTime = null, Operators = 250 } : line,
            new() { TimeLimit = TimeSpan.Zero }
        );

        Assert.InRange(result.Value.Value, result.Bound, mostOverBound * result.Bound);
    }

    [Fact]
    public void A_solve_that_is_cancelled_before_it_starts_does_no_work() =>
        Assert.False(
            Balancer
                .Solve(LineGenerator.Generate(new() { Tasks = 1001 }).Line, cancellation: new(canceled: true))
                .HasBalance
        );
}
