namespace Taktwise.Disassembly;

/// <summary>A part, a subassembly or the whole product.</summary>
/// <param name="Id">The text by which tasks name it.</param>
public sealed record Part(string Id)
{
    /// <summary>What reports call it.</summary>
    public string? Name { get; init; }

    /// <summary>What it fetches when it is freed and left whole. Negative for a cost of disposal.</summary>
    public decimal Value { get; init; }

    /// <summary>Whether every plan must free it.</summary>
    public bool Hazardous { get; init; }

    /// <summary>
    /// The pieces wanted within <see cref="Line.Horizon"/>. Every plan frees a part that has a demand.
    /// </summary>
    public decimal Demand { get; init; }

    /// <summary>The pieces that one product yields towards the demand.</summary>
    public int Quantity { get; init; } = 1;
}
