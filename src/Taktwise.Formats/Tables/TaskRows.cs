using Taktwise.Formats.Headers;
using Taktwise.Formats.Precedence;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>
/// Tells a table's tasks from its headings, totals and footer. A row in doubt is a task, so that its fault is reported.
/// </summary>
internal sealed class TaskRows
{
    private readonly Table table;
    private readonly KeyColumns keys;
    private readonly TimeColumns times;
    private readonly List<Column> links;
    private readonly HashSet<string> shapes;
    private readonly HashSet<int> categorySums;
    private readonly int longestCode;

    // The first blank row below the rows that are surely tasks, and the last timed row that has no label such as
    // "Average".
    private readonly int gap,
        lastOrdinary;

    public TaskRows(
        Table table,
        ColumnEvidence evidence,
        KeyColumns keys,
        TimeColumns times,
        List<Cell> references,
        bool ours,
        ReadLog log
    )
    {
        this.table = table;
        this.keys = keys;
        this.times = times;
        categorySums = evidence.CategorySums;
        links = table.With(Role.Predecessors, Role.Successors);
        Headings = ours ? [] : StationHeadings.Find(table, times);
        var ids = table
            .Body.Where(row => IsTimed(row) && !Headings.ContainsKey(row))
            .Select(row => Lead(row).Text)
            .Where(id => id.Length > 0)
            .ToList();
        var codes = ids.FindAll(IsCode);
        shapes = codes.Count * 2 >= ids.Count ? [.. codes.Select(Shape)] : [];
        longestCode = codes.Select(code => code.Length).DefaultIfEmpty().Max();

        if (times.Parts is [{ Names: not null }, ..])
        {
            Tasks = table.Rows.FindAll(row =>
                IsTimed(row) && times.Parts.Exists(part => TimeParts.IsListed(table, part, row))
            );
            Totals = [];
            return;
        }

        var cited = new Lazy<HashSet<int>>(() => CitedRows(references));
        var labelled = table.Rows.Where(IsTotal).ToHashSet();
        var sums = new TotalRows(
            table,
            keys,
            times,
            row => Lead(row).Kind == CellKind.Exact || IsLinked(row) || cited.Value.Contains(row),
            row => shapes.Count == 0 || HasCode(row),
            references.Exists(cell => !Vocabulary.IsNothing(cell.Text)),
            log
        );
        var timed = table.Rows.FindAll(row => IsTimed(row) && !IsSummary(row) && !Headings.ContainsKey(row));
        Totals = [.. labelled.Union(sums.Find(timed, labelled, ours)).Order()];
        var totals = Totals.ToHashSet();
        var last = table.Rows.LastOrDefault(
            row => !totals.Contains(row) && IsTimed(row) && (HasCode(row) || IsLinked(row)),
            -1
        );
        var footer = Totals.FirstOrDefault(
            row => row > last && row > timed.FirstOrDefault() && !IsSubtotal(row) && (last >= 0 || Totals.Count == 1),
            int.MaxValue
        );
        gap = Enumerable
            .Range(last + 1, table.End - last - 1)
            .FirstOrDefault(row => last >= 0 && table.Sheet.IsBlank(row), int.MaxValue);
        lastOrdinary = table.Rows.LastOrDefault(
            row => row < footer && IsTimed(row) && !totals.Contains(row) && !IsSummary(row),
            -1
        );
        var skipped = new List<int>();
        foreach (
            var row in table.Rows.Where(row =>
                !Lead(row).IsEmpty || Label(row).Length > 0 || times.All.Exists(column => !table[row, column].IsEmpty)
            )
        )
        {
            if (Headings.ContainsKey(row))
                continue;
            if (totals.Contains(row))
            {
                skipped.Add(row);
            }
            else if (times.Models.Count > 0 && IsLabelled(row, Vocabulary.Demands) && !IsLinked(row))
            {
                Demand = row;
            }
            else if (IsTask(row, row > footer, row > last))
            {
                Tasks.Add(row);
                if (row > gap && IsTimed(row))
                    log.Warn(
                        table.Sheet.Place(row),
                        $"{ReadLog.Quote(Label(row))} stands apart from the other rows, "
                            + $"and is read as a task. If it is none, move it to another sheet."
                    );
            }
            else
            {
                skipped.Add(row);
                if (IsTimed(row) && !IsSummary(row))
                    log.Warn(
                        table.Sheet.Place(row),
                        $"{ReadLog.Quote(Label(row))} has a time, but is not read as a task. "
                            + $"If it is one, give it an id and move it up among the others."
                    );
            }
        }

        if (table.Score == 0 && !times.All[0].Forced)
            RefuseUnexplained(skipped, log);
        if (skipped.Count > 0)
            log.Note(
                $"Rows that are not tasks: "
                    + $"{ReadLog.Some(skipped.Select(row => $"{table.Sheet.RowName(row)} {ReadLog.Quote(Label(row))}"))}."
            );
        if (Tasks.FindAll(table.Sheet.HiddenRows.Contains) is { Count: > 0 } hidden)
            log.Warn(
                table.Sheet.Place(hidden),
                $"hidden or filtered rows are read as tasks. Delete them if they are not."
            );
    }

