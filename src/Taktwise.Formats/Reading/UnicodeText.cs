using System.Text;
using System.Text.Unicode;

namespace Taktwise.Formats.Reading;

/// <summary>Decodes the text whose encoding needs no guess.</summary>
internal static class UnicodeText
{
    /// <summary>
    /// The text, or null when it is in a code page or the user names the encoding of an unmarked file.
    /// </summary>
    public static string? Decode(ReadOnlySpan<byte> bytes, ReadOptions options)
    {
        var text = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true).GetString(bytes),
            [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            [0xEF, 0xBB, 0xBF, ..] when Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
            _ when options.Encoding is not null => null,
            _ when UnmarkedUtf16(bytes) is { } encoding => encoding.GetString(bytes),
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : null,
        };
        return text is null ? null : Tidy(text);
    }

    /// <summary>Drops byte-order marks, and the padding or end-of-file mark that old programs add.</summary>
    public static string Tidy(string text) => text.TrimStart('\uFEFF').TrimEnd('\0', '\u001A');

    // Digits and separators put a zero in every other byte.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var even = 0;
        var odd = 0;
        var pairs = Math.Min(bytes.Length, 2000) / 2;
        for (var i = 0; i < pairs; i++)
        {
            even = even + (bytes[2 * i] == 0 ? 1 : 0);
            odd = odd + (bytes[(2 * i) + 1] == 0 ? 1 : 0);
        }
        return odd > pairs / 4 && even < odd / 4 ? Encoding.Unicode
            : even > pairs / 4 && odd < even / 4 ? Encoding.BigEndianUnicode
            : null;
    }
}
