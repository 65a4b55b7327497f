using Taktwise.Disassembly;

namespace Taktwise.Tests.Lines;

public class LineSizeTests
{
    private static readonly Line Small = new() { CycleTime = 10, Tasks = [new("0", 1), new("1", 1)] };

    private static readonly Dictionary<string, (int Most, Func<int, Line> With)> Sizes = new()
    {
        ["20,000 tasks"] = (Limits.Tasks, count => Small with { Tasks = Many(count, id => new WorkTask(id, 1)) }),
        ["200 models"] = (Limits.Models, count => Small with { Models = Many(count, id => new Model(id, 1)) }),
        ["500,000 precedence relations"] = (Limits.Arcs, count =>
            Small with
            {
                Tasks = [new("0", 1), new("1", 1) { After = [.. Enumerable.Repeat("0", count)] }],
            }
        ),
        ["500,000 allowed positions"] = (Limits.RuleEntries, count =>
            Small with
            {
                Tasks = [new("0", 1) { Stations = [.. Enumerable.Repeat(1, count)] }],
            }
        ),
        ["500,000 entries of equipment"] = (Limits.RuleEntries, count =>
            Small with
            {
                Tasks = [new("0", 1) { Needs = [.. Enumerable.Repeat("press", count)] }],
            }
        ),
        ["500,000 ids in its groups"] = (Limits.RuleEntries / 2, count =>
            Small with
            {
                Apart = [.. Enumerable.Repeat<string[]>(["0", "1"], count)],
            }
        ),
        ["2,000 listed positions"] = (Limits.ListedPositions, count =>
            Small with
            {
                Stations = Many(count, _ => new StationSite()),
            }
        ),
        ["20 sides"] = (Limits.Sides, count =>
            Small with
            {
                Layout = Layout.MultiSided,
                Sides = Many(count, id => id),
            }
        ),
        ["100 named quantities"] = (Limits.Quantities, count =>
            Small with
            {
                Tasks = [new("0", 1) { Quantities = Many(count, id => (id, 1m)).ToDictionary() }],
            }
        ),
        ["1,000 scenarios"] = (Limits.Scenarios, count =>
            Small with
            {
                Scenarios = Many(count, id => new Scenario(id) { Demand = 1 }),
            }
        ),
        ["1,000 characters"] = (Limits.IdLength, count => Small with { Tasks = [new(new string('a', count), 1)] }),
        ["at most 1,000,000"] = (Limits.Operators, count => Small with { Operators = count }),
        ["up to 100,000"] = (Limits.Position, count => Small with { Tasks = [new("0", 1) { CurrentStation = count }] }),
        ["500 disassembly tasks"] = (Limits.DisassemblyTasks, count =>
            Small with
            {
                Tasks = Many(count, id => new WorkTask(id, 1)),
                Disassembly = new(),
            }
        ),
        ["10,000 parts"] = (Limits.Parts, count =>
            Small with
            {
                Disassembly = new() { Tasks = [new("0") { Into = Many(count, id => id) }] },
            }
        ),
        ["10,000 sequences"] = (Limits.Sequences, count =>
            Small with
            {
                Disassembly = new()
                {
                    Sequences = Many(count, _ => new Sequence(new Dictionary<string, decimal> { ["0"] = 1 })),
                },
            }
        ),
    };

    public static TheoryData<string> Names => [.. Sizes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_line_at_a_limit_is_valid_and_one_past_it_is_refused_by_name(string limit)
    {
        var (most, with) = Sizes[limit];

        Assert.Empty(LineValidator.Check(with(most)));
        Assert.Contains(
            limit,
            Assert.Single(Assert.Throws<LineException>(() => Balancer.Solve(with(most + 1))).Errors).Message
        );
    }

    private static T[] Many<T>(int count, Func<string, T> make) =>
        [.. Enumerable.Range(0, count).Select(index => make($"{index}"))];
}
