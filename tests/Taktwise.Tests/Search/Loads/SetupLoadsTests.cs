using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Loads;

public class SetupLoadsTests
{
    private static readonly SolveOptions Quiet = RuleMixes.OneThread with
    {
        Explains = false,
        TimeLimit = TimeSpan.FromSeconds(30),
    };

    [Theory]
    [MemberData(nameof(AutoMethodTests.LayoutsAndObjectives), MemberType = typeof(AutoMethodTests))]
    public void Set_ups_with_each_rule_are_proved_at_the_brute_force_optimum(Layout layout, Objective objective)
    {
        foreach (var line in SetupMixes.Of(layout, objective, objective == Objective.Smooth ? 1 : 2))
            Oracle.AssertSolved(line, Balancer.Solve(line, Quiet));
    }

    // With beams and annealing beside it, a search that loses balances would seldom show.
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void From_either_end_the_exact_search_alone_meets_the_fewest_operators(Layout layout)
    {
        var plain = Enumerable
            .Range(0, layout == Layout.Straight ? 600 * RuleMixes.Scale : 0)
            .Select(seed =>
                RandomLines.Make(
                    seed,
                    layout,
                    Objective.Operators,
                    RandomLines.Changeovers[seed % 3 / 2],
                    4 + (seed % 4)
                )
            );
        foreach (
            var line in SetupMixes
                .Of(layout, Objective.Operators, 3)
                .Concat(plain)
                .Where(line => line.Workers.Count == 0)
        )
        {
            if (Oracle.Best(line) is not { } fewest)
                continue;
            var problem = new ProblemCompiler(line).Exact(null);
            var trial = new Trial(problem, line.CycleLimit!.Value / problem.Tick);
            var relaxation = new ColumnGeneration(trial, new StationPricer(trial));
            relaxation.Advance(long.MaxValue / 2);
            Assert.False(relaxation.Best?.Operators > fewest + 1e-6, RandomLines.Describe(line));
            foreach (var isReversed in problem.Directions)
            {
                using var run = new Run(line, Quiet.Settings, default);
                var search = new ExactSearch(run, new(trial, (int)fewest), isReversed);
                while (!search.HasRefuted && !search.HasStopped)
                    search.Advance(Activity.Slice);
                Assert.True(run.Standing.Best is not null, RandomLines.Describe(line));
            }
        }
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void Polishing_and_the_ways_out_keep_the_optimum(Layout layout)
    {
        foreach (var line in SetupMixes.Of(layout, Objective.Operators, 1).Where((_, place) => place % 7 == 0))
            Oracle.AssertSolved(line, Balancer.Solve(line, Quiet with { Polish = true, Explains = true }));
    }

    [Fact]
    public void A_task_that_avoids_a_long_set_up_is_left_for_the_station_that_needs_it()
    {
        // Task x would fill the first station, but b and c can share one only by way of it.
        var line = new Line
        {
            CycleTime = 10,
            Tasks = [new("a", 9), new("x", 1), new("b", 4) { After = ["a"] }, new("c", 4) { After = ["b"] }],
            Setups = [new("b", "c") { Time = 5 }],
        };
        var problem = new ProblemCompiler(line).Exact(null);
        Assert.Equal([problem.JobOf[1]], Enumerable.Range(0, 4).Where(job => problem.ShortcutJobs.Has(job)));
        var result = Balancer.Solve(line, Quiet);
        Assert.Equal(["b", "x", "c"], result.Balance.Stations[1].Tasks.Select(placed => placed.Task.Id));
    }
}
