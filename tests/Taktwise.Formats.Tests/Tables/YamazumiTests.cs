namespace Taktwise.Formats.Tests.Tables;

public class YamazumiTests
{
    private static readonly ReadOptions InOrder = new() { KeepRowOrder = true };

    [Theory]
    [InlineData("Station,Task,Time\nST10,Load,5\n,Bolt,6\nST20,Test,7", "ST10|ST20")]
    [InlineData("Station,Task,Time\n10,Load,5\n10,Bolt,6\n20,Test,7", "10|20")]
    [InlineData("Station,Task,Time\n1,Load,5\n,Bolt,6\n2,Test,7", "")]
    [InlineData("Station,Station name,Task,Time\n1,Press,Load,5\n1,,Bolt,6\n2,Pack,Test,7", "Press|Pack")]
    [InlineData("Arbeitsplatz;Tätigkeit;Zeit\nAP 05;Load;5\n〃;Bolt;6\nAP 15;Test;7", "AP 05|AP 15")]
    [InlineData("Station,Task,Time\nPress,,\n,Load,5\n,Bolt,6\nPack,,\n,Test,7", "Press|Pack")]
    [InlineData("Station,Task,Time\nST10,Load,5\n,Bolt,6\nST10 total,,11\nST20,Test,7\nST20 total,,7", "ST10|ST20")]
    [InlineData("Station,Task,Time\nST10,Load,5\n,Bolt,6\n,Subtotal,11\nST20,Test,7", "ST10|ST20")]
    [InlineData("Station,Task,Time\nST10,Load,5\nst 10,Bolt,6\n,,11\nST20,Test,7\n,Total,18", "ST10|ST20")]
    [InlineData("Operator,Element,Time\nAnn,Load,5\nAnn,Bolt,6\nBo,Test,7", "Ann|Bo")]
    [InlineData("Element,Time\nStation 1,\nLoad,5\nBolt,6\nStation 2,\nTest,7", "Station 1|Station 2")]
    [InlineData("Element,Time\nStation 1,11\nLoad,5\nBolt,6\nStation 2,7\nTest,7", "Station 1|Station 2")]
    [InlineData("WS1\nElement,Time\nLoad,5\nBolt,6\n\nWS2\nElement,Time\nTest,7", "WS1|WS2")]
    [InlineData("Task,Weld,Finish\nLoad,5,\nBolt,6,\nTest,,7", "Weld|Finish")]
    [InlineData("Task,Weld,Pack\nLoad,5,0\nBolt,6,0\nTest,0,7\nTotal,11,7\nTakt,12,12", "Weld|Pack")]
    [InlineData("Line 4,,\nTakt,60,s\n\n,ST10,ST20\nLoad,5,\nBolt,6,\nTest,,7\nTotal,11,7", "ST10|ST20")]
    [InlineData("Element,Op 1,Op 2,Total\nOperators,1,1,2\nLoad,5,,5\nBolt,6,,6\nTest,,7,7", "Op 1|Op 2")]
    [InlineData("Task,Time (s),Station 1,Station 2\nLoad,5,5,\nBolt,6,6,\nTest,7,,7", "Station 1|Station 2")]
    [InlineData("Task,Time (s),WS1,WS2\nLoad,5,x,\nBolt,6,x,\nTest,7,,x", "WS1|WS2")]
    [InlineData("Task,Time (s),\n,Weld,Pack\nLoad,5,\nBolt,6,\nTest,,7", "Weld|Pack")]
    [InlineData("作業,工程1,工程2\nLoad,5,\nBolt,6,\nTest,,7", "工程1|工程2")]
    [InlineData("Element,Poste 1,Poste 2\nElement 1,5,7\nElement 2,6,", "Poste 1|Poste 2")]
    [InlineData(",Op 1,Op 2\nTask 1,5,7\nTask 2,6,\nTask 3,,\nTakt,12,12", "Op 1|Op 2")]
    [InlineData("Station,Element 1,Element 2\nST10,5,6\nST20,7,", "ST10|ST20")]
    [InlineData("No,Task,Weld,Pack\n1,Load,5,\n2,Bolt,6,\n3,Test,,7\n,VA,6,0\n,NVA,5,7\n,Total,11,7", "Weld|Pack")]
    [InlineData("Weld,Pack,Task\n5,,Load\n6,,Bolt\n,7,Test", "Weld|Pack")]
    [InlineData("Task,Weld,Pack\n,s,s\nLoad,5,\nBolt,6,\nTest,,7", "Weld|Pack")]
    [InlineData("ST10,,ST20,\nElement,Time,Element,Time\nLoad,5,Test,7\nBolt,6,Total,7\nTotal,11,,", "ST10|ST20")]
    public void Todays_stations_are_read_in_any_usual_shape(string text, string names)
    {
        var line = Files.Import(text, InOrder).Line;

        Assert.Equal(("5@1 6@1 7@2", names), (Today(line), string.Join('|', line.StationNames)));
        Assert.Empty(line.Stations);
        Assert.Empty(line.Models);
    }

