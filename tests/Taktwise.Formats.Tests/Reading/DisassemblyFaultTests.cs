using static Taktwise.Formats.Tests.Files;

namespace Taktwise.Formats.Tests.Reading;

public class DisassemblyFaultTests
{
    private const string Product = """
        {"tasks": [{"id": "a", "time": 1},
                   {"id": "b", "time": 1}],
         "disassembly": {
           "stationCost": 1,
           "tasks": [{"id": "a", "splits": "Whole", "into": ["Half", "Lid"]},
                     {"id": "b", "splits": "Half", "into": ["Base", "Cell"], "cost": 2}],
           "parts": [{"id": "Lid"},
                     {"id": "Cell", "value": 3}]}}
        """;

    [Theory]
    [InlineData("\"stationCost\": 1", "\"stationCost\": -1", "row 4: The station cost")]
    [InlineData("\"cost\": 2", "\"cost\": -2", "row 6: The cost of task b")]
    [InlineData("\"id\": \"Cell\"", "\"id\": \"Cel\"", "row 8: No task splits or frees")]
    [InlineData("\"id\": \"Cell\"", "\"id\": \"Lid\"", "rows 7, 8: \"Lid\" is described twice")]
    [InlineData("\"Base\"", "\"Whole\"", "rows 5, 6: A subassembly is inside itself")]
    [InlineData("\"splits\": \"Half\"", "\"splits\": \"Halv\"", "rows 5, 6: No task frees")]
    [InlineData(
        "\"time\": 1}]",
        "\"time\": 1}, {\"id\": \"c\", \"time\": 1}]",
        "row 2: Task c is not in the AND/OR graph"
    )]
    [InlineData(
        "[\"Half\", \"Lid\"]",
        "[\"Half\", \"Half\", \"Lid\"]",
        "row 5: Task a yields the subassembly Half twice"
    )]
    public void A_line_file_names_the_row(string sound, string faulty, string words) =>
        Assert.Contains(words, Refusal(Product.Replace(sound, faulty)));

    [Theory]
    [InlineData("a|Whole|Half, Lid\n\nb|Half|Base|-2", "sheet \"Disassembly\", row 4: The cost of task b")]
    [InlineData("a|Whole|Half, Lid\nb|Half|Whole", "sheet \"Disassembly\", rows 2, 3: A subassembly is inside itself")]
    [InlineData("a|Whole|Half, Lid", "sheet \"Tasks\", row 3: Task b is not in the AND/OR graph")]
    public void A_workbook_names_the_sheet_and_the_row(string rows, string words) =>
        Assert.Contains(
            words,
            Refusal(Workbook(["Tasks\nId|Time|Predecessors\na|1\nb|1", "Disassembly\nTask|Splits|Into|Cost\n" + rows]))
        );
}
