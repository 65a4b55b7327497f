using System.Text.Json.Nodes;
using Taktwise.Formats;
using Taktwise.Planning;
using Taktwise.Workbench.Tests.Storage;

namespace Taktwise.Workbench.Tests.Api;

public class EvaluationTests : ApiTest
{
    private const string Route = "/api/v1/evaluate";

    [Fact]
    public async Task Todays_stations_are_measured_as_the_command_measures_them()
    {
        var line = Example("pump-existing-line.json");
        var printed = JsonNode
            .Parse(PlanFile.ToJson(Planner.Evaluate(line, options: new() { TimeLimit = TimeSpan.Zero })))
            .AsObject();
        printed.Remove("shortestCycle");
        printed.Remove("fewestOperators");

        Assert.Equal(printed.ToJsonString(), (await Post(Route, 200, With(line))).ToJsonString());
    }

    [Fact]
    public async Task Given_places_are_measured_even_if_they_break_a_rule()
    {
        var (line, places) = (
            StoreTest.Small.Line,
            """ "places": [{"task": "a", "position": 2}, {"task": "b", "position": 1}] """
        );

        var (straight, u) = (
            await Post(Route, 200, With(line, places)),
            await Post(Route, 200, With(line with { Layout = Layout.U }, places))
        );

        Assert.Contains("must come after", (string)Assert.Single(straight["brokenRules"].AsArray()));
        Assert.Equal((2, 5), ((int)straight["operators"], (int)straight["cycleTime"]));
        Assert.Empty(u["brokenRules"].AsArray());
        Assert.Equal(
            """[{"rule":"after","code":"predecessor-later","tasks":["b","a"],"position":1}]""",
            straight["breaches"].ToJsonString()
        );
    }

    [Fact]
    public async Task A_fault_has_its_code_values_and_remedy_in_the_words_of_the_API()
    {
        var line = StoreTest.Small.Line;

        var negative = (await Post(Route, 422, With(line with { CycleTime = -4 })))["errors"][0];
        var disassembly = (await Post(Route, 422, With(line with { Disassembly = new() })))["errors"][0];

        Assert.Equal(("out-of-range", "-4"), ((string)negative["code"], (string)negative["values"]["given"]));
        Assert.Equal("plan-disassembly", (string)disassembly["remedy"]["code"]);
        Assert.EndsWith("Post it to /api/v1/disassemblies.", (string)disassembly["detail"]);
    }

    [Theory]
    [InlineData(null, "")]
    [InlineData(""" "places": [] """, "/places")]
    [InlineData(
        """ "places": [{"task": "z", "position": 0, "lag": 1}, 3] """,
        "/places/0/lag /places/0/task /places/0/position /places/1"
    )]
    [InlineData(""" "places": [{"task": "a", "position": 1, "side": "left"}] """, "/places")]
    public async Task Places_that_do_not_fit_the_line_are_refused(string? places, string pointers) =>
        Assert.Equal(pointers.Split(' '), Pointers(await Post(Route, 422, With(StoreTest.Small.Line, places))));
}
