using Taktwise.Planning;
using Taktwise.Simulation;

namespace Taktwise.Tests.Simulation;

public class MachineWaitTests
{
    [Theory]
    [InlineData(Layout.Straight, false)]
    [InlineData(Layout.Straight, true)]
    [InlineData(Layout.U, false)]
    [InlineData(Layout.TwoSided, false)]
    [InlineData(Layout.TwoSided, true)]
    public void A_bottleneck_that_waits_for_its_machine_is_not_starved(Layout layout, bool paced)
    {
        var line = new Line
        {
            Layout = layout,
            Tasks =
            [
                new("test", 10) { AttendedTime = 4, CurrentStation = 1 },
                new("pack", 5) { After = ["test"], CurrentStation = 2 },
            ],
        };

        var stations = Simulator.Run(Planner.Measure(line), new() { Units = 100, Paced = paced }).Stations;

        Assert.Equal([0.4, 0.6, 0, 0.6], Shares(stations[0]));
        Assert.Equal([0.5, 0, 0.5, 0.5], Shares(stations[1]));
    }

    [Fact]
    public void On_a_sided_line_only_the_wait_for_the_sides_own_machine_counts()
    {
        var line = new Line
        {
            Layout = Layout.TwoSided,
            Tasks =
            [
                new("fill", 7)
                {
                    AttendedTime = 2,
                    Side = "left",
                    CurrentStation = 1,
                },
                new("cap", 1)
                {
                    After = ["fill"],
                    Side = "left",
                    CurrentStation = 1,
                },
                new("label", 3)
                {
                    After = ["fill"],
                    Side = "right",
                    CurrentStation = 1,
                },
            ],
        };

        var result = Simulator.Run(Planner.Measure(line), new() { Units = 100 });

        Assert.Equal([0.3, 0.5, 0.2, 0.7], Shares(result.Stations[0]));
        Assert.Equal([0.3, 0, 0.7, 0.7], Shares(result.Stations[1]));
        var chart = Assert.Single(SimulationBriefing.Of(result).Parts.OfType<SharesPart>());
        Assert.Equal(0.2, chart.Bars[0].Shares[Array.IndexOf(chart.Kinds, TimeUse.Starved)], 1e-9);
    }

    private static double[] Shares(StationShares shares) =>
        Array.ConvertAll([shares.Busy, shares.WaitingForMachine, shares.StarvedOfWork, shares.Starved], share =>
            Math.Round(share.Mean, 6)
        );
}
