using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Lines;

public class RuleMergeTests
{
    private static readonly Line Plain = LineOf("a=8");

    [Fact]
    public void A_merged_task_has_what_serves_both_models()
    {
        var one = Task(
            new("a", 8)
            {
                AttendedTime = 5,
                StandardDeviation = 1,
                Quantities = Kilos(3),
                Notes = Parts("Bolt"),
            }
        );
        var other = Task(
            new("a", 4)
            {
                Name = "Fit",
                StandardDeviation = 2,
                Quantities = Kilos(1),
                Notes = Parts("Clip"),
            }
        );

        var task = Assert.Single(Merge(one, other).Tasks);

        Assert.Equal(("Fit", 5, 2, 8), (task.Name, task.AttendedTime, task.StandardDeviation, task.Time.Longest));
        Assert.Equal((3, "Bolt; Clip"), (task.Quantities["kg"], task.Notes["Parts"]));
    }

    [Fact]
    public void What_one_line_alone_says_of_the_floor_is_kept()
    {
        var sided = Plain with { Layout = Layout.MultiSided };
        var built = sided with { Sides = ["top", "under"], Stations = [new() { Speed = 2 }], StationNames = ["ST10"] };

        var merged = Merge(sided, built);

        Assert.Equal(["top", "under"], merged.Sides);
        Assert.Equal((Layout.MultiSided, 2, "ST10"), (merged.Layout, merged.Stations[0].Speed, merged.StationNames[0]));
    }

    [Fact]
    public void The_average_serves_only_if_every_line_allows_it()
    {
        var average = Plain with { Capacity = CapacityRule.Average };

        Assert.Equal(CapacityRule.Average, Merge(average, average).Capacity);
        Assert.Equal(CapacityRule.EveryModel, Merge(average, Plain).Capacity);
    }

    [Fact]
    public void Lines_that_cannot_be_one_are_refused_with_the_cause()
    {
        (string Code, Line One, Line Other)[] pairs =
        [
            ("models-disagree", Plain with { CycleTime = 9 }, Plain with { Horizon = 9 }),
            ("models-disagree", Task(new("a", 8) { AttendedTime = 2 }), Task(new("a", 8) { AttendedTime = 3 })),
            ("cannot-merge", Plain, Plain with { Scenarios = [new("x") { Demand = 1 }] }),
            ("cannot-merge", Plain, Plain with { Disassembly = new() }),
            ("out-of-range", Plain, Task(new("a", -1))),
            ("unknown-position", Plain with { Stations = [new()] }, Task(new("a", 1) { Stations = [2] })),
        ];

        Assert.All(pairs, pair => Assert.Equal([pair.Code], Codes(() => Merge(pair.One, pair.Other))));
        Assert.Equal(["cannot-merge"], Codes(() => Line.Merge([])));
        Assert.Equal(["duplicate-id"], Codes(() => Line.Merge([(new("A", 1), Plain), (new("A", 1), Plain)])));
    }

    private static IEnumerable<string> Codes(Func<Line> merge) =>
        Assert.Throws<LineException>(merge).Errors.Select(fault => fault.Code);

    private static Line Merge(Line one, Line other) => Line.Merge([(new("A", 1), one), (new("B", 1), other)]);

    private static Line Task(WorkTask task) => new() { Tasks = [task] };

    private static Dictionary<string, decimal> Kilos(decimal amount) => new() { ["kg"] = amount };

    private static Dictionary<string, string> Parts(string parts) => new() { ["Parts"] = parts };
}
