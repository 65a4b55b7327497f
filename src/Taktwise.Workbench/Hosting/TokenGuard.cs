using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;

namespace Taktwise.Workbench.Hosting;

/// <summary>
/// Lets in programs that send the token as a bearer header, and browsers that have swapped it for a cookie.
/// </summary>
internal sealed class TokenGuard(string token)
{
    public const string Parameter = "token";

    private const string Bearer = "Bearer ";

    // The cookie does not give the token away, and still holds after a restart.
    private readonly string pass = Convert.ToHexString(
        HMACSHA256.HashData(Encoding.UTF8.GetBytes(token), "taktwise browser"u8)
    );

    public Task Check(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;

        // Cookies ignore ports, so two servers on one machine need two names.
        var cookie = $"taktwise-{context.Connection.LocalPort}";
        if (
            !Refusals.IsApi(request)
            && HttpMethods.IsGet(request.Method)
            && request.Query.TryGetValue(Parameter, out var given)
        )
        {
            if (!Matches(given, token))
                throw new Refusal(401, "That is not this server's token.");
            context.Response.Cookies.Append(cookie, pass, new() { HttpOnly = true, SameSite = SameSiteMode.Lax });

            // Two slashes at the start would name another site.
            var path = "/" + request.Path.ToUriComponent().TrimStart('/');
            context.Response.Redirect(
                path
                    + new QueryBuilder(
                        request.Query.Where(pair => !pair.Key.Equals(Parameter, StringComparison.OrdinalIgnoreCase))
                    )
            );
            return Task.CompletedTask;
        }

        var header = request.Headers.Authorization.ToString();
        var isKnown = header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
            ? Matches(header[Bearer.Length..].Trim(), token)
            : Matches(request.Cookies[cookie], pass);
        return isKnown || Assets.IsOpenToAll(request.Path)
            ? next(context)
            : throw new Refusal(
                401,
                Refusals.IsApi(request)
                    ? "Send this server's token in the header Authorization: Bearer TOKEN."
                    : "Enter the token that this server was started with."
            );
    }

    // Hashing first keeps even the length from showing in the time taken.
    private static bool Matches(string? given, string secret) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(given ?? "")),
            SHA256.HashData(Encoding.UTF8.GetBytes(secret))
        );
}
