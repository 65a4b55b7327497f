namespace Taktwise;

/// <summary>Values as text that is equal for equal values, whatever their order.</summary>
internal static class Shown
{
    public static string? Number(decimal? number) => number is { } value ? Wording.Exact(value) : null;

    public static string Set(IEnumerable<string> items) =>
        string.Join(", ", items.OrderBy(item => item.Length).ThenBy(item => item, StringComparer.Ordinal));

    public static string Amounts(IReadOnlyDictionary<string, decimal> amounts) =>
        string.Join(
            ", ",
            amounts.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => $"{pair.Key} {Number(pair.Value)}")
        );

    public static string Phrase(params IEnumerable<string?> parts) =>
        string.Join("; ", parts.Where(part => !string.IsNullOrEmpty(part)));
}
