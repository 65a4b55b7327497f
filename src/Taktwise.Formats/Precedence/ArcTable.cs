using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.Precedence;

/// <summary>Reads a table that holds only precedence: two columns of ends, a pair to a cell, or a matrix.</summary>
internal static class ArcTable
{
    private static readonly string[] Arrows = ["-->", "->", "=>", "→", ">"];
    private static readonly HashSet<string> Titles = Words.Set(
        "arc,arcs,edge,edges,links,relations,matrix,graph,network"
    );

    /// <summary>Whether the table's headers or its sheet's name say that it holds precedence.</summary>
    public static bool IsAnnounced(Table table) =>
        (table.With(Role.From).Count > 0 && table.With(Role.To).Count > 0)
        || table.With(Role.Predecessors, Role.Successors).Count > 0
        || (
            table.Sheet.Name is { } name
            && (
                Header.Read(name).Role is Role.Predecessors or Role.Successors || Words.Of(name).Exists(Titles.Contains)
            )
        );

    /// <summary>The cells that cite tasks, for telling which column of the task table they cite.</summary>
    public static IEnumerable<Cell> References(Table table) =>
        (Ends(table) is var (from, to) ? [from, to] : table.Columns.Take(1)).SelectMany(column =>
            table.Rows.Select(row => table[row, column])
        );

    /// <summary>
    /// The sheet as a matrix, if one of its first rows is a run of ids that its first column repeats.
    /// </summary>
    public static Table? AsMatrix(Sheet sheet, IdLists lists, int tasks)
    {
        for (var top = 0; top < Math.Min(sheet.Rows.Count, 10); top++)
        {
            if (
                sheet.Rows[top].Select(cell => lists.Find(cell.Text)).OfType<int>().Distinct().Count()
                < Math.Max(3, tasks - 1)
            )
                continue;
            var table = Table.Under(sheet, top);
            var labelled =
                lists.Find(table.Columns[0].Title) is null
                && table.Body.Count(row => lists.Find(table[row, table.Columns[0]].Text) is not null) * 2
                    >= table.Body.Count;
            return labelled ? table : null;
        }

        return null;
    }

    public static void Read(Table table, Arcs arcs, int tasks, ReadLog log)
    {
        log.Note($"Precedence from {table.Sheet.Title}.");
        if (AsMatrix(table.Sheet, arcs.Lists, tasks) is { } matrix)
        {
            var rows = matrix
                .Body.SelectMany(row => arcs.Read(matrix, row, matrix.Columns[0]).Select(task => (row, task)))
                .ToList();
            arcs.ReadMatrix(
                matrix,
                rows,
                [
                    .. matrix
                        .Columns.Skip(1)
                        .Where(column => column.Role == Role.Unknown || arcs.Lists.Find(column.Title) is not null),
                ]
            );
            return;
        }

        ColumnOptions.ApplyToArcs(table, log);
        if (table.Columns is [var only])
        {
            // A first cell that names no task is a header.
            ReadPairs(
                table,
                only,
                [.. table.Rows.Where((row, index) => index > 0 || Pair(table[row, only], arcs.Lists).Tasks.Count > 0)],
                arcs,
                log
            );
        }
        else if (Ends(table) is var (from, to))
        {
            var headed =
                !table.HasHeader
                && new[] { from, to }.All(column =>
                    arcs.Lists.Read(table[table.Rows[0], column]) is { Tasks.Count: 0, Fault: not null }
                );
            ReadEnds(table, from, to, table.Rows.Skip(headed ? 1 : 0), arcs, log);
            var owner = from.Role == Role.Predecessors ? to : from;
            foreach (
                var more in table
                    .With(Role.Predecessors, Role.Successors)
                    .Where(column => column != from && column != to)
            )
                ReadEnds(
                    table,
                    more.Role == Role.Predecessors ? more : owner,
                    more.Role == Role.Predecessors ? owner : more,
                    table.Rows,
                    arcs,
                    log
                );
            log.Note($"Each task in {from} comes before the one in {to}.");
            if (from.Role == Role.From && log.Options.PrecedenceFile is null && table.With(Role.Time) is [var time, ..])
                log.Warn(table.Place, $"this is read as precedence, without {time}. {Setups.SetupSheets.HowToName}");
        }
        else
        {
            log.Error(
                FaultCode.AmbiguousColumn,
                table.Place,
                $"it is not clear which columns hold the precedence. "
                    + $"Head them \"From\" and \"To\", or {ReadRemedies.NameArcColumns}."
            );
        }
    }

    public static void ReadEnds(Table table, Column from, Column to, IEnumerable<int> rows, Arcs arcs, ReadLog log)
    {
        foreach (var row in rows)
        {
            if (
                table[row, from].IsEmpty != table[row, to].IsEmpty
                && (table[row, from].IsEmpty ? from : to) is { Role: not (Role.Predecessors or Role.Successors) } gap
                && table.Sheet.Shown(row, gap.Index).IsEmpty
            )
            {
                log.Error(
                    FaultCode.BadArc,
                    table.PlaceOf(row, gap),
                    $"the arc has only one end. Name the other task, or put a dash for none."
                );
                continue;
            }

            var before = arcs.Read(table, row, from);
            var after = arcs.Read(table, row, to);
            before.ForEach(first => after.ForEach(second => arcs.Add(first, second, table.Sheet, row, to.Index)));
        }
    }

    public static IdList Pair(Cell cell, IdLists lists)
    {
        var ends = cell.Text.Split(Arrows, StringSplitOptions.TrimEntries);
        if (ends.Length == 1 && cell.Text.Split('-') is [var from, var to] && lists.Find(from) is not null)
            ends = [from, to];
        return lists.Read(cell.Kind == CellKind.Text ? new Cell(string.Join(';', ends)) : cell);
    }

    public static void ReadPairs(Table table, Column column, List<int> rows, Arcs arcs, ReadLog log)
    {
        foreach (var row in rows)
        {
            var pair = Pair(table[row, column], arcs.Lists);
            if (pair is { Fault: null, Tasks: [var from, var to] })
                arcs.Add(from, to, table.Sheet, row, column.Index);
            else if (pair.Fault is not null || pair.Tasks.Count > 0)
                log.Error(
                    table.PlaceOf(row, column),
                    pair.Fault
                        ?? new(
                            FaultCode.BadArc,
                            $"{ReadLog.Given(table[row, column].Text)} is not an arc. Give two tasks, as in 1;2."
                        )
                );
            if (pair.Warning is { } warning)
                log.Warn(table.PlaceOf(row, column), warning);
        }
    }

    private static (Column From, Column To)? Ends(Table table)
    {
        Column? First(params Role[] roles) => roles.SelectMany(role => table.With(role)).FirstOrDefault();
        var before = First(Role.Predecessors);
        var after = First(Role.Successors);
        var task = First(Role.Id, Role.Task) ?? First(Role.Name);
        if (First(Role.From) is { } from && First(Role.To) is { } to)
            return (from, to);

        // As a pair of headers, "Before" and "After" describe their own column's task.
        if (before is not null && after is not null && (task is null || Words.Key(after.Title) == "before"))
            return Words.Key(after.Title) == "before" ? (after, before) : (before, after);
        task ??= First(Role.Number) ?? (table.Columns.Count == 2 ? First(Role.Unknown) : null);
        if (task is not null && (before ?? after) is not null)
            return before is not null ? (before, task) : (task, after!);
        return table.Columns is [var left, var right] ? (left, right) : null;
    }
}
