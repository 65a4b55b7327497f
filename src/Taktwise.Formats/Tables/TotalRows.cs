using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>Finds the totals that their labels alone do not give away, by their being the sum of other rows.</summary>
/// <param name="table">The task table.</param>
/// <param name="keys">Its ids and names.</param>
/// <param name="times">Its time columns.</param>
/// <param name="isTask">Whether the precedence, or quotes round its id, prove that a row is a task.</param>
/// <param name="hasCode">Whether a row's id has the shape of the others.</param>
/// <param name="hasPrecedence">Whether other rows have precedence, so that one without stands out.</param>
/// <param name="log">Takes the doubts.</param>
internal sealed class TotalRows(
    Table table,
    KeyColumns keys,
    TimeColumns times,
    Predicate<int> isTask,
    Predicate<int> hasCode,
    bool hasPrecedence,
    ReadLog log
)
{
    /// <summary>The ids of the tasks that, written bare in this order, could be taken for totals.</summary>
    public static HashSet<string> Lookalikes(IReadOnlyList<WorkTask> tasks)
    {
        var total = tasks.Sum(task => task.Time.Longest);
        var mixed = tasks.Any(task => task.Time.PerModel is not null);
        bool IsSum(WorkTask task, int index) =>
            tasks.Count > 2
            && (index == 0 || index == tasks.Count - 1)
            && (mixed ? IsModelSum(task) : Math.Abs((task.Time.Longest * 2) - total) <= total / 1000);
        bool IsModelSum(WorkTask task) =>
            tasks
                .SelectMany(other => other.Time.PerModel?.Keys ?? [])
                .Distinct()
                .Any(model =>
                    tasks.Sum(other => other.Time.For(model)) is > 0 and var sum
                    && Math.Abs((task.Time.For(model) * 2) - sum) <= sum / 1000
                );
        return
        [
            .. tasks
                .Where(
                    (task, index) =>
                        task.After.Count == 0
                        && (
                            SaysTotal(task.Name ?? "")
                            || IsSum(task, index)
                            || (index + 1 < tasks.Count && IsPartOf(tasks[index + 1].Id, task.Id))
                        )
                )
                .Select(task => task.Id),
        ];
    }

    /// <param name="rows">The rows with a time, but for summaries such as "Average".</param>
    /// <param name="labelled">Those of them that are totals by their label.</param>
    /// <param name="ours">Whether Taktwise wrote the workbook, so that a row is a total only if it says so.</param>
    public List<int> Find(List<int> rows, HashSet<int> labelled, bool ours)
    {
        var found = new List<int>();
        var kept = new List<int>();
        var (all, block, inBlock) = (0.0, 0.0, 0);
        foreach (var (index, row) in rows.Index())
        {
            var amount = Amount(row);
            bool IsSumAbove(int least) =>
                (inBlock >= least && IsClose(amount, block, 200)) || (kept.Count >= least && IsClose(amount, all, 200));
            var isTotal =
                labelled.Contains(row)
                || (
                    (
                        (IsSumAbove(1) && SaysTotal(row) && (IsSumAbove(2) || !HasKey(row) || IsNamedTotal(row)))
                        || (IsSumAbove(2) && !HasKey(row) && (keys.Lead is not null || HasNoText(row)))
                        || (!ours && index == rows.Count - 1 && kept.Count > 1 && IsNamedTotal(row))
                        || (!ours && HeadsItsParts(rows, index))
                    ) && !isTask(row)
                );
            if (isTotal)
            {
                found.Add(row);
                (block, inBlock) = (0, 0);
                continue;
            }

            kept.Add(row);
            all += amount;
            block += amount;
            inBlock++;
        }

        if (
            !ours
            && kept.Count > 2
            && new[] { kept[^1], kept[0] }.Where(row => IsTotalOfAll(row, kept.Count - 1, all)).Take(1).ToList()
                is [var whole]
        )
            found.Add(whole);
        return [.. found.Order()];
    }

    private static bool SaysTotal(string text) =>
        text.Length <= 60 && Words.Of(text).Exists(Vocabulary.Totals.Contains);

    private static bool IsClose(double amount, double sum, int parts) =>
        sum > 0 && Math.Abs(amount - sum) <= sum / parts;

    private static bool IsPartOf(string id, string whole) =>
        whole.Length > 0 && id.StartsWith(whole + ".", StringComparison.Ordinal);

    private double Amount(int row) =>
        (
            times.Parts.Count > 0 ? times.All
            : times.Models.Count > 0
                ? times.All.Take(2).Where(column => column == times.Common || column == times.Models[0])
            : times.All.Take(1)
        ).Sum(column => NumberText.Guess(table[row, column]) ?? 0);

    private IEnumerable<Cell> Labels(int row) =>
        table.Sheet.Rows[row].Take(times.All[0].Index).Append(keys.Name is { } name ? table[row, name] : Cell.Empty);

    private bool SaysTotal(int row) => Labels(row).Any(cell => SaysTotal(cell.Text));

    private bool IsNamedTotal(int row) => Labels(row).Any(cell => Vocabulary.Totals.Contains(Words.Key(cell.Text)));

    private bool HasNoText(int row) => Labels(row).All(cell => cell.IsEmpty);

    private bool HasKey(int row) =>
        new[] { keys.Id, keys.Name }.Any(key => key is not null && !table[row, key].IsEmpty);

    // In an outline, row 1 sums up 1.1 and 1.2 below it.
    private bool HeadsItsParts(List<int> rows, int index)
    {
        if (keys.Id is not { } id)
            return false;
        var whole = table[rows[index], id].Text;
        var parts = rows.Skip(index + 1)
            .TakeWhile(row => IsPartOf(table[row, id].Text, whole))
            .Where(row => table[row, id].Text.Count('.') == whole.Count('.') + 1)
            .ToList();
        return parts.Count > 0 && IsClose(Amount(rows[index]), parts.Sum(Amount), 200);
    }

    // The more rows add up to it, and the less it looks like them, the less that is chance.
    private bool IsTotalOfAll(int row, int others, double all)
    {
        if (!IsClose(Amount(row), all - Amount(row), 1000) || isTask(row))
            return false;
        if (SaysTotal(row))
            return true;
        if (others < 3 && hasCode(row))
            return false;
        var isTotal = others > 3 || !hasCode(row) || hasPrecedence;
        Sentence mend = isTotal
            ? Sentence.Of($"is taken as their total. If it is a task, put its id in double quotes")
            : $"is read as a task. If it is their total, label it Total";
        log.Warn(table.Sheet.Place(row), $"this row's time is the sum of all the others, and it {mend}.");
        return isTotal;
    }
}
