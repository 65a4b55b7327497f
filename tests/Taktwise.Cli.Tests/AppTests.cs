namespace Taktwise.Cli.Tests;

public class AppTests : CommandTest
{
    [Fact]
    public void The_word_help_does_what_the_option_does() =>
        Assert.Equal(Run("solve", "--help").Out, Run("help", "solve").Succeeds().Out);

    [Fact]
    public void A_file_in_place_of_a_command_is_pointed_to_solve() =>
        Run(SaveLine()).IsRefused("To balance it: taktwise solve");

    [Fact]
    public void No_arguments_show_the_help_and_count_as_bad_usage()
    {
        var outcome = Run();

        Assert.Equal(2, outcome.Status);
        Assert.Contains("Commands:", outcome.Out);
    }

    [Theory]
    [InlineData("slove line.json", "'slove' is not a command. Did you mean \"solve\"?")]
    [InlineData("solve line.json --takt 5", "Did you mean \"--cycle\"?")]
    [InlineData("solve line.json 45", "does not know what '45' is for")]
    [InlineData("solve", "solve needs a file")]
    [InlineData("solve --cylce 5 line.json", "Did you mean \"--cycle\"?")]
    [InlineData("solve a.csv -output=z.json", "solve has no option -output=z.json. Did you mean \"--output\"?")]
    [InlineData("solve a.csv -operators 3", "solve has no option -operators. Did you mean \"--operators\"?")]
    [InlineData("solve a.csv -out z.json", "solve has no option -out. Did you mean \"--output\"?")]
    [InlineData("solve a.csv -output.json", "solve has no option -output.json.")]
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
