using Taktwise.Planning;
using Taktwise.Testing;

namespace Taktwise.Tests.Planning;

public class SweepTests
{
    private static readonly SolveOptions Patient = new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(10) };

    [Theory]
    [InlineData(Layout.Straight, true, 6)]
    [InlineData(Layout.TwoSided, false, 3)]
    public void Each_point_is_the_shortest_cycle_for_its_headcount(Layout layout, bool withU, int points)
    {
        var sweep = Planner.Sweep(
            RandomLines.Make(3, layout, Objective.Operators, Rules.Models, 5),
            new(2, 4) { StraightAndU = withU },
            Patient
        );
        Assert.Equal(points, sweep.Points.Count);
        Assert.All(sweep.Points, point => Oracle.AssertSolved(point.Result.Line, point.Result));
    }

    [Fact]
    public void Headcounts_that_divide_the_work_evenly_are_marked()
    {
        var line = new Line { Tasks = [.. Enumerable.Range(0, 6).Select(k => new WorkTask($"{k}", 5))] };
        Assert.Equal(
            [2, 3, 6],
            Planner
                .Sweep(line, new(2, 7), Patient)
                .Points.Where(point => point.IsEfficient)
                .Select(point => point.Operators)
        );
    }

    [Theory]
    [InlineData(Layout.Straight)]
    [InlineData(Layout.U)]
    public void Scenarios_can_share_one_order_of_tasks(Layout layout)
    {
        decimal[] times = [7, 2, 6, 3, 5, 4, 8, 1];
        var line = new Line
        {
            Layout = layout,
            Horizon = 360,
            Demand = 30,
            Scenarios = [new("Low") { Demand = 20 }, new("High") { Demand = 40 }],
            Tasks = [.. times.Select((time, k) => new WorkTask($"{k}", time))],
        };
        var result = Planner.BalanceScenarios(line, new ScenarioOptions { KeepOrder = true }, Patient);
        Assert.Equal([2, 4], result.Results.Select(each => each.Balance.Operators));
        Assert.All(result.Results, each =>
            Assert.Equal(
                result.Order.Select(task => task.Id),
                each.Balance.Stations.SelectMany(station =>
                        station.Tasks.Select(placed =>
                            (placed.Task.Id, Flow: placed.Leg == Leg.Back ? 99 - station.Position : station.Position)
                        )
                    )
                    .OrderBy(entry => entry.Flow)
                    .Select(entry => entry.Id)
            )
        );
    }
}
