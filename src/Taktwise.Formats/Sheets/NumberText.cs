using System.Text.RegularExpressions;
using Taktwise.Formats.Headers;

namespace Taktwise.Formats.Sheets;

/// <summary>
/// Numbers as people type them: with either decimal mark, thousands marks, a unit, or as a clock time.
/// </summary>
internal static partial class NumberText
{
    public static bool LooksNumeric(string text) => Parts(text).Count > 0 || Clock(text) is not null;

    /// <summary>
    /// A cell's number in its likeliest reading. It is evidence about a table, and never a task's time.
    /// </summary>
    public static double? Guess(Cell cell)
    {
        if (!cell.LooksNumeric)
            return null;
        if (cell.Kind is CellKind.Number or CellKind.Clock)
            return (double)cell.Number;
        if (Numbers.TryParse(cell.Text, out var plain))
            return (double)plain;
        if (Parts(cell.Text) is not { Count: > 0 } parts)
            return (double?)Clock(cell.Text);
        return parts.Sum(part =>
            (double)(Parse(part.Digits, MarkShownBy(part.Digits) ?? (part.Digits.Contains(',') ? ',' : '.')) ?? 0)
            * (parts.Count > 1 ? (double)TimeUnits.Seconds(part.Unit!) : 1)
        );
    }

    /// <summary>
    /// The numbers of "12,5", "12 s" or "1 min 30 s" with their units; none if the text is anything else.
    /// </summary>
    public static List<(string Digits, string? Unit)> Parts(string text)
    {
        if (text.Length is 0 or > 60 || char.IsLetter(text[0]))
            return [];
        if (!text.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return [(text, null)];
        var match = Amounts().Match(Words.Narrow(text).Replace('\u2212', '-'));
        var parts = new List<(string Digits, string? Unit)>();
        for (var i = 0; i < match.Groups["digits"].Captures.Count; i++)
        {
            var word = match.Groups["unit"].Captures[i].Value;
            var unit = word switch
            {
                "" => null,
                "\"" or "''" or "″" => "s",
                "'" or "′" or "m" => "min",
                _ => TimeUnits.Named(word),
            };
            if (unit is null && (word.Length > 0 || match.Groups["digits"].Captures.Count > 1))
                return [];
            parts.Add((match.Groups["digits"].Captures[i].Value, unit));
        }

        return parts;
    }

    /// <summary>The seconds of "1:30" (minutes and seconds) or "0:01:30.5".</summary>
    public static decimal? Clock(string text)
    {
        if (!text.Contains(':') || ClockTime().Match(text) is not { Success: true } match)
            return null;
        decimal Part(int group) =>
            Numbers.TryParse(match.Groups[group].Value.Replace(',', '.'), out var part) ? part : 0;
        return (Part(1) * 3600) + (Part(2) * 60) + Part(3);
    }

    /// <summary>The decimal mark that these digits prove. "1,234" proves none.</summary>
    public static char? MarkShownBy(string digits)
    {
        var last = digits.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0)
            return null;
        var mark = digits[last];
        return digits.Count(mark) > 1 ? (mark == '.' ? ',' : '.')
            : IsAmbiguous(digits) ? null
            : mark;
    }

    public static bool IsAmbiguous(string digits) => OneGroup().IsMatch(digits);

    public static decimal? Parse(string digits, char mark)
    {
        var halves = digits.Split(mark);
        if (halves.Length > 2)
            return null;
        var grouped = Grouped().IsMatch(halves[0]);
        var whole = grouped
            ? string.Concat(halves[0].Where(letter => letter == '-' || char.IsAsciiDigit(letter)))
            : halves[0];
        if (whole.Contains('.'))
            return null;
        return Numbers.TryParse(halves.Length == 2 ? $"{whole}.{halves[1]}" : whole, out var value) ? value : null;
    }

    [GeneratedRegex(
        @"^(?:(?<digits>(?>[-+]?[.,]?[0-9](?:[0-9.,]|[\s'’](?=[0-9]{3}))*(?:[eE][-+]?[0-9]+)?))\s*(?<unit>(?>\p{L}+|''|[""'′″]|))\.?\s*)+$"
    )]
    private static partial Regex Amounts();

    [GeneratedRegex(@"^(?:([0-9]{1,4}):)?([0-9]{1,4}):([0-5][0-9](?:[.,][0-9]{1,9})?)$")]
    private static partial Regex ClockTime();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?:[.,\s'’][0-9]{3})+$")]
    private static partial Regex Grouped();
}
