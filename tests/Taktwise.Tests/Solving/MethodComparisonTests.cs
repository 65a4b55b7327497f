namespace Taktwise.Tests.Solving;

public class MethodComparisonTests
{
    private static readonly Line Pair = new()
    {
        CycleTime = 10,
        Tasks = [new("a", 4) { CurrentStation = 1 }, new("b", 4) { CurrentStation = 1 }],
    };

    [Fact]
    public void No_method_is_given_a_start()
    {
        var idle = Method.Create("idle", _ => { });

        Assert.False(Balancer.Compare(Pair, [idle]).Results[0].HasBalance);
        Assert.True(Balancer.Solve(Pair, new() { Method = idle }).HasBalance);
    }

    [Fact]
    public void The_best_result_comes_first_and_the_best_bound_is_shared()
    {
        var wasteful = Method.Create("wasteful", run => run.Offer([new("a", 1), new("b", 2)]));

        var comparison = Balancer.Compare(Pair, [wasteful, Method.Auto]);

        Assert.Equal(["auto", "wasteful"], comparison.Results.Select(result => result.Method));
        Assert.Equal((1, 0), (comparison.Bound, comparison.Results[1].Bound));
    }
}
