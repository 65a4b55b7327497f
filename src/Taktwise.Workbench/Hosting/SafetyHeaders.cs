using Microsoft.AspNetCore.Http;

namespace Taktwise.Workbench.Hosting;

/// <summary>Tells the browser to run and load only what the workbench itself serves.</summary>
internal static class SafetyHeaders
{
    private const string Pages =
        "default-src 'self'; style-src-attr 'unsafe-inline'; object-src 'none'; base-uri 'self'; "
        + "form-action 'self'; frame-ancestors 'none'";

    // A report brings its own styles. The sandbox gives it an origin of its own, and no scripts.
    private const string Files =
        "sandbox allow-downloads allow-modals; default-src 'none'; style-src 'unsafe-inline'; "
        + "img-src data:; base-uri 'none'; frame-ancestors 'self'";

    public static Task Add(HttpContext context, RequestDelegate next)
    {
        // At the last moment, so that neither a cleared response nor a route's own headers can drop them.
        context.Response.OnStarting(() =>
        {
            var headers = context.Response.Headers;
            var isFile = context.Request.Path.StartsWithSegments("/files") && context.Response.StatusCode < 400;
            headers.ContentSecurityPolicy = isFile ? Files : Pages;
            headers.XFrameOptions = isFile ? "SAMEORIGIN" : "DENY";
            headers.XContentTypeOptions = "nosniff";
            headers["Referrer-Policy"] = "same-origin";
            headers["Cross-Origin-Resource-Policy"] = "same-origin";
            headers.TryAdd("Cache-Control", "no-store");
            return Task.CompletedTask;
        });
        return next(context);
    }
}
