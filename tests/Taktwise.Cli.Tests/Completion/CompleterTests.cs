using System.Diagnostics;

namespace Taktwise.Cli.Tests.Completion;

public class CompleterTests : CommandTest
{
    [Theory]
    [InlineData("gen", "generate generate-product")]
    [InlineData("help reb", "rebalance")]
    [InlineData("solve line.json --time", "--time-unit --time-limit")]
    [InlineData("solve line.json --time-unit s --time", "--time-limit")]
    [InlineData("solve line.json -o a.html --out", "--output")]
    [InlineData("solve line.json --layout ", "straight u two-sided multi-sided")]
    [InlineData("solve line.json --layout = t", "two-sided")]
    [InlineData("solve line.json --layout=t", "--layout=two-sided")]
    [InlineData("solve line.json --method hof", "hoffmann")]
    [InlineData("disassemble product.json --method ", "auto enumerate")]
    [InlineData("compare line.json --methods auto,cp", "auto,cp-sat")]
    [InlineData("methods u-", "u-antbal")]
    [InlineData("completion z", "zsh")]
    [InlineData("solve ", "")]
    [InlineData("solve line.json --no-polish ", "")]
    [InlineData("solve line.json --output ", "")]
    [InlineData("slove --", "")]
    public void What_may_come_next_is_offered_and_files_are_left_to_the_shell(string typed, string offered)
    {
        var words = typed.Split(' ');

        Assert.Equal(
            offered,
            Run(["__complete", $"{words.Length - 1}", .. words]).Succeeds().Out.Replace('\n', ' ').Trim()
        );
    }

    [Fact]
    public void An_unknown_shell_is_told_the_known_ones() =>
        Run("completion", "csh").IsRefused("bash, zsh, fish or powershell");

    [Fact]
    public void Bash_completes_through_the_script()
    {
        if (OperatingSystem.IsWindows())
            return;
        var script = Save(
            "try.sh",
            $$"""
            taktwise() { dotnet "{{typeof(App).Assembly.Location}}" "$@"; }
            {{Run("completion", "bash").Succeeds().Out}}
            COMP_WORDS=(taktwise solve 'my line.csv' --format '' --cycle) COMP_CWORD=4
            _taktwise
            echo "${COMPREPLY[*]}"
            """
        );

        using var bash = Process.Start(new ProcessStartInfo("bash", [script]) { RedirectStandardOutput = true });

        Assert.Equal("text json\n", bash.StandardOutput.ReadToEnd());
    }
}
