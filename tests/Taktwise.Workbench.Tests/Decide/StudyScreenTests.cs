using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Taktwise.Editing;
using Taktwise.Formats;
using Taktwise.Planning;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Decide;

public class StudyScreenTests(Chromium chromium) : DecideTest(chromium)
{
    [BrowserFact]
    public async Task A_point_of_a_sweep_and_a_level_of_demand_become_scenarios()
    {
        var fan = Example("desk-fan.json") with
        {
            CycleTime = null,
            Horizon = 27000,
            Demand = 600,
            Scenarios = [new("Low") { Demand = 400 }, new("Peak") { Demand = 800 }],
        };
        var line = Store.Load(await Open(new Draft(fan), "sweep")).Line;
        await Enter("Fewest operators", "3");
        await Enter("Most operators", "many");
        await Button("Sweep").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Textbox, new() { Name = "Most operators" })).ToBeFocusedAsync();
        await Enter("Most operators", "6");
        await Page.GetByLabel("against a U").CheckAsync();
        await Button("Sweep").ClickAsync();
        await Expect(Card("Headcount and output").Locator("tbody tr")).ToHaveCountAsync(8);
        await Inspect("sweep");
        Assert.Equal(
            8,
            JsonNode.Parse(File.ReadAllText(await Fetch("Download result.json")))["points"].AsArray().Count
        );

        await Button("Keep “4 operators, U” as a new scenario").ClickAsync();
        await Expect(Page.Locator(".topbar option:checked")).ToHaveTextAsync("4 operators, U");
        var kept = Store.Load(Store.Scenarios(line)[^1].Id).Draft;
        Assert.Equal((Layout.U, 4, 0), (kept.Line.Layout, kept.Measure().Operators, kept.Measure().BrokenRules.Count));

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Yamazumi");
        await GoTo("Sweep headcount");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Sweep headcount");
        await Page.Locator(".topbar select").SelectOptionAsync(new SelectOptionValue { Label = "Base" });
        await Expect(Answer).ToContainTextAsync("The most efficient point");
        await Page.GetByLabel("Sweep over").SelectOptionAsync("Levels");
        await Button("Sweep").ClickAsync();
        await Expect(Answer).ToContainTextAsync("Peak:");
        await Inspect("sweep-levels");
        await Button("Keep “Low” as a new scenario").ClickAsync();
        await Expect(Page.Locator(".topbar option:checked")).ToHaveTextAsync("Low");
        Assert.Equal(67.5m, Store.Load(Store.Scenarios(line)[^1].Id).Draft.Line.CycleLimit.Value.ToDecimal());
        Assert.Equal(["Demand levels", "Sweep"], Store.Runs(line).Select(run => run.Kind));
    }

    [BrowserFact]
    public async Task A_rebalancing_keeps_pins_is_applied_undone_and_restored_from_the_runs()
    {
        var today = Draft.Of(Example("pump-existing-line.json")).Pin(["10"], true);
        var id = await Open(today, "rebalance");
        await Page.GetByLabel("Meet").SelectOptionAsync("Both");
        await Enter("Takt time", "80");
        await Enter("Operators at most", "6");
        await Button("Find the moves").ClickAsync();
        await Expect(Answer).ToContainTextAsync("the line keeps every rule");
        await Expect(Card("Moves")).ToBeVisibleAsync();
        await InspectWhole("rebalance");
        await Button("Apply to this scenario").ClickAsync();
        await Expect(Answer).ToContainTextAsync("now the scenario's balance");
        var applied = Store.Load(id).Draft;
        Assert.Equal(
            (80, 6, 0, 1),
            (
                applied.Line.CycleTime,
                applied.Line.Operators,
                applied.Measure().BrokenRules.Count,
                applied.Places.Single(place => place.Task == "10").Position
            )
        );
        await Button("Undo").ClickAsync();
        await Expect(Button("Apply to this scenario")).ToBeEnabledAsync();
        Assert.Equal(today.Places, Store.Load(id).Draft.Places);

        await GoTo("Runs");
        await Expect(Page.Locator(".runs tbody tr")).ToHaveCountAsync(1);
        await Inspect("runs");
        var report = await Page.RunAndWaitForPopupAsync(() => Page.GetByLabel("Open the report").ClickAsync());
        await Expect(report.Locator("h1")).ToHaveCSSAsync("font-size", "26px");
        await report.CloseAsync();
        Assert.Equal(applied.Places, PlanFile.ReadPlaces(await Fetch("Download .json")));
        await Page.GetByLabel("Restore as a new scenario").ClickAsync();
        await Expect(Page.Locator(".topbar option:checked")).ToHaveTextAsync("Base, restored");
        Assert.Equal(applied.Places, Store.Load(Store.Scenarios(Store.Load(id).Line)[^1].Id).Draft.Places);
        await GoTo("Runs");
        await Page.GetByLabel("Delete: Rebalancing").ClickAsync();
        await Button("Delete").ClickAsync();
        await Expect(Page.GetByText("Nothing has been run yet")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task A_simulation_can_be_stopped_and_goes_out_of_date_when_a_methods_balance_is_taken()
    {
        var fan = Example("desk-fan.json");
        var id = await Open(
            new Draft(fan) { Places = [.. fan.Tasks.Select((task, k) => new TaskPlace(task.Id, (k / 3) + 1))] },
            "simulate"
        );
        await Enter("Units per run", "100000000");
        await Button("Simulate").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Progressbar)).ToBeVisibleAsync();
        await Button("Stop").ClickAsync();
        await Expect(Page.GetByText("Stopped before there was an answer")).ToBeVisibleAsync();
        await Enter("Units per run", "300");
        await Button("Add rejects").ClickAsync();
        await Button("Add breakdowns").ClickAsync();
        await Enter("At position", "2");
        await Button("Simulate").ClickAsync();
        await Expect(Answer).ToContainTextAsync("The line makes");
        await InspectWhole("simulate");
        var simulated = JsonNode.Parse(File.ReadAllText(await Fetch("Download result.json")));
        Assert.Equal(300, (int)simulated["units"]);
        Assert.Equal(
            [2],
            simulated["stations"]
                .AsArray()
                .Where(station => (double)station["down"]["mean"] > 0)
                .Select(station => (int)station["position"])
        );

        await GoTo("Compare methods");
        await Page.GetByText("cannot take this line").ClickAsync();
        await Expect(Page.Locator("details[open]")).ToContainTextAsync("cannot handle");
        await Inspect("methods-form");
        await Button("Tick all").ClickAsync();
        await Button("Untick all").ClickAsync();
        await Expect(Page.Locator(".methods :checked")).ToHaveCountAsync(0);
        await Page.GetByRole(AriaRole.Checkbox, new() { NameRegex = new("^auto") }).CheckAsync();
        await Page.GetByRole(AriaRole.Checkbox, new() { NameRegex = new("^antbal ") }).CheckAsync();
        await Page.GetByText("Parameters", new() { Exact = true }).ClickAsync();
        await Page.GetByRole(AriaRole.Textbox, new() { Name = "ants", Exact = true }).FillAsync("3");
        await Enter("Seeds per method", "2");
        await Button("Compare").ClickAsync();
        await Expect(Card("Results").Locator("tbody tr")).ToHaveCountAsync(4);
        await InspectWhole("methods");
        Assert.Contains("antbal ants=3 (seed 2)", File.ReadAllText(await Fetch("Download table.csv")));
        await Button("Take the balance of auto (seed 2)").ClickAsync();
        await Expect(Answer).ToContainTextAsync("now the scenario's balance");
        Assert.Equal(("auto", 2), (Store.Load(id).Draft.Proof.Method, Store.Load(id).Draft.Proof.Seed));

        await GoTo("Simulate");
        await Expect(Answer).ToContainTextAsync("The scenario has changed since");
    }
}
