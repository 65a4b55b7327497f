using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.Precedence;

/// <summary>The precedence of a table's tasks as it is gathered, with the cell that gave each arc.</summary>
internal sealed class Arcs(List<string> ids, IdLists lists, ReadLog log)
{
    private readonly Dictionary<(int From, int To), (Sheet Sheet, int Row, int Column)> sources = [];
    private readonly List<int>[] predecessors = [.. ids.Select(_ => new List<int>())];
    private int given;

    public IdLists Lists => lists;

    public int Count => sources.Count;

    public List<string> After(int task) => predecessors[task].ConvertAll(other => ids[other]);

    public void Add(int from, int to, Sheet sheet, int row, int column)
    {
        if (sources.TryAdd((from, to), (sheet, row, column)))
            predecessors[to].Add(from);

        // Repeats take time too, and a table may well give each arc from both its ends.
        if (sources.Count > Limits.Arcs || ++given > 4 * Limits.Arcs)
            throw log.Stop(sheet.Place(row, column), LineSize.TooManyArcs);
    }

    /// <summary>The tasks that a cell names; its fault or warning is logged.</summary>
    public List<int> Read(Table table, int row, Column column, Predicate<int>? likely = null, string about = "")
    {
        var list = lists.Read(table.Sheet.Shown(row, column.Index), likely);
        if (list.Fault is { } fault)
            log.Error(fault.Kind, table.PlaceOf(row, column), $"{about}{fault.Text}");
        else if (list.Warning is { } warning)
            log.Warn(table.PlaceOf(row, column), warning);
        return list.Tasks;
    }

    /// <summary>Reads a matrix in which a mark in row i, column j puts i before j.</summary>
    public void ReadMatrix(Table table, IEnumerable<(int Row, int Task)> rows, List<Column> columns)
    {
        var targets = columns.ConvertAll(column => lists.Find(column.Title));
        foreach (var (row, task) in rows)
        {
            foreach (var (column, target) in columns.Zip(targets))
            {
                var mark = table[row, column].Text.ToUpperInvariant();
                if (
                    target == task
                    || mark is "" or "0" or "0.0" or "0,0" or "-" or "–" or "." or "FALSE" or "NO" or "N"
                )
                    continue;
                if (target is not { } other)
                    log.Error(
                        FaultCode.UnknownTask,
                        table.PlaceOf(row, column),
                        $"there is no task {column:task}. Correct the header, or add the task."
                    );
                else if (mark is "1" or "1.0" or "1,0" or "+1" or "X" or "TRUE" or "YES" or "Y" or "✓" or "●")
                    Add(task, other, table.Sheet, row, column.Index);
                else if (mark == "-1")
                    Add(other, task, table.Sheet, row, column.Index);
                else
                    log.Error(
                        FaultCode.BadArc,
                        table.PlaceOf(row, column),
                        $"the precedence matrix has {ReadLog.Given(table[row, column].Text)}. "
                            + $"Put 1 where the row's task comes before the column's, and 0 or nothing elsewhere."
                            + $"{(table[row, column].LooksNumeric ? " " + Setups.SetupSheets.HowToName : "")}"
                    );
            }
        }

        log.Note(
            $"Precedence matrix of {Numbers.Count(columns.Count, "column")}: a mark in row i, column j puts i before j."
        );
        if (sources.Count > 1 && sources.Keys.All(arc => arc.From > arc.To))
            log.Warn(
                table.Place,
                $"every mark of the matrix puts a task before one that is listed above it. "
                    + $"If the rows list predecessors, transpose the matrix."
            );
    }

    /// <summary>The cells of the arcs among these tasks, such as those of a loop.</summary>
    public FilePlace? Locate(IReadOnlyList<int> tasks)
    {
        var among = tasks.ToHashSet();
        var cells = tasks
            .SelectMany(to => predecessors[to].Where(among.Contains).Select(from => sources[(from, to)]))
            .ToList();
        return cells.Count == 0
            ? null
            : FilePlace.Join(
                cells
                    .GroupBy(cell => cell.Sheet)
                    .Select(sheet =>
                        sheet.Key.Place(
                            sheet.Select(cell => cell.Row).Order(),
                            sheet.DistinctBy(cell => cell.Column).Count() == 1 ? sheet.First().Column : null
                        )
                    )
            );
    }
}
