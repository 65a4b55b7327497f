namespace Taktwise.Formats.Reading;

/// <summary>Holds a file that is read row by row to the limits on rows, before any row is built.</summary>
internal static class TextSize
{
    public static void Check(ReadOnlySpan<char> text, string file)
    {
        for (var row = 1; !text.IsEmpty; row++)
        {
            var length = text.IndexOfAny('\r', '\n') is >= 0 and var end ? end : text.Length;
            if (row > Limits.Rows)
                throw TooManyRows(file);
            if (length > Limits.RowLength)
                throw TooLong(ReadLog.Row(file, row));
            text = text[Math.Min(text.Length, length + (text[length..] is ['\r', '\n', ..] ? 2 : 1))..];
        }
    }

    public static LineException TooManyRows(FilePlace place) =>
        ReadLog.Refusal(
            FaultCode.TooLarge,
            place,
            $"there are {Limits.Passed(Limits.Rows, "rows")} Delete those that are not part of the line."
        );

    public static LineException TooLong(FilePlace place) =>
        ReadLog.Refusal(
            FaultCode.TooLarge,
            place,
            $"a row has {Limits.Passed(Limits.RowLength, "characters")} Check that this is the right file, "
                + $"with a row for each task."
        );
}
