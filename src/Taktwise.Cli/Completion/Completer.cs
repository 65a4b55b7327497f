using System.CommandLine;
using System.Globalization;
using Taktwise.Cli.Options;

namespace Taktwise.Cli.Completion;

/// <summary>
/// Tells a shell what may come next on a command line. With no suggestion, the shell offers file names.
/// </summary>
internal static class Completer
{
    /// <summary>The first argument by which the <see cref="ShellScripts"/> ask.</summary>
    public const string Request = "__complete";

    /// <summary>
    /// Takes the number of finished words and then the words, since some shells cannot pass an empty last one.
    /// </summary>
    public static int Answer(Command root, string[] request, Terminal terminal)
    {
        if (
            request is not [var first, .. var words]
            || !int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var finished)
            || finished > words.Length
        )
            throw new UsageException($"{Request} is for shells. See: taktwise completion --help");

        // Bash makes three words of --layout=u.
        var typed = words.ElementAtOrDefault(finished) is { } word and not "=" ? word : "";
        foreach (
            var candidate in Candidates(root, [.. words.Take(finished).Where(each => each != "=")], typed)
                .Where(each => each.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
        )
            terminal.Out.Write($"{candidate}\n");
        return ExitStatus.Success;
    }

    private static IEnumerable<string> Candidates(Command root, string[] before, string typed)
    {
        if (before is [] or ["help"])
            return typed.StartsWith('-')
                ? root.Options.Select(option => option.Name)
                : root.Subcommands.Select(each => each.Name);
        if (root.Subcommands.FirstOrDefault(each => each.Name == before[0]) is not { } command)
            return [];
        Option? Named(string name) =>
            command.Options.FirstOrDefault(option => option.Name == name || option.Aliases.Contains(name));
        if (Named(before[^1]) is { } open and not Option<bool>)
            return Values(open, typed);
        if (typed.Split('=', 2) is [var name, var value] && Named(name) is { } joined)
            return Values(joined, value).Select(each => $"{name}={each}");
        if (typed.StartsWith('-') || command.Arguments.Count == 0)
            return command
                .Options.Where(option => option is RepeatableFlag || !before.Any(word => Named(word) == option))
                .Select(option => option.Name)
                .Append("--help");
        return before.Length > 1
            ? []
            : command.Arguments[0].Name switch
            {
                "METHOD" => MethodOptions.Names,
                "SHELL" => ShellScripts.Names,
                _ => [],
            };
    }

    /// <summary>An option's help lists its words in small letters, and stands for anything else in capitals.</summary>
    private static IEnumerable<string> Values(Option option, string typed) =>
        option switch
        {
            { HelpName: { } words } when !words.Any(char.IsUpper) => words.Split('|'),
            { Name: "--method" } => MethodOptions.Names,
            { Name: "--methods" } => MethodOptions.Names.Select(name => typed[..(typed.LastIndexOf(',') + 1)] + name),
            { Name: "--time-unit" } => ["s", "min", "h", "ms", "cmin", "TMU"],
            _ => [],
        };
}
