namespace Taktwise.Web.Tests;

public class TimelineTests
{
    private static readonly Line TwoSided = new()
    {
        Layout = Layout.TwoSided,
        CycleTime = 20,
        Tasks = [new("a", 4), new("b", 6), new("c", 3)],
    };

    [Fact]
    public void A_synchronous_pair_is_linked_and_the_side_that_is_ready_first_waits()
    {
        var svg = Samples
            .Result(
                TwoSided with
                {
                    Synchronous =
                    [
                        ["b", "c"],
                    ],
                },
                Samples.At(1, 0, 1),
                Samples.At(1, 2) with
                {
                    Side = 1,
                }
            )
            .Svg(Chart.Timeline);

        Assert.Equal(svg.Box("b").Number("x"), svg.Box("c").Number("x"));
        Assert.Superset(
            new HashSet<string> { "b and c start together", "Waits 4 to start c" },
            svg.Texts("title").ToHashSet()
        );
    }

    [Fact]
    public void An_unattended_task_runs_on_under_the_next()
    {
        var line = TwoSided with { Tasks = [new("glue", 12) { AttendedTime = 2 }, new("b", 2)] };
        var svg = Samples.Result(line, Samples.At(1, 0, 1)).Svg(Chart.Timeline);

        Assert.Equal(svg.Box("b").Number("width"), svg.Box("glue").Number("width"), 0.02);
        Assert.Single(svg.Task("glue").Styled("run"));
        Assert.DoesNotContain("Waiting", svg.Texts());
    }

    [Theory]
    [InlineData(CapacityRule.EveryModel, 4)]
    [InlineData(CapacityRule.Average, 3)]
    public void A_task_lasts_as_long_as_the_capacity_rule_counts_it(CapacityRule capacity, double timesTheNext)
    {
        var line = TwoSided with
        {
            Capacity = capacity,
            Models = [new("x", 1), new("y", 1)],
            Tasks = [new("a", new TaskTime(new Dictionary<string, decimal> { ["x"] = 8, ["y"] = 4 })), new("b", 2)],
        };
        var svg = Samples.Result(line, Samples.At(1, 0, 1)).Svg(Chart.Timeline);

        Assert.Equal(timesTheNext, svg.Box("a").Number("width") / svg.Box("b").Number("width"), 0.01);
        Assert.Equal(svg.Box("a").Number("x") + svg.Box("a").Number("width"), svg.Box("b").Number("x"), 0.02);
    }
}
