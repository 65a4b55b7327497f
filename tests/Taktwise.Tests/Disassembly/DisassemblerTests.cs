using Taktwise.Disassembly;

namespace Taktwise.Tests.Disassembly;

public class DisassemblerTests
{
    private static readonly DisassemblyOptions Unhurried = new() { TimeLimit = TimeSpan.FromHours(1) };

    /// <summary>
    /// The case comes off by one task, which fails a quarter of the time, and frees a cell that must come out.
    /// </summary>
    private static readonly Line Torch = new()
    {
        CycleTime = 10,
        Operators = 2,
        Tasks = [new("open", 10), new("pull", 10)],
        Disassembly = new()
        {
            StationCost = 1,
            Tasks =
            [
                new("open")
                {
                    Splits = "torch",
                    Into = ["case", "core"],
                    FailureChance = 0.25m,
                    Destructive = new(4) { Stations = [2], ValueLost = 3 },
                },
                new("pull")
                {
                    Splits = "core",
                    Into = ["cell", "lamp"],
                    Cost = 2,
                },
            ],
            Parts = [new("case") { Value = 5 }, new("cell") { Value = -1, Hazardous = true }],
        },
    };

    public static TheoryData<DisassemblyGoal, bool> Goals =>
        new()
        {
            { DisassemblyGoal.Imbalance, false },
            { DisassemblyGoal.Imbalance, true },
            { DisassemblyGoal.Stations, true },
            { DisassemblyGoal.Profit, true },
        };

    [Theory]
    [MemberData(nameof(Goals))]
    public void The_search_ranks_and_recovers_as_the_enumeration_does(DisassemblyGoal goal, bool hard)
    {
        var (planned, recovered) = (0, 0);
        for (var seed = 0; seed < 200; seed++)
        {
            var line = SmallProducts.Make(seed);
            if (goal != DisassemblyGoal.Imbalance && seed % 5 == 0 && line.Tasks.Count < 5)
                line = line with { Operators = null };
            var options = Unhurried with { Goal = goal, HardCycle = hard, RunnersUp = seed % 7 % 4 };
            var (fast, slow) = (
                Disassembler.Solve(line, options),
                Disassembler.Solve(line, options with { Enumerate = true })
            );

            Assert.Equal((seed, slow.Status, true), (seed, fast.Status, fast.IsRankingProved));
            Assert.Equal(
                slow.Plans.Select(plan => (seed, plan.Value(goal), plan.Sequence)),
                fast.Plans.Select(plan => (seed, plan.Value(goal), plan.Sequence))
            );
            if (fast.Plans is not [var best, ..])
                continue;
            planned++;
            for (var turn = 0; turn < best.Steps.Count; turn++)
            {
                var situation = Situation.Start.Failing(best, turn);
                if (Compare(situation) is { Steps.Count: > 0 } next)
                    Compare(situation.Failing(next, seed % next.Steps.Count));
            }

            DisassemblyPlan Compare(Situation situation)
            {
                static Attempt[] Told(IEnumerable<DisassemblyStep> steps) =>
                    [
                        .. steps.Select(step => new Attempt(step.Task.Id)
                        {
                            Destructive = step.Destructive,
                            Station = step.Station,
                            Time = step.Time,
                        }),
                    ];
                var (found, wanted) = (
                    fast.Recover(situation.Station, Told(situation.Done), Told(situation.Failed)),
                    Recoveries.Decide(slow.Problem, situation, best)
                );
                Assert.Equal(
                    (seed, wanted.Plan.Value(goal), wanted.HazardRemains, true),
                    (seed, found.Plan.Value(goal), found.HazardRemains, found.IsProved)
                );
                Assert.All(found.Plan.Steps, step =>
                    Assert.True(step.Station >= situation.Station && situation.Leaves(step.Way))
                );
                recovered++;
                return found.Plan;
            }
        }

        Assert.True(planned > 70 && recovered > 150, $"Only {planned} plans and {recovered} recoveries were compared.");
    }

    [Theory]
    [MemberData(nameof(Goals))]
    public void A_search_that_is_cut_short_states_a_true_bound(DisassemblyGoal goal, bool hard)
    {
        var options = Unhurried with { Goal = goal, HardCycle = hard, RunnersUp = 0 };
        foreach (
            var line in Enumerable.Range(1, 8).Select(seed => WithoutChances(ProductGenerator.Generate(30, 5, seed)))
        )
        {
            var (whole, cut) = (
                Disassembler.Solve(line, options),
                Disassembler.Solve(line, options, new(canceled: true))
            );

            Assert.Contains(cut.Status, new[] { whole.Status, SolveStatus.Feasible, SolveStatus.Unknown });
            if (cut.Bound is not { } bound)
                continue;
            var value = cut.Plans[0].Value(goal).ToDouble();
            Assert.InRange(whole.Plans[0].Value(goal).ToDouble(), Math.Min(bound, value), Math.Max(bound, value));
        }
    }

