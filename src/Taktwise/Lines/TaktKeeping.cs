namespace Taktwise;

/// <summary>Changes the cycle time of a line without losing its takt. The line may have faults.</summary>
internal static class TaktKeeping
{
    /// <summary>The line with no limit on its cycle time. Its takt stays, as a target.</summary>
    public static Line Unpaced(this Line line) => line.WithTarget() with { CycleTime = null, Horizon = null };

    /// <summary>The line at another cycle time. A demand's takt stays; one that was just typed goes.</summary>
    public static Line AtCycleTime(this Line line, decimal? cycle) =>
        (line.CycleTime is not null && line.WithTarget().TargetHorizon is null ? line : line.WithTarget()) with
        {
            CycleTime = cycle,
            Horizon = null,
        };

    /// <summary>The line held to this takt, in place of any other. Null leaves the takt of its shifts.</summary>
    public static Line AtTakt(this Line line, decimal? takt)
    {
        line = line.WithoutTarget() with { CycleTime = takt, Horizon = null };
        return takt is null || line.Takt == takt ? line : line with { TargetTakt = takt };
    }

    /// <summary>The line held to its own takt again.</summary>
    public static Line AtOwnTakt(this Line line) =>
        line.TargetTakt is { } takt ? line.AtTakt(takt)
        : line.WithTarget().TargetHorizon is { } horizon && line.Wanted is not null
            ? line.WithoutTarget() with
            {
                CycleTime = null,
                Horizon = line.ShiftTime is null ? horizon : null,
            }
        : line;

    /// <summary>The least cycle time with so many decimals at which a station may need this long.</summary>
    public static decimal CycleTimeFor(this Line line, Fraction need, int decimals) =>
        Digits.Up(need / (line.Utilisation ?? 1), decimals);

    public static Line WithoutTarget(this Line line) => line with { TargetTakt = null, TargetHorizon = null };

    public static Line WithoutShifts(this Line line) =>
        line with
        {
            ShiftMinutes = null,
            BreakMinutes = null,
            Shifts = null,
            Availability = null,
        };

    /// <summary>States the takt as a target, in the terms that it was given in.</summary>
    private static Line WithTarget(this Line line) =>
        line switch
        {
            { TargetTakt: not null } or { TargetHorizon: not null, Wanted: not null } => line,
            { ShiftTime: { } time, Wanted: not null } => line with { TargetHorizon = time.ToDecimal() },
            { PaceIsNoTakt: true } => line,
            { CycleTime: { } takt } => line with { TargetTakt = takt },
            _ => line with { TargetHorizon = line.Horizon ?? line.TargetHorizon },
        };
}
