using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Sheets;

/// <summary>Reads the saved value of an OpenDocument cell.</summary>
internal sealed partial class OdsCells(string file)
{
    private const string OfficeSpace = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string TextSpace = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const string CalcSpace = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    private readonly StoredValues values = new() { TrueCalendar = true };
    private readonly StringBuilder text = new();
    private long spaces;

    public Cell Read(XmlReader xml)
    {
        var type = xml.GetAttribute("value-type", OfficeSpace);
        var isError = type == "error" || xml.GetAttribute("value-type", CalcSpace) == "error";
        var formula = xml.Attribute("formula");
        var value = xml.GetAttribute(ValueName(type), OfficeSpace);
        var shown = ShownText(xml);

        // OpenOffice saves an error as the number 0, and only its text tells.
        if (isError || (formula is not null && value == "0" && ErrorText().IsMatch(shown ?? "")))
            return StoredValues.Error(string.IsNullOrEmpty(shown) ? value : shown);

        // LibreOffice saves the result "" as an empty paragraph, and other programs as an empty text.
        var saved = shown is not null || (type == "string" ? value is not null : !string.IsNullOrEmpty(value));
        if (formula is not null && !saved)
            return StoredValues.Unsaved(formula[(formula.IndexOf('=') + 1)..]);
        if (string.IsNullOrEmpty(value))
            return CellText.Read(shown ?? "");
        return type switch
        {
            "float" or "percentage" or "currency" => values.Number(value, NumberFormat.Plain),
            "time" => values.Iso(value, NumberFormat.Elapsed with { HasSeconds = !ShowsHoursAndMinutes(value, shown) }),
            "date" => values.Iso(value, value.Contains('T') ? NumberFormat.DateAndTime : NumberFormat.Date),
            "boolean" => StoredValues.Boolean(value is "true" or "1"),
            _ => CellText.Read(value),
        };
    }

    private static string ValueName(string? type) =>
        type switch
        {
            "float" or "percentage" or "currency" => "value",
            "time" => "time-value",
            "date" => "date-value",
            "boolean" => "boolean-value",
            _ => "string-value",
        };

    // The shown text tells hh:mm from mm:ss, so the cell's style is not needed. Hours may wrap at 12 or 24.
    private static bool ShowsHoursAndMinutes(string duration, string? shown) =>
        StoredValues.Duration(duration) is { Ticks: > 0 } span
        && TwoNumbers().Match(shown ?? "") is { Success: true } match
        && int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) % 12 == span.Hours % 12
        && int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture) == span.Minutes;

    [GeneratedRegex("^[^0-9]*([0-9]{1,6})[^0-9]+([0-9]{1,2})[^0-9]*$")]
    private static partial Regex TwoNumbers();

    [GeneratedRegex(@"^(#\p{L}|\p{L}+: ?[57][0-9]{2}$)")]
    private static partial Regex ErrorText();

    /// <summary>The cell's own paragraphs, without those of comments and drawings. Null if it has none.</summary>
    private string? ShownText(XmlReader xml)
    {
        text.Clear();
        var paragraphs = 0;
        foreach (var child in xml.Children())
        {
            if (child is not ("p" or "h"))
                continue;
            if (paragraphs++ > 0)
                text.Append('\n');
            AppendParagraph(xml);
        }

        return paragraphs == 0 ? null : text.ToString();
    }

    private void AppendParagraph(XmlReader xml)
    {
        var content = new XmlContent(xml);
        while (content.Read())
        {
            if (xml.IsText())
                text.Append(xml.Value);
            else if (xml.NodeType != XmlNodeType.Element)
                continue;
            else if (xml.NamespaceURI != TextSpace || xml.LocalName is "note" or "ruby-text")
                xml.Pass();
            else if (xml.LocalName == "s")
                AppendSpaces(xml.Count("c") ?? 1);
            else if (xml.LocalName is "tab" or "line-break")
                text.Append(xml.LocalName == "tab" ? '\t' : '\n');
            if (text.Length > Limits.RowLength)
                throw TextSize.TooLong(file);
        }
    }

    // A few bytes can ask for any number of spaces, so they count as unpacked.
    private void AppendSpaces(int count)
    {
        spaces += count;
        if (count > Limits.RowLength)
            throw TextSize.TooLong(file);
        if (spaces > Limits.UnpackedBytes)
            throw WorkbookSize.TooLarge(file);
        text.Append(' ', count);
    }
}
