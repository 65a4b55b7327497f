using Taktwise.Formats.Sheets;
using Taktwise.Planning;

namespace Taktwise.Formats.Tests.Setups;

public class SetupSheetsTests
{
    private const string Tasks =
        "Tasks\nId|Name|Time (s)|Predecessors|Hand tool|Family\n"
        + "1|Press|4||driver|2\n2|Screw|5|1|driver|1\n3|Test|6|1|gauge|1";

    [Theory]
    [InlineData("1>2:3/0 2>3:1/0", "Set-ups\n|1|2|3\n1|x|3|\n2|0|-|1\n3|||")]
    [InlineData("1>2:1/0 3>1:1/0", "Rüstzeiten\n|1|2|3\n1||1|\n2|||\n3|1||")]
    [InlineData("1>2:30/0", "Sheet2\nChangeover times (min)\n\nFrom \\ To|Press|Screw\nPress||0.5\nScrew||")]
    [InlineData("1>2:3/0", "Setup\nId|Name|1|2|3\n1|Press||3\n2|Screw\n3|Test")]
    [InlineData("1>2:3/1 2>2:0/2", "Setup forward\n|1|2|3\n1||3\n2", "Setup backward\n|1|2|3\n1||1\n2||2")]
    [InlineData("1>2:3/0 2>1:0/4", "Set-ups\nForward\n|1|2|3\n1||3\n2\n\nBackward\n|1|2|3\n1\n2|4")]
    [InlineData("1>2:3/1 3>3:0/2", "Sheet2\nFrom|To|Time|Back\n1|2|3|1\nTotal||3\n3|3||2")]
    [InlineData("1>2:3/0", "Sheet2\nFrom task|To task|Setup time\nPress|Screw|3 s")]
    [InlineData("1>3:2/2 2>3:2/2 3>1:5/5 3>2:5/5", "Tool changes\n|Driver|Gauge\nDriver|0|2\nGauge|5|0")]
    [InlineData("1>3:2/0 2>3:2/0", "Set-ups forward\nFrom|To|Time\ndriver|gauge|2")]
    [InlineData("2>1:7/7 3>1:7/7", "Set-ups\nFamily|1|2\n1||7\n2")]
    [InlineData("1>3:3/2 2>3:2/2", "Set-ups\nFrom|To|Time\n1|3|1", "Tool changes\nFrom|To|Time\ndriver|gauge|2")]
    [InlineData("1>2:30/0", "Set-ups\nFrom|To|Time\n-|-|min\n1|2|0.5")]
    public void A_matrix_or_a_list_gives_set_ups_and_no_precedence(string expected, params string[] sheets)
    {
        var import = Files.Import(Files.Workbook([.. sheets, Tasks]));

        Assert.Equal(expected, Brief(import.Line));
        Assert.Equal("1:4 2:5<1 3:6<1", import.Brief());
        Assert.Empty(import.Warnings);
    }

    [Theory]
    [InlineData("Set-ups\n|1|2|3\n1||soon\n2\n3", "sheet \"Set-ups\", cell C2: The set-up from 1 to 2 is \"soon\"")]
    [InlineData("Set-ups\n|1|2|3\n1||∞\n2\n3", "cell C2: The set-up from 1 to 2")]
    [InlineData("Set-ups\n|1|2|4\n1||2\n2", "cell D1: There is no task \"4\"")]
    [InlineData("Set-ups\nFrom|To|Time\n1|3|-2", "cell C2: The set-up from 1 to 3 is -2")]
    [InlineData("Set-ups\nFrom|To|Time\n1|3|1e12", "cell C2: The set-up from task 1 to 3")]
    [InlineData("Set-ups\nFrom|To|Time\n1|3|2\n1|3|4", "given twice, here and in cell C2")]
    [InlineData("Set-ups\nFrom|To|Time\n1||2", "cell B2: The set-up has only one end")]
    [InlineData("Set-ups\nFrom|To\n1|3", "No column holds the set-up times")]
    [InlineData("Sheet2\n|1|2|3\n1||3\n2|||2\n3|2", "name the sheet \"Set-ups\"")]
    [InlineData("Set-ups\nFrom|To|Time|Back\n1|3", "cell C2: The set-up's time is missing")]
    public void A_fault_is_named_by_its_cell(string sheet, string expected) =>
        Assert.Contains(expected, Files.Refusal(Files.Workbook([Tasks, sheet])));

