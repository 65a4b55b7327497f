using System.Text.Json.Nodes;
using Taktwise.Workbench.Api;

namespace Taktwise.Workbench.Tests.Api;

public class PostedChangeoversTests : ApiTest
{
    private const string Evaluate = "/api/v1/evaluate";

    private static readonly Line Bench = new()
    {
        Operators = 1,
        ToolChangeTime = 2,
        WalkingSpeed = 1,
        Tasks = [new("a", 3) { Tool = "gun" }, new("b", 3) { X = 1 }, new("c", 3) { Tool = "gun" }],
        Setups = [new("c", "a") { Time = 5 }],
    };

    [Theory]
    [InlineData(Layout.Straight, 1)]
    [InlineData(Layout.U, 1)]
    [InlineData(Layout.U, 2)]
    [InlineData(Layout.TwoSided, 1)]
    public async Task A_posted_working_order_is_kept_and_its_changeovers_are_given(Layout layout, int models)
    {
        const string Places = """
            "places": [{"task": "c", "position": 1}, {"task": "a", "position": 1}, {"task": "b", "position": 1}]
            """;
        var line = Bench with { Layout = layout, Models = models == 1 ? [] : [new("basic", 1), new("deluxe", 1)] };

        var station = (await Post(Evaluate, 200, With(line, Places)))["stations"][0];

        Assert.Equal(["c", "a", "b"], Each(station, "id"));
        Assert.Equal(["5", null, "2"], Each(station, "setupAfter"));
        Assert.Equal([null, "1", "1"], Each(station, "walkingAfter"));
        Assert.Equal((18, 7, 2), ((int)station["load"], (int)station["setupTime"], (int)station["walkingTime"]));
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("cp-sat")]
    public async Task A_solve_chooses_the_order_and_its_stations_serve_as_a_start(string method)
    {
        var solved = (await Poll(await Start(ApiRoutes.Solves, With(Bench, $"\"method\": \"{method}\""))))["result"];
        var stations = solved["stations"].ToJsonString();

        var again = await Poll(await Start(ApiRoutes.Solves, With(Bench, $"\"timeLimit\": 0, \"start\": {stations}")));

        Assert.Equal(13, (int)solved["cycleTime"]);
        Assert.Equal(stations, again["result"]["stations"].ToJsonString());
    }

    [Fact]
    public async Task Each_fault_of_a_changeover_has_its_pointer()
    {
        const string Body = """
            {"line": {"operators": 1, "turnTime": -1, "tasks": [{"id": "a", "time": 4}, {"id": "b", "time": 4}],
                      "setups": [{"from": "a", "to": "b", "time": 1}, {"from": "a", "to": "z", "time": 1},
                                 {"from": "b", "to": "a", "back": -2}, {"from": "a", "to": "b", "time": 2}]}}
            """;

        Assert.Equal(
            ["/line/setups/1", "/line/setups/2", "/line/setups/3", "/line/turnTime"],
            Pointers(await Post(ApiRoutes.Solves, 422, Body)).Order(StringComparer.Ordinal)
        );
    }

    private static IEnumerable<string> Each(JsonNode station, string key) =>
        station["tasks"].AsArray().Select(task => task[key]?.ToString());
}
