using Taktwise.Testing;
using Taktwise.Tests.Search;

namespace Taktwise.Tests;

public class WorkerChecksTests
{
    private static readonly Line Welding = new()
    {
        Tasks =
        [
            new("a", 6) { Skill = "welding" },
            new("b", 5) { After = ["a"] },
            new("c", 6) { After = ["b"], Skill = "welding" },
        ],
        Workers = [new("W1"), new("W2"), new("W3") { Skills = ["welding"] }],
    };

    public static TheoryData<string, Line> Conflicts =>
        new()
        {
            {
                "Every worker is absent. Mark someone as present.",
                Welding.WithEachWorker(worker => worker with { Absent = true })
            },
            {
                "Nobody present can do tasks a and c (welding): W3, who can, is absent.",
                Welder(worker => worker with { Absent = true })
            },
            {
                "Only W3 can do tasks a and c (welding), and no two of them may share a station.",
                Welding with
                {
                    Apart =
                    [
                        ["a", "c"],
                    ],
                }
            },
            {
                "and they cannot share a station: with task b between them, they take 17 against a cycle of 15.",
                Welding with
                {
                    CycleTime = 15,
                }
            },
            {
                "and they cannot share a station: W3 cannot do task b, between them.",
                Welder(worker => worker with { Cannot = ["b"] })
            },
            {
                "Task a (welding) takes too long for W3, the only one present who can do it: 12 against a cycle of 10.",
                Welder(worker => worker with { Pace = 0.5m }) with
                {
                    CycleTime = 10,
                }
            },
            {
                "Tasks a and b must share a station, but nobody present can do them all.",
                Welder(worker => worker with { Cannot = ["b"] }) with
                {
                    Together =
                    [
                        ["a", "b"],
                    ],
                }
            },
            {
                "W1, W2 and W3 are pinned to position 1, which has room for only 1.",
                Welding.WithEachWorker(worker => worker with { Station = 1 })
            },
            {
                "with the 3 workers present: W1 is pinned to station 2; only W3 can do task a (welding);",
                Welding with
                {
                    Workers = [new("W1") { Station = 2 }, new("W2"), Welding.Workers[2] with { Station = 3 }],
                }
            },
        };

    [Theory]
    [MemberData(nameof(Conflicts))]
    public void A_line_without_a_balance_is_told_in_terms_of_its_people(string reason, Line line)
    {
        var result = Balancer.Solve(line, RuleMixes.OneThread);
        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Assert.Contains(reason, result.Reason);
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void No_quick_check_refuses_a_line_that_has_a_balance(Layout layout)
    {
        var refused = WorkerMixes
            .Of(layout, Objective.Operators, 12, fewerTasks: 1)
            .Where(line => Infeasibility.Obvious(line) is not null)
            .ToList();
        Assert.NotEmpty(refused);
        Assert.All(refused, line => Assert.True(Oracle.Best(line) is null, RandomLines.Describe(line)));
    }

    private static Line Welder(Func<Worker, Worker> change) =>
        Welding.WithEachWorker(worker => worker.Id == "W3" ? change(worker) : worker);
}
