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
        {
            return parsed.Errors.Count == 0 ? null
                : $"'{args[0]}' is not a command. Start with one of: {string.Join(", ", command.Subcommands.Select(each => each.Name))}.";
        }

        var help = $"See: taktwise {command.Name} --help";
        if (UnknownOption(args, parsed) is { } unknown)
            return $"{command.Name} has no option {unknown}.{Spelling.Suggest(unknown, command.Options.Select(option => option.Name))} {help}";
        if (OptionWithoutValue(parsed) is { } bare)
            return $"{bare.Option.Name} needs a value. {help}";
        if (parsed.Errors.Count == 0)
            return null;
        return parsed.Errors[0].SymbolResult switch
        {
            ArgumentResult { Tokens.Count: 0, Parent: CommandResult } => $"{command.Name} needs a file. {help}",
            OptionResult { Tokens.Count: > 1 } option => $"Give {option.Option.Name} only once.",
            OptionResult { Tokens.Count: 0 } option => $"{option.Option.Name} needs a value. {help}",
            _ => $"{parsed.Errors[0].Message} {help}",
        };
    }

    /// <summary>The parser takes the next option for the missing value.</summary>
    private static OptionResult? OptionWithoutValue(ParseResult parsed) =>
        parsed.CommandResult.Children.OfType<OptionResult>().FirstOrDefault(given => given.Tokens.Any(token => token.Value.StartsWith("--", StringComparison.Ordinal)));

    /// <summary>The parser takes a mistyped option for a file name. After <c>--</c> it is one.</summary>
    private static string? UnknownOption(string[] args, ParseResult parsed) =>
        args.Contains("--") ? null
        : parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens, (_, token) => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(word => word.Length > 1 && word[0] == '-');
}
