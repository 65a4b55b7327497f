using System.Buffers;

namespace Taktwise.Formats.Instances;

/// <summary>A row of an .alb or .IN2 file that is not blank, trimmed, with its number.</summary>
internal sealed record TextRow(int Number, string Text)
{
    private static readonly char[] Separators = [' ', '\t', '\u00A0', ',', ';', ':'];
    private static readonly SearchValues<char> AnySeparator = SearchValues.Create(Separators);

    /// <summary>The row's values, whichever of the usual marks parts them.</summary>
    public string[] Words => Text.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    public static List<TextRow> Split(string text, int most = int.MaxValue)
    {
        var rows = new List<TextRow>();
        var number = 0;
        using var reader = new StringReader(text);
        while (rows.Count < most && reader.ReadLine() is { } row)
        {
            number++;
            if (row.Trim('\u001A', '\uFEFF').Trim() is { Length: > 0 } content && content[0] != '#')
                rows.Add(new(number, content));
        }

        return rows;
    }

    /// <summary>These files have no thousands marks, so a comma is a decimal mark.</summary>
    public static decimal? ToNumber(string text) =>
        Numbers.TryParse(text.Replace(',', '.'), out var value) ? value : null;

    /// <summary>Parts "7 12,5", "7:12.5" or "7,L" into the task and its value.</summary>
    public (string Id, string Value) Entry() => Entry(Text);

    public static (string Id, string Value) Entry(string text) =>
        text.AsSpan().IndexOfAny(AnySeparator) is >= 0 and var end
            ? (text[..end], text[end..].TrimStart(Separators))
            : (text, "");
}
