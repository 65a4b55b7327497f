using System.Text.Json.Nodes;
using Taktwise.Workbench.Api;

namespace Taktwise.Workbench.Tests.Api;

public class PostedCrewTests : ApiTest
{
    private const string Evaluate = "/api/v1/evaluate";

    private static readonly Line Anonymous = new()
    {
        CycleTime = 10,
        MaxReplicas = 2,
        Tasks = [new("a", 16), new("b", 6) { After = ["a"], Skill = "welding" }],
    };

    private static readonly Line Staffed = Anonymous with
    {
        Workers = [new("Ana") { Pace = 1.25m }, new("Ben"), new("Cy") { Skills = ["welding"] }],
    };

    [Fact]
    public async Task Posted_crews_are_measured_and_a_breach_names_its_worker()
    {
        const string Places = """
            "places": [{"task": "a", "position": 1, "workers": ["Ben", "Cy"]},
                       {"task": "b", "position": 2, "workers": ["Ana"]}]
            """;

        var answer = await Post(Evaluate, 200, With(Staffed, Places));

        Assert.Equal(["""["Ben","Cy"]""", """["Ana"]"""], Each(answer, "workers"));
        Assert.Equal(["8", "4.8"], Each(answer, "cycleTime"));
        var breach = Assert.Single(answer["breaches"].AsArray());
        Assert.Equal(("skill-missing", "Ana"), ((string)breach["code"], (string)breach["worker"]));
    }

    [Fact]
    public async Task Posted_replicas_are_measured_only_where_the_line_lets_them_be_chosen()
    {
        const string Places =
            """ "places": [{"task": "a", "position": 1, "replicas": 2}, {"task": "b", "position": 2}] """;

        var answer = await Post(Evaluate, 200, With(Anonymous, Places));
        var problem = await Post(Evaluate, 422, With(Anonymous with { MaxReplicas = null }, Places));

        Assert.Equal(["8", "6"], Each(answer, "cycleTime"));
        Assert.Equal(["/places/0/replicas"], Pointers(problem));
    }

    [Theory]
    [InlineData(Evaluate, """ "places": [{"task": "a", "position": 1, CREW}] """, "/places/0")]
    [InlineData(ApiRoutes.Solves, """ "start": [{"position": 1, "tasks": [{"id": "a"}], CREW}] """, "/start/0")]
    public async Task Each_fault_of_a_crew_has_its_pointer(string route, string members, string at)
    {
        const string Crew = """ "workers": ["Ana", "Zoe", "Ana", true], "replicas": 0 """;

        var problem = await Post(route, 422, With(Staffed, members.Replace("CREW", Crew, StringComparison.Ordinal)));

        Assert.Equal([$"{at}/workers/1", $"{at}/workers/2", $"{at}/workers/3", $"{at}/replicas"], Pointers(problem));
        Assert.Equal("unknown-worker", (string)problem["errors"][0]["code"]);
    }

    [Fact]
    public async Task Each_fault_of_a_posted_worker_has_its_pointer()
    {
        const string Body = """
            {"line": {"maxReplicas": 0, "tasks": [{"id": "a", "time": 4}, {"id": "b", "time": 4, "skill": "welding"}],
                      "workers": [{"id": "Ana"}, {"id": "Ben", "pace": 0, "cannot": ["z"]}]}}
            """;

        Assert.Equal(
            ["/line/maxReplicas", "/line/tasks/1/skill", "/line/workers/1/cannot", "/line/workers/1/pace"],
            Pointers(await Post(ApiRoutes.Solves, 422, Body)).Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_solve_chooses_crews_and_replicas_and_its_stations_serve_as_a_start(bool hasWorkers)
    {
        var line = hasWorkers ? Staffed : Anonymous;
        var solved = (await Poll(await Start(ApiRoutes.Solves, With(line))))["result"];

        var again = await Poll(
            await Start(
                ApiRoutes.Solves,
                With(line, $"\"timeLimit\": 0, \"start\": {solved["stations"].ToJsonString()}")
            )
        );

        Assert.Equal(["2", "1"], Each(solved, "replicas"));
        Assert.Equal(hasWorkers ? """["Cy"]""" : null, Each(solved, "workers").Last());
        Assert.Equal(solved["stations"].ToJsonString(), again["result"]["stations"].ToJsonString());
    }

    private static IEnumerable<string> Each(JsonNode answer, string key) =>
        answer["stations"].AsArray().Select(station => station[key]?.ToJsonString());
}
