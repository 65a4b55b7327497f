using Taktwise.Planning;
using Taktwise.Search;
using Taktwise.Tests.Search;

namespace Taktwise.Tests.Solving;

public class StartTests
{
    private static readonly SolveOptions NoTime = new() { TimeLimit = TimeSpan.Zero };

    [Theory]
    [MemberData(nameof(AutoMethodTests.LayoutsAndObjectives), MemberType = typeof(AutoMethodTests))]
    public void With_no_time_the_answer_is_the_balance_that_was_given(Layout layout, Objective objective)
    {
        var (line, planted) = Plants.Make(layout, tasks: 120);
        line = line with { Objective = objective, Operators = planted.Operators };

        var given = Balancer.Solve(line, NoTime with { Start = Today.Places(planted) });
        var current = Balancer.Solve(line, NoTime);

        Assert.Equal(Today.Places(planted), Today.Places(given.Balance));
        Assert.True(current.Balance.CycleTime <= 60);
        Assert.False(Balancer.Solve(line, NoTime with { Start = [] }).HasBalance);
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void An_evaluation_never_offers_less_than_today_has(Layout layout)
    {
        var review = Planner.Evaluate(Plants.Make(layout, tasks: 120).Line, options: NoTime);

        Assert.True(review.ShortestCycle.Balance.CycleTime <= review.Today.CycleTime);
        Assert.True(review.FewestOperators.Balance.Operators <= review.Today.Operators);
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void A_start_that_breaks_rules_and_lacks_tasks_is_mended_with_most_tasks_in_place(Layout layout)
    {
        var (line, planted) = Plants.Make(layout, tasks: 200);
        var places = Today.Places(planted);
        TaskPlace[] spoilt =
        [
            .. places
                .Index()
                .Where(entry => entry.Index % 50 != 7)
                .Select(entry => entry.Index % 50 == 0 ? entry.Item with { Position = 999 } : entry.Item),
        ];
        var problem = new ProblemCompiler(line).Exact(null);

        var allocation = Allocator.From(problem, Today.Start(new(line), spoilt), planted.Operators, new SplitMix(1));

        var mended = Today.Places(Evaluator.Evaluate(line, allocation.ToAssignment()));
        Assert.Equal(places.Length, mended.Length);
        Assert.InRange(mended.Intersect(places).Count(), 150, 200);
    }

    [Fact]
    public void A_start_from_another_layout_loses_only_its_sides_and_legs()
    {
        var line = new Line { CycleTime = 10, Tasks = [new("a", 6), new("b", 6)] };

        var result = Balancer.Solve(
            line,
            NoTime with
            {
                Start = [new("b", 1) { Side = "left" }, new("a", 2) { Leg = Leg.Back }],
            }
        );

        Assert.Equal(["b", "a"], result.Balance.Stations.Select(station => station.Tasks[0].Task.Id));
    }

    [Fact]
    public void A_published_method_refuses_a_start_by_name()
    {
        var line = new Line { CycleTime = 10, Tasks = [new("a", 6)] };
        var options = new SolveOptions { Method = PublishedMethod.Named("antbal"), Start = [new("a", 1)] };

        Assert.Contains(
            "a balance to start from",
            Assert.Throws<LineException>(() => Balancer.Solve(line, options)).Message
        );
    }
}
