using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>
/// Keeps the columns that nothing else reads as the tasks' notes, so that they reach the work sheets.
/// </summary>
internal static class TaskNotes
{
    private static readonly string[] OfResults = ["Station name", "Working side", "Leg", "Start", "Finish"];

    public static List<WorkTask> AddTo(List<WorkTask> tasks, Table table, List<int> rows, ReadLog log)
    {
        var taken = tasks.SelectMany(task => task.Notes.Keys).ToHashSet();
        var columns = table.Columns.FindAll(column =>
            IsNote(table, column) && rows.Exists(row => !table.Sheet.Shown(row, column.Index).IsEmpty)
        );
        var room = Math.Max(0, Limits.NoteHeadings - taken.Count);
        if (columns.Count > room)
            log.Warn(
                table.Place,
                $"a line holds {Numbers.Text(Limits.NoteHeadings)} headings of notes, so those from {columns[room]} "
                    + $"on are left out."
            );
        var headed = new List<(Column Column, string Heading)>();
        foreach (var column in columns.Take(room))
        {
            var heading = column.Header.Role == Role.Note ? column.Subject! : column.Title.ReplaceLineEndings(" ");
            while (string.IsNullOrWhiteSpace(heading) || !taken.Add(heading))
                heading = $"{heading} (column {Sheet.Letter(column.Index)})".Trim();
            headed.Add((column, heading));
            column.Role = Role.Note;
            column.Use = "";
        }

        if (headed.Count == 0)
            return tasks;
        log.Note(
            $"Columns kept as notes for the work sheets: "
                + $"{ReadLog.Some(headed.Select(note => ReadLog.Quote(note.Heading)), 30)}. "
                + $"To drop one, {ReadRemedies.IgnoreColumn(headed[0].Column.Argument)}."
        );
        return
        [
            .. tasks.Zip(rows, (task, row) =>
                task with
                {
                    Notes = headed
                        .Select(note => (note.Heading, Cell: table.Sheet.Shown(row, note.Column.Index)))
                        .Where(note => !note.Cell.IsEmpty)
                        .Select(note => KeyValuePair.Create(note.Heading, note.Cell.Text))
                        .Concat(task.Notes)
                        .ToDictionary(),
                }
            ),
        ];
    }

    private static bool IsNote(Table table, Column column) =>
        column.Use is null
        && (
            column.Role == Role.Note
            || (
                column is { Forced: false, Title.Length: > 0, Role: not (Role.Number or Role.Derived) }
                && !(table.IsOurResult && OfResults.Contains(column.Title))
            )
        );
}
