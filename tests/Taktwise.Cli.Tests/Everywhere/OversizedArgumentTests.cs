namespace Taktwise.Cli.Tests.Everywhere;

public class OversizedArgumentTests : CommandTest
{
    [Theory]
    [InlineData("generate --tasks 20001", "from 1 to 20000")]
    [InlineData("generate --models 201", "from 1 to 200")]
    [InlineData("generate --cycle 2000000000", "from 1 to 1000000000")]
    [InlineData("solve LINE --operators 2000000000 --objective smooth", "at most 1,000,000")]
    [InlineData("solve LINE --replicate-above 0.000000001", "more than 10,000 replicas")]
    [InlineData("sweep LINE --range 1..999999999", "up to 1000 headcounts")]
    [InlineData("simulate LINE --units 2000000000", "more than 100,000,000 units")]
    [InlineData("simulate LINE --buffer 2000000000", "more than 100,000 units")]
    public void An_argument_past_a_limit_is_refused_with_the_limit(string command, string words) =>
        Run([.. command.Split(' ').Select(arg => arg == "LINE" ? SaveLine() : arg)]).IsRefused(words);
}
