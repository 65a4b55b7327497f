using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Sheets;

/// <summary>A sound file that is not read: what it is, and how to get a table from it.</summary>
internal sealed record OtherFile(string Cause, string Mend, FaultCode Code = FaultCode.WrongFile)
{
    public LineException Refusal(string file) => ReadLog.Refusal(Code, file, $"{Cause}. {Mend}.");
}

/// <summary>Knows the files that people send in place of a workbook, so that none is called damaged.</summary>
internal static class OtherFiles
{
    private const string Resave = "Open it in a spreadsheet program and save it as .xlsx";
    private const string CopyTable = "Copy its table into a spreadsheet and save that as .xlsx or .csv";

    public static OtherFile Password =>
        new("the workbook has a password", "Save a copy without one", FaultCode.FileUnreadable);

    public static OtherFile OldProtection =>
        new("the workbook is protected in the manner of Excel 95", Resave, FaultCode.FileUnreadable);

    private static OtherFile Archive =>
        new("this is a compressed archive, not a workbook", "Unpack it, and give the file that has the tasks");

    private static OtherFile Word => Document("a Word document");

    private static OtherFile Slides => Document("a presentation");

    private static OtherFile Drawing => Document("a drawing");

    /// <summary>By the first bytes.</summary>
    public static OtherFile? Of(ReadOnlySpan<byte> bytes)
    {
        if (bytes.TrimStart(" \r\n"u8).StartsWith("%PDF"u8))
            return new("this is a PDF, not a workbook", "Ask for the workbook that it was made from");
        if (bytes.StartsWith("{\\rtf"u8))
            return Document("a rich text document");
        if (bytes.StartsWith("SQLite format 3\0"u8) || bytes.StartsWith("\0\u0001\0\0Standard "u8))
            return new("this is a database, not a workbook", "Export its table of tasks as .xlsx or .csv");
        return bytes switch
        {
            [0x89, 0x50, 0x4E, 0x47, ..] or [0xFF, 0xD8, 0xFF, ..] or [0x47, 0x49, 0x46, 0x38, _, 0x61, ..] => new(
                "this is a picture, not a workbook",
                "Ask for the workbook that it shows, or type its table into a spreadsheet"
            ),

            // An empty zip, gzip, 7-Zip and RAR.
            [0x50, 0x4B, 5, 6, ..]
            or [0x1F, 0x8B, 8, ..]
            or [0x37, 0x7A, 0xBC, 0xAF, ..]
            or [0x52, 0x61, 0x72, 0x21, 0x1A, ..] => Archive,
            [0, 0, 2, 0, 4 or 5 or 6, 4, ..] or [0, 0, 0x1A, 0, _, 0x10, ..] => Unread("a Lotus 1-2-3 workbook"),
            _ when bytes.StartsWith("MIME-Version:"u8) => Unread("a web page in one file (MHTML)"),
            _ => Markup.Of(bytes) switch
            {
                MarkupKind.WebPage => Unread("a web page (HTML)"),
                MarkupKind.OtherXml => new("this is XML, but not a workbook", "Export the tasks as .xlsx or .csv"),
                _ => null,
            },
        };
    }

    /// <summary>A zip that has no .xlsx workbook. Null if it is an .ods workbook, or what is left of one.</summary>
    public static OtherFile? Of(ZipPackage package)
    {
        if (package.HasUnder("xl/workbook.bin"))
            return Unread("a binary Excel workbook (.xlsb)");
        if (package.HasUnder("word/document"))
            return Word;
        if (package.HasUnder("ppt/presentation"))
            return Slides;
        if (package.HasUnder("visio/document"))
            return Drawing;
        if (package.Parts.Any(part => part.Name is "Document.iwa" or "Index.zip" or "buildVersionHistory.plist"))
            return new(
                "this is a file of Apple's Numbers, Pages or Keynote, which is not read",
                "In Numbers, choose File > Export To > Excel"
            );
        var type = package.Start("mimetype");
        bool Is(string kind) => type.Contains(kind, StringComparison.Ordinal);
        if (Is("opendocument.text"))
            return Document("a text document");
        if (Is("opendocument.presentation"))
            return Slides;
        if (Is("opendocument.graphics"))
            return Drawing;
        if (Is("sun.xml.calc"))
            return Unread("an OpenOffice.org 1 workbook (.sxc)");
        if (package.Start("META-INF/manifest.xml").Contains("encryption-data", StringComparison.Ordinal))
            return Password;
        if (Is("opendocument.spreadsheet") || package.HasUnder("xl/") || (type == "" && package.Has("content.xml")))
            return null;
        return type != "" || package.Has("[Content_Types].xml") ? Document("a document of another program") : Archive;
    }

    /// <summary>A compound file that has no workbook that can be opened.</summary>
    public static OtherFile Of(CompoundFile compound)
    {
        if (IsRestricted(compound))
            return new(
                "the file is encrypted by a sensitivity label or rights management",
                "Ask its owner for a copy that is not",
                FaultCode.FileUnreadable
            );
        if (compound.Has("EncryptedPackage"))
            return Password;
        if (compound.Has("WordDocument"))
            return Word;
        if (compound.Has("PowerPoint Document"))
            return Slides;
        if (compound.Has("VisioDocument"))
            return Drawing;
        return compound.Has("__properties_version1.0")
            ? new("this is an Outlook message, not a workbook", "Save its attachment, and give that")
            : Document("a document of another program");
    }

    /// <summary>Under rights management, the only readable sheet of an .xls workbook is a notice.</summary>
    public static bool IsRestricted(CompoundFile compound) =>
        compound.HasAnywhere("DRMEncryptedDataSpace") || compound.Has("\tDRMContent");

    public static OtherFile Unread(string kind) => new($"this is {kind}, which is not read", Resave);

    private static OtherFile Document(string kind) => new($"this is {kind}, not a workbook", CopyTable);
}
