using System.Buffers;
using System.Text;
using Taktwise.Formats.Headers;
using UtfUnknown;

namespace Taktwise.Formats.Reading;

/// <summary>
/// Decodes text in the encoding that the user names, or else in the likeliest code page, with a warning.
/// </summary>
internal static class CodePageText
{
    private const int SampleBytes = 1 << 16;

    // Western, Turkish, Japanese, Chinese, Korean, traditional Chinese, DOS and Macintosh.
    private static readonly int[] Usual = [1252, 1254, 932, 936, 949, 950, 850, 10000];

    public static string Decode(byte[] bytes, string file, ReadLog log)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (bytes is [0xEF, 0xBB, 0xBF, ..])
            bytes = bytes[3..];
        if (log.Options.Encoding is { } name)
            return Strictly(bytes, Named(name, file, log))
                ?? throw log.Stop(
                    FaultCode.BadEncoding,
                    file,
                    $"the text is not in the encoding {name}. {ReadRemedies.ChangeEncoding}."
                );
        if (bytes.Contains((byte)0))
            return Encoding.Latin1.GetString(bytes);
        if (MostlyUtf8(bytes) is { } patched)
        {
            log.Warn(
                file,
                $"the text is UTF-8 with stray bytes, which were read as windows-1252. Check its accented letters."
            );
            return patched;
        }

        // Known header words are better evidence than letter statistics, which need more text than most tables have.
        var from = Math.Max(0, bytes.AsSpan().IndexOfAnyInRange((byte)0x80, byte.MaxValue) - (SampleBytes / 2));
        var sample = bytes[from..Math.Min(bytes.Length, from + SampleBytes)];
        var detected =
            CharsetDetector.DetectFromBytes(sample).Detected is { Confidence: > 0.4f, Encoding: { } found }
            && HasForeignWords(sample)
                ? found.CodePage
                : Usual[0];
        var (page, text) = Usual
            .Prepend(detected)
            .Distinct()
            .OrderByDescending(page =>
                Plausibility(Encoding.GetEncoding(page).GetString(bytes, 0, Math.Min(bytes.Length, SampleBytes)))
            )
            .Select(page => (Page: page, Text: Strictly(bytes, page)))
            .First(reading => reading.Text is not null);
        log.Warn(
            file,
            $"the text is not Unicode and was read as {Encoding.GetEncoding(page).WebName}. "
                + $"If its letters look wrong, {ReadRemedies.NameEncoding}."
        );
        return text!;
    }

    // Rows pasted in from an older file leave a few bytes of a code page among valid UTF-8.
    private static string? MostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var valid = 0;
        var stray = 0;
        var rest = bytes;
        while (rest.IndexOfAnyInRange((byte)0x80, byte.MaxValue) is >= 0 and var start)
        {
            var decoded = Rune.DecodeFromUtf8(rest[start..], out _, out var length) == OperationStatus.Done;
            (valid, stray) = decoded ? (valid + 1, stray) : (valid, stray + 1);
            rest = rest[(start + length)..];
        }

        if (valid <= 2 * stray)
            return null;
        var text = new char[bytes.Length];
        var written = 0;
        for (int length; !bytes.IsEmpty; bytes = bytes[length..])
        {
            written +=
                Rune.DecodeFromUtf8(bytes, out var rune, out length) == OperationStatus.Done
                    ? rune.EncodeToUtf16(text.AsSpan(written))
                    : Encoding.GetEncoding(Usual[0]).GetChars(bytes[..length], text.AsSpan(written));
        }

        return UnicodeText.Tidy(new string(text, 0, written));
    }

    // Western text has single accented letters; other scripts fill whole words with high bytes.
    private static bool HasForeignWords(byte[] bytes) =>
        Enumerable.Range(2, Math.Max(0, bytes.Length - 2)).Any(i => (bytes[i] & bytes[i - 1] & bytes[i - 2]) >= 0x80);

    private static (int KnownWords, int Oddities) Plausibility(string text)
    {
        var sample = text[..Math.Min(text.Length, 4000)];
        var known = sample
            .Split(['\t', ';', ',', '|', '\r', '\n'])
            .Count(cell => cell.Any(letter => letter > 127 && char.IsLetter(letter)) && Header.Read(cell).Exact);
        return (
            known,
            -sample.Count(letter => letter is (>= '\u0080' and <= '\u009F') or (>= '\uE000' and <= '\uF8FF'))
        );
    }

    private static int Named(string name, string file, ReadLog log)
    {
        var bare = name.Trim().ToLowerInvariant();
        try
        {
            return int.TryParse(bare.StartsWith("cp", StringComparison.Ordinal) ? bare[2..] : bare, out var page)
                ? Encoding.GetEncoding(page).CodePage
                : Encoding
                    .GetEncoding(
                        bare switch
                        {
                            "utf8" => "utf-8",
                            "utf16" => "utf-16",
                            "latin-1" => "latin1",
                            _ => bare,
                        }
                    )
                    .CodePage;
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw log.Stop(
                FaultCode.BadOption,
                file,
                $"the encoding {ReadLog.Given(name)} is unknown. "
                    + $"Give {ReadRemedies.Correct(ReadRemedies.Encoding)} a name such as utf-8, "
                    + $"windows-1252 or shift_jis."
            );
        }
    }

    private static string? Strictly(byte[] bytes, int page)
    {
        try
        {
            return UnicodeText.Tidy(
                Encoding
                    .GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                    .GetString(bytes)
            );
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }
}
