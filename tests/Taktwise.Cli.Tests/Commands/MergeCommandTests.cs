namespace Taktwise.Cli.Tests.Commands;

public class MergeCommandTests : CommandTest
{
    private string Basic => Save("basic.csv", "Task,Time,Predecessors\na,4,\nb,6,a\n");

    private string Deluxe => Save("deluxe.csv", "Task,Time,Predecessors\na,5,\nb,6,a\nc,3,b\n");

    [Fact]
    public void Each_file_becomes_a_model_named_after_it()
    {
        var line = Run("merge", Basic, Deluxe, "--demands", "400,240", "--cycle", "10").Succeeds().Json;

        Assert.Equal(
            [("basic", 400), ("deluxe", 240)],
            line["models"].AsArray().Select(model => ((string)model["id"], (int)model["demand"]))
        );
        Assert.Equal((4, 5), ((int)line["tasks"][0]["time"]["basic"], (int)line["tasks"][0]["time"]["deluxe"]));
        Assert.Equal((3, 10), (line["tasks"].AsArray().Count, (int)line["cycleTime"]));
    }

    [Fact]
    public void Demands_may_come_from_the_files()
    {
        var line = Run(
                "merge",
                SaveLine("'demand': 5,", "x.json"),
                SaveLine("'demand': 7,", "y.json"),
                "--names",
                "X,Y"
            )
            .Succeeds()
            .Json;

        Assert.Equal(("Y", 7), ((string)line["models"][1]["id"], (int)line["models"][1]["demand"]));
    }

    [Fact]
    public void A_loop_between_the_files_is_refused() =>
        Run("merge", Basic, Save("other.csv", "Task,Time,Predecessors\na,4,b\nb,6,\n"), "--demands", "1,1")
            .IsRefused("loop");

    [Theory]
    [InlineData("--names", "A,B", "gives no demand")]
    [InlineData("--names", "A,A", "same name")]
    [InlineData("--demands", "400", "one item for each of the 2 files")]
    [InlineData("--demands", "400,0", "numbers above 0")]
    public void Every_file_needs_one_name_and_one_demand(string option, string value, string words) =>
        Run("merge", Basic, Deluxe, option, value).IsRefused(words);
}