    [Fact]
    public void A_product_with_over_a_million_sequences_is_proved()
    {
        var result = Disassembler.Solve(WithoutChances(ProductGenerator.Generate(60, 8, 1)), Unhurried);

        Assert.Equal((60, SolveStatus.Optimal, 0), (result.Line.Tasks.Count, result.Status, result.Gap));
        Assert.True(result.Sequences > 1_000_000);
    }

    [Fact]
    public void The_expectation_weighs_each_recovery_by_its_chance()
    {
        var result = Disassembler.Solve(Torch, Unhurried);

        // After the failure, station 2 cuts the case and pulls the cell: 14 against 10, and 3 less in value.
        Assert.Equal((0, 0m), (result.Plans[0].Imbalance, result.Plans[0].Profit));
        Assert.Equal((4, -0.75, 1), (result.Expected.Imbalance, result.Expected.Profit, result.Expected.Coverage));
        Assert.Equal(
            [RecoveryAction.Destructive, RecoveryAction.Abandon],
            result.FailureTable().Select(row => row.Decision.Action)
        );
        Assert.Equal([false, true], result.FailureTable().Select(row => row.Decision.HazardRemains));
    }

    [Fact]
    public void A_stopped_search_follows_no_more_failures_and_says_how_much_it_covers()
    {
        var result = Disassembler.Solve(Torch, Unhurried, new(canceled: true));

        Assert.Equal((0.75, result.Plans[0].Imbalance), (result.Expected.Coverage, result.Expected.Imbalance));
    }

    [Theory]
    [InlineData(true, 2, 0)]
    [InlineData(false, 1, 4)]
    public void Profit_stops_early_unless_a_hazardous_part_is_still_inside(bool hazardous, int steps, int profit)
    {
        var line = Torch with
        {
            Disassembly = Torch.Disassembly with
            {
                Parts = [Torch.Disassembly.Parts[0], new("cell") { Value = -1, Hazardous = hazardous }],
            },
        };

        var plan = Disassembler.Solve(line, Unhurried with { Goal = DisassemblyGoal.Profit }).Plans[0];

        Assert.Equal((steps, profit), (plan.Steps.Count, plan.Profit));
    }

    [Fact]
    public void The_part_that_needs_the_most_products_sets_the_cycle_time()
    {
        var product = Torch.Disassembly with
        {
            Parts = [new("cell") { Demand = 99, Quantity = 2 }, new("lamp") { Demand = 40 }],
        };

        Assert.Equal(
            (Fraction)12m,
            Disassembler.Solve(Torch with { CycleTime = null, Horizon = 600, Disassembly = product }).Problem.Cycle
        );
    }

    [Fact]
    public void A_rule_that_cannot_be_kept_is_refused_by_name()
    {
        var message = Assert
            .Throws<LineException>(() =>
                Disassembler.Solve(
                    Torch with
                    {
                        Layout = Layout.U,
                        Apart =
                        [
                            ["open", "pull"],
                        ],
                    }
                )
            )
            .Message;

        Assert.Contains("\"layout\"", message);
        Assert.Contains("\"apart\"", message);
    }

    [Fact]
    public void The_balancer_refuses_a_disassembly_line() =>
        Assert.Contains("Plan it with Disassembler", Assert.Throws<LineException>(() => Balancer.Solve(Torch)).Message);

    [Theory]
    [InlineData("coer", "cell", "only one can be the whole product")]
    [InlineData("core", "torch,cell", "inside itself")]
    [InlineData("torch", "cell", "task open does not yield it")]
    [InlineData(null, "cell", "not in the AND/OR graph")]
    public void A_faulty_graph_is_explained(string? splits, string into, string words)
    {
        var product = Torch.Disassembly with
        {
            Tasks = [Torch.Disassembly.Tasks[0], new("pull") { Splits = splits, Into = into.Split(',') }],
        };

        Assert.Contains(
            words,
            Assert.Throws<LineException>(() => Disassembler.Solve(Torch with { Disassembly = product })).Message
        );
    }

    private static Line WithoutChances(Line line) =>
        line with
        {
            Disassembly = line.Disassembly with
            {
                Tasks = [.. line.Disassembly.Tasks.Select(task => task with { FailureChance = 0 })],
            },
        };
}
