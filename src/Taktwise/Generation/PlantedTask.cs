namespace Taktwise.Generation;

/// <summary>A task of the balance that a plant's line is built around.</summary>
/// <param name="Station">Its station, counted from 0 over all positions and sides.</param>
/// <param name="Position">From 1.</param>
/// <param name="Side">Null on a line without sides.</param>
/// <param name="Leg">Null unless the line is a U.</param>
/// <param name="Start">When it starts within the cycle, if nobody waits.</param>
/// <param name="Time">Its longest time over the models.</param>
internal sealed record PlantedTask(int Station, int Position, string? Side, Leg? Leg, decimal Start, decimal Time)
{
    public decimal Finish => Start + Time;
}
