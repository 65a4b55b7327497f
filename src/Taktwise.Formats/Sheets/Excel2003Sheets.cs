using System.Xml;

namespace Taktwise.Formats.Sheets;

/// <summary>Reads an Excel 2003 XML workbook, which business systems often export under the name .xls.</summary>
internal sealed class Excel2003Sheets(string file)
{
    private readonly SheetSize size = new(file);
    private readonly StoredValues values = new();
    private readonly Dictionary<string, NumberFormat> formats = [];

    public static List<Sheet> Read(byte[] bytes, string file)
    {
        using var xml = XmlWalk.Open(bytes);
        var reader = new Excel2003Sheets(file);
        var sheets = new List<Sheet>();
        foreach (var child in xml.Children())
        {
            if (child == "Styles")
                reader.ReadStyles(xml);
            else if (child == "Worksheet")
                sheets.Add(reader.ReadSheet(xml));
        }

        return sheets;
    }

    private static NumberFormat Format(string? code) =>
        code switch
        {
            "Short Time" or "Medium Time" => NumberFormat.Of("h:mm"),
            "Long Time" => NumberFormat.Of("h:mm:ss"),
            "General Date" => NumberFormat.Of("yyyy h:mm"),
            "Short Date" or "Medium Date" or "Long Date" => NumberFormat.Date,
            _ => NumberFormat.Of(code ?? ""),
        };

    /// <summary>Where a row, column or cell stands: where it says, or else next.</summary>
    private static int Index(XmlReader xml, int next) =>
        xml.Count("Index") is int index and > 0 ? index - 1 : Math.Min(next, Limits.Rows);

    private NumberFormat? Style(XmlReader xml, string attribute = "StyleID") =>
        xml.Attribute(attribute) is { } id ? formats.GetValueOrDefault(id) : null;

    private void ReadStyles(XmlReader xml)
    {
        foreach (var style in xml.Children("Style"))
        {
            var id = style.Attribute("ID") ?? "";
            formats[id] = Style(style, "Parent") ?? NumberFormat.Plain;
            foreach (var format in style.Children("NumberFormat"))
                formats[id] = Format(format.Attribute("Format"));
        }
    }

    private Sheet ReadSheet(XmlReader xml)
    {
        var sheet = new SheetBuilder(file, xml.Attribute("Name"), size);
        var hidden = false;
        foreach (var child in xml.Children())
        {
            if (child == "Table")
                ReadTable(xml, sheet);
            else if (child == "WorksheetOptions")
                hidden = xml.Children("Visible").Any(state => state.Text() is "SheetHidden" or "SheetVeryHidden");
        }

        return sheet.Finish(hidden);
    }

    private void ReadTable(XmlReader xml, SheetBuilder sheet)
    {
        var columnFormats = new List<NumberFormat?>();
        var row = 0;
        foreach (var child in xml.Children())
        {
            var span = xml.Count("Span") ?? 0;
            if (child == "Column")
            {
                var first = Index(xml, columnFormats.Count);
                while (columnFormats.Count <= Math.Min(first + span, Limits.Columns))
                    columnFormats.Add(columnFormats.Count < first ? null : Style(xml));
            }
            else if (child == "Row")
            {
                row = Index(xml, row);
                ReadRow(xml, sheet, row, columnFormats);
                row += span + 1;
            }
        }
    }

    private void ReadRow(XmlReader xml, SheetBuilder sheet, int row, List<NumberFormat?> columnFormats)
    {
        if (xml.Flag("Hidden"))
            sheet.Hide(row);
        var rowFormat = Style(xml);
        var column = 0;
        foreach (var cell in xml.Children("Cell"))
        {
            column = Index(cell, column);
            var across = cell.Count("MergeAcross") ?? 0;
            sheet.Merge(new(row, column, row + (cell.Count("MergeDown") ?? 0), column + across));
            var format = Style(cell) ?? rowFormat ?? columnFormats.ElementAtOrDefault(column) ?? NumberFormat.Plain;
            sheet.Set(row, column, ReadCell(cell, format));
            column += across + 1;
        }
    }

    private Cell ReadCell(XmlReader xml, NumberFormat format)
    {
        var formula = xml.Attribute("Formula");
        var cell = formula is null ? Cell.Empty : StoredValues.Unsaved(formula);
        foreach (var data in xml.Children("Data"))
        {
            cell = (data.Attribute("Type"), data.Text()) switch
            {
                ("Number", "") => cell,
                ("Number", var text) => values.Number(text, format),
                ("DateTime", var text) => values.Iso(text, format),
                ("Boolean", var text) => StoredValues.Boolean(text == "1"),
                ("Error", var text) => StoredValues.Error(text),
                var (_, text) => CellText.Read(text),
            };
        }

        return cell;
    }
}
