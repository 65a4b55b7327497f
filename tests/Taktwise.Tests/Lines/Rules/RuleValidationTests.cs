using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Lines;

/// <summary>Each check of each rule, with a line that fails it alone and one that just passes.</summary>
public class RuleValidationTests
{
    private const decimal Most = Limits.Demand;

    private static readonly Line Plain = LineOf("a=1 b=2 c=3");
    private static readonly Line Mixed = LineOf("a=1/2 b=2 c=3");
    private static readonly Line Sided = Plain with { Layout = Layout.MultiSided };
    private static readonly Line Varying = First(task => task with { StandardDeviation = 0.1234567891234m });

    private static readonly (string Fault, Line Line)[] Faulty =
    [
        ("layout unknown-choice", Plain with { Layout = (Layout)9 }),
        ("capacity unknown-choice", Plain with { Capacity = (CapacityRule)9 }),
        ("objective unknown-choice", Plain with { Objective = (Objective)9 }),
        ("sides wrong-layout", Plain with { Layout = Layout.TwoSided, Sides = ["x", "y", "z"] }),
        ("sides duplicate-id", Sided with { Sides = ["x", "x"] }),
        ("sides duplicate-id", Sided with { Sides = ["x", " "] }),
        ("horizon out-of-range", Plain with { Horizon = 0, Demand = 1 }),
        ("horizon out-of-range", Plain with { Horizon = Limits.Time + 1, Demand = 1 }),
        ("demand out-of-range", Plain with { Demand = 0 }),
        ("operators out-of-range", Plain with { Operators = 0 }),
        ("operators out-of-range", Plain with { Operators = Limits.Operators + 1 }),
        ("confidence no-effect", First(task => task with { StandardDeviation = 0 }) with { Confidence = 0.9m }),
        ("models no-id", Plain with { Models = [new("", 1)] }),
        ("models duplicate-id", Plain with { Models = [new("A", 1), new("A", 1)] }),
        ("models out-of-range", Plain with { Models = [new("A", 1), new("B", -1)] }),
        ("limits out-of-range", First(task => task with { Quantities = Of("kg", 1m) }) with { Limits = Of("kg", -1m) }),
        (
            "together group-size",
            Plain with
            {
                Together =
                [
                    ["a"],
                ],
            }
        ),
        (
            "synchronous group-size",
            Sided with
            {
                Synchronous =
                [
                    ["a", "b", "c"],
                ],
            }
        ),
        ("stationNames duplicate-id", Plain with { StationNames = ["ST10", "ST10"] }),
        ("stationNames too-large", Plain with { StationNames = Names(Limits.ListedPositions + 1) }),
        ("scenarios duplicate-id", Plain with { Scenarios = [new("x") { Demand = 1 }, new("x") { Demand = 2 }] }),
        ("scenarios no-demand", Level(new("x"))),
        ("scenarios out-of-range", Level(new("x") { Demand = 0 })),
        ("scenarios out-of-range", Level(new("x") { Demand = 1, Horizon = 0 })),
        ("scenarios out-of-range", Level(new("x") { Mix = Mix(1, -1) })),
        ("scenarios too-large", Level(new("x") { Demand = Most + 1 })),
        ("scenarios too-large", Level(new("x") { Demand = 1, Horizon = Most + 1 })),
        ("scenarios too-large", Level(new("x") { Mix = Mix(1, Most + 1) })),
        ("scenarios unknown-model", Level(new("x") { Mix = Of("A", 1m) })),
        ("id no-id", First(task => task with { Id = " " })),
        ("time too-many-decimals", First(task => task with { Time = 0.0000000001m })),
        ("needs missing-value", First(task => task with { Needs = [" "] })),
        ("currentStation unknown-position", First(task => task with { CurrentStation = Limits.Position + 1 })),
        ("notes missing-value", First(task => task with { Notes = Notes(["Parts", " "]) })),
        ("notes too-large", First(task => task with { Notes = Notes(Names(Limits.NoteHeadings + 1)) })),
    ];

    private static readonly Line[] Sound =
    [
        Plain with
        {
            Horizon = Limits.Time,
            Demand = 1,
            Operators = Limits.Operators,
        },
        Plain with
        {
            Models = [new("A", 1), new("B", 0)],
            Demand = 0.1234567891234m,
        },
        Plain with
        {
            Stations = [new() { Speed = 0.001m }, new() { Speed = 1_000_000 }],
        },
        Plain with
        {
            StationNames = ["", "ST20", ""],
        },
        Plain with
        {
            StationNames = Names(Limits.ListedPositions),
        },
        Varying with
        {
            Confidence = 0.5m,
        },
        Varying with
        {
            Confidence = 0.999_999m,
        },
        Mixed with
        {
            Scenarios = [new("x") { Demand = Most, Horizon = Most }, new("y") { Mix = Mix(0, Most) }],
        },
        First(task => task with { Time = Limits.Time, CurrentStation = Limits.Position, Stations = [Limits.Position] }),
        First(task => task with { Time = 1.50000000000m, Notes = Notes(Names(Limits.NoteHeadings)) }),
    ];

    [Fact]
    public void Each_faulty_line_gets_its_one_fault() =>
        Assert.All(Faulty, each =>
            Assert.Equal([each.Fault], LineValidator.Check(each.Line).Select(fault => $"{fault.Key} {fault.Code}"))
        );

    [Fact]
    public void A_line_at_the_edge_of_each_range_is_sound() =>
        Assert.All(Sound, line => Assert.Empty(LineValidator.Check(line)));

    private static Line First(Func<WorkTask, WorkTask> change) => Plain.With("a", change);

    private static Line Level(Scenario scenario) => Mixed with { Scenarios = [scenario] };

    private static Dictionary<string, decimal> Of(string name, decimal value) => new() { [name] = value };

    private static Dictionary<string, decimal> Mix(decimal a, decimal b) => new() { ["A"] = a, ["B"] = b };

    private static Dictionary<string, string> Notes(string[] headings) => headings.ToDictionary(name => name);

    private static string[] Names(int count) => [.. Enumerable.Range(0, count).Select(number => $"N{number}")];
}
