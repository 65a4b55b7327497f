using Taktwise.Formats.Headers;
using Taktwise.Formats.Precedence;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.People;

/// <summary>
/// Reads a row for each worker and task that has a time of its own. Unlike a matrix, it bars nobody from anything.
/// </summary>
internal static class OwnTimesSheet
{
    public static readonly string[] Titles = ["Worker", "Task", "Own time"];

    /// <summary>The sheet's table, if its headers are these.</summary>
    public static Table? Find(Sheet sheet)
    {
        var top = sheet
            .Rows.Take(10)
            .ToList()
            .FindIndex(row => row.Take(3).Select(cell => Words.Key(cell.Text)).SequenceEqual(Titles.Select(Words.Key)));
        return top < 0 ? null : Table.Under(sheet, top);
    }

    public static void Read(Table table, Roster roster, Line line, ReadLog log)
    {
        var sheet = table.Sheet;
        var ids = new IdLists([.. line.Tasks.Select(task => task.Id)]);
        var rows = Enumerable
            .Range(table.Top + 1, sheet.Rows.Count - table.Top - 1)
            .Where(row => !sheet.IsBlank(row))
            .ToList();
        var numbers = new NumberCells(sheet, rows.SelectMany(row => sheet.Rows[row].Skip(2)), log);
        var models = sheet
            .Rows[table.Top]
            .Select((cell, column) => (Header: Header.Read(cell.Text), Column: column))
            .Where(each => each.Header.Role == Role.ModelTime)
            .DistinctBy(each => each.Header.Subject)
            .ToList();
        var read = new Dictionary<WorkerDraft, Dictionary<string, TaskTime>>();
        foreach (var row in rows)
        {
            var draft = roster.Cited(sheet[row, 0].Text, sheet.Place(row, 0));
            var task = ids.Find(sheet[row, 1].Text) is { } index ? line.Tasks[index].Id : null;
            if (task is null)
                log.Error(
                    FaultCode.UnknownTask,
                    sheet.Place(row, 1),
                    $"there is no task {ReadLog.Given(sheet[row, 1].Text)}. Correct the id, or delete the row."
                );
            if (draft is null || task is null)
                continue;
            decimal At(int column) =>
                numbers.Read(row, column, $"the time of worker {draft.Worker.Id} for task {task}") ?? 0;
            var filled = models.FindAll(model => !sheet[row, model.Column].IsEmpty);
            var time =
                filled.Count == 0
                    ? At(2)
                    : new TaskTime(
                        filled
                            .Where(model => sheet[row, model.Column].Text != "-")
                            .ToDictionary(model => model.Header.Subject!, model => At(model.Column))
                    );
            read.TryAdd(draft, []);
            draft.Places[("times", task)] = sheet.Place(row, filled.Count == 0 ? 2 : filled[0].Column);
            if (!read[draft].TryAdd(task, time) || (filled.Count > 0 && !sheet[row, 2].IsEmpty))
                log.Error(
                    FaultCode.GivenTwice,
                    sheet.Place(row),
                    $"the time of worker {draft.Worker.Id:worker} for task {task:task} is given twice. Keep one."
                );
        }

        foreach (var (draft, times) in read)
            draft.Worker = draft.Worker with
            {
                Times = draft.Worker.Times.Where(old => !times.ContainsKey(old.Key)).Concat(times).ToDictionary(),
            };
        numbers.ReportRounding();
        if (rows.Count > 0)
            log.Note($"{Numbers.Count(rows.Count, "own time")} from {sheet.Title}.");
    }
}
