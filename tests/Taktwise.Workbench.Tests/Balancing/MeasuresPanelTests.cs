using Taktwise.Editing;
using Taktwise.Planning;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Balancing;

public class MeasuresPanelTests(Chromium chromium) : BrowserTest(chromium)
{
    [BrowserFact]
    public async Task The_balance_screen_shows_each_measure_under_its_name()
    {
        var line = Example("coffee-maker-mixed.json");
        var draft = new Draft(line).With(Balancer.Solve(line, new() { Threads = 1, Polish = false }));
        var balance = Planner.Measure(draft.Line, draft.Places);
        var measures = MeasureList.Of(balance).OrderByDescending(measure => measure.IsHeadlineOf(balance)).ToList();

        await Open(draft, "balance");

        var rows = Page.Locator(".headlines > div, [aria-label='Measures'] dl > div");
        await Expect(rows.Locator("dt")).ToHaveTextAsync(measures.Select(measure => measure.Name));
        await Expect(rows.Locator("dt + dd")).ToHaveTextAsync(measures.Select(measure => measure.Text(balance)));
        await Inspect("balance-measures");
    }
}
