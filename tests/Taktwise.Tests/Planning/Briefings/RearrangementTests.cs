using Taktwise.Editing;
using Taktwise.Planning;

namespace Taktwise.Tests.Planning.Briefings;

public class RearrangementTests
{
    /// <summary>"ab c" has tasks a and b at station 1, and c at station 2.</summary>
    internal static Balance Of(string stations, Func<Line, Line> change = null)
    {
        TaskPlace[] places =
        [
            .. stations.Split(' ').SelectMany((tasks, k) => tasks.Select(task => new TaskPlace($"{task}", k + 1))),
        ];
        var line = new Line
        {
            CycleTime = 4,
            TimeUnit = "s",
            Tasks = [.. places.Select(place => new WorkTask(place.Task, 1))],
        };
        return Planner.Measure(change?.Invoke(line) ?? line, places);
    }

    [Theory]
    [InlineData("ab cd ef", "ab cd ef", "No task moves")]
    [InlineData("a bc de", "abc de", "1 move")]
    [InlineData("abc de", "x abc de", "1 new task")]
    [InlineData("ab cd ef", "cde f", "1 move and 2 removed tasks")]
    [InlineData("ab cde", "cde ab", "2 moves")]
    public void A_renumbered_station_is_not_a_move(string before, string after, string tally) =>
        Assert.Equal(tally, Rearrangement.Between(Of(before), Of(after)).Tally());

    [Fact]
    public void Listed_stations_keep_their_numbers()
    {
        static Line Listed(Line line) => line with { Stations = [new(), new(), new()] };

        Assert.Equal(
            ["b", "c", "d", "e"],
            Rearrangement.Between(Of("a bc de", Listed), Of("abc de", Listed)).Moves.Select(move => move.Task.Id)
        );
    }

    [Fact]
    public void A_change_of_side_is_a_move_only_between_sided_lines()
    {
        static Balance Sided(string side) =>
            Of("ab", line =>
                line with
                {
                    Layout = Layout.TwoSided,
                    Tasks = [line.Tasks[0] with { Side = "left" }, line.Tasks[1] with { Side = side }],
                }
            );

        Assert.Equal("b", Assert.Single(Rearrangement.Between(Sided("left"), Sided("right")).Moves).Task.Id);
        Assert.Empty(Rearrangement.Between(Of("ab"), Sided("right")).Moves);
    }

    [Fact]
    public void A_task_that_gains_or_loses_its_station_is_listed()
    {
        var (whole, partial) = (Of("a b"), Of("a", line => line with { Tasks = [.. line.Tasks, new("b", 1)] }));

        Assert.Equal(
            ["b", "2", "none"],
            Assert.Single(Rearrangement.Between(whole, partial).Parts("the old").OfType<TablePart>().Single().Rows)
        );
        Assert.Equal(
            ["b", "none", "2 (new)"],
            Assert.Single(Rearrangement.Between(partial, whole).Parts("the old").OfType<TablePart>().Single().Rows)
        );
    }

    [Fact]
    public void The_moves_are_those_that_a_rebalancing_counts()
    {
        var today = Of("a bc def g hi");

        var result = Planner.Rebalance(
            today.Line with
            {
                Operators = 3,
            },
            new() { Today = PlaceLists.Of(today) },
            new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(1) }
        );

        Assert.NotEmpty(result.Moves);
        Assert.Equal(
            result.Moves.Select(move => move.Task.Id),
            Rearrangement.Between(today, result.Balance).Moves.Select(move => move.Task.Id)
        );
    }
}
