using System.Globalization;
using ClosedXML.Excel;

namespace Taktwise.Formats.Tests.Writing;

public class ResultGridsTests
{
    private static readonly Line Mixed = new()
    {
        CycleTime = 10.125m,
        TimeUnit = "s",
        Models = [new("A", 1), new("B", 2)],
        PreferTogether =
        [
            ["a", "b"],
        ],
        Tasks = [new("a", 4), new("b", 3), new("c", 9.5m)],
    };

    [Fact]
    public void The_summary_has_each_measure_as_a_number_with_the_digits_of_its_text()
    {
        var balance = Planning.Planner.Measure(Mixed, [new("a", 1), new("b", 1), new("c", 2)]);

        var cells = Summary(
            new()
            {
                Line = Mixed,
                Status = SolveStatus.Feasible,
                Found = balance,
                Value = 2,
            }
        );

        Assert.Equal(81.5, cells["Efficiency at takt (%)"].GetNumber());
        Assert.All(MeasureList.Of(balance), measure =>
        {
            var name = measure.Unit(Mixed) is { } unit ? $"{measure.Name} ({unit})" : measure.Name;
            var digits = measure.Text(balance).Split(' ', '%').First(word => char.IsDigit(word[0]));
            Assert.Equal(double.Parse(digits, CultureInfo.InvariantCulture), cells[name].GetNumber());
        });
    }

    [Fact]
    public void With_no_balance_the_summary_still_has_the_takt_time()
    {
        var cells = Summary(new() { Line = Mixed, Status = SolveStatus.Unknown });

        Assert.Equal(10.125, cells["Takt time (s)"].GetNumber());
    }

    private static Dictionary<string, XLCellValue> Summary(SolveResult result)
    {
        using var folder = new Folder();
        ResultFile.Write(result, folder["r.xlsx"]);
        using var workbook = new XLWorkbook(folder["r.xlsx"]);
        var rows = workbook.Worksheet("Summary").RowsUsed();
        return rows.ToDictionary(row => row.Cell(1).GetString(), row => row.Cell(2).Value);
    }
}