    [Theory]
    [InlineData("Element,1,2,3\nLoad,5,,\nBolt,,6,\nTest,,,7")]
    [InlineData("Element,Station,,\n,1,2,3\nLoad,5,,\nBolt,,6,\nTest,,,7")]
    [InlineData("Element,Station,,\n,Weld,Trim,Pack\nLoad,5,,\nBolt,,6,\nTest,,,7")]
    public void Stations_may_be_headed_by_numbers_or_in_a_second_row(string text) =>
        Assert.Equal("5@1 6@2 7@3", Today(Files.Import(text, InOrder).Line));

    [Theory]
    [InlineData("Station,Task,VA/NVA,Time\n1,Fit,VA,5\n1,Check,NNVA,2\n2,Bolt,VA,7\n2,Fetch,NVA,1")]
    [InlineData("Station,Task,VA,NNVA,NVA\n1,Fit,5,,\n1,Check,,2,\n2,Bolt,7,,\n2,Fetch,,,1")]
    [InlineData("Station,Task,VA time (s),NNVA time (s),NVA time (s),Total\n1,Fit,5,2,0,7\n2,Bolt,7,0,1,8")]
    [InlineData("Station,Task,Time,VA,NNVA,NVA\n1,Fit,5,x,,\n1,Check,2,,x,\n2,Bolt,7,x,,\n2,Fetch,1,,,x")]
    [InlineData("Station,Value added,Non value added,Waste,Takt\nST10,5,2,0,9\nST20,7,0,1,9\nTotal,12,2,1,")]
    [InlineData("Station,VA,Incidental,Walk\nST10,5,2,\nST20,7,,1")]
    [InlineData("Yamazumi\n\nStation,ST10,ST20\nVA,5,7\nNNVA,2,0\nNVA,0,1\nTotal,7,8\nTakt,9,9\nVA %,0.71,0.88")]
    [InlineData("Category,Weld,Pack\nVA,5,7\nNNVA,2,\nNVA,,1")]
    [InlineData("Task,ST10,,,ST20,,\n,VA,NNVA,NVA,VA,NNVA,NVA\nFit,5,2,,,,\nBolt,,,,7,,1")]
    [InlineData(",ST10,,ST20,\nTask,VA,NNVA,VA,NVA\nFit,5,2,,\nBolt,,,7,1")]
    public void Categories_are_kept_apart(string text)
    {
        var line = Files.Import(text, InOrder).Line;

        Assert.Equal("5@1 2@1 7@2 1@2", Today(line));
        Assert.Equal(
            [WorkCategory.ValueAdded, WorkCategory.NonValueAdded, WorkCategory.ValueAdded, WorkCategory.Waste],
            line.Tasks.Select(task => task.Category)
        );
        Assert.Equal(line.Tasks.SkipLast(1).Select(task => task.Id), line.Tasks.SelectMany(task => task.After));
    }

    [Fact]
    public void The_parts_of_one_element_stay_together_and_keep_its_precedence()
    {
        var import = Files.Import("Task,VA,NVA,After\nA,5,2,\nB,6,,A");

        Assert.Equal("A:5 A NVA:2<A B:6<A NVA", import.Brief());
        Assert.Equal(["A", "A NVA"], Assert.Single(import.Line.Together));
        Assert.Equal(LineFile.ToJson(import.Line), LineFile.ToJson(Files.WrittenAndRead(import.Line, "t.csv")));
    }

