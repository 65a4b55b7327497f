using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Local;

public class StretchTests
{
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void Any_balance_of_a_stretch_fits_back_into_the_line(Layout layout)
    {
        var replaced = 0;
        foreach (
            var line in RuleMixes
                .Of(layout, Objective.Operators, 1)
                .Where(line => !RuleMixes.HasInstantSynchronousTask(line))
        )
        {
            if (Balancer.Solve(line, RuleMixes.OneThread with { Explains = false }).Found is not { } balance)
                continue;
            var index = new LineIndex(line);
            var floor = Enumerable.Range(0, balance.Stations[^1].Position).ToArray();
            var stations = Assignments.Of(index, balance).Stations;
            var positions = Array.ConvertAll(floor, position =>
                stations.Where(station => station.Position == position + 1).ToList()
            );
            foreach (var first in floor)
            {
                var stretch = new Stretch(line, positions, floor, first, Math.Min(first + 1, floor[^1]));
                if (stretch.Tasks.Length == 0)
                    continue;

                // The stretch has a balance already, and is now searched with the opposite aim to give another.
                using var run = new Run(
                    stretch.AsLine(line.CycleLimit.Value, index) with
                    {
                        Objective = Objective.Cycle,
                    },
                    RuleMixes.OneThread.Settings,
                    default
                );
                new Engine(run).Search(steps => steps > 2_000_000);
                replaced += stretch.Replace(run.Standing.Best.Assignment) ? 1 : 0;
                Assert.True(
                    Evaluator.Evaluate(index, new([.. positions.SelectMany(each => each)])).BrokenRules.Count == 0,
                    RandomLines.Describe(line)
                );
            }
        }

        Assert.True(replaced > 80, $"{replaced}");
    }

    [Fact]
    public void An_overloaded_station_is_mended_with_its_neighbours()
    {
        decimal[] times = [7, 4, 6, 3, 5, 5];
        var line = new Line
        {
            CycleTime = 10,
            Tasks = [.. times.Select((time, task) => new WorkTask($"{task}", time))],
        };
        Assignment start = new([
            .. Enumerable.Range(0, 3).Select(at => new AssignedStation(at + 1, 0, [new(2 * at), new((2 * at) + 1)])),
        ]);
        using var run = new Run(line, RuleMixes.OneThread.Settings, default);
        var allocation = Allocator.Exactly(new ProblemCompiler(line).Exact(null), start, new SplitMix(1));

        var mended = new StretchSolver(run, allocation, 10L, new SplitMix(1)).Mend([0], allowance: 5_000_000);

        Assert.Equal([10m, 10m, 10m], Evaluator.Evaluate(line, mended).Stations.Select(station => station.Load));
    }
}
