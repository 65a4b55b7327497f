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

    /// <summary>Colours repeat, so whatever has one also shows <see cref="Code"/>.</summary>
    public string Colour => string.Create(CultureInfo.InvariantCulture, $"c{Index % Colours}");

    /// <summary>The plant's name for it where there is one, for a mention in passing: "ST30 left", "St 3L".</summary>
    public string Mention => Station.Name is { Length: > 0 } name ? $"{name} {Station.Side}".TrimEnd() : $"St {Code}";

    public string Title =>
        $"Station "
        + $"{Position}{(Station.Side is { } side ? $" {side}" : "")}{(Station.Name is { Length: > 0 } name ? $": {name}" : "")}";
}
