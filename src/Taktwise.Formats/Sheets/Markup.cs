using System.Text;

namespace Taktwise.Formats.Sheets;

internal enum MarkupKind
{
    None,
    FlatOds,
    Excel2003,
    WebPage,
    OtherXml,
}

/// <summary>Tells XML and HTML files apart by their first tags, without loading an XML parser.</summary>
internal static class Markup
{
    private const int HeadLength = 1 << 14;

    public static MarkupKind Of(ReadOnlySpan<byte> bytes)
    {
        // Byte-order marks, white space, and the zeros of UTF-16.
        ReadOnlySpan<byte> lead = [0xEF, 0xBB, 0xBF, 0xFF, 0xFE, 0, 9, 10, 13, 32];
        if (bytes.TrimStart(lead) is not [(byte)'<', ..] tags)
            return MarkupKind.None;
        var head = Encoding
            .Latin1.GetString(tags[..Math.Min(tags.Length, HeadLength)])
            .Replace("\0", "", StringComparison.Ordinal);
        bool Has(string text) => head.Contains(text, StringComparison.OrdinalIgnoreCase);
        bool Starts(string text) => head.StartsWith(text, StringComparison.OrdinalIgnoreCase);

        if (Has("<office:document") && Has("opendocument.spreadsheet"))
            return MarkupKind.FlatOds;
        if (!Has("<html") && (Has("<Workbook") || Has(":Workbook")) && Has("schemas-microsoft-com:office:spreadsheet"))
            return MarkupKind.Excel2003;
        if (Starts("<table") || Has("<html") || Has("<!doctype html") || (Has("<table") && Has("<tr")))
            return MarkupKind.WebPage;
        return Starts("<?xml") || Starts("<!doctype") ? MarkupKind.OtherXml : MarkupKind.None;
    }
}
