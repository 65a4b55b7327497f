namespace Taktwise;

/// <summary>Blames and relaxes a rule that each task has for itself.</summary>
internal static class TaskClauses
{
    /// <summary>
    /// A clause for each task of which <paramref name="predicate"/> says something: "is on the left side".
    /// </summary>
    public static IEnumerable<Clause> Of(Rule rule, Line line, Func<WorkTask, string?> predicate) =>
        from entry in line.Tasks.Index()
        let text = predicate(entry.Item)
        where text is not null
        select new Clause(rule, entry.Index, ClauseReach.Task, $"task {entry.Item.Id} {text}");

    public static Line Relax(Line line, Func<int, bool> keeps, Func<WorkTask, WorkTask> freed) =>
        line with
        {
            Tasks = [.. line.Tasks.Select((task, index) => keeps(index) ? task : freed(task))],
        };
}
