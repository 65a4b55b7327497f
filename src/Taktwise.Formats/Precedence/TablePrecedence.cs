using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.Precedence;

/// <summary>Reads the precedence that the task table itself holds.</summary>
internal sealed class TablePrecedence(Table table, List<int> rows, List<string> ids, Arcs arcs, ReadLog log)
{
    /// <summary>Whether the table has a place for precedence, even an empty one.</summary>
    public bool Read(TimeColumns times)
    {
        AdoptOverflow(times);
        var counts = new List<int>();
        foreach (var role in new[] { Role.Predecessors, Role.Successors })
        {
            var before = arcs.Count;
            table.With(role).ForEach(ReadLists);
            counts.Add(arcs.Count - before);
        }

        if (counts is [> 0, > 0 and var extra])
            log.Warn(
                table.Place,
                $"the successors add {Numbers.Count(extra, "arc")} that the predecessors lack. Both are kept."
            );
        if (table.With(Role.Matrix) is { Count: > 0 } matrix)
        {
            arcs.ReadMatrix(table, rows.Select((row, task) => (row, task)), matrix);
            matrix.ForEach(column => column.Use = "");
        }

        if (
            table.With(Role.From) is [var from]
            && table.With(Role.To) is [var to]
            && table.Filled(from).Exists(cell => arcs.Lists.Find(cell.Text) is not null)
        )
        {
            from.Use = "start of an arc";
            to.Use = "end of an arc";
            ArcTable.ReadEnds(table, from, to, table.Rows, arcs, log);
        }

        return table
            .With(Role.Predecessors, Role.Successors, Role.Matrix, Role.From)
            .Exists(column => column.Use is not null);
    }

    /// <summary>Pairs each task with those that its cell in a "Together with" or "Apart from" column names.</summary>
    public List<IReadOnlyList<string>> Pairs(Role role)
    {
        var pairs = new List<(int, int)>();
        foreach (var column in table.With(role))
        {
            column.Use = ColumnOptions.NameOf(role);
            foreach (var (task, row) in rows.Index())
            {
                pairs.AddRange(
                    arcs.Read(table, row, column).Select(other => (Math.Min(task, other), Math.Max(task, other)))
                );
                if (pairs.Count > Limits.RuleEntries)
                    throw log.Stop(table.PlaceOf(row, column), LineSize.TooManyGrouped);
            }
        }

        return [.. pairs.Distinct().Select(pair => new[] { ids[pair.Item1], ids[pair.Item2] })];
    }

    private void ReadLists(Column column)
    {
        var filled = table.Rows.FindAll(row => !table[row, column].IsEmpty);
        var strays = filled
            .Except(rows)
            .Where(row =>
                table.Sheet.Rows[row].Take(column.Index).All(cell => cell.IsEmpty)
                && arcs.Lists.Read(table[row, column]).Tasks.Count > 0
            )
            .ToList();
        if (HoldsPairs(column, filled, strays))
        {
            column.Use = "arcs, a pair to a cell";
            ArcTable.ReadPairs(table, column, filled, arcs, log);
            return;
        }

        var forward = column.Role == Role.Successors;
        column.Use = ColumnOptions.NameOf(column.Role);
        strays.ForEach(row =>
            log.Error(
                FaultCode.StrayCells,
                table.PlaceOf(row, column),
                $"these {column.Use} stand in a row without a task. Move them into their task's cell."
            )
        );
        foreach (var (task, row) in rows.Index())
        {
            foreach (
                var other in arcs.Read(
                    table,
                    row,
                    column,
                    other => forward ? other > task : other < task,
                    $"in the {column.Use} of task {ids[task]}, "
                )
            )
                arcs.Add(forward ? task : other, forward ? other : task, table.Sheet, row, column.Index);
        }
    }

    // A list of arcs beside the tasks has two ids in every cell, and pays no heed to the row that it is in.
    private bool HoldsPairs(Column column, List<int> filled, List<int> strays) =>
        filled.Count > 1
        && filled.TrueForAll(row => ArcTable.Pair(table[row, column], arcs.Lists) is { Fault: null, Tasks.Count: 2 })
        && (
            strays.Count > 0
            || rows.Index().Any(row => ArcTable.Pair(table[row.Item, column], arcs.Lists).Tasks.Contains(row.Index))
        );

    // A list typed without quotes, or under a merged header, runs on into columns that have no header.
    private void AdoptOverflow(TimeColumns times)
    {
        foreach (var (left, column) in table.Columns.Zip(table.Columns.Skip(1)))
        {
            if (
                left.Role is Role.Predecessors or Role.Successors
                && column is { Title: "", Use: null, Role: Role.Unknown }
                && column.Index == left.Index + 1
                && rows.Count(row => arcs.Lists.Read(table[row, column]) is { Fault: null, Tasks.Count: > 0 }) * 2
                    > rows.Count(row => !table[row, column].IsEmpty)
            )
            {
                column.Role = left.Role;
            }
        }

        if (table.Sheet.Separator is null || !table.HasHeader)
            return;

        // "7,5,1" may be the time 7 and two predecessors, or the time 7,5 and one.
        var wholeTimes =
            table.Sheet.Separator == ","
            && log.Options.DecimalMark != '.'
            && !rows.Exists(row => times.All.Exists(time => table[row, time].Text.Contains('.')));
        var beyond = table.Columns.FindAll(column =>
            column.Index >= table.Sheet.Rows[table.Top].Length && column.Title.Length == 0
        );
        foreach (var row in rows)
        {
            var extra = beyond.FindAll(column => !table[row, column].IsEmpty);
            var maybeDecimals =
                wholeTimes
                && table.Sheet[row, times.All[^1].Index + 1].Text is { Length: > 0 } next
                && next.All(char.IsAsciiDigit);
            if (
                extra.Count > 0
                && (maybeDecimals || extra.Exists(column => column.Role == Role.Unknown && column.Use is null))
            )
            {
                var option = extra.TrueForAll(column => column.Role != Role.Unknown)
                    ? Sentence.Of(
                        $" If the times are whole and the extra cells are tasks, "
                            + $"{ReadRemedies.UseDecimalMark("point")}."
                    )
                    : null;
                log.Error(
                    FaultCode.StrayCells,
                    table.PlaceOf(row, extra[0]),
                    $"the row has more cells than there are headers. "
                        + $"Put quotes round any list, name or number that holds the separator.{option}"
                );
            }
        }
    }
}
