using Taktwise.Planning;
using Taktwise.Simulation;
using Taktwise.Testing;

namespace Taktwise.Tests.Simulation;

public class SimulatedWorkersTests
{
    private static readonly SimulationOptions Brief = new()
    {
        Units = 600,
        WarmUp = 60,
        Replications = 2,
    };

    // Ana needs 6 for the seam and Ben 12. In turns they pass on a unit every 6; from one queue, every 4.
    private static readonly Line Line = new()
    {
        MaxReplicas = 2,
        Tasks = [new("seam", 12) { CurrentStation = 1 }, new("trim", 3) { CurrentStation = 2 }],
        Workers =
        [
            new("Ana") { Pace = 2, CurrentStation = 1 },
            new("Ben") { CurrentStation = 1 },
            new("Cy") { CurrentStation = 2 },
        ],
    };

    [Theory]
    [InlineData(Layout.Straight, Rules.ChosenReplicas | Rules.Speed | Rules.Unattended)]
    [InlineData(Layout.Straight, Rules.Replicas)]
    [InlineData(Layout.U, Rules.ChosenReplicas | Rules.Speed)]
    [InlineData(Layout.TwoSided, Rules.Sides | Rules.Unattended)]
    public void Fixed_times_give_one_unit_per_achieved_cycle_where_replicas_take_turns(Layout layout, Rules rules)
    {
        for (var seed = 1; seed <= 12; seed++)
        {
            var line = RandomLines.Make(seed, layout, Objective.Cycle, rules | Rules.Workers, 5);
            var order = Today.InFileOrder(new(line));
            var places = order.Select((task, k) => new TaskPlace(line.Tasks[task].Id, 1 + (k / 3)) { Replicas = 2 });
            var balance = Planner.Measure(line, [.. places]);
            var areAlike = balance.Stations.All(station => station.Replicas == 1);
            foreach (var paced in areAlike ? [true, false] : new[] { true })
            {
                var result = Simulator.Run(balance, Brief with { Paced = paced });
                Assert.Equal(1, result.Throughput.Mean * (double)balance.CycleTime, 0.005);

                // The beat alone would give that output, so the work is checked too.
                foreach (
                    var shares in result.Stations.Where(each => each.Station.WorkerLoads.Count == each.Station.Replicas)
                )
                    Assert.Equal(
                        (double)(shares.Station.WorkerLoads.Average() / balance.CycleTime),
                        shares.Busy.Mean,
                        0.01
                    );
            }
        }
    }

    [Theory]
    [InlineData(true, 6, 0.75)]
    [InlineData(false, 4, 1)]
    public void Unequal_workers_take_turns_when_paced_and_else_share_a_queue(bool paced, double cycle, double busy)
    {
        var result = Simulator.Run(Planner.Measure(Line), Brief with { Paced = paced, Buffer = 3 });

        Assert.Equal(cycle, 1 / result.Throughput.Mean, 0.02);
        Assert.Equal(busy, result.Stations[0].Busy.Mean, 0.01);
        Assert.Equal(!paced, SimulationBriefing.Of(result).Verdict.Contains("the faster do more"));
    }

    [Fact]
    public void The_bottleneck_of_a_paced_line_is_where_the_slowest_worker_is()
    {
        // On average the pair is busy for 4.5 of each 6, and Cy for 5.
        var line = Line with { Tasks = [Line.Tasks[0], Line.Tasks[1] with { Time = 5 }] };

        var briefing = SimulationBriefing.Of(Simulator.Run(Planner.Measure(line), Brief with { Paced = true }));

        Assert.Contains("station 1, with Ana and Ben; one more replica there, as fast as Ben,", briefing.Verdict);
        var table = briefing.Parts.OfType<TablePart>().Single(part => part.Title == "Stations");
        Assert.Equal(["Ana, Ben", "Cy"], table.Rows.Select(row => row[1]));
    }

    [Fact]
    public void The_added_replica_works_as_the_slowest_does()
    {
        var line = new Line { Tasks = [Line.Tasks[0]], Workers = [new("Ben") { Pace = 0.5m }] };

        Assert.Equal(1 / 24.0, Simulator.Run(Planner.Measure(line), Brief).ReplicaGain.Mean, 1e-3);
    }

    [Fact]
    public void An_output_that_rests_on_missing_people_says_so()
    {
        var line = Line with { Workers = [new("Ana") { Absent = true, CurrentStation = 1 }] };

        Assert.Contains(
            "These figures count on Ana, who is absent, and on someone at each place that has no worker.",
            SimulationBriefing.Of(Simulator.Run(Planner.Measure(line), Brief)).Verdict
        );
    }

    [Fact]
    public void Two_workers_on_one_side_are_refused()
    {
        var line = Line with { Layout = Layout.TwoSided, MaxReplicas = null };
        var balance = Planner.Measure(line, [new("seam", 1) { Workers = ["Ana", "Ben"] }, new("trim", 2)]);

        Assert.Contains("has Ana and Ben", Assert.Throws<LineException>(() => Simulator.Run(balance)).Message);
    }
}
