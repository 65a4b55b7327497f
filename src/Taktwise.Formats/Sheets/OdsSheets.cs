using System.Xml;

namespace Taktwise.Formats.Sheets;

/// <summary>Reads the sheets of an OpenDocument workbook: zipped (.ods) or flat (.fods).</summary>
internal sealed class OdsSheets(string file)
{
    private readonly SheetSize size = new(file);
    private readonly OdsCells cells = new(file);
    private readonly HashSet<string?> hiddenStyles = [];

    public static List<Sheet> Read(ZipPackage package, string file)
    {
        using var xml = package.Xml("content.xml");
        return new OdsSheets(file).ReadDocument(xml);
    }

    public static List<Sheet> ReadFlat(byte[] bytes, string file)
    {
        using var xml = XmlWalk.Open(bytes);
        return new OdsSheets(file).ReadDocument(xml);
    }

    // Blank rows and cells may repeat without end, so counting stops just past the limit.
    private static int Advance(int index, int count, int limit) => Math.Min(index + count, limit);

    private List<Sheet> ReadDocument(XmlReader xml)
    {
        var sheets = new List<Sheet>();
        foreach (var child in xml.Children())
        {
            if (child is "automatic-styles" or "styles")
                ReadStyles(xml);
            else if (child == "body")
                sheets.AddRange(
                    xml.Children("spreadsheet").SelectMany(book => book.Children("table")).Select(ReadSheet)
                );
        }

        return sheets;
    }

    private void ReadStyles(XmlReader xml)
    {
        foreach (var style in xml.Children("style"))
        {
            var name = style.Attribute("name");
            if (style.Children("table-properties").Any(table => table.Attribute("display") == "false"))
                hiddenStyles.Add(name ?? "");
        }
    }

    private Sheet ReadSheet(XmlReader xml)
    {
        var sheet = new SheetBuilder(file, xml.Attribute("name"), size);
        var hidden = hiddenStyles.Contains(xml.Attribute("style-name"));
        var row = 0;
        int? foldedDepth = null;
        var content = new XmlContent(xml);
        while (content.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.Depth <= foldedDepth)
                foldedDepth = null;
            if (xml.LocalName == "table-row")
                row = ReadRow(xml, sheet, row, foldedDepth is not null);
            else if (xml.LocalName == "table-row-group")
                foldedDepth ??= xml.Attribute("display") == "false" ? xml.Depth : null;
            else if (xml.LocalName is not ("table-rows" or "table-header-rows"))
                xml.Pass();
        }

        return sheet.Finish(hidden);
    }

    /// <summary>Reads a row with its repeats, and gives the next row's index.</summary>
    private int ReadRow(XmlReader xml, SheetBuilder sheet, int row, bool folded)
    {
        var repeats = Math.Max(1, xml.Count("number-rows-repeated") ?? 1);
        var hidden = folded || xml.Attribute("visibility") is "collapse" or "filter";
        var runs = ReadRuns(xml);
        if (runs.FindLast(run => !run.Cell.IsEmpty) is { } last)
        {
            size.Expect(repeats, last.Column + last.Repeats);
            for (var copy = row; copy < row + repeats; copy++)
            {
                foreach (var run in runs)
                    run.Place(sheet, copy);
                if (hidden)
                    sheet.Hide(copy);
            }
        }

        return Advance(row, repeats, Limits.Rows);
    }

    /// <summary>The row's cells that hold or merge something.</summary>
    private List<Run> ReadRuns(XmlReader xml)
    {
        var runs = new List<Run>();
        var column = 0;
        foreach (var child in xml.Children())
        {
            if (child is not ("table-cell" or "covered-table-cell"))
                continue;
            var repeats = Math.Max(1, xml.Count("number-columns-repeated") ?? 1);
            var height = xml.Count("number-rows-spanned") ?? 1;
            var width = xml.Count("number-columns-spanned") ?? 1;
            var cell = cells.Read(xml);
            if (!cell.IsEmpty)
                size.Expect(0, column + repeats);
            if (!cell.IsEmpty || ((height > 1 || width > 1) && column < Limits.Columns))
                runs.Add(new(column, cell.IsEmpty ? 1 : repeats, height, width, cell));
            column = Advance(column, repeats, Limits.Columns);
        }

        return runs;
    }

    /// <summary>A cell and its repeats to the right, each of which spans a height and a width.</summary>
    private sealed record Run(int Column, int Repeats, int Height, int Width, Cell Cell)
    {
        public void Place(SheetBuilder sheet, int row)
        {
            for (var column = Column; column < Column + Repeats; column++)
            {
                sheet.Set(row, column, Cell);
                sheet.Merge(new(row, column, row + Height - 1, column + Width - 1));
            }
        }
    }
}
