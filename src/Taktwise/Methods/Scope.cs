namespace Taktwise.Methods;

/// <summary>The lines that a method handles. Any rule that it does not list is refused.</summary>
internal sealed record Scope(Objective Objective, params LineRule[] Rules)
{
    public Layout[] Layouts { get; init; } = [Layout.Straight];

    /// <summary>Priority rules and pheromone tables grow with the square of the tasks.</summary>
    public int MostTasks { get; init; } = 5000;

    public bool Explains { get; init; }

    public static string NameOf(Layout layout) => layout switch
    {
        Layout.Straight => "straight",
        Layout.U => "u",
        Layout.TwoSided => "two-sided",
        _ => "multi-sided",
    };

    public static string NameOf(Objective objective) => objective.ToString().ToLowerInvariant();

    /// <summary>What the line has and the method lacks, by name.</summary>
    public List<string> Unhandled(Line line)
    {
        List<string> names = [];
        if (!Layouts.Contains(line.Layout))
            names.Add($"the {NameOf(line.Layout)} layout");
        if (line.Goal != Objective)
            names.Add($"the objective {NameOf(line.Goal)} (it takes {NameOf(Objective)})");
        names.AddRange(LineRule.All.Except(Rules).Where(rule => rule.IsOn(line)).Select(rule => rule.Name));
        if (line.Tasks.Count > MostTasks)
            names.Add($"more than {Wording.Count(MostTasks, "task")}");
        return names;
    }
}
