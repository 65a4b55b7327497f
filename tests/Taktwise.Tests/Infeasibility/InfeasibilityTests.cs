using Taktwise.Testing;
using Taktwise.Tests.Evaluation;
using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests;

public class InfeasibilityTests
{
    [Fact]
    public void A_task_longer_than_the_cycle_suggests_replicas_where_the_layout_has_them()
    {
        var line = LineOf("a=52") with { CycleTime = 45, TimeUnit = "s" };
        Assert.Equal(
            "Task a is longer than the cycle time: 52 s against a cycle of 45 s. "
                + "Split the task, lengthen the cycle, or allow parallel stations by replicating above 45.",
            Infeasibility.Obvious(line)
        );
        Assert.DoesNotContain("replicate", Infeasibility.Obvious(line with { Layout = Layout.TwoSided }));
        Assert.Null(Infeasibility.Obvious(line with { ReplicateAbove = 45 }));
    }

    [Fact]
    public void Tasks_between_a_together_pair_join_it_only_on_a_straight_line()
    {
        var line = LineOf("4=20 6=12<4 9=20<6") with
        {
            CycleTime = 45,
            TimeUnit = "s",
            Together =
            [
                ["4", "9"],
            ],
        };
        Assert.Equal(
            "Tasks 4 and 9 must share a station, so 6, which lies between them, must too: "
                + "52 s against a cycle of 45 s.",
            Infeasibility.Obvious(line)
        );
        Assert.Null(Infeasibility.Obvious(line with { Layout = Layout.U }));
    }

    [Fact]
    public void Too_much_work_says_how_many_operators_it_takes() =>
        Assert.Equal(
            "The work on model B adds up to 21, but at a cycle time of 10, 2 operators can do at most 20. "
                + "It takes at least 3 operators, or a longer cycle.",
            Infeasibility.Obvious(LineOf("a=1/7 b=7 c=7") with { CycleTime = 10, Operators = 2 })
        );

    [Fact]
    public void Too_many_tasks_for_the_operators_or_for_one_station_are_counted()
    {
        var line = LineOf("a=1 b=1<a c=1<b") with { CycleTime = 10, MaxTasks = 2 };
        var tied = line with
        {
            Together =
            [
                ["a", "c"],
            ],
        };

        Assert.Equal(
            "There are 3 tasks and a station may have at most 2, but the line has only 1 operator.",
            Infeasibility.Obvious(line with { Operators = 1 })
        );
        Assert.Equal(
            "Tasks a and c must share a station, so b, which lies between them, must too: "
                + "that makes 3 tasks, and a station may have only 2.",
            Infeasibility.Obvious(tied)
        );
        Assert.Null(Infeasibility.Obvious(tied with { Operators = 1, MaxTasks = 3 }));
    }

    [Fact]
    public void Positions_against_the_flow_name_the_task_that_causes_it() =>
        Assert.Equal(
            "Task c can be only at position 1 or 2, but must come after task a, "
                + "which can be no earlier than position 3.",
            Infeasibility.Obvious(
                LineOf("a=1 b=1<a c=1<b")
                    .With("a", task => task with { Stations = [3] })
                    .With("c", task => task with { Stations = [1, 2] })
            )
        );

    [Theory]
    [InlineData(Layout.Straight)]
    [InlineData(Layout.U)]
    [InlineData(Layout.TwoSided)]
    [InlineData(Layout.MultiSided)]
    public void No_feasible_line_is_called_infeasible_and_most_infeasible_ones_are_caught(Layout layout)
    {
        var random = new Random(1);
        var (caught, missed) = (0, 0);
        for (var seed = 0; seed < 600; seed++)
        {
            var line = RandomLines.Make(
                seed,
                layout,
                (Objective)(seed % 3),
                (Rules)(random.Next() & random.Next()),
                random.Next(1, 6)
            );
            Assert.Empty(LineValidator.Check(line).Concat(GoalValidator.Check(line)));
            var (reason, feasible) = (Infeasibility.Obvious(line), Oracle.Best(line) is not null);
            Assert.False(feasible && reason is not null, $"{reason}\n{RandomLines.Describe(line)}");
            (caught, missed) = (caught + (reason is null ? 0 : 1), missed + (reason is null && !feasible ? 1 : 0));
        }

        Assert.True(caught > missed, $"{caught} caught, {missed} missed");
    }

    [Fact]
    public void The_explanation_keeps_only_the_rules_in_conflict_and_asks_about_few_valid_lines()
    {
        var innocent = Enumerable.Repeat<IReadOnlyList<string>>(["d", "e"], 150).ToList();
        var line = LineOf("a=1 b=1<a c=1 d=1 e=1") with
        {
            CycleTime = 9,
            Operators = 2,
            Apart =
            [
                ["a", "b"],
                ["b", "c"],
                ["a", "c"],
            ],
            Together = innocent,
        };
        var questions = 0;
        var reason = Infeasibility.Explain(line, relaxed =>
        {
            questions++;
            Assert.Empty(LineValidator.Check(relaxed).Concat(GoalValidator.Check(relaxed)));
            return Oracle.Best(relaxed) is not null;
        });
        Assert.Equal(
            "These rules cannot all hold: tasks a and b are kept apart; tasks b and c are kept apart; "
                + "tasks a and c are kept apart; "
                + "the line has at most 2 operators. Relax at least one.",
            reason
        );
        Assert.InRange(questions, 1, 40);
    }

    [Fact]
    public void A_rule_that_could_not_be_cleared_stays_in_the_explanation() =>
        Assert.Equal(
            "These rules cannot all hold: the line has at most 2 operators; the cycle time is 10. "
                + "Relax at least one. There was no time to narrow the list further.",
            Infeasibility.Explain(LineOf("a=6 b=6 c=6") with { CycleTime = 10, Operators = 2 }, _ => null)
        );
}
