using System.CommandLine;
using Taktwise.Cli.Options;

namespace Taktwise.Cli.Tests.Options;

public class SearchOptionsTests
{
    [Theory]
    [InlineData("", 10, 2048, true)]
    [InlineData("--time-limit 0.25 --memory-limit 500MB", 0.25, 500, true)]
    [InlineData("--time-limit 2min --memory-limit 1.5gb --no-polish", 120, 1536, false)]
    public void Limits_are_read_with_their_units(string text, double seconds, long megabytes, bool polish)
    {
        var (search, command) = (new SearchOptions(), new Command("test"));
        foreach (var option in search.All)
            command.Add(option);

        var options = search.Read(command.Parse(text));

        Assert.Equal(
            (seconds, megabytes << 20, polish),
            (options.TimeLimit.TotalSeconds, options.MemoryLimit, options.Polish)
        );
    }
}
