using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace Taktwise.Formats.Tests;

public class ResultFileTests
{
    private static readonly Line Sided = new()
    {
        Layout = Layout.TwoSided,
        CycleTime = 10,
        Stations = [new() { Speed = 3 }, new()],
        Tasks =
        [
            new("A", 1) { Name = "=1+1" },
            new("B", 2) { After = ["A"], Name = "<script>" },
            new("C", 7.5m) { After = ["B"], Name = "a\"b\\" },
        ],
    };

    [Fact]
    public void The_json_has_sides_starts_with_nine_decimals_and_metrics()
    {
        var json = JsonNode.Parse(ResultFile.ToJson(Solved()))!;
        var second = json["stations"]![1]!;

        Assert.Equal(
            ("feasible", "operators", 3, 7.5m),
            ((string)json["status"]!, (string)json["objective"]!, (int)json["value"]!, (decimal)json["cycleTime"]!)
        );
        Assert.Equal(("right", 0.333333333m), ((string)second["side"]!, (decimal)second["tasks"]![0]!["start"]!));
        Assert.Equal(2, (int)json["metrics"]!["bottleneck"]!["position"]!);
    }

    [Theory]
    [InlineData(SolveStatus.Optimal, "0.666666667")]
    [InlineData(SolveStatus.Feasible, "0.666666666")]
    public void Rounding_never_lifts_the_bound_above_the_value(SolveStatus status, string bound) =>
        Assert.Contains(
            $"\"value\": 0.666666667,\n  \"bound\": {bound},",
            ResultFile.ToJson(Solved(status, 2.0 / 3, 2.0 / 3))
        );

    [Fact]
    public void A_result_without_a_balance_gives_its_reason()
    {
        using var folder = new Folder();
        var result = new SolveResult
        {
            Line = Sided,
            Status = SolveStatus.Infeasible,
            Bound = double.PositiveInfinity,
            Reason = "Task C is too long.",
        };
        var json = JsonNode.Parse(ResultFile.ToJson(result))!;
        ResultFile.Write(result, folder["r.xlsx"]);
        using var workbook = new XLWorkbook(folder["r.xlsx"]);

        Assert.Equal(
            ("Task C is too long.", null, 0),
            ((string)json["reason"]!, json["value"], json["stations"]!.AsArray().Count)
        );
        Assert.Contains(workbook.Worksheet("Summary").CellsUsed(), cell => cell.GetString() == result.Reason);
    }

    [Theory]
    [InlineData("r.xlsx")]
    [InlineData("r.csv")]
    public void A_result_reads_back_as_its_tasks_with_their_current_stations(string name)
    {
        using var folder = new Folder();
        ResultFile.Write(Solved(), folder[name]);
        var back = LineFile.Read(folder[name]);
        var expected = Sided with
        {
            Tasks = [.. Sided.Tasks.Select(task => task with { CurrentStation = task.Id == "C" ? 2 : 1 })],
        };

        Assert.Equal(
            LineFile.ToJson(name == "r.xlsx" ? expected : new Line { Tasks = expected.Tasks }),
            LineFile.ToJson(back)
        );
    }

    [Fact]
    public void The_workbook_has_real_numbers_and_no_formula()
    {
        using var folder = new Folder();
        ResultFile.Write(Solved(), folder["r.xlsx"]);
        using var workbook = new XLWorkbook(folder["r.xlsx"]);

        Assert.Equal(
            ["Summary", "Stations", "Assignment", "Line", "Positions"],
            workbook.Worksheets.Select(sheet => sheet.Name)
        );
        Assert.Equal(7.5, workbook.Worksheet("Stations").Cell("D4").Value.GetNumber());
        Assert.Equal("=1+1", workbook.Worksheet("Assignment").Cell("D2").Value.GetText());
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    private static SolveResult Solved(SolveStatus status = SolveStatus.Feasible, double value = 3, double bound = 1) =>
        new()
        {
            Line = Sided,
            Status = status,
            Value = value,
            Bound = bound,
            Method = "auto",
            Found = Evaluator.Evaluate(Sided, new([new(1, 0, [new(0)]), new(1, 1, [new(1)]), new(2, 0, [new(2)])])),
        };
}
