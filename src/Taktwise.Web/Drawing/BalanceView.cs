namespace Taktwise.Web.Components;

/// <summary>What every chart needs to know of a balance.</summary>
internal sealed class BalanceView
{
    private readonly double totalDemand;
    private Dictionary<string, StationView>? stationOfTask;

    /// <summary>Shows the balance's own stations, unless given a list that adds vacant ones.</summary>
    public BalanceView(Balance balance, IEnumerable<Station>? stations = null)
    {
        Balance = balance;
        totalDemand = Line.Mix.Sum(model => (double)model.Demand);
        Takt = Line.CycleLimit?.ToDouble() ?? (double)balance.CycleTime;
        Stations =
        [
            .. (stations ?? balance.Stations).Select(
                (station, index) =>
                    new StationView(
                        station,
                        index,
                        Code(station),
                        Line.Stations.ElementAtOrDefault(station.Position - 1)
                    )
            ),
        ];
    }

    public Balance Balance { get; }

    public Line Line => Balance.Line;

    public IReadOnlyList<StationView> Stations { get; }

    /// <summary>The line's cycle time, or the achieved one if it sets none.</summary>
    public double Takt { get; }

    public string TaktName => Line.CycleLimit is null ? "Cycle" : "Takt";

    public static string Title(WorkTask task) =>
        task.Name is { Length: > 0 } name && name != task.Id ? $"{task.Id} {name}" : task.Id;

    public static bool RunsUnattended(WorkTask task) => task.AttendedTime < task.Time.Longest;

    public StationView? StationOf(string task)
    {
        stationOfTask ??= Stations
            .SelectMany(station => station.Station.Tasks.Select(placed => (placed.Task.Id, station)))
            .DistinctBy(pair => pair.Id)
            .ToDictionary();
        return stationOfTask.GetValueOrDefault(task);
    }

    public bool IsBottleneck(StationView station) => ReferenceEquals(station.Station, Balance.Metrics.Bottleneck);

    /// <summary>Whether a load is over the takt time by more than the evaluator's rounding to nine places.</summary>
    public bool Exceeds(double load) => load - Takt > 1e-9 + (Takt * 1e-12);

    public double Utilisation(StationView station) => Takt > 0 ? (double)station.Station.Load / Takt : 0;

    public double Share(Model model) => totalDemand > 0 ? (double)model.Demand / totalDemand : 1.0 / Line.Mix.Count;

    /// <summary>How long a task keeps an operator of its station busy: on one model, or else on average over the demand.</summary>
    public double Busy(StationView station, WorkTask task, Model? model = null) =>
        (
            model is null
                ? Line.Mix.Sum(each => Share(each) * (double)task.BusyTime(each.Id))
                : (double)task.BusyTime(model.Id)
        ) / (double)station.Speed;

    /// <summary>A rounded time with the line's unit.</summary>
    public string Time(double time) =>
        string.IsNullOrEmpty(Line.TimeUnit)
            ? NumberFormats.Short(time)
            : $"{NumberFormats.Short(time)} {Line.TimeUnit}";

    public string Time(decimal time) => Time((double)time);

    private string Code(Station station) =>
        station.Side switch
        {
            null => $"{station.Position}",
            "left" when Line.Layout == Layout.TwoSided => $"{station.Position}L",
            "right" when Line.Layout == Layout.TwoSided => $"{station.Position}R",
            var side => $"{station.Position} {side}",
        };
}
