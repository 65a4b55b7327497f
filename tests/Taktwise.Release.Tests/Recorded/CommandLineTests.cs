using System.Text.RegularExpressions;

namespace Taktwise.Release.Tests.Recorded;

public class CommandLineTests
{
    [Fact]
    public void No_command_flag_or_choice_disappears()
    {
        var help = Command.Run(["--help"]);
        var commands = Entries(help, "Commands").Select(entry => entry.Split(' ')[0]);

        Promises.AssertKept(
            "commands.txt",
            [
                .. Flags("taktwise", help),
                .. commands.SelectMany(command => Flags(command, Command.Run([command, "--help"])).Prepend(command)),
            ]
        );
    }

    [Fact]
    public void No_method_disappears() =>
        Promises.AssertKept("methods.txt", [.. PublishedMethod.All.Select(method => method.Name)]);

    [Fact]
    public void No_column_of_a_study_disappears()
    {
        using var folder = new Folder();

        Command.Run(["bench", Checkout.Fixture("u.json"), "--output", folder.At("study.csv")]);

        Promises.AssertKept("study-columns.txt", File.ReadLines(folder.At("study.csv")).First().Split(','));
    }

    /// <summary>Turns <c>-f, --format &lt;text|json&gt;</c> into a row for each name and each choice.</summary>
    private static IEnumerable<string> Flags(string command, string help) =>
        from entry in Entries(help, "Options")
        let parts = entry.Split(" <")
        let choices = parts is [_, var value] && Regex.IsMatch(value, "^[a-z|-]+>$")
            ? value.TrimEnd('>').Split('|')
            : []
        from name in parts[0].Split(", ")
        from choice in choices.Prepend("")
        select $"{command} {name} {choice}".TrimEnd();

    /// <summary>The first column of a section of the help.</summary>
    private static IEnumerable<string> Entries(string help, string section) =>
        help.ReplaceLineEndings("\n")
            .Split('\n')
            .SkipWhile(row => row != $"{section}:")
            .Skip(1)
            .TakeWhile(row => row.Length > 0)
            .Where(row => row[2] != ' ')
            .Select(row => row[2..].Split("  ")[0]);
}
