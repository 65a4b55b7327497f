namespace Taktwise.Disassembly;

/// <summary>A way to do a task by cutting, drilling or shearing.</summary>
/// <param name="Time">How long it takes.</param>
public sealed record DestructiveWay(decimal Time)
{
    /// <summary>The positions, from 1, at which it can be done. Empty for any.</summary>
    public IReadOnlyList<int> Stations { get; init; } = [];

    /// <summary>What it costs.</summary>
    public decimal Cost { get; init; }

    /// <summary>How much less the freed parts are worth for the damage.</summary>
    public decimal ValueLost { get; init; }
}
