namespace Taktwise;

/// <summary>How well a balance keeps related work together, and what it costs.</summary>
internal static class RelatedWork
{
    private const int SecondsPerHour = 3600;

    /// <summary>Each station that uses a tool needs a copy for each of its replicas.</summary>
    public static int ToolCopies(Balance balance) =>
        balance.Stations.Sum(station => station.Replicas * ToolsAt(station).Count());

    /// <summary>For each section, the stations beyond the first that work on it.</summary>
    public static int SectionSplits(Balance balance)
    {
        var parts = balance.Stations.SelectMany(SectionsAt).ToList();
        return parts.Count - parts.Distinct().Count();
    }

    /// <summary>The set-up and walking time of all the operators for one unit.</summary>
    public static decimal ChangeoverTime(Balance balance) =>
        balance.Stations.Sum(station => station.Replicas * (station.SetupTime + station.WalkingTime));

    public static decimal CostPerHour(Balance balance) =>
        balance.Stations.Sum(station =>
            station.Replicas
            * ((balance.Line.LabourCost ?? 0) + ToolsAt(station).Sum(balance.Line.ToolCosts.GetValueOrDefault))
        );

    /// <summary>At the line's cycle time, or at the achieved one if that is longer. Null without prices.</summary>
    public static Fraction? CostPerUnit(Balance balance) =>
        balance.Line is { HasPrices: true } line
            ? Hours(line, Fraction.Max(line.Pace ?? 0L, balance.ExactCycleTime)) * CostPerHour(balance)
            : null;

    /// <summary>A time of the line in hours, if its unit is known.</summary>
    public static Fraction? Hours(Line line, Fraction time) =>
        TimeUnit.SecondsIn(line.TimeUnit) is { } seconds ? time * seconds / SecondsPerHour : (Fraction?)null;

    public static bool HasTools(Line line) => line.Tasks.Any(task => task.Tool is not null || task.Needs.Count > 0);

    public static bool HasSections(Line line) => line.Tasks.Any(task => task.Section is not null);

    private static IEnumerable<string> ToolsAt(Station station) =>
        station.Tasks.SelectMany(placed => placed.Task.Tools).Distinct();

    private static IEnumerable<string> SectionsAt(Station station) =>
        station.Tasks.Select(placed => placed.Task.Section).OfType<string>().Distinct();
}
