namespace Taktwise.Formats.Tests.Tables;

public class EvidenceTests
{
    private const string Tasks = "Id,Name,Time,After\n1,Cut,5,\n2,Sew,6,1\n3,Pack,8,2\n";

    [Theory]
    [InlineData("4,Total,19,")]
    [InlineData("4,Total,21,")]
    [InlineData("4,Gesamt Linie,19,")]
    [InlineData("4,Work content,19,")]
    [InlineData("ALL,Whole line,19,")]
    [InlineData(",Yhteensä,19,")]
    public void A_total_is_no_task_whatever_its_id(string row) =>
        Assert.Equal("1:5 2:6<1 3:8<2", Files.Import(Tasks + row).Brief());

    [Theory]
    [InlineData("4,Cure,19,3", "4:19<3")]
    [InlineData("4,Total check,9,", "4:9")]
    public void A_task_that_only_resembles_a_total_stays(string row, string expected) =>
        Assert.EndsWith(expected, Files.Import(Tasks + row).Brief());

    [Fact]
    public void A_sum_that_may_be_chance_is_kept_and_pointed_out()
    {
        var import = Files.Import("Id,Time,After\n1,5,\n2,6,\n3,8,\n4,19,");

        Assert.Equal("1:5 2:6 3:8 4:19", import.Brief());
        Assert.Contains("sum of all the others", Assert.Single(import.Warnings));
    }

    [Fact]
    public void Totals_may_stand_above_their_tasks()
    {
        Assert.Equal("B:5 C:6<B", Files.Import("Id,Name,Time,After\nA,Total,11,\nB,Cut,5,\nC,Sew,6,B").Brief());
        Assert.Equal("1.1:5 1.2:6 2:7", Files.Import("Id,Time,After\n1,11,\n1.1,5,\n1.2,6,\n2,7,").Brief());
    }

    [Fact]
    public void A_task_as_long_as_all_others_comes_back_from_a_file()
    {
        var line = new Line { Tasks = [new("1", 1), new("2", 2), new("3", 3), new("4", 4), new("5", 10)] };

        Assert.Equal(5, Files.WrittenAndRead(line, "t.csv").Tasks.Count);
    }

    [Theory]
    [InlineData("SMV", "0.5", "0.25", "A:0.5 B:0.25", "min")]
    [InlineData("S.A.M.", "0.5", "0.25", "A:0.5 B:0.25", "min")]
    [InlineData("Std. min", "0.5", "0.25", "A:0.5 B:0.25", "min")]
    [InlineData("SAM (sec)", "30", "15", "A:30 B:15", "s")]
    [InlineData("SAM,Allotted time", "0.5,1", "0.25,2", "A:0.5 B:0.25", "min")]
    [InlineData("Actual time,Duration", "7,5", ",6", "A:5 B:6", null)]
    [InlineData("Zeit (min),Zeit (s)", "0.33,20", "1.5,90", "A:20 B:90", "s")]
    [InlineData("SMV,Seconds", "0.5,30", "0.25,15", "A:30 B:15", "s")]
    [InlineData("TMU,Seconds", "100,3.6", "250,9", "A:3.6 B:9", "s")]
    [InlineData("minutes_per_unit,uptime", "1.4,0.9", "0.9,0.95", "A:1.4 B:0.9", "min")]
    [InlineData("effort_sec,scrap,heads", "14,0.2,2", "9,0.1,1", "A:14 B:9", "s")]
    [InlineData("Aufwand,Sort key,Yield", "14,7,0.9", "9,3,0.8", "A:14 B:9", null)]
    public void The_time_is_the_column_with_the_best_evidence(
        string header,
        string first,
        string second,
        string expected,
        string? unit
    )
    {
        var import = Files.Import($"Task,{header},After\nA,{first},\nB,{second},");

        Assert.Equal((expected, unit), (import.Brief(), import.Line.TimeUnit));
    }

