using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Evaluation;

public class MeasureListTests
{
    private static readonly Line Plain = LineOf("a=4 b=3 c=2");

    /// <summary>A line to which every measure applies, once it is overloaded.</summary>
    private static readonly Line Full = LineOf("a=4/6 b=3/1 c=2/5") with
    {
        CycleTime = 6.5m,
        TimeUnit = "s",
        PreferTogether =
        [
            ["a", "b"],
            ["b", "c"],
        ],
    };

    [Fact]
    public void Each_property_of_the_metrics_is_the_value_of_the_measure_with_its_key()
    {
        var balance = Full.Evaluate("a b", "c");

        Assert.All(typeof(Metrics).GetProperties(), property =>
        {
            var key = char.ToLowerInvariant(property.Name[0]) + property.Name[1..];
            var measure = Assert.Single(MeasureList.All, each => each.Key == key);
            var value = property.GetValue(balance.Metrics);
            var expected = value is Station station ? station.Position : Convert.ToDouble(value, null);
            Assert.Equal(expected, measure.Value(balance));
        });
    }

    [Fact]
    public void No_two_measures_share_a_key_or_a_name()
    {
        Assert.Distinct(MeasureList.All.Select(measure => measure.Key));
        Assert.Distinct(MeasureList.All.Select(measure => measure.Name));
    }

    [Fact]
    public void A_measure_applies_only_where_the_line_gives_it_a_meaning()
    {
        Assert.Equal(MeasureList.All, MeasureList.Of(Full.Evaluate("a b", "c")));
        Assert.Equal(
            [
                "taktTime",
                "achievedEfficiency",
                "outputPerHour",
                "outputPerOperatorHour",
                "weightedEfficiency",
                "balanceBetween",
                "balanceWithin",
                "preferencesMet",
                "brokenRules",
            ],
            MeasureList.All.Except(MeasureList.Of(Plain.Evaluate("a", "b c"))).Select(measure => measure.Key)
        );
    }

    [Theory]
    [InlineData("workPerUnit", "11.25 s")]
    [InlineData("achievedEfficiency", "80.4%")]
    [InlineData("outputPerOperatorHour", "257.14")]
    [InlineData("bottleneck", "Station 1")]
    [InlineData("preferencesMet", "1 of 2")]
    [InlineData("brokenRules", "1")]
    public void A_measure_reads_as_worked_out_by_hand(string key, string text) =>
        Assert.Equal(text, MeasureList.All.Single(measure => measure.Key == key).Text(Full.Evaluate("a b", "c")));
}
