using System.CommandLine;

namespace Taktwise.Cli.Options;

/// <summary>An option that may be given many times, with one value each time.</summary>
internal sealed class RepeatableFlag : Option<string[]>
{
    public RepeatableFlag(string name, string valueName, string description, params string[] aliases)
        : base(name, aliases)
    {
        HelpName = valueName;
        Description = $"{description} Repeatable.";
    }

    public string[] All(ParseResult args) => args.GetValue(this) ?? [];
}
