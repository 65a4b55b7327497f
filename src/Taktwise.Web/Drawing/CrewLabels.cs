namespace Taktwise.Web.Components;

/// <summary>Writes who mans a station, a line for each, in a column of one width.</summary>
internal sealed class CrewLabels(BalanceView view, double width)
{
    private const int MostLines = 8;

    private readonly ShortNames names = new(view.Line, width);

    public int Lines(StationView station) =>
        Math.Min(MostLines, station.Station.Workers.Count + (Vacancies(station) > 0 ? 1 : 0));

    /// <summary>Draws from the baseline <paramref name="y"/> down.</summary>
    public void Draw(Sketch sketch, StationView station, double x, double y, double lineHeight, string style)
    {
        var crew = station.Crew;
        var vacancies = Vacancies(station);
        var named = crew.Count + Math.Min(1, vacancies) > MostLines ? MostLines - 1 : crew.Count;
        foreach (var (line, worker) in crew.Take(named).Index())
        {
            var label = sketch.Group(Tip(station, worker), worker: worker.Id);
            label.Text(x, y + (line * lineHeight), names[worker], $"{style} bold{(worker.Absent ? " alert" : "")}");
        }

        y += named * lineHeight;
        if (named < crew.Count)
        {
            var others = sketch.Group(string.Join(", ", crew.Skip(named).Select(worker => worker.Label)));
            others.Text(x, y, Lettering.Fit($"+{crew.Count - named}", width), $"{style} soft");
        }
        else if (vacancies > 0)
        {
            sketch.Text(x, y, Lettering.Fit(named == 0 ? "Nobody" : $"{vacancies} short", width), $"{style} alert");
        }
    }

    private int Vacancies(StationView station) =>
        view.HasWorkers && station.Station.Tasks.Count > 0
            ? station.Station.Replicas - station.Station.Workers.Count
            : 0;

    private string Tip(StationView station, Worker worker) =>
        BalanceView.Title(worker)
        + (worker.Absent ? ", absent" : "")
        + (station.LoadOf(worker) is { } load ? $": {view.Time(load)} of work per cycle" : "");
}
