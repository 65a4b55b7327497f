namespace Taktwise;

/// <summary>One position of an existing line. It may stay unmanned, and then costs nothing.</summary>
public sealed record StationSite
{
    /// <summary>What the position is called in reports.</summary>
    public string? Name { get; init; }

    /// <summary>The equipment at this position.</summary>
    public IReadOnlyList<string> Equipment { get; init; } = [];

    /// <summary>A task takes its time divided by this here.</summary>
    public decimal Speed { get; init; } = 1;

    /// <summary>The rule of each property, in the order of the line file's keys.</summary>
    internal static Rule<StationSite>[] Rules { get; } = [new SiteNameRule(), new EquipmentRule(), new SpeedRule()];
}
