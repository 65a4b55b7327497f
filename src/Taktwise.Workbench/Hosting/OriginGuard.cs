using System.Net;
using Microsoft.AspNetCore.Http;

namespace Taktwise.Workbench.Hosting;

/// <summary>Keeps other sites' pages from using the workbench through the user's browser.</summary>
internal sealed class OriginGuard(ServerOptions options)
{
    private readonly HashSet<string> names = new(
        [
            "localhost",
            .. options.Names,
            .. IPAddress.IsLoopback(options.Host)
                ? Array.Empty<string>()
                : [Environment.MachineName, $"{Environment.MachineName}.local"],
        ],
        StringComparer.OrdinalIgnoreCase
    );

    public Task Check(HttpContext context, RequestDelegate next) =>
        WhyRefused(context.Request) is { } reason ? throw new Refusal(403, reason) : next(context);

    /// <summary>Null for a request that may go on.</summary>
    public string? WhyRefused(HttpRequest request)
    {
        var headers = request.Headers;
        if (!IsOurs(new HostString(headers.Host.ToString()).Host))
            return "This server does not answer to the name in the Host header. Use the address that taktwise serve printed, or start it with --allow-host NAME.";

        // A proxy in front may speak HTTPS.
        var isOwnOrigin =
            headers.Origin.Count == 0
            || Is(headers.Origin, $"http://{headers.Host}")
            || Is(headers.Origin, $"https://{headers.Host}");

        // Another port of this machine is "same-site", and as foreign as any.
        var isOwnPage = (string?)headers["Sec-Fetch-Site"] is null or "same-origin" or "none";
        var followsLink =
            HttpMethods.IsGet(request.Method)
            && headers["Sec-Fetch-Mode"] == "navigate"
            && headers["Sec-Fetch-Dest"] == "document";
        return isOwnOrigin && (isOwnPage || followsLink) ? null : "Pages of other sites may not use this server.";
    }

    private static bool Is(string? text, string wanted) =>
        string.Equals(text, wanted, StringComparison.OrdinalIgnoreCase);

    // A stranger can point a name at this machine, but not a number. Any port will do, since a tunnel may have its own.
    private bool IsOurs(string host) =>
        IPAddress.TryParse(host, out var address)
            ? IPAddress.IsLoopback(address) || !IPAddress.IsLoopback(options.Host)
            : names.Contains(host);
}
