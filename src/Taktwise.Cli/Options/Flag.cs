using System.CommandLine;
using System.Globalization;

namespace Taktwise.Cli.Options;

/// <summary>
/// An option with a value. The parser leaves it as text, so that it reads the same in every culture and a bad one gets
/// a plain message.
/// </summary>
internal sealed class Flag : Option<string>
{
    public Flag(string name, string valueName, string description, params string[] aliases)
        : base(name, aliases)
    {
        HelpName = valueName;
        Description = description;
    }

    public string? Text(ParseResult args) => args.GetValue(this);

    /// <summary>The items of a list such as <c>a,b,c</c>.</summary>
    public string[]? List(ParseResult args) =>
        Text(args)?.Split(',', StringSplitOptions.TrimEntries) is not { } items ? null
        : items.Contains("") ? throw Refuse(args, "a list with a comma between each two items")
        : items;

    public int? Whole(ParseResult args, int least = 1, int most = int.MaxValue) =>
        Text(args) is not { } text ? null
        : int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
        && number >= least
        && number <= most
            ? number
        : throw Refuse(
            args,
            most == int.MaxValue ? $"a whole number of at least {least}" : $"a whole number from {least} to {most}"
        );

    public decimal? Positive(ParseResult args) =>
        Text(args) is not { } text ? null
        : Number(text) is > 0 and var number ? number
        : throw Refuse(args, "a number above 0, such as 600 or 12.5");

    /// <summary>A share from 0 to 1, given as <c>5%</c> or <c>0.05</c>.</summary>
    public decimal? Share(ParseResult args) =>
        Text(args) is not { } text ? null
        : Share(text) is >= 0 and <= 1 and var share ? share
        : throw Refuse(args, "a share from 0 to 1, such as 5% or 0.05");

    /// <summary>A <see cref="Share(ParseResult)"/> that is more than nothing.</summary>
    public decimal? Part(ParseResult args) =>
        Text(args) is not { } text ? null
        : Share(text) is > 0 and <= 1 and var share ? share
        : throw Refuse(args, "a share above 0 and up to 1, such as 90% or 0.9");

    /// <summary>One of the words that the help lists for this option, separated by bars.</summary>
    public string? Word(ParseResult args)
    {
        if (Text(args) is not { } text)
            return null;
        var words = HelpName!.Split('|');
        return Array.Find(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw Refuse(args, $"{string.Join(", ", words[..^1])} or {words[^1]}");
    }

    /// <summary>The member that <see cref="Word"/> names: <c>two-sided</c> is <c>TwoSided</c>.</summary>
    public T? Choice<T>(ParseResult args)
        where T : struct, Enum =>
        Word(args) is { } word
            ? Enum.Parse<T>(word.Replace("-", "", StringComparison.Ordinal), ignoreCase: true)
            : null;

    public UsageException Refuse(ParseResult args, string wanted) => new($"{Name} takes {wanted}, not '{Text(args)}'.");

    /// <summary>The two ends of <c>3..9</c> or <c>3-9</c>, or one whole number twice.</summary>
    public static (int First, int Last)? Range(string text) =>
        text.Split(["..", "-"], StringSplitOptions.TrimEntries) is { Length: <= 2 } ends
        && int.TryParse(ends[0], NumberStyles.None, CultureInfo.InvariantCulture, out var first)
        && int.TryParse(ends[^1], NumberStyles.None, CultureInfo.InvariantCulture, out var last)
        && first <= last
            ? (first, last)
            : null;

    public static decimal? Share(string text) => text.EndsWith('%') ? Number(text[..^1]) / 100 : Number(text);

    /// <summary>A number with a point for decimals. A comma is refused, since 1,500 has two readings.</summary>
    public static decimal? Number(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) <= 1e15m
            ? number
            : null;
}
