namespace Taktwise.Tests.Methods;

public class NoBalanceTests
{
    [Fact]
    public void A_method_that_ends_with_no_balance_does_not_ask_for_more_time()
    {
        // Longest first packs 5 + 4 and 4 + 3 + 2, and has a task left; 5 + 3 + 2 and 4 + 4 + 2 would fit.
        var line = new Line
        {
            CycleTime = 10,
            Operators = 2,
            Tasks = [.. new[] { 5, 4, 4, 3, 2, 2 }.Select((time, k) => new WorkTask($"{k}", time))],
        };

        var result = Balancer.Solve(
            line,
            new() { Method = PublishedMethod.Named("longest-time"), TimeLimit = TimeSpan.FromMinutes(10) }
        );

        Assert.Equal(SolveStatus.Unknown, result.Status);
        Assert.Contains("more time will not help", result.Reason);
        Assert.Equal(result.Reason, ResultVerdict.Of(result));
    }
}
