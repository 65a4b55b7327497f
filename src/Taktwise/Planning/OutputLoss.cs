namespace Taktwise.Planning;

/// <summary>The output that a longer cycle costs. A line with a takt to meet makes no more than that asks for.</summary>
internal static class OutputLoss
{
    /// <summary>The time for each unit that a line with this balance runs at.</summary>
    public static decimal Pace(Balance balance) => Pace(balance.Line, balance.CycleTime);

    /// <summary>The share of today's output that is lost at another cycle time.</summary>
    public static double Of(Balance today, decimal cycle) =>
        Pace(today.Line, cycle) is var after && after > Pace(today) ? (double)(1 - (Pace(today) / after)) : 0;

    private static decimal Pace(Line line, decimal cycle) =>
        Math.Max(cycle, (line.Pace ?? line.Takt)?.ToDecimal() ?? 0);
}
