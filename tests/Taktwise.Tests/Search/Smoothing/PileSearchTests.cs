using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Smoothing;

public class PileSearchTests
{
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void The_bound_of_a_pass_of_any_width_holds_and_a_wide_pass_reaches_the_optimum(Layout layout)
    {
        foreach (
            var line in RuleMixes
                .Of(layout, Objective.Smooth, 2)
                .Where(line => !RuleMixes.HasInstantSynchronousTask(line))
        )
        {
            if (Oracle.Best(line) is not { } best)
                continue;
            using var first = new Run(line with { Objective = Objective.Cycle }, RuleMixes.OneThread.Settings, default);
            Method.Auto.FindAny(first);
            var direction = PilePasses.TrialOf(new ProblemCompiler(line).Exact(null)).Direction(false);
            foreach (var width in new[] { 1, 3, 1 << 20 })
            {
                using var run = new Run(line, RuleMixes.OneThread.Settings, default);
                run.Offer(first.Standing.Best!.Assignment);
                var search = new PileSearch(
                    run,
                    LoadBuilder.For(direction, () => false),
                    width,
                    isExhaustive: width > 1
                );
                search.Advance(long.MaxValue);
                Assert.True(search.Bound <= best + 1e-7, RandomLines.Describe(line));
                Assert.True(
                    width < 10 || run.Standing.Best!.Value.ToDouble() <= best + 1e-6,
                    RandomLines.Describe(line)
                );
            }
        }
    }
}
