using System.CommandLine;
using System.CommandLine.Parsing;

namespace Taktwise.Cli;

/// <summary>Words the first fault of a command line, where the parser would list its every consequence.</summary>
internal static class UsageErrors
{
    public static string? Find(string[] args, ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
            return parsed.Errors.Count == 0
                ? null
                : NotACommand(args[0], [.. command.Subcommands.Select(each => each.Name)]);

        var help = $"See: taktwise {command.Name} --help";
        if ((MissingDash(args, command) ?? UnknownOption(args, parsed)) is { } unknown)
            return $"{command.Name} has no option {unknown}.{Meant(unknown, command)} {help}";
        if (OptionWithoutValue(parsed) is { } bare)
            return $"{bare.Option.Name} needs a value. {help}";
        if (parsed.Errors.Count == 0)
            return null;
        if (parsed.UnmatchedTokens is [var stray, ..])
            return $"{command.Name} does not know what '{stray}' is for. Put an option's name before each value, and quotes round one that has spaces. {help}";
        return parsed.Errors[0].SymbolResult switch
        {
            ArgumentResult { Tokens.Count: 0, Parent: CommandResult } => $"{command.Name} needs a file. {help}",
            OptionResult { Tokens.Count: > 1 } option => $"Give {option.Option.Name} only once.",
            OptionResult { Tokens.Count: 0 } option => $"{option.Option.Name} needs a value. {help}",
            _ => $"{parsed.Errors[0].Message} {help}",
        };
    }

    private static string NotACommand(string word, string[] names) =>
        File.Exists(word)
            ? $"'{word}' is a file, not a command. To balance it: taktwise solve {word}"
            : $"'{word}' is not a command.{Spelling.Suggest(word, names)} The commands are: "
                + $"{string.Join(", ", names)}.";

    /// <summary>Other words for an option are too far from its name for a spelling check.</summary>
    private static string Meant(string unknown, Command command)
    {
        var name = unknown.Split('=')[0].TrimStart('-').ToLowerInvariant() switch
        {
            "c" or "takt" or "takt-time" or "cycle-time" or "cycletime" => "--cycle",
            "n" or "workers" or "people" or "headcount" => "--operators",
            "t" or "time" or "timeout" => "--time-limit",
            "out" or "report" => "--output",
            "horizon" => "--available",
            "shift-length" or "shift-minutes" => "--shift",
            "json" => "--format",
            var other => $"--{other}",
        };
        return Spelling.Suggest(name, command.Options.Select(option => option.Name));
    }

    /// <summary>The parser takes <c>-output=z.json</c> for <c>-o</c> and a file named <c>utput=z.json</c>.</summary>
    private static string? MissingDash(string[] args, Command command) =>
        args.TakeWhile(word => word != "--")
            .FirstOrDefault(word =>
                word is ['-', 'o', not ('=' or ':'), ..]
                && (word.Contains('=', StringComparison.Ordinal) || Meant(word.Split(':', '.')[0], command).Length > 0)
            );

    /// <summary>The parser takes the next option for the missing value.</summary>
    private static OptionResult? OptionWithoutValue(ParseResult parsed) =>
        parsed
            .CommandResult.Children.OfType<OptionResult>()
            .FirstOrDefault(given => given.Tokens.Any(token => token.Value.StartsWith("--", StringComparison.Ordinal)));

    /// <summary>The parser takes a mistyped option for a file name. After <c>--</c> it is one.</summary>
    private static string? UnknownOption(string[] args, ParseResult parsed) =>
        args.Contains("--")
            ? null
            : parsed
                .CommandResult.Children.OfType<ArgumentResult>()
                .SelectMany(argument => argument.Tokens, (_, token) => token.Value)
                .Concat(parsed.UnmatchedTokens)
                .FirstOrDefault(word => word.Length > 1 && word[0] == '-');
}
