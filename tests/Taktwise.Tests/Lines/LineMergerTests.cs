using Taktwise.Tests.Evaluation;
using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Lines;

public class LineMergerTests
{
    [Fact]
    public void Tasks_with_one_id_become_one_task_with_a_time_for_each_model()
    {
        var line = Merge(LineOf("a=1 b=2<a"), LineOf("c=4 b=3<c"));
        Assert.Equal(
            [("a", 1, 0), ("b", 2, 3), ("c", 0, 4)],
            line.Tasks.Select(task => (task.Id, task.Time.For("Basic"), task.Time.For("Deluxe")))
        );
        Assert.Equal(["a", "c"], line.Tasks[1].After);
    }

    [Fact]
    public void The_rules_of_every_line_are_carried_over()
    {
        var line = Merge(
            (
                LineOf("a=1 b=2") with
                {
                    CycleTime = 9.0m,
                    Apart =
                    [
                        ["a", "b"],
                    ],
                }
            ).With("a", task => task with { Stations = [1, 2], Needs = ["press"] }),
            (
                LineOf("a=1 b=2 c=1") with
                {
                    CycleTime = 9,
                    Apart =
                    [
                        ["b", "a"],
                    ],
                    Together =
                    [
                        ["b", "c"],
                    ],
                    MaxEquipmentKinds = 2,
                }
            ).With("a", task => task with { Stations = [2, 3], Needs = ["oven"] })
        );
        Assert.Equal((9, 1, 1, 2), (line.CycleTime, line.Apart.Count, line.Together.Count, line.MaxEquipmentKinds));
        Assert.Equal([2], line.Tasks[0].Stations);
        Assert.Equal(["press", "oven"], line.Tasks[0].Needs);
    }

    [Fact]
    public void A_loop_between_the_lines_names_the_model_behind_each_link() =>
        Assert.Contains("a before b in Basic; b before a in Deluxe", Refusal(LineOf("a=1 b=1<a"), LineOf("a=1<b b=1")));

    [Fact]
    public void Settings_that_differ_are_refused()
    {
        var line = LineOf("a=5");
        Assert.Contains(
            "cycleTime: Basic has 5; Deluxe has 6",
            Refusal(line with { CycleTime = 5 }, line with { CycleTime = 6 })
        );
        Assert.Contains("attended times", Refusal(line, line.With("a", task => task with { AttendedTime = 1 })));
        Assert.Contains(
            "no position in common",
            Refusal(
                line.With("a", task => task with { Stations = [1] }),
                line.With("a", task => task with { Stations = [2] })
            )
        );
        Assert.Contains("Only single-model lines", Refusal(line, LineOf("a=1/2")));
    }

    private static Line Merge(Line basic, Line deluxe) =>
        Line.Merge([(new("Basic", 2), basic), (new("Deluxe", 1), deluxe)]);

    private static string Refusal(Line basic, Line deluxe) =>
        Assert.Throws<LineException>(() => Merge(basic, deluxe)).Message;
}
