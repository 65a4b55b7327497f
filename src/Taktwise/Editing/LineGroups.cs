using Groups = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<string>>;

namespace Taktwise.Editing;

/// <summary>One of the rules that are stated as groups of tasks. <c>Key</c> is its key in the line file.</summary>
internal sealed record LineGroups(string Key, string Title, string Meaning, Func<Line, Groups> Of, Func<Line, Groups, Line> Put)
{
    public static IReadOnlyList<LineGroups> Kinds { get; } =
    [
        new("together", "Together", "The tasks of a group must share one station.", line => line.Together, (line, groups) => line with { Together = groups }),
        new("apart", "Apart", "No two tasks of a group may share a station.", line => line.Apart, (line, groups) => line with { Apart = groups }),
        new("preferTogether", "Prefer together", "A group shares a station where that costs no operator and no cycle time.", line => line.PreferTogether, (line, groups) => line with { PreferTogether = groups }),
        new("synchronous", "Synchronous", "A pair starts at the same instant, at one position, on different sides.", line => line.Synchronous, (line, groups) => line with { Synchronous = groups }),
    ];

    /// <summary>An index past the last group starts a new one.</summary>
    public Line Add(Line line, int group, IEnumerable<string> tasks) =>
        Put(line, group < Of(line).Count ? Of(line).Changed(group, ids => [.. ids.Union(tasks)]) : [.. Of(line), [.. tasks]]);

    /// <summary>A group goes with its last task.</summary>
    public Line Remove(Line line, int group, string task) => Put(line, [.. Of(line).Changed(group, ids => [.. ids.Where(id => id != task)]).Where(ids => ids.Count > 0)]);
}
