using System.Xml.Linq;

namespace Taktwise.Web.Tests;

public class PrecedenceTests
{
    [Fact]
    public void A_task_names_its_station_as_well_as_taking_its_colour()
    {
        var line = new Line
        {
            CycleTime = 10,
            Tasks = [new("a", 5), new("b", 5) { After = ["a"] }, new("c", 5) { After = ["b"] }],
        };
        var svg = Samples.Greedy(line).Svg(Chart.Precedence);

        Assert.Equal(["St 1 · 5", "St 1 · 5", "St 2 · 5"], line.Tasks.Select(task => svg.Task(task.Id).Texts()[^1]));
        Assert.Equal(
            ["node c0", "node c0", "node c1"],
            line.Tasks.Select(task => svg.Box(task.Id).Attribute("class").Value)
        );
        Assert.True(svg.Box("a").Number("x") < svg.Box("b").Number("x"));
    }

    [Fact]
    public void Arcs_that_others_imply_are_left_out_and_counted()
    {
        var line = new Line
        {
            CycleTime = 10,
            Tasks = [new("a", 1), new("b", 1) { After = ["a"] }, new("c", 1) { After = ["a", "b"] }],
        };
        var svg = Samples.Greedy(line).Svg(Chart.Precedence);

        Assert.Equal(["a before b", "b before c"], svg.Texts("title").Where(tip => tip.Contains("before")));
        Assert.Contains("1 arc implied by others", Note(svg));
    }

    [Theory]
    [InlineData(100, 12, false)]
    [InlineData(300, 200, true)]
    [InlineData(1000, 12, true)]
    public void Every_task_is_drawn_clear_of_the_others_and_a_plainer_layout_is_owned_up_to(
        int tasks,
        int reach,
        bool inRows
    )
    {
        var svg = Samples.Greedy(Samples.RandomLine(tasks, reach: reach)).Svg(Chart.Precedence);
        var boxes = svg.Styled("node")
            .Select(box =>
                (X: box.Number("x"), Y: box.Number("y"), Width: box.Number("width"), Height: box.Number("height"))
            )
            .ToList();

        Assert.Equal(tasks, boxes.Count);
        Assert.All(boxes, box =>
            Assert.Single(boxes, other =>
                Math.Abs(other.X - box.X) < box.Width && Math.Abs(other.Y - box.Y) < box.Height
            )
        );
        Assert.Equal(inRows, Note(svg).Contains("set in rows"));
    }

    [Fact]
    public void A_tall_diagram_is_cut_into_strips_that_fit_a_page()
    {
        var section = Samples.Greedy(Samples.RandomLine(200, reach: 1)).Page().Section("precedence");

        Assert.True(section.All("svg").Count() > 4);
        Assert.Equal(200, section.Styled("node").Count());
    }

    [Fact]
    public void A_chain_of_twenty_thousand_tasks_becomes_a_count_of_arcs_between_positions()
    {
        var svg = Samples.Greedy(Samples.RandomLine(20_000, reach: 1)).Svg(Chart.Precedence);
        var cells = svg.All("text").Where(text => text.Attribute("class")?.Value == "small middle");

        Assert.Contains("too many to draw one by one", Note(svg));
        Assert.Equal(20 * 20, svg.Styled("work").Count() + svg.Styled("band").Count());
        Assert.Equal(19_999, cells.Sum(cell => (int)cell));
    }

    private static string Note(XElement svg) => svg.All("desc").Single().Value;
}
