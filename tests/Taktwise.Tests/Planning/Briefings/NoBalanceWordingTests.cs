using Taktwise.Planning;

namespace Taktwise.Tests.Planning.Briefings;

public class NoBalanceWordingTests
{
    private static readonly Line Short = new()
    {
        CycleTime = 10,
        Operators = 1,
        Tasks = [new("a", 6), new("b", 7)],
    };
    private static readonly Balance Crowded = Planner.Measure(Short, [new("a", 1), new("b", 1)]);
    private static readonly SolveResult Staffed = Balancer.Solve(Short with { Operators = 2 });

    private static readonly SolveResult Stuck = new()
    {
        Line = Short,
        Status = SolveStatus.Infeasible,
        Reason = "The work does not fit.",
        Nearest = Crowded,
        WaysOut = [new("with 1 more operator", Staffed.Balance)],
    };

    [Fact]
    public void Every_briefing_of_a_missing_balance_gives_the_way_out_and_the_nearest()
    {
        var levels = Short with { Scenarios = [new("Peak")] };
        var moves = new RebalanceResult
        {
            Today = Crowded,
            Reason = Stuck.Reason,
            Nearest = Crowded,
            WaysOut = Stuck.WaysOut,
        };
        Briefing[] briefings =
        [
            RebalanceBriefing.Of(moves),
            ReviewBriefing.Of(new(Crowded, Stuck, Staffed)),
            ReviewBriefing.Of(new(Crowded, Staffed, Stuck)),
            SweepBriefing.Of(new SweepResult(Short, [new(Stuck)])),
            SweepBriefing.Of(new SweepResult(Short, [new(Stuck), new(Staffed)])),
            SweepBriefing.Of(new ScenarioResult(levels, [Stuck], [Stuck], [])),
        ];

        Assert.All(briefings, briefing =>
            Assert.Contains(
                "The work does not fit. A balance was found with 1 more operator, which meets the takt. "
                    + "The nearest assignment found is not a balance: it breaks 1 rule.",
                briefing.Verdict.Replace('\n', ' ')
            )
        );
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(2, "A balance was found so 1. Another was found so 2.")]
    [InlineData(3, "A balance was found so 1. Others were found so 2, and so 3.")]
    public void The_ways_out_take_at_most_two_sentences(int count, string? sentences)
    {
        var untimed = Planner.Measure(Staffed.Line with { CycleTime = null }, Today.Places(Staffed.Balance));
        var ways = Enumerable.Range(1, count).Select(k => new WayOut($"so {k}", untimed));

        Assert.Equal(sentences, NoBalanceWording.WaysOut([.. ways]));
    }

    [Fact]
    public void A_long_list_of_broken_rules_is_cut_short()
    {
        static WorkTask Long(int number) => new($"{number}", 11);
        var line = new Line { CycleTime = 10, Tasks = [.. Enumerable.Range(1, 20).Select(Long)] };
        var nearest = Planner.Measure(line, [.. line.Tasks.Select((task, k) => new TaskPlace(task.Id, k + 1))]);

        Assert.Equal([.. nearest.BrokenRules.Take(11), "And 9 more."], NoBalanceWording.BrokenRules(nearest));
    }
}
