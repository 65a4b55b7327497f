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
            .. MeasureList
                .OfAny([Sound, Broken])
                .Select(each => new[] { each.Name, each.Text(Sound), each.Text(Broken), "-" }),
        ];

        var table = Briefing.Compare(("A", Sound), ("B", Broken), ("C", null));
        var differences = MeasureDifferences.Of([Sound, Broken, null]);

        Assert.Equal(["Broken rules", "0", "1", "-"], table.Rows[^1]);
        Assert.Equal(expected, table.Rows);
        Assert.Equal(expected, differences.Select(row => row.Cells.Select(c => c.Value).Prepend(row.Name).ToArray()));
    }

    [Fact]
    public void Bottlenecks_are_not_subtracted() =>
        Assert.Equal(new("Station 1"), MeasureDifferences.Of([Sound, Broken]).ToDictionary()["Bottleneck"][1]);

    [Fact]
    public void Efficiencies_have_one_basis_in_a_row_whether_or_not_the_takt_binds()
    {
        var free = RearrangementTests.Of("a bcd ef", line => line.Unpaced());

        var rows = Briefing
            .Compare(("A", Sound), ("B", free), ("C", Broken))
            .Rows.ToDictionary(row => row[0], row => row[1..]);

        Assert.Equal(["50.0%", "50.0%", "takt missed"], rows["Efficiency at takt"]);
        Assert.Equal(["66.7%", "66.7%", "60.0%"], rows["Efficiency at achieved cycle"]);
        Assert.Equal(["3 s", "3 s", "4 s"], rows["Idle time per cycle"]);
    }
}
