namespace Taktwise.Web.Tests.Pages;

public class SummaryTests
{
    private static readonly Line ByShifts = new()
    {
        TimeUnit = "s",
        Shifts = 2,
        ShiftMinutes = 480,
        BreakMinutes = 30,
        Demand = 900,
        Utilisation = 0.9m,
        StationNames = ["ST10"],
        Tasks = [new("a", 34), new("b", 35)],
    };

    [Fact]
    public void The_report_shows_each_measure_once_as_a_headline_or_with_its_meaning()
    {
        var result = Samples.Greedy(
            Samples.RandomLine(12) with
            {
                Models = [new("A", 1), new("B", 2)],
                PreferTogether =
                [
                    ["T1", "T2"],
                ],
            }
        );
        var balance = result.Balance;
        var measures = MeasureList
            .Of(balance)
            .Except([MeasureList.TaktTime])
            .ToLookup(measure => measure.IsHeadlineOf(balance));

        var page = result.Page();

        var headlines = page.Styled("headlines").Single();
        Assert.Contains("Preferences met", page.Section("measures").Texts("dt"));
        Assert.Equal(measures[true].Select(measure => measure.Name), headlines.Texts("dt"));
        Assert.Equal(
            measures[true].SelectMany(measure => new[] { measure.Text(balance), measure.Caption(balance) }),
            headlines.Texts("dd")
        );
        Assert.Equal(measures[false].Select(measure => measure.Name), page.Section("measures").Texts("dt"));
        Assert.Equal(
            measures[false].SelectMany(measure => new[] { measure.Text(balance), measure.Meaning }),
            page.Section("measures").Texts("dd")
        );
        Assert.Single(page.Section("rules").Texts("dt"), MeasureList.TaktTime.Name);
    }

    [Fact]
    public void A_report_keeps_the_shifts_and_the_takt_line_when_the_takt_is_no_limit()
    {
        var page = Balancer.Solve(Planning.Planner.WithHeadcount(ByShifts, 1)).Page();

        Assert.Contains("✕ Takt missed", page.Styled("verdict").Single().Texts("strong"));
        Assert.Contains("2 × 480 min", page.Section("rules").Texts("dd"));
        Assert.Contains("90% of the takt: 54 s", page.Section("yamazumi").Texts("text"));
        Assert.Contains("60 s", page.Section("yamazumi").Texts("text"));
        Assert.Contains("9 over", page.Section("stations").Texts("td"));
        Assert.Contains("ST10", page.Section("floor-plan").Texts("text"));
    }

    [Fact]
    public void A_balance_made_by_hand_has_no_search_time()
    {
        var balance = Planning.Planner.Measure(ByShifts, [new("a", 1), new("b", 2)]);

        Assert.EndsWith("balanced by hand", Web.Components.Summary.Provenance(Editing.Proof.Result(balance, null)));
    }
}
