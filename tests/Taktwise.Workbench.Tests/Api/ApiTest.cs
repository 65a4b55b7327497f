using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using Taktwise.Formats;
using Taktwise.Generation;
using Taktwise.Workbench.Api;
using Taktwise.Workbench.Tests.Hosting;

namespace Taktwise.Workbench.Tests.Api;

/// <summary>Calls the API, and holds every accepted request and every answer to the OpenAPI document.</summary>
public abstract class ApiTest : ServerTest
{
    protected static readonly JsonNode Document = JsonNode.Parse(OpenApi.Document.Value);

    /// <summary>A line that the search does not prove, so that a solve runs until it is stopped.</summary>
    internal static Line Hard { get; } =
        LineGenerator
            .Generate(
                new()
                {
                    Tasks = 500,
                    Models = 10,
                    Zoning = 100,
                }
            )
            .Line;

    protected static Line Example(string name) => LineFile.Read(Path.Join(AppContext.BaseDirectory, "examples", name));

    /// <summary>A body with the line and further members, such as <c>"seed": 2</c>.</summary>
    protected static string With(Line line, string members = null) =>
        $"{{\"line\": {LineFile.ToJson(line)}{(members is null ? "" : ", " + members)}}}";

    protected static string[] Pointers(JsonNode problem) =>
        [.. problem["errors"].AsArray().Select(fault => (string)fault["pointer"])];

    protected async Task<(JsonNode Json, HttpResponseMessage Response)> Call(
        string method,
        string path,
        int status,
        string body = null,
        string type = "application/json"
    )
    {
        using var request = new HttpRequestMessage(new(method), path)
        {
            Content = body is null ? null : new StringContent(body, Encoding.UTF8, type),
        };
        request.Headers.ExpectContinue = body?.Length > Limits.Megabyte;
        var response = await Client.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(status == (int)response.StatusCode, $"{response.StatusCode}: {text}");

        var operation = Document["paths"][Regex.Replace(path.Split('?')[0], "[0-9a-f]{24}", "{id}")][
            method.ToLowerInvariant()
        ];
        var listed = operation["responses"][$"{status}"];
        var promised = listed["$ref"] is { } shared
            ? Document["components"]["responses"][((string)shared).Split('/')[^1]]
            : listed;
        if (text.Length > 0)
            AssertFits(promised["content"][response.Content.Headers.ContentType.MediaType]["schema"], text);
        if (status < 300 && body is not null)
            AssertFits(operation["requestBody"]["content"][type]["schema"], body);
        return (text.Length > 0 ? JsonNode.Parse(text) : null, response);
    }

    protected async Task<JsonNode> Post(string path, int status, string body = null) =>
        (await Call("POST", path, status, body)).Json;

    /// <summary>Starts a job, and returns its address.</summary>
    protected async Task<string> Start(string collection, string body) =>
        (await Call("POST", collection, 202, body)).Response.Headers.Location.OriginalString;

    protected async Task<JsonNode> Poll(string job, Func<JsonNode, bool> until = null)
    {
        for (; ; await Task.Delay(30))
        {
            var now = (await Call("GET", job, 200)).Json;
            if (until?.Invoke(now) == true || (string)now["state"] is not ("queued" or "running"))
                return now;
        }
    }

    // Clients must allow for new keys in answers, but today's are all to be described.
    private static void AssertFits(JsonNode schema, string json)
    {
        var whole = schema.DeepClone();
        whole["$defs"] = Document["components"]["schemas"].DeepClone();
        foreach (
            var part in whole["$defs"]
                .AsObject()
                .Select(named => named.Value)
                .Where(part => part["properties"] is not null)
        )
            part["additionalProperties"] = false;
        using var value = JsonDocument.Parse(json);
        var verdict = JsonSchema
            .FromText(whole.ToJsonString().Replace("#/components/schemas/", "#/$defs/"))
            .Evaluate(value.RootElement, new() { OutputFormat = OutputFormat.List });
        Assert.True(
            verdict.IsValid,
            string.Join(
                '\n',
                verdict
                    .Details.Where(each => each.HasErrors)
                    .Select(each => $"{each.InstanceLocation}: {string.Join(' ', each.Errors.Values)}")
            )
        );
    }
}
