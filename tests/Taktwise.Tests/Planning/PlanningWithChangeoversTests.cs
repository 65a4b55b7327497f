using Taktwise.Disassembly;
using Taktwise.Planning;
using Taktwise.Testing;

namespace Taktwise.Tests.Planning;

public class PlanningWithChangeoversTests
{
    private static readonly SolveOptions Quick = new() { Threads = 1 };

    // As listed, the tool changes four times. With each tool's tasks together, it changes twice.
    private static readonly Line Bench = new()
    {
        ToolChangeTime = 2,
        Tasks = [Using("a", "driver"), Using("b", "gun"), Using("c", "driver"), Using("d", "gun")],
    };

    [Fact]
    public void An_evaluation_takes_the_sheets_order_for_todays_and_finds_a_better_one()
    {
        var review = Planner.Evaluate(Bench, options: Quick);

        Assert.Equal((20, 16), (review.Today.CycleTime, review.ShortestCycle.Balance.CycleTime));
    }

    [Fact]
    public void A_comparison_gives_a_new_working_order_though_no_task_moves()
    {
        TaskPlace[] grouped = [new("a", 1), new("c", 1), new("b", 1), new("d", 1)];
        Rearrangement Change(Line line) => Rearrangement.Between(Planner.Measure(line), Planner.Measure(line, grouped));

        Assert.Equal("1 new working order", Change(Bench).Tally());
        Assert.Equal(
            ["Station 1 works in the order a, c, b, d."],
            Change(Bench).Parts("today's").OfType<SentencesPart>().Single().Sentences
        );
        Assert.Equal("No task moves", Change(Bench.WithoutChangeovers()).Tally());
    }

    [Fact]
    public void A_sweep_does_not_count_changeovers_as_work()
    {
        var points = Planner.Sweep(Bench, new(1, 2), Quick).Points;

        Assert.Equal([16, 6], points.Select(point => point.Result.Value));
        Assert.Equal([0.75, 1], points.Select(point => point.Efficiency));
        Assert.Equal([false, true], points.Select(point => point.IsEfficient));
    }

    [Fact]
    public void A_sweeps_own_range_allows_for_changeovers() =>
        Assert.Equal(
            [6, 7],
            new[] { Bench.WithoutChangeovers(), Bench }.Select(line =>
                SweepOptions.Around(line with { CycleTime = 5 }).Most
            )
        );

    [Fact]
    public void A_sweep_of_both_layouts_gives_the_brute_force_optima()
    {
        for (var seed = 0; seed < 4; seed++)
        {
            var line = RandomLines.Make(seed, Layout.U, Objective.Cycle, Rules.Setups | Rules.Walking, 5);
            foreach (var point in Planner.Sweep(line, new(2, 3) { StraightAndU = true }, Quick).Points)
                Oracle.AssertSolved(point.Result.Line, point.Result);
        }
    }

    [Fact]
    public void Scenarios_that_keep_one_order_are_worked_and_timed_in_it()
    {
        var line = Bench with
        {
            Horizon = 48,
            Demand = 3,
            Scenarios = [new("low") { Demand = 3 }, new("high") { Demand = 8 }],
        };

        var result = Planner.BalanceScenarios(line, new() { KeepOrder = true }, Quick);

        Assert.Equal(
            [(1, 16), (2, 6)],
            result.Results.Select(each => (each.Balance.Operators, each.Balance.CycleTime))
        );
        Assert.All(result.Results, each =>
            Assert.Equal(
                result.Order.Select(task => task.Id),
                each.Balance.Stations.SelectMany(station => station.Tasks, (_, placed) => placed.Task.Id)
            )
        );
    }

    [Fact]
    public void Equipping_counts_only_the_set_ups_between_a_products_own_tasks()
    {
        var line = new Line
        {
            Models = [new("basic", 1), new("deluxe", 1)],
            Stations = [new()],
            Tasks =
            [
                new("a", 4) { Needs = ["press"] },
                new("b", new TaskTime(new Dictionary<string, decimal> { ["deluxe"] = 3 })) { After = ["a"] },
            ],
            Setups = [new("a", "a") { Back = 1 }, new("a", "b") { Time = 3 }],
        };

        var result = Planner.Equip(line, new(new Dictionary<string, int> { ["press"] = 1 }, 100), Quick);

        Assert.Equal([20, 10], result.Products.Select(product => product.Units));
    }

    [Fact]
    public void An_absence_costs_the_changeovers_that_it_brings()
    {
        var line = Bench with
        {
            Tasks = [.. Bench.Tasks.Select(task => task with { CurrentStation = task.Tool == "gun" ? 2 : 1 })],
            Workers = [new("Ana") { CurrentStation = 1 }, new("Ben") { CurrentStation = 2 }],
        };

        var absences = Planner.Absences(line, options: Quick).Absences;

        Assert.Equal([16, 16], absences.Select(absence => absence.Rebalancing.Balance.CycleTime));
        Assert.All(absences, absence => Assert.Equal(1 - (6.0 / 16), absence.Rebalancing.OutputLost.Value, 1e-9));
    }

    [Fact]
    public void Of_a_matrix_only_the_first_differences_are_listed()
    {
        WorkTask[] tasks = [.. Enumerable.Range(1, 50).Select(k => new WorkTask($"{k}", 1))];
        Setup[] all = [.. tasks.SelectMany(_ => tasks, (from, to) => new Setup(from.Id, to.Id) { Time = 2 })];
        var line = new Line { Tasks = tasks, Setups = all };
        IEnumerable<string> Rows(Setup[] others) =>
            InputDifferences
                .Of([("A", line), ("B", line with { Setups = others })])
                .Rows.Select(row => string.Join('|', row));

        Assert.Empty(Rows([.. Enumerable.Reverse(all)]));
        Assert.Equal(["Set-up from task 1 back to 2|0|3"], Rows([.. all, new("1", "2") { Back = 3 }]));
        Assert.Equal(
            ["2495 more set-up times, added up|4990|0"],
            Rows([]).Skip(5).Select(row => row.Replace("2,495", "2495"))
        );
    }

    [Theory]
    [InlineData("setups")]
    [InlineData("toolChangeTime")]
    [InlineData("turnTime")]
    [InlineData("walkingSpeed")]
    [InlineData("crossingTime")]
    public void Staffing_disassembly_and_the_published_methods_refuse_each_by_name(string key)
    {
        var rule = LineRules.Named(key);
        var plain = new Line
        {
            Layout = key == "crossingTime" ? Layout.U : Layout.Straight,
            CycleTime = 10,
            Tasks =
            [
                new("a", 3)
                {
                    Tool = "gun",
                    Orientation = "up",
                    X = 1,
                },
                new("b", 3),
            ],
        };
        var line = rule is LimitRule limit
            ? limit.With(plain, 1)
            : plain with
            {
                Setups = [new("a", "b") { Time = 1 }],
            };

        StaffRules.Check(plain);
        Assert.Contains($"\"{key}\"", Assert.Throws<LineException>(() => StaffRules.Check(line)).Message);
        Assert.Contains(UnkeptRules.Of(line, new()), fault => fault.Message.Contains($"\"{key}\""));
        Assert.All(PublishedMethod.All, method =>
            Assert.Contains(
                rule.Name,
                Assert.Throws<LineException>(() => Balancer.Solve(line, Quick with { Method = method })).Message
            )
        );
    }

    private static WorkTask Using(string id, string tool) => new(id, 3) { Tool = tool, CurrentStation = 1 };
}
