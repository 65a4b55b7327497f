using Taktwise.Testing;

namespace Taktwise.CpSat.Tests;

// These lines are beyond brute force, so the two solvers check each other.
public class EngineAgreementTests
{
    private static readonly int Seeds =
        6 * (int.TryParse(Environment.GetEnvironmentVariable("TAKTWISE_SEEDS"), out var scale) ? scale : 1);
    private static readonly SolveOptions Brief = new()
    {
        Polish = false,
        Threads = 2,
        TimeLimit = TimeSpan.FromSeconds(0.4),
    };

    [Theory]
    [InlineData(Layout.Straight, 18)]
    [InlineData(Layout.U, 14)]
    [InlineData(Layout.TwoSided, 11)]
    public void Neither_solver_proves_what_the_other_disproves(Layout layout, int tasks)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            var rules = RandomLines
                .RulesFor(layout)
                .Where(_ => random.Next(5) == 0)
                .Aggregate(Rules.None, (a, b) => a | b);
            var line = RandomLines.Make(
                seed,
                layout,
                seed % 2 == 0 ? Objective.Operators : Objective.Cycle,
                rules,
                tasks
            );
            SolveResult[] results =
            [
                Balancer.Solve(line, Brief),
                Balancer.Solve(line, Brief with { Method = CpSatMethods.CpSat }),
            ];
            var best = results.Min(result => result.Value);
            Assert.All(results, result =>
                Assert.True(
                    best is null || (result.Status != SolveStatus.Infeasible && result.Bound <= best + 1e-9),
                    RandomLines.Describe(line)
                )
            );
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Beside_the_engine_it_proves_a_line_with_an_instant_synchronous_task(int threads)
    {
        // The pair cannot start until the first task is done, which the engine's bounds do not see.
        var line = new Line
        {
            Layout = Layout.TwoSided,
            Operators = 2,
            Synchronous =
            [
                ["b", "c"],
            ],
            Tasks = [new("a", 4), new("b", 0) { After = ["a"] }, new("c", 4) { After = ["b"] }],
        };
        Oracle.AssertSolved(
            line,
            Balancer.Solve(
                line,
                new()
                {
                    Method = CpSatMethods.Auto,
                    Threads = threads,
                    TimeLimit = TimeSpan.FromMinutes(2),
                }
            )
        );
    }
}