    public List<int> Tasks { get; } = [];

    public List<int> Totals { get; }

    /// <summary>The rows that name the station of the tasks below them.</summary>
    public SortedDictionary<int, string> Headings { get; }

    /// <summary>The row that gives each model's demand under its times.</summary>
    public int? Demand { get; }

    /// <summary>Whether an id, written bare, could be taken for the label of a row that is not a task.</summary>
    public static bool ReadsAsLabel(string id) =>
        id.StartsWith('#')
        || id.StartsWith("//", StringComparison.Ordinal)
        || id.Contains(':')
        || !id.Any(char.IsLetterOrDigit)
        || Words.Of(id).Exists(Vocabulary.Totals.Contains)
        || new[] { Vocabulary.Totals, Vocabulary.Demands, Vocabulary.CycleTimes, Vocabulary.Summaries }.Any(labels =>
            labels.Contains(Bare(id))
        );

    private static string Bare(string label) => Words.Key(label.Split('(', '[')[0]);

    private static bool IsCode(string id) =>
        id.Length <= 2 || (id.Length <= 16 && id.Any(char.IsDigit) && id.Count(' ') <= 1);

    // "OP12" and "OP7" have one shape, as have "A" and "AB".
    private static string Shape(string id)
    {
        var kinds = id.Select(letter =>
                char.IsDigit(letter) ? '9'
                : char.IsLetter(letter) ? 'a'
                : letter
            )
            .ToList();
        return string.Concat(kinds.Where((kind, index) => index == 0 || kind != kinds[index - 1]));
    }

    // With no header to go by, a reading that leaves rows of numbers over is likely wrong.
    private void RefuseUnexplained(List<int> skipped, ReadLog log)
    {
        bool IsCount(Cell[] cells) =>
            cells.Where(cell => !cell.IsEmpty).ToList() is [var only] && only.Text == Numbers.Text(Tasks.Count);
        bool IsLone(int row) => table.Sheet.Rows[row].Count(cell => !cell.IsEmpty) == 1;

        // A list of single numbers below wider rows is another list.
        var trailing =
            table.HasHeader || Tasks.Count == 0 || IsLone(Tasks[0]) ? [] : Enumerable.Reverse(Tasks).TakeWhile(IsLone);
        var unexplained = Enumerable
            .Range(0, table.Top)
            .Concat(trailing.Reverse())
            .Concat(table.Rows.Except(Tasks).Except(Totals).Where(row => skipped.Contains(row) || Lead(row).IsEmpty))
            .Where(row =>
                table.Sheet.Rows[row] is var cells
                && Array.Find(cells, cell => !cell.IsEmpty) is { LooksNumeric: true }
                && !IsCount(cells)
            )
            .ToList();
        if (unexplained.Count > 0)
            throw log.Stop(
                FaultCode.StrayCells,
                table.Sheet.Place(unexplained),
                $"no header is known, and these numbers do not fit the table that the other rows make. "
                    + $"Put the tasks under the headers Task, Time and Predecessors, and anything else in another file."
            );
    }

    private HashSet<int> CitedRows(List<Cell> references)
    {
        var lists = new IdLists([
            .. table.Body.Select(
                (row, index) => (keys.Cited ?? keys.Id) is { } key ? table[row, key].Text : Numbers.Text(index + 1)
            ),
        ]);
        return [.. references.SelectMany(cell => lists.Read(cell).Tasks).Select(task => table.Body[task])];
    }

    // The total of one station has further stations below it.
    private bool IsSubtotal(int row) =>
        Headings.Keys.Any(heading => heading > row)
        || table
            .With(Role.CurrentStation)
            .Exists(column =>
                table.Rows.Exists(below =>
                    below > row
                    && IsTimed(below)
                    && !table[below, column].IsEmpty
                    && !Lead(below).IsEmpty
                    && !Totals.Contains(below)
                )
            );

