using System.Text.Json.Nodes;

namespace Taktwise.Release.Tests.Recorded;

/// <summary>
/// The workbench's tests hold the server to its OpenAPI document. This holds the document to the earlier ones.
/// </summary>
public class HttpApiTests
{
    [Fact]
    public void No_route_or_key_disappears()
    {
        var document = JsonNode.Parse(File.ReadAllText(Checkout.At("src/Taktwise.Workbench/Api/openapi.json")));
        var routes =
            from path in document["paths"].AsObject()
            from verb in path.Value.AsObject()
            where verb.Key != "parameters"
            select $"{verb.Key.ToUpperInvariant()} {path.Key}";
        var keys = document["components"]["schemas"].AsObject().SelectMany(schema => Keys(schema.Key, schema.Value));

        Promises.AssertKept("http-api.txt", [.. routes, .. keys]);
    }

    private static IEnumerable<string> Keys(string path, JsonNode schema) =>
        schema switch
        {
            JsonObject members => members.SelectMany(member =>
                member.Key == "properties"
                    ? member
                        .Value.AsObject()
                        .SelectMany(key => Keys($"{path}.{key.Key}", key.Value).Prepend($"{path}.{key.Key}"))
                    : Keys(path, member.Value)
            ),
            JsonArray choices => choices.SelectMany(choice => Keys(path, choice)),
            _ => [],
        };
}
