using Taktwise.Disassembly;

namespace Taktwise;

/// <summary>Finds faults in what is asked of a well-described line, such as an objective that lacks its cycle time.</summary>
internal static class GoalValidator
{
    public static IReadOnlyList<LineError> Check(Line line)
    {
        const string Cycle = "--cycle (or --available with --demand)";
        var (key, message) = line.Goal switch
        {
            _ when line.Disassembly is not null => (ProductValidator.Key,
                "This is a disassembly line, whose tasks are not all to be done. Plan it with `taktwise disassemble`, or with Disassembler in a program."),
            Objective.Cycle when line is { Objective: null, Operators: null, Stations.Count: 0 } => ("cycleTime",
                $"The line has neither a cycle time nor a number of operators. Give {Cycle} to find the fewest operators, "
                + "or --operators to find the shortest cycle. In a line file the keys are cycleTime and operators."),
            Objective.Cycle when line is { Operators: null, Stations.Count: 0 } => ("operators",
                "The shortest cycle depends on the number of operators. Give --operators, or list the line's stations."),
            Objective.Operators when line.CycleLimit is null => ("cycleTime", $"The fewest operators depends on the cycle time. Give {Cycle}."),
            Objective.Smooth when line.Operators is null => ("operators", "Smoothing spreads the work over a given number of operators. Give --operators."),
            _ => (null, null),
        };
        return message is null ? [] : [new LineError(message) { Key = key }];
    }
}
