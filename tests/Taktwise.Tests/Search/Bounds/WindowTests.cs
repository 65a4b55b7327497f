using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Bounds;

public class WindowTests
{
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void By_brute_force_no_balance_has_a_task_outside_its_window_or_fewer_operators_than_the_bound(Layout layout)
    {
        var dropped = 0;
        var lines =
            from first in RandomLines.RulesFor(layout)
            from second in RandomLines.RulesFor(layout)
            from seed in Enumerable.Range(0, 3 * RuleMixes.Scale)
            let tie = first < second ? Rules.Positions : Rules.Positions | Rules.Equipment
            select RandomLines.Make(
                seed,
                layout,
                Objective.Operators,
                first | second | tie,
                layout == Layout.Straight ? 7 : 5
            );
        foreach (var line in lines)
        {
            if (TrialOf(line) is not { Windows: { } windows } trial || Oracle.Best(line) is not { } fewest)
                continue;
            Assert.True(WindowBound.Of(trial, windows) <= fewest, RandomLines.Describe(line));
            foreach (var (index, task) in line.Tasks.Index())
            {
                var job = trial.Problem.JobOf[index];
                var inside = Enumerable
                    .Range(0, windows.Stages)
                    .Where(stage => windows.Has(job, stage))
                    .Select(windows.PositionOf)
                    .ToList();
                Assert.True(
                    inside.Min() >= windows.FirstPosition(job) && inside.Max() <= windows.LastPosition(job),
                    RandomLines.Describe(line)
                );
                var allowed = task.Stations.Count > 0 ? task.Stations : Enumerable.Range(1, windows.Positions);
                int[] outside = [.. allowed.Where(position => !inside.Contains(position - 1))];
                if (outside.Length == 0)
                    continue;
                var forced = line with
                {
                    Tasks = [.. line.Tasks.Select(each => each == task ? task with { Stations = outside } : each)],
                };
                Assert.True(Oracle.Best(forced) is null, RandomLines.Describe(forced));
                dropped++;
            }
        }

        Assert.True(dropped > 100, $"{dropped}");
    }

    [Fact]
    public void The_work_after_a_tied_task_puts_off_its_successors_on_the_model_that_has_most()
    {
        var trial = TrialOf(
            Sited(5) with
            {
                Models = [new("x", 1), new("y", 1)],
                Tasks =
                [
                    new("tied", 4) { Stations = [2, 3] },
                    new("long on y", new TaskTime(new Dictionary<string, decimal> { ["x"] = 1, ["y"] = 7 }))
                    {
                        After = ["tied"],
                    },
                    new("last", 10) { After = ["long on y"] },
                ],
            }
        );

        Assert.Equal(
            [(1, 2), (2, 3), (3, 4)],
            Enumerable.Range(0, 3).Select(job => (trial.Windows.First(job), trial.Windows.Last(job)))
        );
        Assert.Equal([2, 3, 4], trial.Deadlines.ByJob);
    }

    [Fact]
    public void A_task_is_kept_from_a_position_that_a_fixed_task_fills_or_bars()
    {
        var trial = TrialOf(
            Sited(3) with
            {
                Apart =
                [
                    ["small", "free"],
                ],
                Tasks = [new("large", 8) { Stations = [1] }, new("small", 1) { Stations = [3] }, new("free", 3)],
            }
        );

        var job = trial.Problem.JobOf[2];
        Assert.Equal((1, 1), (trial.Windows.First(job), trial.Windows.Last(job)));
    }

    [Fact]
    public void Stretches_that_share_no_position_add_up()
    {
        WorkTask Tied(string id, int first) => new(id, 4) { Stations = [first, first + 1] };
        var trial = TrialOf(
            Sited(4) with
            {
                Tasks = [Tied("a", 1), Tied("b", 1), Tied("c", 1), Tied("d", 3), Tied("e", 3), Tied("f", 3)],
            }
        );

        Assert.Equal(4, WindowBound.Of(trial, trial.Windows));
    }

    [Fact]
    public void The_tasks_of_a_tool_must_fit_the_positions_that_have_it()
    {
        StationSite press = new() { Equipment = ["press"] };
        var line = Sited(0) with
        {
            Stations = [press, new(), press],
            Tasks = [.. "abcdefg".Select(id => new WorkTask($"{id}", 3) { Needs = ["press"] })],
        };

        var trial = TrialOf(line);

        Assert.Equal(WindowBound.Impossible, WindowBound.Of(trial, trial.Windows));
    }

    [Fact]
    public void The_tasks_of_a_stretch_must_keep_its_limits_and_fit_its_sides()
    {
        var kilos = new Dictionary<string, decimal> { ["kg"] = 2 };
        WorkTask Tied(string id, int time) => new(id, time) { Stations = [1, 2] };
        var heavy = Sited(4) with
        {
            Limits = kilos,
            Tasks = [.. "ab".Select(id => Tied($"{id}", 1) with { Quantities = kilos })],
        };
        var sided = Sited(4) with
        {
            Layout = Layout.TwoSided,
            Tasks =
            [
                .. "abc".Select(id => Tied($"{id}", 4) with { Side = "left" }),
                Tied("d", 1) with
                {
                    Side = "right",
                },
            ],
        };

        Assert.Equal(
            [2, 3],
            new[] { heavy, sided }.Select(TrialOf).Select(trial => WindowBound.Of(trial, trial.Windows))
        );
    }

    // Models are handled several at a time, and the brute force's lines have too few to reach a second vector.
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void Models_without_work_change_no_window_and_no_optimum(Layout layout)
    {
        for (var seed = 0; seed < 40 * RuleMixes.Scale; seed++)
        {
            var line = RandomLines.Make(seed, layout, Objective.Operators, Rules.Models | Rules.Positions, 7);
            var idle = Enumerable.Range(0, 6 + (seed % 4)).Select(number => new Model($"idle {number}", 1));
            TaskTime EachModel(WorkTask task) =>
                new(line.Models.ToDictionary(model => model.Id, model => task.Time.For(model.Id)));
            var padded = line with
            {
                Models = [.. idle, .. line.Models],
                Tasks = [.. line.Tasks.Select(task => task with { Time = EachModel(task) })],
            };

            Assert.Equal(StagesOf(line), StagesOf(padded));
            Assert.Equal(
                Balancer.Solve(line, RuleMixes.OneThread).Value,
                Balancer.Solve(padded, RuleMixes.OneThread).Value
            );
        }
    }

    private static (int, int)[] StagesOf(Line line) =>
        TrialOf(line) is { Windows: { IsContradictory: false } windows } trial
            ? Array.ConvertAll(trial.Problem.JobOf, job => (windows.First(job), windows.Last(job)))
            : [];

    private static Line Sited(int positions) =>
        new()
        {
            CycleTime = 10,
            Stations = [.. Enumerable.Repeat(new StationSite(), positions)],
            Tasks = [],
        };

    private static Trial TrialOf(Line line)
    {
        var problem = new ProblemCompiler(line).Exact(null);
        return new(problem, line.CycleLimit.Value / problem.Tick);
    }
}