    [Theory]
    [InlineData("Changeovers\n|Basic|Deluxe\nBasic||600\nDeluxe|300", "name none of the line's tasks")]
    [InlineData("Set-up times\nTask|Seconds of it\nsome|3", "looks like set-up times, but is not read")]
    [InlineData("Sheet2\nFrom|To|Time\n1|2|3", "read as precedence, without \"Time\"")]
    [InlineData("Set-ups\n|driver|gauge|gauges\ndriver\ngauge\ngauges|3", "no task has the tool \"gauges\"")]
    [InlineData("Set-ups\n|driver|none\ndriver||3\nnone|3", "lacks the tool \"gauge\"")]
    [InlineData("Set-ups\n|1|2\n1\n2", "If each is a Family")]
    public void What_is_not_read_gets_a_warning(string sheet, string expected)
    {
        var import = Files.Import(Files.Workbook([Tasks, sheet]));

        Assert.Contains(import.Warnings, warning => warning.Contains(expected, StringComparison.OrdinalIgnoreCase));
        Assert.Empty(import.Line.Setups);
    }

    [Fact]
    public void Tasks_precedence_and_skills_about_a_changeover_stay_what_they_are()
    {
        var import = Files.Import(
            Files.Workbook([
                "Changeover\nId|Time|Hand tool\n1|2|\n2|3|\n3|2|",
                "Precedence\nChangeover of press 4\n|1|2|3\n1||1\n2|||1\n3",
                "Setup skills\nWorker|1|2|3\nAna|x|x|x\nBo|x||x",
            ])
        );

        Assert.Equal(("1:2 2:3<1 3:2<2", 2, 0), (import.Brief(), import.Line.Workers.Count, import.Line.Setups.Count));
    }

    [Fact]
    public void A_second_file_needs_no_name_and_replaces_the_lines_own()
    {
        using var folder = new Folder();
        const string Json = """
            {"toolChangeTime": 2, "tasks": [{"id": "a", "time": 1}, {"id": "b", "time": 1}],
             "setups": [{"from": "b", "to": "a", "time": 9}]}
            """;
        File.WriteAllText(folder["m.csv"], ";a;b\na;;1,5\nb;;");
        File.WriteAllText(folder["other.csv"], "Id,Time\na,1");

        Assert.Equal("a>b:1.5/0", Brief(Files.Import(Json, new() { SetupsFile = folder["m.csv"] }).Line));
        Assert.Contains("No set-up times are found", Files.Refusal(Json, new() { SetupsFile = folder["other.csv"] }));
        Assert.True(Files.Import(Json, new() { NoSetups = true }).Line is { Setups: [], ToolChangeTime: null });
    }

    [Theory]
    [InlineData("r.xlsx")]
    [InlineData("r.csv")]
    public void A_result_shows_its_changeovers_and_reads_back_in_its_working_order(string name)
    {
        using var folder = new Folder();
        var line = new Line
        {
            CycleTime = 20,
            WalkingSpeed = 1,
            Tasks = [new("a", 4) { X = 0 }, new("b", 5) { X = 1.5m }],
            Setups = [new("a", "b") { Time = 6 }, new("b", "a") { Time = 2 }],
        };
        var result = Balancer.Solve(line with { CycleTime = 14, Operators = 1 });
        ResultFile.Write(result, folder[name]);
        var back = LineFile.Read(folder[name]);
        var sheet = SheetFile
            .Read(File.ReadAllBytes(folder[name]), name, new(name, new()))
            .Single(each => each.Name is null or "Assignment");

        Assert.Equal(
            ["Set-up after", "Walking after", "2", "1.5"],
            sheet.Rows.Take(2).SelectMany(row => row[^2..]).Select(cell => cell.Text)
        );
        Assert.Equal(
            [("b", 1.5m, 0), ("a", 0m, 0)],
            back.Tasks.Select(task => (task.Id, task.X!.Value, task.Notes.Count))
        );
        Assert.Equal(name == "r.xlsx" ? 14 : 9, Planner.Measure(back).CycleTime);
    }

    [Fact]
    public void An_alb_file_holds_set_ups_and_a_csv_file_refuses_them()
    {
        var line = new Line { Tasks = [new("a", 1), new("b", 2)], Setups = [new("b", "a") { Time = 2, Back = 0.5m }] };

        Assert.Equal("2>1:2/0.5", Brief(Files.WrittenAndRead(line, "t.alb")));
        Assert.Contains("\"setups\"", Assert.Throws<LineException>(() => LineFile.Content(line, "t.csv")).Message);
    }

    private static string Brief(Line line) =>
        string.Join(
            ' ',
            line.Setups.Select(setup =>
                    $"{setup.From}>{setup.To}:{Numbers.Text(setup.Time)}/{Numbers.Text(setup.Back)}"
                )
                .Order()
        );
}
