using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Evaluation;

/// <summary>Values worked by hand, where the searches' tests would only show that two parts agree.</summary>
public class WorkedValuesTests
{
    [Fact]
    public void A_balance_exactly_at_every_limit_breaks_nothing()
    {
        var line = LineOf("a=4 b=6 c=10") with
        {
            CycleTime = 10,
            Operators = 2,
            MaxEquipmentKinds = 1,
            Limits = Kilos(5),
            Together =
            [
                ["a", "b"],
            ],
            Apart =
            [
                ["a", "c"],
            ],
        };
        line = line.With("a", task => task with { Needs = ["press"], Quantities = Kilos(5) });

        Assert.Empty(line.Evaluate("a b", "c").Breaches);
    }

    [Fact]
    public void A_full_station_is_not_blamed_with_an_overloaded_one()
    {
        var line = LineOf("a=10 b=11") with { CycleTime = 10 };

        Assert.Equal(2, Assert.Single(line.Evaluate("a", "b").Breaches).Position);
    }

    [Fact]
    public void A_breach_of_a_limit_names_only_the_tasks_that_count_towards_it()
    {
        var line = (LineOf("a=1 b=1") with { MaxEquipmentKinds = 1, Limits = Kilos(5) }).With("a", task =>
            task with
            {
                Needs = ["press", "oven"],
                Quantities = Kilos(6),
            }
        );

        Assert.Equal(["a", "a"], line.Evaluate("a b").Breaches.Select(breach => string.Concat(breach.Tasks)));
    }

    [Fact]
    public void The_most_tasks_counts_both_legs_and_is_not_raised_by_replicas()
    {
        var line = LineOf("a=15 b=1 c=0 d=1 e=1") with { Layout = Layout.U, ReplicateAbove = 10, MaxTasks = 2 };

        var breach = Assert.Single(line.Evaluate("a b|c", "d e").Breaches);

        Assert.Equal(("maxTasks", "too-many-tasks", 1, 1), (breach.Rule, breach.Code, breach.Position, breach.Amount));
        Assert.Equal(["a", "b", "c"], breach.Tasks);
        Assert.Equal("There are 3 tasks at station 1, but a station may have only 2.", breach.Message);
    }

    [Theory]
    [InlineData(1, 2, "no-such-side")]
    [InlineData(1, -1, "no-such-side")]
    [InlineData(0, 0, "no-such-position")]
    [InlineData(2, 0, "station-twice")]
    public void A_station_that_cannot_be_is_a_breach(int position, int side, string code)
    {
        var line = LineOf("a=1 b=1") with { Layout = Layout.TwoSided };

        var balance = Evaluator.Evaluate(
            line,
            new([new(2, 0, [new(0)]), new(position, side, [new(1)]), new(3, 0, [])])
        );

        Assert.Equal(code, Assert.Single(balance.Breaches).Code);
        Assert.Equal(2, balance.Stations.Count);
    }

    [Fact]
    public void A_synchronous_task_without_a_station_is_blamed_once()
    {
        var line = LineOf("a=1 b=1") with
        {
            Layout = Layout.TwoSided,
            Synchronous =
            [
                ["a", "b"],
            ],
        };

        Assert.Equal("no-station", Assert.Single(line.Evaluate("a").Breaches).Code);
    }

    [Fact]
    public void Both_legs_of_a_U_add_to_a_stations_loads()
    {
        var balance = (LineOf("a=5/1 b=2/6") with { Layout = Layout.U }).Evaluate("a | b");

        var station = Assert.Single(balance.Stations);
        Assert.Equal([Leg.Front, Leg.Back], station.Tasks.Select(task => task.Leg));
        Assert.Equal([7, 7], station.ModelLoads);
        Assert.Equal((7, 11), (station.Load, station.CycleTime));
        Assert.Equal(7.0 / 11, balance.Metrics.WeightedEfficiency, 1e-12);
        Assert.Null(LineOf("a=1").Evaluate("a").Stations[0].Tasks[0].Leg);
    }

    [Fact]
    public void The_measures_count_each_replica_as_an_operator()
    {
        // Two operators with 6 s each, and one with 9 s.
        var line = LineOf("a=24 b=9") with
        {
            CycleTime = 10,
            ReplicateAbove = 12,
            TimeUnit = "min",
            Stations = [new() { Speed = 2, Name = "Oven" }, new()],
            PreferTogether =
            [
                ["a", "b"],
            ],
        };

        var balance = line.Evaluate("a", "b");

        var metrics = balance.Metrics;
        Assert.Equal(["Oven", null], balance.Stations.Select(station => station.Name));
        Assert.Equal([6, 9], balance.Stations.Select(station => station.Load));
        Assert.Equal(9, metrics.IdleTime, 1e-12);
        Assert.Equal(0.7, metrics.LineEfficiency, 1e-12);
        Assert.Equal(0.3, metrics.BalanceDelay, 1e-12);
        Assert.Equal(Math.Sqrt(18), metrics.SmoothnessIndex, 1e-12);
        Assert.Equal(Math.Sqrt(6) / 7, metrics.EqualPilesIndex, 1e-12);
        Assert.Equal(60.0 / 9, metrics.OutputPerHour!.Value, 1e-12);
        Assert.Equal(0, metrics.PreferencesMet);
    }

    [Theory]
    [InlineData(Layout.Straight, "a b", "1 A 2, 2 B 1")]
    [InlineData(Layout.U, "a | b", "1 A 2, 2 B 1")]
    [InlineData(Layout.TwoSided, "a | b", "1 A 2, 2 B 1")]
    public void Overloads_are_listed_in_line_order_and_leave_out_a_model_that_just_fits(
        Layout layout,
        string first,
        string overloads
    )
    {
        var line = LineOf("a=6/2 b=6/2<a c=10/11") with
        {
            Layout = layout,
            CycleTime = 10,
            Capacity = CapacityRule.Average,
        };

        var found = line.Evaluate(first, "c").Overloads;

        Assert.Equal(
            overloads,
            string.Join(", ", found.Select(each => $"{each.Station.Position} {each.Model} {each.Excess:0}"))
        );
        Assert.Empty((line with { Capacity = CapacityRule.EveryModel }).Evaluate(first, "c").Overloads);
    }

    [Fact]
    public void The_margin_of_a_confidence_is_z_times_the_root_of_the_summed_variances_rounded_up()
    {
        var line = (LineOf("a=10 b=10") with { Confidence = 0.95m })
            .With("a", task => task with { StandardDeviation = 3 })
            .With("b", task => task with { StandardDeviation = 4 });

        // 1.6448536 times 5 is 8.2242681, and the grain is 0.001.
        Assert.Equal(28.225m, line.Evaluate("a b").CycleTime);
    }

    [Fact]
    public void Demands_with_different_decimals_weigh_the_models_exactly()
    {
        var line = LineOf("a=10/20") with { Models = [new("A", 1), new("B", 0.25m)] };

        Assert.Equal(12, line.Evaluate("a").Stations[0].Load);
    }

    private static Dictionary<string, decimal> Kilos(decimal amount) => new() { ["kg"] = amount };
}
