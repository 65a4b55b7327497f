using Taktwise.Testing;
using static Taktwise.CpSat.Tests.ModelProofs;

namespace Taktwise.CpSat.Tests;

public class CrewModelTests
{
    public static TheoryData<Layout> Layouts => [.. Enum.GetValues<Layout>()];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Workers_with_each_rule_give_the_brute_force_optimum(Layout layout)
    {
        var pairs = RandomLines.People.SelectMany(people => RandomLines.RulesFor(layout).Select(rule => people | rule));
        foreach (var (seed, pair) in Enumerable.Repeat(pairs, Rounds).SelectMany(round => round).Index())
        {
            foreach (var objective in (Objective[])[Objective.Operators, Objective.Cycle])
                AssertProved(RandomLines.Make(seed, layout, objective, pair, layout == Layout.MultiSided ? 4 : 5));
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Workers_who_differ_only_in_skills_and_pins_are_smoothed(Layout layout)
    {
        for (var seed = 0; seed < 8 * Rounds; seed++)
        {
            var rules = RandomLines.People[seed % 2] | (seed % 4 < 2 ? Rules.ChosenReplicas : Rules.Models);
            var line = RandomLines.Make(seed, layout, Objective.Smooth, rules, 4);
            AssertProved(line.WithEachWorker(worker => worker with { Pace = 1.1m, Times = line.Workers[0].Times }));
        }
    }

    [Fact]
    public void Smoothing_over_unequal_workers_is_refused_by_name()
    {
        var line = Team(Layout.Straight, 1, 1.2m) with { Objective = Objective.Smooth };
        Assert.Contains("workers differ in pace", Assert.Throws<LineException>(() => Solve(line)).Message);
    }

    [Fact]
    public void Paces_with_no_small_common_multiple_are_exact_on_a_straight_line_and_refused_on_a_sided_one()
    {
        decimal[] paces = [1.0000007m, 0.9999991m, 1.0000013m];

        // The quickest takes 5 + 2, and each of the others one of the two tasks of 6.
        Assert.Equal((Fraction)7 / paces[2], Solve(Team(Layout.Straight, paces)).Bound);
        var refusal = Assert.Throws<LineException>(() => Solve(Team(Layout.TwoSided, paces)));
        Assert.Contains("paces and demands exactly", refusal.Message);
    }

    [Fact]
    public void A_line_whose_workers_are_all_absent_has_no_balance() =>
        Assert.True(Solve(Team(Layout.U, 1, 1).WithEachWorker(worker => worker with { Absent = true })).IsInfeasible);

    private static Line Team(Layout layout, params decimal[] paces) =>
        new()
        {
            Layout = layout,
            Tasks = [new("a", 6), new("b", 5), new("c", 6), new("d", 2)],
            Workers = [.. paces.Select((pace, k) => new Worker($"w{k}") { Pace = pace })],
        };
}
