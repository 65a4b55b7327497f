namespace Taktwise.Disassembly;

/// <summary>One row of the matrix of sequences.</summary>
/// <param name="Times">The time of each task, by id. A task that is left out, or has 0, is not in the sequence.</param>
public sealed record Sequence(IReadOnlyDictionary<string, decimal> Times)
{
    /// <summary>What reports call the sequence.</summary>
    public string? Name { get; init; }
}
