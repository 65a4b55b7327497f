using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using System.Xml.Linq;

namespace Taktwise.Web.Tests;

public class ReportTests
{
    public static TheoryData<Layout> Layouts => [.. Enum.GetValues<Layout>()];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void The_page_stands_alone_and_has_a_work_sheet_for_each_station(Layout layout)
    {
        var result = Samples.Greedy(Samples.RandomLine(30, layout));
        var page = result.Page();

        Assert.Contains(ResultVerdict.Of(result), page.Value);
        Assert.Equal(result.Balance.Stations.Count, page.All("article").Count());
        Assert.Equal(result.Line.IsSided, page.Texts("h2").Contains("Timeline"));
        Assert.DoesNotMatch("<script|<link|src=|@import|https?:|url\\([^#]|href=\"[^#]", Report.ToHtml(result));
        Assert.All(page.All("a"), link => page.Section(link.Attribute("href").Value[1..]));
        Assert.Distinct(page.Descendants().Attributes("id").Select(id => id.Value));
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Each_chart_is_an_svg_document_with_its_own_styles_and_nothing_outside_its_edges(Layout layout)
    {
        var result = Samples.Greedy(Samples.RandomLine(120, layout));
        foreach (var chart in Enum.GetValues<Chart>())
        {
            var svg = result.Svg(chart);
            var styles = Assert.Single(svg.All("style")).Value;

            Assert.Equal("{http://www.w3.org/2000/svg}svg", svg.Name);
            Assert.All(
                svg.Descendants().Attributes("class").SelectMany(style => style.Value.Split(' ')).Distinct(),
                style => Assert.Matches($@"\.{style}\b", styles)
            );
            Assert.All(svg.All("rect").Skip(1), box =>
                Assert.InRange(box.Number("x"), 0, svg.Number("width") - box.Number("width"))
            );
        }
    }

    [Theory]
    [InlineData(SolveStatus.Infeasible, "Infeasible")]
    [InlineData(SolveStatus.Unknown, "Unknown")]
    public void A_result_without_a_balance_says_why(SolveStatus status, string badge)
    {
        var result = new SolveResult
        {
            Line = Samples.RandomLine(8),
            Status = status,
            Reason = "Task T3 fits nowhere.",
        };
        var verdict = result.Page().Styled("verdict").Single().Value;

        Assert.Contains(badge, verdict);
        Assert.Contains(ResultVerdict.Of(result), verdict);
        Assert.Contains("Task T3 fits nowhere.", verdict);
        Assert.Contains("Task T3 fits nowhere.", string.Join(' ', result.Svg(Chart.Yamazumi).Texts()));
        Assert.Contains("T3", result.Svg(Chart.Precedence).Texts());
    }

    [Theory]
    [InlineData("<script>", "<script>")]
    [InlineData("=1+1", "=1+1")]
    [InlineData("a\"b\\", "a\"b\\")]
    [InlineData("]]></style>&#x1;{0}", "]]></style>&#x1;{0}")]
    [InlineData("a\0\u0001\u001B\u0085\u202E\uFFFFb", "a␀␁␛\uFFFD\uFFFD\uFFFDb")]
    [InlineData("组装😀", "组装😀")]
    public void The_users_text_stays_text_wherever_it_is_shown(string text, string shown)
    {
        var line = new Line
        {
            Name = text,
            TimeUnit = text,
            CycleTime = 10,
            Capacity = CapacityRule.Average,
            Layout = Layout.MultiSided,
            Sides = [text, "other"],
            Models = [new(text, 1), new("plain", 9)],
            Stations = [new() { Name = text, Equipment = [text] }],
            Limits = new Dictionary<string, decimal> { [text] = 1 },
            Tasks =
            [
                new(text, new TaskTime(new Dictionary<string, decimal> { [text] = 20 }))
                {
                    Name = text,
                    Needs = [text],
                },
                new("next", 2) { After = [text] },
            ],
        };
        var result = Samples.Result(line, Samples.At(1, 0, 1));

        Assert.Equal(shown, result.Page().All("h1").Single().Value);
        Assert.All(Enum.GetValues<Chart>().Select(chart => result.Svg(chart)).Append(result.Page()), document =>
        {
            Assert.Empty(document.All("script"));
            Assert.Contains(document.All("g"), group => group.Attribute("data-side")?.Value == shown);
        });
    }

    [Fact]
    public void Half_a_surrogate_pair_does_not_spoil_the_file()
    {
        var result = Samples.Greedy(new() { CycleTime = 5, Tasks = [new("a\uD83Db", 4)] });

        Assert.Contains("a\uFFFDb", result.Svg(Chart.Yamazumi).Texts());
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    [InlineData("tr-TR")]
    public void The_output_is_the_same_under_any_culture(string culture)
    {
        var results = Enum.GetValues<Layout>()
            .Select(layout => Samples.Greedy(Samples.RandomLine(25, layout)))
            .ToList();
        List<string> Under(CultureInfo current)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = current;
            try
            {
                return
                [
                    .. results.SelectMany(result =>
                        Enum.GetValues<Chart>()
                            .Select(chart => Report.ToSvg(result, chart))
                            .Append(Report.ToHtml(result))
                    ),
                ];
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        Assert.Equal(Under(CultureInfo.InvariantCulture), Under(new(culture)));
    }

    [Fact]
    public void Models_that_overload_a_station_are_listed_and_marked()
    {
        var line = new Line
        {
            CycleTime = 10,
            TimeUnit = "s",
            Capacity = CapacityRule.Average,
            Models = [new("Basic", 3), new("Deluxe", 1)],
            Tasks = [new("a", new TaskTime(new Dictionary<string, decimal> { ["Basic"] = 8, ["Deluxe"] = 12.5m }))],
        };
        var page = Samples.Result(line, Samples.At(1, 0)).Page();

        Assert.Equal(["Deluxe", "2.5 s"], page.Section("overloads").Texts("td"));
        Assert.Contains("12.5!", page.Section("yamazumi").Texts());
        Assert.Contains("12.50!", page.Section("stations").Texts("td"));
    }

    [Fact]
    public void With_many_models_the_page_says_whose_charts_it_leaves_out()
    {
        var line = Samples.RandomLine(6) with
        {
            Models = [.. Enumerable.Range(1, 11).Select(model => new Model($"M{model}", model))],
        };
        var section = Samples.Greedy(line).Page().Section("yamazumi");

        Assert.Equal(Enumerable.Range(4, 8).Select(model => $"Model M{model}"), section.Texts("h3"));
        Assert.Contains("3 models in least demand", section.Value);
    }

    [Fact]
    public void A_line_whose_tasks_take_no_time_is_drawn_with_finite_numbers()
    {
        var result = Samples.Result(new() { Operators = 1, Tasks = [new("a", 0)] }, Samples.At(1, 0));

        Assert.All(
            Enum.GetValues<Chart>().Select(chart => Report.ToSvg(result, chart)).Append(Report.ToHtml(result)),
            text => Assert.DoesNotMatch("NaN|Infinity|∞", text)
        );
    }

    [Fact]
    public void Only_the_report_and_its_chart_names_are_promised()
    {
        var promised = typeof(Report)
            .Assembly.GetExportedTypes()
            .Where(type => type.GetCustomAttribute<EditorBrowsableAttribute>()?.State != EditorBrowsableState.Never);

        Assert.Equal(["Chart", "Report"], promised.Select(type => type.Name).Order());
    }
}
