using System.Text.Json.Nodes;
using Taktwise.Formats;
using Taktwise.Generation;
using Taktwise.Planning;
using Taktwise.Workbench.Api;

namespace Taktwise.Workbench.Tests.Api;

public class PostedStartTests : ApiTest
{
    [Theory]
    [InlineData(Layout.U)]
    [InlineData(Layout.TwoSided)]
    public async Task With_no_time_to_search_a_results_stations_give_a_balance_as_good(Layout layout)
    {
        var plant = PlantGenerator.Generate(
            new()
            {
                Plant = true,
                Tasks = 300,
                Models = 2,
                Layout = layout,
            }
        );
        var planted = Planner.Measure(plant.Line, plant.Planted);
        var unplaced = plant.Line.Tasks.Select(task => task with { CurrentStation = null });
        var line = plant.Line with { Tasks = [.. unplaced] };
        var stations = JsonNode.Parse(PlanFile.ToJson(planted))["stations"].ToJsonString();

        var job = await Poll(await Start(ApiRoutes.Solves, With(line, $"\"timeLimit\": 0, \"start\": {stations}")));

        Assert.InRange((int?)job["result"]["operators"] ?? 0, 1, planted.Operators);
    }

    [Fact]
    public async Task Each_fault_of_a_start_has_its_pointer()
    {
        var line = new Line { CycleTime = 10, Tasks = [new("a", 4)] };
        const string Faulty = """
            "start": [{"position": 0, "tasks": [{"id": "a", "leg": "left"}, {"id": "z"}, {"id": "a"}, 7]},
                      {"position": 2}]
            """;

        var problem = await Post(ApiRoutes.Solves, 422, With(line, Faulty));

        Assert.Equal(
            [
                "/start/0/position",
                "/start/0/tasks/0/leg",
                "/start/0/tasks/1/id",
                "/start/0/tasks/2/id",
                "/start/0/tasks/3",
                "/start/1",
            ],
            Pointers(problem)
        );
    }
}
