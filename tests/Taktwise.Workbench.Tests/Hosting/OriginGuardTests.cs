using System.Net;
using System.Net.WebSockets;
using Microsoft.AspNetCore.Http;
using Taktwise.Workbench.Hosting;

namespace Taktwise.Workbench.Tests.Hosting;

public class OriginGuardTests : ServerTest
{
    [Fact]
    public async Task Foreign_hosts_origins_and_pages_are_refused_everywhere()
    {
        string[][] foreign =
        [
            ["Host: other.example"],
            ["Host: localhost.other.example"],
            ["Host: 127.0.0.1.other.example"],
            ["Host: 192.0.2.1"],
            ["Host: other.example", "Origin: http://other.example"],
            ["Origin: http://other.example"],
            ["Origin: null"],
            ["Origin: http://127.0.0.1:1"],
            [$"Origin: {Server.Address}.other.example"],
            ["Sec-Fetch-Site: cross-site", "Sec-Fetch-Mode: no-cors"],
            ["Sec-Fetch-Site: same-site", "Sec-Fetch-Mode: cors"],
            ["Sec-Fetch-Site: cross-site", "Sec-Fetch-Mode: navigate", "Sec-Fetch-Dest: iframe"],
        ];

        foreach (var path in new[] { "/", "/api/openapi.json", "/files/scenarios/1/line.json", "/assets/all.css" })
            await Assert.AllAsync(foreign, async headers => Assert.Equal(403, await Status(path, headers)));
    }

    [Fact]
    public async Task Own_pages_tunnels_and_links_are_let_in()
    {
        string[][] own =
        [
            [],
            ["Host: LOCALHOST:9", "Origin: http://localhost:9"],
            ["Host: [::1]:9"],
            [$"Origin: {Server.Address}", "Sec-Fetch-Site: same-origin"],
            ["Sec-Fetch-Site: none"],
            ["Sec-Fetch-Site: cross-site", "Sec-Fetch-Mode: navigate", "Sec-Fetch-Dest: document"],
        ];

        await Assert.AllAsync(own, async headers => Assert.Equal(200, await Status("/", headers)));
    }

    [Fact]
    public async Task Only_an_own_page_may_open_the_web_socket()
    {
        foreach (var (origin, status) in new[] { (Server.Address, 101), ("http://other.example", 403), ("null", 403) })
        {
            using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true, Proxy = null } };
            socket.Options.SetRequestHeader("Origin", origin);
            await Record.ExceptionAsync(() =>
                socket.ConnectAsync(new($"ws://127.0.0.1:{Server.Port}/_blazor"), default)
            );
            Assert.Equal(status, (int)socket.HttpStatusCode);
        }
    }

    [Fact]
    public void A_shared_server_answers_to_numbers_its_machines_name_and_allowed_names()
    {
        var guard = new OriginGuard(new(Folder) { Host = IPAddress.Any, Names = ["takt.example"] });
        string[] hosts =
        [
            "192.0.2.1:8258",
            Environment.MachineName,
            "Takt.example:443",
            "other.example",
            $"{Environment.MachineName}.other.example",
            "",
        ];

        Assert.Equal(
            hosts[..3],
            hosts.Where(host =>
                guard.WhyRefused(new DefaultHttpContext { Request = { Headers = { Host = host } } }.Request) is null
            )
        );
    }
}
