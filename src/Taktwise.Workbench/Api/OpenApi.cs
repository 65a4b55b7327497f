using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Taktwise.CpSat;
using Taktwise.Workbench.Hosting;

namespace Taktwise.Workbench.Api;

/// <summary>The OpenAPI document: openapi.json, with the line file's schema and the methods' names filled in.</summary>
internal static class OpenApi
{
    public static Lazy<string> Document { get; } = new(Compose);

    private static string Compose()
    {
        var document = JsonNode.Parse(Assets.Read("api/openapi.json"))!;
        var schemas = document["components"]!["schemas"]!;

        // Code generators follow references only to components, so the line's parts become Line.task, Line.model and so
        // on.
        var line = JsonNode
            .Parse(
                Assets
                    .Read("api/line.schema.json")
                    .Replace("#/$defs/", "#/components/schemas/Line.", StringComparison.Ordinal)
            )!
            .AsObject();
        schemas["Line"] = line;
        foreach (var (name, part) in line["$defs"]!.AsObject())
            schemas[$"Line.{name}"] = part!.DeepClone();
        line.Remove("$defs");
        line.Remove("$schema");
        schemas["SolveRequest"]!["properties"]!["method"]!["enum"] = new JsonArray([
            .. CpSatMethods.All.Select(method => JsonValue.Create(method.Name)),
        ]);
        return document.ToJsonString(
            new()
            {
                WriteIndented = true,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
    }
}
