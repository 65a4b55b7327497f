using Microsoft.Playwright;
using Taktwise.Editing;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Shell;

public class ScenarioPageTests(Chromium chromium) : BrowserTest(chromium)
{
    [BrowserFact]
    public async Task An_address_with_no_scenario_says_so_and_the_inspection_can_fail()
    {
        await Page.GotoAsync("/scenarios/99/balance");
        await Expect(Page.Locator(".empty h2")).ToHaveTextAsync("There is no such scenario");
        await Inspect("no-scenario");

        await Page.EvaluateAsync("() => document.querySelector('main').append(document.createElement('button'))");
        Assert.Contains(
            "Buttons must have discernible text",
            (await Record.ExceptionAsync(() => Inspect("nameless-button"))).Message
        );
    }

    [BrowserFact]
    public async Task A_scenario_can_be_copied_renamed_and_deleted()
    {
        var first = await Open(Draft.Of(Example("desk-fan.json")), "");
        var line = Store.Load(first).Line;

        await Button("New scenario").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByLabel("Name").FillAsync("<b>Peak</b>");
        await Inspect("new-scenario");
        await Button("Create").ClickAsync();
        await Expect(Page.Locator(".topbar option:checked")).ToHaveTextAsync("<b>Peak</b>");
        await Button("Rename scenario").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByLabel("Name").FillAsync("Night shift");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator(".topbar option")).ToHaveTextAsync(["Base", "Night shift"]);
        await Button("Delete scenario").ClickAsync();
        await Button("Delete").ClickAsync();

        await Expect(Page.Locator(".topbar option")).ToHaveTextAsync(["Base"]);
        Assert.Equal([first], Store.Scenarios(line).Select(each => each.Id));
    }
}
