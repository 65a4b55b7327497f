namespace Taktwise.Cli.Tests.Commands;

public class AbsenceCommandTests : CommandTest
{
    private static readonly string[] Rebalance =
    [
        "rebalance",
        Example("stick-vacuum.csv"),
        "--workers",
        Example("stick-vacuum-skills.csv"),
        "--format",
        "json",
    ];

    [Fact]
    public void An_absence_slows_the_line_unless_the_cycle_time_is_given()
    {
        var json = Run([.. Rebalance, "--absent", "Bilal"]).Succeeds().Json;
        Assert.InRange((double)json["outputLost"], 0.01, 0.04);
        Assert.Equal((int)json["movesBound"], json["moves"].AsArray().Count + json["workerMoves"].AsArray().Count);
        Assert.DoesNotContain("W2", json["stations"].ToJsonString());

        var held = Run([.. Rebalance, "--absent", "Bilal", "--cycle", "60"]);
        Assert.Equal((1, "infeasible"), (held.Status, (string)held.Json["status"]));
    }

    [Fact]
    public void The_report_of_absences_has_everyone_present_and_the_training()
    {
        var json = Run([.. Rebalance, "--absences", "--absent", "Bilal", "-o", At("page.html")]).Succeeds().Json;
        Assert.Equal(6, json["absences"].AsArray().Count);
        Assert.Equal(
            """["40","50"]""",
            json["absences"].AsArray().Single(row => (string)row["worker"] == "W6")["soleTasks"].ToJsonString()
        );
        Assert.NotNull(json["training"]["skill"]);
        Assert.Contains("Tasks that only one person can do", File.ReadAllText(At("page.html")));
    }

    [Fact]
    public void A_line_without_workers_has_no_absences() =>
        Run("rebalance", SaveLine(), "--absences").IsRefused("lists no workers");
}
