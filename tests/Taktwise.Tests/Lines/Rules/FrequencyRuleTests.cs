using Taktwise.Planning;
using Taktwise.Simulation;
using Taktwise.Testing;
using Taktwise.Tests.Search;

namespace Taktwise.Tests.Lines;

public class FrequencyRuleTests
{
    private static readonly SolveOptions Exact = new()
    {
        Threads = 1,
        Polish = false,
        TimeLimit = TimeSpan.FromMinutes(2),
    };

    private static readonly Line Screws = new()
    {
        CycleTime = 20,
        Tasks =
        [
            new("screw", 3)
            {
                Frequency = 4,
                CurrentStation = 1,
                StandardDeviation = 0.5m,
            },
            new("cover", 9) { After = ["screw"], CurrentStation = 1 },
            new("box", 40)
            {
                Frequency = 0.25m,
                After = ["cover"],
                CurrentStation = 2,
            },
        ],
    };

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void With_each_other_rule_a_line_solves_as_if_its_times_were_multiplied_out(Layout layout)
    {
        foreach (var (seed, rules) in RandomLines.RulesFor(layout).Index())
        {
            foreach (var objective in Objectives.Unpriced)
            {
                var line = RandomLines.Make(seed, layout, objective, rules, 5);

                var plain = Balancer.Solve(line, Exact);
                var repeated = Balancer.Solve(Frequencies.Of(line, seed), Exact);

                Assert.Equal((plain.Status, plain.Value), (repeated.Status, repeated.Value));
            }
        }
    }

    [Fact]
    public void Todays_loads_and_a_rebalancing_count_every_repeat()
    {
        Assert.Equal([21, 10], Planner.Measure(Screws).Stations.Select(station => station.CycleTime));
        Assert.Equal("cover", Assert.Single(Planner.Rebalance(Screws).Moves).Task.Id);
    }

    [Fact]
    public void A_published_method_counts_every_repeat()
    {
        var result = Balancer.Solve(Screws, Exact with { Method = PublishedMethod.Named("antbal") });

        Assert.Equal([12, 19], result.Balance.Stations.Select(station => station.CycleTime));
    }

    [Fact]
    public void The_deviation_grows_with_the_frequency()
    {
        var sure = Screws with { Confidence = 0.95m };
        var plain = sure with
        {
            Tasks = [new("screw", 12) { CurrentStation = 1, StandardDeviation = 2 }, .. Screws.Tasks.Skip(1)],
        };

        Assert.Equal(Planner.Measure(plain).CycleTime, Planner.Measure(sure).CycleTime);
        Assert.Equal(
            Simulator.Run(Planner.Measure(plain), new() { Units = 200 }).Throughput.Mean,
            Simulator.Run(Planner.Measure(sure), new() { Units = 200 }).Throughput.Mean
        );
    }

    [Fact]
    public void A_product_with_too_many_decimals_is_rounded_up()
    {
        var task = new WorkTask("pallet", 12.5m) { Frequency = 0.083333333m };

        Assert.Equal(1.041666663m, task.LongestTime);
    }

    [Theory]
    [InlineData(-1, 3, "The frequency of task a is -1. It cannot be negative.")]
    [InlineData(1000, 2_000_000, "The time of task a, times its frequency, is more than")]
    public void A_frequency_out_of_range_is_a_fault(int frequency, int time, string message)
    {
        var line = new Line { CycleTime = 9, Tasks = [new("a", time) { Frequency = frequency }] };

        Assert.StartsWith(message, Assert.Single(LineValidator.Check(line)).Message);
    }

    [Fact]
    public void Models_that_differ_in_a_frequency_are_not_merged()
    {
        var once = new Line { Tasks = [new("screw", 3)] };
        var often = new Line { Tasks = [new("screw", 3) { Frequency = 4 }] };

        var refusal = Assert.Throws<LineException>(() => Line.Merge([(new("A", 1), once), (new("B", 1), often)]));

        Assert.Contains("the frequency of task screw: A has 1; B has 4", refusal.Message);
        Assert.Equal(4, Line.Merge([(new("A", 1), often), (new("B", 1), often)]).Tasks[0].Frequency);
    }
}
