using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Taktwise.Formats;
using Taktwise.Workbench.Storage;

namespace Taktwise.Workbench.Export;

/// <summary>The files that a scenario or a run can be saved as.</summary>
internal static class Downloads
{
    public static void MapDownloads(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/files/scenarios/{id:long}/line.json", (long id, Store store) =>
            store.Load(id) is { } saved ? Results.Text(LineFile.ToJson(saved.Draft.Line), "application/json") : Results.NotFound());
}
