using Taktwise.Planning;

namespace Taktwise.Tests.Planning.Staffing;

public class StaffCheckerTests
{
    private static readonly Line Shirt = new()
    {
        TimeUnit = "min",
        Models = [new("S", 3), new("L", 1)],
        Tasks =
        [
            new("hem", 0.25m)
            {
                After = ["join"],
                Needs = ["cover"],
                Frequency = 2,
                Skill = "cover",
            },
            new("join", new TaskTime(new Dictionary<string, decimal> { ["S"] = 1, ["L"] = 3 }))
            {
                Needs = ["overlock"],
            },
            new("press", 3) { Needs = ["press"], AttendedTime = 0.25m },
        ],
        Workers =
        [
            new("Ana") { Pace = 1.25m },
            new("Ben")
            {
                Skills = ["cover"],
                Times = new Dictionary<string, TaskTime> { ["hem"] = 0.2m },
            },
            new("Cy") { Cannot = ["join"] },
            new("Di") { Absent = true },
        ],
    };

    private static readonly Duty[] Plan = [new(0, [(1, 0.75)]), new(1, [(1, 0.25), (0, 1)]), new(2, [(2, 1)])];

    [Fact]
    public void A_plan_is_measured_by_pace_own_times_frequency_and_mix()
    {
        var plan = new StaffChecker(new(Shirt, new())).Judge(Plan);

        // Ana needs 0.75 x 1.5 / 1.25 = 0.9 min a piece, Ben 0.25 x 1.5 + 2 x 0.2 = 0.775, and Cy 0.25.
        Assert.Equal(60 / 0.9, plan.Output, 1e-9);
        Assert.Equal([0.9, 0.775, 0.25], plan.People.Select(person => Math.Round(person.Load * 0.9, 9)));
        Assert.Equal(
            [("join", 66.67, true), ("hem", 77.42, false), ("press", 240, false)],
            plan.Operations.Select(each => (each.Task.Id, Math.Round(each.Capacity.Value, 2), each.IsBottleneck))
        );

        // A press is taken for 3 min of each 0.9.
        Assert.Equal(
            [("press", 4), ("overlock", 2), ("cover", 1)],
            plan.Machines.Select(need => (need.Type, need.Count))
        );
    }

    [Fact]
    public void Each_broken_rule_is_found()
    {
        static void Breaks(string words, Duty[] duties, Line line = null, StaffOptions options = null) =>
            Assert.Contains(
                words,
                Assert.Single(new StaffChecker(new(line ?? Shirt, options ?? new())).Breaches(duties))
            );

        Breaks("Ben has too many operations", Plan, Shirt with { MaxTasks = 1 });
        Breaks("Ben has too many machine types", Plan, options: new() { MaxMachineTypes = 1 });
        Breaks(
            "kept apart",
            Plan,
            Shirt with
            {
                Apart =
                [
                    ["hem", "join"],
                ],
            }
        );
        Breaks("may have only 2", Plan, Shirt with { Operators = 2 });
        Breaks("too far apart", [new(0, [(1, 0.75), (2, 1)]), Plan[1]], options: new() { Span = 1 });
        Breaks("operation press do not add up", Plan[..2]);
        Breaks("operation join do not add up", [new(0, [(1, 0.7)]), .. Plan[1..]]);
        Breaks("Di is not among", [.. Plan[..2], new(3, [(2, 1)])]);
        Breaks("Ana is counted twice", [.. Plan[..2], new(0, [(2, 1)])]);
        Breaks("Cy cannot do operation join", [new(2, [(1, 0.75), (2, 1)]), Plan[1]]);
        Breaks("Ana cannot do operation hem", [new(0, [(0, 1)]), new(1, [(1, 1)]), Plan[2]]);
        var strain = new Dictionary<string, decimal> { ["strain"] = 1 };
        var limited = Shirt with
        {
            Limits = strain,
            Tasks = [.. Shirt.Tasks.Select(task => task with { Quantities = strain })],
        };
        Breaks("Ben has too much strain", Plan, limited);
    }

    [Fact]
    public void A_rule_that_no_plan_keeps_is_refused_by_name_or_noted()
    {
        static void Refuses(string words, Line line) =>
            Assert.Contains(words, Assert.Throws<LineException>(() => new StaffTerms(line, new())).Message);

        Refuses(
            "line's \"together\"",
            Shirt with
            {
                Together =
                [
                    ["hem", "join"],
                ],
            }
        );
        Refuses(
            "line's \"stations\"",
            Shirt with
            {
                Stations = [new() { Equipment = ["cover", "overlock", "press"] }],
            }
        );
        Refuses("workers' \"station\"", Shirt.WithEachWorker(worker => worker with { Station = 1 }));
        Refuses("layout with sides", Shirt with { Layout = Layout.TwoSided });
        Refuses("\"smooth\"", Shirt with { Objective = Objective.Smooth });
        var loose = Shirt with
        {
            Layout = Layout.U,
            MaxReplicas = 2,
            PreferTogether =
            [
                ["hem", "join"],
            ],
        };
        Assert.Equal(
            ["Times", "The", "maxReplicas", "preferTogether"],
            StaffRules.Notes(loose).Select(note => note.Split(' ')[0])
        );
    }
}
