namespace Taktwise.Cli.Tests.Everywhere;

/// <summary>
/// A chain as long as the limit is the deepest line there is: recursion over it would overflow the stack and end the
/// test run.
/// </summary>
public class LongChainTests : CommandTest
{
    private readonly string chain;

    public LongChainTests()
    {
        var rows = Enumerable
            .Range(1, Limits.Tasks)
            .Select(task => $"{task},{1 + (task % 7)},{(task > 1 ? task - 1 : "")},{1 + (task / 5000)}");
        chain = Save("chain.csv", "Id,Time,Predecessors,Current station\n" + string.Join('\n', rows.Reverse()));
    }

    [Theory]
    [InlineData("solve --cycle 100000 --output report.html")]
    [InlineData("solve --operators 2 --layout u")]
    [InlineData("solve --operators 2 --objective smooth --layout two-sided")]
    [InlineData("rebalance --cycle 30000")]
    [InlineData("simulate --cycle 30000 --units 5 --warm-up 0 --replications 2")]
    public void Commands_answer_for_it(string command)
    {
        var args = command.Split(' ').Select(arg => arg.Contains('.') ? At(arg) : arg);

        Assert.NotEmpty(
            Run([.. args, chain, "--time-limit", "0.5", "--threads", "1", "--format", "json"])
                .Succeeds()
                .Json["stations"]
                .AsArray()
        );
    }
}
