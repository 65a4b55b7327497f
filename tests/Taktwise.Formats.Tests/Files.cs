using System.Globalization;
using System.Text;
using ClosedXML.Excel;

namespace Taktwise.Formats.Tests;

/// <summary>Reads text and workbooks that a test spells out.</summary>
internal static class Files
{
    public static LineImport Import(string text, ReadOptions? options = null, string name = "t.csv") =>
        Import(Encoding.UTF8.GetBytes(text), options, name);

    public static LineImport Import(byte[] bytes, ReadOptions? options = null, string name = "t.xlsx") =>
        LineFile.Import(new MemoryStream(bytes), name, options);

    public static string Refusal(string text, ReadOptions? options = null, string name = "t.csv") =>
        Assert.Throws<LineException>(() => Import(text, options, name)).Message;

    public static string Refusal(byte[] bytes, ReadOptions? options = null) =>
        Assert.Throws<LineException>(() => Import(bytes, options)).Message;

    /// <summary>The tasks as "id:time&lt;predecessors", so that one string states a whole reading.</summary>
    public static string Brief(this LineImport import) =>
        string.Join(
            ' ',
            import.Line.Tasks.Select(task =>
                $"{task.Id}:{string.Join('/', import.Line.Mix.Select(model => Numbers.Text(task.Time.For(model.Id))))}{(task.After.Count > 0 ? "<" : "")}{string.Join('+', task.After)}"
            )
        );

    public static Line WrittenAndRead(Line line, string name)
    {
        using var written = new MemoryStream();
        LineFile.Content(line, name)(written);
        return Import(written.ToArray(), name: name).Line;
    }

    public static ReadOptions Column(string role, string name) => new() { Columns = [new(role, name)] };

    /// <summary>Each sheet is its name and then its rows, with bars between the cells.</summary>
    public static byte[] Workbook(string[] sheets, Action<XLWorkbook>? change = null)
    {
        using var workbook = new XLWorkbook();
        foreach (var rows in sheets.Select(sheet => sheet.Split('\n')))
        {
            var sheet = workbook.AddWorksheet(rows[0]);
            for (var row = 1; row < rows.Length; row++)
            {
                foreach (var (column, text) in rows[row].Split('|').Index().Where(cell => cell.Item.Length > 0))
                    sheet.Cell(row, column + 1).Value = double.TryParse(
                        text,
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out var number
                    )
                        ? number
                        : text;
            }
        }

        change?.Invoke(workbook);
        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }
}
