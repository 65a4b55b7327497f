using Taktwise.Planning;

namespace Taktwise.Web.Tests.Pages;

public class NoBalancePartsTests
{
    [Fact]
    public void The_page_lists_the_ways_out_and_draws_the_nearest_with_its_overload()
    {
        var line = new Line
        {
            CycleTime = 10,
            Operators = 1,
            Tasks = [new("<i>", 6), new("b", 7)],
            Apart =
            [
                ["<i>", "b"],
            ],
        };
        var result = new SolveResult
        {
            Line = line,
            Status = SolveStatus.Infeasible,
            Nearest = Planner.Measure(line, [new("<i>", 1), new("b", 1)]),
            WaysOut = [new("with 1 more operator", Balancer.Solve(line with { Operators = 2 }).Balance)],
        };

        var page = result.Page();

        Assert.Equal(["With 1 more operator"], page.Section("ways-out").Texts("dt"));
        Assert.Equal(
            ["2 operators, and a cycle time of 7, which meets the takt"],
            page.Section("ways-out").Texts("dd")
        );
        Assert.Contains("not a balance", page.Section("nearest").Texts("h2").Single());
        Assert.Equal(result.Nearest.BrokenRules, page.Section("nearest").Texts("li"));
        Assert.Contains("13!", page.Section("nearest").Texts());
        Assert.Empty(page.All("i"));
        Assert.Empty(page.All("article"));
        Assert.Contains(
            "A balance was found with 1 more operator, which meets the takt.",
            result.Svg(Chart.Yamazumi).Value
        );
    }

    [Fact]
    public void A_station_that_only_its_slowest_model_overloads_is_marked()
    {
        var line = new Line
        {
            CycleTime = 10,
            Models = [new("big", 1), new("small", 1)],
            Tasks = [new("a", new TaskTime(new Dictionary<string, decimal> { ["big"] = 12, ["small"] = 4 }))],
        };
        var result = new SolveResult
        {
            Line = line,
            Status = SolveStatus.Infeasible,
            Nearest = Planner.Measure(line, [new("a", 1)]),
        };

        Assert.Contains("8!", result.Page().Section("nearest").Texts());
    }
}
