using Taktwise.Planning;

namespace Taktwise.Formats.Tests.People;

public class CrewColumnsTests
{
    private static readonly Line Anonymous = new()
    {
        MaxReplicas = 2,
        Tasks = [new("a", 4) { Skill = "welding" }, new("b", 12) { After = ["a"] }],
    };

    private static readonly Line Staffed = Anonymous with
    {
        Workers =
        [
            new("W1") { Name = "Paz, Ana", Pace = 0.8m },
            new("W2") { Skills = ["welding"], CurrentStation = 2 },
            new("W3"),
            new("W4") { CurrentStation = 1 },
        ],
    };

    private static readonly TaskPlace[] Crews =
    [
        new("a", 1) { Workers = ["W2"] },
        new("b", 2) { Workers = ["W1", "W3"] },
    ];

    [Fact]
    public void A_result_workbook_reads_back_with_its_crews_as_todays()
    {
        using var folder = new Folder();
        Write(Staffed, Crews, folder["r.xlsx"]);

        var back = LineFile.Import(folder["r.xlsx"]);

        Assert.Equal("W1 (Paz, Ana) pace 0.8 at 2 | W2 has welding at 1 | W3 at 2 | W4", SkillsMatrixTests.Brief(back));
        Assert.Equal(7.5m, Planner.Measure(back.Line).CycleTime);
        Assert.Empty(back.Warnings);
    }

    [Fact]
    public void A_result_table_names_the_crews_and_takes_the_rest_from_a_matrix()
    {
        using var folder = new Folder();
        Write(Staffed, Crews, folder["r.csv"]);
        File.WriteAllText(folder["m.csv"], "Worker,Skills,Station\nW1,,1\nW2,welding,\nW3,,\nW4,,1");

        var alone = LineFile.Import(folder["r.csv"]);
        var rated = LineFile.Import(folder["r.csv"], new() { WorkersFile = folder["m.csv"] });

        Assert.Equal("W2 has welding at 1 | W1 (Paz, Ana) at 2 | W3 at 2", SkillsMatrixTests.Brief(alone));
        Assert.Contains("not their paces", Assert.Single(alone.Warnings));
        Assert.Equal("W1 at 2 | W2 has welding at 1 | W3 at 2 | W4", SkillsMatrixTests.Brief(rated));
    }

    [Theory]
    [InlineData("r.xlsx")]
    [InlineData("r.csv")]
    public void A_result_gives_its_places_with_crews_replicas_and_legs(string name)
    {
        using var folder = new Folder();
        TaskPlace[] copies = [new("a", 1) { Leg = Leg.Front }, new("b", 2) { Leg = Leg.Back, Replicas = 2 }];

        Write(Staffed, Crews, folder[name]);
        Assert.Equal(Crews, PlanFile.ReadPlaces(folder[name]));
        Write(Anonymous with { Layout = Layout.U }, copies, folder[name]);
        Assert.Equal(copies, PlanFile.ReadPlaces(folder[name]));
        Assert.Contains("does not hold today's replicas", Assert.Single(LineFile.Import(folder[name]).Warnings));
    }

    [Theory]
    [InlineData("t.csv")]
    [InlineData("t.alb")]
    public void A_format_with_no_place_for_workers_refuses_them(string name) =>
        Assert.Contains(
            "this line's \"workers\"",
            Assert.Throws<LineException>(() => LineFile.Content(Staffed with { MaxReplicas = null }, name)).Message
        );

    private static void Write(Line line, TaskPlace[] places, string path) =>
        ResultFile.Write(
            new()
            {
                Line = line,
                Status = SolveStatus.Feasible,
                Found = Planner.Measure(line, places),
                Value = 7.5,
            },
            path
        );
}
