using System.Xml.Linq;

namespace Taktwise.Web.Tests;

public class ChangeoversInReportTests
{
    // a 4, walk 1, set-up 2 + 3, b 6, walk 1, set-up 3: 20 in all.
    private static readonly Line Bench = new()
    {
        CycleTime = 20,
        ToolChangeTime = 2,
        TurnTime = 3,
        WalkingSpeed = 1.5m,
        Tasks =
        [
            new("a", 4) { Category = WorkCategory.ValueAdded },
            new("b", 6)
            {
                Category = WorkCategory.ValueAdded,
                Tool = "<b>driver</b>",
                Orientation = "upside down",
                X = 1.5m,
            },
        ],
    };

    private static readonly SolveResult AtOne = Samples.Result(Bench, Samples.At(1, 0, 1));

    [Fact]
    public void The_yamazumi_stacks_them_between_the_tasks_and_counts_them_as_adding_no_value()
    {
        var chart = AtOne.Svg(Chart.Yamazumi);
        var unit = chart.Box("a").Number("height") / 4;

        Assert.Equal([5, 3], Sizes(chart, "setup", "height", unit));
        Assert.Equal([1, 1], Sizes(chart, "walking", "height", unit));
        Assert.Equal(12, (chart.Box("a").Number("y") - chart.Box("b").Number("y")) / unit, 0.01);
        Assert.Subset(
            chart.Texts().ToHashSet(),
            new HashSet<string> { "Value-added 50.0%", "Set-up 40.0%", "Walking 10.0%" }
        );
        Assert.Contains("Station 1, 20", chart.Texts("title"));
        Assert.DoesNotContain("Time needed", chart.Texts());
    }

    [Theory]
    [InlineData(Chart.Yamazumi, "height")]
    [InlineData(Chart.Timeline, "width")]
    public void They_shrink_with_speed_and_replicas_but_not_with_a_workers_pace(Chart kind, string size)
    {
        var line = Bench with
        {
            MaxReplicas = 2,
            Stations = [new() { Speed = 2 }],
            Workers = [new("Ana") { Pace = 2 }, new("Ben") { Pace = 4 }],
        };
        var result = Samples.Result(line, Samples.At(1, 0, 1) with { Workers = [0, 1] });
        var chart = result.Svg(kind);

        // Ana takes 2 for task a, before speed and replicas.
        Assert.Equal([5, 3], Sizes(chart, "setup", size, chart.Box("a").Number(size) / 2));
        Assert.Equal(["7.50", "6.25"], result.Page().All("tfoot").Select(foot => foot.Texts("td")[0]));
    }

    [Fact]
    public void On_a_sided_line_they_are_not_drawn_as_waiting_and_have_their_own_times()
    {
        var result = Samples.Result(Bench with { Layout = Layout.TwoSided }, Samples.At(1, 0, 1));
        var chart = result.Svg(Chart.Timeline);

        Assert.DoesNotContain("Waiting", chart.Texts());
        Assert.Contains("Walking: 4 to 5. Walk a distance of 1.5 to task b", chart.Texts("title"));
        Assert.StartsWith("Set-up|17|20|3|", Changeovers(result)[^1]);
    }

    [Fact]
    public void A_work_sheet_says_what_changes_and_adds_it_to_the_total()
    {
        var sheet = AtOne.Page().All("article").Single();

        Assert.Equal(
            [
                "Walking|1|Walk a distance of 1.5 to task b",
                "Set-up|5|Take <b>driver</b> and turn the product (upside down) for task b",
                "Walking|1|Walk a distance of 1.5 to task a of the next unit",
                "Set-up|3|Turn the product (usual way) for task a of the next unit",
            ],
            Changeovers(AtOne)
        );
        Assert.Contains("Value-added · Uses <b>driver</b> · Product: upside down", sheet.Texts("td"));
        Assert.Equal("20", sheet.All("tfoot").Single().Texts("td")[0]);
    }

    [Fact]
    public void A_work_sheet_names_the_crossings_of_a_U_and_a_listed_set_up()
    {
        var line = Bench.WithoutChangeovers() with
        {
            Layout = Layout.U,
            CrossingTime = 2,
            Setups = [new("a", "b") { Time = 1 }],
        };

        Assert.Equal(
            [
                "Walking|2|Cross to the back leg for task b",
                "Set-up|1|Set up for task b",
                "Walking|2|Cross to the front leg for task a of the next unit",
            ],
            Changeovers(Samples.Result(line, new AssignedStation(1, 0, [new(0), new(1, Leg.Back)])))
        );
    }

    [Fact]
    public void The_station_table_has_their_columns_only_where_there_are_any()
    {
        var table = AtOne.Page().Section("stations");
        var plain = Samples.Result(Bench.WithoutChangeovers(), Samples.At(1, 0, 1)).Page().Section("stations");

        Assert.Equal(["Load", "Of which set-up", "Of which walking"], table.Texts("th")[3..6]);
        Assert.Equal(["20", "8", "2"], table.Texts("td")[2..5]);
        Assert.DoesNotContain("Of which", plain.Value);
    }

    // The key has a swatch in the same style, outside any group with a title.
    private static IEnumerable<double> Sizes(XElement chart, string style, string size, double unit) =>
        chart
            .Styled(style)
            .Where(box => box.Parent.Elements().First().Name.LocalName == "title" && box.Parent != chart)
            .Select(box => Math.Round(box.Number(size) / unit, 1));

    private static List<string> Changeovers(SolveResult result) =>
        [
            .. result
                .Page()
                .Styled("changeover")
                .Select(row =>
                    string.Join('|', row.Elements().Select(cell => cell.Value).Where(text => text.Length > 0))
                ),
        ];
}
