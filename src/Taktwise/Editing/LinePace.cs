namespace Taktwise.Editing;

/// <summary>What is asked of a line, and the arithmetic of its takt. The line may have faults.</summary>
internal static class LinePace
{
    /// <summary>A line that asks nothing yet is taken to want the fewest operators, as most do.</summary>
    public static Objective Goal(Line line) =>
        line is { Objective: null, Operators: null, Stations.Count: 0 } ? Objective.Operators : line.Goal;

    /// <summary>Whether the line has the takt or the headcount that its goal needs.</summary>
    public static bool IsSet(Line line) =>
        line.Disassembly is null
            ? (line.Horizon is null || Takt(line) is not null) && GoalValidator.Check(line).Count == 0
            : Takt(line) is not null;

    /// <summary>Drops what is now the answer, lest it bind the solve, and takes what is now needed from an <paramref name="earlier"/> line if it is missing.</summary>
    public static Line Ask(Line line, Objective goal, Line earlier) =>
        goal != Objective.Operators
            ? WithCycleTime(line, null) with
            {
                Objective = goal,
                Operators = line.Operators ?? earlier.Operators,
            }
            : (
                line is { CycleTime: null, Horizon: null }
                    ? line with
                    {
                        CycleTime = earlier.CycleTime,
                        Horizon = earlier.Horizon,
                    }
                    : line
            ) with
            {
                Objective = goal,
                Operators = null,
            };

    /// <summary>Demand levels that relied on the line's working time keep it as their own.</summary>
    public static Line WithCycleTime(Line line, decimal? cycle) =>
        line with
        {
            CycleTime = cycle,
            Horizon = null,
            Scenarios = [.. line.Scenarios.Select(level => level with { Horizon = level.Horizon ?? line.Horizon })],
        };

    public static Line WithHorizon(Line line, decimal horizon, decimal demand) =>
        line with
        {
            CycleTime = null,
            Horizon = horizon,
            Demand = demand == Demand(line with { Demand = null }) ? null : demand,
        };

    public static decimal? Demand(Line line) =>
        (line.Demand ?? line.Disassembly?.Needed ?? line.Models.Sum(model => model.Demand)) is > 0 and var demand
            ? demand
            : null;

    public static Fraction? Takt(Line line) =>
        line.CycleTime is > 0 || (line is { CycleTime: null, Horizon: > 0 } && Demand(line) is not null)
            ? line.CycleLimit
            : null;

    public static Fraction? Takt(Line line, Scenario level) =>
        (level.Horizon ?? line.Horizon) is { } horizon && (level.Demand ?? level.Mix.Values.Sum()) is > 0 and var demand
            ? (Fraction)horizon / demand
            : (Fraction?)null;

    /// <summary>
    /// A day's working time in the line's unit, from minutes and a percentage; null if none is left. Loads have nine decimals,
    /// so for a whole demand, cutting off the tenth changes nothing that fits.
    /// </summary>
    public static decimal? Horizon(
        decimal shifts,
        decimal shiftMinutes,
        decimal breakMinutes,
        decimal availability,
        decimal secondsInUnit
    )
    {
        var time = (Fraction)shifts * (shiftMinutes - breakMinutes) * 60 * availability / 100 / secondsInUnit;
        return new Fraction((time * LineIndex.Billion).Floor(), LineIndex.Billion).ToDecimal() is > 0 and var horizon
            ? horizon
            : null;
    }

    /// <summary>The operators' work on one product: the heaviest model's or the mix's, as the capacity rule says.</summary>
    public static Fraction Work(Line line)
    {
        var models = line
            .Mix.Select(model => (model.Demand, Work: (Fraction)line.Tasks.Sum(task => task.BusyTime(model.Id))))
            .ToList();
        return line.Capacity == CapacityRule.Average && models.Sum(model => model.Demand) is > 0 and var demand
            ? models.Aggregate((Fraction)0, (sum, model) => sum + (model.Work * model.Demand)) / demand
            : models.Max(model => model.Work);
    }

    /// <summary>The work over the takt, rounded up: what it would take at normal speed if tasks could be split at will.</summary>
    public static string? FewestOperators(Line line, Fraction? takt) =>
        takt is { Numerator.Sign: > 0 } pace
            ? (Work(line) / pace).Ceiling().ToString(System.Globalization.CultureInfo.InvariantCulture)
            : null;
}
