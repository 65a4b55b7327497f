namespace Taktwise.Formats.Tests.Tables;

public class TableReaderTests
{
    [Theory]
    [InlineData("Tarea;Duración (seg);Predecesoras")]
    [InlineData("Attività;Durata;Precedenze")]
    [InlineData("工序,作业时间（秒）,紧前工序")]
    [InlineData("作業,所要時間,先行作業")]
    [InlineData("TASK_ID|PROCESSING_TIME_SEC|IMMEDIATE PREDECESSOR(S)")]
    [InlineData("Work Element\tPerformance Time (minutes)\tTask Must Follow")]
    [InlineData("Úloha,Čas,Předchůdci")]
    public void Columns_are_found_by_header_or_by_content(string header)
    {
        var separator = header.First(letter => letter is ';' or ',' or '|' or '\t');

        Assert.Equal("A:5 B:6<A C:7<B", Files.Import(header + "\nA,5,\nB,6,A\nC,7,B".Replace(',', separator)).Brief());
    }

    [Theory]
    [InlineData("sep=;\nid;time;after\nA;5;\nB;6;A")]
    [InlineData(
        "Line 2, plant 4\n\nCycle time,30\n\n,id,time,after\n,A,5,\n\n,B,6,A\n,Total,11,\n,Takt "
            + "time,30,\n,Checked by: QA"
    )]
    [InlineData("id,time,after\nFrame,,\nA,5,\nSubtotal,5,\nid,time,after\nB,6,A\nSubtotal,6,\n,11,")]
    [InlineData("| id | time | after |\n|---|---|---|\n| A | 5 | - |\n| B | 6 | A |")]
    [InlineData("Task   Task time   Predecessors\nA      5           -\nB      6           A")]
    [InlineData("Task,Time,After\nA,5,\nB,6,A\n\nCycle time,10,\nDaily output,400,")]
    [InlineData("id time after\nA 5\nB 6 A")]
    [InlineData("\"id,time,after\"\n\"A,5,\"\n\"B,6,A\"")]
    [InlineData("Task,A,B\nTime,5,6\nPredecessors,,A")]
    [InlineData("A,5,\nB,6,A")]
    [InlineData("No,Task,Description,Time,Predecessors\n1,A,Fit,5,\n2,B,Test,6,A")]
    [InlineData(",task,time,after\n0,A,5,nan\n1,B,6,['A']")]
    [InlineData("id,time,after\n,(s),\nA,5,\nB,6,a")]
    [InlineData("id,time,cumulative time,takt time,after\nA,5,5,9,\nB,6,11,9,A")]
    [InlineData("id,time\nA,5\nB,6\n\nfrom,to\nA,B")]
    [InlineData("id,time,,from,to\nA,5,,A,B\nB,6")]
    public void The_tasks_are_found_in_a_table_of_any_shape(string text) =>
        Assert.Equal("A:5 B:6<A", Files.Import(text).Brief());

    [Fact]
    public void A_task_called_total_something_is_a_task() =>
        Assert.Equal(
            "Fit base:5 Total check:6",
            Files.Import("Task,Time,After\nFit base,5,\nTotal check,6,\nTotal,11,").Brief()
        );

    [Fact]
    public void A_study_that_repeats_its_steps_is_numbered_by_row() =>
        Assert.Equal(
            "1:5 2:6<1 3:4<2",
            Files
                .Import("Station,Step no,Task,Time\n1,1,Walk,5\n1,2,Fit,6\n2,1,Walk,4", new() { KeepRowOrder = true })
                .Brief()
        );

    [Fact]
    public void Where_tasks_go_by_name_a_row_in_doubt_is_kept_and_pointed_out()
    {
        var import = Files.Import("Task,Time,After\nMix,5,\nPour,6,Mix\n\nDaily output,400,");

        Assert.Equal("Mix:5 Pour:6<Mix Daily output:400", import.Brief());
        Assert.Contains("row 5", Assert.Single(import.Warnings));
    }

    [Fact]
    public void A_total_that_differs_is_pointed_out() =>
        Assert.Contains("add up to 11", Assert.Single(Files.Import("id,time,after\nA,5,\nB,6,A\nTotal,20,").Warnings));

    [Theory]
    [InlineData("id,time,after\nA,5,\nB,,\nC,6,A", "cell B3")]
    [InlineData("id,time,after\nA,5,\nC,6,A\n\nD", "cell B5")]
    [InlineData("Task,Time,After\nFit base,5,\nFit shade,6,Fit base\nPack,,", "cell B4")]
    [InlineData("id,name,time,after\nA,Fit,5,\n,Test,6,A", "cell A3")]
    [InlineData("id,name,time,after\nA,\"Fit,5,\nB,Test,6,A\nC,Pack,7,B", "row 2: A quote opens")]
    [InlineData("id,time,after\n1,5,\n2,6,1\n3,7,1,2", "more cells than there are headers")]
    [InlineData("No,Task,Time,After\n1,Fit,5,\n1,Test,6,\n2,Pack,6,1", "rows 2, 3")]
    public void A_faulty_row_is_never_dropped(string text, string expected) =>
        Assert.Contains(expected, Files.Refusal(text));

