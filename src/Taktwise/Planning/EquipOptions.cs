namespace Taktwise.Planning;

/// <summary>The equipment to place, and how output is counted.</summary>
/// <param name="Stock">The pieces of each kind to place. Other kinds stay where the line lists them.</param>
/// <param name="Period">The time over which whole units are counted, in the line's unit.</param>
public sealed record EquipOptions(IReadOnlyDictionary<string, int> Stock, decimal Period);
