using System.Text.RegularExpressions;
using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>Frequencies as people write them: "4", "x4", "1/12", "1 in 12", "every 12" or "25%".</summary>
internal static partial class FrequencyText
{
    /// <summary>The digits above and below the fraction's bar; null if the text is no frequency.</summary>
    public static (string Times, string Units)? Parts(string text)
    {
        text = text switch
        {
            "½" => "1/2",
            "⅓" => "1/3",
            "¼" => "1/4",
            "¾" => "3/4",
            _ => Words.Narrow(text),
        };
        if (text.Length > 60 || Written().Match(text) is not { Success: true } match)
            return null;
        string Digits(string group) => match.Groups[group].Success ? match.Groups[group].Value : "1";
        return (Digits("times"), match.Groups["percent"].Success ? "100" : Digits("units"));
    }

    /// <summary>A cell's likeliest frequency, as evidence. An empty cell is once.</summary>
    public static double? Guess(Cell cell) =>
        cell.IsEmpty ? 1
        : Parts(cell.Text) is var (times, units) && NumberText.Guess(new(units)) is > 0 and var below
            ? NumberText.Guess(new(times)) / below
        : null;

    [GeneratedRegex(
        """
            ^(?:
                (?<times>[-0-9.,]*[0-9])\s*(?<percent>%)
              | (?:every|each|alle|jede[srn]?|cada|ogni|tous\sles|toutes\sles|per)
                \s*(?<units>[0-9]+)\.?\s*\p{L}*(?:\s\p{L}+)?
              | [x×*]?\s*(?<times>[-0-9.,]*[0-9])\s*(?:[x×回次회]|times?|mal|fois|veces|vezes|pcs)?\s*
                (?:(?:/|:|in|per|of|every|pro|je|von|sur|de|cada|em|su)\s*
                   (?:(?<units>[0-9.,]*[0-9])\s*\p{L}*
                     |unit|cycle|piece|pc|part|car|vehicle|stück|pièce|pieza|peça|台|個))?
            )$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Written();
}
