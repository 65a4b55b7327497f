using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search;

/// <summary>The seeded lines with workers on which the searches are held to brute force.</summary>
internal static class WorkerMixes
{
    /// <summary>Workers, pinned or not, with no other rule, with each, and then with random mixes.</summary>
    public static IEnumerable<Line> Of(Layout layout, Objective objective, int seeds, int fewerTasks = 0)
    {
        Rules[] single = [Rules.None, .. RandomLines.RulesFor(layout)];
        var random = new Random(1);
        var larger = Enumerable
            .Range(0, 8)
            .Select(_ => single.Where(_ => random.Next(4) == 0).Aggregate(Rules.None, (a, b) => a | b));
        var most = layout switch
        {
            Layout.Straight => 7,
            Layout.U or Layout.TwoSided => 6,
            _ => 5,
        };
        var mixes = single.Concat(larger).SelectMany(rules => RandomLines.People.Select(people => rules | people));
        return mixes.SelectMany(rules =>
            Enumerable
                .Range(0, seeds * RuleMixes.Scale)
                .Select(seed => RandomLines.Make(seed, layout, objective, rules, most - fewerTasks - (seed % 2)))
        );
    }

    /// <summary>The one case that the engine leaves to CP-SAT.</summary>
    public static bool HasInstantSynchronousTask(Line line) =>
        new ProblemCompiler(line)
            .Exact(null)
            .Roster?.Kinds.SelectMany(kind => kind.Jobs)
            .Any(job => job.Synchronous.Length > 0 && job.Times[0] == 0) == true;
}
