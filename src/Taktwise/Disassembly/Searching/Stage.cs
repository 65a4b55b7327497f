namespace Taktwise.Disassembly;

/// <summary>A product part-way through: its open subassemblies, or the tasks that remain of a listed sequence.</summary>
internal sealed class Stage(int row, int[] open, Outlook outlook)
{
    public int Row => row;

    public int[] Open => open;

    public Outlook Outlook => outlook;

    public (Way Way, Stage Next)[]? Moves { get; set; }
}
