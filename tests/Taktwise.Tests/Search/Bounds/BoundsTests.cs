using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Bounds;

public class BoundsTests
{
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void No_bound_passes_the_brute_force_optimum(Layout layout)
    {
        foreach (var (line, trial, fewest) in RuleMixes.Trials(layout))
        {
            Assert.True(trial.Bound() <= fewest, RandomLines.Describe(line));
            Pricer[] pricers = trial.Largest.Length == 1 ? [new StationPricer(trial), new SizePricer(trial)] : [new StationPricer(trial)];
            foreach (var scale in StandardScales.All(trial).Concat(pricers.Select(pricer => Relax(trial, pricer)).OfType<Scale>()))
                Assert.True(scale.Weights.Sum() <= fewest * scale.PerOperator, RandomLines.Describe(line));
        }
    }

    [Fact]
    public void The_relaxation_sees_that_a_chain_keeps_its_ends_from_sharing_a_station()
    {
        // Bin packing would pair the short tasks, but a long one lies between every two of them.
        var line = new Line
        {
            CycleTime = 10,
            Apart = [["0", "1"]],
            Tasks = [.. Enumerable.Range(0, 7).Select(place => new WorkTask($"{place}", place % 2 == 0 ? 3 : 8) { After = place == 0 ? [] : [$"{place - 1}"] })],
        };
        var trial = new Trial(new ProblemCompiler(line).Exact(null), 10L);
        Assert.Equal(5, trial.Bound());
        Assert.Equal(7, Relax(trial, new StationPricer(trial))!.Operators, 0.01);
    }

    private static Scale? Relax(Trial trial, Pricer pricer)
    {
        var relaxation = new Relaxation(trial, pricer);
        relaxation.Advance(1L << 40);
        return relaxation.Best;
    }
}
