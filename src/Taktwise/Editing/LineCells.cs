namespace Taktwise.Editing;

/// <summary>The text of one cell of the task grid, and why it was not entered, if it was not.</summary>
internal sealed record LineCell(int Row, string Column, string Text, string? Refusal = null);

/// <summary>Enters typed or pasted cells as one step.</summary>
internal static class LineCells
{
    /// <summary>
    /// Rows past the last become new tasks. A text with no reading leaves its cell as it was, and is handed back.
    /// </summary>
    /// <exception cref="LineException">The line would have too many tasks.</exception>
    public static (Draft Draft, List<LineCell> Refused) Enter(
        Draft draft,
        IReadOnlyList<LineCell> cells,
        IEnumerable<string> quantities
    )
    {
        var rows = Math.Max(draft.Line.Tasks.Count, cells.Select(cell => cell.Row + 1).DefaultIfEmpty().Max());
        if (rows > Limits.Tasks)
            throw new LineException(
                FaultCode.TooLarge,
                $"A line can have at most {Wording.Number(Limits.Tasks)} tasks. Paste fewer rows."
            );
        List<LineCell> refused = [];

        // The ids come first, since the other cells may name them.
        var named = EnterIds(draft, rows, cells.Where(cell => cell.Column == LineColumn.Id), refused);
        var columns = LineColumns.Of(named.Line, quantities).ToDictionary(column => column.Key);
        var tasks = named.Line.Tasks.ToArray();
        foreach (var cell in cells)
        {
            try
            {
                if (
                    columns.TryGetValue(cell.Column, out var column)
                    && column.Show(tasks[cell.Row]) != cell.Text.Trim()
                )
                    tasks[cell.Row] = column.Enter(tasks[cell.Row], cell.Text.Trim());
            }
            catch (LineException refusal)
            {
                refused.Add(cell with { Refusal = refusal.Message });
            }
        }

        return (tasks.SequenceEqual(draft.Line.Tasks) ? draft : named.With(named.Line with { Tasks = tasks }), refused);
    }

    private static Draft EnterIds(Draft draft, int rows, IEnumerable<LineCell> cells, List<LineCell> refused)
    {
        var old = draft.Line.Tasks;
        string Old(int row) => row < old.Count ? old[row].Id : "";
        var typed = cells.Where(cell => cell.Text.Trim() != Old(cell.Row)).ToDictionary(cell => cell.Row);
        string New(int row) => typed.TryGetValue(row, out var cell) ? cell.Text.Trim() : Old(row);
        void Refuse(int row, string reason)
        {
            refused.Add(typed[row] with { Refusal = reason });
            typed.Remove(row);
        }

        foreach (var row in typed.Keys.Where(row => New(row).Length == 0).ToList())
            Refuse(row, "A task needs an id. To remove the task, delete its row.");

        // A refused row goes back to its old id, which another row may have been given.
        var holders = Enumerable.Range(0, rows).Where(row => !typed.ContainsKey(row)).DistinctBy(Old).ToDictionary(Old);
        foreach (var first in typed.Keys.Order().ToList().Where(row => !holders.TryAdd(New(row), row)))
        {
            int? row = first;
            while (row is { } loser)
            {
                Refuse(loser, $"Another task has the id \"{New(loser)}\". Type one that is free.");
                row = holders.TryGetValue(Old(loser), out var holder) && typed.ContainsKey(holder) ? holder : null;
                holders[Old(loser)] = loser;
            }
        }

        var names = typed.Keys.Where(row => row < old.Count).DistinctBy(Old).ToDictionary(Old, New);
        var renamed = names.Count > 0 ? LineTasks.Rename(draft, names) : draft;
        var free = new Queue<string>(LineTasks.NextIds(Enumerable.Range(0, rows).Select(New)).Take(rows - old.Count));
        var added = Enumerable
            .Range(old.Count, rows - old.Count)
            .Select(row => new WorkTask(typed.ContainsKey(row) ? New(row) : free.Dequeue(), 0));
        return renamed with { Line = renamed.Line with { Tasks = [.. renamed.Line.Tasks, .. added] } };
    }
}
