using System.Text.RegularExpressions;

namespace Taktwise.Cli.Tests;

public class AppTests : CommandTest
{
    public static TheoryData<string> Commands => ["solve", "convert", "merge", "template", "generate", "bench", "compare", "methods"];

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_help_has_an_example_of_each_command(string command)
    {
        Assert.Contains($"  taktwise {command} ", Run("--help").Succeeds().Out.Split("Examples:")[1]);
        Assert.Contains($"  taktwise {command} ", Run(command, "--help").Succeeds().Out.Split("Examples:")[1]);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_manual_names_every_option(string command)
    {
        var manual = Page("commands.md") + Page("studies.md");

        Assert.All(Regex.Matches(Run(command, "--help").Out, "--[a-z-]+"), option => Assert.Matches($@"{option.Value}[`\s]", manual));
    }

    [Fact]
    public void No_arguments_show_the_help_and_count_as_bad_usage()
    {
        var outcome = Run();

        Assert.Equal(2, outcome.Status);
        Assert.Contains("Commands:", outcome.Out);
    }

    [Theory]
    [InlineData("slove line.json", "'slove' is not a command")]
    [InlineData("solve", "solve needs a file")]
    [InlineData("solve --cylce 5 line.json", "Did you mean \"--cycle\"?")]
    [InlineData("bench --sheds 1/2", "bench has no option --sheds")]
    [InlineData("solve line.json --cycle", "--cycle needs a value")]
    [InlineData("solve line.json --cycle 4 --cycle 5", "Give --cycle only once")]
    [InlineData("solve one.json two.json", "two.json")]
    [InlineData("solve missing.json", "missing.json")]
    public void Bad_usage_gets_one_message_and_status_2(string command, string words)
    {
        var outcome = Run(command.Split(' '));

        outcome.IsRefused(words);
        Assert.Single(outcome.Error.TrimEnd().Split('\n'));
    }
}
