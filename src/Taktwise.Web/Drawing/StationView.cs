using System.Globalization;

namespace Taktwise.Web.Components;

/// <summary>A station, with what the charts call it.</summary>
/// <param name="Station">The evaluator's figures.</param>
/// <param name="Index">Its place among the balance's stations.</param>
/// <param name="Code">Its shortest name: 3, 3L or 3 front.</param>
/// <param name="Site">Its position's equipment and speed, where the line lists them.</param>
internal sealed record StationView(Station Station, int Index, string Code, StationSite? Site)
{
    private const int Colours = 8;

    public int Position => Station.Position;

    public decimal Speed => Site?.Speed ?? 1;

    /// <summary>All its set-up and walking on one unit, which is the same for every model and worker.</summary>
    public double Changeovers => (double)(Station.Tasks.Sum(placed => placed.SetupAfter + placed.WalkingAfter) / Speed);

    /// <summary>Its workers, led by the slowest, whose times the station's figures are in.</summary>
    public IReadOnlyList<Worker> Crew =>
        [.. Station.Workers.OrderBy(worker => Station.Tasks is not [var first, ..] || first.DoneBy?.Id != worker.Id)];

    /// <summary>Whether its workers need different times.</summary>
    public bool IsUnequal => Station.WorkerLoads.Distinct().Skip(1).Any();

    /// <summary>Colours repeat, so whatever has one also shows <see cref="Code"/>.</summary>
    public string Colour => string.Create(CultureInfo.InvariantCulture, $"c{Index % Colours}");

    /// <summary>The plant's name for it where there is one, for a mention in passing: "ST30 left", "St 3L".</summary>
    public string Mention => Station.Name is { Length: > 0 } name ? $"{name} {Station.Side}".TrimEnd() : $"St {Code}";

    public string Title =>
        $"Station "
        + $"{Position}{(Station.Side is { } side ? $" {side}" : "")}{(Station.Name is { Length: > 0 } name ? $": {name}" : "")}";

    /// <summary>The <see cref="Title"/> with who mans it: "Station 3 (Ana, Ben)".</summary>
    public string MannedTitle =>
        Station.Workers.Count == 0 ? Title : $"{Title} ({string.Join(", ", Crew.Select(worker => worker.Label))})";

    public decimal? LoadOf(Worker worker) =>
        Station
            .Workers.Zip(Station.WorkerLoads)
            .Where(member => member.First.Id == worker.Id)
            .Select(member => (decimal?)member.Second)
            .FirstOrDefault();
}
