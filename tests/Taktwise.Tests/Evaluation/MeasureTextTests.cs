namespace Taktwise.Tests.Evaluation;

public class MeasureTextTests
{
    private static readonly Line InHours = new() { TimeUnit = "h", Tasks = [new("a", 1)] };

    [Theory]
    [InlineData("taktIdleTime", 23.4286, "23.43 h")]
    [InlineData("taktIdleTime", 0.0000123456, "0.0000123 h")]
    [InlineData("taktIdleTime", -1e-13, "0 h")]
    [InlineData("taktIdleTime", 1e30, "1000000000000000000000000000000 h")]
    [InlineData("cycleTime", 38.571428, "38.57 h")]
    [InlineData("equalPilesIndex", 0.034921, "0.0349")]
    [InlineData("taktEfficiency", 0.85, "85.0%")]
    [InlineData("taktEfficiency", 0.8875, "88.8%")]
    [InlineData("taktBalanceDelay", 1 - 0.8875, "11.2%")]
    [InlineData("taktBalanceDelay", -1e-16, "0.0%")]
    public void A_value_has_the_digits_and_the_unit_of_its_kind(string key, double value, string text) =>
        Assert.Equal(text, MeasureList.All.Single(measure => measure.Key == key).Text(InHours, value));

    [Theory]
    [InlineData(2.66666, "2.66 h")]
    [InlineData(1.13, "1.13 h")]
    public void A_bound_is_rounded_down_and_no_further(double bound, string text) =>
        Assert.Equal(text, MeasureList.CycleTime.Text(InHours, bound, isLowerBound: true));
}
