using Taktwise.Disassembly;
using Taktwise.Planning;
using Taktwise.Testing;

namespace Taktwise.Tests.Planning;

public class PlanningWithWorkersTests
{
    private static readonly SolveOptions Quick = new() { Threads = 1 };

    private static readonly Line Line = new()
    {
        Tasks =
        [
            new("cut", 6) { CurrentStation = 1 },
            new("weld", 12)
            {
                After = ["cut"],
                Skill = "welding",
                CurrentStation = 2,
            },
        ],
        Workers =
        [
            new("Ana") { CurrentStation = 1 },
            new("Ben")
            {
                Skills = ["welding"],
                Absent = true,
                CurrentStation = 2,
            },
            new("Cy") { Skills = ["welding"], Pace = 2 },
        ],
    };

    [Fact]
    public void An_evaluation_says_who_is_missing_and_who_should_come_in()
    {
        var briefing = ReviewBriefing.Of(Planner.Evaluate(Line, options: Quick));

        Assert.Equal(["Ben is absent from station 2."], briefing.Parts.OfType<SentencesPart>().Single().Sentences);
        Assert.Contains(
            "can be 6 against today's 12, for 100.0% more output (proved). "
                + "That balance brings in Cy, and does without Ben.",
            briefing.Verdict
        );
        Assert.Equal(["Ana|1|1|-", "Ben|2, but absent|absent|absent", "Cy|-|2|1"], WhoStandsWhere(briefing));
    }

    [Fact]
    public void An_evaluation_counts_on_no_more_people_than_are_present()
    {
        var line = Line.WithEachWorker(worker => worker with { Absent = worker.Id != "Cy" });

        var shortest = Planner.Evaluate(line, options: Quick).ShortestCycle;

        Assert.Equal((1, 9), (shortest.Line.Operators, shortest.Value));
    }

    [Fact]
    public void A_sweep_ends_at_those_present_and_says_whom_each_point_uses()
    {
        var sweep = Planner.Sweep(Line, new(1, 5), Quick);
        var briefing = SweepBriefing.Of(sweep);

        Assert.Equal([9, 6], sweep.Points.Select(point => point.Result.Value));
        Assert.Contains("The sweep ends at the 2 workers present.", briefing.Verdict);
        Assert.Equal(["Ana|-|1", "Ben|absent|absent", "Cy|1|2"], WhoStandsWhere(briefing));
    }

    [Fact]
    public void A_sweep_cannot_start_beyond_those_present()
    {
        Assert.Equal(new(1, 2), SweepOptions.Around(Line));
        Assert.Equal(new(1, 2), SweepOptions.Around(Line with { CycleTime = 0.1m }));
        Assert.Contains(
            "only 2 workers present",
            Assert.Throws<LineException>(() => Planner.Sweep(Line, new(3, 5))).Message
        );
    }

