namespace Taktwise.Cli.Tests.Commands;

public class PlanningCommandTests : CommandTest
{
    private static readonly string Pump = Example("pump-existing-line.json");

    [Fact]
    public void Evaluate_lists_the_rules_that_a_saved_result_breaks_under_a_new_cycle()
    {
        Run("solve", SaveLine(), "-o", At("saved.json")).Succeeds();
        Assert.Empty(
            Run("evaluate", SaveLine(), "--from", At("saved.json"), "--format", "json")
                .Succeeds()
                .Json["brokenRules"]
                .AsArray()
        );
        var tighter = Run("evaluate", SaveLine(), "--from", At("saved.json"), "--cycle", "8", "-o", At("page.html"));
        Assert.Equal(1, tighter.Status);
        Assert.Contains("takes 10 against a cycle of 8", tighter.Out);
        Assert.Contains("takes 10 against a cycle of 8", File.ReadAllText(At("page.html")));
    }

    [Fact]
    public void Evaluate_needs_an_assignment()
    {
        Run("evaluate", SaveLine()).IsRefused("No task says where it is done today");
        Run("evaluate", SaveLine(), "--from", Save("other.json", "[1]")).IsRefused("not a saved result");
    }

    [Fact]
    public void Simulate_reports_shares_that_add_up()
    {
        var json = Run(
                "simulate",
                Pump,
                "--variation",
                "10%",
                "--reject",
                "140=3%@60",
                "--breakdown",
                "1=3600/240",
                "--units",
                "200",
                "--format",
                "json",
                "-o",
                At("page.html")
            )
            .Succeeds()
            .Json;
        Assert.All(json["stations"].AsArray(), station =>
            Assert.Equal(
                1,
                new[] { "busy", "blocked", "starved", "down" }.Sum(key => (double)station[key]["mean"]),
                1e-6
            )
        );
        Assert.Contains("Where the time goes", File.ReadAllText(At("page.html")));
    }

    [Fact]
    public void A_rebalanced_line_can_be_saved_and_keeps_every_rule()
    {
        string[] target = ["--operators", "6", "--cycle", "75"];
        var json = Run(["rebalance", Pump, .. target, "--format", "json", "-o", At("new.json"), "-o", At("page.html")])
            .Succeeds()
            .Json;
        Assert.Equal(("optimal", 6), ((string)json["status"], (int)json["operators"]));
        Assert.Contains(
            "keeps every rule",
            Run(["evaluate", Pump, .. target, "--from", At("new.json")]).Succeeds().Out
        );
        Assert.Equal(1, Run(["rebalance", Pump, .. target, "--max-moves", "0"]).Status);
    }

    [Fact]
    public void A_tolerance_is_taken_only_where_it_applies()
    {
        var json = Run("rebalance", Pump, "--operators", "5", "--tolerance", "0", "--format", "json").Succeeds().Json;
        Assert.Equal((decimal)json["shortestCycleTime"], (decimal)json["cycleTime"]);
        Run("rebalance", Pump, "--cycle", "75", "--tolerance", "5%").IsRefused("a headcount alone");
        Run("rebalance", Pump, "--operators", "6", "--tolerance", "5").IsRefused("such as 5%");
    }

    [Fact]
    public void With_no_balance_to_simulate_the_outputs_say_so()
    {
        var outcome = Run("simulate", SaveLine(), "--cycle", "5", "--format", "json", "-o", Save("page.html", "older"));
        Assert.Equal((1, "infeasible"), (outcome.Status, (string)outcome.Json["status"]));
        Assert.Contains("no balance to simulate", File.ReadAllText(At("page.html")));
    }

    [Fact]
    public void An_option_that_the_question_sets_aside_gets_a_warning() =>
        Assert.Contains(
            "warning: --objective has no effect",
            Run("sweep", SaveLine(), "--range", "1-2", "--objective", "smooth").Succeeds().Error
        );

    [Fact]
    public void Breakdowns_take_times_with_units()
    {
        string Output(string breakdown) =>
            Run("simulate", Pump, "--breakdown", breakdown, "--units", "200", "--format", "json")
                .Succeeds()
                .Json["throughput"]
                .ToJsonString();
        Assert.Equal(Output("2=3600/240"), Output("2=1h/4min"));
    }

    [Fact]
    public void Sweep_sets_a_U_beside_a_straight_line()
    {
        var points = Run("sweep", SaveLine(), "--range", "1..3", "--with-u", "--format", "json", "-o", At("page.html"))
            .Succeeds()
            .Json["points"]
            .AsArray();
        Assert.Equal([17, 10, 7, 17, 10, 7], points.Select(point => (int)point["result"]["cycleTime"]));
        Run("sweep", SaveLine(), "--range", "3..1").IsRefused("--range takes");
    }

    [Fact]
    public void Scenarios_survive_a_workbook_and_are_refused_by_a_table()
    {
        var line = SaveLine(
            "'horizon': 100, 'demand': 10, 'scenarios': [{'name': 'Low', 'demand': 5}, {'name': 'High', "
                + "'demand': 20, 'horizon': 140}],"
        );
        Run("convert", line, "-o", At("copy.xlsx")).Succeeds();
        var json = Run("sweep", At("copy.xlsx"), "--keep-order", "--format", "json", "-o", At("page.html"))
            .Succeeds()
            .Json;
        Assert.Equal([1, 3], json["scenarios"].AsArray().Select(each => (int)each["result"]["operators"]));
        Run("convert", line, "-o", At("copy.csv")).IsRefused("\"scenarios\"");
    }

    [Fact]
    public void Equip_puts_the_one_press_at_the_fast_station()
    {
        var line = Save(
            "press.json",
            """{"stations": [{}, {"speed": 2}], "tasks": [{"id": "a", "time": 10, "needs": ["press"]}, {"id": "b", "time": 4}]}"""
        );
        var json = Run(
                "equip",
                line,
                "--stock",
                "press=1",
                "--period",
                "100",
                "--format",
                "json",
                "-o",
                At("page.html")
            )
            .Succeeds()
            .Json;
        Assert.Equal((20, "press"), ((int)json["output"], (string)json["placement"][1]["equipment"][0]));
        Run("equip", line, "--stock", "saw=1", "--period", "100").IsRefused("no task needs");
    }

    [Fact]
    public void Equip_says_whether_the_placement_meets_the_takt() =>
        Assert.Contains(
            "The takt of 75 s is missed",
            Run("equip", Pump, "--stock", "press=1,torque driver=2", "--period", "8h").Succeeds().Out
        );

    [Theory]
    [InlineData("--reject", "140", "--reject takes")]
    [InlineData("--reject", "140=3", "--reject takes")]
    [InlineData("--reject", "140=95%", "from 0 to 0.9")]
    [InlineData("--variation", "5", "such as 10%")]
    [InlineData("--breakdown", "9=100/5", "nobody works there")]
    [InlineData("--sequence", "X", "model 'X'")]
    public void Simulate_refuses_conditions_that_do_not_fit_the_line(string option, string value, string words) =>
        Run("simulate", Pump, option, value).IsRefused(words);
}
