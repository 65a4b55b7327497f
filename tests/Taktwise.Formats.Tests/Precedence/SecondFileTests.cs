namespace Taktwise.Formats.Tests.Precedence;

public class SecondFileTests
{
    private const string Tasks = "task,time\n1,5\n2,6\n3,7";

    [Theory]
    [InlineData("digraph { 1 -> 3; 1 -> 2 -> 3 }")]
    [InlineData(
        "// plan\nstrict digraph \"a b\" {\n rankdir=LR\n node [shape=box]\n \"1\"->{2 3} [color=red]\n 2->3 /* "
            + "3->1 */\n}"
    )]
    [InlineData(
        "digraph g { subgraph cluster_a { label=\"x\"; 1 [label=\"3\"]; 1 -> 2 } 1 -> 3; 2:e -> 3; 3 -> 1 "
            + "[style=invis] }"
    )]
    [InlineData("digraph { a [label=1]; b [label=\"2\\nSew\"]; c [label=3]; a -> b; a -> c; b -> c }")]
    public void A_diagram_gives_the_arcs(string diagram) => Assert.Equal("1:5 2:6<1 3:7<1+2", Read(Tasks, diagram));

    [Fact]
    public void A_written_diagram_reads_back()
    {
        using var folder = new Folder();
        LineFile.Write(Files.Import("task,time,after\nt2,5,\nt1,6,t2\nR&D,7,t1").Line, folder["t.dot"]);

        Assert.Equal("t2:5 t1:6<t2 R&D:7<t1", Read("task,time\nt2,5\nt1,6\nR&D,7", File.ReadAllText(folder["t.dot"])));
        Assert.Contains("Graphviz diagram", Files.Refusal(File.ReadAllText(folder["t.dot"])));
    }

    [Theory]
    [InlineData("digraph {\n1 -> 2\n2 -> 9\n}", "row 3: There is no task \"9\"")]
    [InlineData("graph {\n1 -- 2\n}", "row 2: This is no arc")]
    [InlineData("digraph {\n1 -> 2", "closing brace")]
    public void A_faulty_diagram_is_refused(string diagram, string expected) =>
        Assert.Contains(expected, Assert.Throws<LineException>(() => Read(Tasks, diagram)).Message);

    [Theory]
    [InlineData("2\n6\n7", "1:2 2:6<1 3:7<2")]
    [InlineData("10\n20\n30", "1:10 2:20<1 3:30<2")]
    [InlineData("Time\n.5\n.6\n.7", "1:0.5 2:0.6<1 3:0.7<2")]
    public void A_bare_list_of_times_is_numbered_by_row(string times, string expected) =>
        Assert.Equal(expected, Read(times, "1,2\n2,3"));

    private static string Read(string tasks, string arcs)
    {
        using var folder = new Folder();
        File.WriteAllText(folder["arcs"], arcs);
        return Files.Import(tasks, new() { PrecedenceFile = folder["arcs"] }, "t.txt").Brief();
    }
}
