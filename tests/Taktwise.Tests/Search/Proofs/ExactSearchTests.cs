using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Proofs;

// A beam finds the optimum of most small lines, which would hide a rule that wrongly cuts it off. So these run alone.
public class ExactSearchTests
{
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void From_either_end_it_finds_the_optimum_and_refutes_one_operator_fewer(Layout layout)
    {
        foreach (
            var (line, trial, fewest) in RuleMixes
                .Trials(layout)
                .Where(entry => !RuleMixes.HasInstantSynchronousTask(entry.Line))
        )
        {
            foreach (var reversed in trial.Problem.Directions)
            {
                Assert.True(Finds(new Target(trial, fewest), reversed), RandomLines.Describe(line));
                Assert.False(Finds(new Target(trial, fewest - 1), reversed), RandomLines.Describe(line));
            }
        }
    }

    [Fact]
    public void What_one_end_learns_never_cuts_off_the_other_ends_optimum()
    {
        foreach (
            var (line, trial, fewest) in RuleMixes.Trials(Layout.Straight).Where(entry => entry.Trial.Problem.IsPlain)
        )
        {
            var target = new Target(trial, fewest);
            using var run = new Run(line, RuleMixes.OneThread.Settings, default);
            ExactSearch[] searches = [new(run, target, false), new(run, target, true)];
            for (var turn = 0; !searches.All(search => search.HasStopped); turn++)
            {
                searches[turn % 2].Advance(1);
                Assert.False(searches[turn % 2].HasRefuted, RandomLines.Describe(line));
            }
        }
    }

    [Fact]
    public void Out_of_memory_it_stops_without_a_proof()
    {
        var (line, trial, fewest) = RuleMixes.Trials(Layout.Straight).First(entry => entry.Fewest > 3);
        using var run = new Run(line, RuleMixes.OneThread.Settings, default);
        var search = new ExactSearch(run, new Target(trial, fewest), false) { MostBytes = 1 };
        search.Advance(long.MaxValue);
        Assert.True(search.HasStopped);
        Assert.False(search.HasRefuted);
        Assert.Null(run.Standing.Best);
    }

    private static bool Finds(Target target, bool reversed)
    {
        using var run = new Run(target.Trial.Problem.Line, RuleMixes.OneThread.Settings, default);
        var search = new ExactSearch(run, target, reversed);
        search.Advance(long.MaxValue);
        Assert.NotEqual(search.HasRefuted, run.Standing.Best is not null);
        return !search.HasRefuted;
    }
}
