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

    /// <summary>
    /// The set-up between it and the station's next task, at speed 1. After the last, that is the next unit's first.
    /// </summary>
    public decimal SetupAfter { get; internal init; }

    /// <summary>The same for walking, with any crossing between the legs of a U.</summary>
    public decimal WalkingAfter { get; internal init; }

    /// <summary>The station's slowest worker, whose times the station's figures are in.</summary>
    internal Worker? DoneBy { get; init; }

    /// <summary>The time for one unit of a model as it is done here, at speed 1 and without replicas.</summary>
    internal decimal WholeTime(string model) =>
        DoneBy is null ? Task.WholeTime(model) : DoneBy.Timed(Task).WholeTime(model) / DoneBy.PaceOn(Task);

    /// <summary>The operator's part of <see cref="WholeTime"/>.</summary>
    internal decimal BusyTime(string model) =>
        DoneBy is null ? Task.BusyTime(model) : DoneBy.Timed(Task).BusyTime(model) / DoneBy.PaceOn(Task);

    /// <summary>The task's id.</summary>
    public override string ToString() => Task.Id;
}
