namespace Taktwise.Planning;

/// <summary>A measure of one balance, with how far it lies from the first balance's and whether that is for the better.</summary>
internal sealed record Measured(string Value, string? Difference = null, bool? IsBetter = null);

/// <summary>The measures of several balances, each set against the first.</summary>
internal static class MeasureDifferences
{
    public static List<(string Name, Measured[] Cells)> Of(IReadOnlyList<Balance?> balances)
    {
        // The sign of the direction in which a measure improves; 0 if it has none.
        (string, Measured[]) Row(string name, int better, Func<Balance, double?> measure, Kind kind = Kind.Count) =>
            (name, [.. balances.Select(balance => Cell(balance, balances[0], better, measure, kind))]);
        List<(string Name, Measured[] Cells)> rows =
        [
            Row("Operators", -1, balance => balance.Operators),
            Row("Positions", -1, balance => balance.Metrics.Positions),
            Row("Takt time", 0, balance => balance.Line.CycleLimit?.ToDouble(), Kind.Time),
            Row("Achieved cycle time", -1, balance => (double)balance.CycleTime, Kind.Time),
            Row("Output per hour", 1, balance => balance.Metrics.OutputPerHour),
            Row("Output per operator and hour", 1, balance => balance.Metrics.OutputPerHour / balance.Operators),
            Row("Line efficiency", 1, balance => balance.Metrics.LineEfficiency, Kind.Share),
            Row("Idle time per cycle", -1, balance => balance.Metrics.IdleTime, Kind.Time),
            Row("Smoothness index", -1, balance => balance.Metrics.SmoothnessIndex, Kind.Time),
            Row("Broken rules", -1, balance => balance.BrokenRules.Count),
        ];
        return rows.FindAll(row => row.Cells.Any(cell => cell.Value != "-"));
    }

    private static Measured Cell(Balance? balance, Balance? first, int better, Func<Balance, double?> measure, Kind kind)
    {
        if (balance is null || measure(balance) is not { } value)
            return new("-");
        string Show(double number) => kind switch { Kind.Time => Briefing.Time(balance.Line, number), Kind.Share => Briefing.Percent(number), _ => Briefing.Number(number) };
        if (first is null || measure(first) is not { } other || (kind == Kind.Time && first.Line.TimeUnit != balance.Line.TimeUnit) || Show(other) == Show(value))
            return new(Show(value));
        var size = Show(Math.Abs(value - other));

        // Nothing is won by breaking a rule, so such a balance is never called better.
        bool? isBetter = better == 0 ? null : Math.Sign(value - other) != better ? false : balance.BrokenRules.Count == 0 ? true : null;
        return new(Show(value), (value > other ? "+" : "−") + (kind == Kind.Share ? size.Replace("%", " points", StringComparison.Ordinal) : size), isBetter);
    }

    private enum Kind { Count, Time, Share }
}
