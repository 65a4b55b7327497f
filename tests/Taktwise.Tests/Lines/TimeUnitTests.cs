namespace Taktwise.Tests.Lines;

public class TimeUnitTests
{
    [Theory]
    [InlineData("ms|millisecond|milliseconds", 0.001)]
    [InlineData("TMU", 0.036)]
    [InlineData("cmin|centiminute|centiminutes", 0.6)]
    [InlineData("s|sec.|secs|second|Seconds", 1)]
    [InlineData("min|mins|minute| minutes ", 60)]
    [InlineData("h|hr|hrs|hour|hours", 3600)]
    public void Each_spelling_of_a_unit_has_its_length(string spellings, double seconds) =>
        Assert.All(spellings.Split('|'), unit => Assert.Equal((decimal)seconds, TimeUnit.SecondsIn(unit)));
}
