namespace Taktwise;

/// <summary>One thing that a planner could relax.</summary>
/// <param name="Key">The line-file key that states it.</param>
/// <param name="Index">Which group, task or limit it is about.</param>
/// <param name="Text">The rule as a clause.</param>
internal sealed record Rule(string Key, int Index, string Text)
{
    public static List<Rule> AllOf(Line line)
    {
        List<Rule> rules =
        [
            .. line.Together.Select((ids, k) => new Rule("together", k, $"tasks {Wording.List(ids)} share a station")),
            .. line.Apart.Select((ids, k) => new Rule("apart", k, $"tasks {Wording.List(ids)} are kept apart")),
            .. line.Synchronous.Select((ids, k) => new Rule("synchronous", k, $"tasks {Wording.List(ids)} start together on different sides")),
        ];
        foreach (var (i, task) in line.Tasks.Index())
        {
            if (task.Stations.Count > 0)
                rules.Add(new("stations", i, $"task {task.Id} is at {Wording.Positions(task.Stations)}"));
            if (task.Needs.Count > 0 && (line.Stations.Count > 0 || line.MaxEquipmentKinds is not null))
                rules.Add(new("needs", i, $"task {task.Id} needs {Wording.List(task.Needs)}"));
            if (task.Side is not null && line.IsSided)
                rules.Add(new("side", i, $"task {task.Id} is on the {task.Side} side"));
        }

        if (line.Confidence is { } confidence)
            rules.Add(new("confidence", 0, $"each station finishes in time with a confidence of {Wording.Exact(confidence * 100)}%"));
        if (line.MaxEquipmentKinds is { } kinds)
            rules.Add(new("maxEquipmentKinds", 0, $"a station has at most {Wording.Count(kinds, "kind")} of equipment"));
        rules.AddRange(line.Limits.Select((limit, k) => new Rule("limits", k, $"a station's {limit.Key} is at most {Wording.Exact(limit.Value)}")));
        if (line.Operators is { } operators)
            rules.Add(new("operators", 0, $"the line has at most {Wording.Count(operators, "operator")}"));
        if (line.CycleLimit is { } cycle)
            rules.Add(new("cycleTime", 0, $"the cycle time is {Wording.Time(line, cycle.ToDecimal())}"));
        if (line.Tasks.Any(task => task.After.Count > 0))
            rules.Add(new("after", 0, "each task follows its predecessors"));
        return rules;
    }

    /// <summary>The line with no rules but these, and an objective that it can still be solved for.</summary>
    public static Line Only(IEnumerable<Rule> rules, Line line)
    {
        var kept = rules.Select(rule => (rule.Key, rule.Index)).ToHashSet();
        bool Has(string key, int index = 0) => kept.Contains((key, index));
        var timed = Has("cycleTime");
        return line with
        {
            Tasks =
            [
                .. line.Tasks.Select((task, i) => task with
                {
                    After = Has("after") ? task.After : [],
                    Stations = Has("stations", i) ? task.Stations : [],
                    Needs = Has("needs", i) ? task.Needs : [],
                    Side = Has("side", i) ? task.Side : null,
                }),
            ],
            Together = [.. line.Together.Where((_, k) => Has("together", k))],
            Apart = [.. line.Apart.Where((_, k) => Has("apart", k))],
            Synchronous = [.. line.Synchronous.Where((_, k) => Has("synchronous", k))],
            PreferTogether = [],
            Confidence = Has("confidence") ? line.Confidence : null,
            MaxEquipmentKinds = Has("maxEquipmentKinds") ? line.MaxEquipmentKinds : null,
            Limits = line.Limits.Where((_, k) => Has("limits", k)).ToDictionary(),
            CycleTime = timed ? line.CycleTime : null,
            Horizon = timed ? line.Horizon : null,
            Operators = Has("operators") ? line.Operators : timed ? null : Enumerable.Range(0, line.Tasks.Count).Sum(new LineIndex(line).Replicas),
            Objective = timed ? Objective.Operators : Objective.Cycle,
        };
    }
}
