using Taktwise.Disassembly;
using Amounts = System.Collections.Generic.Dictionary<string, decimal>;

namespace Taktwise.Release.Tests.Stored;

/// <summary>What the files in Fixtures/0.1.0 mean, said without a reader.</summary>
internal static class FirstLines
{
    public static readonly Dictionary<string, Line> ByName = new()
    {
        ["straight"] = new()
        {
            Name = "Kettle, Größe 2",
            TimeUnit = "s",
            Horizon = 27000,
            Demand = 900,
            Operators = 6,
            Objective = Objective.Operators,
            Capacity = CapacityRule.Average,
            ReplicateAbove = 40,
            MaxEquipmentKinds = 1,
            Limits = Lifting(9.5m),
            Models = [new("Plain", 600), new("Glass", 200)],
            Scenarios =
            [
                new("Low") { Demand = 500 },
                new("Peak")
                {
                    Mix = new Amounts { ["Plain"] = 700, ["Glass"] = 300 },
                    Horizon = 30600,
                },
            ],
            Stations =
            [
                new()
                {
                    Name = "Press bench",
                    Equipment = ["press"],
                    Speed = 1.25m,
                },
                new() { Name = "Wiring" },
                new() { Name = "Test bay", Equipment = ["rig"] },
                new() { Name = "Packing" },
            ],
            Together =
            [
                ["10", "20"],
            ],
            Apart =
            [
                ["30", "50"],
            ],
            PreferTogether =
            [
                ["50", "60"],
            ],
            Tasks =
            [
                new("10", 12.5m)
                {
                    Name = "Press base",
                    Needs = ["press"],
                    Quantities = Lifting(4),
                    CurrentStation = 1,
                    Category = WorkCategory.ValueAdded,
                },
                new("20", 20)
                {
                    After = ["10"],
                    CurrentStation = 1,
                    Category = WorkCategory.NonValueAdded,
                },
                new("30", new(new Amounts { ["Plain"] = 24, ["Glass"] = 36 })) { After = ["20"], CurrentStation = 2 },
                new("40", 50)
                {
                    After = ["30"],
                    Needs = ["rig"],
                    AttendedTime = 35,
                    CurrentStation = 3,
                },
                new("50", new(new Amounts { ["Glass"] = 8 }))
                {
                    After = ["40"],
                    CurrentStation = 3,
                    Category = WorkCategory.Waste,
                },
                new("60", 21)
                {
                    After = ["40", "50"],
                    Stations = [3, 4],
                    Quantities = Lifting(6),
                    CurrentStation = 4,
                },
            ],
        },
        ["u"] = new()
        {
            Layout = Layout.U,
            CycleTime = 11,
            Confidence = 0.9m,
            Tasks =
            [
                new("1", 4),
                new("2", 9) { After = ["1"], StandardDeviation = 0.5m },
                new("3", 6) { After = ["2"] },
            ],
        },
        ["two-sided"] = new()
        {
            Layout = Layout.TwoSided,
            CycleTime = 10,
            Synchronous =
            [
                ["lift left", "lift right"],
            ],
            Tasks =
            [
                new("frame", 3) { Side = "left", CurrentStation = 1 },
                new("lift left", 7)
                {
                    After = ["frame"],
                    Side = "left",
                    CurrentStation = 1,
                },
                new("lift right", 5)
                {
                    After = ["frame"],
                    Side = "right",
                    CurrentStation = 1,
                },
                new("seat", 4)
                {
                    After = ["lift left"],
                    Side = "right",
                    CurrentStation = 1,
                },
            ],
        },
        ["multi-sided"] = new()
        {
            Layout = Layout.MultiSided,
            Sides = ["left", "right", "under"],
            Operators = 3,
            Objective = Objective.Cycle,
            Tasks =
            [
                new("door", 2) { Side = "left" },
                new("mirror", 6) { After = ["door"], Side = "left" },
                new("step", 8) { Side = "right" },
                new("tank", 6) { After = ["door"], Side = "under" },
            ],
        },
        ["disassembly-graph"] = new()
        {
            TimeUnit = "s",
            Horizon = 3000,
            Operators = 2,
            Tasks = [new("open", 20), new("unscrew", 28), new("pull", 35)],
            Disassembly = new()
            {
                StationCost = 0.5m,
                Tasks =
                [
                    new("open")
                    {
                        Splits = "torch",
                        Into = ["shell", "core"],
                        Cost = 0.1m,
                    },
                    new("unscrew")
                    {
                        Splits = "core",
                        Into = ["cell", "lamp"],
                        FailureChance = 0.25m,
                        Destructive = new(12)
                        {
                            Stations = [2],
                            Cost = 0.3m,
                            ValueLost = 1.5m,
                        },
                    },
                    new("pull") { Splits = "core", Into = ["cell", "lamp"] },
                ],
                Parts =
                [
                    new Part("cell")
                    {
                        Name = "Lithium cell",
                        Value = -0.4m,
                        Hazardous = true,
                    },
                    new("lamp")
                    {
                        Value = 4,
                        Demand = 200,
                        Quantity = 2,
                    },
                ],
            },
        },
        ["disassembly-matrix"] = new()
        {
            CycleTime = 3,
            Operators = 2,
            Tasks = [new("a", 3), new("b", 2) { After = ["a"] }, new("c", 3) { After = ["a"] }],
            Disassembly = new()
            {
                Sequences =
                [
                    new(new Amounts { ["a"] = 3, ["b"] = 2 }),
                    new(new Amounts { ["a"] = 3, ["c"] = 2.5m }) { Name = "by the back" },
                ],
            },
        },
    };

    private static Amounts Lifting(decimal amount) => new() { ["lifting"] = amount };
}
