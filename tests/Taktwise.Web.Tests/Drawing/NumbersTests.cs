using Taktwise.Web.Components;

namespace Taktwise.Web.Tests;

public class NumbersTests
{
    [Theory]
    [InlineData(1234.5678, "1234.57")]
    [InlineData(0.003472, "0.00347")]
    [InlineData(-1e-14, "0")]
    public void A_time_keeps_at_least_three_digits_and_no_rounding_noise(double time, string shown) =>
        Assert.Equal(shown, NumberFormats.Short(time));

    [Fact]
    public void A_tables_numbers_share_their_decimals() =>
        Assert.Equal("8.00", NumberFormats.Aligned([8, 1.25, 0.5])(8));

    [Fact]
    public void A_table_rounds_as_a_chart_does() =>
        Assert.Equal(NumberFormats.Short(8.625), NumberFormats.Aligned([8.625])(8.625));

    [Fact]
    public void An_axis_steps_by_round_numbers() => Assert.Equal([0, 10, 20, 30, 40], NumberFormats.Ticks(45, 6));
}
