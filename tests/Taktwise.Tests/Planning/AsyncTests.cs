using Taktwise.Planning;
using Taktwise.Tests.Search;

namespace Taktwise.Tests.Planning;

public class AsyncTests
{
    [Fact]
    public async Task Each_call_returns_before_its_search_ends_and_answers_when_cancelled()
    {
        var line = Plants.Make(Layout.Straight, tasks: 20).Line with
        {
            Scenarios = [new("Peak") { Demand = 1, Horizon = 60 }],
        };
        using var stop = new CancellationTokenSource();

        // Were a call to block, this method would never be cancelled.
        var options = new SolveOptions
        {
            TimeLimit = TimeSpan.FromHours(1),
            Method = Method.Create("waits", run => run.Cancellation.WaitHandle.WaitOne()),
        };
        var review = Planner.EvaluateAsync(line, null, options, stop.Token);
        var rebalanced = Planner.RebalanceAsync(line with { CycleTime = null }, null, options, stop.Token);
        var sweep = Planner.SweepAsync(line, new(line.Stations.Count, line.Stations.Count), options, stop.Token);
        var scenarios = Planner.BalanceScenariosAsync(line, null, options, stop.Token);
        var equipped = Planner.EquipAsync(line, new(new Dictionary<string, int>(), 3600), options, stop.Token);
        await stop.CancelAsync();

        Assert.True((await review).ShortestCycle.HasBalance);
        Assert.Empty((await rebalanced).Moves);
        Assert.True((await sweep).Points[0].Result.HasBalance);
        Assert.True((await scenarios).Results[0].HasBalance);
        Assert.Equal(SolveStatus.Unknown, (await equipped).Status);
    }
}
