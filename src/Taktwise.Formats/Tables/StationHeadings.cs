using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>Finds rows such as "Station 1" that stand above each station's tasks.</summary>
internal static class StationHeadings
{
    /// <summary>Each heading's text by its row; none unless they part the whole table.</summary>
    public static SortedDictionary<int, string> Find(Table table, TimeColumns times)
    {
        if (table.With(Role.CurrentStation).Count > 0 || times.Parts.Exists(part => part.Station is not null))
            return [];
        double Amount(int row) => times.All.Sum(column => NumberText.Guess(table[row, column]) ?? 0);
        string? Heading(int row) =>
            table.Sheet.Rows[row].Where(cell => !cell.IsEmpty && !cell.LooksNumeric).ToList() is [var only]
            && only.Kind == CellKind.Text
            && StationWords.IsCode(only.Text)
            && !Words.Of(only.Text).Exists(Vocabulary.Totals.Contains)
                ? only.Text.TrimEnd(':', ' ')
                : null;

        // Where each station repeats the headers, the first heading stands above them.
        var above = Enumerable.Range(0, table.Top).Where(row => !table.Sheet.IsBlank(row)).TakeLast(1);
        var rows = (Heading(table.Rows[0]) is null ? above.Concat(table.Rows) : table.Rows).ToList();
        if (Heading(rows[0]) is null)
            return [];
        var starts = rows.Index().Where(row => Heading(row.Item) is not null).Select(row => row.Index).ToList();

        // A heading has tasks below it, and no time but their sum.
        bool Heads(int start, int end) =>
            (end > start + 1 || Amount(rows[start]) == 0)
            && (
                Amount(rows[start]) == 0
                || Math.Abs(Amount(rows[start]) - rows[(start + 1)..end].Where(IsWork).Sum(Amount))
                    <= Amount(rows[start]) / 200
            );
        bool IsWork(int row) => table.Body.BinarySearch(row) >= 0;
        return starts.Count > 1 && starts.Zip(starts.Skip(1).Append(rows.Count), Heads).All(heads => heads)
            ? new(starts.ToDictionary(start => rows[start], start => Heading(rows[start])!))
            : [];
    }
}
