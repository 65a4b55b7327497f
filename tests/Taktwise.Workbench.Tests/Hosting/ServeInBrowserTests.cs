using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Taktwise.Editing;
using Taktwise.Formats;
using Taktwise.Workbench.Hosting;
using Taktwise.Workbench.Tests.Api;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Hosting;

public class ServeInBrowserTests(Chromium chromium) : BrowserTest(chromium)
{
    // Notes each station at which the page shows the task while it says "Saved".
    private const string Watch = """
        () => new MutationObserver(() => {
          const at = document.querySelector(".board [data-task='last']")?.closest("[data-position]").dataset.position;
          if (at && document.getElementById("saved").textContent.trim() === "Saved") sessionStorage.shown = at;
        }).observe(document.body, { subtree: true, childList: true, attributes: true })
        """;

    [BrowserFact]
    public async Task Killing_the_server_in_mid_edit_loses_nothing_shown_as_saved_and_the_page_comes_back()
    {
        ExpectsErrors = true;
        var line = new Line
        {
            CycleTime = 10,
            Stations = [.. Enumerable.Repeat(new StationSite(), 40)],
            Tasks = [new("first", 4) { CurrentStation = 1 }, new("last", 5) { CurrentStation = 1 }],
        };
        LineFile.Write(line, Path.Join(Folder, "lamp.json"));
        using var killed = new ServeProcess(
            Folder,
            "serve",
            "lamp.json",
            "--port",
            "0",
            "--data",
            "own",
            "--no-browser"
        );
        var address = await killed.Row();
        await Page.GotoAsync($"{address}/scenarios/1/balance");
        await Expect(Page.Locator(".line-name")).ToHaveTextAsync("lamp");
        await Page.Locator(".board [data-task='first']").ClickAsync();
        await Page.Locator(".board").PressAsync("p");
        await Expect(Page.Locator(".board .pin")).ToHaveCountAsync(1);
        await Page.Locator(".board [data-task='last']").ClickAsync();
        await Page.EvaluateAsync(Watch);

        var typing = Task.Run(async () =>
        {
            for (var move = 0; move < 35; move++)
                await Page.Keyboard.PressAsync("Shift+ArrowRight", new() { Delay = 20 });
        });
        await Page.WaitForFunctionAsync("() => sessionStorage.shown >= 5");
        killed.Kill();
        await typing;
        await Expect(Page.GetByText("Taktwise is not answering")).ToBeVisibleAsync();
        await Inspect("server-gone");
        var shown = await Page.EvaluateAsync<int>("() => +sessionStorage.shown");
        using var restarted = new ServeProcess(
            Folder,
            "serve",
            "--port",
            address.Split(':')[^1],
            "--data",
            "own",
            "--no-browser"
        );
        await restarted.Row();

        await Expect(Page.GetByText("Taktwise is not answering")).ToBeHiddenAsync();
        await Expect(Page.Locator(".board [data-task='first'] .pin")).ToBeVisibleAsync();
        Assert.InRange(
            await Page.Locator(".board [data-task='last']")
                .EvaluateAsync<int>("task => +task.closest('[data-position]').dataset.position"),
            shown,
            36
        );
        restarted.Kill();
        Assert.DoesNotContain("fail", (await restarted.Outcome()).Error);
    }

    [BrowserFact]
    public async Task A_signal_stops_the_server_quietly_while_a_tab_and_a_program_are_solving()
    {
        if (OperatingSystem.IsWindows())
            return;
        ExpectsErrors = true;
        var home = Directory.CreateDirectory(Path.Join(Folder, "home")).FullName;
        LineFile.Write(ApiTest.Hard, Path.Join(Folder, "hard.json"));
        using var serve = new ServeProcess(home, "serve", "../hard.json", "--port", "0", "--no-browser");
        var address = await serve.Row();
        await Page.GotoAsync($"{address}/scenarios/1/balance");
        await Page.GetByLabel("Time limit").SelectOptionAsync("300");
        await Button("Solve").ClickAsync();
        await Expect(Button("Stop")).ToBeVisibleAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        (
            await client.PostAsJsonAsync(
                $"{address}/api/v1/solves",
                new { line = JsonNode.Parse(LineFile.ToJson(ApiTest.Hard)), timeLimit = 3600 }
            )
        ).EnsureSuccessStatusCode();

        serve.Terminate();
        var (status, output, error) = await serve.Outcome();

        var database = Assert.Single(Directory.GetFiles(home, "*", SearchOption.AllDirectories));
        Assert.Equal((0, ""), (status, output));
        Assert.EndsWith($"Your work is saved in {database}\nPress Ctrl-C to stop.\n", error);
        await Expect(Page.GetByText("Taktwise is not answering")).ToBeVisibleAsync();
        await using var again = await Server.StartAsync(
            new(Path.GetDirectoryName(database)) { Port = new Uri(address).Port }
        );
        await Expect(Page.GetByText("Taktwise is not answering")).ToBeHiddenAsync();
        await Expect(Button("Solve")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task A_report_is_shown_with_its_styles_and_apart_from_the_workbench()
    {
        var fan = new Draft(Example("desk-fan.json"));
        var run = Store.AddRun(
            Store.Load(Store.AddLine("Fan", "Base", fan)).Line,
            "Base",
            new("Sweep", "Done", fan, "{}", "<style>p { color: red }</style><p>Report</p>")
        );

        await Page.GotoAsync($"/files/runs/{run}/report.html?open");

        await Expect(Page.GetByText("Report")).ToHaveCSSAsync("color", "rgb(255, 0, 0)");
        Assert.Equal("null", await Page.EvaluateAsync<string>("() => origin"));
    }

    [BrowserFact]
    public async Task A_browser_gives_the_token_once_and_can_then_send_a_large_edit()
    {
        ExpectsErrors = true;
        await using var guarded = await Server.StartAsync(new(Folder) { Token = "open+sesame" });
        var id = Store.AddLine("Lamp", "Base", Draft.Of(Example("desk-fan.json")));

        await Page.GotoAsync($"{guarded.Address}/scenarios/{id}/balance");
        await Inspect("server-token");
        await Page.GetByLabel("Token").FillAsync("open+sesame");
        await Button("Open").ClickAsync();
        await Button("Rename scenario").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog)
            .GetByLabel("Name")
            .EvaluateAsync(
                "field => { field.value = 'Peak' + ' '.repeat(4e6); field.dispatchEvent(new Event('input', "
                    + "{ bubbles: true })); field.value = 'x'; }"
            );
        await Button("Rename").ClickAsync();

        await Expect(Page.Locator(".topbar option")).ToHaveTextAsync(["Peak"]);
        Assert.DoesNotContain("sesame", Page.Url);
        await Page.GotoAsync($"{guarded.Address}/nothing");
        await Inspect("server-not-found");
    }
}
