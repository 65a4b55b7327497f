using Microsoft.Playwright;
using Taktwise.Editing;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Shell;

public class ScenarioPageTests(Chromium chromium) : BrowserTest(chromium)
{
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
