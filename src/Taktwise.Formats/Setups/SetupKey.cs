using Taktwise.Formats.Headers;
using Taktwise.Formats.Precedence;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Setups;

/// <summary>What the labels of a table of set-ups stand for: tasks, or all those of one tool or family.</summary>
internal sealed class SetupKey
{
    private static readonly HashSet<string> Bare = Words.Set("no tool,hand,hands,by hand,manual");

    private readonly IdLists lists;

    // The tasks of each label, and last those that have none.
    private readonly List<int>[] members;

    private SetupKey(string name, Line line, Func<WorkTask, IEnumerable<string?>> labelsOf, bool isOfTasks = false)
    {
        Name = name;
        IsOfTasks = isOfTasks;
        var labels = line
            .Tasks.SelectMany((task, index) => labelsOf(task).OfType<string>().Select(label => (label, index)))
            .GroupBy(each => each.label, each => each.index)
            .ToList();
        Labels = labels.ConvertAll(label => label.Key);
        lists = new(Labels);
        List<int> others = [.. Enumerable.Range(0, line.Tasks.Count).Except(labels.SelectMany(label => label))];
        members = [.. labels.Select(label => label.ToList()), others];
    }

    public string Name { get; }

    public bool IsOfTasks { get; }

    public List<string> Labels { get; }

    /// <summary>Every key that the line's tasks have, the likeliest first.</summary>
    public static List<SetupKey> Of(Line line) =>
        [
            new("task id", line, task => [task.Id], isOfTasks: true),
            new("task name", line, task => [task.Name], isOfTasks: true),
            new("tool", line, task => task.Tools),
            new("section", line, task => [task.Section]),
            new("orientation", line, task => [task.Orientation]),
            new("skill", line, task => [task.Skill]),
            .. line
                .Tasks.SelectMany(task => task.Notes.Keys)
                .Distinct()
                .Select(heading => new SetupKey(heading, line, task => [task.Notes.GetValueOrDefault(heading)])),
        ];

    /// <summary>The key that knows most of the table's labels. Null if none knows any.</summary>
    public static SetupKey? Choose(List<SetupKey> keys, SetupLayout table, List<Cell> labels)
    {
        // Families may be numbered as the tasks are. Then the labels are tasks, unless a caption says otherwise.
        var captions = table.Captions.SelectMany(Words.Of).ToHashSet();
        captions.ExceptWith(["from", "to", "time", "set", "ups"]);
        var best = keys.MaxBy(key => (key.Known(labels), captions.Contains(Words.Key(key.Name))))!;
        return best.Known(labels) > 0 ? best : null;
    }

    /// <summary>Whether these are all of its labels, and no others.</summary>
    public bool IsCoveredBy(List<Cell> labels) => labels.Count == Labels.Count && Known(labels) == Labels.Count;

    /// <summary>The label's number. "None" stands for the tasks without a tool or a family.</summary>
    public int? Find(Cell label) =>
        lists.Find(label.Text)
        ?? (
            !IsOfTasks && !label.IsEmpty && (Vocabulary.IsNothing(label.Text) || Bare.Contains(Words.Key(label.Text)))
                ? Labels.Count
                : null
        );

    public List<int> TasksOf(int label) => members[label];

    private int Known(List<Cell> labels) =>
        labels.Select(label => lists.Find(label.Text)).OfType<int>().Distinct().Count();
}
