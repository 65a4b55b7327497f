using System.Text;

namespace Taktwise.Formats.Sheets;

/// <summary>Finds the sheets of an .xls workbook, from Excel 2 on, and the texts and formats that they share.</summary>
internal sealed class XlsSheets
{
    private const int Western = 1252;
    private const int StartLength = 20;

    private readonly List<Cell> texts = [];
    private readonly Dictionary<int, NumberFormat> formats = [];
    private readonly List<int> styles = [];
    private readonly List<XlsRecord> listed = [];
    private Encoding? codePage;
    private Encoding? fontsCodePage;

    private XlsSheets(int version) => Version = version;

    /// <summary>The BIFF version: 8 since Excel 97.</summary>
    public int Version { get; }

    public StoredValues Values { get; private set; } = new();

    /// <summary>Reads the workbook's stream of records.</summary>
    public static List<Sheet> Read(byte[] stream, string file)
    {
        var first = XlsRecord.From(stream, 0).First();
        var book = new XlsSheets(VersionOf(first));
        if (book.Version == 4 && first.Word(2) == 0x100)
            throw OtherFiles.Unread("an Excel 4 workbook (.xlw)").Refusal(file);
        stream = XlsProtection.Open(stream, book.Version, file);
        foreach (var record in XlsRecord.From(stream, 0))
            book.Note(record);

        // Before Excel 5, a file was one sheet.
        var entries = first.StartsWorksheet ? [new("Sheet", 0, false)] : book.Worksheets(stream);
        var records = entries
            .Select(entry => entry.Start)
            .Prepend(0)
            .SelectMany(start => XlsRecord.From(stream, start));
        var cells = new XlsCells(book, new(records, book.Version));
        var size = new SheetSize(file);
        return entries.ConvertAll(entry =>
        {
            var sheet = new SheetBuilder(file, entry.Name, size);
            cells.Read(XlsRecord.From(stream, entry.Start), sheet);
            return sheet.Finish(entry.Hidden);
        });
    }

    public Cell SharedText(int index) => texts[index];

    public NumberFormat Format(int id) => formats.GetValueOrDefault(id) ?? (formats[id] = NumberFormat.BuiltIn(id));

    public NumberFormat FormatOfStyle(int style) => style < styles.Count ? Format(styles[style]) : NumberFormat.Plain;

    /// <summary>The text at an offset, whose length comes first, in so many bytes.</summary>
    public string Text(XlsRecord record, int offset, int lengthBytes)
    {
        // Some programs write the old kind of text in a new workbook. It is one byte shorter, having no flags.
        var length = lengthBytes == 1 ? record.Body[offset] : record.Word(offset);
        var isOld = Version < 8 || (record.Body.Count == offset + lengthBytes + length && record.Continuation is null);
        var text = new XlsText(record, offset);
        return isOld
            ? text.Bytes(lengthBytes, codePage ?? fontsCodePage ?? CodePage(Western))
            : text.Unicode(lengthBytes);
    }

    private static int VersionOf(XlsRecord start) =>
        (start.Kind, start.Word(0)) switch
        {
            (XlsKind.Bof2, _) or (XlsKind.Bof, 0x200) => 2,
            (XlsKind.Bof3, _) or (XlsKind.Bof, 0x300) => 3,
            (XlsKind.Bof4, _) or (XlsKind.Bof, 0x400) => 4,
            (_, 0x600) => 8,
            _ => 5,
        };

    private static Encoding CodePage(int number) =>
        number switch
        {
            0x8000 => CodePage(10_000),
            65_001 => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(number) ?? CodePage(Western),
        };

    /// <summary>Some accounting systems name no code page, and only their fonts' character sets tell it.</summary>
    private static Encoding? CodePageOfFont(byte characterSet) =>
        characterSet switch
        {
            128 => CodePage(932),
            129 => CodePage(949),
            134 => CodePage(936),
            136 => CodePage(950),
            161 => CodePage(1253),
            162 => CodePage(1254),
            163 => CodePage(1258),
            177 => CodePage(1255),
            178 => CodePage(1256),
            186 => CodePage(1257),
            204 => CodePage(1251),
            222 => CodePage(874),
            238 => CodePage(1250),
            _ => null,
        };

    // Some programs point past a sheet's first record, and not at it.
    private static int StartOf(byte[] stream, int offset) =>
        XlsRecord.At(stream, offset) is { IsStart: false } ? offset - StartLength : offset;

    /// <summary>The listed sheets, but for charts and macros.</summary>
    private List<Entry> Worksheets(byte[] stream) =>
        [
            .. listed
                .Where(sheet => sheet.Body[5] == 0)
                .Select(sheet => new Entry(
                    Text(sheet, 6, 1),
                    StartOf(stream, sheet.Integer(0)),
                    (sheet.Body[4] & 3) != 0
                ))
                .DistinctBy(sheet => sheet.Start),
        ];

    private void Note(XlsRecord record)
    {
        switch (record.Kind)
        {
            case XlsKind.BoundSheet:
                listed.Add(record);
                break;
            case XlsKind.CodePage:
                codePage = CodePage(record.Word(0));
                break;
            case XlsKind.Font when Version == 5 && record.Body.Count > 12:
                fontsCodePage ??= CodePageOfFont(record.Body[12]);
                break;
            case XlsKind.Date1904:
                Values = new() { From1904 = record.Word(0) == 1 };
                break;
            case XlsKind.Format2:
                formats[formats.Count] = NumberFormat.Of(Text(record, 0, 1));
                break;
            case XlsKind.Format:
                var id = Version < 5 ? formats.Count : record.Word(0);
                formats[id] = NumberFormat.Of(Text(record, 2, Version < 8 ? 1 : 2));
                break;
            case XlsKind.Xf:
                styles.Add(record.Word(2));
                break;
            case XlsKind.Xf3 or XlsKind.Xf4:
                styles.Add(record.Body[1]);
                break;
            case XlsKind.Sst:
                var count = Math.Min((uint)record.Integer(4), Limits.Values);
                var text = new XlsText(record, 8);
                while (texts.Count < count && text.HasMore)
                    texts.Add(CellText.Read(text.Unicode(2)));
                break;
        }
    }

    private sealed record Entry(string Name, int Start, bool Hidden);
}