    [Theory]
    [InlineData("Task,Folge,After\nA,10,\nB,20,A\nC,30,B", "\"Folge\" looks like a sort key")]
    [InlineData("Task,Shift,After\nA,1,\nB,2,A\nC,1,B", "no column holds the times")]
    [InlineData("Task,Teil,After\nA,470011,\nB,120345,A\nC,300020,B", "no column holds the times")]
    [InlineData("Task,Effort,Scrap,After\nA,14,0.2,\nB,9,0.1,A", "such as \"Effort\"")]
    [InlineData("Task,Standard time,Actual time,After\nA,14,15,\nB,9,11,A", "such as \"Standard time\"")]
    [InlineData("Task,Manual,Walking to bin,After\nA,6,4,\nB,5,3,A", "several columns")]
    [InlineData("1 9\n2 7\n3 7\n4 8\n\n.5\n.6\n.2\n.9", "rows 6, 7, 8, 9")]
    [InlineData("1 0\n2 1\n3 1\n4 2\n4 3\n\n.5\n.6\n.2\n.9", "rows 7, 8, 9, 10")]
    [InlineData("Task Needed effort After\nA 5\nB 6 A", "more headers than there are columns")]
    [InlineData("Task;Time;After\nA;5;\nB;6;#NV", "the error #NV")]
    [InlineData("Task,Time A,Time B,After\nA,5,#N/A,\nB,6,7,A", "the error #N/A")]
    public void A_reading_that_the_evidence_does_not_bear_out_is_refused(string text, string expected) =>
        Assert.Contains(expected, Files.Refusal(text), StringComparison.OrdinalIgnoreCase);

    [Theory]
    [InlineData("Task Time (s) Predecessors")]
    [InlineData("Task Duration [in seconds] Immediate predecessors")]
    [InlineData("Task ID Task time Preceded by")]
    [InlineData("Task Time in s After")]
    [InlineData("Tarea Tiempo (seg) Tareas precedentes")]
    [InlineData("Task Processing time (sec) Immediate Predecessor(s)")]
    public void A_header_of_several_words_is_one_where_spaces_part_the_columns(string header) =>
        Assert.Equal("A:5 B:6<A", Files.Import(header + "\nA 5 -\nB 6 A").Brief());

    [Theory]
    [InlineData("Operation,Workstation,Time,After")]
    [InlineData("Description,Sequence ref,Time,After")]
    [InlineData("Task,Ticket,Time,After")]
    public void The_id_is_the_column_that_the_precedence_cites(string header) =>
        Assert.Equal("7:5 9:6<7 8:4<9", Files.Import(header + "\nCut,7,5,\nSew,9,6,7\nPack,8,4,9").Brief());

    [Theory]
    [InlineData("Notes\nHow to\nFill in id, time, predecessors.\nOne row each.")]
    [InlineData("Fields\nid|time|after\nany text|seconds|a list")]
    [InlineData("Example\nid|time|after\nX|9")]
    [InlineData("Blank\nid|time|after\nX\nY")]
    public void A_sheet_without_times_or_with_an_example_is_no_rival(string other) =>
        Assert.Equal("A:1", Files.Import(Files.Workbook([other, "Line 2\nid|time|after\nA|1"])).Brief());

    [Fact]
    public void Of_sheets_that_tie_the_fullest_is_suggested() =>
        Assert.Contains(
            "such as \"Fan\"",
            Files.Refusal(Files.Workbook(["Lamp\nid|time|after\nA|1", "Fan\nid|time|after\nA|1\nB|2"]))
        );

    [Fact]
    public void Models_match_in_any_letter_case() =>
        Assert.Equal(
            "A:1/2",
            Files
                .Import(
                    Files.Workbook([
                        "T\nid|Model time: ECO|model time: pro|after\nA|1|2",
                        "M\nModel|Demand\nEco|1\nPro|2",
                    ])
                )
                .Brief()
        );

    [Fact]
    public void A_time_merged_across_models_holds_for_each() =>
        Assert.Equal(
            "A:1/2/2 B:3/3/0",
            Files
                .Import(Files.Workbook(["T\nid|Time X|Time Y|Time Z|after\nA|1|2\nB|3"], book =>
                    {
                        book.Worksheet(1).Range("C2:D2").Merge();
                        book.Worksheet(1).Range("B3:C3").Merge();
                    }))
                .Brief()
        );

    [Fact]
    public void A_number_that_two_ids_share_is_refused() =>
        Assert.Contains(
            "may be task 2.1 or task 2.10",
            Files.Refusal(
                Files.Workbook(["T\nid|time|after\n2.1|1\nx|2\nC|4|2.1"], book =>
                    book.Worksheet(1).Cell("A3").Value = "2.10"
                )
            )
        );

    [Theory]
    [InlineData("mm:ss", "A:750 B:1530")]
    [InlineData("hh:mm:ss", "A:750 B:91800")]
    public void The_headers_clock_format_holds_past_24(string format, string expected) =>
        Assert.Equal(expected, Files.Import($"id,Time ({format}),after\nA,12:30,\nB,25:30:00,").Brief());
}
