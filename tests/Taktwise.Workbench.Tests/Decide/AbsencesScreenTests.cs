using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Decide;

public class AbsencesScreenTests(Chromium chromium) : DecideTest(chromium)
{
    [BrowserFact]
    public async Task Each_absence_is_costed_and_a_real_one_is_covered_by_rebalancing()
    {
        Line line = new()
        {
            Name = "Lamp",
            TimeUnit = "s",
            CycleTime = 10,
            Workers = [new("Ana") { Skills = ["weld"] }, new("Ben"), new("Cy") { Pace = 0.5m }],
            Tasks = [new("a", 4) { Skill = "weld" }, new("b", 6), new("c", 8)],
        };
        var id = await Open(
            new(line) { Places = [new("a", 1) { Workers = ["Ana"] }, new("b", 1), new("c", 2) { Workers = ["Ben"] }] },
            "absences"
        );

        await Button("Try each absence").ClickAsync();
        await Expect(Answer).ToContainTextAsync("The line stops without Ana.");
        await Expect(Card("Tasks that only one person can do")).ToContainTextAsync("weld");
        await Inspect("absences");

        await GoTo("People");
        await Page.GetByLabel("Ben is here").UncheckAsync();
        await Page.GetByText("Find the fewest moves").ClickAsync();
        await Button("Find the moves").ClickAsync();
        await Expect(Answer).ToContainTextAsync("Without Ben");
        await InspectWhole("rebalance-absent");
        await Button("Apply to this scenario").ClickAsync();
        await Expect(Answer).ToContainTextAsync("This is now the scenario's balance");

        var balance = Store.Load(id).Draft.Measure();
        Assert.Empty(balance.BrokenRules);
        Assert.Equal(["Ana", "Cy"], balance.Stations.Select(station => station.Workers.Single().Id).Order());
    }
}
