using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Evaluation;

public class EvaluatorTests
{
    [Fact]
    public void Decimal_times_are_exact()
    {
        Assert.Empty((LineOf("a=0.1 b=0.2") with { CycleTime = 0.3m }).Evaluate("a b").BrokenRules);
        Assert.Equal(
            ["The work at station 1 takes 0.300000001 against a cycle of 0.3."],
            (LineOf("a=0.1 b=0.200000001") with { CycleTime = 0.3m }).Evaluate("a b").BrokenRules
        );
    }

    [Fact]
    public void A_horizon_gives_a_cycle_time_that_is_not_rounded()
    {
        var line = LineOf("a=10") with { Horizon = 10, Demand = 3, Stations = [new() { Speed = 3 }] };
        Assert.Empty(line.Evaluate("a").BrokenRules);
        Assert.Single((line with { CycleTime = 3.333333333m }).Evaluate("a").BrokenRules);
    }

    [Fact]
    public void Replicas_follow_the_longest_task_and_share_the_load()
    {
        var balance = (LineOf("a=2/11 b=4") with { ReplicateAbove = 10, Operators = 1 }).Evaluate("a b");
        Assert.Equal((2, 7.5m, 6.375m), (balance.Operators, balance.CycleTime, balance.Stations[0].Load));
        Assert.Equal([3, 7.5m], balance.Stations[0].ModelLoads);
        Assert.Equal(["The balance needs 2 operators, but the line has only 1."], balance.BrokenRules);
    }

    [Fact]
    public void The_legs_of_a_U_station_may_hold_different_models()
    {
        var line = LineOf("a=5/1 b=1/5") with { Layout = Layout.U };
        Assert.Equal(6, line.Evaluate("a b").CycleTime);
        Assert.Equal(10, line.Evaluate("a|b").CycleTime);
    }

    [Fact]
    public void The_back_legs_are_passed_in_falling_position()
    {
        var line = LineOf("a=1 b=1<a c=1<b") with { Layout = Layout.U };
        Assert.Empty(line.Evaluate("a|c", "|b").BrokenRules);
        Assert.Single(line.Evaluate("a|b", "|c").BrokenRules);
    }

    [Fact]
    public void An_unattended_task_loads_its_operator_briefly_but_must_fit_whole()
    {
        var line = LineOf("a=9 b=4 c=4").With("a", task => task with { AttendedTime = 2 });
        Assert.Equal(
            [(9, 6), (4, 4)],
            line.Evaluate("a b", "c").Stations.Select(station => (station.CycleTime, station.Load))
        );
        Assert.Equal(10, line.Evaluate("a b c").CycleTime);
    }

    [Theory]
    [InlineData(Layout.Straight)]
    [InlineData(Layout.TwoSided)]
    public void Average_capacity_holds_the_mix_and_reports_the_models_that_overrun(Layout layout)
    {
        var balance = (
            LineOf("a=12/4 b=2") with
            {
                Layout = layout,
                CycleTime = 8,
                Capacity = CapacityRule.Average,
            }
        ).Evaluate("a b");
        Assert.Empty(balance.BrokenRules);
        Assert.Equal(8, balance.CycleTime);
        Assert.Equal([("A", 6)], balance.Overloads.Select(overload => (overload.Model, overload.Excess)));
    }

    [Fact]
    public void Every_broken_rule_is_named()
    {
        var strain = new Dictionary<string, decimal> { ["strain"] = 2 };
        var line = (
            LineOf("a=1 b=1<a c=1<b d=1 e=1") with
            {
                Stations = [new() { Equipment = ["press"] }, new()],
                Together =
                [
                    ["a", "b"],
                ],
                Apart =
                [
                    ["b", "c"],
                ],
                MaxEquipmentKinds = 1,
                Limits = strain,
            }
        ).With("a", task => task with { Stations = [1] }).With("b", task => task with { Needs = ["press"], Quantities = strain }).With("c", task => task with { Needs = ["oven"], Quantities = strain });
        Assert.Equal(
            [
                "Task e has no station.",
                "Task d is assigned more than once.",
                "The line has no position 3.",
                "Task a is at station 2, but is allowed only at position 1.",
                "Task c needs oven, which station 1 lacks.",
                "Task d is on a back leg, which only a U line has.",
                "Task b (station 1) must come after task a, which the product reaches later (station 2).",
                "Task c must come after task b, but station 1 does it first.",
                "Tasks a and b must share a station, but are at station 2 and station 1.",
                "Tasks b and c must be kept apart, but share station 1.",
                "The tasks of station 1 need oven and press, but a station may have only 1 kind of equipment.",
                "The strain of station 1 adds up to 4, against a limit of 2.",
            ],
            line.Evaluate("c b", "a|d", "d").BrokenRules
        );
    }

    [Fact]
    public void A_very_long_chain_does_not_overflow_the_stack()
    {
        const int Count = Limits.Tasks;
        var line = new Line
        {
            Layout = Layout.TwoSided,
            Tasks =
            [
                .. Enumerable
                    .Range(0, Count)
                    .Select(i => new WorkTask($"{i}", 1) { After = i + 1 < Count ? [$"{i + 1}"] : [] }),
            ],
        };
        var balance = Evaluator.Evaluate(
            line,
            new([new(1, 0, [.. Enumerable.Range(0, Count).Reverse().Select(i => new AssignedTask(i))])])
        );
        Assert.Empty(LineValidator.Check(line));
        Assert.Null(Infeasibility.Obvious(line));
        Assert.Equal(Count, balance.CycleTime);
    }
}
