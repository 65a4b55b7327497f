using ClosedXML.Excel;
using Taktwise.Formats;

namespace Taktwise.Cli.Tests.Commands;

public class ScenarioWorkbookTests : CommandTest
{
    private static readonly Line Mixed = new()
    {
        Horizon = 27000,
        Models = [new("Basic", 400), new("1,5", 200)],
        Tasks = [new("a", 10), new("b", 20) { After = ["a"] }],
        Scenarios =
        [
            new("Total") { Demand = 300.5m },
            new("2027")
            {
                Horizon = 30600,
                Mix = new Dictionary<string, decimal> { ["Basic"] = 0, ["1,5"] = 900 },
            },
            new("=Peak")
            {
                Demand = 1000,
                Mix = new Dictionary<string, decimal> { ["Basic"] = 1, ["1,5"] = 3 },
            },
        ],
    };

    [Fact]
    public void Scenarios_come_back_from_a_workbook_unchanged()
    {
        LineFile.Write(Mixed, At("line.xlsx"));

        Assert.Equal(LineFile.ToJson(Mixed), LineFile.ToJson(LineFile.Read(At("line.xlsx"))));
    }

    [Theory]
    [InlineData("Horizon", "Hours", "The column \"Hours\" is unknown")]
    [InlineData("300.5", "many", "The demand of scenario Total is \"many\"")]
    [InlineData("Mix: Basic", "Mix: Plain", "must give a demand for each of the line's models")]
    public void A_slip_on_the_sheet_is_refused_by_its_place(string text, string slip, string words)
    {
        LineFile.Write(Mixed, At("line.xlsx"));
        using (var book = new XLWorkbook(At("line.xlsx")))
        {
            book.Worksheet("Scenarios")
                .CellsUsed()
                .Single(cell => cell.Value.ToString(System.Globalization.CultureInfo.InvariantCulture) == text)
                .Value = slip;
            book.Save();
        }

        var outcome = Run("convert", At("line.xlsx"));

        outcome.IsRefused(words);
        Assert.Contains("Scenarios", outcome.Error);
    }
}
