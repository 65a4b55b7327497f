using Taktwise.Formats.Headers;
using Taktwise.Formats.Precedence;

namespace Taktwise.Formats.People;

internal enum SubjectKind
{
    Task,
    Skill,
    Machine,
}

/// <summary>What a matrix rates people on, with the indexes of the tasks that it stands for.</summary>
internal sealed record Subject(SubjectKind Kind, string Name, int[] Tasks)
{
    public string Noun => Kind == SubjectKind.Machine ? "machine type" : Kind.ToString().ToLowerInvariant();
}

/// <summary>Finds the task, skill or machine type of a line that a header names.</summary>
internal sealed class Subjects
{
    private const int LongestHeader = 300;

    private readonly IdLists ids;
    private readonly Subject[] tasks;
    private readonly ILookup<string, Subject> byName;
    private readonly Dictionary<string, Subject[]> found = [];

    public Subjects(Line line)
    {
        Line = line;
        ids = new([.. line.Tasks.Select(task => task.Id)]);
        tasks = [.. line.Tasks.Select((task, index) => new Subject(SubjectKind.Task, task.Id, [index]))];
        IEnumerable<Subject> Groups(SubjectKind kind, Func<WorkTask, IEnumerable<string?>> names) =>
            line
                .Tasks.SelectMany((task, index) => names(task).OfType<string>().Select(name => (name, index)))
                .GroupBy(use => Key(use.name))
                .Select(uses => (uses.First().name, Tasks: uses.Select(use => use.index).Distinct().ToArray()))
                .Select(group => new Subject(kind, group.name, group.Tasks));
        Named =
        [
            .. Groups(SubjectKind.Skill, task => [task.Skill]),
            .. Groups(SubjectKind.Machine, task => task.Needs),
            .. Groups(SubjectKind.Task, task => [task.Name]),
        ];

        // A task is one subject, whether it is cited by id or by name.
        byName = Named.ToLookup(
            subject => Key(subject.Name),
            subject => subject is { Kind: SubjectKind.Task, Tasks: [var only] } ? tasks[only] : subject
        );
    }

    public Line Line { get; }

    /// <summary>The skills, the machine types and the names of tasks.</summary>
    public List<Subject> Named { get; }

    /// <summary>Each reading of a header: a word may be both a task's name and a skill.</summary>
    public Subject[] Find(string text)
    {
        if (text.Length == 0)
            return [];
        if (!found.TryGetValue(text, out var all))
        {
            all = [.. WithId(text), .. text.Length > LongestHeader ? [] : byName[Key(text)]];
            found[text] = all = all.Length > 0 || text.Length > LongestHeader ? all : Coded(text);
        }

        return all;
    }

    /// <summary>The tasks that have this name, if any.</summary>
    public Subject? TaskNamed(string text) =>
        text.Any(char.IsLetter) ? byName[Key(text)].FirstOrDefault(subject => subject.Kind == SubjectKind.Task) : null;

    /// <summary>The kind that most of these headers have.</summary>
    public SubjectKind KindOf(IEnumerable<string> headers)
    {
        var counts = headers.SelectMany(text => Find(text).Select(subject => subject.Kind).Distinct()).ToList();
        return Enum.GetValues<SubjectKind>().MaxBy(kind => counts.Count(other => other == kind));
    }

    public Subject? Find(string text, SubjectKind likeliest) =>
        Array.Find(Find(text), subject => subject.Kind == likeliest) ?? Find(text).FirstOrDefault();

    /// <summary>A skill as its tasks write it, which may be in several ways.</summary>
    public List<string> Spellings(Subject skill) => [.. skill.Tasks.Select(task => Line.Tasks[task].Skill!).Distinct()];

    private static string Key(string name) => Words.Key(name) is { Length: > 0 } key ? key : name;

    private Subject[] WithId(string text) => ids.Find(text) is { } task ? [tasks[task]] : [];

    // "Op 10", "Task 10", "10 Press bearing" and "Press bearing (10)".
    private Subject[] Coded(string text)
    {
        if (Words.Of(text) is [var word, var number] && word is "op" or "task" or "operation" or "step" or "t")
            return WithId(number);
        var parts = text.Split([' ', '\n', ':', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length < 2)
            return [];
        bool IsNamed(Subject task, string[] words) =>
            Line.Tasks[task.Tasks[0]].Name is not { } name || Key(name) == Key(string.Join(' ', words));
        return
        [
            .. WithId(parts[0].TrimEnd('.')).Where(task => parts[0].Any(char.IsDigit) && IsNamed(task, parts[1..])),
            .. WithId(parts[^1]).Where(task => text.EndsWith(')') && IsNamed(task, parts[..^1])),
        ];
    }
}
