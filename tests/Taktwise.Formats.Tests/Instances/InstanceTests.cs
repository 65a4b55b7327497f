namespace Taktwise.Formats.Tests.Instances;

public class InstanceTests
{
    private const string Alb =
        "<number of tasks>\n3\n<cycle time>\n9\n<task times>\n1 4\n2 5\n3 6\n<precedence relations>\n1,2\n<end>\n";

    [Fact]
    public void An_alb_file_may_have_any_case_colons_and_sections_after_the_end()
    {
        var import = Files.Import(
            "<Order Strength>\r\n0,195\r\n<TASK TIMES>\r\n1:4\r\n2:5,5\r\n<end>\r\n<Precedence "
                + "Relations>\r\n1,2\r\n<generator>\r\nby hand"
        );

        Assert.Equal("1:4 2:5.5<1", import.Brief());
        Assert.Contains("<generator>", Assert.Single(import.Warnings));
    }

    [Fact]
    public void Directions_links_incompatibilities_and_stations_are_read()
    {
        var line = Files
            .Import(
                Alb
                    + "<task directions>\n1 L\n2 E\n3 R\n<linked tasks>\n1,2\n<incompatible "
                    + "tasks>\n2,3\n<number of stations>\n4"
            )
            .Line;

        Assert.Equal((Layout.TwoSided, 9m, 4), (line.Layout, line.CycleTime, line.Operators));
        Assert.Equal(["left", null, "right"], line.Tasks.Select(task => task.Side));
        Assert.Equal(["1", "2"], Assert.Single(line.Together));
        Assert.Equal(["2", "3"], Assert.Single(line.Apart));
    }

    [Fact]
    public void A_section_that_changes_the_problem_is_refused_unless_it_is_ignored()
    {
        const string Text = Alb + "<robot times>\n1,2:3";

        Assert.Contains("row 12: The section <robot times>", Files.Refusal(Text));
        Assert.Equal("1:4 2:5<1 3:6", Files.Import(Text, new() { IgnoreSections = ["Robot times"] }).Brief());
    }

    [Fact]
    public void Set_up_times_are_read_with_one_entry_for_a_pair_and_a_known_optimum_is_not()
    {
        const string Text =
            Alb
            + "<setup times forward>\n1,2:3\n2,3:0,5\n<setup times backward>\n1,2:1\n3,3:2\n"
            + "<optimal SALBP-1 value>\n2\n<rand seed>\n467";
        var import = Files.Import(Text);

        Assert.Equal(
            [new("1", "2") { Time = 3, Back = 1 }, new("2", "3") { Time = 0.5m }, new Setup("3", "3") { Back = 2 }],
            import.Line.Setups
        );
        Assert.Null(import.Line.Operators);
        Assert.Empty(import.Warnings);
        Assert.All(Files.Import(Text, new() { IgnoreSections = ["Setup times forward"] }).Line.Setups, setup =>
            Assert.Equal(0, setup.Time)
        );
    }

    [Theory]
    [InlineData("<end>", "<setup times forward>\n1,2", "row 12: \"1,2\" is not a set-up time")]
    [InlineData("<end>", "<setup times forward>\n1,7:1", "row 12: There is no task 7")]
    [InlineData("<end>", "<setup times backward>\n1,1:1\n1,2:-1", "row 13: The set-up from task 1 to 2")]
    [InlineData("<end>", "<setup times backward>\n1,2:0\n1,2:1", "rows 12, 13: The set-up from task 1 to 2")]
    [InlineData("1,2", "1,7", "row 10: There is no task 7")]
    [InlineData("1,2", "1,2\n2,1", "rows 10, 11")]
    [InlineData("3 6\n", "", "<number of tasks> is 3")]
    [InlineData("2 5", "2 x", "row 7: The time of task 2")]
    [InlineData("<precedence relations>\n1,2\n<end>\n", "", "no <precedence relations>")]
    public void A_fault_in_an_alb_file_is_named(string old, string changed, string expected) =>
        Assert.Contains(expected, Files.Refusal(Alb.Replace(old, changed)));

    [Theory]
    [InlineData("3\r\n4\r\n5\r\n6\r\n1,2\r\n1,3\r\n-1,-1\r\n2 remarks\r\n\u001A", "t.IN2")]
    [InlineData("3\n4\n5\n6\n1,2\n1,3", "t.txt")]
    public void An_IN2_file_needs_neither_its_extension_nor_its_end_mark(string text, string name) =>
        Assert.Equal("1:4 2:5<1 3:6<1", Files.Import(text, name: name).Brief());

    [Fact]
    public void An_arc_is_not_taken_for_a_missing_time() =>
        Assert.Contains("time of task 3", Files.Refusal("3\n4\n5\n1,2\n1,3", name: "t.IN2"));

    [Fact]
    public void A_written_alb_file_numbers_the_tasks_and_keeps_their_labels_as_a_comment()
    {
        using var folder = new Folder();
        var line = new Line
        {
            CycleTime = 9,
            Tasks = [new("B", 4.5m) { After = ["A"], Name = "Fit" }, new("A", 5), new("C", 1)],
            Apart =
            [
                ["A", "B", "C"],
            ],
        };
        LineFile.Write(line, folder["t.alb"]);
        var back = LineFile.Import(folder["t.alb"]);

        Assert.Equal(("1:4.5<2 2:5 3:1", 9m, 3), (back.Brief(), back.Line.CycleTime, back.Line.Apart.Count));
        Assert.Contains("""task 1 {"id": "B", "name": "Fit"}""", File.ReadAllText(folder["t.alb"]));
    }

    [Theory]
    [InlineData("resource needs")]
    [InlineData("source constraints")]
    [InlineData("denoted zones")]
    public void A_binding_section_is_not_dropped_for_a_descriptive_word_in_its_name(string section) =>
        Assert.Contains(
            $"<{section}> changes the problem",
            Files.Refusal($"<task times>\n1 3\n<precedence relations>\n<{section}>\n1 5\n<end>", name: "t.alb")
        );
}
