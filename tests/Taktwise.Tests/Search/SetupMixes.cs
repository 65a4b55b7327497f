using Taktwise.Testing;

namespace Taktwise.Tests.Search;

/// <summary>The seeded lines with set-up times on which the searches are held to brute force.</summary>
internal static class SetupMixes
{
    /// <summary>With and without the triangle inequality: with no other rule, with each, and then with random mixes.</summary>
    public static IEnumerable<Line> Of(Layout layout, Objective objective, int seeds)
    {
        Rules[] single = [Rules.None, Rules.Setups, .. RandomLines.RulesFor(layout), .. RandomLines.People];
        var random = new Random(1);
        var larger = Enumerable
            .Range(0, 6)
            .Select(_ => single.Where(_ => random.Next(4) == 0).Aggregate(Rules.None, (a, b) => a | b));
        var most = layout switch
        {
            Layout.Straight => objective == Objective.Smooth ? 6 : 7,
            Layout.MultiSided => 5,
            _ => objective == Objective.Smooth ? 5 : 6,
        };
        int Tasks(Rules rules) => most - ((rules & (Rules.Workers | Rules.PinnedWorkers)) == 0 ? 0 : 1);
        return single
            .Concat(larger)
            .SelectMany(rules => RandomLines.Changeovers.Select(changeovers => rules | changeovers))
            .SelectMany(rules =>
                Enumerable
                    .Range(0, seeds * RuleMixes.Scale)
                    .Select(seed => RandomLines.Make(seed, layout, objective, rules, Tasks(rules) - (seed % 2)))
            )
            .Where(line => !RuleMixes.HasInstantSynchronousTask(line) && !WorkerMixes.HasInstantSynchronousTask(line));
    }
}
