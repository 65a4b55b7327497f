namespace Taktwise;

/// <summary>A task at its station.</summary>
public sealed class PlacedTask
{
    internal PlacedTask(WorkTask task) => Task = task;

    /// <summary>The task.</summary>
    public WorkTask Task { get; }

    /// <summary>Its leg, on a U line.</summary>
    public Leg? Leg { get; internal init; }

    /// <summary>When it starts within the cycle, on a sided line.</summary>
    public decimal? Start { get; internal init; }

    /// <summary>
    /// When it ends within the cycle, on a sided line. An unattended task frees its operator earlier.
    /// </summary>
    public decimal? Finish { get; internal init; }

    /// <summary>The task's id.</summary>
    public override string ToString() => Task.Id;
}
