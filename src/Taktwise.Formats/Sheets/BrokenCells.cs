using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Taktwise.Formats.Sheets;

/// <summary>
/// Finds the error values and the formulas without a saved value in an .xlsx workbook. ExcelDataReader gives them as empty cells,
/// and an empty predecessor cell would pass for a task that has none.
/// </summary>
internal static class BrokenCells
{
    public static void Mark(byte[] bytes, List<Sheet> sheets)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        var targets = Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToLookup(link => (string?)link.Attribute("Id"), link => (string?)link.Attribute("Target"));
        foreach (var entry in Elements(zip, "xl/workbook.xml", "sheet"))
        {
            var target = targets[
                entry.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value
            ]
                .FirstOrDefault()
                ?? "";
            if (
                sheets.Find(sheet => sheet.Name == (string?)entry.Attribute("name")) is { } sheet
                && zip.GetEntry(target is ['/', .. var path] ? path : "xl/" + target) is { } part
            )
                Mark(part, sheet);
        }
    }

    private static List<XElement> Elements(ZipArchive zip, string part, string name)
    {
        using var stream = zip.GetEntry(part)?.Open();
        return stream is null
            ? []
            : [.. XDocument.Load(stream).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private static void Mark(ZipArchiveEntry part, Sheet sheet)
    {
        using var stream = part.Open();
        using var xml = XmlReader.Create(stream);
        var address = (string?)null;
        var type = (string?)null;
        var element = "";
        var formula = (string?)null;
        var value = (string?)null;
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                if (element == "c")
                {
                    address = xml.GetAttribute("r");
                    type = xml.GetAttribute("t");
                    formula = null;
                    value = null;
                }
                else if (element == "f")
                    formula = "";
                else if (element == "v" && type == "str")
                    value = "";
            }
            else if (xml.NodeType == XmlNodeType.Text)
            {
                (formula, value) = element == "f" ? (xml.Value, value) : (formula, xml.Value);
            }
            else if (
                xml is { NodeType: XmlNodeType.EndElement, LocalName: "c" }
                && address is not null
                && (type == "e" || (formula is not null && value is null))
            )
            {
                Set(sheet, address, new Cell(value ?? "=" + formula, CellKind.Broken));
            }
        }
    }

    private static void Set(Sheet sheet, string address, Cell cell)
    {
        var column =
            address.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1;
        var row = address.Where(char.IsAsciiDigit).Aggregate(0, (sum, digit) => (sum * 10) + digit - '0') - 1;
        if (column is < 0 or >= Limits.Columns || row is < 0 or >= Limits.Rows)
            return;
        while (sheet.Rows.Count <= row)
            sheet.Rows.Add([]);
        if (column >= sheet.Rows[row].Length)
            sheet.Rows[row] =
            [
                .. sheet.Rows[row],
                .. Enumerable.Repeat(Cell.Empty, column + 1 - sheet.Rows[row].Length),
            ];
        sheet.Rows[row][column] = cell;
    }
}
