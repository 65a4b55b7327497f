using System.Net;
using Taktwise.Workbench.Hosting;
using Taktwise.Workbench.Tests.Storage;

namespace Taktwise.Workbench.Tests.Hosting;

public class ServerTests : ServerTest
{
    [Fact]
    public async Task Every_answer_has_the_safety_headers_and_files_are_sandboxed()
    {
        var id = Server.Store.AddLine("Lamp", "Base", StoreTest.Small);

        foreach (
            var path in new[]
            {
                "/",
                "/_framework/blazor.web.js",
                "/api/openapi.json",
                "/api/nothing",
                "/nothing",
                $"/files/scenarios/{id}/line.json",
            }
        )
        {
            var headers = (await Get(path)).Headers;
            var policy = Assert.Single(headers.GetValues("Content-Security-Policy"));
            Assert.Matches(
                path.StartsWith("/files/", StringComparison.Ordinal)
                    ? "^sandbox .*default-src 'none'"
                    : "^default-src 'self'.*frame-ancestors 'none'",
                policy
            );
            Assert.DoesNotContain("script", policy);
            Assert.Equal(
                ["nosniff", "same-origin"],
                [.. headers.GetValues("X-Content-Type-Options"), .. headers.GetValues("Referrer-Policy")]
            );
        }
    }

    [Fact]
    public async Task An_unknown_address_gets_a_page_and_a_known_script_is_sent_once()
    {
        var (missing, script) = (await Get("/nothing"), await Get("/assets/workbench.js"));

        Assert.Equal(HttpStatusCode.NotFound, missing.StatusCode);
        Assert.Contains("There is no such page", await missing.Content.ReadAsStringAsync());
        Assert.Equal(304, await Status("/assets/workbench.js", $"If-None-Match: {script.Headers.ETag}"));
    }

    [Fact]
    public async Task A_busy_port_is_refused_unless_the_server_may_move()
    {
        var options = new ServerOptions(Folder) { Port = Server.Port };

        Assert.StartsWith(
            $"Port {Server.Port} is in use",
            (await Assert.ThrowsAsync<ServerException>(() => Server.StartAsync(options))).Message
        );
        await using var moved = await Server.StartAsync(options with { SparePorts = 20 });
        Assert.InRange(moved.Port, Server.Port + 1, Server.Port + 20);
    }

    [Fact]
    public void Letting_other_machines_in_needs_a_token()
    {
        var options = new ServerOptions(Folder);

        Assert.All(
            [
                options with
                {
                    Host = IPAddress.Any,
                },
                options with
                {
                    Host = IPAddress.IPv6Any,
                },
                options with
                {
                    Names = ["takt.example"],
                },
            ],
            shared => Assert.Contains("needs a token", Assert.Throws<ServerException>(shared.Check).Message)
        );
        Assert.Throws<ServerException>((options with { Host = IPAddress.Any, Token = "" }).Check);
        (options with { Host = IPAddress.Any, Token = "secret" }).Check();
    }
}
