namespace Taktwise.Workbench.Tests.Hosting;

public class TokenGuardTests() : ServerTest(Token)
{
    private const string Token = "open+sesame/42";

    [Fact]
    public async Task Nothing_is_served_without_the_token()
    {
        string[][] wrong =
        [
            [],
            ["Authorization: Bearer open"],
            [$"Authorization: Bearer {Token}x"],
            [$"Authorization: Basic {Token}"],
            [$"Cookie: taktwise-{Server.Port}={Token}"],
        ];

        foreach (
            var path in new[]
            {
                "/",
                "/?token=wrong",
                "/api/openapi.json",
                "/_blazor",
                "/files/scenarios/1/line.json",
                "/nothing",
            }
        )
            await Assert.AllAsync(wrong, async headers => Assert.Equal(401, await Status(path, headers)));
        Assert.Equal("Bearer", (await Get("/api/openapi.json")).Headers.WwwAuthenticate.ToString());
    }

    [Fact]
    public async Task A_program_shows_the_token_as_a_header_and_never_in_the_address()
    {
        Assert.Equal(200, await Status("/api/openapi.json", $"Authorization: bearer {Token}"));
        Assert.Equal(401, await Status($"/api/openapi.json?token={Uri.EscapeDataString(Token)}"));
        Assert.Equal(403, await Status("/api/openapi.json", $"Authorization: Bearer {Token}", "Host: other.example"));
    }

    [Theory]
    [InlineData("/scenarios/1/tasks?view=wide&", "/scenarios/1/tasks?view=wide")]
    [InlineData("//other.example/?", "/other.example/")]
    public async Task A_browser_swaps_the_token_for_a_cookie_and_stays_on_this_server(string start, string target)
    {
        var swap = await Get($"{start}token={Uri.EscapeDataString(Token)}");
        var cookie = Assert.Single(swap.Headers.GetValues("Set-Cookie"));

        Assert.Equal(target, swap.Headers.Location.OriginalString);
        Assert.EndsWith("; path=/; samesite=lax; httponly", cookie);
        Assert.DoesNotContain("sesame", cookie);
        Assert.Equal(200, await Status("/", $"Cookie: {cookie.Split(';')[0]}"));
    }
}
