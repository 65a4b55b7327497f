using System.Globalization;
using System.Text;
using System.Xml;

namespace Taktwise.Formats.Sheets;

/// <summary>
/// Walks a workbook's XML once, without building it. Names are matched without their namespaces, which is all that
/// parts strict Open XML from the usual kind. No step goes beyond the end of the element that it starts on.
/// </summary>
internal static class XmlWalk
{
    /// <summary>A reader at the root element.</summary>
    public static XmlReader Open(Stream stream)
    {
        var xml = XmlReader.Create(
            stream,
            new()
            {
                CloseInput = true,
                CheckCharacters = false,
                DtdProcessing = DtdProcessing.Ignore,
            }
        );
        xml.MoveToContent();
        return xml;
    }

    /// <summary>The same for a whole file. Exports often have blank rows before the declaration.</summary>
    public static XmlReader Open(byte[] bytes)
    {
        var start = bytes.AsSpan().IndexOfAnyExcept(" \t\r\n"u8);
        return Open(new MemoryStream(bytes, start, bytes.Length - start));
    }

    /// <summary>Stops at each child element, and gives its name.</summary>
    public static IEnumerable<string> Children(this XmlReader xml)
    {
        var content = new XmlContent(xml);
        while (content.Read())
        {
            if (content.IsAtChild)
                yield return xml.LocalName;
        }
    }

    /// <summary>Stops at each child element of this name.</summary>
    public static IEnumerable<XmlReader> Children(this XmlReader xml, string name) =>
        xml.Children().Where(child => child == name).Select(_ => xml);

    /// <summary>Goes to the element's end.</summary>
    public static void Pass(this XmlReader xml)
    {
        var content = new XmlContent(xml);
        while (content.Read())
            continue;
    }

    public static bool IsText(this XmlReader xml) =>
        xml.NodeType
            is XmlNodeType.Text
                or XmlNodeType.CDATA
                or XmlNodeType.Whitespace
                or XmlNodeType.SignificantWhitespace;

    /// <summary>All the text within the element.</summary>
    public static string Text(this XmlReader xml)
    {
        string? first = null;
        StringBuilder? all = null;
        var content = new XmlContent(xml);
        while (content.Read())
        {
            if (!xml.IsText())
                continue;
            if (first is null)
                first = xml.Value;
            else
                (all ??= new(first)).Append(xml.Value);
        }

        return all?.ToString() ?? first ?? "";
    }

    /// <summary>The first attribute of this name, in any namespace.</summary>
    public static string? Attribute(this XmlReader xml, string name)
    {
        string? value = null;
        while (value is null && xml.MoveToNextAttribute())
            value = xml.LocalName == name && xml.Prefix != "xmlns" ? xml.Value : null;
        xml.MoveToElement();
        return value;
    }

    public static bool Flag(this XmlReader xml, string name) => xml.Attribute(name) is "1" or "true";

    /// <summary>A count or an index. One beyond every limit is cut down, so that sums cannot overflow.</summary>
    public static int? Count(this XmlReader xml, string name) =>
        xml.Attribute(name) is { } text
            ? (int)Math.Min(ulong.Parse(text, CultureInfo.InvariantCulture), 100 * Limits.Rows)
            : null;
}
