using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Solving;

public class ResultVerdictTests
{
    [Theory]
    [InlineData(
        Objective.Operators,
        SolveStatus.Optimal,
        2,
        "Proved optimal: no balance can do with fewer than 2 operators."
    )]
    [InlineData(
        Objective.Operators,
        SolveStatus.Feasible,
        1,
        "Not proved optimal: this balance has 2 operators, and none can have fewer than 1."
    )]
    [InlineData(
        Objective.Cycle,
        SolveStatus.Feasible,
        14 / 3.0,
        "Not proved optimal: this balance has a cycle time of 5.5 s, and none can go below 4.66 s."
    )]
    public void The_verdict_claims_only_what_is_proved(
        Objective objective,
        SolveStatus status,
        double bound,
        string verdict
    )
    {
        var line = LineOf("a=5.50 b=3") with { Objective = objective, TimeUnit = "s" };
        Assert.Equal(
            verdict,
            ResultVerdict.Of(
                new()
                {
                    Line = line,
                    Status = status,
                    Bound = bound,
                    Found = line.Evaluate("a", "b"),
                }
            )
        );
    }
}
