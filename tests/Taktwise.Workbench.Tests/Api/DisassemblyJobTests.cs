using System.Text.Json.Nodes;
using Taktwise.Disassembly;
using Taktwise.Formats;
using Taktwise.Formats.Json;
using Taktwise.Workbench.Api;

namespace Taktwise.Workbench.Tests.Api;

public class DisassemblyJobTests : ApiTest
{
    private static readonly Line Washer = Example("disassembly/washing-machine.json");

    [Fact]
    public async Task Plans_and_decisions_are_those_of_the_command()
    {
        var planned = Disassembler.Solve(Washer, new() { TimeLimit = TimeSpan.FromHours(1) });
        var job = await Start(ApiRoutes.Disassemblies, With(Washer, """ "timeLimit": 3600 """));
        string[] events =
        [
            """{"id": 7, "station": 2, "done": ["lid", "capacitor", "fascia", "board"], "failed": "tub"}""",
            """{"id": "x", "station": 1, "done": [{"task": "lid", "way": "clean", "station": 1}], "failed": [{"task": "capacitor"}]}""",
            """{"station": 1}""",
        ];

        Assert.Equal(
            JsonNode.Parse(PlanFile.ToJson(planned)).ToJsonString(),
            (await Poll(job))["result"].ToJsonString()
        );
        foreach (var happening in events)
            Assert.Equal(
                JsonNode.Parse(JsonEvents.Answer(planned, happening)).ToJsonString(),
                (await Post(job + "/recover", 200, happening)).ToJsonString()
            );
        Assert.Equal(
            ["/fail", "/done/0/way"],
            Pointers(
                await Post(
                    job + "/recover",
                    422,
                    """{"station": 1, "done": [{"task": "lid", "way": "soft"}], "fail": "tub"}"""
                )
            )
        );
        Assert.Contains(
            "cannot have started",
            (string)(await Post(job + "/recover", 422, """{"station": 4, "failed": "drum"}"""))["detail"]
        );
        await Call("GET", job.Replace("disassemblies", "solves"), 404);
    }

    [Fact]
    public async Task The_options_reach_the_planner()
    {
        var options = """ "objective": "profit", "hardCycle": true, "runnersUp": 0, "method": "enumerate" """;

        var result = (
            await Poll(await Start(ApiRoutes.Disassemblies, With(Example("disassembly/five-tasks.json"), options)))
        )["result"];

        Assert.Equal(("profit", 1), ((string)result["objective"], result["plans"].AsArray().Count));
    }

    [Fact]
    public async Task There_is_no_decision_without_a_plan()
    {
        await Start(ApiRoutes.Solves, With(Hard, """ "timeLimit": 3600 """));
        var job = await Start(ApiRoutes.Disassemblies, With(Washer));

        Assert.NotNull((await Call("POST", job + "/recover", 409, """{"station": 1}""")).Response.Headers.RetryAfter);
        await Post(job + "/cancel", 200);
        Assert.Null((await Call("POST", job + "/recover", 409, """{"station": 1}""")).Response.Headers.RetryAfter);
    }
}
