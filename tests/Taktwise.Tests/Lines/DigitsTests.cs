namespace Taktwise.Tests.Lines;

public class DigitsTests
{
    private static readonly Line Seconds = new() { Tasks = [], TimeUnit = "s" };

    [Theory]
    [InlineData(60.7899, "60.79 s")]
    [InlineData(45, "45 s")]
    [InlineData(1.235, "1.235 s")]
    [InlineData(0.83333, "0.8333 s")]
    [InlineData(0.00012345, "0.000123 s")]
    public void A_time_has_the_digits_that_mean_something(decimal time, string text) =>
        Assert.Equal(text, Wording.Time(Seconds, time));

    [Theory]
    [InlineData(60.004, 60, "60.004 s", "60 s")]
    [InlineData(60.7899, 60.7891, "60.79 s", "60.789 s")]
    [InlineData(60.7899, 60.7899, "60.79 s", "60.79 s")]
    public void Two_times_read_the_same_only_if_they_are(decimal first, decimal second, string one, string other) =>
        Assert.Equal((one, other), Wording.Times(Seconds, first, second));

    [Fact]
    public void Times_that_differ_beyond_nine_decimals_are_rounded_apart() =>
        Assert.Equal((0.333333334m, 0.333333333m), Digits.Apart(new(1, 3), 0.333333333m));

    [Theory]
    [InlineData(52.9312, 0.0097, "52.93 ± 0.01")]
    [InlineData(785.21, 0.27, "785.2 ± 0.3")]
    [InlineData(52.9, 0.112, "52.90 ± 0.12")]
    [InlineData(1234.56, 23.4, "1235 ± 24")]
    [InlineData(52.9412, 1e-13, "52.94")]
    public void An_estimate_ends_where_its_half_width_starts(double mean, double halfWidth, string text) =>
        Assert.Equal(text, Digits.Estimate(mean, halfWidth));
}