    [Theory]
    [InlineData(Layout.Straight, Rules.Workers | Rules.ChosenReplicas)]
    [InlineData(Layout.U, Rules.PinnedWorkers)]
    [InlineData(Layout.TwoSided, Rules.Workers)]
    public void Each_point_of_a_sweep_agrees_with_brute_force(Layout layout, Rules rules)
    {
        for (var seed = 1; seed <= 3; seed++)
        {
            var line = RandomLines.Make(seed, layout, Objective.Cycle, rules, 4);
            foreach (var point in Planner.Sweep(line, new(1, 3), Quick).Points)
                Oracle.AssertSolved(point.Result.Line, point.Result);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_order_for_all_scenarios_keeps_each_ones_crews_and_replicas(bool hasWorkers)
    {
        var line = new Line
        {
            Horizon = 120,
            Demand = 10,
            MaxReplicas = 3,
            Tasks = [new("seam", 12), new("trim", 3) { After = ["seam"] }],
            Apart =
            [
                ["seam", "trim"],
            ],
            Scenarios = [new("Low") { Demand = 10 }, new("Peak") { Demand = 30 }],
            Workers = hasWorkers ? [.. "ABCDE".Select(id => new Worker($"{id}") { CurrentStation = 2 })] : [],
        };

        var results = Planner.BalanceScenarios(line, new() { KeepOrder = true }, Quick).Results;

        Assert.All(results, result => Assert.Empty(result.Balance.BrokenRules));
        Assert.Equal(
            [1, 1, 3, 1],
            results.SelectMany(result => result.Balance.Stations, (_, station) => station.Replicas)
        );
    }

    [Fact]
    public void Equipment_is_placed_for_the_workers_own_times_and_the_ideal_stays_a_bound()
    {
        var line = new Line
        {
            Models = [new("A", 1), new("B", 1)],
            Stations = [new(), new()],
            Tasks = [new("saw", Each(8, 4)) { Needs = ["saw"] }, new("glue", Each(6, 0)) { After = ["saw"] }],
            Workers =
            [
                new("Ana")
                {
                    Times = new Dictionary<string, TaskTime> { ["saw"] = Each(2, 1) },
                    Cannot = ["glue"],
                },
                new("Ben") { Times = new Dictionary<string, TaskTime> { ["glue"] = 3 } },
            ],
        };

        var result = Planner.Equip(line, new(new Dictionary<string, int> { ["saw"] = 1 }, 60), Quick);

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal([(20, 24), (60, 120)], result.Products.Select(product => (product.Units, product.Ideal)));
        Assert.Equal(["Ana|1|1", "Ben|2|-"], WhoStandsWhere(EquipBriefing.Of(result)));
    }

    [Fact]
    public void Equipment_is_placed_with_the_replicas_that_the_line_allows()
    {
        var line = new Line
        {
            MaxReplicas = 3,
            Stations = [new()],
            Tasks = [new("saw", 6) { Needs = ["saw"] }],
        };

        var product = Planner.Equip(line, new(new Dictionary<string, int> { ["saw"] = 1 }, 60), Quick).Products[0];

        Assert.Equal((30, 30), (product.Units, product.Ideal));
    }

    [Fact]
    public void A_product_by_itself_keeps_the_attended_part_of_a_workers_own_time_or_is_refused()
    {
        Line With(decimal own) =>
            new()
            {
                Models = [new("A", 1), new("B", 1)],
                Tasks = [new("bake", Each(10, 2)) { AttendedTime = 4, CurrentStation = 1 }],
                Workers = [new("Ana") { Times = new Dictionary<string, TaskTime> { ["bake"] = Each(10, own) } }],
            };

        Assert.Equal(3, Planner.Measure(SingleModel.Of(With(3), new("B", 1))).Stations[0].Load);
        Assert.Contains("worker Ana", Assert.Throws<LineException>(() => SingleModel.Of(With(5), new("B", 1))).Message);
    }

    [Fact]
    public void Only_what_differs_about_a_worker_is_listed()
    {
        Worker Ana(decimal weld) =>
            new("Ana")
            {
                Times = new Dictionary<string, TaskTime> { ["cut"] = 5, ["weld"] = weld },
            };
        var one = Line with { Workers = [Ana(9), new("Ben"), new("Cy")] };
        var other = Line with { Workers = [Ana(8), new("Ben") { Absent = true, Pace = 1.1m }] };

        Assert.Equal(
            [
                "Worker Ana: time for task weld|9|8",
                "Worker Ben: pace|1|1.1",
                "Worker Ben: attendance|present|absent",
                "Worker Cy|listed|not listed",
            ],
            InputDifferences.Of([("A", one), ("B", other)]).Rows.Select(row => string.Join('|', row))
        );
    }

    [Theory]
    [InlineData("workers")]
    [InlineData("maxReplicas")]
    public void Disassembly_and_every_published_method_refuse_by_name(string key)
    {
        var plain = new Line
        {
            CycleTime = 10,
            Operators = 2,
            Tasks = [new("a", 4)],
        };
        var line = key == "workers" ? plain with { Workers = [new("Ana")] } : plain with { MaxReplicas = 2 };

        Assert.All(PublishedMethod.All, method =>
            Assert.Contains(key, Refusal(() => Balancer.Solve(line, new() { Method = method })))
        );
        Assert.Contains($"\"{key}\"", Refusal(() => Disassembler.Solve(line with { Disassembly = new() })));
    }

    private static string Refusal(Func<object> ask) => Assert.Throws<LineException>(ask).Message;

    private static TaskTime Each(decimal a, decimal b) => new(new Dictionary<string, decimal> { ["A"] = a, ["B"] = b });

    private static IEnumerable<string> WhoStandsWhere(Briefing briefing) =>
        briefing
            .Parts.OfType<TablePart>()
            .Single(table => table.Title == "Who stands where")
            .Rows.Select(row => string.Join('|', row));
}
