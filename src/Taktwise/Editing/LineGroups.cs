namespace Taktwise.Editing;

/// <summary>Edits the groups of a rule that is stated as groups of tasks.</summary>
internal static class LineGroups
{
    /// <summary>An index past the last group starts a new one.</summary>
    public static Line Add(this GroupRule rule, Line line, int group, IEnumerable<string> tasks)
    {
        var groups = rule.Of(line);
        return rule.With(
            line,
            group < groups.Count ? groups.Changed(group, ids => [.. ids.Union(tasks)]) : [.. groups, [.. tasks]]
        );
    }

    /// <summary>A group goes with its last task.</summary>
    public static Line Remove(this GroupRule rule, Line line, int group, string task) =>
        rule.With(
            line,
            [.. rule.Of(line).Changed(group, ids => [.. ids.Where(id => id != task)]).Where(ids => ids.Count > 0)]
        );
}
