using Taktwise.Planning;
using Taktwise.Simulation;
using Taktwise.Testing;

namespace Taktwise.Tests.Simulation;

public class SimulatedChangeoversTests
{
    private static readonly SimulationOptions Brief = new()
    {
        Units = 600,
        WarmUp = 60,
        Replications = 2,
    };

    [Theory]
    [InlineData(Layout.Straight, Rules.Speed | Rules.Unattended)]
    [InlineData(Layout.Straight, Rules.Replicas)]
    [InlineData(Layout.Straight, Rules.Workers)]
    [InlineData(Layout.U, Rules.Speed | Rules.Replicas)]
    [InlineData(Layout.TwoSided, Rules.Sides | Rules.Unattended | Rules.Speed)]
    [InlineData(Layout.MultiSided, Rules.Synchronous)]
    public void Fixed_times_give_the_evaluators_cycle_and_shares(Layout layout, Rules rules)
    {
        var withChangeovers = 0;
        for (var seed = 0; seed < 12; seed++)
        {
            var line = RandomLines.Make(seed, layout, Objective.Cycle, rules | RandomLines.Changeovers[seed % 2], 6);
            if (Balancer.Solve(line, new() { Threads = 1, Polish = false }).Found is not { } balance)
                continue;
            withChangeovers += balance.Stations.Any(station => station.SetupTime + station.WalkingTime > 0) ? 1 : 0;
            foreach (var paced in (bool[])[true, false])
            {
                var result = Simulator.Run(balance, Brief with { Paced = paced });
                Assert.Equal(1, result.Throughput.Mean * (double)balance.CycleTime, 0.005);
                foreach (var shares in result.Stations)
                {
                    var station = shares.Station;
                    Assert.Equal((double)(station.Load / balance.CycleTime), shares.Busy.Mean, 0.01);
                    Assert.Equal((double)(station.SetupTime / balance.CycleTime), shares.SettingUp.Mean, 0.01);
                    Assert.Equal((double)(station.WalkingTime / balance.CycleTime), shares.Walking.Mean, 0.01);
                }
            }
        }

        Assert.InRange(withChangeovers, 5, 12);
    }

    [Fact]
    public void The_table_shows_set_up_and_walking_apart_from_the_tasks()
    {
        var line = new Line
        {
            ToolChangeTime = 2,
            WalkingSpeed = 2,
            Tasks = [new("a", 4) { Tool = "driver", CurrentStation = 1 }, new("b", 3) { X = 1, CurrentStation = 1 }],
        };
        static TablePart Table(Line line) =>
            SimulationBriefing.Of(Simulator.Run(Planner.Measure(line), Brief)).Parts.OfType<TablePart>().Last();

        Assert.Equal(["Station", "Busy", "Set-up", "Walking"], Table(line).Headings.Take(4));
        Assert.Equal(["1", "70.0%", "20.0%", "10.0%"], Table(line).Rows[0].Take(4));
        Assert.Equal(["Station", "Busy", "Down"], Table(line.WithoutChangeovers()).Headings.Take(3));
    }
}
