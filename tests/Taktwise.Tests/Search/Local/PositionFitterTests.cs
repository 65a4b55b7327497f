using Taktwise.Planning;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Local;

public class PositionFitterTests
{
    [Theory]
    [InlineData(Layout.U, 400)]
    [InlineData(Layout.TwoSided, 725)]
    [InlineData(Layout.MultiSided, 400)]
    public void A_valid_line_known_only_by_its_positions_breaks_no_rule(Layout layout, int tasks)
    {
        var (line, planted) = Plants.Make(layout, tasks);

        var today = Planner.Measure(line);

        Assert.Empty(today.BrokenRules);
        Assert.Equal(planted.Operators, today.Operators);
        Assert.All(today.Stations, station =>
            Assert.All(station.Tasks, placed => Assert.Equal(station.Position, placed.Task.CurrentStation))
        );
    }

    [Theory]
    [InlineData(Layout.U)]
    [InlineData(Layout.TwoSided)]
    [InlineData(Layout.MultiSided)]
    public void Under_every_pair_of_rules_the_positions_of_a_balance_are_enough(Layout layout)
    {
        var fitted = 0;
        foreach (
            var line in RuleMixes
                .Of(layout, Objective.Operators, 2)
                .Where(line => !RuleMixes.HasInstantSynchronousTask(line))
        )
        {
            if (Balancer.Solve(line, RuleMixes.OneThread with { Explains = false }).Found is not { } balance)
                continue;
            var positions = Today.Places(balance).ToDictionary(place => place.Task, place => place.Position);

            var today = Planner.Measure(
                line with
                {
                    Tasks = [.. line.Tasks.Select(task => task with { CurrentStation = positions[task.Id] })],
                }
            );

            Assert.True(
                today.BrokenRules.Count == 0,
                $"{string.Join(' ', today.BrokenRules)} {RandomLines.Describe(today.Line)}"
            );
            fitted++;
        }

        Assert.True(fitted > 80, $"{fitted}");
    }

    [Fact]
    public void Only_the_rules_that_the_positions_themselves_break_are_named()
    {
        var (line, _) = Plants.Make(Layout.TwoSided, 200);
        var late = line.Tasks.MaxBy(task => task.CurrentStation);
        WorkTask early = new("early", 0) { After = [late.Id], CurrentStation = 1 };

        var today = Planner.Measure(line with { Tasks = [.. line.Tasks, early] });

        Assert.StartsWith("Task early (station 1", Assert.Single(today.BrokenRules));
    }

    [Fact]
    public void A_side_that_was_given_is_kept_though_the_other_would_fit()
    {
        var line = new Line
        {
            Layout = Layout.TwoSided,
            CycleTime = 10,
            Tasks = [new("a", 6), new("b", 6), new("c", 1)],
        };

        var today = Planner.Measure(line, [new("a", 1) { Side = "left" }, new("b", 1) { Side = "left" }, new("c", 1)]);

        Assert.Contains("station 1 (left) takes", Assert.Single(today.BrokenRules));
    }
}
