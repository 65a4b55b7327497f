using System.Globalization;

namespace Taktwise.Methods;

/// <summary>
/// A setting of a method. <paramref name="Read"/> gives a value in its usual spelling, or null for a bad one.
/// </summary>
internal sealed record Parameter(string Name, string Default, string Meaning, string Wanted, Func<string, string?> Read)
{
    public static Parameter Whole(string name, int usual, string meaning, int least = 1, int most = 1_000_000_000) =>
        new(name, Text(usual), meaning, $"a whole number from {Text(least)} to {Text(most)}", text =>
            int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var value)
            && value >= least
            && value <= most
                ? Text(value)
                : null
        );

    public static Parameter Number(string name, double usual, string meaning, double least = 0, double most = 1) =>
        new(name, Text(usual), meaning, $"a number from {Text(least)} to {Text(most)}", text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value >= least
            && value <= most
                ? Text(value)
                : null
        );

    /// <summary>The first word is the default.</summary>
    public static Parameter Choice(string name, string meaning, params string[] words) =>
        new(name, words[0], meaning, string.Join(" or ", words), text =>
            Array.Find(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase))
        );

    private static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);
}
