using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Taktwise.Workbench.Balancing;
using Taktwise.Workbench.Desks;
using Taktwise.Workbench.Export;
using Taktwise.Workbench.Shell;
using Taktwise.Workbench.Storage;

namespace Taktwise.Workbench.Hosting;

/// <summary>The workbench, listening.</summary>
internal sealed class Server(WebApplication app) : IAsyncDisposable
{
    public string Address => app.Urls.First();

    public Store Store => app.Services.GetRequiredService<Store>();

    public static async Task<Server> StartAsync(ServerOptions options)
    {
        // The empty builder reads no settings from files or the environment, so nothing but our options decides where it listens.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory, ApplicationName = typeof(Server).Assembly.GetName().Name });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, options.Port));
        builder.Logging.AddSimpleConsole().SetMinimumLevel(LogLevel.Error);
        builder.Services.AddRouting().AddSingleton(_ => new Store(options.DataFolder)).AddScoped<Desk>().AddScoped<LiveSolve>();
        builder.Services.AddRazorComponents().AddInteractiveServerComponents();
        var app = builder.Build();
        app.Use((context, next) =>
        {
            context.Response.Headers.ContentSecurityPolicy = "default-src 'self'; style-src-attr 'unsafe-inline'; object-src 'none'; base-uri 'self'";
            return next(context);
        });
        app.UseRouting().UseAntiforgery();
        app.MapAssets();
        app.MapDownloads();
        app.MapRazorComponents<Document>().AddInteractiveServerRenderMode();
        await app.StartAsync();
        return new(app);
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
