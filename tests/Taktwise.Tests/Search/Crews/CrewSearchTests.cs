using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Crews;

public class CrewSearchTests
{
    private static readonly SolveOptions Quiet = RuleMixes.OneThread with
    {
        Explains = false,
        TimeLimit = TimeSpan.FromSeconds(30),
    };

    [Theory]
    [MemberData(nameof(AutoMethodTests.LayoutsAndObjectives), MemberType = typeof(AutoMethodTests))]
    public void Workers_with_each_rule_are_proved_at_the_brute_force_optimum(Layout layout, Objective objective)
    {
        foreach (
            var line in WorkerMixes.Of(layout, objective, 2).Where(line => !WorkerMixes.HasInstantSynchronousTask(line))
        )
            Oracle.AssertSolved(line, Balancer.Solve(line, Quiet));
    }

    // With annealing beside it, a search that loses balances would seldom show.
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void The_exact_search_alone_meets_the_fewest_operators_and_refutes_fewer(Layout layout)
    {
        var lines = WorkerMixes
            .Of(layout, Objective.Operators, 4)
            .Where(line => !WorkerMixes.HasInstantSynchronousTask(line));
        foreach (var line in lines)
        {
            var problem = new ProblemCompiler(line).Exact(null);
            if (problem.IsContradictory)
                continue;
            var fewest = (int?)Oracle.Best(line);
            Assert.False(Meets(problem, fewest - 1 ?? line.Headcount!.Value), RandomLines.Describe(line));
            Assert.True(fewest is null || Meets(problem, fewest.Value), RandomLines.Describe(line));
        }
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void Polishing_and_the_ways_out_keep_the_optimum(Layout layout)
    {
        var lines = WorkerMixes.Of(layout, Objective.Operators, 1, fewerTasks: 1).Where((_, place) => place % 5 == 0);
        foreach (var line in lines.Where(line => !WorkerMixes.HasInstantSynchronousTask(line)))
            Oracle.AssertSolved(line, Balancer.Solve(line, Quiet with { Polish = true, Explains = true }));
    }

    // Brute force knows no margins, but workers who are all alike must do as well as operators.
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void Workers_alike_need_the_same_cycle_as_operators_under_a_confidence(Layout layout)
    {
        for (var seed = 0; seed < 15; seed++)
        {
            var line = RuleMixes.WithConfidence(RandomLines.Make(seed, layout, Objective.Cycle, Rules.Unattended, 5));
            var staffed = line with
            {
                Tasks =
                [
                    .. line.Tasks.Select(task =>
                        task with
                        {
                            Time = task.Time.Longest * 1.2m,
                            AttendedTime = task.AttendedTime * 1.2m,
                        }
                    ),
                ],
                Workers =
                [
                    .. Enumerable.Range(0, line.Operators!.Value).Select(k => new Worker($"w{k}") { Pace = 1.2m }),
                ],
            };
            var result = Balancer.Solve(staffed, Quiet);
            Assert.Equal(SolveStatus.Optimal, result.Status);
            Assert.Equal(Balancer.Solve(line, Quiet).Value, result.Value);
        }
    }

    [Fact]
    public void Paces_with_no_small_common_multiple_fill_a_cycle_exactly()
    {
        decimal[] paces = [1.000000007m, 0.999999937m, 1.000000009m, 1.5m];
        var line = new Line
        {
            CycleTime = 20,
            Tasks = [new("a", 10), new("b", 10), new("c", 10), new("d", 20.00000018m)],
            Workers = [.. paces.Select((pace, k) => new Worker($"w{k}") { Pace = pace })],
        };
        var result = Balancer.Solve(line, RuleMixes.OneThread with { Polish = true });
        Assert.Equal((SolveStatus.Optimal, 2), (result.Status, result.Balance.Operators));
        Assert.Equal(["w2", "w3"], result.Balance.Stations.Select(station => station.Workers[0].Id).Order());
    }

    private static bool Meets(Problem problem, int operators)
    {
        using var run = new Run(problem.Line, Quiet.Settings, default);
        var trial = new CrewTrial(problem, problem.Line.CycleLimit, operators);
        var search = new CrewSearch(run, trial, CrewRelaxation.FirstPrices(problem));
        while (!search.HasRefuted && !search.HasStopped)
            search.Advance(Activity.Slice);
        Assert.Equal(search.HasRefuted, run.Standing.Best is null);
        return !search.HasRefuted;
    }
}
