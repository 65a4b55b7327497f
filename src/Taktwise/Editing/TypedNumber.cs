using System.Globalization;
using System.Text.RegularExpressions;

namespace Taktwise.Editing;

/// <summary>Numbers as people type them, with a point or a comma for decimals.</summary>
internal static partial class TypedNumber
{
    public static string Show(decimal? number) => number is { } value ? Wording.Exact(value) : "";

    /// <summary>Empty text is no number and no fault.</summary>
    public static (decimal? Number, string? Fault) Read(string text)
    {
        text = text.Trim();
        if (text.Length == 0)
            return (null, null);
        if (TwoReadings().IsMatch(text))
            return (
                null,
                $"{text} has two readings. "
                    + $"Type {text.Replace(",", "", StringComparison.Ordinal)} or {text.Replace(',', '.')}."
            );
        if (
            !decimal.TryParse(
                text.Replace(',', '.'),
                NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var number
            )
        )
            return (null, "Type a number, such as 45 or 12.5.");
        return Math.Abs(number) > Limits.Demand ? (null, "This number is too large.")
            : number != Math.Round(number, Limits.Decimals) ? (null, "Type at most 9 decimals.")
            : (number, null);
    }

    [GeneratedRegex("^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex TwoReadings();
}
