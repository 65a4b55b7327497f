using System.Text;

namespace Taktwise.Formats.Tests.People;

public class SkillsMatrixTests
{
    private static readonly Line Plain = new()
    {
        TimeUnit = "s",
        StationNames = ["ST10", "ST20"],
        Tasks =
        [
            new("1", 10) { Name = "Press", Needs = ["Arbor"] },
            new("2", 20) { Name = "Weld", Needs = ["MIG", "Arbor"] },
            new("3", 30) { Name = "Pack" },
        ],
    };

    private static readonly Line Skilled = Plain with
    {
        Tasks = [Plain.Tasks[0] with { Skill = "pressing" }, Plain.Tasks[1] with { Skill = "welding" }, Plain.Tasks[2]],
    };

    [Theory]
    [InlineData("Worker,1,2,3\nAna,x,,x\nSam,,X,x")]
    [InlineData("Task,Ana,Sam\n1,x,\n2,,x\n3,x,x")]
    [InlineData(",press,WELD,Pack\nAna,✓,✗,✓\nSam,✗,✓,✓")]
    [InlineData("Operator / Task,Op 1,Op 2,Op 3\nAna,✔️,x,✔️\nSam,x,✔️,✔️")]
    [InlineData("Name,1 Press,Weld (2),3 - Pack\nAna,yes,no,yes\nSam,N,Y,Y")]
    [InlineData("Mitarbeiter;1;2;3\nAna;ja;nein;ja\nSam;-;ja;ja")]
    [InlineData("作業者,1,2,3\nAna,○,×,◎\nSam,△,◎,○")]
    [InlineData("Worker,1,2,3\nAna,1,0,1\nSam,0,1,1")]
    [InlineData("Worker,1,2,3\nAna,●,○,●\nSam,○,●,●")]
    [InlineData("Worker,1,2,3\nAna,◑,◔,●\nSam,○,◕,●")]
    [InlineData("Worker,1,2,3\nAna,L,I,O\nSam,,U,O")]
    [InlineData("Worker,1,2,3\nAna,trained,trainee,expert\nSam,,trained,trained")]
    [InlineData("No,Name,Shift,1,2,3,Total\n1,Ana,1,2,1,3,6\n2,Sam,2,0,4,3,7\n,Total,,2,5,6,13")]
    [InlineData("Line 4,,,\n,,,\nWorker,1,2,3\n,Press,Weld,Pack\nAna,3,,3\n,,,\nSam,,2,2\n,,,\n1,In training,,")]
    [InlineData("Operator,Skills,,\n,1,2,3\nAna,x,,x\nSam,,x,x\nLegend,,,\nx,can,,")]
    [InlineData("Task,Name,SAM,Ana,Sam,Trained\n1,Press,10,x,,1\n2,Weld,20,,x,1\n3,Pack,30,x,x,2")]
    [InlineData("No,Operation,Ana,Sam\n1,Pack,x,x\n2,Press,x,\n3,Weld,,x")]
    [InlineData("Operator,Operation,Level\nAna,Press,3\nAna,Weld,1\nAna,Pack,2\nSam,2,4\nSam,3,4")]
    [InlineData("Operator,Tasks\nAna,\"1, 3\"\nSam,Weld; Pack")]
    [InlineData("Worker,Cannot\nAna,Weld\nSam,1")]
    public void Every_shape_says_the_same(string matrix)
    {
        var import = Read(matrix);

        Assert.Equal("Ana not 2 | Sam not 1", Brief(import));
        Assert.Empty(import.Warnings);
    }

    [Theory]
    [InlineData("Worker,1,2,3\nAna,80%,,125%\nBo,,50%,50%", "Ana not 2 1=12.5 3=24 | Bo pace 0.5 not 1")]
    [InlineData("Worker,1,2,3\nAna,80,,125\nBo,100,100,✓", "Ana not 2 1=12.5 3=24 | Bo 1=10 2=20")]
    [InlineData("Worker;1;2;3\nAna;0,8;;1,25\nBo;1;1;1", "Ana not 2 1=12.5 3=24 | Bo")]
    [InlineData("Worker,1,2,3\nAna,9,,33\nBo,Inf,21.5,30", "Ana not 2 1=9 3=33 | Bo not 1 2=21.5 3=30")]
    [InlineData("Worker,1,2,3\nAna,9 s,0.5 min,1:05", "Ana 1=9 2=30 3=65")]
    [InlineData("Times (min),,,\nWorker,1,2,3\nAna,0.2,0.25,0.5", "Ana 1=12 2=15 3=30")]
    [InlineData("Worker,Arbor,MIG\nAna,80%,50%\nBo,,100%", "Ana 1=12.5 2=40 | Bo not 1+2")]
    [InlineData(
        "Machine,Ana,Bo\nArbor,x,x\nmig,x,\nPace,110,0.9\nAbsent,,x",
        "Ana pace 1.1 | Bo pace 0.9 absent not 2"
    )]
    [InlineData("Worker,1,2,3\n1,x,x,x\n2,,x,x\n3,x,x,", "1 | 2 not 1 | 3 not 3")]
    [InlineData("Task,1,2,3\n1,x,x,x\n2,,x,x\n3,x,x,", "1 not 2 | 2 | 3 not 3")]
    [InlineData("Id,First name,Last name,Present\n7,Ana,Paz,x\n8,Bo,Li,", "7 (Ana Paz) | 8 (Bo Li) absent")]
    [InlineData("Worker,Status,Station,Pinned\nAna,temp,ST20,\nBo,permanent,10,2", "Ana at 2 | Bo pin 2 at 1")]
    [InlineData("Name,Attendance\nAna,\nBo,sick", "Ana | Bo absent")]
    [InlineData("Name\nAna Paz\nBo Li", "Ana Paz | Bo Li")]
    public void The_cells_become_times_paces_and_attendance(string matrix, string expected) =>
        Assert.Equal(expected, Brief(Read(matrix)));

