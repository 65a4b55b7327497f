using Microsoft.Playwright;
using Taktwise.Editing;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Decide;

/// <summary>What the tests of the studies and the exports share.</summary>
public abstract class DecideTest(Chromium chromium) : BrowserTest(chromium)
{
    protected ILocator Answer => Page.Locator(".finding");

    internal static Draft Solved(Line line) =>
        new Draft(line).With(Balancer.Solve(line, new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(1) }));

    protected ILocator Card(string title) =>
        Page.Locator(".card", new() { Has = Page.GetByRole(AriaRole.Heading, new() { Name = title, Exact = true }) });

    protected async Task Enter(string label, string text)
    {
        await Page.GetByRole(AriaRole.Textbox, new() { Name = label }).FillAsync(text);
        await Page.Keyboard.PressAsync("Tab");
    }

    /// <summary>Follows a link, and returns the path of the file under the name that the server gave it.</summary>
    protected async Task<string> Fetch(string link)
    {
        // Chromium silently drops a page's downloads beyond ten a second.
        await Page.WaitForTimeoutAsync(120);
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.GetByLabel(link).First.ClickAsync());
        var path = Path.Join(Folder, download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    /// <summary>Inspects a screen whose end is below the fold at both places.</summary>
    protected async Task InspectWhole(string name)
    {
        await Inspect(name);
        if (Environment.GetEnvironmentVariable("TAKTWISE_SHOTS") is null)
            return;
        await Page.Locator("main").EvaluateAsync("main => main.scrollTop = main.scrollHeight");
        await Inspect(name + "-end");
    }
}
