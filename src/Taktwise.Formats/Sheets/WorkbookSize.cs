using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Sheets;

/// <summary>Holds a zipped workbook to the limits before it is read: a small file can unpack to a huge one.</summary>
internal static class WorkbookSize
{
    private const int Value = 'v',
        InlineText = ('i' << 8) | 's',
        SharedText = ('s' << 8) | 'i',
        Row = ('r' << 16) | ('o' << 8) | 'w';

    public static LineException TooLarge(string file) =>
        ReadLog.Refusal(
            FaultCode.TooLarge,
            file,
            $"the workbook unpacks to {Limits.Passed(Limits.UnpackedBytes / Limits.Megabyte, "MB")} "
                + $"Copy the line's sheets to a new workbook, or save them as .csv."
        );

    public static void Check(ZipPackage package, string file)
    {
        // A part is never unpacked beyond the length that it declares.
        if (package.Parts.Sum(part => (double)(ulong)part.Length) > Limits.UnpackedBytes)
            throw TooLarge(file);
        var size = new SheetSize(file);
        foreach (
            var part in package.Parts.Where(part =>
                part.Length > Limits.Megabyte && part.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            size.StartSheet();
            using var stream = part.Open();
            Survey(stream, size, file);
        }
    }

    // Counts end tags in the raw bytes, which is ten times as fast as parsing the XML.
    private static void Survey(Stream part, SheetSize size, string file)
    {
        var buffer = new byte[1 << 16];
        var name = 0L;
        var sinceTag = 0;
        var cells = 0;
        var texts = 0;
        var closing = false;
        int count;
        while ((count = part.Read(buffer)) > 0)
        {
            foreach (var letter in buffer.AsSpan(0, count))
            {
                sinceTag++;
                if (letter == '<')
                {
                    sinceTag = 0;
                    closing = false;
                }
                else if (letter == ':' || (letter == '/' && sinceTag == 1))
                {
                    name = 0;
                    closing = closing || letter == '/';
                }
                else if (letter != '>' || !closing)
                {
                    name = (name << 8) | letter;
                }
                else
                {
                    if (name == Row && cells > 0)
                        size.AddRow(cells);
                    cells =
                        name == Row ? 0
                        : name is Value or InlineText ? cells + 1
                        : cells;
                    texts = name == SharedText ? texts + 1 : texts;
                    closing = false;
                }
            }

            if (sinceTag > 4 * Limits.RowLength)
                throw TextSize.TooLong(file);
            if (texts > Limits.Values)
                throw ReadLog.Refusal(
                    FaultCode.TooLarge,
                    file,
                    $"the workbook has {Limits.Passed(Limits.Values, "texts")} "
                        + $"Copy the line's sheets to a new workbook."
                );
        }
    }
}