    [Theory]
    [InlineData("Worker,Pressing,Welding\nAna,3,1\nBo,2,4", "Ana has pressing | Bo has pressing+welding")]
    [InlineData("Skill,Ana,Bo\nPressing,x,x\nWelding,,x", "Ana has pressing | Bo has pressing+welding")]
    [InlineData(
        "Worker,Skills,Shoes\nAna,Pressing,3\nBo,\"Welding, crane\",2",
        "Ana has pressing | Bo has welding+crane"
    )]
    [InlineData("Worker,1,2,3\nAna,x,,\nBo,,x,x", "Ana has pressing not 3 | Bo has welding")]
    public void Skills_come_from_a_matrix_a_list_or_the_tasks_that_someone_can_do(string matrix, string expected) =>
        Assert.Equal(expected, Brief(Read(matrix, Skilled)));

    [Fact]
    public void Numbers_that_could_be_levels_or_times_are_asked_about()
    {
        const string Matrix = "Worker,1,2,3\nAna,2,1,4\nBo,3,2,3";
        var line = Plain with { Tasks = [new("1", 2), new("2", 2), new("3", 3)] };

        var fault = Assert.Single(Assert.Throws<LineException>(() => Read(Matrix, line)).Errors);

        Assert.Equal(("ambiguous-number", "name-skill-cells"), (fault.Code, fault.Remedy.Code));
        Assert.Equal(["levels", "times"], fault.Remedy.Values);
        Assert.Equal("Ana not 2 | Bo", Brief(Read(Matrix, line, new() { SkillCells = SkillCells.Levels })));
        Assert.Equal("Ana | Bo", Brief(Read(Matrix, line, new() { MinimumLevel = 1 })));
        Assert.Equal("Ana not 2 | Bo", Brief(Read("Skill levels\n" + Matrix, line)));
        Assert.StartsWith("Ana 1=2 2=1 3=4", Brief(Read(Matrix, line, new() { SkillCells = SkillCells.Times })));
    }

    [Theory]
    [InlineData("0.9,0.95,1,0.9", "1=0.555556")]
    [InlineData("0.55,0.7,1.1,1.5", "1=0.55")]
    public void Minutes_are_told_from_efficiencies_by_following_the_tasks_times(string cells, string expected)
    {
        var line = new Line { Tasks = [new("1", 0.5m), new("2", 0.7m), new("3", 1), new("4", 1.4m)] };

        Assert.StartsWith($"Ana {expected} ", Brief(Read($"Worker,1,2,3,4\nAna,{cells}", line)));
    }

