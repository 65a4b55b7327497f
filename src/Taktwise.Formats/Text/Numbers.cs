using System.Globalization;

namespace Taktwise.Formats;

/// <summary>Numbers as files hold them, the same under any culture.</summary>
internal static class Numbers
{
    public static string Text(decimal value) =>
        value.ToString("0.############################", CultureInfo.InvariantCulture);

    public static string Text(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Text(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Reads a number whose only mark is a decimal point.</summary>
    public static bool TryParse(string text, out decimal value) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static int? Whole(decimal value) =>
        decimal.IsInteger(value) && Math.Abs(value) <= int.MaxValue ? (int)value : null;
}
