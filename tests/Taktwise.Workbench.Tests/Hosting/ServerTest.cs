using Taktwise.Workbench.Hosting;

namespace Taktwise.Workbench.Tests.Hosting;

/// <summary>
/// A server of the test's own on loopback, and a client for it that follows no redirect and keeps no cookie.
/// </summary>
public abstract class ServerTest(string token = null) : IAsyncLifetime
{
    internal Server Server { get; private set; }

    protected string Folder { get; } = Directory.CreateTempSubdirectory("taktwise").FullName;

    protected HttpClient Client { get; private set; }

    public async Task InitializeAsync()
    {
        Server = await Server.StartAsync(new(Folder) { Token = token });
        Client = new(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                UseProxy = false,
            }
        )
        {
            BaseAddress = new(Server.Address),
        };
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await Server.DisposeAsync();
        Directory.Delete(Folder, recursive: true);
    }

    /// <summary>Each header is written as "Name: value".</summary>
    protected async Task<HttpResponseMessage> Get(string path, params string[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, Server.Address + path);
        foreach (var header in headers.Select(each => each.Split(": ", 2)))
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        return await Client.SendAsync(request);
    }

    protected async Task<int> Status(string path, params string[] headers) =>
        (int)(await Get(path, headers)).StatusCode;
}
