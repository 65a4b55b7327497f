namespace Taktwise.Web.Tests.Pages;

public class SummaryTests
{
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
        var measures = MeasureList.Of(balance).ToLookup(measure => measure.IsHeadline);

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
    }
}