    [Fact]
    public void Walking_counts_beside_manual_work_and_is_pointed_out_beside_a_time()
    {
        Assert.Equal(
            "5@1 2@1 6@2",
            Today(Files.Import("Station,Task,Manual,Auto,Walk\n1,A,5,20,2\n2,B,6,,", InOrder).Line)
        );
        Assert.Contains(
            "\"Walk\" does not count",
            Assert.Single(Files.Import("Task,Time,Walk\nA,5,2\nB,6,", InOrder).Warnings)
        );
    }

    [Fact]
    public void Models_that_exclude_each_other_beside_one_that_has_every_task_are_no_stations() =>
        Assert.Equal("A:5/6/0 B:7/0/8", Files.Import("Task,Basic,Deluxe,Sport,After\nA,5,6,,\nB,7,,8,").Brief());

    [Fact]
    public void Codes_give_the_order_and_a_dash_is_no_station() =>
        Assert.Equal(
            "5@2 6@ 7@1 8@3",
            Today(Files.Import("Task,Time,Station,After\nA,5,ST20\nB,6,-\nC,7,ST10\nD,8,ST100").Line)
        );

    [Fact]
    public void Allowed_stations_cite_the_codes() =>
        Assert.Equal(
            [
                [1, 2],
                [3],
                [],
            ],
            Files
                .Import("Task,Time,Station,Allowed stations,After\nA,5,ST10,ST10-ST20\nB,6,ST30,30\nC,7,ST20,")
                .Line.Tasks.Select(task => task.Stations.ToArray())
        );

    [Theory]
    [InlineData("Task,ST10,ST20,After\nA,5,4,\nB,,6,A", "times under several stations")]
    [InlineData("Task,Operator 1,Operator 2,After\nA,5,6,\nB,9,8,\nC,7,8,", "or readings of the same tasks")]
    [InlineData("Task,ST10,ST20,After\nA,5,,\nB,,,A\nC,,6,B", "cell B3")]
    [InlineData("Task,ST10,ST20,After\nA,5,,\nB,,n/a,A\nC,,6,B", "cell C3")]
    [InlineData("Task,Time,Station,After\nA,5,ST10,\nB,6,#REF!,A", "cell C3")]
    public void A_sheet_in_doubt_is_refused(string text, string expected) =>
        Assert.Contains(expected, Files.Refusal(text));

    [Fact]
    public void Times_by_machine_and_by_hand_are_one_time_and_no_stations() =>
        Assert.Equal(
            "0.5@ 0.6@ 0.7@",
            Today(Files.Import("Operation,M/C SMV,Manual SMV\nHem,0.5,\nTurn,,0.6\nTack,0.7,", InOrder).Line)
        );

    [Theory]
    [InlineData("t.csv")]
    [InlineData("t.xlsx")]
    public void Station_names_come_back_from_a_file(string name)
    {
        var line = new Line
        {
            StationNames = ["Press, left", "", "-", "10", "Spare"],
            Tasks = [new("a", 1) { CurrentStation = 1 }, new("b", 2), new("c", 4) { CurrentStation = 4 }],
        };

        Assert.Equal(LineFile.ToJson(line), LineFile.ToJson(Files.WrittenAndRead(line, name)));
    }

    [Theory]
    [InlineData("r.csv")]
    [InlineData("r.xlsx")]
    public void A_result_names_each_tasks_station_and_reads_back_without_notes(string name)
    {
        using var folder = new Folder();
        var line = new Line
        {
            CycleTime = 5,
            Layout = Layout.TwoSided,
            StationNames = ["Press, left", "ST20"],
            Tasks = [new("a", 5) { Side = "left" }, new("b", 4) { After = ["a"] }],
        };
        ResultFile.Write(Balancer.Solve(line), folder[name]);
        var back = LineFile.Read(folder[name]);

        Assert.Equal("5@1 4@2", Today(back));
        Assert.Equal(line.StationNames, back.StationNames);
        Assert.Empty(back.Tasks.SelectMany(task => task.Notes));
    }

    private static string Today(Line line) =>
        string.Join(' ', line.Tasks.Select(task => $"{Numbers.Text(task.Time.Longest)}@{task.CurrentStation}"));
}
