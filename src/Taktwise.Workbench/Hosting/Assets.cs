using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;
using Taktwise.Web.Components;

namespace Taktwise.Workbench.Hosting;

/// <summary>Serves the scripts, styles and icon that are built into the assembly.</summary>
internal static class Assets
{
    public static void MapAssets(this IEndpointRouteBuilder routes)
    {
        var files = typeof(Assets)
            .Assembly.GetManifestResourceNames()
            .Where(name =>
                name.StartsWith("assets/", StringComparison.Ordinal)
                || name.StartsWith("_framework/", StringComparison.Ordinal)
            )
            .ToList();

        // The shared rules come first, so that each screen's own can refine them.
        var sheets = files
            .Where(name => Path.GetExtension(name) == ".css")
            .OrderBy(name => name != "assets/workbench.css")
            .ThenBy(name => name, StringComparer.Ordinal);
        Map("assets/all.css", string.Join('\n', sheets.Select(Read).Prepend(StyleSheets.Charts.Value)), "text/css");
        foreach (var name in files.Except(sheets))
            Map(name, Read(name), Path.GetExtension(name) == ".svg" ? "image/svg+xml" : "text/javascript");

        void Map(string path, string text, string type)
        {
            var bytes = Encoding.UTF8.GetBytes(text);
            var version = new EntityTagHeaderValue($"\"{Convert.ToHexString(SHA256.HashData(bytes), 0, 12)}\"");
            routes.MapGet(path, context =>
            {
                context.Response.Headers.CacheControl = "no-cache";
                return Results.Bytes(bytes, $"{type}; charset=utf-8", entityTag: version).ExecuteAsync(context);
            });
        }
    }

    /// <summary>What the page that asks for the token needs.</summary>
    public static bool IsOpenToAll(PathString path) => path.Value is "/assets/all.css" or "/assets/icon.svg";

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Assets).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
