using Microsoft.Playwright;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Balancing;

public class WaysOutTests(Chromium chromium) : BrowserTest(chromium)
{
    private ILocator Badge => Page.Locator(".standing .badge");

    [BrowserFact]
    public async Task A_line_without_a_balance_offers_the_nearest_and_a_way_out_that_one_undo_takes_back()
    {
        var id = await Open(new(Example("desk-fan.json") with { Operators = 7 }), "balance");
        await Button("Solve").ClickAsync();
        await Expect(Page.Locator(".ways-out")).ToContainTextAsync("With 1 more operator");
        await Inspect("ways-out");

        await Button("Put on the board").ClickAsync();
        await Expect(Page.Locator(".broken li").First).ToBeVisibleAsync();
        await Expect(Button("Put on the board")).ToHaveCountAsync(0);
        await Inspect("ways-out-nearest");

        await Button("Apply the balance with 1 more operator").ClickAsync();
        await Expect(Badge).ToHaveTextAsync("○ Feasible");
        await Expect(Page.Locator(".ways-out")).ToHaveCountAsync(0);
        Assert.Equal(8, Store.Load(id).Draft.Line.Operators);

        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Badge).ToHaveTextAsync("✕ Infeasible");
        await Expect(Page.Locator(".ways-out")).ToBeVisibleAsync();
        Assert.Equal(7, Store.Load(id).Draft.Line.Operators);
    }
}
