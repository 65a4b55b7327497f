using Taktwise.Planning;
using Taktwise.Search;
using Taktwise.Testing;
using Taktwise.Tests.Search;
using static Taktwise.Tests.Planning.Rebalancing.MoveOracle;

namespace Taktwise.Tests.Planning.Rebalancing;

public class RebalanceTests
{
    public static TheoryData<Layout, Rules, int> Kinds =>
        new()
        {
            { Layout.Straight, Rules.Models | Rules.Together | Rules.Apart, 6 },
            { Layout.Straight, Rules.Replicas | Rules.Unattended | Rules.Average, 6 },
            { Layout.Straight, Rules.Speed | Rules.Equipment | Rules.Limits, 6 },
            { Layout.U, Rules.Models | Rules.Replicas, 4 },
            { Layout.U, Rules.Models | Rules.Speed, 5 },
            { Layout.U, Rules.Positions | Rules.EquipmentKinds, 4 },
            { Layout.TwoSided, Rules.Sides | Rules.Unattended, 4 },
            { Layout.TwoSided, Rules.Synchronous | Rules.Speed, 4 },
            { Layout.MultiSided, Rules.Sides | Rules.Apart, 4 },
        };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_moves_agree_with_brute_force(Layout layout, Rules rules, int tasks)
    {
        for (var seed = 1; seed <= 11 * RuleMixes.Scale; seed++)
            AssertFewestMoves(seed, layout, rules, tasks);
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void Under_every_pair_of_rules_the_moves_agree_with_brute_force(Layout layout)
    {
        var single = RandomLines.RulesFor(layout);
        var pairs = single.SelectMany(first => single.Select(second => first | second)).Distinct().ToList();
        foreach (var (seed, rules) in Enumerable.Repeat(pairs, RuleMixes.Scale).SelectMany(each => each).Index())
        {
            // Named positions and chosen replicas multiply what the brute force must try.
            var tasks =
                (layout == Layout.Straight ? 5 : 4)
                - (
                    layout == Layout.MultiSided && seed % 3 > 0 ? 1
                    : (rules & (Rules.Positions | Rules.ChosenReplicas)) != 0 ? 1
                    : 0
                );
            AssertFewestMoves(seed, layout, rules, tasks);
        }
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void With_workers_under_each_rule_the_moves_agree_with_brute_force(Layout layout)
    {
        var mixes = RandomLines
            .RulesFor(layout)
            .Prepend(Rules.None)
            .SelectMany(rule => RandomLines.People.Select(people => rule | people))
            .ToList();
        foreach (var (seed, rules) in Enumerable.Repeat(mixes, RuleMixes.Scale).SelectMany(each => each).Index())
            AssertFewestMoves(seed + (seed / 2), layout, rules, layout == Layout.Straight ? 4 : 3);
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void With_set_ups_under_each_rule_the_moves_agree_with_brute_force(Layout layout)
    {
        var mixes = RandomLines.RulesFor(layout).Concat([Rules.None, Rules.Workers]).ToList();
        foreach (var (seed, rules) in Enumerable.Repeat(mixes, RuleMixes.Scale).SelectMany(each => each).Index())
            AssertFewestMoves(
                seed,
                layout,
                rules | RandomLines.Changeovers[seed % 3 / 2],
                layout == Layout.Straight ? 4 : 3
            );
    }

    /// <summary>Full lines of nine tasks, where the bound from the work to be taken in decides the proof.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void An_absence_from_a_full_line_agrees_with_brute_force(int percent)
    {
        for (var seed = 1; seed <= 25 * RuleMixes.Scale; seed++)
        {
            var random = new Random(seed);
            var (times, before) = (new int[9], new int[9]);
            for (var k = 0; k < 9; k++)
                (times[k], before[k]) = (random.Next(2, 20), random.Next(-k - 1, k));
            int Home(int task) => task * 4 / 9;
            var line = new Line
            {
                Operators = 3,
                Tasks =
                [
                    .. times.Select(
                        (time, k) =>
                            new WorkTask($"{k}", time)
                            {
                                After = before[k] < 0 ? [] : [$"{before[k]}"],
                                CurrentStation = Home(k) + 1,
                            }
                    ),
                ],
            };
            var matches = Tuples(3, 5)
                .Where(match =>
                    match.Where(old => old < 4).SequenceEqual(match.Where(old => old < 4).Distinct().Order())
                )
                .ToList();
            var all = Tuples(9, 3)
                .Where(jobSlots => Enumerable.Range(0, 9).All(k => before[k] < 0 || jobSlots[before[k]] <= jobSlots[k]))
                .Select(jobSlots =>
                    (
                        JobSlots: jobSlots,
                        Cycle: Enumerable
                            .Range(0, 3)
                            .Max(station => times.Where((_, k) => jobSlots[k] == station).Sum())
                    )
                )
                .ToList();
            var shortest = all.Min(each => each.Cycle);
            var fewest = all.Where(each => each.Cycle * 100 <= shortest * (100 + percent))
                .Min(each =>
                    matches.Min(match => each.JobSlots.Where((jobSlot, k) => match[jobSlot] != Home(k)).Count())
                );
            var result = Planner.Rebalance(line, new() { CycleTolerance = percent / 100m }, Patient);
            Assert.Equal(
                (SolveStatus.Optimal, shortest, fewest),
                (result.Status, (int)result.ShortestCycleTime, result.Moves.Count)
            );
        }
    }

    [Fact]
    public void By_default_a_slightly_longer_cycle_saves_moves()
    {
        var line = new Line
        {
            Operators = 2,
            Tasks =
            [
                new("a", 50) { CurrentStation = 1 },
                new("b", 51) { CurrentStation = 1 },
                new("c", 49) { CurrentStation = 2 },
                new("d", 50) { CurrentStation = 2 },
            ],
        };
        var (gentle, strict) = (
            Planner.Rebalance(line, null, Patient),
            Planner.Rebalance(line, new() { CycleTolerance = 0 }, Patient)
        );
        Assert.Equal((0, 101m, 100m), (gentle.Moves.Count, gentle.Balance.CycleTime, gentle.ShortestCycleTime));
        Assert.Equal((2, 100m), (strict.Moves.Count, strict.Balance.CycleTime));
    }

    [Fact]
    public void The_relaxation_sees_that_no_single_task_fits_the_room_that_is_left()
    {
        // Closing the last station leaves room of 2 at each other, and its tasks take 4: each needs a swap.
        decimal[][] stations =
        [
            [6, 2],
            [6, 2],
            [6, 2],
            [6, 2],
            [4, 4],
        ];
        WorkTask[] tasks =
        [
            .. stations.SelectMany(
                (times, at) =>
                    times.Select((time, turn) => new WorkTask($"{at}.{turn}", time) { CurrentStation = at + 1 })
            ),
        ];
        var today = new Baseline(
            Planner.Measure(
                new Line
                {
                    CycleTime = 10,
                    Operators = 4,
                    Tasks = tasks,
                }
            ),
            []
        );
        var search = new MoveSearch(today, 10L, 4, tasks.Length, new(Patient, default));

        MoveRelaxation.For(search).Run(10_000_000);

        Assert.Equal(4, search.Bound);
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void Annealing_meets_a_shorter_cycle_on_a_plant_line_with_few_moves(Layout layout)
    {
        var (line, planted) = Plants.Make(layout, tasks: 300);
        var cycle = planted.CycleTime - 0.3m;
        var today = new Baseline(Planner.Measure(line with { CycleTime = cycle }, Today.Places(planted)), []);
        var search = new MoveSearch(today, cycle, planted.Operators, line.Tasks.Count, new(Patient, default));

        new MoveAnnealer(search, new SplitMix(1), null).Run(effort: 8);

        Assert.InRange(search.Best.Moves.Length, 1, 20);
    }

    [Fact]
    public void A_target_that_cannot_be_met_comes_with_its_ways_out()
    {
        var line = new Line
        {
            CycleTime = 10,
            Operators = 1,
            Tasks = [new("a", 6) { CurrentStation = 1 }, new("b", 6) { CurrentStation = 2 }],
        };

        var result = Planner.Rebalance(line, null, Patient);

        Assert.Equal(
            (SolveStatus.Infeasible, 12m, 12m),
            (result.Status, result.WaysOut[0].CycleTime, result.Nearest.CycleTime)
        );
    }

    [Fact]
    public void Closing_a_station_in_mid_line_moves_only_its_own_tasks()
    {
        decimal[] times = [6, 2, 9, 9, 9];
        var line = new Line
        {
            CycleTime = 10,
            Operators = 4,
            Tasks =
            [
                .. times.Select(
                    (time, k) =>
                        new WorkTask($"{k}", time) { After = k > 0 ? [$"{k - 1}"] : [], CurrentStation = k + 1 }
                ),
            ],
        };
        var result = Planner.Rebalance(line, new() { Pinned = ["0", "4"] }, Patient);
        Assert.Equal("1", Assert.Single(result.Moves).Task.Id);
        Assert.Equal(5, result.FormerPositions[4]);
    }
}
