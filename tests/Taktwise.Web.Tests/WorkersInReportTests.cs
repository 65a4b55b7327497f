using System.Xml.Linq;
using Taktwise.Web.Components;

namespace Taktwise.Web.Tests;

public class WorkersInReportTests
{
    private static readonly Line Line = new()
    {
        CycleTime = 10,
        MaxReplicas = 2,
        Tasks = [new("a", 8), new("b", 12), new("c", 4)],
        Workers =
        [
            new("W1") { Name = "Ana", Pace = 2 },
            new("W2") { Name = "Ben" },
            new("W3")
            {
                Name = "Cy <b>",
                Times = new Dictionary<string, TaskTime> { ["b"] = 16 },
            },
            new("W4") { Name = "Dee", Absent = true },
            new("W5") { Name = "Eli" },
        ],
    };

    private static readonly SolveResult Result = Samples.Result(
        Line,
        Samples.At(1, 0) with
        {
            Workers = [0],
        },
        Samples.At(2, 1, 2) with
        {
            Workers = [1, 2],
        }
    );

    [Theory]
    [InlineData(Chart.Yamazumi)]
    [InlineData(Chart.Timeline)]
    [InlineData(Chart.FloorPlan)]
    public void A_chart_names_each_worker_at_their_station_and_the_slowest_first(Chart chart)
    {
        var names = Named(Result.Svg(chart))
            .Select(name => (name.Ancestors().Attributes("data-position").First().Value, name.Texts().Single()));

        Assert.Equal([("1", "Ana"), ("2", "Cy <b>"), ("2", "Ben")], names);
    }

    [Theory]
    [InlineData(Chart.Yamazumi, "height")]
    [InlineData(Chart.Timeline, "width")]
    public void Bars_are_in_the_times_of_the_slowest_worker(Chart chart, string size)
    {
        var svg = Result.Svg(chart);

        Assert.Equal(2, svg.Box("a").Number(size) / svg.Box("c").Number(size), 0.01);
        Assert.Equal(4, svg.Box("b").Number(size) / svg.Box("c").Number(size), 0.01);
    }

    [Fact]
    public void Each_worker_gets_a_sheet_in_their_own_times_with_the_standard_where_it_differs()
    {
        var sheets = Result.Page().Section("sheets").All("article").ToList();

        Assert.Equal(
            ["Station 1 · Ana (W1)", "Station 2 · Cy <b> (W3)", "Station 2 · Ben (W2)"],
            sheets.Select(sheet => sheet.Texts("h3").Single())
        );
        Assert.Equal(
            ["4|8|4|8", "16|12|4||20|16", "12|4|16"],
            sheets.Select(sheet => string.Join('|', sheet.Styled("number").Where(IsCell).Select(cell => cell.Value)))
        );
    }

    [Fact]
    public void With_several_models_each_standard_time_is_beneath_the_workers_own()
    {
        var own = new TaskTime(new Dictionary<string, decimal> { ["x"] = 8, ["y"] = 5 });
        var line = new Line
        {
            Models = [new("x", 1), new("y", 1)],
            Tasks = [new("a", 8)],
            Workers = [new("Ana") { Times = new Dictionary<string, TaskTime> { ["a"] = own } }],
        };

        var sheet = Samples.Result(line, Samples.At(1, 0) with { Workers = [0] }).Page().Section("sheets");

        Assert.Equal(["8", "5(8)", "8", "5(8)"], sheet.Styled("number").Where(IsCell).Select(cell => cell.Value));
    }

    [Fact]
    public void Workers_with_the_same_times_share_a_sheet()
    {
        var page = Samples.Result(Line, Samples.At(1, 0, 1, 2) with { Workers = [1, 4] }).Page().Section("sheets");

        Assert.Equal(["Station 1 · Ben (W2), Eli (W5)"], page.Texts("h3"));
        Assert.DoesNotContain("Standard", page.Texts("th"));
    }

    [Fact]
    public void The_page_gives_each_load_and_says_who_is_absent_and_who_has_no_station()
    {
        var page = Result.Page();

        Assert.Equal(
            ["Present: 4 of 5 workers", "Absent: Dee", "Without a station: Eli"],
            page.Styled("attendance").Single().Texts("p")
        );
        Assert.Equal(["Ana", "Cy <b> (10)", "Ben (8)"], page.Section("stations").All("table").Single().Texts("div"));
    }

    [Fact]
    public void A_station_shows_that_nobody_is_there_or_that_its_worker_is_absent()
    {
        var svg = Samples
            .Result(Line, Samples.At(1, 0), Samples.At(2, 1, 2) with { Workers = [3] })
            .Svg(Chart.Yamazumi);

        Assert.Superset(
            new HashSet<string> { "Nobody", "Dee" },
            svg.Styled("alert").Select(text => text.Value).ToHashSet()
        );
    }

    [Fact]
    public void Long_names_at_28_stations_fit_their_columns_and_stay_apart()
    {
        string[] first = ["Maria", "Alexandrina", "Mohammed", "Operator"];
        var line = new Line
        {
            CycleTime = 10,
            MaxReplicas = 3,
            Tasks = [.. Enumerable.Range(0, 28).Select(k => new WorkTask($"{k}", 9))],
            Workers =
            [
                .. Enumerable
                    .Range(0, 84)
                    .Select(k => new Worker($"W{k}") { Name = $"{first[k % 4]} de {(char)('A' + (k / 8))}lbuquerque" }),
            ],
        };
        var stations = Enumerable.Range(0, 28).Select(k => Samples.At(k + 1, k) with { Workers = [k, k + 28, k + 56] });

        var names = Named(Samples.Result(line, [.. stations]).Svg(Chart.Yamazumi))
            .Select(name => name.All("text").Single())
            .ToList();

        var pitch = names[3].Number("x") - names[0].Number("x");
        Assert.Equal(84, names.Select(name => name.Value).Distinct().Count());
        Assert.All(names, name => Assert.InRange(Lettering.Width(name.Value), 1, pitch - 4));
    }

    [Theory]
    [InlineData(200, "Maria da Silva|Maria Souza|Operator 12")]
    [InlineData(46, "M. Silva|Souza|O. 12")]
    public void A_name_takes_the_longest_form_that_fits_and_is_nobody_elses(double width, string expected)
    {
        var line = Line with
        {
            Workers = [new("1") { Name = "Maria da Silva" }, new("2") { Name = "Maria Souza" }, new("Operator 12")],
        };
        var names = new ShortNames(line, width);

        Assert.Equal(expected, string.Join('|', line.Workers.Select(worker => names[worker])));
    }

    private static bool IsCell(XElement element) => element.Name.LocalName == "td";

    private static IEnumerable<XElement> Named(XElement svg) =>
        svg.All("g").Where(group => group.Attribute("data-worker") is not null);
}
