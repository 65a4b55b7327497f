using Taktwise.Formats.Headers;
using Taktwise.Formats.Precedence;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>Finds the columns that their content gives away, where the header does not.</summary>
internal static class ContentRoles
{
    /// <summary>
    /// Columns headed by the table's own ids are a precedence matrix, unless they are its only times.
    /// </summary>
    public static void FindMatrix(Table table)
    {
        if (table.With(Role.Time, Role.OverallTime, Role.ModelTime).Count == 0)
            return;
        foreach (var key in table.Columns.Take(3))
        {
            var ids = new IdLists([.. table.Body.Select(row => table[row, key].Text)]);
            var matrix = table.Columns.FindAll(column =>
                column != key
                && !column.Forced
                && (!column.Header.Exact || column.Title.Length <= 2)
                && column.Title.Length > 0
                && ids.Find(column.Title) is not null
            );

            // Stopwatch readings and stations are numbered too, but hold times.
            var cells = matrix.SelectMany(table.Filled);
            if (
                matrix.Count >= 2
                && matrix.Count * 2 >= table.Body.Count
                && cells.Count(cell => NumberText.Guess(cell) is not (null or 0 or 1 or -1)) * 2 <= cells.Count()
            )
            {
                matrix.ForEach(column => column.Role = Role.Matrix);
                return;
            }
        }
    }

    public static void FindTheRest(Table table, KeyColumns keys, bool precedenceElsewhere, ReadLog log)
    {
        var ids = new IdLists([
            .. table.Body.Select((row, index) => keys.Id is null ? Numbers.Text(index + 1) : table[row, keys.Id].Text),
        ]);
        foreach (var column in table.With(Role.Unknown).Where(column => column.Use is null))
        {
            var words = table
                .Filled(column)
                .Select(cell => Words.Key(cell.Text))
                .Where(key => key.Length > 0)
                .ToHashSet();
            if (words.Count == 0 || words.SetEquals(["1"]) || table.Filled(column).Exists(IsQuoted))
                continue;
            if (table.With(Role.Category).Count == 0 && words.All(CategoryWords.Has))
                column.Role = Role.Category;
            else if (
                table.With(Role.Side).Count == 0
                && words.IsSubsetOf(["l", "r", "e", "b", "left", "right", "either", "both"])
                && words.Overlaps(["l", "left"])
                && words.Overlaps(["r", "right"])
            )
                column.Role = Role.Side;
            else if (
                !precedenceElsewhere
                && table.With(Role.Predecessors, Role.Successors, Role.Matrix, Role.From).Count == 0
            )
                column.Role = Direction(table, column, ids);
            if (column.Role != Role.Unknown)
                log.Warn(
                    table.Place,
                    $"{column} is taken as {ColumnOptions.NameOf(column.Role)} by its content. "
                        + $"If that is wrong, {ReadRemedies.IgnoreColumn(column.Argument)}."
                );
        }
    }

    // Quotes keep an orientation such as "left" from passing for a side.
    private static bool IsQuoted(Cell cell) =>
        cell.Kind == CellKind.Exact && Setups.LabelColumns.IsMistakable(cell.Text);

    // Lists that all point up the table are predecessors; lists that all point down it are successors.
    private static Role Direction(Table table, Column column, IdLists ids)
    {
        var up = 0;
        var down = 0;
        foreach (var (task, row) in table.Body.Index())
        {
            var list = ids.Read(table[row, column], other => other < task);
            if (list.Fault is not null || list.Tasks.Contains(task))
                return Role.Unknown;
            up = up + list.Tasks.Count(other => other < task);
            down = down + list.Tasks.Count(other => other > task);
        }

        return Math.Min(up, down) > 0 || (up + down) * 2 < table.Body.Count ? Role.Unknown
            : up > 0 ? Role.Predecessors
            : Role.Successors;
    }
}