    [Theory]
    [InlineData("Worker,1,2,3,9\nAna,x,x,x,x", "cell E1: The line has no task \"9\"")]
    [InlineData("Task,Ana,Bo\n1,x,\n22,x,x\n3,,x", "cell A3: The line has no task \"22\"")]
    [InlineData("Worker,Press,Wled,Pack\nAna,x,x,x", "cell C1: The line has no task \"Wled\". Did you mean \"Weld\"?")]
    [InlineData("Worker,1,2,3\nAna,x,,x\nBo,x,,", "cell C1: Nobody can do task 2")]
    [InlineData("Worker,Pace\nAna,1\nBo,0", "cell B3: The pace of worker Bo is 0")]
    [InlineData("Worker,Pace\nAna,4", "cell B2: The pace of worker Ana is 4, which looks like a mark")]
    [InlineData("Worker,1,2,3\nAna,x,maybe,x", "cell C2: \"maybe\" is no tick")]
    [InlineData("Worker,1,2,3\nAna,x,#REF!,x", "cell C2: The rating is the error #REF!")]
    [InlineData("Worker,1,2,3\nAna,9,-20,30\nBo,9,20,30", "cell C2: -20 is no level")]
    [InlineData("Worker,1,2,3\nAna,90%,1,80%", "cell C2: The efficiency 1 comes to 1%")]
    [InlineData("Worker,1,2,3\nAna,x,x,x\nAna,x,,", "cell A3: The worker \"Ana\" is listed twice")]
    [InlineData("Worker,1,2,3,Pack\nAna,x,x,x,x", "cell E1: The task \"3\" is in the matrix twice")]
    [InlineData("Worker,1,2,3\nAna,✓,x,\nBo,✓,✓,✓", "cell C2: Beside \"✓\" and empty cells, \"x\" could mean")]
    [InlineData("Worker,1,2,3\nAna,25%,75%,100%", "could be levels or percentages")]
    [InlineData("Worker,Cannot\nAna,7\nBo,", "cell B2: There is no task \"7\"")]
    [InlineData("Worker,Present\nAna,yes\nBo,perhaps", "cell B3: \"perhaps\" does not say whether Bo is here")]
    [InlineData("Worker,Pinned station\nAna,ST30", "cell B2: The line has no station \"ST30\"")]
    [InlineData(",1,2,3\n1,x,x,x\n2,,x,x\n3,x,x,", "Head the first column \"Worker\" or \"Task\"")]
    [InlineData("Worker,Cut,Sew\nAna,x,x\nBo,x,", "No workers are found here")]
    [InlineData("Worker,Cut,Sew\nAna,80%,90%", "No workers are found here")]
    public void A_fault_names_its_cell(string matrix, string expected) =>
        Assert.Contains(expected, Assert.Single(Assert.Throws<LineException>(() => Read(matrix)).Errors).ToString());

    [Theory]
    [InlineData("Worker,Press,Weld,Pack,Forklift\nAna,x,x,x,x", "cell E1: The line has no task \"Forklift\"")]
    [InlineData("Worker,1,2\nAna,x,x", "says nothing of task 3")]
    [InlineData("Worker,1,2,3\nAna,x,x,x\nBo,,,", "row 3: Bo can do nothing")]
    [InlineData("Worker,1,2,3\nAna,x,x,x\n,x,,x", "row 3: This has no worker's name")]
    public void What_is_left_out_gets_a_warning(string matrix, string expected) =>
        Assert.Contains(expected, Assert.Single(Read(matrix).Warnings));

    [Fact]
    public void A_file_changes_only_what_it_says_of_the_workers_that_the_line_has()
    {
        var line = Plain with
        {
            Workers =
            [
                new("W1")
                {
                    Name = "Ana",
                    Pace = 2,
                    Cannot = ["1", "3"],
                },
                new("W2"),
            ],
        };

        Assert.Equal("W1 (Ana) pace 2 absent not 1+3 | W2", Brief(Read("Name,Absent\nana,x", line)));
        Assert.Equal("W1 (Ana) pace 2 not 3+2 | W2 | Cy", Brief(Read("Worker,1,2\nW1,x,\nCy,x,x", line)));
        Assert.Contains(
            "cell A2: There is no worker \"Anna\". Did you mean \"Ana\"?",
            Assert.Throws<LineException>(() => Read("Name,Absent\nAnna,x", line)).Message
        );
    }

    [Fact]
    public void The_notes_say_which_way_round_it_is_and_what_the_cells_were_taken_for()
    {
        string[] expected =
        [
            "From m.csv: 2 workers in the columns, and 3 tasks in the rows. The cells are levels (I is 1, U is 3), "
                + "and a worker can from level 2 up; set ReadOptions.MinimumLevel for another.",
            "Rows about each worker: \"Absent\" as attendance.",
            "Not read there: \"Time\".",
            "2 workers, of whom Bo is absent.",
        ];

        Assert.Equal(expected, Read("Task,Time,Ana,Bo\n1,10,U,I\n2,20,U,\n3,30,U,U\nAbsent,,,x").Notes);
    }

    internal static string Brief(LineImport import) => string.Join(" | ", import.Line.Workers.Select(Brief));

    private static string Brief(Worker worker)
    {
        string[] parts =
        [
            worker.Id,
            worker.Name is null ? null : $"({worker.Name})",
            worker.Pace == 1 ? null : $"pace {Numbers.Text(worker.Pace)}",
            worker.Absent ? "absent" : null,
            worker.Skills.Count == 0 ? null : $"has {string.Join('+', worker.Skills)}",
            worker.Cannot.Count == 0 ? null : $"not {string.Join('+', worker.Cannot)}",
            .. worker.Times.Select(own => $"{own.Key}={Numbers.Text(own.Value.Longest)}"),
            worker.Station is null ? null : $"pin {worker.Station}",
            worker.CurrentStation is null ? null : $"at {worker.CurrentStation}",
        ];
        return string.Join(' ', parts.OfType<string>());
    }

    private static LineImport Read(string matrix, Line line = null, ReadOptions options = null) =>
        SkillsMatrix.Read(Encoding.UTF8.GetBytes(matrix), "m.csv", line ?? Plain, options);
}
