using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Solving;

public class SpareOperatorsTests
{
    private static readonly Line Line = LineOf("a=10 b=30<a c=10<b") with { Operators = 5 };

    [Fact]
    public void The_limiting_task_is_named_with_the_replicas_that_give_what_is_promised()
    {
        Assert.Equal(
            "Only 3 of the 5 operators are used. Task b sets the cycle time by itself. "
                + "With parallel stations, by setting max replicas to 3, 5 operators reach 10.",
            SpareOperators.Explain(Line.Evaluate("a", "b", "c"))
        );
        Assert.Equal(10, Balancer.Solve(Line with { MaxReplicas = 3 }).Value);
    }

    [Fact]
    public void A_sided_line_is_promised_no_parallel_stations()
    {
        var balance = (Line with { Layout = Layout.TwoSided }).Evaluate("a", "b", "c");

        Assert.EndsWith("Task b sets the cycle time by itself.", SpareOperators.Explain(balance));
    }
}
