namespace Taktwise.Cli.Output;

/// <summary>Columns lined up with spaces and never wrapped, for pipes and logs.</summary>
internal static class PlainTable
{
    public static void Write(TextWriter writer, IReadOnlyList<string[]> rows, Func<int, bool> isNumber)
    {
        var widths = rows[0]
            .Select(
                (_, column) =>
                    column == rows[0].Length - 1 && !isNumber(column) ? 0 : rows.Max(row => row[column].Length)
            )
            .ToArray();
        foreach (var row in rows)
            writer.WriteLine(
                string.Join(
                        "  ",
                        row.Select(
                            (cell, column) =>
                                isNumber(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column])
                        )
                    )
                    .TrimEnd()
            );
    }
}
