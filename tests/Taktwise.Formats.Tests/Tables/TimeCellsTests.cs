namespace Taktwise.Formats.Tests.Tables;

public class TimeCellsTests
{
    [Theory]
    [InlineData("time", ".19", "1e1", "A:0.19 B:10", null)]
    [InlineData("time", "1.234,5", "1.250", "A:1234.5 B:1250", null)]
    [InlineData("time", "1 234,5", "1,250", "A:1234.5 B:1.25", null)]
    [InlineData("time", "12 s", "15", "A:12 B:15", "s")]
    [InlineData("time", "1 min 30 s", "0,5 min", "A:90 B:30", "s")]
    [InlineData("time (min)", "30 s", "2", "A:0.5 B:2", "min")]
    [InlineData("time", "0:01:30", "00:07.5", "A:90 B:7.5", "s")]
    [InlineData("time (h:mm)", "0:01", "1:00", "A:60 B:3600", "s")]
    [InlineData("time", "0.30000000000000004", "12.333333333333334", "A:0.3 B:12.333333", null)]
    public void Times_are_read_as_people_write_them(
        string header,
        string first,
        string second,
        string expected,
        string? unit
    )
    {
        var import = Files.Import($"id;{header};after\nA;{first};\nB;{second};");

        Assert.Equal((expected, unit), (import.Brief(), import.Line.TimeUnit));
    }

    [Theory]
    [InlineData("1,234", "5", "ReadOptions.DecimalMark")]
    [InlineData("1.234", "5", "ReadOptions.DecimalMark")]
    [InlineData("2 min", "5", "with no unit")]
    [InlineData("1:30", "5", "with no unit")]
    [InlineData("5-7", "5", "not a number")]
    [InlineData("1.2.3", "5", "not a number")]
    public void A_time_with_two_readings_is_refused(string first, string second, string expected) =>
        Assert.Contains(expected, Files.Refusal($"id;time;after\nA;{first};\nB;{second};"));

    [Fact]
    public void The_option_names_the_decimal_mark() =>
        Assert.Equal("A:1234", Files.Import("id;time;after\nA;1.234;", new() { DecimalMark = ',' }).Brief());

    [Fact]
    public void Only_rounding_that_shows_is_reported() =>
        Assert.EndsWith(
            ": B3 to 0.333333.",
            Assert.Single(Files.Import("id,time,after\nA,0.30000000000000004,\nB,0.3333333333333333,").Warnings)
        );
}
