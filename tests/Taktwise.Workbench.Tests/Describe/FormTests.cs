using Microsoft.Playwright;
using Taktwise.Editing;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Describe;

public class FormTests(Chromium chromium) : BrowserTest(chromium)
{
    [BrowserFact]
    public async Task Demand_and_rules_are_edited_with_their_faults_in_place()
    {
        var id = await Open(Draft.Of(Example("coffee-maker-mixed.json")), "demand");
        var first = Store.Load(id).Draft.Line;
        var (a, b) = (first.Tasks[0].Id, first.Tasks[1].Id);

        await Enter("Name of model 1", first.Models[1].Id);
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("There is already a model");
        await Expect(Page.GetByLabel("Name of model 1")).ToHaveValueAsync(first.Models[0].Id);
        await Enter("Name of model 1", "<u>Eco</u>");
        await Button("Add a level").ClickAsync();
        await Enter("<u>Eco</u> at Level", "900");
        await Inspect("demand");
        await Page.GetByRole(AriaRole.Radio, new() { Name = "Shortest cycle" }).CheckAsync();
        await Enter("Operators", "7");

        await GoTo("Stations and rules");
        await Enter("New prefer together group", a);
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("at least two tasks");
        await Page.Keyboard.TypeAsync(b);
        await Page.Keyboard.PressAsync("Enter");
        await Button("List the stations").ClickAsync();
        await Enter("Equipment of station 1", "press, hoist");
        await Page.GetByRole(AriaRole.Radio, new() { Name = "Multi-sided" }).CheckAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("only on straight and U lines");
        await Inspect("rules-faults");

        var line = Store.Load(id).Draft.Line;
        Assert.Equal(
            (Objective.Cycle, 7, null, 900m),
            (line.Objective, line.Operators, line.CycleLimit, line.Scenarios[^1].Mix["<u>Eco</u>"])
        );
        Assert.Equal([a, b, "press", "hoist"], [.. line.PreferTogether[^1], .. line.Stations[0].Equipment]);

        await Open(Draft.Of(Example("pump-existing-line.json")), "rules");
        await Inspect("rules");
        await Open(new(new() { Tasks = [] }), "rules");
        await Inspect("rules-empty");
    }

    private async Task Enter(string label, string text)
    {
        await Page.GetByLabel(label, new() { Exact = true }).FillAsync(text);
        await Page.Keyboard.PressAsync("Enter");
    }
}
