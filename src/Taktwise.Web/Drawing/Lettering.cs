using System.Globalization;

namespace Taktwise.Web.Components;

/// <summary>
/// Fits text into boxes. SVG neither wraps nor clips text, and the reader's font is unknown, so widths err on the wide
/// side.
/// </summary>
internal static class Lettering
{
    public const double Small = 11;
    public const double Normal = 12;

    public static double Width(string text, double size = Small) => Letters(text).Sum(Ems) * size;

    /// <summary>The text, cut with an ellipsis if it is too wide; empty if not a letter fits.</summary>
    public static string Fit(string text, double width, double size = Small)
    {
        if (Fitting(text, width, size) == text.Length)
            return text;
        var kept = Fitting(text, width - size, size);
        return kept == 0 ? "" : text[..kept].TrimEnd() + "…";
    }

    /// <summary>Breaks at spaces where it can, and anywhere in long words and in scripts that have no spaces.</summary>
    public static List<string> Wrap(string text, double width, int mostLines, double size = Small)
    {
        List<string> lines = [];
        while (text.Length > 0 && lines.Count < mostLines)
        {
            var end = Fitting(text, width, size);
            if (end == 0 || end == text.Length || lines.Count == mostLines - 1)
                return [.. lines, Fit(text, width, size)];
            if (text.LastIndexOf(' ', end) is > 0 and var space)
                end = space;
            lines.Add(text[..end]);
            text = text[end..].TrimStart();
        }

        return lines;
    }

    /// <summary>The length of the longest start of the text that fits.</summary>
    private static int Fitting(string text, double width, double size)
    {
        var length = 0;
        foreach (var letter in Letters(text))
        {
            width -= Ems(letter) * size;
            if (width < -1e-6)
                break;
            length += letter.Length;
        }

        return length;
    }

    private static IEnumerable<string> Letters(string text)
    {
        var letters = StringInfo.GetTextElementEnumerator(text);
        while (letters.MoveNext())
            yield return letters.GetTextElement();
    }

    private static double Ems(string letter) =>
        letter[0] switch
        {
            ' ' or '.' or ',' or ':' or ';' or 'i' or 'j' or 'l' or 'I' or '\'' or '·' => 0.29,
            'f' or 'r' or 't' or '(' or ')' or '-' or '/' => 0.36,
            'm' or 'w' or 'M' or 'W' or '%' or '@' => 0.92,
            >= '\uD800' and <= '\uDFFF' => 1.3,
            < ' ' or >= '\u1100' => 1.02,
            var other when char.IsUpper(other) => 0.72,
            >= '\u0370' => 0.66,
            _ => 0.57,
        };
}
