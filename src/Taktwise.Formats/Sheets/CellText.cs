using System.Text;
using System.Text.Json;
using Taktwise.Formats.Json;

namespace Taktwise.Formats.Sheets;

/// <summary>
/// Text in and out of cells. Reading trims and tidies, so text that this would change is written as a JSON string,
/// which is read back letter for letter.
/// </summary>
internal static class CellText
{
    private static readonly char[] Invisible = ['\uFEFF', '\u200B', '\u200E', '\u200F', '\u2060'];

    // A spreadsheet saves its errors to a text file in its own language.
    private static readonly string[] ErrorValues = (
        "#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #CALC! #NV #BEZUG! #WERT! #ZAHL! #VALEUR! #NOM? "
        + "#NOMBRE! #N/D #¡REF! #¡VALOR! #¡DIV/0! #¿NOMBRE? #¡NUM! #VALOR! #NOME? #NÚM! #RIF! #VALORE! #YOK #BAŞV! "
        + "#DEĞER! #AD? #SAYI/0!"
    ).Split(' ');

    public static Cell Read(string raw)
    {
        var text = raw.Trim().Trim(Invisible).Trim().Replace('\u00A0', ' ').Replace('\u202F', ' ');
        if (text.Contains('\r'))
            text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return text switch
        {
            "" => Cell.Empty,
            ['"', .., '"'] when Unquote(text) is { } exact => new(exact, CellKind.Exact),
            ['\'', '=' or '+' or '-' or '@' or (>= '0' and <= '9'), ..] when text.Count('\'') % 2 == 1 => new(
                text[1..]
            ),
            ['=', '"', .. var inner, '"'] when !inner.Contains('"') => new(inner.Trim()),
            ['#', ..] when ErrorValues.Contains(text) => new(text, CellKind.Broken),
            _ => new(text),
        };
    }

    public static string Write(string text) => IsPlain(text) ? text : Quote(text);

    // Workbooks give "_x0041_" a meaning of their own, and drop a leading apostrophe.
    public static bool IsPlain(string text) =>
        Read(text) is { Kind: CellKind.Text, IsEmpty: false } cell
        && cell.Text == text
        && text[0] != '\''
        && !(StartsLikeFormula(text) && text.Contains('\''))
        && !text.Any(letter => char.IsControl(letter) || letter >= '\uFFFE')
        && !text.Contains("_x", StringComparison.OrdinalIgnoreCase);

    public static bool StartsLikeFormula(string text) => text is ['=' or '+' or '-' or '@', ..];

    public static string Quote(string text) =>
        JsonText
            .Quote(text)
            .Replace("_x", "\\u005Fx", StringComparison.Ordinal)
            .Replace("_X", "\\u005FX", StringComparison.Ordinal);

    /// <summary>The items of a list such as <c>a, "b, c"</c>, each an exact or a plain cell.</summary>
    public static List<Cell> Items(string text, string separators)
    {
        var items = new List<Cell>();
        var start = 0;
        while (start < text.Length)
        {
            if (char.IsWhiteSpace(text[start]) || separators.Contains(text[start]))
            {
                start++;
                continue;
            }

            var end = start + 1;
            while (text[start] == '"' && end < text.Length && text[end] != '"')
                end += text[end] == '\\' ? 2 : 1;
            if (text[start] == '"' && end < text.Length && Unquote(text[start..(end + 1)]) is { } exact)
            {
                items.Add(new(exact, CellKind.Exact));
                start = end + 1;
                continue;
            }

            end = text.AsSpan(start).IndexOfAny(separators) is >= 0 and var length ? start + length : text.Length;
            items.Add(new(text[start..end].Trim()));
            start = end;
        }

        return items;
    }

    private static string? Unquote(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(bytes);
        try
        {
            return reader.Read() && reader.BytesConsumed == bytes.Length ? reader.GetString() : null;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
