namespace Taktwise.Cli.Tests.Commands;

public class StaffCommandTests : CommandTest
{
    [Fact]
    public void A_headcount_gives_the_most_pieces_and_says_whether_they_meet_the_takt()
    {
        string[] args = ["staff", SaveLine("'timeUnit': 's', 'cycleTime': 4,"), "--operators", "4"];

        var json = Run([.. args, "--format", "json"]).Succeeds().Json;

        Assert.Equal(("optimal", "output"), ((string)json["status"], (string)json["objective"]));
        Assert.Equal(3600 * 4 / 17.0, (double)json["value"], 1e-5);
        Assert.Contains("That misses the target of 900 pieces an hour.", Run(args).Succeeds().Out);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(5, "--max-operations", "1")]
    [InlineData(5, "--utilisation", "80%")]
    public void A_target_takes_the_place_of_the_files_headcount(int people, params string[] options)
    {
        var line = SaveLine("'timeUnit': 's', 'operators': 2,");

        var json = Run(["staff", line, "--pieces-per-hour", "720", "--format", "json", .. options]).Succeeds().Json;

        Assert.Equal((people, people, 720), ((int)json["value"], (int)json["bound"], (int)json["target"]));
    }

    [Fact]
    public void Each_kind_of_file_is_written_with_the_users_text_as_text()
    {
        var line = SaveLine("'timeUnit': 's', 'workers': [{'id': '=1+1'}, {'id': 'b', 'name': '<b>Bo'}],");

        Run("staff", line, "-o", At("a.html"), "-o", At("a.csv"), "-o", At("a.xlsx"), "-o", At("a.json")).Succeeds();

        Assert.Contains("<text class=\"end\"", File.ReadAllText(At("a.html")));
        Assert.Contains("&lt;b&gt;Bo</text>", File.ReadAllText(At("a.html")));
        Assert.DoesNotContain("<b>Bo", File.ReadAllText(At("a.html")));
        Assert.Contains("'=1+1,", File.ReadAllText(At("a.csv")));
        Assert.Contains("\"worker\": \"=1+1\"", File.ReadAllText(At("a.json")));
        using var workbook = new ClosedXML.Excel.XLWorkbook(At("a.xlsx"));
        Assert.Equal(["Summary", "People", "Operations", "Machines"], workbook.Worksheets.Select(sheet => sheet.Name));
    }

    [Fact]
    public void An_impossible_line_exits_with_1_and_still_gets_its_files()
    {
        var outcome = Run(
            "staff",
            SaveLine("'operators': 1,"),
            "-o",
            At("a.html"),
            "-o",
            At("a.csv"),
            "-o",
            At("a.xlsx")
        );

        Assert.Equal(1, outcome.Status);
        Assert.Contains("can take only 2", outcome.Out);
        Assert.Contains("can take only 2", File.ReadAllText(At("a.html")));
    }

    [Fact]
    public void Bad_usage_is_refused_with_its_mend()
    {
        Run("staff", SaveLine(), "--pieces-per-hour", "9").IsRefused("Give --time-unit");
        Run("staff", SaveLine(), "--pieces-per-hour", "9", "--cycle", "3").IsRefused("Give the target one way");
        Run("staff", SaveLine("")).IsRefused("--operators");
        Run("staff", SaveLine(), "--cycle", "0.001").IsRefused("more than 2,000 people");
        Run("generate", "--sewing-team", "5", "--models", "2").IsRefused("--models does not go with --sewing-team");
    }

    [Fact]
    public void A_generated_sewing_line_has_its_team_and_can_be_staffed()
    {
        var made = Run("generate", "--tasks", "6", "--sewing-team", "5").Succeeds();
        Input = made.Out;

        Assert.Equal((6, 5), (made.Json["tasks"].AsArray().Count, made.Json["workers"].AsArray().Count));
        Assert.Contains("Proved", Run("staff", "-", "--time-limit", "120").Succeeds().Out);
    }
}
