using Taktwise.Planning;

namespace Taktwise.Tests.Evaluation;

public class CrewChecksTests
{
    private static readonly Line Shop = new()
    {
        MaxReplicas = 2,
        Tasks = [new("a", 12) { Frequency = 2 }, new("b", 6) { Skill = "welding" }],
        Workers =
        [
            new("Ana") { Pace = 1.2m, Skills = ["welding"] },
            new("Ben")
            {
                Pace = 0.5m,
                Times = new Dictionary<string, TaskTime> { ["a"] = 15 },
            },
            new("Cy") { Cannot = ["a"], Skills = ["welding"] },
            new("Di") { Absent = true },
        ],
    };

    [Fact]
    public void The_slowest_of_a_crew_sets_its_time_and_each_has_a_load_of_their_own()
    {
        var balance = Measure(Shop, "Ana Ben", "Cy");
        Assert.Empty(balance.Breaches);
        Assert.Equal([15m, 6m], balance.Stations.Select(station => station.CycleTime));
        Assert.Equal([10m, 15m], balance.Stations[0].WorkerLoads);
        Assert.Equal(31 / 45.0, balance.Metrics.LineEfficiency, 1e-9);
    }

    [Theory]
    [InlineData("Cy", "Ana", "worker-cannot", "Cy cannot do task a, at station 1.")]
    [InlineData("Ana", "Ben", "skill-missing", "Task b calls for welding, which Ben at station 2 lacks.")]
    [InlineData("Di", "Ana", "worker-absent", "Di is absent from station 1.")]
    [InlineData("Ana", "Ana", "worker-twice", "Ana is at both station 1 and station 2.")]
    public void Each_breach_names_its_worker(string first, string second, string code, string message)
    {
        var breach = Assert.Single(Measure(Shop, first, second).Breaches);
        Assert.Equal((code, message), (breach.Code, breach.Message));
        Assert.Contains(breach.Worker, message);
    }

    [Fact]
    public void Too_many_too_few_and_a_pin_are_breaches()
    {
        Assert.Equal(
            "too-many-replicas",
            Assert.Single(Measure(Shop with { MaxReplicas = null }, "Ana Ben", "Cy").Breaches).Code
        );
        Assert.Equal(
            "Nobody is at station 2.",
            Assert.Single(Measure(Shop with { Workers = [Shop.Workers[0]] }, "Ana", "").BrokenRules)
        );
        var pinned = Shop.WithEachWorker(worker => worker with { Station = worker.Id == "Cy" ? 3 : null });
        Assert.Equal(
            "Cy is pinned to station 3, but is at station 2.",
            Assert.Single(Measure(pinned, "Ana", "Cy").BrokenRules)
        );
    }

    [Fact]
    public void Stations_that_name_nobody_get_those_who_suit_them()
    {
        var balance = Measure(Shop, "", "");
        Assert.Equal(["Ana", "Cy"], balance.Stations.Select(station => station.Workers[0].Id));
    }

    private static Balance Measure(Line line, params string[] crews) =>
        Planner.Measure(
            line,
            [
                .. crews.Select(
                    (crew, k) =>
                        new TaskPlace(line.Tasks[k].Id, k + 1)
                        {
                            Workers = crew.Split(' ', StringSplitOptions.RemoveEmptyEntries),
                        }
                ),
            ]
        );
}
