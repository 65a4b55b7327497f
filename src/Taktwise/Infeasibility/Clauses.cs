namespace Taktwise;

/// <summary>
/// Takes a line apart into what a planner could relax, and puts it together from fewer of those parts.
/// </summary>
internal static class Clauses
{
    /// <summary>The narrowest first, and a task's own side by side.</summary>
    public static List<Clause> AllOf(Line line) =>
        [
            .. LineRules
                .All.SelectMany(rule => rule.Clauses(line))
                .OrderBy(clause => clause.Reach)
                .ThenBy(clause => clause.Reach == ClauseReach.Task ? clause.Index : 0),
        ];

    /// <summary>The line with no clauses but these, and an objective that it can still be solved for.</summary>
    public static Line Only(IEnumerable<Clause> clauses, Line line)
    {
        var kept = clauses.Select(clause => (clause.Rule, clause.Index)).ToHashSet();
        foreach (var rule in LineRules.All)
            line = rule.Relax(line, index => kept.Contains((rule, index)));
        if (line.CycleLimit is not null)
            return line with { Objective = Objective.Operators };

        // A station for each task, with its replicas, is as good as no limit on the headcount.
        var operators = line.Operators ?? Enumerable.Range(0, line.Tasks.Count).Sum(new LineIndex(line).MostReplicas);
        return line with { Objective = Objective.Cycle, Operators = operators };
    }
}
