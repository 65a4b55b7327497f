using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.People;

/// <summary>Finds the workers on a sheet: as a plain list, or as a matrix either way round.</summary>
internal static class PeopleLayout
{
    private const int RowsSearched = 40;
    private const int CellsSearched = 2_000;

    /// <summary>No table, one, or both readings of a matrix that could be either way round.</summary>
    public static List<PeopleTable> Find(Sheet sheet, Subjects subjects)
    {
        var top = ListHeaders(sheet);
        if (top is { } known && IsAllKnown(sheet, known))
            return [new(sheet, known, subjects, isMatrix: false)];
        var canTurn =
            sheet.Rows.Count * (long)sheet.Rows.Select(row => row.Length).DefaultIfEmpty().Max() <= Limits.Values;
        var matrices = new[] { sheet, canTurn ? sheet.Turn() : null }
            .Select(way => way is null ? null : Matrix(way, subjects))
            .OfType<PeopleTable>()
            .ToList();
        if (matrices.Count > 0)
            return [.. matrices.GroupBy(Merit).MaxBy(same => same.Key)!];
        return top is { } row && new PeopleTable(sheet, row, subjects, isMatrix: false) is { IdColumn: not null } list
            ? [list]
            : [];
    }

    private static IEnumerable<int> FirstRows(Sheet sheet) =>
        Enumerable.Range(0, sheet.Rows.Count).Where(row => !sheet.IsBlank(row)).Take(RowsSearched);

    private static IEnumerable<string> Texts(Sheet sheet, int row) =>
        sheet.Rows[row].Take(CellsSearched).Where(cell => !cell.IsEmpty).Select(cell => cell.Text);

    private static bool Identifies(Cell cell) =>
        cell.Kind == CellKind.Text && PeopleWords.Identifies(PeopleWords.FieldOf(cell.Text));

    /// <summary>The row with most headers about workers, of those that have one for who they are.</summary>
    private static int? ListHeaders(Sheet sheet) =>
        FirstRows(sheet)
            .Where(row => sheet.Rows[row].Take(CellsSearched).Any(Identifies))
            .OrderByDescending(row => sheet.Rows[row].Take(CellsSearched).Count(IsHeader))
            .Cast<int?>()
            .FirstOrDefault();

    private static bool IsHeader(Cell cell) =>
        cell.Kind == CellKind.Text && PeopleWords.FieldOf(cell.Text) != WorkerField.None;

    // Headers with a gap under the first are the upper of two rows, of which the lower may be a matrix's.
    private static bool IsAllKnown(Sheet sheet, int top) =>
        Texts(sheet, top).All(PeopleWords.IsLabel)
        && (top + 1 == sheet.Rows.Count || !sheet[top + 1, Array.FindIndex(sheet.Rows[top], Identifies)].IsEmpty);

    private static PeopleTable? Matrix(Sheet sheet, Subjects subjects)
    {
        (int All, int Worded) Hits(int row)
        {
            var hits = Texts(sheet, row).Distinct().Where(text => subjects.Find(text).Length > 0).ToList();
            return (hits.Count, hits.Count(text => text.Any(char.IsLetter)));
        }

        var best = FirstRows(sheet).Where(row => !IsListed(sheet, row)).OrderByDescending(Hits).Take(1).ToList();
        if (best is not [var top] || Hits(top).All == 0 || (sheet.Turned && IsAboutPeople(sheet, top)))
            return null;
        var table = new PeopleTable(sheet, top, subjects, isMatrix: true);
        var marks = table
            .Rows.Take(RowsSearched)
            .SelectMany(row => table.Rated.Keys.Select(column => Marks.Of(sheet[row, column])))
            .Where(mark => mark != Mark.Empty)
            .ToList();

        // Under a header that names people, cells that are no marks are faults to report.
        var isHeaded = !sheet.Turned && Texts(sheet, top).Any(PeopleWords.NamesPerson);
        var isMarked = marks.Count(mark => mark == Mark.Unknown) * 2 <= marks.Count;
        return table is { Rows.Count: > 0, Rated.Count: > 0 } && (isHeaded || isMarked) ? table : null;
    }

    /// <summary>Whether the row is someone's, under a header further up. Its levels may look like task ids.</summary>
    private static bool IsListed(Sheet sheet, int row) =>
        FirstRows(sheet)
            .TakeWhile(above => above < row)
            .Where(above => Texts(sheet, above).Skip(1).Any())
            .SelectMany(above => sheet.Rows[above].Take(RowsSearched).Index().Where(cell => Identifies(cell.Item)))
            .Select(header => sheet[row, header.Index])
            .Any(cell => !cell.IsEmpty && !(cell.Kind == CellKind.Text && PeopleWords.IsKnown(cell.Text)));

    /// <summary>Whether a column that seems to cite tasks is headed as the workers' ids, stations or skills.</summary>
    private static bool IsAboutPeople(Sheet turned, int top)
    {
        var corner = Array.FindIndex(turned.Rows[top], IsHeader);
        if (corner < 0 || turned.Rows[top].Take(corner).Count(cell => !cell.IsEmpty) > 2)
            return false;
        var title = turned[top, corner].Text;
        var beside = FirstRows(turned).Where(row => row != top).Select(row => turned[row, corner].Text).ToList();
        return beside.Exists(PeopleWords.NamesPerson)
            || PeopleWords.FieldOf(title) switch
            {
                WorkerField.Skills => beside.Exists(text => PeopleWords.FieldOf(text) == WorkerField.Name),
                WorkerField.Other => false,
                > WorkerField.Number => true,
                _ => beside.Exists(text =>
                    PeopleWords.FieldOf(text) is >= WorkerField.Pace and <= WorkerField.Pin and not WorkerField.Skills
                ),
            };
    }

    // Where people and tasks are both numbered, the corner decides, and then how well the numbers fit.
    private static (bool, int, int) Merit(PeopleTable table)
    {
        var corner = table.Title(table.IdColumn!.Value);
        var isAnnounced = table.Sheet.Turned
            ? Header.Read(corner.Split('/', '\\')[0]).Role is Role.Task or Role.Equipment or Role.Skill
            : PeopleWords.NamesPerson(corner);
        return (isAnnounced, table.Rated.Count, -table.Unread.Count);
    }
}
