using Taktwise.Planning;

namespace Taktwise.Tests.Planning.Rebalancing;

public class NamedPositionsTests
{
    [Fact]
    public void A_station_that_closes_takes_its_name_with_it()
    {
        var line = Chain((8, 1), (2, 2), (5, 3), (5, 3)) with { Operators = 2 };

        var result = Planner.Rebalance(line, new() { Pinned = ["0"] });

        var move = Assert.Single(result.Moves);
        Assert.Equal(("ST20", "ST10"), (move.From.Name, move.To.Name));
        Assert.Equal([(1, "ST10"), (3, "ST30")], result.Balance.Stations.Select(at => (at.Position, at.Name)));
    }

    [Fact]
    public void A_station_that_opens_between_two_others_has_no_name()
    {
        var line = Chain((9, 1), (9, 1), (5, 2), (5, 2), (9, 3));

        var result = Planner.Rebalance(line, new() { Pinned = ["0"] });

        Assert.Null(Assert.Single(result.Moves).To.Name);
        Assert.Equal(["ST10", null, "ST20", "ST30"], result.Balance.Stations.Select(station => station.Name));
        Assert.Equal(
            new Dictionary<int, int>
            {
                [1] = 1,
                [3] = 2,
                [4] = 3,
            },
            result.FormerPositions
        );
    }

    [Fact]
    public void Names_neither_cap_the_line_nor_bind_equipment()
    {
        var line = Chain((9, 1), (9, 1), (9, 2), (9, 3));
        line = line with { Tasks = [.. line.Tasks.Select(task => task with { Needs = ["press"] })] };

        var stations = Balancer.Solve(line).Balance.Stations;

        Assert.Equal(["ST10", "ST20", "ST30", null], stations.Select(station => station.Name));
    }

    private static Line Chain(params (int Time, int Station)[] tasks) =>
        new()
        {
            CycleTime = 10,
            StationNames = ["ST10", "ST20", "ST30"],
            Tasks =
            [
                .. tasks.Select(
                    (task, k) =>
                        new WorkTask($"{k}", task.Time)
                        {
                            After = k == 0 ? [] : [$"{k - 1}"],
                            CurrentStation = task.Station,
                        }
                ),
            ],
        };
}
