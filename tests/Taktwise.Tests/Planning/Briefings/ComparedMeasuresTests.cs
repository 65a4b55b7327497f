using Taktwise.Planning;

namespace Taktwise.Tests.Planning.Briefings;

public class ComparedMeasuresTests
{
    private static readonly Balance Sound = RearrangementTests.Of("a bcd ef");
    private static readonly Balance Broken = RearrangementTests.Of("abcde f");

    [Fact]
    public void Both_comparisons_have_a_row_for_each_measure_that_applies_to_any_balance()
    {
        string[][] expected =
        [
            .. MeasureList.Of(Broken).Select(each => new[] { each.Name, each.Text(Sound), each.Text(Broken), "-" }),
        ];

        var table = Briefing.Compare(Sound.Line, ("A", Sound), ("B", Broken), ("C", null));
        var differences = MeasureDifferences.Of([Sound, Broken, null]);

        Assert.Equal(["Broken rules", "0", "1", "-"], table.Rows[^1]);
        Assert.Equal(expected, table.Rows);
        Assert.Equal(expected, differences.Select(row => row.Cells.Select(c => c.Value).Prepend(row.Name).ToArray()));
    }

    [Fact]
    public void Bottlenecks_are_not_subtracted() =>
        Assert.Equal(new("Station 1"), MeasureDifferences.Of([Sound, Broken]).ToDictionary()["Bottleneck"][1]);

    [Fact]
    public void A_note_says_when_the_takt_times_differ()
    {
        var slower = RearrangementTests.Of("abc def", line => line with { CycleTime = 5 });

        Assert.Null(Briefing.Compare(Sound.Line, ("A", Sound), ("B", Broken)).Note);
        Assert.StartsWith("The takt times differ", Briefing.Compare(Sound.Line, ("A", Sound), ("B", slower)).Note);
    }
}
