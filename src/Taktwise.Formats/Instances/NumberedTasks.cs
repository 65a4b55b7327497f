using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Instances;

/// <summary>The tasks of an .alb or .IN2 file as they are read, with the rows that they came from.</summary>
internal sealed class NumberedTasks(ReadLog log)
{
    private readonly Dictionary<string, int> indexes = [];
    private readonly List<int> rows = [];
    private readonly List<List<string>> predecessors = [];
    private readonly Dictionary<(int From, int To), int> arcRows = [];

    public List<WorkTask> Tasks { get; } = [];

    public void Add(string id, string time, TextRow row)
    {
        if (Tasks.Count == Limits.Tasks)
            throw log.Stop(log.Row(row.Number), LineSize.TooManyTasks);
        var value = TextRow.ToNumber(time);
        if (value is null)
            log.Error(
                FaultCode.NotANumber,
                log.Row(row.Number),
                $"the time of task {id:task} is {(time.Length == 0 ? "missing" : ReadLog.Quote(time))}. "
                    + $"Give one number."
            );
        indexes.TryAdd(id, Tasks.Count);
        rows.Add(row.Number);
        predecessors.Add([]);
        Tasks.Add(new WorkTask(id, value ?? 0) { After = predecessors[^1] });
    }

    public int? Find(string id, TextRow row)
    {
        if (indexes.TryGetValue(id, out var index))
            return index;
        log.Error(
            FaultCode.UnknownTask,
            log.Row(row.Number),
            $"there is no task {id:task}. Correct the number, or add the task's time."
        );
        return null;
    }

    public void AddArc(TextRow row)
    {
        if (arcRows.Count > Limits.Arcs)
            throw log.Stop(log.Row(row.Number), LineSize.TooManyArcs);
        if (row.Words is not [var from, var to])
            log.Error(
                FaultCode.BadArc,
                log.Row(row.Number),
                $"{ReadLog.Given(row.Text)} is not a precedence relation. Give two tasks, as in 1,2."
            );
        else if (
            (Find(from, row), Find(to, row)) is ({ } before, { } task)
            && arcRows.TryAdd((before, task), row.Number)
        )
            predecessors[task].Add(from);
    }

    /// <summary>The rows of a loop's arcs, or else of the tasks at fault.</summary>
    public FilePlace Locate(LineError error)
    {
        if (error.Tasks.Count == 0)
            return log.File;
        var ids = error.Tasks.Select(task => Tasks[task].Id).ToHashSet();
        var arcs = error
            .Tasks.SelectMany(task =>
                predecessors[task].Where(ids.Contains).Select(from => arcRows[(indexes[from], task)])
            )
            .Order()
            .ToList();
        return log.Rows(error.Key == "after" && arcs.Count > 0 ? arcs : error.Tasks.Select(task => rows[task]));
    }
}
