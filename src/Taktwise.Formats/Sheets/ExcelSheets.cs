using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Sheets;

/// <summary>Reads the saved values of an .xlsx or .xls workbook.</summary>
internal static partial class ExcelSheets
{
    private const int LargestMerge = 20_000;
    private const double Largest = 1e27;

    public static List<Sheet> Read(byte[] bytes, string file, ReadLog log)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (bytes[0] == 'P')
                WorkbookSize.Check(bytes, file);
            var size = new SheetSize(file);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var sheets = new List<Sheet>();
            while (sheets.Count < reader.ResultsCount)
            {
                sheets.Add(ReadSheet(reader, file, size));
                reader.NextResult();
            }

            if (sheets.Count == 0)
                throw new InvalidDataException();
            if (bytes[0] == 'P')
                BrokenCells.Mark(bytes, sheets);
            return [.. sheets.Select(TextSheet.Unpack)];
        }
        catch (InvalidPasswordException)
        {
            throw log.Stop(FaultCode.FileUnreadable, file, $"the workbook has a password. Save a copy without one.");
        }
        catch (Exception failure) when (failure is not LineException)
        {
            // A damaged workbook fails in the zip, XML or record layer, each with exceptions of its own.
            throw log.Stop(
                FaultCode.WrongFile,
                file,
                $"this is not an .xlsx or .xls workbook, or it is damaged. Open it in a spreadsheet program and save it as .xlsx."
            );
        }
    }

    private static Sheet ReadSheet(IExcelDataReader reader, string file, SheetSize size)
    {
        var sheet = new Sheet(file, [])
        {
            Name = reader.Name ?? "",
            Hidden = reader.VisibleState is "hidden" or "veryhidden",
        };
        var numbers = new CellPool<double>(number => Cell.Of((decimal)number));
        size.StartSheet(sheet.Title, reader.RowCount, reader.FieldCount);
        while (reader.Read())
        {
            if (sheet.Rows.Count == Limits.Rows)
                throw TextSize.TooManyRows(sheet.Title);
            var width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1))
                width--;
            var cells = width == 0 ? [] : new Cell[width];
            for (var column = 0; column < width; column++)
                cells[column] =
                    reader.GetValue(column) is double number && Math.Abs(number) < Largest
                        ? numbers.Of(number)
                        : ReadCell(reader, column);
            if (reader.RowHeight == 0 && width > 0)
                sheet.HiddenRows.Add(sheet.Rows.Count);
            sheet.Rows.Add(size.Add(cells));
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            var covered = (range.ToRow + 1L - range.FromRow) * (range.ToColumn + 1L - range.FromColumn);
            if (covered is < 1 or > LargestMerge || range.ToRow >= Limits.Rows || range.ToColumn >= Limits.Columns)
                continue;
            size.AddMerged(covered);
            for (var row = range.FromRow; row <= range.ToRow; row++)
            {
                for (var column = range.FromColumn; column <= range.ToColumn; column++)
                    sheet.Merged[(row, column)] = sheet[range.FromRow, range.FromColumn];
            }
        }

        return sheet;
    }

    private static Cell ReadCell(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => Cell.Empty,
            string text => CellText.Read(text),
            int number => Cell.Of(number),
            TimeSpan span => Clock(span, Format(reader, column)),
            DateTime date when Format(reader, column) is var format && IsClock(format, date) => Clock(
                date.TimeOfDay,
                format
            ),
            DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date),
            var other => new(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
        };

    private static string Format(IExcelDataReader reader, int column) =>
        Literals().Replace(reader.GetNumberFormatString(column) ?? "", "").ToLowerInvariant();

    // A duration has no day, so it falls on the first day of the workbook's calendar.
    private static bool IsClock(string format, DateTime date) =>
        format.AsSpan().ContainsAny("hs:") && (date.Year < 1900 || date is { Year: 1900 or 1904, DayOfYear: 1 });

    // The text has two parts only where the sheet shows hours and minutes, which people type for minutes and seconds.
    private static Cell Clock(TimeSpan span, string format)
    {
        var seconds = Math.Round((decimal)span.Ticks / TimeSpan.TicksPerSecond, 3);
        var text = string.Create(CultureInfo.InvariantCulture, $"{(int)span.TotalHours}:{span.Minutes:00}");
        return new(
            format.Contains('s') || seconds % 60 != 0
                ? string.Create(CultureInfo.InvariantCulture, $"{text}:{seconds % 60:00.###}")
                : text,
            CellKind.Clock,
            seconds
        );
    }

    [GeneratedRegex("\"[^\"]*\"|\\[\\$[^\\]]*\\]|\\\\.")]
    private static partial Regex Literals();
}
