namespace Taktwise.Tests.Methods;

public class MethodRunTests
{
    private static readonly Line Pair = new()
    {
        CycleTime = 10,
        Apart =
        [
            ["a", "b"],
        ],
        Tasks = [new("a", 4), new("b", 4)],
    };

    [Fact]
    public void An_offer_that_breaks_a_rule_is_turned_down_with_its_breach()
    {
        Balance measured = null;

        var result = Solve(Pair, run => measured = run.Offer([new("a", 1), new("b", 1)]));

        Assert.Equal("apart", Assert.Single(measured.Breaches).Rule);
        Assert.Equal(SolveStatus.Unknown, result.Status);
        Assert.Contains("own ran to its end", result.Reason);
    }

    [Fact]
    public void A_balance_that_meets_the_bound_is_optimal_and_ends_the_run()
    {
        var result = Solve(Pair, run =>
        {
            run.Offer([new("a", 1), new("b", 2)]);
            Assert.False(run.Cancellation.IsCancellationRequested);
            run.RaiseBound(1.5m);
            run.Cancellation.ThrowIfCancellationRequested();
            Assert.Fail("The run went on.");
        });

        Assert.Equal((SolveStatus.Optimal, 2, "own"), (result.Status, result.Bound, result.Method));
    }

    [Fact]
    public void A_bound_that_a_balance_beats_is_never_reported() =>
        Assert.Throws<InvalidOperationException>(() => Solve(Pair, run =>
            {
                run.RaiseBound(3);
                run.Offer([new("a", 1), new("b", 2)]);
            }));

    [Fact]
    public void Sides_and_legs_are_taken_as_offered()
    {
        var sided = Solve(Pair with { Layout = Layout.TwoSided }, run =>
            run.Offer([new("a", 1) { Side = "right" }, new("b", 1)])
        );
        var u = Solve(Pair with { Layout = Layout.U, Apart = [] }, run =>
            run.Offer([new("a", 1) { Leg = Leg.Back }, new("b", 1)])
        );

        Assert.Equal(
            [("left", "b"), ("right", "a")],
            sided.Balance.Stations.Select(station => (station.Side, station.Tasks[0].Task.Id))
        );
        Assert.Equal(
            [("b", Leg.Front), ("a", Leg.Back)],
            u.Balance.Stations[0].Tasks.Select(placed => (placed.Task.Id, placed.Leg.Value))
        );
    }

    [Fact]
    public void A_task_or_side_that_the_line_lacks_is_the_methods_mistake()
    {
        Assert.Contains(
            "no task c",
            Assert.Throws<ArgumentException>(() => Solve(Pair, run => run.Offer([new("c", 1)]))).Message
        );
        Assert.Contains(
            "no side 'top'",
            Assert
                .Throws<ArgumentException>(() => Solve(Pair, run => run.Offer([new("a", 1) { Side = "top" }])))
                .Message
        );
    }

    private static SolveResult Solve(Line line, Action<MethodRun> search) =>
        Balancer.Solve(line, new() { Method = Method.Create("own", search), TimeLimit = TimeSpan.FromMinutes(5) });
}
