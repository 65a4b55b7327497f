using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.People;

/// <summary>The signs that tell a sheet of workers from the other sheets that look like one.</summary>
internal static class SheetSigns
{
    private const int TitleRows = 5;

    /// <summary>Whether the sheet is one of the two that Taktwise writes.</summary>
    public static bool IsAsWritten(Sheet sheet) =>
        sheet.Name is "Workers" or "Own times"
        && sheet.Rows.Take(TitleRows).Any(row => row is [{ Text: "Worker" }, ..]);

    /// <summary>Whether the sheet's name or title speaks of skills.</summary>
    public static bool IsAnnounced(Sheet sheet) => Captions(sheet).Exists(PeopleWords.NamesSkills);

    /// <summary>Whether a sheet that could pass for a precedence matrix has people along one side.</summary>
    public static bool RatesPeople(Sheet sheet, Table tasks)
    {
        var keys = tasks.With(Role.Id, Role.Task, Role.Number, Role.Name).SelectMany(tasks.Filled);
        var subjects = new Subjects(new() { Tasks = [.. keys.Select(cell => new WorkTask(cell.Text, 0))] });
        return PeopleLayout.Find(sheet, subjects) is [{ Rated.Count: > 0 } table]
            && (
                HasPersonHeader(table)
                || (
                    table.Rows.Count > 1
                    && table.Rows.TrueForAll(row =>
                        table.Id(row).Any(char.IsLetter)
                        && subjects.Find(table.Id(row)).Length == 0
                        && !PeopleWords.IsKnown(table.Id(row))
                    )
                    && table.Rows.Exists(row =>
                        table.Rated.Keys.Any(column =>
                            Marks.Of(table.Sheet[row, column]) is CellMark.Yes or CellMark.Cross or CellMark.Level
                        )
                    )
                )
            );
    }

    /// <summary>The sheet's name, and the cells that stand alone above its table.</summary>
    public static List<string> Captions(Sheet sheet) =>
        [
            sheet.Name ?? Path.GetFileNameWithoutExtension(sheet.File),
            .. sheet
                .Rows.Take(TitleRows)
                .Select(row => row.Where(cell => !cell.IsEmpty).ToList())
                .TakeWhile(cells => cells.Count < 2)
                .SelectMany(cells => cells.Select(cell => cell.Text))
                .Where(text => text.Length <= 100),
        ];

    public static bool HasPersonHeader(PeopleTable table) =>
        table.Sheet.Turned
            ? table.Rows.TrueForAll(row => Words.Of(table.Id(row)) is [var word, _] && PeopleWords.NamesPerson(word))
            : table.Sheet.Rows[table.Top].Any(cell => PeopleWords.NamesPerson(cell.Text))
                || PeopleWords.NamesPerson(table.Title(table.IdColumn!.Value));

    /// <summary>Whether each task is marked once at most, as it is on a sheet of who does what today.</summary>
    public static bool IsAssignment(PeopleTable table) =>
        table.Rated.Keys.All(column =>
            table.Rows.Count(row =>
                table.Sheet[row, column] is var cell && Marks.Of(cell) > CellMark.No && cell.Text != "0"
            ) < 2
        );

    /// <summary>Whether the would-be people are readings or stations, such as "Obs 1" and "Obs 2".</summary>
    public static bool IsStudy(PeopleTable table) =>
        table.Sheet.Turned
        && table.Rows.TrueForAll(row => HeaderSeries.Numbered(table.Id(row)) is { Stem: not ("w" or "p") });

    // Beside times, an efficiency is a measure of today's balance.
    public static bool IsRoster(PeopleTable table) =>
        table.Details.Any(field => field != WorkerField.Station)
        && !HasStrayMarks(table)
        && !table.Unread.Exists(column =>
            Header.Read(table.Title(column)).Role is Role.Time or Role.OverallTime or Role.Derived
        );

    public static bool HasStrayMarks(PeopleTable table) =>
        table.Unread.Count(column =>
            !PeopleWords.IsLabel(table.Title(column))
            && table.Rows.TrueForAll(row => Marks.Of(table.Sheet[row, column]) != CellMark.Unknown)
        ) > 1
        || table.Unread.Exists(column => Header.Read(table.Title(column)).Role == Role.Predecessors);
}
