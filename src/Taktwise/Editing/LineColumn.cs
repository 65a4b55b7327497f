namespace Taktwise.Editing;

/// <summary>
/// One column of the task grid. <c>Key</c> is the line file's key, and then any model or quantity after a colon.
/// </summary>
/// <param name="Key">Names the column for as long as it exists.</param>
/// <param name="Title">Its header.</param>
/// <param name="Help">What to type in it.</param>
/// <param name="Show">A task's cell as text.</param>
/// <param name="Enter">
/// The task with a typed text in this cell. Throws <see cref="LineException"/> if the text has no reading.
/// </param>
internal sealed record LineColumn(
    string Key,
    string Title,
    string Help,
    Func<WorkTask, string> Show,
    Func<WorkTask, string, WorkTask> Enter
)
{
    public const string Id = "id";

    /// <summary>Whether it is shown even when empty.</summary>
    public bool Always { get; init; }

    public bool Numeric { get; init; }

    /// <summary>What a task adds to the column's total, if a total means anything.</summary>
    public Func<WorkTask, decimal?>? Amount { get; init; }

    public bool IsUsed(Line line) => line.Tasks.Any(task => Show(task).Length > 0);

    public bool Has(LineError fault) => Key.Split(':')[0] == fault.Key;
}