    private bool IsTask(int row, bool inFooter, bool belowTheTasks)
    {
        if (IsSpare(row))
            return false;
        if (Lead(row).Kind == CellKind.Exact || HasCode(row))
            return true;
        var label = Label(row);
        if (
            inFooter
            || label.StartsWith("# ", StringComparison.Ordinal)
            || label.StartsWith("//", StringComparison.Ordinal)
            || (label.StartsWith('#') && !IsTimed(row))
        )
            return false;
        if (
            categorySums.Contains(row)
            || (IsSummary(row) && !IsLinked(row) && times.Parts.Exists(part => part.Station is not null))
        )
            return false;
        var apart = row > gap || (row > table.First && table.Sheet.IsBlank(row - 1));
        if (IsSummary(row) && !IsLinked(row) && (shapes.Count > 0 || apart || row > lastOrdinary))
            return false;
        if (IsTimed(row))
            return !(belowTheTasks && apart && shapes.Count > 0 && !IsCode(Lead(row).Text) && label.Length > 0)
                && !(belowTheTasks && Lead(row).IsEmpty && label.EndsWith(':'));

        // With no time, a lone text is a heading or a remark, unless the tasks are known by such texts.
        if (
            label.EndsWith(':')
            || label.Contains(": ", StringComparison.Ordinal)
            || (belowTheTasks && apart && !IsLinked(row))
        )
            return false;
        var lone = table.Sheet.Rows[row].Count(cell => !cell.IsEmpty) == 1;
        return !lone
            || (
                shapes.Count == 0
                && !apart
                && !Lead(row).IsEmpty
                && !table.Sheet.Merged.ContainsKey((row, keys.Lead!.Index + 1))
            );
    }

    // A chart's table has rows such as "Element 9" ready for its longest station.
    private bool IsSpare(int row) =>
        times.Parts.Exists(part => part is { Station: not null, IsMark: false })
        && table.Sheet.Rows[row].Count(cell => !cell.IsEmpty) == 1
        && Label(row) is var label
        && (
            label.All(char.IsAsciiDigit)
            || (HeaderSeries.Numbered(label) is not null && Header.Read(label).Role == Role.Task)
        );

    private bool IsTotal(int row)
    {
        if (HasCode(row) && !Vocabulary.Totals.Contains(Bare(Lead(row).Text)))
            return false;
        if (Lead(row).Kind == CellKind.Exact || IsLinked(row))
            return false;
        var label = Label(row);
        if (label.Length == 0)
            return row == table.Rows[^1]
                && keys.Lead is not null
                && IsTimed(row)
                && table.Sheet.Rows[row].Count(cell => !cell.IsEmpty) <= times.All.Count + 1;

        // "Total check" may be a task where tasks go by name; "Total time" is not.
        var words = Words.Of(label);
        return Vocabulary.Totals.Contains(Bare(label))
            || (
                words.Exists(Vocabulary.Totals.Contains)
                && (
                    shapes.Count > 0
                    || words.Exists(word => word is "work" or "content" || Header.Read(word).Role == Role.Time)
                )
            );
    }

    private Cell Lead(int row) => keys.Lead is { } lead ? table[row, lead] : Cell.Empty;

    private string Label(int row) =>
        !Lead(row).IsEmpty ? Lead(row).Text
        : keys.Name is { } name && !table[row, name].IsEmpty ? table[row, name].Text
        : table
            .Sheet.Rows[row]
            .Take(times.All[0].Index)
            .FirstOrDefault(cell => !cell.IsEmpty && !cell.LooksNumeric)
            ?.Text
            ?? "";

    private bool IsLabelled(int row, HashSet<string> labels) =>
        Lead(row).Kind != CellKind.Exact && !HasCode(row) && labels.Contains(Bare(Label(row)));

    private bool IsSummary(int row) =>
        categorySums.Contains(row)
        || IsLabelled(row, Vocabulary.Summaries)
        || IsLabelled(row, Vocabulary.CycleTimes)
        || IsLabelled(row, Vocabulary.Demands)
        || (
            times.Parts.Exists(part => part is { Station: not null, IsMark: false })
            && (
                IsLabelled(row, StationWords.Facts)
                || Label(row).TrimEnd(')', ']').EndsWith('%')
                || Label(row).StartsWith('%')
            )
        );

    private bool IsTimed(int row) => times.All.Exists(column => table[row, column].LooksNumeric);

    private bool IsLinked(int row) =>
        links.Exists(column => table[row, column] is { IsEmpty: false } cell && !Vocabulary.IsNothing(cell.Text));

    private bool HasCode(int row) =>
        Lead(row).Text is var id && id.Length <= longestCode + 1 && IsCode(id) && shapes.Contains(Shape(id));
}
