namespace Taktwise.Disassembly;

/// <summary>What a task does to the product. The line's task gives the time and stations of the clean way.</summary>
/// <param name="Id">The id of one of the line's tasks.</param>
public sealed record DisassemblyTask(string Id)
{
    /// <summary>The subassembly that the task takes apart. Tasks that split the same one are alternatives.</summary>
    public string? Splits { get; init; }

    /// <summary>The parts and subassemblies that the task frees.</summary>
    public IReadOnlyList<string> Into { get; init; } = [];

    /// <summary>What the clean way costs.</summary>
    public decimal Cost { get; init; }

    /// <summary>The chance, from 0 to 1, that the clean way fails.</summary>
    public decimal FailureChance { get; init; }

    /// <summary>The destructive way, if there is one.</summary>
    public DestructiveWay? Destructive { get; init; }
}
