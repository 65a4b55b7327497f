using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Evaluation;

public class ScheduleTests
{
    // Simaria, Tables 6.1 and 6.2, with the links that make each side wait there. Her second position starts at 20.
    [Fact]
    public void Simarias_two_sided_example_has_her_start_times()
    {
        var line = Sided("1=0/2 2=8 3=7<1 4=7/5<3 5=2 6=6/0 7=4/0 8=0/2 9=3/2 10=3/2 11=6 12=3 13=5 14=4/6<13") with
        {
            CycleTime = 20,
            Synchronous =
            [
                ["9", "10"],
            ],
        };
        var balance = line.Evaluate("1 3 6 7|2 4 5 8", "11 10 13|12 9 14");
        Assert.Empty(balance.BrokenRules);
        Assert.Equal([0, 2, 9, 15, 0, 9, 16, 18, 0, 6, 9, 0, 6, 14], Starts(balance));
        Assert.Equal((20, 4, 2), (balance.CycleTime, balance.Operators, balance.Metrics.Positions));
    }

    [Fact]
    public void Synchronous_pairs_chain_across_three_sides()
    {
        var line = LineOf("a=1 b=1 c=1 d=4") with
        {
            Layout = Layout.MultiSided,
            Sides = ["x", "y", "z"],
            Synchronous =
            [
                ["a", "b"],
                ["b", "c"],
            ],
        };
        Assert.Equal([4, 4, 0, 4], Starts(line.Evaluate("a|b|d c")));
    }

    [Fact]
    public void An_unattended_task_frees_its_operator_but_not_its_successors()
    {
        var line = (Sided("a=8 b=2 c=2<a") with { Stations = [new() { Speed = 2 }] }).With("a", task =>
            task with
            {
                AttendedTime = 2,
            }
        );
        var balance = line.Evaluate("a b|c");
        Assert.Equal([0, 1, 4], Starts(balance));
        Assert.Equal([4, 5], balance.Stations.Select(station => station.CycleTime));
    }

    [Fact]
    public void Sides_that_wait_for_each_other_break_a_rule() =>
        Assert.Equal(
            ["Tasks a, b, c and d wait for one another in this working order, so none of them can start."],
            Sided("a=1<d b=1 c=1<b d=1").Evaluate("a b|c d").BrokenRules
        );

    [Fact]
    public void Sides_and_synchronous_pairs_are_checked()
    {
        var line = (
            Sided("a=1 b=1") with
            {
                Synchronous =
                [
                    ["a", "b"],
                ],
            }
        ).With("a", task => task with { Side = "right" });
        Assert.Empty(line.Evaluate("b|a").BrokenRules);
        Assert.Equal(
            [
                "Task a must be done on the right side, but is at station 1 (left).",
                "Tasks a and b must start together on different sides of one position, "
                    + "but are at station 1 (left) and station 2 (right).",
            ],
            line.Evaluate("a", "|b").BrokenRules
        );
    }

    private static Line Sided(string tasks) => LineOf(tasks) with { Layout = Layout.TwoSided };

    private static IEnumerable<decimal> Starts(Balance balance) =>
        balance.Stations.SelectMany(station => station.Tasks).Select(task => task.Start!.Value);
}
