namespace Taktwise.Cli.Output;

/// <summary>What the station table says, apart from how it is drawn.</summary>
internal sealed class StationTable
{
    /// <summary>Up to this many tasks, each has a row with its name. Beyond, a station lists only ids.</summary>
    private const int MostNamedTasks = 60;

    private readonly Balance balance;
    private readonly decimal fullBar;
    private readonly bool listsNames;
    private readonly bool hasReplicas;
    private readonly bool hasPeaks;

    public StationTable(Balance balance)
    {
        this.balance = balance;
        var line = balance.Line;
        fullBar = line.CycleLimit?.ToDecimal() ?? balance.CycleTime;
        listsNames = line.Tasks.Count <= MostNamedTasks && (line.IsSided || line.Tasks.Any(task => task.Name is not null));
        hasReplicas = balance.Stations.Any(station => station.Replicas > 1);
        hasPeaks = balance.Stations.Any(station => Peak(station) != station.Load);
    }

    public IReadOnlyList<Station> Stations => balance.Stations;

    /// <summary>The headings of the columns that <see cref="Numbers"/> fills.</summary>
    public string[] NumberHeadings => Present("Copies", "Load", balance.Line.IsSided ? "Finish" : "Peak");

    public string BarHeading => $"of {Terminal.Printable(Wording.Time(balance.Line, fullBar))}";

    public static string Label(Station station) =>
        Terminal.Printable(string.Join(' ', new[] { $"{station.Position}", station.Side, station.Name }.OfType<string>()));

    public string[] Numbers(Station station) => Present($"{station.Replicas}", Figures.Short(station.Load), Figures.Short(Peak(station)));

    public bool IsBottleneck(Station station) => station == balance.Metrics.Bottleneck;

    /// <summary>The cells of a bar for the mean load, for the rest of the way to the peak, and for idle time.</summary>
    public (int Load, int Peak, int Idle) Bar(Station station, int width)
    {
        var (load, peak) = (Cells(station.Load), Cells(Peak(station)));
        return (load, peak - load, width - peak);

        int Cells(decimal time) => fullBar == 0 ? 0 : (int)Math.Round(Math.Min(time / fullBar, 1) * width);
    }

    /// <summary>The rows of a station's last column, in working order.</summary>
    public IEnumerable<string> TaskRows(Station station)
    {
        var rows = listsNames
            ? station.Tasks.Select(placed => $"{Leg(placed.Leg)}{Period(placed)}{placed.Task.Id} {placed.Task.Name}".TrimEnd())
            : station.Tasks.GroupBy(placed => placed.Leg).Select(leg => Leg(leg.Key) + string.Join(", ", leg.Select(IdAndStart)));
        return rows.Select(Terminal.Printable);

        static string Leg(Leg? leg) => leg switch { null => "", Taktwise.Leg.Front => "front: ", _ => "back:  " };
        static string Period(PlacedTask placed) => placed is { Start: { } start, Finish: { } finish } ? $"{Figures.Short(start)}-{Figures.Short(finish)}: " : "";
        static string IdAndStart(PlacedTask placed) => placed.Start is { } start ? $"{placed.Task.Id} at {Figures.Short(start)}" : placed.Task.Id;
    }

    // Under average capacity a station's cycle time is its mean, and single models lie above it.
    private static decimal Peak(Station station) => Math.Max(station.CycleTime, station.ModelLoads.Max());

    private string[] Present(string replicas, string load, string peak) => [.. new[] { hasReplicas ? replicas : null, load, hasPeaks ? peak : null }.OfType<string>()];
}
