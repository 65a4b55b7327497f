namespace Taktwise.Planning;

/// <summary>Which rules of a line a staffing plan keeps, which do not apply to it, and which it refuses.</summary>
internal static class StaffRules
{
    private static readonly string[] Kept =
    [
        "cycleTime",
        "horizon",
        "demand",
        "utilisation",
        "operators",
        "objective",
        "capacity",
        "maxEquipmentKinds",
        "maxTasks",
        "limits",
        "models",
        "workers",
        "apart",
        "tasks",
        "tasks.time",
        "tasks.frequency",
        "tasks.after",
        "tasks.needs",
        "tasks.skill",
        "tasks.attendedTime",
        "workers.pace",
        "workers.skills",
        "workers.times",
        "workers.cannot",
        "workers.absent",
    ];

    /// <summary>Those that <see cref="Notes"/> speaks of. A sided layout is refused by itself.</summary>
    private static readonly string[] Noted = ["layout", "sides", "replicateAbove", "maxReplicas", "preferTogether"];

    /// <exception cref="LineException">The line has a rule that no plan keeps, or asks nothing.</exception>
    public static void Check(Line line)
    {
        List<LineError> faults = [];
        void Fault(FaultCode code, string key, Sentence text) => faults.Add(new(code, text) { Key = key });
        if (line.IsSided)
        {
            Fault(
                FaultCode.UnsupportedRule,
                "layout",
                $"Shared operations cannot keep a layout with sides. Make the line straight, or balance it instead."
            );
        }

        foreach (var rule in line.IsSided ? [] : LineRules.Unkept(line, [.. Kept, .. Noted]))
        {
            var owner = rule.List is null ? "line's" : $"{rule.List}'";
            Fault(
                FaultCode.UnsupportedRule,
                rule.Key,
                $"Shared operations cannot keep the {owner} \"{rule.Key:key}\". Remove it, or balance the line instead."
            );
        }

        if (line.Goal is Objective.Smooth or Objective.Cost)
        {
            Fault(
                FaultCode.UnsupportedRule,
                "objective",
                $"Shared operations have no objective \"{ObjectiveRule.Names[(int)line.Goal]}\". "
                    + $"Choose cycle, for the most pieces, or operators."
            );
        }

        if (line.Tasks.Count > StaffTerms.Largest)
            Fault(FaultCode.TooLarge, "tasks", $"There are {Limits.Passed(StaffTerms.Largest, "operations to share")}");
        if (faults.Count == 0)
            faults.AddRange(GoalValidator.Check(line));
        if (faults.Count > 0)
            throw new LineException(faults);
    }

    public static IEnumerable<string> Notes(Line line)
    {
        if (line is { Models.Count: > 1, Capacity: CapacityRule.EveryModel })
            yield return "Times are those of the mix of models, by demand. A run of one model may be slower.";
        if (line.Layout == Layout.U)
            yield return "The U layout is not used: only places along the flow count as near.";
        if (line.ReplicateAbove is not null || line.MaxReplicas is not null)
        {
            var key = line.MaxReplicas is null ? "replicateAbove" : "maxReplicas";
            yield return $"{key} does not apply: any number of people may share an operation.";
        }

        if (line.PreferTogether.Count > 0)
            yield return "preferTogether does not apply: there are no stations to share.";
        if (TimeUnit.SecondsIn(line.TimeUnit) is null)
            yield return "The line has no known time unit, so pieces cannot be counted by the hour.";
    }
}
