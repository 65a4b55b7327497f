using Microsoft.Playwright;

namespace Taktwise.Workbench.Tests.Browser;

/// <summary>The machine's own Chromium, started once for all the browser tests.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright playwright;

    public static string Executable { get; } =
        Environment.GetEnvironmentVariable("TAKTWISE_BROWSER")
        ?? (
            from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe" }
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            select Path.Join(folder, name)
        ).FirstOrDefault(File.Exists);

    public IBrowser Browser { get; private set; }

    public async Task InitializeAsync()
    {
        if (Executable is null)
            return;
        playwright = await Playwright.CreateAsync();
        Browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Executable, Args = ["--disable-gpu", "--disable-quic"] }
        );
        Assertions.SetDefaultExpectTimeout(30_000);
    }

    public async Task DisposeAsync()
    {
        if (Browser is not null)
            await Browser.DisposeAsync();
        playwright?.Dispose();
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
