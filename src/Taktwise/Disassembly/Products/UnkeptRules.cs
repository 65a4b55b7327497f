namespace Taktwise.Disassembly;

/// <summary>Refuses, by name, what a disassembly plan could not honour.</summary>
internal static class UnkeptRules
{
    public static (string Key, bool Used)[] Rules(Line line) =>
    [
        ("layout", line.Layout != Layout.Straight), ("models", line.Models.Count > 0), ("objective", line.Objective is not null),
        ("replicateAbove", line.ReplicateAbove is not null), ("together", line.Together.Count > 0), ("apart", line.Apart.Count > 0),
        ("preferTogether", line.PreferTogether.Count > 0), ("maxEquipmentKinds", line.MaxEquipmentKinds is not null), ("limits", line.Limits.Count > 0),
        ("confidence", line.Confidence is not null), ("speed", line.Stations.Any(site => site.Speed != 1)), ("attendedTime", line.Tasks.Any(task => task.AttendedTime is not null)),
    ];

    public static List<LineError> Of(Line line, DisassemblyOptions options)
    {
        List<LineError> faults = [];
        void Fault(FaultCode code, Sentence text) => faults.Add(new(code, text));
        foreach (var rule in Rules(line).Where(rule => rule.Used))
            Fault(FaultCode.UnsupportedRule, $"A disassembly plan cannot keep the line's \"{rule.Key:key}\". Remove it.");
        if (line.Disassembly is { IsGraph: true } && line.Tasks.FirstOrDefault(task => task.After.Count > 0) is { } ordered)
            Fault(FaultCode.Contradiction, $"Task {ordered.Id:task} has \"after\", but an AND/OR graph sets the order by itself. Remove it, and say it with \"splits\" and \"into\".");
        if (line.CycleLimit is null)
            Fault(FaultCode.NoCycleTime, $"The line has no cycle time. {Remedies.SetDisassemblyCycleTime}");
        if (line is { Operators: null, Stations.Count: 0 } && options.Goal == DisassemblyGoal.Imbalance)
            Fault(FaultCode.NoOperators, $"The imbalance depends on the number of stations. {Remedies.SetDisassemblyStations}");
        if (line is { Operators: { } operators, Stations.Count: > 0 } && operators != line.Stations.Count)
            Fault(FaultCode.Contradiction, $"The line lists {line.Stations.Count} \"stations\" but has {operators} \"operators\". Make them equal, or give only the list.");
        if ((line.Operators ?? line.Stations.Count) > Catalogue.MostStations)
            Fault(FaultCode.TooLarge, $"A disassembly line can have at most {Limits.Shown(Catalogue.MostStations)} stations.");
        return faults;
    }
}
