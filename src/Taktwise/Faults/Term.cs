namespace Taktwise;

/// <summary>A word of the line file in a message, for which an <see cref="Audience"/> may have its own.</summary>
internal sealed record Term(string Text)
{
    public static Term Horizon { get; } = new("horizon");

    public static Term Scenario { get; } = new("scenario");

    /// <summary>The same, to start a sentence.</summary>
    public static Term ScenarioFirst { get; } = new("Scenario");
}
