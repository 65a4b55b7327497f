using Taktwise.Editing;
using Taktwise.Planning;
using Taktwise.Tests.Search;

namespace Taktwise.Tests.Editing;

public class MoverTests
{
    private static readonly Line Chain = new()
    {
        CycleTime = 10,
        Tasks = [new("a", 4), new("b", 4) { After = ["a"] }, new("c", 4) { After = ["b"] }, new("d", 7)],
    };

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void A_station_lights_up_exactly_where_the_move_keeps_every_rule(Layout layout)
    {
        var seen = new HashSet<Fit>();
        foreach (var line in RuleMixes.Of(layout, Objective.Operators, 1).Where((_, k) => k % 3 == 0))
        {
            if (Balancer.Solve(line, RuleMixes.OneThread) is not { HasBalance: true, Balance: var balance })
                continue;
            foreach (var mover in line.Tasks.Select(task => new Mover(balance, task.Id)))
            {
                foreach (var (destination, fit) in mover.Fits(Destination.All(balance).Select(Destination.Of)))
                {
                    var moved = Today.Measure(line, mover.To(destination));
                    Assert.True(
                        moved.BrokenRules.Count == 0 == (fit == Fit.Fits),
                        $"{fit} at {destination}: {string.Join(' ', moved.BrokenRules)}"
                    );
                    seen.Add(fit);
                }
            }
        }

        Assert.Equal(3, seen.Count);
    }

    [Fact]
    public void A_moved_task_takes_its_turn_before_its_successors()
    {
        var balance = Today.Measure(Chain, [new("a", 1), new("b", 2), new("c", 3), new("d", 4)]);

        Assert.Equal(
            ["a", "b"],
            Today
                .Measure(Chain, new Mover(balance, "a").To(new(2, null)))
                .Stations[0]
                .Tasks.Select(placed => placed.Task.Id)
        );
    }

    [Fact]
    public void A_rule_that_is_broken_elsewhere_does_not_darken_a_station()
    {
        var balance = Today.Measure(Chain, [new("b", 1), new("a", 2), new("c", 3), new("d", 4)]);

        Assert.Equal(
            [Fit.Overloads, Fit.Overloads, Fit.Overloads, Fit.Fits, Fit.Fits],
            new Mover(balance, "d").Fits(Destination.All(balance).Select(Destination.Of)).Values
        );
    }

    [Fact]
    public void A_new_station_shifts_the_later_ones_and_closing_up_removes_gaps()
    {
        var balance = Today.Measure(Chain, [new("a", 1), new("b", 1), new("c", 2), new("d", 5)]);
        var split = Today.Measure(Chain, Rearranging.SplitOff(balance, "b"));

        Assert.Equal([1, 2, 3, 6], split.Stations.Select(station => station.Position));
        Assert.Equal([1, 2, 3, 4], Rearranging.CloseUp(split).Select(place => place.Position));
        Assert.Null(Rearranging.Swap(balance, "b", 1));
        Assert.Equal(["b", "a", "c", "d"], Rearranging.Swap(balance, "b", -1).Select(place => place.Task));
    }
}
