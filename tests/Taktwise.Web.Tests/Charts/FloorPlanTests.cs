namespace Taktwise.Web.Tests;

public class FloorPlanTests
{
    [Fact]
    public void An_existing_line_shows_its_equipment_replicas_and_unmanned_positions()
    {
        var line = new Line
        {
            CycleTime = 10,
            ReplicateAbove = 10,
            Stations =
            [
                new()
                {
                    Name = "Bench",
                    Equipment = ["press"],
                    Speed = 1.25m,
                },
                new() { Name = "Spare", Equipment = ["crane"] },
            ],
            Tasks = [new("a", 25)],
        };
        var svg = Samples.Result(line, Samples.At(1, 0)).Svg(Chart.FloorPlan);
        List<string> Card(string tip) =>
            svg.All("title").Single(title => title.Value.StartsWith(tip, StringComparison.Ordinal)).Parent.Texts();

        Assert.Superset(
            new HashSet<string> { "Bench", "press", "Speed 1.25", "3 replicas" },
            Card("Station 1").ToHashSet()
        );
        Assert.Superset(new HashSet<string> { "Unmanned", "Spare", "crane" }, Card("2: unmanned").ToHashSet());
    }

    [Fact]
    public void A_u_station_stands_between_its_legs()
    {
        var line = new Line
        {
            Layout = Layout.U,
            CycleTime = 10,
            Tasks = [new("a", 4), new("b", 4)],
        };
        var labels = Samples
            .Greedy(line)
            .Svg(Chart.FloorPlan)
            .All("text")
            .Where(text => text.Value is "1 front" or "F: a" or "B: b" or "1 back");

        Assert.Equal(
            ["1 front", "F: a", "B: b", "1 back"],
            labels.OrderBy(text => text.Number("y")).Select(text => text.Value)
        );
    }

    [Fact]
    public void A_side_with_no_task_is_unmanned()
    {
        var line = new Line
        {
            Layout = Layout.TwoSided,
            CycleTime = 10,
            Tasks = [new("a", 4)],
        };

        Assert.Contains("1 right: unmanned", Samples.Greedy(line).Svg(Chart.FloorPlan).Texts("title"));
    }

    [Fact]
    public void A_long_unmanned_stretch_takes_one_place()
    {
        var line = new Line { CycleTime = 10, Tasks = [new("a", 4), new("b", 4) { Stations = [5000] }] };

        Assert.Contains(
            "2–4999: unmanned",
            Samples.Result(line, Samples.At(1, 0), Samples.At(5000, 1)).Svg(Chart.FloorPlan).Texts("title")
        );
    }
}
