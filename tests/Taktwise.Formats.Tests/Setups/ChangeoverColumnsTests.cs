namespace Taktwise.Formats.Tests.Setups;

public class ChangeoverColumnsTests
{
    private static readonly ReadOptions AnyOrder = new() { NoPrecedence = true };

    [Theory]
    [InlineData("Hand tool|Side up|Subassembly")]
    [InlineData("Handwerkzeug|Lage|Baugruppe")]
    [InlineData("Herramienta manual|Orientación|Sección")]
    [InlineData("手工具|朝向|模块")]
    public void Tools_orientations_and_sections_are_read_whatever_their_case(string headers)
    {
        var tasks = Read(headers, "Driver|top|Base", "driver|Bottom|base", "-|TOP.|Seat").Line.Tasks;

        Assert.Equal(
            [("Driver", "top", "Base"), ("Driver", "Bottom", "Base"), (null, "top", "Seat")],
            tasks.Select(task => (task.Tool, task.Orientation, task.Section))
        );
        Assert.All(tasks, task => Assert.Empty(task.Notes));
    }

    [Fact]
    public void Ticks_take_their_header_as_the_orientation() =>
        Assert.Equal(
            ["Turned", "Turned, Lifted", null],
            Read("Turned?|Lifted", "yes|", "x|✓", "no|").Line.Tasks.Select(task => task.Orientation)
        );

    [Theory]
    [InlineData("", "Base")]
    [InlineData("-", null)]
    public void A_section_that_is_typed_once_holds_for_the_empty_cells_below(string cell, string? second) =>
        Assert.Equal(
            ["Base", second, "Seat"],
            Read("Section", "Base", cell, "Seat").Line.Tasks.Select(task => task.Section)
        );

    [Theory]
    [InlineData("X|Y", "1.2|-0.5", "name no unit")]
    [InlineData("X (mm)|Y (mm)", "1200|-500", "converted from mm")]
    [InlineData("Position X in cm|Position Y", "120|-50", "converted from cm")]
    [InlineData("x|y", "120 cm|-0,5 m", "converted from cm")]
    [InlineData("X坐标|Y坐标", "1.2|-0.5", "name no unit")]
    [InlineData("Location", "(1.2, -0.5)", "name no unit")]
    [InlineData("Place (m)", "1,2; -0,5", "1.2 by 0.5 m.")]
    [InlineData("X/Y", "1200 x -500 mm", "converted from mm")]
    [InlineData("X (mm) mm|Y mm", "1 200|-500", "converted from mm")]
    public void A_place_is_read_in_metres_and_said_back(string headers, string cells, string note)
    {
        var import = Read(headers, cells, "");

        Assert.Equal([(1.2m, -0.5m), (null, null)], import.Line.Tasks.Select(task => (task.X, task.Y)));
        Assert.Contains(import.Notes, text => text.Contains(note, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("X", "3")]
    [InlineData("Location", "Rack 4")]
    [InlineData("Position", "1,5")]
    [InlineData("X|Y", "x|ok")]
    public void Other_things_under_such_headers_stay_notes(string headers, string cells)
    {
        var import = Read(headers, cells, cells);

        Assert.All(import.Line.Tasks, task =>
            Assert.Equal((null, headers.Split('|').Length), (task.X, task.Notes.Count))
        );
        Assert.Empty(import.Warnings);
    }

    [Fact]
    public void Models_called_X_and_Y_and_a_column_of_tools_mean_what_they_did()
    {
        var line = Files.Import("Task,X,Y,Tool\na,4,5,press\nb,6,7,", AnyOrder).Line;

        Assert.Equal(["X", "Y"], line.Models.Select(model => model.Id));
        Assert.Equal((null, null, "press"), (line.Tasks[0].X, line.Tasks[0].Tool, Assert.Single(line.Tasks[0].Needs)));
    }

    [Fact]
    public void A_bad_place_is_named_and_is_a_fault_where_the_column_was_asked_for()
    {
        const string Text = "Id,Time,X (m),Y (m)\na,4,1,2\nb,5,far,3";
        var import = Files.Import(Text, AnyOrder);

        Assert.Contains("cell C3: This place is \"far\"", Assert.Single(import.Warnings));
        Assert.All(import.Line.Tasks, task => Assert.Null(task.Y));
        Assert.Contains(
            "cell C3: The place of task b",
            Files.Refusal(Text, AnyOrder with { Columns = [new("x", "C")] })
        );
    }

    [Fact]
    public void A_place_with_two_readings_is_not_guessed()
    {
        var import = Read("X (mm)|Y (mm)", "1,500|0", "20|30");

        Assert.Contains("may part decimals or thousands", Assert.Single(import.Warnings));
        Assert.All(import.Line.Tasks, task => Assert.Null(task.X));
    }

    [Fact]
    public void Options_name_the_columns()
    {
        var options = AnyOrder with
        {
            Columns = [new("hand-tool", "Tool"), new("place", "Spot"), new("section", "Zone")],
        };
        var task = Files.Import("Id,Time,Tool,Spot,Zone\na,4,driver,1/2,Seat", options).Line.Tasks[0];

        Assert.Equal(("driver", 0, 1m, 2m, "Seat"), (task.Tool, task.Needs.Count, task.X, task.Y, task.Section));
    }

    private static LineImport Read(string headers, params string[] rows) =>
        Files.Import(
            string.Join('\n', rows.Select((row, index) => $"T{index}|{index + 4}|{row}").Prepend($"Id|Time|{headers}"))
                .Replace('|', '\t'),
            AnyOrder
        );
}
