using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Taktwise.Formats.Sheets;

/// <summary>Reads the saved values of an .xlsx workbook's sheets.</summary>
/// <remarks>
/// A program that cannot calculate saves 0 for each formula, and marks the workbook or the sheet to be recalculated
/// on opening. Such a 0 is no saved value.
/// </remarks>
internal sealed partial class XlsxCells(
    StoredValues values,
    List<Cell> texts,
    List<NumberFormat> formats,
    bool recalculates
)
{
    private readonly List<(CellRange Results, string Formula)> zeros = [];

    /// <summary>Text in runs, without the phonetic guide that Japanese Excel keeps beside it.</summary>
    public static Cell RichText(XmlReader xml)
    {
        var text = new StringBuilder();
        foreach (var child in xml.Children())
        {
            if (child == "t")
                text.Append(xml.Text());
            else if (child == "r")
                text.AppendJoin("", xml.Children("t").Select(XmlWalk.Text));
        }

        return CellText.Read(Unescape(text.ToString()));
    }

    /// <summary>Turns _x000D_ and its like into their letters.</summary>
    public static string Unescape(string text) =>
        text.Contains("_x", StringComparison.Ordinal)
            ? Escape().Replace(text, code => ((char)Convert.ToInt32(code.Groups[1].Value, 16)).ToString())
            : text;

    public void Read(XmlReader xml, SheetBuilder sheet)
    {
        zeros.Clear();
        var marked = recalculates;
        foreach (var child in xml.Children())
        {
            if (child == "sheetData")
                ReadRows(xml, sheet);
            else if (child == "sheetCalcPr")
                marked |= xml.Flag("fullCalcOnLoad");
            if (child != "mergeCells")
                continue;
            foreach (var merge in xml.Children("mergeCell"))
            {
                if (Range(merge.GetAttribute("ref")) is { } range)
                    sheet.Merge(range);
            }
        }

        foreach (var (results, formula) in marked ? zeros : [])
            sheet.Fill(results, StoredValues.Unsaved(formula));
    }

    private static CellRange? Range(string? text) =>
        text?.Split(':') is [var first, ..] corners
        && Place(first) is var (top, left)
        && Place(corners[^1]) is var (bottom, right)
            ? new(top, left, bottom, right)
            : null;

    private static (int Row, int Column)? Place(ReadOnlySpan<char> address)
    {
        var column = 0;
        var letters = 0;
        for (; letters < Math.Min(address.Length, 4) && char.IsAsciiLetter(address[letters]); letters++)
            column = (column * 26) + char.ToUpperInvariant(address[letters]) - 'A' + 1;
        return int.TryParse(address[letters..], CultureInfo.InvariantCulture, out var row) && row > 0 && column > 0
            ? (row - 1, column - 1)
            : null;
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    private void ReadRows(XmlReader xml, SheetBuilder sheet)
    {
        var row = -1;
        foreach (var _ in xml.Children("row"))
        {
            row = xml.Count("r") is int number and > 0 ? number - 1 : row + 1;
            var hidden = xml.Flag("hidden") || xml.GetAttribute("ht")?.TrimEnd('0', '.') is "" or "-";
            var column = -1;
            foreach (var cell in xml.Children("c"))
            {
                (row, column) = Place(cell.GetAttribute("r")) ?? (row, column + 1);
                ReadCell(cell, sheet, row, column);
            }

            if (hidden && column >= 0)
                sheet.Hide(row);
        }
    }

    private void ReadCell(XmlReader xml, SheetBuilder sheet, int row, int column)
    {
        if (xml.IsEmptyElement)
            return;
        var type = xml.GetAttribute("t");
        var format =
            int.TryParse(xml.GetAttribute("s"), CultureInfo.InvariantCulture, out var style)
            && (uint)style < formats.Count
                ? formats[style]
                : NumberFormat.Plain;
        var results = new CellRange(row, column, row, column);
        string? formula = null;
        string? value = null;
        Cell? inline = null;
        foreach (var child in xml.Children())
        {
            if (child == "v")
                value = xml.Text();
            else if (child == "is")
                inline = RichText(xml);
            if (child != "f")
                continue;

            // An array formula stands only in the first of the cells that it fills.
            if (xml.GetAttribute("t") == "array" && Range(xml.GetAttribute("ref")) is { Area: > 0 } array)
                results = array;
            formula = xml.Text();
        }

        var saved = inline is not null || type == "e" || (type == "str" ? value is not null : value is { Length: > 0 });
        if (formula is not null && !saved)
        {
            sheet.Fill(results, StoredValues.Unsaved(formula));
            return;
        }

        if (formula is not null && value is "0" or "0.0" && type is not ("s" or "b"))
            zeros.Add((results, formula));
        sheet.Set(row, column, inline ?? Value(type, value ?? "", format));
    }

    private Cell Value(string? type, string value, NumberFormat format) =>
        type switch
        {
            "e" => StoredValues.Error(value),
            _ when value.Length == 0 => Cell.Empty,
            "s" => texts[int.Parse(value, CultureInfo.InvariantCulture)],
            "str" or "inlineStr" => CellText.Read(Unescape(value)),
            "b" => StoredValues.Boolean(value is "1" or "true"),
            "d" => values.Iso(value, format),
            _ => values.Number(value, format),
        };
}
