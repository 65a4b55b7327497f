using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Sheets;

/// <summary>Opens a workbook or a text table as sheets.</summary>
internal static class SheetFile
{
    public static bool IsWorkbook(byte[] bytes) =>
        bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, _, 0, 0, ..];

    public static List<Sheet> Read(byte[] bytes, string file, ReadLog log)
    {
        if (IsWorkbook(bytes))
            return ExcelSheets.Read(bytes, file, log);
        var text = UnicodeText.Decode(bytes, log.Options) ?? CodePageText.Decode(bytes, file, log);
        TextSize.Check(text, file);
        string[] others = ["<?xml", "<html", "<!doctype", "<table", "%PDF"];
        if (
            Array.Exists(others, start =>
                text.AsSpan().TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase)
            )
        )
            throw log.Stop(
                FaultCode.WrongFile,
                file,
                $"this is a web page, XML or PDF, not a table. Open it in a spreadsheet program and save it as .xlsx or .csv."
            );
        return [TextSheet.Read(text, file, log)];
    }
}
