using Taktwise.Workbench.Api;

namespace Taktwise.Workbench.Tests.Api;

public class BodyTests : ApiTest
{
    [Fact]
    public async Task Every_fault_is_named_with_its_pointer()
    {
        var problem = await Post(
            ApiRoutes.Solves,
            422,
            """
            {"timelimit": 1, "seed": 1, "seed": 2, "timeLimit": 3601, "threads": 0, "polish": "no", "method": "atuo",
             "line": {"cycleTime": 9, "a/b": 1, "tasks": [{"id": "a", "time": 1}, {"id": "b", "time": {"M": "x"}, "aftr": []}, {"id": "a", "time": 1}]}}
            """
        );

        Assert.Equal(
            [
                "/line/a~1b",
                "/line/tasks/0/id",
                "/line/tasks/1/aftr",
                "/line/tasks/1/time/M",
                "/method",
                "/polish",
                "/seed",
                "/threads",
                "/timeLimit",
                "/timelimit",
            ],
            Pointers(problem).Except(["/line/tasks/1/time"]).Order(StringComparer.Ordinal)
        );
        Assert.Equal(
            "/line/tasks/2/id",
            (string)problem["errors"].AsArray().Single(fault => fault["related"] is not null)["related"][0]
        );
        Assert.Contains("Did you mean \"timeLimit\"?", (string)problem["detail"]);
    }

    [Fact]
    public async Task What_is_not_a_json_object_of_a_fair_size_is_refused()
    {
        await Post(ApiRoutes.Solves, 400, """{"line": """);
        await Post(ApiRoutes.Solves, 400, new string('[', 5000));
        await Post(ApiRoutes.Solves + "?timeLimit=1", 400, With(Example("desk-fan.json")));
        await Post(ApiRoutes.Solves, 413, new string(' ', Limits.FileBytes + 1));
        await Call("POST", ApiRoutes.Solves, 415, "{}", "text/plain");
        foreach (var body in new[] { "[]", "null", "", "{}" })
            Assert.Equal([""], Pointers(await Post(ApiRoutes.Solves, 422, body)));
    }

    [Fact]
    public async Task Advice_names_keys_and_routes_and_no_options_of_the_command()
    {
        var bare = new Line { Tasks = [new("a", 1)] };
        (string Route, Line Line)[] requests =
        [
            (ApiRoutes.Solves, bare),
            (ApiRoutes.Disassemblies, bare),
            (ApiRoutes.Solves, Example("disassembly/radio.json")),
            .. Testing.Objectives.Unpriced.Select(goal => (ApiRoutes.Solves, bare with { Objective = goal })),
        ];

        await Assert.AllAsync(requests, async request =>
            Assert.DoesNotMatch("--|taktwise", (await Post(request.Route, 422, With(request.Line))).ToJsonString())
        );
    }
}
