using static System.Buffers.Binary.BinaryPrimitives;

namespace Taktwise.Formats.Sheets;

/// <summary>The kinds of .xls record that are read, as [MS-XLS] names them. A digit marks an older Excel's.</summary>
internal enum XlsKind
{
    Integer2 = 0x002,
    Number2 = 0x003,
    Label2 = 0x004,
    BoolErr2 = 0x005,
    Formula = 0x006,
    String2 = 0x007,
    Row2 = 0x008,
    Bof2 = 0x009,
    Eof = 0x00A,
    Format2 = 0x01E,
    Date1904 = 0x022,
    FilePass = 0x02F,
    Font = 0x031,
    Continue = 0x03C,
    CodePage = 0x042,
    WriteAccess = 0x05C,
    Uncalced = 0x05E,
    BoundSheet = 0x085,
    MulRk = 0x0BD,
    RString = 0x0D6,
    Xf = 0x0E0,
    MergeCells = 0x0E5,
    Sst = 0x0FC,
    LabelSst = 0x0FD,
    RecalcId = 0x1C1,
    Integer = 0x202,
    Number = 0x203,
    Label = 0x204,
    BoolErr = 0x205,
    Formula3 = 0x206,
    String = 0x207,
    Row = 0x208,
    Bof3 = 0x209,
    Array = 0x221,
    Xf3 = 0x243,
    Rk = 0x27E,
    Formula4 = 0x406,
    Bof4 = 0x409,
    Format = 0x41E,
    Xf4 = 0x443,
    ShrFmla = 0x4BC,
    Bof = 0x809,
}

/// <summary>One record: its kind, and its body within the workbook's stream.</summary>
internal readonly record struct XlsRecord(XlsKind Kind, ArraySegment<byte> Body)
{
    private const int HeaderLength = 4;

    public int End => Body.Offset + Body.Count;

    public bool IsStart => Kind is XlsKind.Bof or XlsKind.Bof2 or XlsKind.Bof3 or XlsKind.Bof4;

    /// <summary>Whether it starts a sheet of cells, and not a chart, macros or the workbook's head.</summary>
    public bool StartsWorksheet => IsStart && Word(2) == 0x10;

    public bool IsFormula => Kind is XlsKind.Formula or XlsKind.Formula3 or XlsKind.Formula4;

    /// <summary>The record that holds the rest of a long body, if there is one.</summary>
    public XlsRecord? Continuation => At(Body.Array!, End) is { Kind: XlsKind.Continue } rest ? rest : null;

    /// <summary>Null at the stream's end.</summary>
    public static XlsRecord? At(byte[] stream, int offset)
    {
        if (offset > stream.Length - HeaderLength)
            return null;
        var kind = (XlsKind)ReadUInt16LittleEndian(stream.AsSpan(offset));
        var length = ReadUInt16LittleEndian(stream.AsSpan(offset + 2));
        return length > stream.Length - HeaderLength - offset
            ? null
            : new(kind, new(stream, offset + HeaderLength, length));
    }

    /// <summary>The records of the workbook's head or of one sheet, without those of the charts within it.</summary>
    public static IEnumerable<XlsRecord> From(byte[] stream, int start)
    {
        var depth = 0;
        for (var next = At(stream, start); next is { } record; next = At(stream, record.End))
        {
            if (depth == 0 && !record.IsStart)
                break;

            // Some programs start the next sheet without ending this one.
            if (depth > 0 && record.StartsWorksheet)
                yield break;
            if (record.IsStart)
                depth++;
            if (depth == 1)
                yield return record;
            if (record.Kind == XlsKind.Eof && --depth == 0)
                yield break;
        }

        // A sheet that is cut short must not pass for one with fewer tasks.
        throw new InvalidDataException();
    }

    public int Word(int offset) => ReadUInt16LittleEndian(Body.AsSpan(offset));

    public int Integer(int offset) => ReadInt32LittleEndian(Body.AsSpan(offset));

    public double Number(int offset) => ReadDoubleLittleEndian(Body.AsSpan(offset));
}
