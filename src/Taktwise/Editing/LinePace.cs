namespace Taktwise.Editing;

/// <summary>What is asked of a line, and the arithmetic of its takt. The line may have faults.</summary>
internal static class LinePace
{
    /// <summary>A line that asks nothing yet is taken to want the fewest operators, as most do.</summary>
    public static Objective Goal(Line line) =>
        line is { Objective: null, Operators: null, Stations.Count: 0, Workers.Count: 0 }
            ? Objective.Operators
            : line.Goal;

    /// <summary>Whether a goal is sought for a takt, and leaves the headcount open.</summary>
    public static bool IsPaced(Objective goal) => goal is Objective.Operators or Objective.Cost;

    /// <summary>Whether the labour cost is what the line's goal still lacks.</summary>
    public static bool LacksPrice(Line line) => GoalValidator.Check(line) is [{ Key: "labourCost" }, ..];

    /// <summary>Whether the line has the takt or the headcount that its goal needs.</summary>
    public static bool IsSet(Line line) =>
        line.Disassembly is null
            ? (line.Horizon is null || line.Pace > 0) && GoalValidator.Check(line).Count == 0
            : line.Pace > 0;

    /// <summary>
    /// Frees what is now the answer, lest it bind the solve: a takt stays as a target, and a headcount goes.
    /// A headcount that is now needed and missing is taken from an <paramref name="earlier"/> line.
    /// </summary>
    public static Line Ask(Line line, Objective goal, Line earlier) =>
        !IsPaced(goal)
            ? line.Unpaced() with
            {
                Objective = goal,
                Operators = line.Operators ?? earlier.Operators,
            }
            : (line.Pace is null ? line.AtOwnTakt() : line) with
            {
                Objective = goal,
                Operators = null,
            };

    /// <summary>A typed takt. Demand levels that relied on the line's working time keep it as their own.</summary>
    public static Line WithTakt(Line line, decimal? takt) =>
        line.AtTakt(takt) with
        {
            Scenarios =
            [
                .. line.Scenarios.Select(level =>
                    level with
                    {
                        Horizon = level.Horizon ?? (line.ShiftTime is null ? line.WorkingTime?.ToDecimal() : null),
                    }
                ),
            ],
        };

    /// <summary>A typed working time takes the place of the shifts and of a typed takt. A target stays one.</summary>
    public static Line WithWorkingTime(Line line, decimal? time) =>
        time is null ? WithTakt(line.WithoutShifts(), line.CycleTime) with { TargetTakt = line.TargetTakt }
        : !IsPaced(Goal(line)) && line.Disassembly is null
            ? line.WithoutShifts() with
            {
                Horizon = null,
                TargetTakt = null,
                TargetHorizon = time,
            }
        : line.WithoutShifts().WithoutTarget() with { Horizon = time, CycleTime = null };

    /// <summary>The line held to the takt of its shifts at this demand.</summary>
    public static Line WithShiftTakt(Line line, decimal demand) =>
        line.AtTakt(null) with
        {
            Demand = demand == (line with { Demand = null }).Wanted ? null : demand,
        };

    /// <summary>Shifts are in minutes, so the target that they gave follows a change of unit.</summary>
    public static Line WithUnit(Line line, string? unit)
    {
        line = line with { TimeUnit = unit };
        return line is { ShiftTime: { } time, TargetHorizon: not null }
            ? line with
            {
                TargetHorizon = time.ToDecimal(),
            }
            : line;
    }

    /// <summary>A typed limit beside the takt. With none, the fewest operators are sought for the takt.</summary>
    public static Line WithCycleTime(Line line, decimal? cycle) =>
        cycle is null && IsPaced(line.Goal) ? line.AtOwnTakt() : line.AtCycleTime(cycle);

    public static Fraction? Takt(Line line) => line.Takt is { Numerator.Sign: > 0 } takt ? takt : (Fraction?)null;

    public static Fraction? Takt(Line line, Scenario level) =>
        (level.Demand ?? level.Mix.Values.Sum()) is > 0 and var demand
            ? (level.Horizon ?? line.WorkingTime) / demand
            : null;

    /// <summary>The work over the usable takt, rounded up: the need at normal speed if tasks could be split.</summary>
    public static string? FewestOperators(Line line, Fraction? takt) =>
        takt * (line.Utilisation ?? 1) is { Numerator.Sign: > 0 } pace
            ? (WorkContent.Of(line) / pace).Ceiling().ToString(System.Globalization.CultureInfo.InvariantCulture)
            : null;
}
