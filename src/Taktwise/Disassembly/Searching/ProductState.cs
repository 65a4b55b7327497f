namespace Taktwise.Disassembly;

/// <summary>
/// A product part-way through: its open subassemblies, or the tasks that remain of a listed sequence.
/// </summary>
internal sealed class ProductState(int row, int[] open, RemainingBounds remainingBounds)
{
    public int Row => row;

    public int[] Open => open;

    public RemainingBounds RemainingBounds => remainingBounds;

    public (Way Way, ProductState Next)[]? Moves { get; set; }
}
