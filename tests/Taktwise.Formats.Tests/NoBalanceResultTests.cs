using System.Text.Json.Nodes;
using ClosedXML.Excel;
using Taktwise.Planning;

namespace Taktwise.Formats.Tests;

public class NoBalanceResultTests
{
    private static readonly Line Short = new()
    {
        CycleTime = 10,
        Operators = 1,
        Stations = [new() { Name = "Bench" }, new() { Name = "=Bay" }],
        Tasks = [new("a", 6), new("b", 7) { After = ["a"] }],
    };

    private static readonly SolveResult Result = new()
    {
        Line = Short,
        Status = SolveStatus.Infeasible,
        Reason = "The work does not fit.",
        Nearest = Measure(Short, 1),
        WaysOut =
        [
            new("with 1 more operator", Measure(Short with { Operators = 2 }, 2)) { MoreOperators = 1 },
            new("at a cycle time of 13", Measure(Short with { CycleTime = 13 }, 1)) { CycleTime = 13 },
        ],
    };

    public static TheoryData<string> Answers =>
        [
            ResultFile.ToJson(Result),
            PlanFile.ToJson(
                new RebalanceResult
                {
                    Status = SolveStatus.Infeasible,
                    Today = Result.Nearest,
                    FormerPositions = new Dictionary<int, int>(),
                    Nearest = Result.Nearest,
                    WaysOut = Result.WaysOut,
                }
            ),
        ];

    [Theory]
    [MemberData(nameof(Answers))]
    public void The_json_has_the_nearest_and_the_ways_out_under_their_own_keys(string answer)
    {
        var json = JsonNode.Parse(answer);
        var ways = json["waysOut"].AsArray();

        Assert.Equal(Result.Nearest.BrokenRules, json["nearest"]["brokenRules"].AsArray().Select(rule => (string)rule));
        Assert.Equal(13, (int)json["nearest"]["cycleTime"]);
        Assert.Equal("b", (string)json["nearest"]["stations"][0]["tasks"][1]["id"]);
        Assert.Equal(["with 1 more operator", "at a cycle time of 13"], ways.Select(way => (string)way["change"]));
        Assert.Equal([1, 0], ways.Select(way => (int)way["moreOperators"]));
        Assert.Equal([null, 13], ways.Select(way => (int?)way["cycleTime"]));
        Assert.Equal([2, 1], ways.Select(way => way["balance"]["stations"].AsArray().Count));
    }

    [Theory]
    [MemberData(nameof(Answers))]
    public void The_json_never_passes_for_a_balance(string answer)
    {
        using var folder = new Folder();
        File.WriteAllText(folder["r.json"], answer);

        var refusal = Assert.Throws<LineException>(() => PlanFile.ReadStart(folder["r.json"], Short));

        Assert.Contains("holds no balance", refusal.Message);
    }

    [Fact]
    public void The_workbook_shows_both_and_still_reads_back_as_the_line()
    {
        using var folder = new Folder();
        ResultFile.Write(Result, folder["r.xlsx"]);
        using var workbook = new XLWorkbook(folder["r.xlsx"]);
        IEnumerable<string> Column(string sheet, int column) =>
            workbook.Worksheet(sheet).Column(column).CellsUsed().Skip(1).Select(cell => cell.GetString());

        Assert.Contains(Column("Summary", 2), text => text.StartsWith("A balance was", StringComparison.Ordinal));
        Assert.Equal(["With 1 more operator", "With 1 more operator", "At a cycle time of 13"], Column("Ways out", 1));
        Assert.Equal(["1", "2", "1"], Column("Ways out", 2));
        Assert.Equal(Result.Nearest.BrokenRules, Column("Nearest, broken rules", 1));
        Assert.Equal(["Bench"], Column("Nearest, not a balance", 2));
        Assert.DoesNotContain(workbook.Worksheet("Ways out").CellsUsed(), cell => cell.HasFormula);
        Assert.Equal(LineFile.ToJson(Short), LineFile.ToJson(LineFile.Read(folder["r.xlsx"])));
    }

    private static Balance Measure(Line line, int second) => Planner.Measure(line, [new("a", 1), new("b", second)]);
}
