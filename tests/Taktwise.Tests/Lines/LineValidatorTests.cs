using Taktwise.Tests.Evaluation;
using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Lines;

public class LineValidatorTests
{
    private static readonly Line Plain = LineOf("a=1 b=2<a");

    private static readonly Dictionary<string, (Line Line, string Key)> Faulty = new()
    {
        ["has no tasks"] = (new() { Tasks = [] }, "tasks"),
        ["is -2. It cannot be negative"] = (LineOf("a=-2"), "time"),
        ["at most 9 decimals"] = (LineOf("a=0.0000000001"), "time"),
        ["at most 1,000,000,000"] = (LineOf("a=1000000001"), "time"),
        ["\"B\", which is not among the line's models"] = (LineOf("a=1/2") with { Models = [new("A", 1)] }, "time"),
        ["more than 10,000 replicas"] = (Plain with { ReplicateAbove = 0.0001m }, "time"),
        ["comes after itself"] = (LineOf("a=1<a"), "after"),
        ["Did you mean \"010\"?"] = (LineOf("010=1 020=1<10"), "after"),
        ["demand of 0"] = (Plain with { Models = [new("A", 0)] }, "models"),
        ["cycle time is 0"] = (Plain with { CycleTime = 0 }, "cycleTime"),
        ["only with a demand"] = (Plain with { Horizon = 100 }, "horizon"),
        ["only on straight and U lines"] = (
            Plain with
            {
                Layout = Layout.TwoSided,
                ReplicateAbove = 5,
            },
            "replicateAbove"
        ),
        ["need different sides"] = (
            Plain with
            {
                Synchronous =
                [
                    ["a", "b"],
                ],
            },
            "synchronous"
        ),
        ["names task a twice"] = (
            Plain with
            {
                Apart =
                [
                    ["a", "a"],
                ],
            },
            "apart"
        ),
        ["names \"x\""] = (
            Plain with
            {
                Together =
                [
                    ["a", "x"],
                ],
            },
            "together"
        ),
        ["no task has that quantity"] = (
            Plain with
            {
                Limits = new Dictionary<string, decimal> { ["strain"] = 1 },
            },
            "limits"
        ),
        ["Did you mean \"left\"?"] = (
            (Plain with { Layout = Layout.TwoSided }).With("a", task => task with { Side = "lfet" }),
            "side"
        ),
        ["positions run from 1 to 1"] = (
            (Plain with { Stations = [new()] }).With("a", task => task with { Stations = [2] }),
            "stations"
        ),
        ["speed of position 1 is 0"] = (Plain with { Stations = [new() { Speed = 0 }] }, "stations"),
    };

    public static TheoryData<string> Phrases => [.. Faulty.Keys];

    [Theory]
    [MemberData(nameof(Phrases))]
    public void A_fault_is_told_once_with_its_key(string phrase)
    {
        var error = Assert.Single(LineValidator.Check(Faulty[phrase].Line));
        Assert.Contains(phrase, error.Message);
        Assert.Equal(Faulty[phrase].Key, error.Key);
    }

    [Fact]
    public void Each_loop_is_shown_in_its_order_without_the_tasks_around_it()
    {
        var errors = LineValidator.Check(LineOf("s=1 a=1<s,c b=1<a c=1<b d=1<c,e e=1<d"));
        Assert.Collection(
            errors,
            first => Assert.Contains(": a -> b -> c -> a.", first.Message),
            second => Assert.Contains(": d -> e -> d.", second.Message)
        );
        Assert.Equal([1, 2, 3], errors[0].Tasks);
    }

    [Fact]
    public void All_faults_come_at_once_and_point_at_their_tasks() =>
        Assert.Equal(
            ["id 0,2", "time 1", "after 1"],
            LineValidator
                .Check(LineOf("a=1 b=-1<zzz a=2"))
                .Select(error => $"{error.Key} {string.Join(',', error.Tasks)}")
        );

    [Fact]
    public void A_side_is_accepted_on_a_line_without_sides() =>
        Assert.Empty(LineValidator.Check(Plain.With("a", task => task with { Side = "left" })));

    [Theory]
    [InlineData(null, null, null, "CycleTime (or Horizon with Demand) to find the fewest operators, or Operators")]
    [InlineData(Objective.Operators, null, 2, "Set CycleTime")]
    [InlineData(Objective.Smooth, 5, null, "Set Operators")]
    [InlineData(Objective.Cycle, 5, null, "Set Operators, or list")]
    public void A_goal_that_lacks_its_number_names_the_option(
        Objective? objective,
        int? cycle,
        int? operators,
        string phrase
    ) =>
        Assert.Contains(
            phrase,
            Assert
                .Single(
                    GoalValidator.Check(Plain with { Objective = objective, CycleTime = cycle, Operators = operators })
                )
                .Message
        );

    [Fact]
    public void Listed_stations_are_enough_for_the_shortest_cycle() =>
        Assert.Empty(GoalValidator.Check(Plain with { Stations = [new()] }));
}
