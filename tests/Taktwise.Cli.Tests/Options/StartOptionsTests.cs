using Taktwise.Formats;
using Taktwise.Generation;
using Taktwise.Planning;

namespace Taktwise.Cli.Tests.Options;

public class StartOptionsTests : CommandTest
{
    [Theory]
    [InlineData("solve", "{'id': 'z'}", 2, "Task \"z\" is not in the line")]
    [InlineData("sweep", "{'id': 'a'}", 2, "Task \"a\" is listed twice")]
    [InlineData("solve", "{'id': 'b'}", 0, "Task \"b\" is at position 0")]
    public void A_fault_in_the_start_names_its_file_and_row(string command, string task, int position, string words)
    {
        var start = SaveStart($"{{'position': {position}, 'tasks': [{task}]}}");

        Run(command, SaveLine(), "--from", start).IsRefused($"start.json, row 3: {words}");
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("sweep")]
    public void No_output_may_overwrite_the_start(string command)
    {
        var start = SaveStart("{'position': 2, 'tasks': [{'id': 'b'}]}");

        Run(command, SaveLine(), "--from", start, "--output", start).IsRefused("it is an input");
    }

    [Fact]
    public void A_result_without_a_balance_is_no_start()
    {
        Run("solve", SaveLine(), "--cycle", "5", "--output", At("none.json"));

        Run("solve", SaveLine(), "--from", At("none.json")).IsRefused("none.json: this result holds no balance");
    }

    [Fact]
    public void With_no_time_to_search_the_answer_is_as_good_as_the_start()
    {
        var plant = PlantGenerator.Generate(new() { Plant = true, Tasks = 300 });
        var planted = Planner.Measure(plant.Line, plant.Planted);
        var unplaced = plant.Line.Tasks.Select(task => task with { CurrentStation = null });
        var line = Save("plant.json", LineFile.ToJson(plant.Line with { Tasks = [.. unplaced] }));
        var start = Save("start.json", ResultFile.ToJson(new() { Line = plant.Line, Found = planted }));
        string[] asked = [line, "--from", start, "--time-limit", "0", "--format", "json"];

        var solved = Run(["solve", .. asked]).Succeeds().Json;
        var swept = Run(["sweep", .. asked, "--range", $"{planted.Operators}"]).Succeeds().Json;

        Assert.InRange((int)solved["operators"], 1, planted.Operators);
        Assert.InRange((decimal)swept["points"][0]["result"]["cycleTime"], 1, planted.CycleTime);
    }

    private string SaveStart(string second) =>
        Save(
            "start.json",
            $"{{'stations': [\n{{'position': 1, 'tasks': [{{'id': 'a'}}]}},\n{second}]}}".Replace('\'', '"')
        );
}
