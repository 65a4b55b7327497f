using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Local;

// The beams and the proofs would hide a search that finds nothing, so it runs alone. The run judges all that it offers.
public class LocalSearchTests
{
    public static TheoryData<Layout, Objective> LayoutsAndGoals()
    {
        var data = new TheoryData<Layout, Objective>();
        foreach (var layout in Enum.GetValues<Layout>())
        {
            data.Add(layout, Objective.Operators);
            data.Add(layout, Objective.Cycle);
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(LayoutsAndGoals))]
    public void Under_every_pair_of_rules_it_nearly_always_reaches_the_brute_force_optimum(
        Layout layout,
        Objective objective
    )
    {
        var missed = new List<string>();
        var lines = 0;
        foreach (var line in RuleMixes.Of(layout, objective, 1))
        {
            var best = Oracle.Best(line);
            var found = Anneal(line, best is null ? 200_000 : 5_000_000, best ?? 0)?.Value.ToDouble();
            Assert.False(found < best - 1e-9 || (best is null && found is not null), RandomLines.Describe(line));
            lines += best is null ? 0 : 1;
            if (best is not null && !(found <= best + 1e-9))
                missed.Add($"{found} for {best}: {RandomLines.Describe(line)}");
        }

        Assert.True(missed.Count <= lines / 40, string.Join('\n', missed));
    }

    [Theory]
    [MemberData(nameof(LayoutsAndGoals))]
    public void On_a_plant_line_it_matches_the_planted_balance_from_nothing(Layout layout, Objective objective)
    {
        var (line, planted) = Plants.Make(layout, tasks: 250);
        var asked =
            objective == Objective.Operators ? line : line with { CycleTime = null, Operators = planted.Operators };
        var value = objective == Objective.Operators ? planted.Operators : (double)planted.CycleTime;

        Assert.InRange(Anneal(asked, 200_000_000, value).Value.ToDouble(), 0, value + 1e-9);
    }

    private static Incumbent Anneal(Line line, long steps, double enough)
    {
        using var run = new Run(line, RuleMixes.OneThread.Settings, default);
        var problem = new ProblemCompiler(line).Exact(null);
        if (problem.IsContradictory)
            return null;
        Goal goal =
            line.Goal == Objective.Operators ? new FewestOperators(run, problem) : new ShortestCycle(run, problem);
        var search = new LocalSearch(goal, seed: 1);
        while (steps > 0 && !run.IsOver && !(run.Standing.Best?.Value.ToDouble() <= enough + 1e-9))
            steps -= search.Advance(Activity.Slice);
        return run.Standing.Best;
    }
}
