namespace Taktwise.Disassembly;

/// <summary>One task of a plan, with its way and station.</summary>
public sealed class DisassemblyStep
{
    internal DisassemblyStep(Way way, int station)
    {
        Way = way;
        Station = station;
    }

    /// <summary>The line's task.</summary>
    public WorkTask Task => Way.Work;

    /// <summary>Whether it is done the destructive way.</summary>
    public bool Destructive => Way.Destructive;

    /// <summary>How long it takes in this way and sequence.</summary>
    public decimal Time => Way.Time;

    /// <summary>The position, from 1.</summary>
    public int Station { get; }

    internal Way Way { get; }
}
