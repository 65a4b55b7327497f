using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Taktwise.Workbench.Api;
using Taktwise.Workbench.Storage;

namespace Taktwise.Workbench.Hosting;

/// <summary>
/// Words whatever goes wrong with a request: as problem details for the API, and as a page for people.
/// </summary>
internal static partial class Refusals
{
    public static bool IsApi(HttpRequest request) => request.Path.StartsWithSegments("/api");

    public static async Task Word(HttpContext context, RequestDelegate next)
    {
        var response = context.Response;
        try
        {
            await next(context);
            if (response is { HasStarted: false, StatusCode: 404 or 405, ContentType: null })
                await Write(context, new(response.StatusCode, WhyUnrouted(context)));
        }
        catch (Exception failure) when (!response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            response.Clear();
            await Write(context, For(failure, context.RequestServices.GetRequiredService<ILogger<Server>>()));
        }
    }

    /// <summary>Only a failure of our own is logged.</summary>
    public static Refusal For(Exception failure, ILogger log)
    {
        switch (failure)
        {
            case Refusal refusal:
                return refusal;
            case BadHttpRequestException { StatusCode: 413 }:
                return new(
                    413,
                    $"The request is larger than {Limits.FileBytes / Limits.Megabyte} MB, the most that Taktwise reads."
                );
            case BadHttpRequestException bad:
                return new(bad.StatusCode, bad.Message);
            case LineException faults:
                return new(422, faults.MessageFor(KeyWording.Instance))
                {
                    Faults = ProblemResponse.Of(faults, "").Faults,
                };
            case StoreException:
                return new(500, failure.Message);
            default:
                Failed(log, failure);
                return new(500, "Taktwise itself failed. Please report what its terminal says.");
        }
    }

    private static string WhyUnrouted(HttpContext context) =>
        context.Response.StatusCode == 405
            ? $"This address takes {context.Response.Headers.Allow}, not {context.Request.Method}."
        : IsApi(context.Request) ? "The API has no such address. /api/openapi.json lists those that it has."
        : "The address may be mistyped, or what it led to may have been deleted.";

    private static Task Write(HttpContext context, Refusal refusal)
    {
        var response = context.Response;
        var isApi = IsApi(context.Request);
        response.StatusCode = refusal.Status;
        response.ContentType = isApi ? ProblemResponse.ContentType : "text/html; charset=utf-8";
        response.Headers.RetryAfter = refusal.RetryAfter?.ToString(CultureInfo.InvariantCulture);
        response.Headers.WWWAuthenticate = refusal.Status == 401 ? "Bearer" : null;
        return response.WriteAsync(isApi ? ProblemResponse.ToJson(refusal) + "\n" : Page(refusal));
    }

    // Plain HTML, because a visitor without the token may not start Blazor.
    private static string Page(Refusal refusal)
    {
        var title = refusal.Status switch
        {
            401 => "This workbench needs its token",
            404 => "There is no such page",
            _ => "That could not be done",
        };
        var wayOn =
            refusal.Status == 401
                ? $"""<form class="row"><label class="inline">Token <input name="{TokenGuard.Parameter}" type="password" required autofocus></label><button class="primary">Open</button></form>"""
                : """<a class="button primary" href="/">See all lines</a>""";
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>{title} · Taktwise</title>
            <link rel="icon" href="/assets/icon.svg"><link rel="stylesheet" href="/assets/all.css">
            </head>
            <body>
            <header class="topbar"><a class="brand" href="/"><img src="/assets/icon.svg" alt="" width="20" height="20">Taktwise</a></header>
            <main class="screen"><div class="empty"><h1 style="font-size: 15px">{title}</h1><p>{WebUtility.HtmlEncode(
                refusal.Message
            )}</p>{wayOn}</div></main>
            </body>
            </html>

            """;
    }

    [LoggerMessage(LogLevel.Error, "A request failed.")]
    private static partial void Failed(ILogger log, Exception failure);
}
