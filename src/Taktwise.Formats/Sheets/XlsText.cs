using System.Text;

namespace Taktwise.Formats.Sheets;

/// <summary>Reads texts from an .xls record, and from the records that continue it.</summary>
internal sealed class XlsText(XlsRecord record, int offset)
{
    private const int Wide = 1,
        Phonetic = 4,
        Rich = 8;

    public bool HasMore => Advance();

    private int Left => record.Body.Count - offset;

    /// <summary>A text in a code page, as before Excel 97. Its length comes first, in so many bytes.</summary>
    public string Bytes(int lengthBytes, Encoding codePage)
    {
        var bytes = new byte[Count(lengthBytes)];
        var length = 0;
        while (length < bytes.Length && Advance())
            bytes[length++] = record.Body[offset++];
        return codePage.GetString(bytes, 0, length);
    }

    /// <summary>A Unicode text, without its fonts and its phonetic guide.</summary>
    public string Unicode(int lengthBytes)
    {
        var length = Count(lengthBytes);
        var flags = length > 0 || Left > 0 ? Count(1) : 0;
        var extra = (flags & Rich) == 0 ? 0 : 4L * Count(2);
        extra += (flags & Phonetic) == 0 ? 0 : (uint)Count(4);
        var text = new StringBuilder();
        while (text.Length < length)
        {
            var width = (flags & Wide) == 0 ? 1 : 2;
            if (Left >= width)
            {
                text.Append((char)Count(width));
                continue;
            }

            // Each record says afresh how wide the letters are.
            offset = record.Body.Count;
            flags = Count(1);
        }

        while (extra > 0 && Advance())
        {
            var passed = (int)Math.Min(extra, Left);
            offset += passed;
            extra -= passed;
        }

        return text.ToString();
    }

    private int Count(int bytes)
    {
        var value = 0;
        for (var i = 0; i < bytes; i++)
            value |= (Advance() ? record.Body[offset++] : throw new InvalidDataException()) << (8 * i);
        return value;
    }

    /// <summary>Moves to the next byte, in whichever record. False if there is none.</summary>
    private bool Advance()
    {
        while (Left <= 0 && record.Continuation is { } rest)
        {
            record = rest;
            offset = 0;
        }

        return Left > 0;
    }
}
