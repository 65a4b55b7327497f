using Taktwise.Testing;

namespace Taktwise.CpSat.Tests;

public class OrderModelTests
{
    private static readonly Line Pair = new()
    {
        Operators = 2,
        Tasks = [new("a", 3), new("b", 4)],
        Setups = [new("a", "b") { Time = 1 }],
    };

    public static TheoryData<Layout> Layouts => [.. Enum.GetValues<Layout>()];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Changeovers_with_each_rule_give_the_brute_force_optimum(Layout layout)
    {
        Rules[] others = [Rules.None, Rules.Setups, .. RandomLines.RulesFor(layout), .. RandomLines.People];
        var pairs = RandomLines.Changeovers.SelectMany(kind => others.Select(rule => kind | rule)).ToList();
        for (var round = 0; round < ModelProofs.Rounds; round++)
        {
            foreach (var (k, pair) in pairs.Index())
            {
                // Each rule meets both objectives: one with listed set-ups, and the other with derived ones.
                var objective = (Objective)((round + (k % others.Length) + (k / others.Length)) % 2);
                var tasks = layout == Layout.Straight ? 5 : 4;
                ModelProofs.AssertProved(RandomLines.Make(round, layout, objective, pair, tasks + (round / 2 % 2)));
            }
        }
    }

    [Fact]
    public void Smoothing_is_refused_by_name()
    {
        var refusal = Assert.Throws<LineException>(() => ModelProofs.Solve(Pair with { Objective = Objective.Smooth }));
        Assert.Contains("cannot smooth a line with set-up or walking times", refusal.Message);
    }

    [Theory]
    [InlineData(400)]
    [InlineData(600)]
    public void A_line_with_too_many_pairs_is_refused(int tasks)
    {
        var line = Pair with
        {
            Tasks = [.. Pair.Tasks, .. Enumerable.Range(2, tasks - 2).Select(k => new WorkTask($"{k}", 1))],
        };
        var refusal = Assert.Throws<LineException>(() => ModelProofs.Solve(line));
        Assert.Contains($"set-up or walking times between {tasks} tasks", refusal.Message);
    }

    [Fact]
    public void Staffing_refuses_changeovers_by_name()
    {
        var line = Pair with { ToolChangeTime = 2, Tasks = [new("a", 3) { Tool = "awl" }, new("b", 4)] };
        var refusal = Assert.Throws<LineException>(() => Staffer.Staff(line));
        Assert.Equal(["toolChangeTime", "setups"], refusal.Errors.Select(fault => fault.Key));
    }
}