    [Fact]
    public void All_faults_come_at_once()
    {
        var refusal = Assert.Throws<LineException>(() =>
            Files.Import("id,time,after,side\nA,x,B,L\nB,-1,A,up\nC,2,Q,\nC,3,,")
        );

        Assert.Equal(
            ["row 2, cell B2", "row 3, cell B3", "row 3, cell D3", "row 4, cell C4", "rows 4, 5", "rows 2, 3"],
            refusal.Errors.Select(error => error.Place!["t.csv, ".Length..])
        );
    }

    [Theory]
    [InlineData("Task,Basic,Deluxe,After", "Basic", "Deluxe")]
    [InlineData("Task,Time A (s),Time B (s),After", "A", "B")]
    [InlineData("Task,Model 1 time,Model 2 time,After", "Model 1", "Model 2")]
    [InlineData("Task,Time,,After\n,A,B,", "A", "B")]
    public void Each_model_may_have_a_column_and_a_demand(string header, string first, string second)
    {
        var import = Files.Import(header + "\n1,5,0,\n2,6,7,1\nDemand,400,240,");

        Assert.Equal("1:5/0 2:6/7<1", import.Brief());
        Assert.Equal([new(first, 400), new Model(second, 240)], import.Line.Models);
    }

    [Fact]
    public void Options_settle_two_time_columns()
    {
        const string Text = "id,Observed time,Standard time,after\nA,5,6,";

        Assert.Equal("A:6", Files.Import(Text, Files.Column("time", "standard time")).Brief());
        Assert.Equal("A:5", Files.Import(Text, Files.Column("time", "B")).Brief());
        Assert.Equal("A:5/6", Files.Import(Text, new() { ModelColumns = ["Observed time", "Standard time"] }).Brief());
        Assert.Contains("Did you mean \"Standard time\"?", Files.Refusal(Text, Files.Column("time", "Standart time")));
    }

    [Fact]
    public void Sides_equipment_stations_spread_and_category_are_read()
    {
        var line = Files
            .Import(
                "Task,Mean,Variance,Side,Tools,Allowed stations,Workstation,Type,After,Apart "
                    + "from\nA,5,.25,L,\"press, jig\",1-3,WS1,VA,,B\nB,6,,B,-,,WS2,Waste,A,"
            )
            .Line;

        Assert.Equal(Layout.TwoSided, line.Layout);
        Assert.Equivalent(
            new WorkTask("A", 5)
            {
                StandardDeviation = 0.5m,
                Side = "left",
                Needs = ["press", "jig"],
                Stations = [1, 2, 3],
                CurrentStation = 1,
                Category = WorkCategory.ValueAdded,
            },
            line.Tasks[0],
            strict: true
        );
        Assert.Equivalent(
            new WorkTask("B", 6)
            {
                After = ["A"],
                CurrentStation = 2,
                Category = WorkCategory.Waste,
            },
            line.Tasks[1],
            strict: true
        );
        Assert.Equal(["A", "B"], Assert.Single(line.Apart));
    }

    [Fact]
    public void Two_sheets_of_tasks_need_a_choice()
    {
        var workbook = Files.Workbook(["Old\nid|time|after\nA|1", "New\nid|time|after\nA|2"]);

        Assert.Contains("\"Old\", \"New\". Pick one with ReadOptions.Sheet", Files.Refusal(workbook));
        Assert.Equal("A:2", Files.Import(workbook, new() { Sheet = "new" }).Brief());
    }

    [Fact]
    public void A_title_block_is_not_taken_for_another_kind_of_sheet() =>
        Assert.Equal(
            "A:1",
            Files
                .Import(Files.Workbook(["Cover\nPlant 4", "Study\nProduct|Demand\nLamp|400\n\nid|time|after\nA|1"]))
                .Brief()
        );

    [Fact]
    public void A_merged_station_covers_its_rows()
    {
        var workbook = Files.Workbook(["S\nStation|id|time|after\n1|A|1\n|B|2\n2|C|3"], book =>
            book.Worksheet(1).Range("A2:A3").Merge()
        );

        Assert.Equal([1, 1, 2], Files.Import(workbook).Line.Tasks.Select(task => task.CurrentStation));
    }
}
